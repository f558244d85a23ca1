//! The colours, columns and values that `tests/faults/expected.jsonl` asks of an export.

use serde_json::{Value, json};

use crate::command::{baryview, text};
use crate::support::{faults, open};

fn export(file: &str, flags: &[&str]) -> Vec<u8> {
    let output = baryview(&faults(), &[&["export", file, "-o", "-"], flags].concat(), b"");
    assert!(output.status.success(), "{}", text(&output.stderr));
    output.stdout
}

fn rgb(colours: Option<&[[u8; 4]]>) -> Value {
    colours.map(|colours| colours.iter().map(|c| json!(c[..3])).collect::<Value>()).into()
}

#[test]
fn every_export_is_as_expected() {
    let lines = std::fs::read_to_string(faults().join("expected.jsonl")).unwrap();
    assert!(lines.lines().count() > 10);
    for line in lines.lines() {
        let expected: Value = serde_json::from_str(line).unwrap();
        let word = |key: &str| expected[key].as_str().unwrap();
        if let Some(values) = expected["values"].as_array() {
            let csv = export(word("file"), &["--data", word("table"), "--on", word("on")]);
            let mut last = text(&csv).lines().map(|row| row.rsplit(',').next().unwrap());
            let title = last.next().unwrap().trim_matches('"');
            assert!(expected["column"].as_str().is_none_or(|name| name == title), "{line}");
            let found: Vec<Value> = last.map(|cell| json!(cell.parse::<f64>().unwrap())).collect();
            assert_eq!(&found, values, "{line}");
        } else if let Some(columns) = expected["columns"].as_array() {
            let csv = export(word("file"), &[]);
            let titles: Vec<String> = columns.iter().map(Value::to_string).collect();
            assert!(text(&csv).lines().next().unwrap().ends_with(&titles.join(",")), "{line}");
        } else {
            let mesh = open(export(word("file"), &["--format", "ply"]));
            assert_eq!(rgb(mesh.vertex_colours()), expected["vertex_colours"], "{line}");
            assert_eq!(rgb(mesh.face_colours()), expected["face_colours"], "{line}");
        }
    }
}
