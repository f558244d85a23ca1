//! Fans and rims, against a slow count that knows nothing of the corner table.

use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;

use super::*;
use crate::mesh::{EdgeKind, Sample, VertexId};

/// Gives each of `0..count` the lowest number that `pairs` connect it to.
fn groups(count: usize, pairs: &[[usize; 2]]) -> Vec<usize> {
    let mut groups: Vec<usize> = (0..count).collect();
    while let Some(&[a, b]) = pairs.iter().find(|&&[a, b]| groups[a] != groups[b]) {
        let lowest = groups[a].min(groups[b]);
        (groups[a], groups[b]) = (lowest, lowest);
    }
    groups
}

/// The fan that each corner belongs to.
fn fans(mesh: &Mesh) -> Vec<usize> {
    let mut pairs = Vec::new();
    for edge in mesh.edge_ids().filter(|&edge| mesh.edge_kind(edge) == EdgeKind::Interior) {
        for end in mesh.edge_vertices(edge) {
            let mut corners = mesh.edge_faces(edge).map(|face| corner(mesh, face.index(), end));
            pairs.push([corners.next().unwrap(), corners.next().unwrap()]);
        }
    }
    groups(3 * mesh.face_count(), &pairs)
}

fn corner(mesh: &Mesh, face: usize, vertex: VertexId) -> usize {
    3 * face + mesh.triangles()[face].iter().position(|&v| v as usize == vertex.index()).unwrap()
}

fn distinct(numbers: impl Iterator<Item = usize>) -> usize {
    numbers.collect::<std::collections::BTreeSet<_>>().len()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    /// Two icosahedra with some faces missing, glued at some vertices, with their faces in any order.
    #[test]
    fn pinched_vertices_and_loops_are_found_in_any_order(
        faces in subsequence((0..40).collect::<Vec<usize>>(), 24..=40).prop_shuffle(),
        glued in prop::collection::vec(0..12u32, 0..4),
    ) {
        let one = Sample::Icosahedron.build();
        let second = |vertex| if glued.contains(&vertex) { vertex } else { vertex + 12 };
        let triangle = |&face: &usize| one.triangles()[face % 20].map(|v| if face < 20 { v } else { second(v) });
        let raw = RawMesh { corners: faces.iter().flat_map(triangle).collect(), ..RawMesh::default() };
        let mesh = raw.with_points(one.points().to_vec()).with_points(one.points().iter().map(|p| *p * 2.0)).repaired();

        let (fans, corners) = (fans(&mesh), mesh.triangles().as_flattened());
        let kind = |kind| { let mesh = &mesh; mesh.edge_ids().filter(move |&edge| mesh.edge_kind(edge) == kind) };
        for vertex in mesh.vertex_ids() {
            let own = (0..corners.len()).filter(|&c| corners[c] as usize == vertex.index());
            let branches = kind(EdgeKind::NonManifold).any(|edge| mesh.edge_vertices(edge).contains(&vertex));
            prop_assert_eq!(mesh.is_manifold_vertex(vertex), !branches && distinct(own.map(|c| fans[c])) == 1);
        }
        let rim = |edge| {
            let face = mesh.edge_faces(edge).next().unwrap().index();
            mesh.edge_vertices(edge).map(|end| fans[corner(&mesh, face, end)])
        };
        let rims: Vec<[usize; 2]> = kind(EdgeKind::Boundary).map(rim).collect();
        let loops = groups(corners.len(), &rims);
        prop_assert_eq!(mesh.health().boundary_loops, distinct(rims.iter().map(|rim| loops[rim[0]])));
    }
}
