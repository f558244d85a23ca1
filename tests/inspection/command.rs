//! The commands, run as a user would.

use std::fs::{self, File};
use std::process::Command;

use baryview::io::write_stl;
use serde_json::Value;
use tempfile::TempDir;

use crate::assert_near;
use crate::shapes::{block, cube, moved, part_of, pipe};

struct Folder(TempDir);

/// The exit status, and what went to standard output and error.
struct Outcome(i32, String, String);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        for (name, mesh) in [
            ("slab.stl", block([4.0, 4.0, 1.0])),
            ("askew.stl", moved(&block([4.0, 4.0, 1.0]), |point| point.rotate_x(0.25) + 9.0)),
            ("tray.stl", part_of(&block([1.0; 3]), |centroid| centroid.z < 0.99)),
            ("inner.stl", cube(2.0)),
            ("outer.stl", cube(2.25)),
            ("large.stl", cube(50.8)),
            ("pipe.stl", pipe(24)),
        ] {
            write_stl(&mesh, File::create(folder.0.path().join(name)).unwrap()).unwrap();
        }
        fs::write(folder.0.path().join("broken.stl"), "<html>").unwrap();
        folder
    }

    fn run(&self, arguments: &str) -> Outcome {
        let mut command = Command::new(env!("CARGO_BIN_EXE_baryview"));
        let output = command.current_dir(&self.0).args(arguments.split(' ')).output().unwrap();
        let [out, error] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Outcome(output.status.code().unwrap(), out, error)
    }

    fn json(&self, arguments: &str) -> Value {
        let Outcome(status, out, error) = self.run(&format!("{arguments} --json"));
        assert_eq!(status, 0, "{error}");
        serde_json::from_str(&out).unwrap()
    }

    fn text(&self, name: &str) -> Option<String> {
        fs::read(self.0.path().join(name)).ok().map(|bytes| String::from_utf8_lossy(&bytes).into())
    }
}

#[test]
fn section_prints_and_writes_the_profile() {
    let folder = Folder::new();
    let figures = folder.json("section slab.stl --plane -1,0,0,-1 --unit mm -o cut.svg");
    assert_eq!(
        figures.to_string(),
        r#"{"area":4.0,"length":10.0,"loops":1,"open_chains":0,"unit":"mm"}"#
    );
    assert!(folder.text("cut.svg").unwrap().contains(r#"width="4.08mm" height="1.08mm""#));

    let Outcome(_, csv, _) = folder.run("section slab.stl --plane 1,0,0,1 -o -");
    let rows: Vec<Vec<_>> = csv.lines().map(|row| row.split(',').collect()).collect();
    assert_eq!(rows[0], ["loop", "x", "y", "z", "length"]);
    let (first, last) = (&rows[1], &rows[rows.len() - 1]);
    assert_eq!((&first[..4], first[4], last[4]), (&last[..4], "0", "10"));

    assert!(folder.run("section slab.stl --plane 1,0,0,1 --unit in").1.contains("4 in²"));
    assert!(folder.run("section slab.stl --plane 1,0,0,1 -o cut.svg").2.contains("--unit"));
    assert!(folder.run("section tray.stl --plane 1,0,0,0.5").2.contains("no area"));
}

#[test]
fn section_says_when_the_plane_misses_or_is_none() {
    let folder = Folder::new();
    let Outcome(status, _, error) = folder.run("section slab.stl --plane 0,0,2,5 -o cut.csv");
    assert!(
        status == 1 && error.contains("misses") && error.contains("between 0 and 2"),
        "{error}"
    );
    assert_eq!(folder.text("cut.csv"), None);
    assert_eq!(folder.json("section slab.stl --plane 0,0,2,5")["loops"], 0);
    for wrong in [
        "--plane 0,0,0,1",
        "--plane 1,2",
        "--plane 1,0,0,1 -o cut.png",
        "--plane 1,0,0,1 --json -o -",
    ] {
        assert_eq!(folder.run(&format!("section slab.stl {wrong}")).0, 2, "{wrong}");
    }
}

#[test]
fn compare_prints_and_writes_the_deviation() {
    let folder = Folder::new();
    let figures = folder.json("compare inner.stl outer.stl --tolerance 0.125 -o off.csv");
    let expected = [
        ("min", -1.0),
        ("max", -1.0),
        ("mean", -1.0),
        ("rms", 1.0),
        ("hausdorff", 3f64.sqrt()),
        ("within_tolerance", 8.0),
    ];
    for (key, eighths) in expected {
        assert_near(figures[key].as_f64().unwrap(), eighths / 8.0, 1e-12);
    }
    assert!(
        folder.text("off.csv").unwrap().starts_with("vertex,x,y,z,deviation\n0,-1,-1,-1,-0.125\n")
    );
    let Outcome(_, report, _) =
        folder.run("compare inner.stl outer.stl --tolerance 0.1 --unit mm -o off.ply");
    assert!(report.contains("0.00% is within ±0.1 mm"), "{report}");
    assert_eq!(folder.json("info off.ply")["data"]["deviation"]["max"], -0.125);
}

#[test]
fn compare_aligns_only_when_asked_and_says_what_came_of_it() {
    let folder = Folder::new();
    let apart = folder.json("compare slab.stl askew.stl");
    assert!(apart["rms"].as_f64().unwrap() > 5.0 && apart["alignment"].is_null());
    let aligned = folder.json("compare slab.stl askew.stl --align");
    assert!(aligned["hausdorff"].as_f64().unwrap() < 1e-5);
    assert_near(aligned["alignment"]["angle"].as_f64().unwrap(), 0.25, 1e-5);
    assert!(folder.run("compare slab.stl askew.stl --align").1.contains("turned by 14.324°"));
    assert!(folder.run("compare slab.stl inner.stl --align").2.contains("no fit"));
}

#[test]
fn compare_asks_about_units_and_refuses_a_broken_reference() {
    let folder = Folder::new();
    assert!(folder.run("compare large.stl inner.stl").2.contains("--reference-scale 25.4 would"));
    let scaled = folder.json("compare large.stl inner.stl --reference-scale 25.4");
    assert!(scaled["hausdorff"].as_f64().unwrap() < 1e-5 && scaled["warnings"][0].is_null());
    let Outcome(status, out, error) = folder.run("compare inner.stl broken.stl -o off.csv");
    assert!(
        status == 1
            && out.is_empty()
            && error.contains("broken.stl")
            && folder.text("off.csv").is_none()
    );
    assert!(folder.run("info inner.stl --quantities deviation").2.contains("baryview compare"));
}

#[test]
fn info_gives_thickness_and_overhang_only_on_request_and_labels_a_declared_unit() {
    let folder = Folder::new();
    let plain = folder.json("info slab.stl");
    assert!(plain["unit"].is_null() && plain["quantities"]["thickness"].is_null());
    let asked =
        folder.json("info slab.stl --quantities thickness,overhang --direction -1,0,1 --unit cm");
    assert_eq!(
        [&asked["quantities"]["thickness"]["min"], &asked["quantities"]["thickness"]["max"]],
        [1.0, 4.0]
    );
    assert_near(asked["quantities"]["overhang"]["max"].as_f64().unwrap().to_degrees(), 45.0, 1e-9);
    assert_eq!(asked["unit"], "cm");
    let Outcome(_, report, _) = folder.run("info slab.stl --unit cm");
    assert!(
        ["4 × 4 × 1 cm\n", "16 cm³", "1/cm²"].iter().all(|words| report.contains(words)),
        "{report}"
    );
    assert_eq!(folder.run("info slab.stl --direction 0,0,0").0, 2);
}
