//! What `baryview info --json` must say of each file in an `expected.tsv`.

use std::path::Path;

use crate::command::{baryview, json};
use crate::support::cases;

fn check_folder(folder: &Path) {
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let mut rows = table.lines().map(|row| row.split('\t').collect::<Vec<_>>());
    let titles = rows.next().unwrap();
    assert!(rows.clone().count() > 50);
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
    check_folder(&cases());
}

#[test]
#[cfg_attr(not(has_meshes), ignore = "BARYVIEW_MESHES is not set")]
fn real_meshes() {
    check_folder(Path::new(&std::env::var_os("BARYVIEW_MESHES").expect("BARYVIEW_MESHES")));
}
