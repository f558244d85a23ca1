//! How far a mesh is from a reference.

mod alignment;
mod icp;
mod reference;
mod side;
mod starts;

use std::borrow::Borrow;
use std::sync::atomic::{AtomicU64, Ordering};

pub use self::alignment::Alignment;
pub use self::reference::Reference;
use self::side::is_on_boundary;
use super::context::{Context, Values};
use super::{Geometry, Quantity};
use crate::mesh::spatial::in_morton_order;
use crate::mesh::{Element, Field, Mesh};
use crate::util::progress::search_each;

/// What the [`deviation`](Geometry::deviation) comes to, in the mesh's units. Vertices with no
/// value are left out, and if that is all of them, these have none either.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The least deviation: the deepest inside the reference.
    pub min: f64,
    /// The greatest: the furthest outside.
    pub max: f64,
    /// Σ A d / Σ A, where A is a third of the area of a vertex's triangles.
    pub mean: f64,
    /// √(Σ A d² / Σ A).
    pub rms: f64,
    /// The furthest that a vertex of either mesh is from the other's surface. A point between the
    /// vertices may be further.
    pub hausdorff: f64,
    /// The share of the mesh's area that has a value, from 0 to 1.
    pub coverage: f64,
}

/// Until there is a reference.
pub(super) fn deviation(context: Context) -> Vec<f64> {
    vec![f64::NAN; context.mesh.vertex_count()]
}

impl<M: Borrow<Mesh>> Geometry<M> {
    /// Measures each vertex against `reference`, which gives [`Self::deviation`] its values.
    ///
    /// ```
    /// use baryview::geometry::Reference;
    /// use baryview::{Geometry, Sample};
    ///
    /// let sphere = Sample::Sphere.build();
    /// let mut geometry = Geometry::new(&sphere);
    /// let comparison = geometry.compare(&Reference::new(&sphere).with_scale(0.9));
    /// assert!((comparison.mean - 0.1).abs() < 1e-9);
    /// assert!(geometry.deviation().iter().all(|&outside| outside > 0.0));
    /// ```
    pub fn compare(&mut self, reference: &Reference) -> Comparison {
        let values = signed_distances(self.mesh(), reference);
        let (mut min, mut max, mut whole) = (f64::NAN, f64::NAN, 0.0);
        let [mut area, mut sum, mut squares] = [0.0; 3];
        for (&value, weight) in values.iter().zip(self.region_areas(Element::Vertex)) {
            whole += weight;
            if !value.is_nan() {
                (min, max) = (min.min(value), max.max(value));
                (area, sum) = (area + weight, sum + weight * value);
                squares += weight * value * value;
            }
        }
        let one_way = max.max(-min);
        let hausdorff =
            if one_way.is_nan() { one_way } else { furthest(self.context(), reference, one_way) };
        self.cache.values[Quantity::Deviation as usize] =
            Values::Vertices(Field::new(values)).into();
        let (mean, rms) = (sum / area, (squares / area).sqrt());
        Comparison { min, max, mean, rms, hausdorff, coverage: area / whole }
    }

    #[cfg(feature = "unstable-viewer")]
    pub(crate) fn forget_deviation(&mut self) {
        self.cache.values[Quantity::Deviation as usize].take();
    }
}

fn signed_distances(mesh: &Mesh, reference: &Reference) -> Vec<f64> {
    let order = in_morton_order(mesh);
    let in_order = search_each("deviation", order.len(), |place| {
        let point = reference.pose.transform_point3(mesh.points()[order[place] as usize]);
        let signed = reference.foot(point).and_then(|foot| {
            let is_inside = (point - foot.point).dot(foot.normal?) < 0.0;
            Some(if is_inside { -foot.distance } else { foot.distance })
        });
        signed.map_or(f64::NAN, |signed| signed + 0.0)
    });
    let mut values = vec![0.0; order.len()];
    for (vertex, value) in order.into_iter().zip(in_order) {
        values[vertex as usize] = value;
    }
    values
}

/// The greatest distance from a vertex of the reference to the mesh, or `at_least`. A search ends as
/// soon as it finds a triangle within the greatest so far.
fn furthest(context: Context, reference: &Reference, at_least: f64) -> f64 {
    let (mesh, tree, to_mesh) = (context.mesh, context.tree(), reference.pose.inverse());
    let order = in_morton_order(reference.mesh);
    // The bits of numbers that are not negative are in the numbers' order.
    let greatest = AtomicU64::new(at_least.abs().to_bits());
    search_each("the Hausdorff distance", order.len(), |place| {
        let vertex = reference.mesh.points()[order[place] as usize];
        let point = to_mesh.transform_point3(vertex * reference.scale);
        let known = f64::from_bits(greatest.load(Ordering::Relaxed));
        let closest = tree.closest_unless_within(mesh, point, known);
        let distance = closest.filter(|it| !is_on_boundary(mesh, it)).map_or(0.0, |it| it.distance);
        if distance > known {
            greatest.fetch_max(distance.to_bits(), Ordering::Relaxed);
        }
        distance
    });
    f64::from_bits(greatest.into_inner())
}
