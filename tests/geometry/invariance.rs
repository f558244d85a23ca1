//! Results do not depend on where a mesh is or how it is numbered, and scale as their units say.

use baryview::geometry::{NormalWeighting, Options, VertexArea};
use baryview::{Element, Geometry, Mesh, Quantity};
use glam::{DQuat, DVec3};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::{range, shapes};

/// The values of `changed`, in the order and units of `original`, whose vertex `v` is its `numbers[v]`.
fn carried_back(
    original: &Mesh,
    changed: &Geometry<Mesh>,
    numbers: &[usize],
    quantity: Quantity,
) -> Vec<f64> {
    let mesh = changed.mesh();
    let vertex = |vertex: u32| mesh.vertex_of_file(numbers[vertex as usize]).unwrap();
    let indices: Vec<usize> = match quantity.on() {
        Element::Vertex => numbers.to_vec(),
        Element::Edge => original
            .edges()
            .iter()
            .map(|&[a, b]| mesh.find_edge(vertex(a), vertex(b)).unwrap().index())
            .collect(),
        Element::Face => (0..mesh.face_count()).rev().collect(),
    };
    indices.into_iter().map(|index| changed.values(quantity)[index]).collect()
}

fn meshes_and_numberings() -> impl Strategy<Value = (Mesh, Vec<usize>)> {
    let meshes = vec![
        shapes::hills(),
        shapes::torus(0.45, 7),
        shapes::cube_with_fin(),
        shapes::hourglass(),
        shapes::moebius(),
    ];
    select(meshes).prop_flat_map(|mesh| {
        let numbers = Just((0..mesh.vertex_count()).collect::<Vec<_>>()).prop_shuffle();
        (Just(mesh), numbers)
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn motion_numbering_and_scale_change_nothing_but_the_unit(
        (mesh, numbers) in meshes_and_numberings(),
        turn in [-3.0..3.0, -3.0..3.0, -3.0..3.0],
        shift in [-1e3..1e3, -1e3..1e3, -1e3..1e3],
        exponent in -9.0..9.0,
        area in select(VertexArea::ALL),
        weighting in select(NormalWeighting::ALL),
        smooth in 0..3u32,
    ) {
        let (turn, scale) = (DQuat::from_scaled_axis(turn.into()), 10f64.powf(exponent));
        let mut positions = vec![[0.0; 3]; mesh.vertex_count()];
        for (&point, &number) in mesh.positions().iter().zip(&numbers) {
            positions[number] = (scale * (turn * DVec3::from(point) + DVec3::from(shift))).to_array();
        }
        let renumber = |&[a, b, c]: &[u32; 3]| [b, c, a].map(|vertex| numbers[vertex as usize] as u32);
        let triangles: Vec<_> = mesh.triangles().iter().rev().map(renumber).collect();

        let options = Options::default().with_area(area).with_weighting(weighting).with_smooth(smooth);
        let original = Geometry::with_options(&mesh, options);
        let changed = Geometry::with_options(Mesh::new(&positions, &triangles).unwrap(), options);
        prop_assert!(changed.mesh().repairs().is_empty());
        for &quantity in Quantity::ALL {
            let [low, high] = range(original.values(quantity));
            let values = carried_back(&mesh, &changed, &numbers, quantity);
            for (&before, after) in original.values(quantity).iter().zip(values) {
                let after = after / scale.powi(quantity.length_power());
                let is_same = (after - before).abs() <= 1e-7 * high.max(-low);
                prop_assert!(is_same || before.is_nan() && after.is_nan(), "{quantity:?}: {before} became {after}");
            }
        }
    }

    #[test]
    fn any_heap_of_triangles_is_repaired_once_and_for_all_and_gives_nothing_infinite(
        points in prop::collection::vec([0..3i32, 0..3i32, 0..2i32], 9),
        triangles in prop::collection::vec([0..9u32, 0..9u32, 0..9u32], 4..40),
        area in select(VertexArea::ALL),
    ) {
        let positions: Vec<_> = points.iter().map(|point| point.map(f64::from)).collect();
        let mesh = Mesh::new(&positions, &triangles);
        prop_assume!(mesh.is_ok());
        let mesh = mesh.unwrap();
        let again = Mesh::new(mesh.positions(), mesh.triangles()).unwrap();
        prop_assert_eq!(again.health(), mesh.health());
        prop_assert!(again.repairs().is_empty(), "{:?}", again.repairs());

        let geometry = Geometry::with_options(&mesh, Options::default().with_area(area));
        prop_assert!(Quantity::ALL.iter().flat_map(|&q| geometry.values(q)).all(|value| !value.is_infinite()));
        for normal in geometry.smoothed_normals(0.7, 1).iter().flatten() {
            prop_assert!(glam::Vec3::from(*normal).is_normalized());
        }
    }
}
