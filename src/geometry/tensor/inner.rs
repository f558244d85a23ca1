//! Wedges that lie within one facet of a curved face.
//!
//! A Boolean operation on meshes cuts through facets, so its new vertices are on chords and not on
//! the true surface. Their normals run evenly between those of the facet's other corners.

use glam::{Mat3, Vec3};

use super::facets::{Facets, NONE};
use super::surface::{FaceKind, Surface};
use crate::mesh::Mesh;

/// In radians. A wedge that spans less is the facet's own corner, at the end of an arc.
const LEAST_SPAN: f32 = 2.4;

/// The facet that each wedge lies within, or [`NONE`].
pub(super) fn facets_around(
    mesh: &Mesh,
    surface: &Surface,
    facets: &Facets,
    spans: &[f32],
) -> Vec<u32> {
    const UNSEEN: u32 = NONE - 1;
    let mut around: Vec<u32> =
        spans.iter().map(|&span| if span > LEAST_SPAN { UNSEEN } else { NONE }).collect();
    for (face, wedges) in surface.split.triangles(mesh).iter().enumerate() {
        let facet = facets.of_face[face];
        let is_cut =
            surface.kind(face) == FaceKind::Exact && facets.facets[facet as usize].triangles > 2;
        for &wedge in wedges {
            let known = &mut around[wedge as usize];
            *known = if is_cut && (*known == UNSEEN || *known == facet) { facet } else { NONE };
        }
    }
    around
}

/// Sums over a facet's other corners, for a linear fit of normals to positions.
#[derive(Clone, Copy)]
struct Sums {
    count: f32,
    points: Vec3,
    normals: Vec3,
    point_products: Mat3,
    normal_products: Mat3,
}

pub(super) fn interpolate(
    mesh: &Mesh,
    surface: &Surface,
    facets: &Facets,
    around: &[u32],
    (points, normals): (&[Vec3], &mut [Vec3]),
) {
    let mut places = vec![NONE; facets.facets.len()];
    let mut all_sums = Vec::new();
    for &facet in around.iter().filter(|&&facet| facet != NONE) {
        if places[facet as usize] == NONE {
            places[facet as usize] = all_sums.len() as u32;
            let (zero, zeros) = (Vec3::ZERO, Mat3::ZERO);
            all_sums.push(Sums {
                count: 0.0,
                points: zero,
                normals: zero,
                point_products: zeros,
                normal_products: zeros,
            });
        }
    }
    // In the facet's own size, which keeps the determinant within range.
    let offset = |wedge: usize, facet: u32| {
        let facet = &facets.facets[facet as usize];
        (points[wedge] - facet.centroid) / facet.perimeter
    };
    for (wedges, &facet) in surface.split.triangles(mesh).iter().zip(&facets.of_face) {
        let sums = places.get(facet as usize).and_then(|&place| all_sums.get_mut(place as usize));
        let Some(sums) = sums else { continue };
        for wedge in
            wedges.map(|wedge| wedge as usize).into_iter().filter(|&wedge| around[wedge] == NONE)
        {
            let (point, normal) = (offset(wedge, facet), normals[wedge]);
            sums.count += 1.0;
            sums.points += point;
            sums.normals += normal;
            sums.point_products += outer(point, point);
            sums.normal_products += outer(normal, point);
        }
    }
    for (wedge, &facet) in around.iter().enumerate().filter(|pair| *pair.1 != NONE) {
        let sums = all_sums[places[facet as usize] as usize];
        let (point, normal) = (sums.points / sums.count, sums.normals / sums.count);
        let own = facets.facets[facet as usize].normal;
        // The facet has no thickness, and its other corners may be in one line.
        let padding = outer(own, own) + Mat3::IDENTITY * 1e-7;
        let spread = sums.point_products / sums.count - outer(point, point) + padding;
        let slope = (sums.normal_products / sums.count - outer(normal, point)).as_dmat3()
            * spread.as_dmat3().inverse();
        let fitted = normal + slope.as_mat3() * (offset(wedge, facet) - point);
        normals[wedge] =
            fitted.try_normalize().filter(|fitted| fitted.dot(own) > 0.9).unwrap_or(own);
    }
}

fn outer(a: Vec3, b: Vec3) -> Mat3 {
    Mat3::from_cols(a * b.x, a * b.y, a * b.z)
}
