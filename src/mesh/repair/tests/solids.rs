//! A closed solid stays closed, whatever is repeated on it and however its polygons meet.

use glam::IVec3;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

impl RawMesh {
    /// Makes equal positions one vertex, as the STL reader does.
    fn welded(mut self) -> Self {
        for corner in &mut self.corners {
            let place = self.positions[*corner as usize];
            *corner = self.positions.iter().position(|&p| p == place).unwrap() as u32;
        }
        self
    }

    /// Gives every corner a vertex of its own, which leaves a crack along every edge.
    fn unwelded(mut self) -> Self {
        self.positions = self.corners.iter().map(|&v| self.positions[v as usize]).collect();
        self.corners = (0..self.corners.len() as u32).collect();
        self
    }

    fn with_both_sides(self, [a, b, c]: [u32; 3]) -> Self {
        self.with_face(&[a, b, c]).with_face(&[a, c, b])
    }

    fn two_sided(self) -> Self {
        let triangles = self.corners.as_chunks().0.to_vec();
        triangles.into_iter().fold(self, |raw, [a, b, c]| raw.with_face(&[c, b, a]))
    }
}

fn blocks(cells: impl IntoIterator<Item = IVec3>) -> RawMesh {
    let add = |raw: RawMesh, cell: IVec3| raw.with_cube(cell.as_dvec3(), 1.0);
    cells.into_iter().fold(RawMesh::default(), add).welded()
}

fn lattice() -> impl Iterator<Item = IVec3> {
    (0..27).map(|n| IVec3::new(n % 3, n / 3 % 3, n / 9))
}

#[track_caller]
fn assert_solid(raw: RawMesh, triangles: usize, volume: f64) -> Mesh {
    let mesh = raw.repaired();
    assert_eq!((mesh.health().boundary_edges, mesh.face_count()), (0, triangles));
    assert_volume(&mesh, volume);
    mesh
}

#[test]
fn the_walls_between_touching_solids_go() {
    let two = || blocks([IVec3::ZERO, IVec3::X]);
    let mesh = assert_solid(two(), 20, 2.0);
    assert_eq!(mesh.health().genus, Some(0));
    assert!(mesh.warnings()[0].starts_with("Dropped 4 triangles that lay back to back"));
    assert_solid(two().unwelded(), 20, 2.0);
    assert_solid(two().two_sided(), 20, 2.0);
    assert_solid(blocks([IVec3::ZERO, IVec3::X, IVec3::Y]), 28, 3.0);
    assert_solid(blocks(lattice()), 108, 27.0);
}

#[test]
fn a_wall_goes_also_beside_a_doubled_face_or_a_solid_that_is_inside_out() {
    for face in 0..24 {
        let raw = blocks([IVec3::ZERO, IVec3::X]);
        let [a, b, c] = raw.corners.as_chunks().0[face];
        assert_solid(raw.with_face(&[a, c, b]), 20, 2.0);
    }
    let mut raw = blocks([IVec3::ZERO, IVec3::X]);
    raw.corners.as_chunks_mut::<3>().0[12..].iter_mut().for_each(|corners| corners.reverse());
    assert_solid(raw, 20, 2.0);
}

#[test]
fn a_collapsed_flap_goes_and_a_fin_keeps_both_sides() {
    let solid = || cube().with_points([dvec3(0.0, -2.0, -2.0), dvec3(1.0, -2.0, -2.0), DVec3::Z]);
    assert_eq!(assert_solid(solid().with_both_sides([0, 1, 8]), 12, 1.0).vertex_count(), 8);
    assert_solid(solid().with_both_sides([0, 9, 8]), 12, 1.0);
    // This one is a tetrahedron until its edge of zero length collapses.
    let mut raw = solid().with_points([dvec3(0.0, -2.0, -2.0)]);
    for face in [[0, 1, 8], [1, 0, 11], [0, 8, 11], [1, 11, 8]] {
        raw = raw.with_face(&face);
    }
    assert_solid(raw, 12, 1.0);

    let fin = solid().with_both_sides([0, 1, 8]).with_both_sides([1, 9, 8]);
    assert!(assert_solid(fin, 16, 1.0).warnings().is_empty());
    let roof = [[4, 5, 10], [5, 7, 10], [7, 6, 10], [6, 4, 10]];
    assert_solid(roof.into_iter().fold(solid(), RawMesh::with_both_sides), 20, 1.0);
}

#[test]
fn doubled_faces_and_two_sided_sheets_keep_one_of_each() {
    assert_solid(cube().two_sided(), 12, 1.0);
    assert_solid(cube().two_sided().unwelded(), 12, 1.0);
    assert_solid(cube().with_face(&[0, 3, 2]).with_face(&[0, 3, 1]), 12, 1.0);

    let mut open = cube().with_points([dvec3(0.0, -2.0, -2.0)]);
    open.corners.drain(6..12);
    assert_eq!(open.clone().two_sided().repaired().face_count(), 10);
    assert_eq!(open.with_both_sides([0, 1, 8]).repaired().face_count(), 11);
}

/// A cube whose top is two polygons that share the sides from corner 4 through `ridge` to 7.
fn cube_with_ridge(ridge: &[DVec3], turns: [usize; 2]) -> RawMesh {
    let raw = RawMesh::default().with_points((0..8).map(cube_corner)).with_points(ridge.to_vec());
    let inner = 8..8 + ridge.len() as u32;
    let mut halves: [Vec<u32>; 2] = [
        [4, 5, 7].into_iter().chain(inner.clone().rev()).collect(),
        [4].into_iter().chain(inner).chain([7, 6]).collect(),
    ];
    halves.iter_mut().zip(turns).for_each(|(half, turn)| half.rotate_left(turn));
    let sides = CUBE_FACES.iter().filter(|face| face[0] != 4).map(|face| &face[..]);
    sides.chain(halves.iter().map(|half| &half[..])).fold(raw, RawMesh::with_face)
}

#[test]
fn polygons_that_share_several_sides_get_different_diagonals() {
    for count in 1..=6 {
        let along = |step: usize| step as f64 / (count + 1) as f64 - 0.5;
        let arch = |x: f64| dvec3(x, x, 0.5 + 1e-4 * (0.25 - x * x));
        let ridge: Vec<DVec3> = (1..=count).map(along).map(arch).collect();
        for turns in (0..count + 3).flat_map(|a| (0..count + 3).map(move |b| [a, b])) {
            let raw = cube_with_ridge(&ridge, turns);
            for mesh in [raw.clone().repaired(), raw.unwelded().repaired()] {
                let health = mesh.health();
                assert_eq!(
                    (health.genus, health.triangles),
                    (Some(0), 12 + 2 * count),
                    "{turns:?}"
                );
                assert!((health.area - 6.0).abs() < 1e-3 && mesh.warnings().is_empty());
            }
        }
    }
}

#[test]
fn a_diagonal_avoids_the_side_of_another_face_but_a_doubled_polygon_is_a_repeat() {
    let corners = [DVec3::ZERO, dvec3(1.0, 0.0, 0.2), dvec3(1.0, 1.0, 0.0), dvec3(0.0, 1.0, 0.2)];
    let quad = || RawMesh::default().with_points(corners).with_face(&[0, 1, 2, 3]);
    let solid = assert_solid(
        quad()
            .with_face(&[0, 2, 1])
            .with_points([-DVec3::Z])
            .with_face(&[0, 4, 2])
            .with_face(&[2, 4, 3])
            .with_face(&[3, 4, 0]),
        6,
        0.7 / 3.0,
    );
    assert_eq!(solid.health().genus, Some(0));
    assert_eq!(quad().with_face(&[0, 3, 2, 1]).repaired().face_count(), 2);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_heap_of_tetrahedra_keeps_its_volume(gaps: [u64; 2]) {
        let chosen = !(gaps[0] & gaps[1]) & ((1 << 48) - 1);
        let mut raw = RawMesh::default();
        for bit in (0..48).filter(|bit| chosen >> bit & 1 == 1) {
            // Each of eight cubes has six tetrahedra round its diagonal, three of them mirrored.
            let (start, first, turn) = (cube_corner(bit / 6), bit as usize % 3, bit as usize / 3 % 2);
            let second = start + DVec3::AXES[first];
            let third = second + DVec3::AXES[(first + 1 + turn) % 3];
            let mut corners = [start, second, third, start + 1.0];
            corners.swap(0, turn);
            let offset = raw.positions.len() as u32;
            let faces = [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]].map(|f| f.map(|c| c + offset));
            raw = faces.iter().fold(raw.with_points(corners), |raw, face| raw.with_face(face));
        }
        let volume = raw.welded().repaired().health().volume.unwrap();
        prop_assert!((6.0 * volume - f64::from(chosen.count_ones())).abs() < 1e-9);
    }

    #[test]
    fn any_heap_of_blocks_keeps_its_volume(chosen in 1..1_u32 << 27) {
        let cells = lattice().enumerate().filter(|(bit, _)| chosen >> bit & 1 == 1);
        let health = blocks(cells.map(|pair| pair.1)).repaired().health();
        prop_assert_eq!(health.boundary_edges, 0);
        prop_assert!((health.volume.unwrap() - f64::from(chosen.count_ones())).abs() < 1e-9);
    }
}
