//! The command, run as a user would.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use baryview::geometry::Quantity;
use serde_json::{Value, json};

#[cfg(target_os = "linux")]
use crate::files::Shape;
use crate::support::{case, cases, gzip, open};

const COMMAND: &str = env!("CARGO_BIN_EXE_baryview");

pub fn baryview(folder: &Path, arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(COMMAND);
    command.current_dir(folder).args(arguments);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

/// Runs `script` with the command as `$0`.
#[cfg(target_os = "linux")]
pub fn shell(folder: &Path, script: &str) -> Output {
    Command::new("sh").current_dir(folder).args(["-c", script, COMMAND]).output().unwrap()
}

pub fn json(output: &Output) -> Vec<Value> {
    text(&output.stdout).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap()
}

fn on_cases(arguments: &str) -> Output {
    baryview(&cases(), &arguments.split_whitespace().collect::<Vec<_>>(), b"")
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn json_has_the_counts_and_every_quantity() {
    let output = on_cases("info stl_unwelded.stl --json");
    let info = &json(&output)[0];
    let expected = json!({ "format": "stl", "vertices": 8, "edges": 18, "triangles": 12, "components": 1,
        "boundary_edges": 0, "nonmanifold_edges": 0, "euler": 2, "genus": 0, "area": 24.0, "volume": 8.0,
        "warnings": [] });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&info[key], value, "{key}");
    }
    assert!(info.get("file").is_none() && output.stderr.is_empty());
    assert_eq!(info["quantities"].as_object().unwrap().len(), Quantity::ALL.len());
    let gaussian = &info["quantities"]["gaussian"];
    assert_eq!(gaussian["on"], "vertex");
    assert!((gaussian["max"].as_f64().unwrap() - std::f64::consts::FRAC_PI_6).abs() < 1e-12);
}

#[test]
fn what_is_not_defined_is_null() {
    let output =
        baryview(&cases(), &["info", "--json", "-"], b"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
    let info = &json(&output)[0];
    assert_eq!(info.get("volume"), Some(&Value::Null));
    assert_eq!(info["quantities"]["mean"], json!({ "on": "vertex", "min": null, "max": null }));
}

#[test]
fn several_files_go_on_after_a_refusal() {
    let output = on_cases("info --json plain.obj empty.obj absent.obj plain.off");
    assert_eq!(output.status.code(), Some(1));
    let files: Vec<Value> = json(&output).iter().map(|info| info["file"].clone()).collect();
    assert_eq!(files, ["plain.obj", "plain.off"]);
    assert!(text(&output.stderr).contains("empty.obj: the file is empty"));
    assert!(text(&output.stderr).contains("absent.obj: cannot be read"));
}

#[test]
fn the_report_for_people_has_health_warnings_and_ranges() {
    let output = on_cases("info stl_binary_cut_short.stl");
    let report = text(&output.stdout).split_whitespace().collect::<Vec<_>>().join(" ");
    for words in [
        "Triangles 11",
        "3 edges in 1 loop",
        "Volume not defined",
        "Warning The file is cut short",
        "edge-length edge 2 2.828427 length",
    ] {
        assert!(report.contains(words), "{words} in {report}");
    }
}

#[test]
fn flags_change_the_quantities() {
    let highest = |flags: &str| {
        let info =
            &json(&on_cases(&format!("info plain.obj --json --quantities gaussian {flags}")))[0];
        assert_eq!(info["quantities"].as_object().unwrap().len(), 1);
        info["quantities"]["gaussian"]["max"].as_f64().unwrap()
    };
    // The corners of this cube have four or six triangles, of area 2.
    assert!(
        (highest("--area barycentric") - std::f64::consts::FRAC_PI_2 / (8.0 / 3.0)).abs() < 1e-12
    );
    assert!(highest("--area barycentric --smooth 3") < highest("--area barycentric"));
    assert_eq!(highest("--weighting uniform"), highest(""));
}

#[test]
fn help_has_examples_and_wrong_usage_exits_with_2() {
    for arguments in ["--help", "info --help", "export --help"] {
        let output = on_cases(arguments);
        assert!(output.status.success() && text(&output.stdout).contains("Examples:\n  baryview"));
    }
    for arguments in [
        "",
        "info",
        "info - -",
        "info plain.obj --area round",
        "info plain.obj --smooth -1",
        "export plain.obj",
        "export plain.obj -o out.txt",
        "export plain.obj --on corner -o -",
        "export plain.obj --on edge --quantities gaussian -o -",
    ] {
        let output = on_cases(arguments);
        assert_eq!(output.status.code(), Some(2), "{arguments}");
        assert!(output.stdout.is_empty() && !output.stderr.is_empty(), "{arguments}");
    }
}

#[test]
fn exports_from_standard_input_to_standard_output() {
    let input = gzip(&case("geo_unreferenced.obj"));
    let output =
        baryview(&cases(), &["export", "-", "--quantities", "edge-length", "-o", "-"], &input);
    assert!(text(&output.stdout).starts_with("vertex1,vertex2,edge-length\n1,2,2\n"));
    assert_eq!(text(&output.stdout).lines().count(), 19);
    let output = baryview(&cases(), &["export", "-", "--format", "stl", "-o", "-"], &input);
    assert_eq!(open(&output.stdout).health().volume, Some(8.0));
}

#[test]
fn exports_by_extension_and_tells_of_warnings() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["a.PLY", "b.stl"] {
        let output =
            baryview(folder.path(), &["export", "-", "-o", name], &case("geo_inside_out.obj"));
        assert!(output.status.success() && text(&output.stderr).contains("inside out"));
        let mesh = open(fs::read(folder.path().join(name)).unwrap());
        assert_eq!((mesh.health().volume, mesh.warnings().len()), (Some(8.0), 0));
    }
    let output =
        baryview(folder.path(), &["export", "-", "-o", "b.stl"], &case("obj_far_from_origin.obj"));
    assert!(text(&output.stderr).contains("32-bit"));
    assert_eq!(names_in(folder.path()), ["a.PLY", "b.stl"]);
}

#[test]
fn a_failed_export_leaves_no_file_and_harms_none() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path();
    fs::write(path.join("old.stl"), "precious").unwrap();
    fs::write(path.join("bad.obj"), case("obj_index_past_end.obj")).unwrap();
    fs::write(path.join("huge.obj"), "v 0 0 0\nv 1e60 0 0\nv 0 1e60 0\nf 1 2 3").unwrap();
    for [input, target] in [
        ["bad.obj", "old.stl"],
        ["bad.obj", "new.csv"],
        ["huge.obj", "old.stl"],
        ["huge.obj", "absent/new.csv"],
    ] {
        assert_eq!(baryview(path, &["export", input, "-o", target], b"").status.code(), Some(1));
    }
    assert_eq!(names_in(path), ["bad.obj", "huge.obj", "old.stl"]);
    assert_eq!(fs::read(path.join("old.stl")).unwrap(), b"precious");
}

#[test]
#[cfg(target_os = "linux")]
fn a_disk_that_fills_up_harms_no_file_and_a_closed_pipe_is_no_error() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path();
    fs::write(path.join("in.stl"), Shape::grid(60, 60, |x, y| (x * y) as f32).binary_stl())
        .unwrap();
    fs::write(path.join("old.csv"), "precious").unwrap();
    let output = shell(path, r#"ulimit -f 16; exec "$0" export in.stl -o old.csv"#);
    assert!(
        output.status.code() == Some(1)
            && text(&output.stderr).contains("old.csv: cannot be written")
    );
    assert_eq!(names_in(path), ["in.stl", "old.csv"]);
    assert_eq!(fs::read(path.join("old.csv")).unwrap(), b"precious");

    let output = shell(path, r#""$0" export in.stl -o - | head -c 7"#);
    assert_eq!((text(&output.stdout), text(&output.stderr)), ("vertex,", ""));
}

#[test]
#[cfg(target_os = "linux")]
fn replacing_a_file_keeps_its_link_and_its_permissions() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in.obj"), case("plain.obj")).unwrap();
    let script = r#"umask 022; touch real; chmod 640 real; ln -s real link.csv
        "$0" export in.obj -o link.csv && "$0" export in.obj -o new.csv && cmp real new.csv &&
        stat -c %A link.csv real new.csv"#;
    assert_eq!(text(&shell(folder.path(), script).stdout), "lrwxrwxrwx\n-rw-r-----\n-rw-r--r--\n");
}

#[test]
#[cfg(target_os = "linux")]
fn an_interrupted_export_leaves_no_temporary_file() {
    use std::os::unix::process::ExitStatusExt;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path();
    let shape = Shape::grid(500, 300, |x, y| (x * y % 97) as f32 / 7.0);
    fs::write(path.join("in.ply"), shape.binary_ply(false)).unwrap();
    let has_begun = || {
        let mut files = fs::read_dir(path).unwrap().flatten();
        files.any(|file| file.file_name() != "in.ply" && file.metadata().is_ok_and(|m| m.len() > 0))
    };
    // On a busy machine the export may be complete before the signal comes.
    let was_interrupted = || {
        let arguments = ["export", "in.ply", "--on", "edge", "-o", "out.csv"];
        let mut export = Command::new(COMMAND).current_dir(path).args(arguments).spawn().unwrap();
        while !has_begun() {
            assert!(export.try_wait().unwrap().is_none_or(|status| status.success()));
        }
        shell(path, &format!("kill -INT {}", export.id()));
        let status = export.wait().unwrap();
        let was_complete = fs::remove_file(path.join("out.csv")).is_ok();
        assert_eq!(names_in(path), ["in.ply"]);
        !was_complete && status.signal() == Some(2)
    };
    assert!((0..10).any(|_| was_interrupted()));
}

#[test]
#[cfg(target_os = "linux")]
fn the_number_of_cores_changes_no_byte() {
    let folder = tempfile::tempdir().unwrap();
    let shape = Shape::grid(250, 200, |x, y| (x * y % 97) as f32 / 7.0);
    fs::write(folder.path().join("in.ply"), shape.binary_ply(false)).unwrap();
    let script = r#"core=$(sed -n 's/^Cpus_allowed_list:\s*\([0-9]*\).*/\1/p' /proc/self/status)
        "$0" export in.ply -o all.csv && taskset -c "$core" "$0" export in.ply -o one.csv &&
        cmp all.csv one.csv && wc -l < one.csv"#;
    assert_eq!(text(&shell(folder.path(), script).stdout), format!("{}\n", 251 * 201 + 1));
}
