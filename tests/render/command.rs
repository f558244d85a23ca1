//! `baryview render`, run as a user would.

use std::fs;
use std::io::Cursor;
use std::path::Path;
use std::process::{Command, Output};

use baryview::render::headless::link_in_png;
use glam::UVec2;
use tempfile::TempDir;

use crate::support::{Picture, cases};

const COMMAND: &str = env!("CARGO_BIN_EXE_baryview");

/// A folder that holds `cube.obj` and `cube.stl`.
pub fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (case, name) in [("plain.obj", "cube.obj"), ("stl_unwelded.stl", "cube.stl")] {
        fs::copy(cases().join(case), folder.path().join(name)).unwrap();
    }
    folder
}

fn command(folder: &TempDir, arguments: &str) -> Command {
    let mut command = Command::new(COMMAND);
    command.current_dir(folder).args(arguments.split(' '));
    for session in ["DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"] {
        command.env_remove(session);
    }
    command
}

pub fn run(folder: &TempDir, arguments: &str) -> Output {
    command(folder, arguments).output().unwrap()
}

pub fn complaints(output: &Output) -> &str {
    str::from_utf8(&output.stderr).unwrap()
}

/// The PNG that the command writes, with no complaint.
fn png(folder: &TempDir, arguments: &str) -> Vec<u8> {
    let output = run(folder, &format!("render {arguments} -o out.png"));
    assert_eq!((output.status.code(), complaints(&output)), (Some(0), ""));
    fs::read(folder.path().join("out.png")).unwrap()
}

pub fn picture(folder: &TempDir, arguments: &str) -> Picture {
    Picture::from_png(&png(folder, arguments))
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn with_no_look_it_draws_curvature_and_the_picture_carries_its_link() {
    let folder = folder();
    let first = png(&folder, "cube.obj --size 300x200");
    let link = link_in_png(Cursor::new(&first)).unwrap();
    assert!(link.starts_with("v=1&preset=curvature&camera="), "{link}");
    let first = Picture::from_png(&first);
    assert_eq!((first.size, first.at(0, 0)), (UVec2::new(300, 200), [255; 4]));

    fs::rename(folder.path().join("out.png"), folder.path().join("first.png")).unwrap();
    for look in ["first.png", &link, &format!("https://example.org/view/?a=b#{link}")] {
        let again = picture(&folder, &format!("cube.obj --size 300x200 --look {look}"));
        assert!(again.share_differing(&first, 64) < 0.002, "{look}");
    }
    let toon = picture(&folder, "cube.obj --size 300x200 --look toon");
    assert!(toon.share_differing(&first, 64) > 0.1);
}

#[test]
fn it_draws_panes_transparency_and_the_links_own_mesh() {
    let folder = folder();
    let look = "preset=normals&2.preset=mean-constant&background=transparent&sample=sphere";
    let bare = picture(&folder, &format!("--look {look} --size 600x300 --no-legend"));
    let [left, right] = [150, 450].map(|x| bare.at(x, 150));
    assert!(left[0].abs_diff(128) < 3 && left[2] == 255 && right[0] < right[2]);
    assert_eq!(bare.at(300, 150), [0; 4]);
    let labelled = picture(&folder, &format!("--look {look} --size 600x300"));
    assert!(labelled.opaque() > bare.opaque() + 300);

    let carried = "mesh=one.obj:H4sIAAAAAAACAytTMABBrjIFQyhtAGJxpQFJIwVjLgBD-W4qIAAAAA";
    let bytes = png(&folder, &format!("--look preset=toon&{carried} --size 100x100"));
    assert!(Picture::from_png(&bytes).count(|pixel| pixel != [255; 4]) > 1000);
    assert!(!link_in_png(Cursor::new(bytes)).unwrap().contains("mesh="));
}

#[test]
fn a_table_is_shown_unless_the_link_chooses_other_data() {
    let folder = folder();
    let rows: String = (0..12).map(|face| format!("{face},1,0\n")).collect();
    fs::write(folder.path().join("t.csv"), format!("face,hot,cold\n{rows}")).unwrap();
    let middle = |more: &str| {
        let look = format!("lighting=none&map=red-green-blue{more}");
        let arguments = format!("render cube.stl --data t.csv --size 99x99 --look {look} -o -");
        Picture::from_png(&run(&folder, &arguments).stdout).at(49, 49)
    };
    // A single value stands in the middle of its range.
    assert_eq!(middle(""), [0, 255, 0, 255]);
    assert_eq!(middle("&data=hot&min=0&max=1"), [0, 0, 255, 255]);
    assert_eq!(middle("&data=cold&min=0&max=1"), [255, 0, 0, 255]);
    let output = run(&folder, "render cube.stl --look data=absent --size 50x50 -o a.png");
    assert!(complaints(&output).contains("no quantity or data named “absent”"));
}

#[test]
fn the_largest_side_is_drawn_in_tiles_that_leave_no_seam() {
    let folder = folder();
    // At a zoom of 1, the shorter side spans 2.15 radii of the mesh.
    let (zoom, height) = (200.0, 64.0);
    let draw = |width: u32, target: f64| {
        let look =
            format!("preset=max-diagram&projection=orthographic&camera=0,0,{zoom},{target},0,0");
        picture(&folder, &format!("--look {look}&sample=sphere --size {width}x{height}"))
    };
    let whole = draw(16_384, 0.0);
    for seam in [6144, 8192, 10_240] {
        let part = draw(1024, (f64::from(seam) - 8192.0) * 2.15 / zoom / height);
        let rows = whole.pixels.chunks(16_384).flat_map(|row| &row[seam as usize - 512..][..1024]);
        let cut = Picture { size: part.size, pixels: rows.copied().collect() };
        assert!(part.count(|[r, g, b, _]| r.max(g).max(b) < 225) > 50);
        assert_eq!(cut.share_differing(&part, 70), 0.0, "at {seam}");
    }
    let output = run(&folder, "render cube.obj --size 16385x10 -o a.png");
    assert!(output.status.code() == Some(2) && complaints(&output).contains("from 1 to 16384"));
}

#[test]
fn several_files_go_to_a_folder_and_a_refused_one_does_not_stop_the_rest() {
    let folder = folder();
    fs::write(folder.path().join("bad.stl"), "not a mesh").unwrap();
    fs::copy(folder.path().join("cube.obj"), folder.path().join("last.obj")).unwrap();
    let files = "cube.obj bad.stl cube.stl absent.ply last.obj";
    let output = run(&folder, &format!("render {files} --size 64x64 -o new/pictures"));
    assert_eq!(output.status.code(), Some(1));
    let lines: Vec<_> = complaints(&output).lines().collect();
    assert!(lines.len() == 2 && lines[0].contains("bad.stl") && lines[1].contains("absent.ply"));
    let names = names_in(&folder.path().join("new/pictures"));
    assert_eq!(names, ["cube.obj.png", "cube.stl.png", "last.png"]);
}

#[test]
fn wrong_usage_names_its_cause() {
    let folder = folder();
    for (arguments, cause) in [
        ("cube.obj -o a.jpg", "must end in .png"),
        ("cube.obj cube.stl -o a.png", "give a folder"),
        ("cube.obj --look tune -o a.png", "“tune” is neither a link nor a preset"),
        ("-o a.png", "name a mesh file"),
        ("--look url=part.stl -o a.png", "downloads nothing"),
    ] {
        let output = run(&folder, &format!("render {arguments}"));
        assert!(output.status.code() == Some(2) && complaints(&output).contains(cause), "{cause}");
    }
    assert_eq!(names_in(folder.path()), ["cube.obj", "cube.stl"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_failed_write_leaves_nothing_behind_and_the_earlier_file_whole() {
    let folder = folder();
    fs::write(folder.path().join("out.png"), "earlier").unwrap();
    // With no cache of shaders, the picture is the only file that meets the limit.
    let script = "trap '' XFSZ; ulimit -f 1; \
        MESA_SHADER_CACHE_DISABLE=true \"$0\" render cube.obj --size 900x900 -o out.png";
    let output = Command::new("sh").current_dir(&folder).args(["-c", script, COMMAND]).output();
    let output = output.unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(complaints(&output).contains("out.png: cannot be written"), "{output:?}");
    assert_eq!(names_in(folder.path()), ["cube.obj", "cube.stl", "out.png"]);
    assert_eq!(fs::read(folder.path().join("out.png")).unwrap(), b"earlier");
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_driver_it_says_what_to_install_and_the_other_commands_work() {
    let folder = folder();
    let run = |arguments| {
        let settings = ["VK_DRIVER_FILES", "VK_ICD_FILENAMES"].map(|name| (name, "absent.json"));
        command(&folder, arguments).envs(settings).output().unwrap()
    };
    let output = run("render cube.obj cube.stl -o .");
    assert_eq!((output.status.code(), complaints(&output).lines().count()), (Some(1), 1));
    assert!(complaints(&output).contains("apt install mesa-vulkan-drivers"));
    assert!(run("info cube.obj").status.success());
    assert!(run("export cube.obj -o cube.ply").status.success());
    assert_eq!(names_in(folder.path()), ["cube.obj", "cube.ply", "cube.stl"]);
}
