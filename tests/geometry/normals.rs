//! Vertex, edge, corner and smoothed normals.

use std::f64::consts::PI;

use baryview::geometry::{NormalWeighting, Options};
use baryview::mesh::VertexId;
use baryview::{Geometry, Mesh, Sample};
use glam::{DVec3, Vec3, dvec3};

use crate::shapes;

/// The greatest distance between a corner's normal and its triangle's, where that has one.
fn greatest_bend(mesh: &Mesh, crease: f64, passes: u32) -> f64 {
    let geometry = Geometry::new(mesh);
    let corners = geometry.smoothed_normals(crease, passes);
    assert!(corners.iter().flatten().all(|&normal| Vec3::from(normal).is_normalized()));
    let bends = mesh.face_ids().flat_map(|face| {
        corners[face]
            .map(|normal| Vec3::from(normal).as_dvec3().distance(geometry.face_normal(face).into()))
    });
    bends.fold(0.0, f64::max)
}

#[test]
fn the_three_weightings() {
    // At vertex 0: a right angle of area 2 that faces +z, and half of one of area 1 that faces +y.
    let positions = [[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0], [1.0, 0.0, 1.0]];
    let mesh = Mesh::new(&positions, &[[0, 1, 2], [0, 3, 1]]).unwrap();
    for (weighting, vertex, expected) in [
        (NormalWeighting::Angle, 0, dvec3(0.0, 1.0, 2.0)),
        (NormalWeighting::Angle, 1, dvec3(0.0, 1.0, 1.0)),
        (NormalWeighting::Area, 1, dvec3(0.0, 1.0, 2.0)),
        (NormalWeighting::Uniform, 0, dvec3(0.0, 1.0, 1.0)),
    ] {
        let geometry = Geometry::with_options(&mesh, Options::default().with_weighting(weighting));
        let normal = geometry.vertex_normals()[VertexId::new(vertex)];
        assert!(expected.normalize().distance(normal.into()) < 1e-14, "{weighting:?}");
    }
    let normals: Vec<DVec3> =
        mesh.edge_ids().map(|e| Geometry::new(&mesh).edge_normal(e).into()).collect();
    assert!(normals[0].distance(dvec3(0.0, 1.0, 1.0).normalize()) < 1e-14);
    assert_eq!(normals[1..3], [DVec3::Z, DVec3::Y]);
}

#[test]
fn without_creases_corners_have_exactly_the_vertex_normals() {
    for (mesh, crease) in [
        (shapes::cube(), PI),
        (shapes::cube(), PI / 2.0),
        (shapes::tetrahedron(), 9.0),
        (Sample::Bracket.build(), PI),
        (Sample::Saddle.build(), 0.7),
    ] {
        let geometry = Geometry::new(&mesh);
        let corners = geometry.corner_normals(crease);
        for face in mesh.face_ids() {
            let expected =
                mesh.face_vertices(face).map(|v| geometry.vertex_normals()[v].map(|x| x as f32));
            assert_eq!(corners[face], expected);
        }
    }
}

#[test]
fn flat_faces_stay_flat_whatever_meets_them() {
    for mesh in [
        shapes::cube(),
        shapes::cube_with_flat_triangle(),
        shapes::cube_with_fin(),
        shapes::hourglass(),
    ] {
        for passes in [0, 5] {
            assert!(greatest_bend(&mesh, 0.7, passes) < 1e-6, "{mesh:?}");
        }
    }
    assert!(greatest_bend(&shapes::hills(), 0.0, 0) < 1e-6);
}

#[test]
fn a_moebius_strip_has_no_dark_seam() {
    assert!(greatest_bend(&shapes::moebius(), PI, 0) < 0.15);
}

#[test]
fn a_cylinder_is_smooth_round_its_wall_and_creased_at_its_rims() {
    let mesh = shapes::grid(24, 3, |u, v| {
        let (radius, z) = (if v == 0.0 || v == 1.0 { 0.0 } else { 1.0 }, v.round());
        [radius * (2.0 * PI * u).cos(), radius * (2.0 * PI * u).sin(), z]
    });
    let geometry = Geometry::new(&mesh);
    let corners = geometry.corner_normals(0.7);
    for face in mesh.face_ids() {
        let flat = DVec3::from(geometry.face_normal(face));
        for (vertex, normal) in mesh.face_vertices(face).into_iter().zip(corners[face]) {
            let expected = if flat.z.abs() > 0.5 {
                flat
            } else {
                DVec3::from(mesh.position(vertex)).with_z(0.0)
            };
            assert!(Vec3::from(normal).as_dvec3().distance(expected) < 1e-6);
        }
    }
}

#[test]
fn smoothing_irons_out_ripples_at_any_scale() {
    for scale in [1e-9, 1.0, 1e9] {
        let mesh =
            shapes::grid(40, 40, |u, v| [u, v, 0.002 * (20.0 * PI * u).cos()].map(|x| x * scale));
        let tilt = |passes| {
            let normals = Geometry::new(&mesh).smoothed_normals(0.7, passes);
            normals.iter().flatten().map(|normal| normal[0].abs()).sum::<f32>()
        };
        assert!(tilt(5) < 0.2 * tilt(0));
    }
}
