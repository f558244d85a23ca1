//! Dropping and merging, and what is kept of the file through them.

use super::*;
use crate::mesh::Property;
use crate::mesh::{EdgeKind, Element, FaceId, MeshError, VertexId};

#[test]
fn a_sound_mesh_is_left_as_it_is() {
    let mesh = cube().repaired();
    assert_eq!(mesh.triangles().as_flattened(), cube().corners);
    assert_eq!(mesh.points(), cube().positions);
    assert!(mesh.repairs().is_empty() && mesh.warnings().is_empty());
    assert_eq!(mesh.vertex_of_file(7), Some(VertexId::new(7)));
    assert_eq!(mesh.vertex_of_file(8), None);
}

#[test]
fn what_cannot_be_a_mesh_is_refused() {
    let positions = [[0.0; 3], [1.0, 0.0, 0.0], [f64::NAN; 3]];
    let error = |triangles: &[[u32; 3]]| Mesh::new(&positions, triangles).unwrap_err();
    assert_eq!(error(&[]), MeshError::NoFaces);
    assert_eq!(error(&[[0, 1, 2], [0, 1, 1]]), MeshError::NoUsableFaces);
    assert_eq!(
        error(&[[0, 1, 2], [0, 3, 1]]),
        MeshError::IndexOutOfRange { face: 1, vertex: 3, vertex_count: 3 }
    );
    assert_eq!(Mesh::new(&[[1.0; 3]; 3], &[[0, 1, 2]]).unwrap_err(), MeshError::NoUsableFaces);
}

#[test]
fn dropped_elements_are_reported_and_the_rest_keep_their_numbers_and_data() {
    let mut raw = RawMesh::default()
        .with_points([DVec3::splat(1e12), DVec3::INFINITY])
        .with_face(&[2, 3])
        .with_face(&[1, 2, 3])
        .with_face(&[2, 3, 2])
        .with_cube(DVec3::ZERO, 1.0)
        .with_face(&[5, 4, 2]);
    let count = |count: u32| (0..count).map(f64::from).collect();
    raw.edges = vec![[3, 2], [0, 2], [2, 9], [4, 5]];
    raw.vertex_colours = (0..10).map(|vertex| [vertex, 0, 0, 255]).collect();
    raw.face_colours = (0..16).map(|face| [face, 0, 0, 255]).collect();
    for (on, values) in [
        (Element::Vertex, count(10)),
        (Element::Face, count(16)),
        (Element::Edge, vec![7.0, 8.0, 9.0, f64::INFINITY]),
    ] {
        raw.properties.push(Property::new("quality".into(), on, values));
    }
    let mesh = raw.repaired();

    assert_eq!(
        mesh.repairs(),
        [
            "Dropped 1 face with fewer than three corners.",
            "Dropped 1 triangle with a corner that is not a finite number.",
            "Dropped 1 triangle with a repeated vertex.",
            "Dropped 1 triangle that repeated another.",
            "Dropped 2 vertices that no triangle uses.",
        ]
    );
    assert_eq!(mesh.warnings()[..4], mesh.repairs()[..4]);
    assert_eq!(mesh.warnings()[4..], ["Left out 2 edges that no triangle has."]);
    assert_eq!((mesh.file_vertex_count(), mesh.file_face_count()), (10, 16));
    assert_eq!((mesh.file_vertex(VertexId::new(0)), mesh.file_face(FaceId::new(0))), (2, 3));
    assert_eq!((mesh.vertex_of_file(1), mesh.vertex_of_file(9)), (None, Some(VertexId::new(7))));
    assert_eq!(mesh.health().size, [1.0; 3]);
    assert_eq!(
        (mesh.vertex_colours().unwrap()[7][0], mesh.face_colours().unwrap()[11][0]),
        (9, 14)
    );
    let [on_vertices, on_faces, on_edges] =
        [0, 1, 2].map(|index| mesh.properties()[index].values());
    assert_eq!((on_vertices, on_faces), (&count(10)[2..], &count(15)[3..]));
    assert_eq!((on_edges[0], on_edges.iter().filter(|value| value.is_nan()).count()), (7.0, 17));
}

#[test]
fn an_edge_of_zero_length_is_collapsed() {
    let mut raw = cube().with_points([cube_corner(0)]).with_face(&[0, 2, 8]).with_face(&[8, 3, 0]);
    raw.corners[0] = 8;
    let mesh = raw.repaired();
    assert_eq!(
        mesh.repairs(),
        ["Collapsed 1 edge of zero length.", "Dropped 2 triangles whose corners were merged."]
    );
    assert_eq!(mesh.triangles().as_flattened(), cube().corners);
    assert_eq!(mesh.vertex_of_file(8), Some(VertexId::new(0)));
}

#[test]
fn a_triangle_and_its_own_back_are_one_triangle() {
    let raw = RawMesh::default().with_points([DVec3::X, DVec3::Y, DVec3::Z]);
    assert_eq!(raw.with_face(&[0, 1, 2]).with_face(&[2, 1, 0]).repaired().triangles(), [[0, 1, 2]]);
}

/// A cube whose sides have their own vertices, each side moved along x by a multiple of `gap`.
fn cracked_cube(size: f64, centre: DVec3, gap: f64) -> Mesh {
    let mut raw = RawMesh::default();
    for (side, face) in (0..).zip(CUBE_FACES) {
        let points =
            face.map(|c| centre + size * (cube_corner(c) + gap * f64::from(side) * DVec3::X));
        raw = raw.with_points(points).with_face(&[0, 1, 2, 3].map(|corner| 4 * side + corner));
    }
    raw.repaired()
}

#[test]
fn cracks_close_below_a_millionth_of_the_diagonal_at_any_scale() {
    for (size, centre) in [(1e-9, DVec3::ZERO), (1e9, DVec3::ZERO), (1.0, dvec3(6e5, 5e6, 80.0))] {
        let closed = cracked_cube(size, centre, 0.34e-6);
        assert_eq!((closed.vertex_count(), closed.health().genus), (8, Some(0)));
        assert_eq!(closed.repairs()[1], "Merged 16 boundary vertices to close cracks.");
        assert_eq!(closed.vertex_of_file(8), closed.vertex_of_file(0));
        assert_eq!(cracked_cube(size, centre, 1.8e-6).vertex_count(), 24);
    }
}

#[test]
fn closed_bodies_that_touch_stay_apart() {
    let open = cube().with_cube(DVec3::X, 1.0).with_points([
        3.0 * DVec3::X,
        3.0 * DVec3::Y,
        3.0 * DVec3::Z,
    ]);
    let mesh = open.with_face(&[16, 17, 18]).repaired();
    assert_eq!((mesh.vertex_count(), mesh.health().components), (19, 3));
}

#[test]
fn edges_agree_with_the_triangles() {
    let mesh = cube().with_points([DVec3::splat(-2.0)]).with_face(&[0, 1, 8]).repaired();
    assert!(mesh.edges().is_sorted());
    for face in mesh.face_ids() {
        let corners = mesh.face_vertices(face);
        for corner in 0..3 {
            let edge =
                mesh.find_edge(corners[(corner + 1) % 3], corners[(corner + 2) % 3]).unwrap();
            assert_eq!(mesh.face_edges()[face.index()][corner] as usize, edge.index());
            assert!(mesh.edge_faces(edge).any(|other| other == face));
        }
    }
    for edge in mesh.edge_ids() {
        let expected = match mesh.edges()[edge.index()] {
            [0, 1] => (EdgeKind::NonManifold, 3),
            [_, 8] => (EdgeKind::Boundary, 1),
            _ => (EdgeKind::Interior, 2),
        };
        assert_eq!((mesh.edge_kind(edge), mesh.edge_faces(edge).count()), expected);
    }
    assert_eq!(mesh.find_edge(VertexId::new(0), VertexId::new(7)), None);
    assert_eq!(mesh.find_edge(VertexId::new(0), VertexId::new(99)), None);
}

#[test]
fn seams_that_are_closed_early_give_the_mesh_that_closing_cracks_does() {
    use crate::mesh::{Mesh, Sample, raw::RawMesh};
    for sample in [Sample::Torus, Sample::Saddle] {
        let whole = sample.build();
        // Each run of 50 triangles has vertices of its own.
        let mut numbers = std::collections::BTreeMap::new();
        let mut raw = RawMesh::default();
        for (corner, &vertex) in whole.triangles().as_flattened().iter().enumerate() {
            raw.corners.push(*numbers.entry((corner / 150, vertex)).or_insert_with(|| {
                raw.positions.push(whole.points()[vertex as usize]);
                raw.positions.len() as u32 - 1
            }));
        }
        let early = Mesh::from_raw(RawMesh { has_seams: true, ..raw.clone() }).unwrap();
        let late = Mesh::from_raw(raw).unwrap();
        assert_eq!(early.vertex_count(), whole.vertex_count());
        assert_eq!((early.positions(), early.triangles()), (late.positions(), late.triangles()));
        assert_eq!(early.repairs(), late.repairs());
    }
}
