//! The command's `--data` and `--no-edges`.

use std::process::Output;

use serde_json::json;

use crate::command::{baryview, json, text};
use crate::support::{faults, open};

fn run(arguments: &str, input: &str) -> Output {
    baryview(&faults(), &arguments.split(' ').collect::<Vec<_>>(), input.as_bytes())
}

#[test]
fn info_lists_the_files_data_and_the_tables() {
    assert_eq!(json(&run("info cube.obj --json", ""))[0]["data"], json!({}));
    let arguments = "info ply_velocity.ply --data table_cell_id_sorted.csv --data -";
    let table = "face,p,quality\n3,1,2";
    let output = run(&format!("{arguments} --json"), table);
    let data = &json(&output)[0]["data"];
    assert_eq!(data["u"], json!({ "on": "vertex", "min": 12.0, "max": 19.0 }));
    assert_eq!(data["quality"], json!({ "on": "face", "min": 0.5, "max": 11.5 }));
    assert_eq!([&data["p (face data)"]["max"], &data["quality_2"]["max"]], [1.0, 2.0]);
    assert_eq!(
        text(&output.stderr).lines().take(2).collect::<Vec<_>>(),
        [
            "note: table_cell_id_sorted.csv: Matched the rows to the faces by the column \
             “Cell ID”, counted from 0.",
            "note: table_cell_id_sorted.csv: Passed over the text in the column “Cell Type”."
        ]
    );
    assert!(text(&run(arguments, table).stdout).contains("\n  quality             face"));
}

#[test]
fn tables_come_last_and_choose_the_rows_of_a_csv() {
    let titles = |flags: &str| {
        let output = run(&format!("export cube.obj -o - {flags}"), "");
        (text(&output.stdout).lines().next().unwrap().to_owned(), text(&output.stderr).to_owned())
    };
    let (both, _) = titles("--data table_percent.csv --data table_xyz_sorted.csv");
    assert_eq!(both, titles("--on vertex").0 + r#","temp","strain","load""#);
    assert!(titles("--data table_cell_id_sorted.csv").0.starts_with("face,"));
    assert!(
        titles("--data table_cell_id_sorted.csv --on edge").1.contains("“quality” was left out")
    );
}

#[test]
fn a_table_that_cannot_be_attached_stops_the_command() {
    for (arguments, table, code, words) in [
        ("export cube.obj -o - --data absent.csv", "", 1, "absent.csv: cannot be read"),
        ("export cube.obj -o - --data -", "1\n2\n3", 1, "standard input: it has 3 rows"),
        ("info cube.obj --data -", "id,a\n3,0.5", 1, "Give it a column “vertex”"),
        ("info - --data -", "", 2, "only once"),
    ] {
        let output = run(arguments, table);
        assert!(output.stdout.is_empty() && text(&output.stderr).contains(words), "{output:?}");
        assert_eq!(output.status.code(), Some(code));
    }
    assert!(run("export cube.obj -o - --data - --on edge", "id,a\n3,0.5").status.success());
}

#[test]
fn a_ply_has_edges_and_a_hint_unless_they_are_left_out() {
    for (flags, has_edges) in [("", true), (" --no-edges", false), (" --quantities mean", false)] {
        let output = run(&format!("export cube.obj -o - --format ply{flags}"), "");
        assert_eq!(String::from_utf8_lossy(&output.stdout).contains("element edge"), has_edges);
        assert_eq!(text(&output.stderr).contains("--no-edges"), has_edges);
        assert!(open(&output.stdout).properties().iter().any(|property| property.name() == "mean"));
    }
}
