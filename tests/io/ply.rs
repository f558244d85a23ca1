use baryview::io::ReadErrorKind::{IndexOutOfRange, Malformed, Truncated};
use baryview::mesh::Element;

use crate::files::Shape;
use crate::support::{assert_triangle, assert_warns, case, open, optional, refused};

const VERTEX: &str = "element vertex 3\nproperty float x\nproperty float y\nproperty float z\n";
const FACE: &str = "element face 1\nproperty list uchar int vertex_indices\n";
const POSITIONS: &str = "0 0 0\n1.5 0 0\n0 2 0\n";

fn text(header: &str, body: &str) -> String {
    format!("ply\nformat ascii 1.0\n{header}end_header\n{body}")
}

#[test]
fn elements_and_properties_in_any_order() {
    assert_triangle(text(&format!("{FACE}{VERTEX}"), &format!("3 0 1 2\n{POSITIONS}")));
    assert_triangle(text(&format!("{VERTEX}{FACE}"), "0 0 0 1.5 0 0 0 2 0 3 0\n1 2"));
    let header = "made by hand\nelement nothing 99999999999\nelement camera 1\nproperty list int float m\n\
        element vertex 3\nproperty float Y\nproperty list uchar int near\nproperty float X\n\
        element face 1\nproperty list uchar float texcoord\nproperty list uint8 float32 vertex_index\n";
    assert_triangle(text(header, "2 7 7\n0 0 0\n0 1 9 1.5\n2 0 0\n2 .5 .5 3 0.0 1.0 2.0"));
}

#[test]
fn every_number_type_in_both_byte_orders() {
    macro_rules! types {
        ($($names:literal $type:ty),*) => {
            [$(($names, (|n| (n as $type).to_le_bytes().to_vec()) as fn(i8) -> Vec<u8>, (-1_i8 as $type) as f64)),*]
        };
    }
    let types = types!("char int8" i8, "uchar uint8" u8, "short int16" i16, "ushort uint16" u16, "int int32" i32,
        "uint uint32" u32, "int64" i64, "uint64" u64, "float float32" f32, "double float64" f64);
    for (names, bytes_of, minus_one) in types {
        for (name, order) in names.split(' ').flat_map(|name| [(name, "little"), (name, "big")]) {
            let header = format!("{VERTEX}{FACE}property int q\n")
                .replace("float", "T")
                .replace("uchar int", "T T");
            let header = header.replace("int q", "T q").replace('T', name);
            let mut file =
                format!("ply\nformat binary_{order}_endian 1.0\n{header}end_header\n").into_bytes();
            for mut bytes in [10, 0, 0, 13, 0, 0, 10, 2, 0, 3, 0, 1, 2, -1].map(bytes_of) {
                if order == "big" {
                    bytes.reverse();
                }
                file.extend(bytes);
            }
            // The data of the small types starts with a line feed, whatever ends the header's lines.
            let (header, data) =
                file.split_at(file.windows(11).position(|w| w == b"end_header\n").unwrap() + 11);
            for end in ["\n", "\r\n", "\r"] {
                let mesh = open(
                    [str::from_utf8(header).unwrap().replace('\n', end).as_bytes(), data].concat(),
                );
                assert_eq!(
                    mesh.positions(),
                    [[10.0, 0.0, 0.0], [13.0, 0.0, 0.0], [10.0, 2.0, 0.0]],
                    "{name}"
                );
                assert_eq!(mesh.properties()[0].values(), [minus_one], "{name}");
            }
        }
    }
}

#[test]
fn further_properties_become_data_but_normals_and_textures_do_not() {
    let header = format!(
        "{VERTEX}property float nx\nproperty float ny\nproperty float nz\nproperty float s\nproperty float t\n\
         property float Höhe (m)\n{FACE}property int part\n\
         element edge 2\nproperty int vertex1\nproperty int vertex2\nproperty float crease\n"
    );
    let body = "0 0 0 0 0 1 0 0 7\n1.5 0 0 0 0 1 0 0 nan\n0 2 0 0 0 1 0 0 9\n3 0 1 2 4\n2 1 0.5\n0 1 0.25\n";
    let mesh = assert_triangle(text(&header, body));
    let found: Vec<_> =
        mesh.properties().iter().map(|p| (p.name(), p.on(), optional(p.values()))).collect();
    let expected = [
        ("Höhe (m)", Element::Vertex, vec![Some(7.0), None, Some(9.0)]),
        ("part", Element::Face, vec![Some(4.0)]),
        ("crease", Element::Edge, vec![Some(0.25), None, Some(0.5)]),
    ];
    assert_eq!(found, expected);
}

#[test]
fn colours_of_each_type() {
    for (kind, values, expected) in [
        ("uchar", "1 0 1", [1, 0, 1, 255]),
        ("float", "1 0 0.2", [255, 0, 51, 255]),
        ("float", "255 0 51", [255, 0, 51, 255]),
        ("ushort", "65535 0 13107", [255, 0, 51, 255]),
    ] {
        let channels =
            ["red", "green", "blue"].map(|name| format!("property {kind} {name}\n")).concat();
        let body = format!("{POSITIONS}3 0 1 2\n").replace('\n', &format!(" {values}\n"));
        let mesh = assert_triangle(text(&format!("{VERTEX}{channels}{FACE}{channels}"), &body));
        assert_eq!(
            (mesh.vertex_colours().unwrap(), mesh.face_colours().unwrap()),
            (&[expected; 3][..], &[expected][..])
        );
    }
}

#[test]
fn strips_keep_their_winding_and_come_beside_faces() {
    let header = format!(
        "{}element tristrips 1\nproperty list int int vertex_indices\n{FACE}property int part\n",
        VERTEX.replace('3', "6")
    );
    let mesh = open(text(
        &header,
        "0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 2 0\n1 2 0\n9 0 1 2 3 3 -1 2 3 4\n3 4 3 5 7",
    ));
    assert_eq!(mesh.triangles(), [[0, 1, 2], [2, 1, 3], [2, 3, 4], [4, 3, 5]]);
    assert_eq!(optional(mesh.properties()[0].values()), [None, None, None, Some(7.0)]);
    assert!(mesh.repairs().is_empty());
}

#[test]
fn data_that_does_not_match_its_header() {
    let header = format!("{VERTEX}{FACE}");
    let file = |faces: &str| text(&header, &format!("{POSITIONS}{faces}"));
    refused(file("3 0 1"), Truncated, "0 of 1 face");
    assert_eq!(refused(file("3 0 1 3"), IndexOutOfRange, "3 vertices").line(), Some(13));
    refused(file("3 0 1 -1"), IndexOutOfRange, "index -1");
    refused(file("-3 0 1 2"), Malformed, "length");
    refused(
        text(&header, "0 0 0 1\n1 0 0 1\n0 2 0 1\n3 0 1 2"),
        Malformed,
        "more numbers than the header",
    );
    refused(file("").replace("end_header\n", ""), Malformed, "end_header");
    refused(file("").replace("float y", "real y"), Malformed, "“real”");
    refused(&file("")[..60], Truncated, "header");
    assert_warns(&open(file("3 0 1 2\n3 0 1 2")), "more data");
    assert_warns(&open([case("ply_utf8_comment.ply"), vec![b'x'; 13]].concat()), "more data");

    let mut binary = Shape::grid(1, 1, |_, _| 0.0).binary_ply(false);
    let last = binary.len() - 4;
    refused(&binary[..last], Truncated, "1 of 2 face");
    binary[last] = 4;
    assert_eq!(refused(&binary, IndexOutOfRange, "index 4").byte(), Some(last as u64));
}

#[test]
fn any_line_may_end_in_a_remark() {
    let plain = text(&format!("{VERTEX}{FACE}"), &format!("{POSITIONS}3 0 1 2\n"));
    for remark in ["   { 3 of \"these\" }\n", " # 3 of these\n"] {
        assert_triangle(plain.replace('\n', remark));
    }
}
