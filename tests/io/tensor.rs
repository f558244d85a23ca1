//! The command's `--estimator` and `--scale`, and the quantities that are asked for by name.

use std::process::Output;

use baryview::Sample;
use baryview::io::write_stl;

use crate::command::{baryview, json, text};

fn run(arguments: &str, input: &str) -> Output {
    let folder = tempfile::tempdir().unwrap();
    let file = std::fs::File::create(folder.path().join("torus.stl")).unwrap();
    write_stl(&Sample::Torus.build(), file).unwrap();
    baryview(folder.path(), &arguments.split(' ').collect::<Vec<_>>(), input.as_bytes())
}

#[test]
fn info_gives_the_length_that_was_taken_only_where_there_is_one() {
    let info = &json(&run("info torus.stl --json --quantities face-radius --scale 0.05", ""))[0];
    assert_eq!(info["scale"], 0.05);
    for end in ["min", "max"] {
        assert!((info["quantities"]["face-radius"][end].as_f64().unwrap() - 0.4).abs() < 0.01);
    }
    let report = run("info torus.stl --estimator tensor", "");
    assert!(text(&report.stdout).contains("% of the diagonal), chosen automatically"));

    let unused = run("info torus.stl --json --scale 2%", "");
    assert!(json(&unused)[0].get("scale").is_none());
    assert!(text(&unused.stderr).contains("None of these quantities depends on --scale"));
}

#[test]
fn a_scale_that_is_no_length_is_wrong_usage() {
    for scale in ["-1", "fine", "nan", "2mm"] {
        let output = run(&format!("info torus.stl --scale {scale}"), "");
        assert_eq!(output.status.code(), Some(2));
        assert!(
            text(&output.stderr).contains("a scale is auto, a length of 0 or more"),
            "{output:?}"
        );
    }
}

#[test]
fn a_direction_has_three_columns_and_the_users_column_keeps_its_name() {
    let titles = |output: &Output| text(&output.stdout).lines().next().unwrap().to_owned();
    let output = run("export torus.stl --quantities direction1 -o -", "");
    assert_eq!(titles(&output), "vertex,x,y,z,direction1-x,direction1-y,direction1-z");
    assert!(text(&output.stderr).contains("note: torus.stl: the scale is 0.0"));
    for row in text(&output.stdout).lines().skip(1) {
        let square: f64 =
            row.split(',').skip(4).map(|cell| cell.parse::<f64>().unwrap().powi(2)).sum();
        assert!((square - 1.0).abs() < 1e-9);
    }

    let table = "face,face-mean\n0,42";
    let output = run("export torus.stl --quantities builtin:face-mean --data - -o -", table);
    assert_eq!(titles(&output), "face,vertex1,vertex2,vertex3,builtin:face-mean,\"face-mean\"");
    let output = run("export torus.stl --data - -o -", table);
    assert!(titles(&output).ends_with("aspect-ratio,\"face-mean\""));
}
