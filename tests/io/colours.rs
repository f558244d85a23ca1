//! Colours stay as the file has them, and a reader says what it leaves out.

use baryview::geometry::Geometry;
use baryview::io::Export;
use baryview::mesh::Mesh;

use crate::files::Shape;
use crate::support::{TRIANGLES, assert_triangle, faults, open};

const RED: [u8; 4] = [255, 0, 0, 255];
const GREEN: [u8; 4] = [0, 255, 0, 255];
const BLUE: [u8; 4] = [0, 0, 255, 255];
const BLACK: [u8; 4] = [0, 0, 0, 255];
const POSITIONS: [&str; 3] = ["0 0 0", "1.5 0 0", "0 2 0"];

fn rows(start: &str, more: [&str; 3]) -> String {
    POSITIONS
        .iter()
        .zip(more)
        .map(|(position, more)| format!("{start}{position} {more}\n"))
        .collect()
}

fn obj(more: [&str; 3]) -> Mesh {
    assert_triangle(rows("v ", more) + "f 1 2 3")
}

/// `properties` are separated by commas.
fn ply(properties: &str, more: [&str; 3], face_header: &str, face_values: &str) -> Mesh {
    let properties: String =
        properties.split_terminator(',').map(|name| format!("property {name}\n")).collect();
    let header = TRIANGLES[3].split("end_header").next().unwrap();
    let header = header.replace("element face", &format!("{properties}element face"));
    assert_triangle(format!(
        "{header}{face_header}end_header\n{}3 0 1 2 {face_values}",
        rows("", more)
    ))
}

fn exported(mesh: &Mesh) -> Mesh {
    let mut bytes = Vec::new();
    Export::new(&Geometry::new(mesh)).write_ply(&mut bytes).unwrap();
    open(bytes)
}

#[test]
fn a_seam_keeps_the_colours_of_both_its_sides() {
    let sides = open(std::fs::read(faults().join("ply_side_colours.ply")).unwrap());
    assert_eq!(sides.corner_colours().unwrap()[1..3], [[RED; 3], [GREEN; 3]]);

    // The second triangle is wound against the first, so repair reorders its corners.
    let seam = "v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 0 1 0\nv 1 0 0 0 0 1\nv 0 1 0 0 0 0\nv 1 1 0\n\
                f 1 2 3\nf 4 5 6";
    let mesh = open(seam);
    assert_eq!(mesh.triangles(), [[0, 1, 2], [1, 3, 2]]);
    assert_eq!(mesh.corner_colours().unwrap(), [[RED, RED, GREEN], [BLUE, [0; 4], BLACK]]);
    assert_eq!(mesh.face_colours(), None);
    assert_eq!(exported(&mesh).corner_colours(), mesh.corner_colours());

    let same = seam.replace("0 0 1\n", "1 0 0\n").replace("0 1 0 0 0 0", "0 1 0 0 1 0");
    assert_eq!(open(same).corner_colours(), None);
}

#[test]
fn a_few_channels_out_of_range_change_no_other_colour() {
    let orange = [204, 102, 51, 255];
    for (usual, odd, clamped) in [
        ("0.8 0.4 0.2", "2.1 0 0", RED),
        ("0.8 0.4 0.2", "40 0 0", RED),
        ("0.8 0.4 0.2", "-0.02 1 0", GREEN),
        ("0.8 0.4 0.2", "-0.3 -0.1 1.2", BLUE),
        ("204 102 51", "600 0 -4", RED),
    ] {
        for more in [[usual, usual, odd], [odd, usual, usual]] {
            let expected = more.map(|text| if text == odd { clamped } else { orange });
            for mesh in [obj(more), ply("float red,float green,float blue", more, "", "")] {
                assert_eq!(mesh.vertex_colours().unwrap(), expected, "{more:?}");
                assert!(mesh.reader_notes()[0].starts_with("Clamped 1 colour"));
            }
        }
    }
    let normals = obj(["-0.1 0 0.995", "0 -0.1 0.995", "0 0 1"]);
    assert_eq!(normals.vertex_colours(), None);
    assert_eq!(normals.reader_notes(), ["Left out stored normals."]);
}

#[test]
fn black_is_a_colour() {
    assert_eq!(obj(["0 0 0"; 3]).vertex_colours().unwrap(), [BLACK; 3]);
    let colours = |more| {
        let mesh = ply("uchar red,uchar green,uchar blue,uchar alpha", more, "", "");
        mesh.vertex_colours().unwrap().to_vec()
    };
    assert_eq!(colours(["0 0 0 0", "255 0 0 0", "0 0 0 0"]), [BLACK, RED, BLACK]);
    assert_eq!(colours(["0 0 0 255", "255 0 0 255", "0 0 0 0"]), [BLACK, RED, [0; 4]]);
}

#[test]
fn stl_colours_as_each_program_writes_them() {
    let meshlab = b"COLOR=\x7F\x7F\x7F MATERIAL=";
    let magics = b"part COLOR=\x00\xFF\x00\xFF";
    for (title, words, expected) in [
        (&meshlab[..], [0x801F_u16, 0x8000], Some([RED, BLACK])),
        (meshlab, [0x8000, 0x8000], Some([BLACK; 2])),
        (meshlab, [0, 0], None),
        (magics, [0x001F, 0], Some([RED, BLACK])),
        (magics, [0, 0x8000], Some([BLACK, GREEN])),
        (magics, [0xFFFF, 0xFFFF], Some([GREEN; 2])),
        (magics, [0, 0], Some([GREEN; 2])),
        (magics, [0x801F, 0xFC00], Some([RED, BLUE])),
        (b"", [0x8000, 0x801F], Some([BLACK, BLUE])),
    ] {
        let mut bytes = Shape::grid(1, 1, |_, _| 0.0).binary_stl();
        bytes[..title.len()].copy_from_slice(title);
        bytes[132..134].copy_from_slice(&words[0].to_le_bytes());
        bytes[182..].copy_from_slice(&words[1].to_le_bytes());
        assert_eq!(open(bytes).face_colours(), expected.as_ref().map(|c| &c[..]), "{words:x?}");
    }
}

#[test]
fn an_off_may_have_its_normal_before_or_after_its_colour() {
    for keyword in ["NCOFF", "CNOFF"] {
        for more in ["255 0 0 255 0 0 1", "0 0 1 255 0 0 255", "255 0 0 0 0 -3", "0 -1 0 1 0 0 1"] {
            let mesh = assert_triangle(format!("{keyword}\n3 1 0\n{}3 0 1 2", rows("", [more; 3])));
            assert_eq!(mesh.vertex_colours().unwrap(), [RED; 3], "{keyword} {more}");
        }
    }
}

#[test]
fn readers_say_what_they_leave_out() {
    let [obj, off, ..] = TRIANGLES;
    let lists = "property list uchar float texcoord\nproperty list uchar int near\n\
                 element camera 1\nproperty float zoom\n";
    for (mesh, names) in [
        (
            open(format!("vn 0 0 1\nvt 0 0\nusemtl a\ng a\ng b\n{obj}l 1 2\np 1")),
            "stored normals, texture coordinates, materials, groups, lines and points",
        ),
        (self::obj(["0.5"; 3]), "numbers after a position that are no colour"),
        (self::obj(["1 0 0 0.5"; 3]), "transparency"),
        (open(off.replace("0 1 2", "0 1 2 7")), "numbers after a face that are no colour"),
        (ply("float u,float v", ["0 1"; 3], "", ""), "texture coordinates"),
        (
            ply("", [""; 3], lists, "0 1 5\n2"),
            "texture coordinates, the face list “near” and the element “camera”",
        ),
    ] {
        assert_eq!(mesh.reader_notes(), [format!("Left out {names}.")]);
        assert_eq!(mesh.repairs(), mesh.reader_notes());
    }
    assert!(TRIANGLES.iter().all(|text| open(text).reader_notes().is_empty()));
}
