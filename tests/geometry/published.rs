//! The models of Volpini's thesis, which are in the folder that `BARYVIEW_MESHES` names.

use std::path::PathBuf;

use baryview::{Geometry, Quantity, io};

use crate::range;

fn folder() -> PathBuf {
    PathBuf::from(std::env::var_os("BARYVIEW_MESHES").expect("BARYVIEW_MESHES")).join("volpini")
}

#[test]
#[cfg_attr(not(has_meshes), ignore = "BARYVIEW_MESHES is not set")]
fn the_ranges_of_the_thesis() {
    let folder = folder();
    for (model, quantity, expected) in [
        ("armadillo", Quantity::Gaussian, [-33034.22, 90017.86]),
        ("armadillo", Quantity::Mean, [-289.7395, 392.5404]),
        ("armadillo", Quantity::EdgeMean, [-805.0532, 1136.973]),
        ("eight", Quantity::Gaussian, [-116.8899, 58.33544]),
        ("eight", Quantity::Mean, [1.347365, 10.95813]),
        ("eight", Quantity::EdgeMean, [-17.52722, 36.67777]),
        ("icosahedron_1", Quantity::Gaussian, [1.069908, 1.079789]),
        ("icosahedron_1", Quantity::Mean, [1.0, 1.0]),
        ("icosahedron_3", Quantity::Gaussian, [1.002932, 1.005178]),
    ] {
        let file = io::read_file(folder.join(format!("{model}.off"))).unwrap();
        for (end, expected) in
            range(Geometry::new(file.mesh()).values(quantity)).into_iter().zip(expected)
        {
            assert!(
                (end / expected - 1.0).abs() < 1e-4,
                "{model} {quantity:?}: {end} is not {expected}"
            );
        }
    }
}

#[test]
#[cfg_attr(not(has_meshes), ignore = "BARYVIEW_MESHES is not set")]
fn meshlab_s_value_at_every_vertex() {
    let folder = folder();
    // The sign of H hangs on the choice of vertex normal where the surface is very rough.
    for (model, other_signs) in [("eight", 0), ("armadillo", 6)] {
        let file = io::read_file(folder.join(format!("{model}.off"))).unwrap();
        let geometry = Geometry::new(file.mesh());
        let table = std::fs::read_to_string(folder.join(format!("{model}.meshlab.csv"))).unwrap();
        for (column, quantity, other_signs) in
            [(1, Quantity::Gaussian, 0), (2, Quantity::Mean, other_signs)]
        {
            let cell = |line: &str| line.split(',').nth(column).unwrap().parse().unwrap();
            let theirs: Vec<f64> = table.lines().skip(1).map(cell).collect();
            let mut sizes: Vec<f64> = theirs.iter().map(|value| value.abs()).collect();
            sizes.sort_by(f64::total_cmp);
            let agree = |a: f64, b: f64| (a - b).abs() <= 1e-3 * (b.abs() + sizes[sizes.len() / 2]);

            assert_eq!(theirs.len(), file.mesh().vertex_count());
            let pairs = || geometry.values(quantity).iter().zip(&theirs);
            assert!(
                pairs().all(|(ours, theirs)| agree(ours.abs(), theirs.abs())),
                "{model} {quantity:?}"
            );
            assert_eq!(
                pairs().filter(|&(&ours, &theirs)| !agree(ours, theirs)).count(),
                other_signs
            );
        }
    }
}
