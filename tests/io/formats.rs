//! Real files from many exporters: what `baryview info --json` must say of each row of the
//! `expected.tsv` in `BARYVIEW_FORMATS`.

use std::path::PathBuf;

use serde_json::Value;

use crate::command::{baryview, json};

pub fn folder() -> PathBuf {
    std::env::var_os("BARYVIEW_FORMATS").expect("BARYVIEW_FORMATS").into()
}

/// Checks the rows whose file's name ends in one of `endings`. There must be `least_rows` of them.
pub fn check_rows(endings: &[&str], least_rows: usize) {
    let table = std::fs::read_to_string(folder().join("expected.tsv")).unwrap();
    let mut rows = table.lines().map(|row| row.split('\t').collect::<Vec<_>>());
    let titles = rows.next().unwrap();
    let is_wanted = |name: &str| endings.iter().any(|end| name.to_lowercase().ends_with(end));
    let rows: Vec<_> = rows.filter(|row| is_wanted(row[0])).collect();
    assert!(rows.len() >= least_rows, "only {} rows", rows.len());
    for row in rows {
        check_row(&|title| row[titles.iter().position(|&other| other == title).unwrap()]);
    }
}

fn check_row<'a>(cell: &dyn Fn(&str) -> &'a str) {
    let file = cell("file");
    let output = baryview(&folder(), &["info", file, "--json"], b"");
    let message = String::from_utf8_lossy(&output.stderr);
    if cell("outcome") == "refused" {
        assert_eq!(output.status.code(), Some(1), "{file}");
        assert!(output.stdout.is_empty() && message.contains(file), "{file}: {message}");
        return;
    }
    assert_eq!(output.status.code(), Some(0), "{message}");
    let info = &json(&output)[0];
    let number = |text: &str| text.parse::<f64>().unwrap();
    let tolerance = number(cell("area_tolerance"));
    let assert_near = |what: &str, found: &Value, expected: f64, scale: f64| {
        let error = (found.as_f64().unwrap() - expected).abs();
        assert!(error <= tolerance * scale, "{what} of {file}: {found}, not {expected}");
    };

    if cell("triangles") != "-" {
        assert_eq!(info["triangles"].to_string(), cell("triangles"), "triangles of {file}");
    }
    assert_near("area", &info["area"], number(cell("area")), number(cell("area")));
    let extent: Vec<f64> = cell("extent").split(',').map(number).collect();
    for (axis, &expected) in extent.iter().enumerate() {
        let longest = extent.iter().copied().fold(0.0, f64::max);
        let scale = if expected > 0.0 { expected } else { longest };
        assert_near("size", &info["size"][axis], expected, scale);
    }
    let unit = match cell("unit") {
        "-" => None,
        "inch" => Some("in"),
        unit => Some(unit),
    };
    if unit.is_some() {
        assert_eq!(info["unit"].as_str(), unit, "unit of {file}");
    }
    let is_data =
        |name: &&str| !["-", "normals", "texturecoords"].contains(&name.to_lowercase().as_str());
    for name in cell("fields").split(',').filter(is_data) {
        assert!(info["data"].get(name).is_some(), "{file} has no data “{name}”");
    }
    let textures = info["textures"].as_u64().unwrap_or(0);
    assert_eq!(textures > 0, cell("textured") == "yes", "{file} has {textures} textures");
}

#[test]
#[cfg_attr(not(has_formats), ignore = "BARYVIEW_FORMATS is not set")]
fn gltf() {
    check_rows(&[".gltf", ".glb"], 12);
}

#[test]
#[cfg_attr(not(has_formats), ignore = "BARYVIEW_FORMATS is not set")]
fn three_mf() {
    check_rows(&[".3mf"], 9);
}

#[test]
#[cfg_attr(not(has_formats), ignore = "BARYVIEW_FORMATS is not set")]
fn archives_and_textured_obj() {
    check_rows(&[".zip", ".obj"], 6);
}
