//! What `baryview info --json` must say of each file in an `expected.tsv`.

use std::path::{Path, PathBuf};

use crate::command::{baryview, json};
use crate::support::{cases, faults};

fn table_in(folder: &Path) -> String {
    std::fs::read_to_string(folder.join("expected.tsv")).unwrap()
}

fn check(folder: &Path, table: &str, least_rows: usize) {
    let mut rows = table.lines().map(|row| row.split('\t').collect::<Vec<_>>());
    let titles = rows.next().unwrap();
    assert!(rows.clone().count() > least_rows);
    for row in rows {
        let cell = |title| row[titles.iter().position(|&other| other == title).unwrap()];
        let file = cell("file");
        let output = baryview(folder, &["info", file, "--json"], b"");
        let message = String::from_utf8_lossy(&output.stderr);
        if cell("outcome") == "refused" {
            assert_eq!(output.status.code(), Some(1), "{file}");
            assert!(output.stdout.is_empty() && message.contains(file), "{file}: {message}");
            continue;
        }
        assert_eq!(output.status.code(), Some(0), "{message}");
        let info = &json(&output)[0];
        for key in
            ["vertices", "triangles", "boundary_edges"].into_iter().filter(|&key| cell(key) != "-")
        {
            assert_eq!(info[key].to_string(), cell(key), "{key} of {file}");
        }
        for key in ["area", "volume"].into_iter().filter(|&key| cell(key) != "-") {
            let [expected, tolerance] =
                [key, "area_tolerance"].map(|title| cell(title).parse::<f64>().unwrap());
            let found = info[key].as_f64().unwrap_or(f64::NAN);
            assert!((found - expected).abs() <= tolerance * expected, "{key} of {file}: {found}");
        }
        if cell("warns") == "yes" {
            assert!(!info["warnings"].as_array().unwrap().is_empty(), "{file} gives no warning");
        }
    }
}

#[test]
fn small_cases() {
    check(&cases(), &table_in(&cases()), 50);
}

#[test]
fn files_that_are_easily_misread() {
    check(&faults(), &table_in(&faults()), 8);
}

#[test]
#[cfg_attr(not(has_meshes), ignore = "BARYVIEW_MESHES is not set")]
fn real_meshes() {
    let folder = PathBuf::from(std::env::var_os("BARYVIEW_MESHES").expect("BARYVIEW_MESHES"));
    // The table keeps one side of the wall between these two tetrahedra, which leaves three edges
    // with three triangles and no volume. Without the wall they are a bipyramid of height 2 over an
    // equilateral triangle of circumradius 1: its area is 3√15 / 2, and its volume √3 / 2.
    let (area, volume) = (1.5 * 15_f64.sqrt(), 0.5 * 3_f64.sqrt());
    let table = table_in(&folder).replace(
        "joined_tetrahedra.obj\tmesh\t5\t7\t0\t7.108513\t0.0001\t-",
        &format!("joined_tetrahedra.obj\tmesh\t5\t6\t0\t{area}\t0.0001\t{volume}"),
    );
    check(&folder, &table, 50);
}
