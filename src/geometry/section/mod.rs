//! Where a plane cuts a mesh.

#[cfg(feature = "unstable-viewer")]
mod cap;
mod chains;
mod plane;
mod regions;
mod write;

use glam::{DVec2, DVec3};

pub use self::plane::{Plane, PlaneError};
use self::regions::{Region, Ring, regions};
use crate::mesh::Mesh;

/// The profile in which a plane cuts a mesh. A vertex in the plane counts as cut away.
///
/// ```
/// use baryview::Sample;
/// use baryview::geometry::Section;
///
/// let section = Section::new(&Sample::Sphere.build(), "0,0,1,0.6".parse()?);
/// assert_eq!(section.loops(), 1);
/// assert!((section.area() - 0.64 * std::f64::consts::PI).abs() < 0.02);
/// # Ok::<(), baryview::geometry::PlaneError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Section {
    chains: Vec<Chain>,
    regions: Vec<Region>,
    frame: Frame,
}

/// One connected line of a [`Section`].
#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    points: Vec<DVec3>,
    is_closed: bool,
}

/// The plane's own coordinates, as seen from the side that is cut away.
#[derive(Clone, Copy, Debug)]
struct Frame {
    origin: DVec3,
    right: DVec3,
    up: DVec3,
}

impl Section {
    /// Cuts the mesh. If the plane misses it, there are no chains.
    pub fn new(mesh: &Mesh, plane: Plane) -> Self {
        let (chains, frame) = (chains::chains(mesh, plane), Frame::new(mesh, plane));
        let closed = chains.iter().filter(|chain| chain.is_closed);
        let flatten = |chain: &Chain| chain.points.iter().map(|&point| frame.flat(point)).collect();
        let rings: Vec<_> = closed.map(|chain| Ring::new(flatten(chain))).collect();
        let all_are_closed = rings.len() == chains.len();
        Self { chains, regions: regions(rings, all_are_closed), frame }
    }

    /// The lines of the profile. They are open where the mesh has a boundary.
    pub fn chains(&self) -> &[Chain] {
        &self.chains
    }

    /// How many of the chains are closed.
    pub fn loops(&self) -> usize {
        self.chains.iter().filter(|chain| chain.is_closed).count()
    }

    /// The length of all chains.
    pub fn length(&self) -> f64 {
        self.chains.iter().flat_map(Chain::segments).fold(0.0, |sum, [a, b]| sum + a.distance(b))
    }

    /// The area inside the loops, less that of their holes. An open chain has none.
    pub fn area(&self) -> f64 {
        self.regions.iter().fold(0.0, |sum, region| sum + region.area())
    }
}

impl Chain {
    /// Seen from the side that is cut away, the solid is on their left. A closed chain does not
    /// repeat its first point.
    pub fn points(&self) -> &[[f64; 3]] {
        bytemuck::cast_slice(&self.points)
    }

    /// Whether the last point joins the first.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub(crate) fn segments(&self) -> impl Iterator<Item = [DVec3; 2]> {
        let closing = self.is_closed.then(|| [self.points[self.points.len() - 1], self.points[0]]);
        self.points.windows(2).map(|ends| [ends[0], ends[1]]).chain(closing)
    }
}

impl Frame {
    /// The mesh's up stays up. A level cut is drawn as a plan, with x to the right.
    fn new(mesh: &Mesh, plane: Plane) -> Self {
        let normal = plane.normal().normalize();
        let upright = if mesh.is_z_up() { DVec3::Z } else { DVec3::Y };
        let right = match upright.cross(normal) {
            right if right.length() > 1e-6 => right.normalize(),
            _ => DVec3::X.reject_from(normal).normalize(),
        };
        let centre = DVec3::from(mesh.bounds().centre());
        let origin = centre - normal * (plane.height(centre) / plane.normal().length());
        Self { origin, right, up: normal.cross(right) }
    }

    fn flat(&self, point: DVec3) -> DVec2 {
        DVec2::new((point - self.origin).dot(self.right), (point - self.origin).dot(self.up))
    }
}
