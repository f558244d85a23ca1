//! The tensor against true curvature, on the meshes in the folder that `BARYVIEW_CURVATURE` names.
//! `docs/curvature.md` defines the scores.

use std::path::PathBuf;

use baryview::geometry::{Estimator, Options};
use baryview::{Geometry, Mesh, io};
use glam::{DQuat, DVec3};

/// Each with its limit.
const SAMPLED: [(&str, f64); 6] = [
    ("clean-lumps", 0.045),
    ("cubes-torus", 0.06),
    ("thinned-lumps", 0.075),
    ("scan-lumps", 0.11),
    ("rough-torus", 0.11),
    ("voxels-ellipsoid", 0.19),
];
const DESIGNED: [&str; 3] = ["cad-housing", "cad-plate", "cad-pulley"];

/// A mesh, and the true k₁ and k₂ of each of its triangles.
struct Known {
    mesh: Mesh,
    truth: Vec<[f64; 2]>,
}

fn known(name: &str) -> Known {
    let path = PathBuf::from(std::env::var_os("BARYVIEW_CURVATURE").unwrap()).join(name);
    let format = if name.starts_with("cad") { "stl" } else { "ply" };
    let mesh = io::read_file(path.with_extension(format)).unwrap().into_mesh();
    let table = std::fs::read_to_string(path.with_extension("csv")).unwrap();
    let pair = |row: &str| <[_; 2]>::from(row.split_once(',').unwrap()).map(|k| k.parse().unwrap());
    let rows: Vec<[f64; 2]> = table.lines().skip(1).map(pair).collect();
    Known { truth: mesh.face_ids().map(|face| rows[mesh.file_face(face)]).collect(), mesh }
}

fn measured(mesh: &Mesh) -> Vec<[f64; 2]> {
    let geometry = Geometry::new(mesh);
    mesh.face_ids().map(|face| [geometry.face_k1()[face], geometry.face_k2()[face]]).collect()
}

impl Known {
    /// For each triangle: its area, its true curvatures and their errors. No value counts as zero.
    fn errors(&self, found: &[[f64; 2]]) -> Vec<(f64, [f64; 2], [f64; 2])> {
        assert_eq!(found.len(), self.truth.len());
        let areas = Geometry::new(&self.mesh).face_area().as_slice().to_vec();
        let error =
            |found: f64, truth: f64| if found.is_nan() { truth } else { found - truth }.abs();
        let rows = areas.into_iter().zip(&self.truth).zip(found);
        rows.map(|((area, &k), found)| (area, k, [error(found[0], k[0]), error(found[1], k[1])]))
            .collect()
    }

    fn relative_error(&self, found: &[[f64; 2]]) -> f64 {
        let errors = self.errors(found);
        let squares = |[a, b]: [f64; 2]| a * a + b * b;
        let wrong: f64 = errors.iter().map(|&(area, _, error)| area * squares(error)).sum();
        (wrong / errors.iter().map(|&(area, k, _)| area * squares(k)).sum::<f64>()).sqrt()
    }

    #[track_caller]
    fn assert_shares_right(&self, found: &[[f64; 2]], what: &str) {
        let [mut flat, mut curved] = [[0.0; 2]; 2];
        for (area, [k1, k2], [first, second]) in self.errors(found) {
            let (shares, allowed) = match k1.abs().max(k2.abs()) {
                ..1e-9 => (&mut flat, 0.2 / self.mesh.bounds().diagonal()),
                greater => (&mut curved, 0.1 * greater),
            };
            shares[usize::from(first.max(second) < allowed)] += area;
        }
        let [flat, curved] = [flat, curved].map(|[wrong, right]| right / (wrong + right));
        println!("{what}: {flat:.3} of the flat area is right, and {curved:.3} of the curved");
        assert!(flat >= 0.97 && curved >= 0.9, "{what}: {flat}, {curved}");
    }
}

#[test]
#[cfg_attr(not(has_curvature), ignore = "BARYVIEW_CURVATURE is not set")]
fn sampled_surfaces_meet_their_limits_on_faces_and_on_vertices() {
    for (name, limit) in SAMPLED {
        let known = known(name);
        let on_faces = known.relative_error(&measured(&known.mesh));
        let geometry = Geometry::with_options(
            &known.mesh,
            Options::default().with_estimator(Estimator::Tensor),
        );
        let averaged = known.mesh.face_ids().map(|face| {
            let corners = known.mesh.face_vertices(face);
            [geometry.k1(), geometry.k2()]
                .map(|k| corners.iter().map(|&vertex| k[vertex] / 3.0).sum())
        });
        let on_vertices = known.relative_error(&averaged.collect::<Vec<_>>());
        println!("{name}: {on_faces:.3} on faces, {on_vertices:.3} on vertices");
        assert!(on_faces.max(on_vertices) <= limit, "{name}: {on_faces}, {on_vertices}");
    }
}

#[test]
#[cfg_attr(not(has_curvature), ignore = "BARYVIEW_CURVATURE is not set")]
fn designed_surfaces_meet_their_limits_also_tilted_and_with_six_digits() {
    for name in DESIGNED {
        let known = known(name);
        known.assert_shares_right(&measured(&known.mesh), name);

        let turn = DQuat::from_scaled_axis(DVec3::new(0.4, -0.9, 0.7));
        let written = known.mesh.positions().iter().map(|&point| {
            let moved = turn * DVec3::from(point) + DVec3::new(120.0, -35.0, 60.0);
            moved.to_array().map(|x| format!("{x:.5e}").parse().unwrap())
        });
        let tilted = Mesh::new(&written.collect::<Vec<_>>(), known.mesh.triangles()).unwrap();
        known.assert_shares_right(&measured(&tilted), &format!("{name}, tilted"));
    }
}

#[test]
#[cfg_attr(not(has_curvature), ignore = "BARYVIEW_CURVATURE is not set")]
fn a_part_and_a_scan_in_one_file_each_meet_their_limit() {
    const ENLARGED: f64 = 25.0;
    for (part, (scan, limit)) in DESIGNED.into_iter().zip(&SAMPLED[3..]) {
        let (part, scan) = (known(part), known(scan));
        let beside = scan.mesh.positions().iter().map(|point| point.map(|x| ENLARGED * x + 100.0));
        let positions: Vec<_> = part.mesh.positions().iter().copied().chain(beside).collect();
        let after = scan
            .mesh
            .triangles()
            .iter()
            .map(|face| face.map(|v| v + part.mesh.vertex_count() as u32));
        let triangles: Vec<_> = part.mesh.triangles().iter().copied().chain(after).collect();
        let found = measured(&Mesh::new(&positions, &triangles).unwrap());
        let (of_part, of_scan) = found.split_at(part.truth.len());
        part.assert_shares_right(of_part, "beside a scan");
        let error = scan
            .relative_error(&of_scan.iter().map(|k| k.map(|k| k * ENLARGED)).collect::<Vec<_>>());
        assert!(error <= *limit, "{error} is over {limit}");
    }
}
