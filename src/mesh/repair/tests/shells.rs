//! Winding, nesting and the health that follows from them.

use super::*;
use crate::mesh::Sample;

fn cubes(list: &[(DVec3, f64)]) -> Mesh {
    list.iter()
        .fold(RawMesh::default(), |raw, &(centre, size)| raw.with_cube(centre, size))
        .repaired()
}

#[test]
fn an_open_surface_takes_the_winding_of_its_majority() {
    let saddle = Sample::Saddle.build();
    let mut triangles = saddle.triangles().to_vec();
    triangles.iter_mut().step_by(3).for_each(|corners| corners.swap(1, 2));
    let mesh = Mesh::new(saddle.positions(), &triangles).unwrap();
    assert_eq!(mesh.triangles(), saddle.triangles());
    assert_eq!(
        mesh.warnings(),
        [format!(
            "Reversed {} triangles that faced against the surface around.",
            triangles.len().div_ceil(3)
        )]
    );
}

#[test]
fn an_inside_out_shell_is_reversed_at_any_scale_and_place() {
    for (centre, size) in [(DVec3::ZERO, 1e-9), (DVec3::ZERO, 1e9), (dvec3(6e5, 5e6, 80.0), 0.125)]
    {
        let mesh = cubes(&[(centre, -size)]);
        assert_volume(&mesh, size.powi(3));
        assert_eq!(mesh.warnings(), ["Reversed 1 shell that faced inside out."]);
    }
}

#[test]
fn only_outermost_shells_decide_what_is_reversed() {
    let (origin, beside) = (DVec3::ZERO, 9.0 * DVec3::X);
    let cases: [(&[_], f64, usize); 6] = [
        (&[(origin, -1.0), (origin, 2.0)], 7.0, 0),
        (&[(origin, 1.0), (origin, -2.0)], 7.0, 2),
        (&[(origin, -1.0), (origin, 2.0), (origin, -3.0)], 20.0, 3),
        (&[(origin, 2.0), (origin, -1.0), (beside, -1.0)], 8.0, 1),
        (&[(origin, 2.0), (1.5 * DVec3::X, -1.0)], 9.0, 1),
        (&[(origin, 2.0), (0.5 * DVec3::X, -1.0)], 7.0, 0),
    ];
    for (list, volume, reversed) in cases {
        let mesh = cubes(list);
        assert_volume(&mesh, volume);
        assert_eq!(mesh.warnings().len(), reversed.min(1));
        assert!(
            mesh.warnings()
                .iter()
                .all(|text| text.starts_with(&format!("Reversed {reversed} shell")))
        );
    }
}

#[test]
fn the_hole_of_a_torus_is_outside_it_and_the_tube_inside() {
    let torus = Sample::Torus.build();
    for (centre, change) in [(DVec3::ZERO, 0.027), (DVec3::X, -0.027), (-DVec3::X, -0.027)] {
        let raw = RawMesh { corners: torus.triangles().concat(), ..RawMesh::default() };
        let mesh = raw.with_points(torus.points().to_vec()).with_cube(centre, -0.3).repaired();
        assert_volume(&mesh, torus.health().volume.unwrap() + change);
    }
}

/// Two unit cubes, the second inside out, with the vertices that coincide made one.
fn joined_cubes(offset: DVec3) -> Mesh {
    let mut raw = cube().with_cube(offset, -1.0);
    for corner in &mut raw.corners {
        *corner = raw.positions.iter().position(|&p| p == raw.positions[*corner as usize]).unwrap()
            as u32;
    }
    raw.repaired()
}

#[test]
fn bodies_that_share_an_edge_or_a_vertex_are_flagged_and_each_turned_outwards() {
    for (offset, expected) in [(dvec3(1.0, 1.0, 0.0), (1, 1, 0)), (DVec3::ONE, (2, 0, 1))] {
        let mesh = joined_cubes(offset);
        let health = mesh.health();
        assert_eq!(
            (health.components, health.nonmanifold_edges, health.nonmanifold_vertices),
            expected
        );
        assert_eq!(health.genus, None);
        assert_volume(&mesh, 2.0);
    }
}

#[test]
fn holes_are_counted_and_leave_the_genus_alone() {
    let pretzel = Sample::Pretzel.build();
    let holes = [0, 2000, 4000];
    let kept = pretzel.triangles().iter().enumerate().filter(|(face, _)| !holes.contains(face));
    let health = Mesh::new(pretzel.positions(), &kept.map(|pair| *pair.1).collect::<Vec<_>>())
        .unwrap()
        .health();
    assert_eq!((health.boundary_edges, health.boundary_loops, health.euler), (9, 3, -7));
    assert_eq!((health.genus, health.volume), (Some(3), None));
}
