//! The tree against trying every triangle.

use glam::{DVec3, dvec3};

use super::closest::to_triangle;
use super::{Feature, Ray, TriangleTree};
use crate::mesh::{Mesh, Sample};

/// Points that fill the cube from −1 to 1 evenly, and are the same on every run.
fn scattered(count: u32) -> impl Iterator<Item = DVec3> {
    let step = dvec3(0.819_172_513_4, 0.671_043_606_7, 0.549_700_477_9);
    (1..=count).map(move |index| (step * f64::from(index)).fract() * 2.0 - 1.0)
}

/// The bracket as it is, far from the origin, and beside a triangle a million times as far away.
fn scenes() -> [Mesh; 3] {
    let part = Sample::Bracket.build();
    let moved: Vec<_> = part.points().iter().map(|&point| (point + 4e6).to_array()).collect();
    let (mut positions, mut triangles) = (part.positions().to_vec(), part.triangles().to_vec());
    triangles.push([0, 1, 2].map(|corner| positions.len() as u32 + corner));
    positions.extend([[1e7, 0.0, 0.0], [1e7, 1.0, 0.0], [1e7, 0.0, 1.0]]);
    let far = Mesh::new(&moved, part.triangles()).unwrap();
    [part, far, Mesh::new(&positions, &triangles).unwrap()]
}

#[test]
fn rays_and_closest_points_agree_with_trying_every_triangle() {
    let size = Sample::Bracket.build().bounds().diagonal();
    for mesh in scenes() {
        let tree = TriangleTree::new(&mesh);
        let faces = || (0..mesh.face_count()).map(|face| mesh.face_points(face));
        let mut hits = 0;
        for (index, offset) in scattered(90).enumerate() {
            let target = mesh.points()[index * 7 % (mesh.vertex_count() - 3)];
            let origin = target + offset * size * [0.05, 1.0, 1e5][index % 3];
            let direction = if index % 5 == 0 { DVec3::NEG_Y } else { target - origin };
            let ray = Ray::new(origin, direction).unwrap();
            let crossings = faces().filter_map(|face| ray.crosses(face)).map(|hit| hit.0);
            let first = crossings.filter(|&distance| distance > 0.0).reduce(f64::min);
            let found = tree.first_hit(&mesh, &ray, 0.0, f64::INFINITY);
            assert_eq!(found.map(|hit| hit.distance), first);
            if let Some(first) = first {
                hits += 1;
                assert!(tree.is_blocked(&mesh, &ray, 0.0, first * 1.000_001));
                assert!(!tree.is_blocked(&mesh, &ray, 0.0, first));
            }

            let distances = faces().map(|face| to_triangle(origin, face).0.length());
            let least = distances.fold(f64::INFINITY, f64::min);
            assert_eq!(tree.closest(&mesh, origin, f64::INFINITY).unwrap().distance, least);
            assert_eq!(tree.closest(&mesh, origin, least * 0.999), None);
            assert_eq!(tree.closest_unless_within(&mesh, origin, least * 1.001), None);
            assert!(tree.closest_unless_within(&mesh, origin, least * 0.999).is_some());
        }
        assert!(hits > 45, "{hits}");
    }
}

#[test]
fn no_point_of_a_triangle_is_closer_than_the_closest() {
    let obtuse = [DVec3::ZERO, dvec3(1.0, 0.1, 0.0), dvec3(-0.6, 0.4, 0.2)];
    let mut features = Vec::new();
    for point in scattered(400).map(|point| 1.5 * point) {
        let (offset, feature) = to_triangle(point, obtuse);
        // On a convex set, that is so when no corner lies on the point's side of the foot.
        assert!(obtuse.iter().all(|&corner| (corner - point - offset).dot(offset) > -1e-12));
        let [p, q, r] = obtuse.map(|corner| corner - point - offset);
        let areas = p.cross(q).length() + q.cross(r).length() + r.cross(p).length();
        assert!((areas - obtuse[1].cross(obtuse[2]).length()).abs() < 1e-12);
        match feature {
            Feature::Corner(corner) => assert!([p, q, r][corner as usize].length() < 1e-12),
            Feature::Side(side) => {
                assert!([q.cross(r), r.cross(p), p.cross(q)][side as usize].length() < 1e-12);
            }
            Feature::Interior => {}
        }
        features.extend((!features.contains(&feature)).then_some(feature));
    }
    assert_eq!(features.len(), 7);
}
