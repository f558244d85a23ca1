use baryview::io::ReadErrorKind::Malformed;

use crate::files::Shape;
use crate::support::{assert_same, assert_triangle, assert_warns, case, case_text, open, refused};

const LOOP: &str = "outer loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 0 2 0\nendloop\n";

#[test]
fn text_in_any_layout() {
    let plain = format!("solid a\nfacet normal 0 0 1\n{LOOP}endfacet\nendsolid a\n");
    for text in [
        plain.replace('\n', " "),
        plain.replace(' ', "\n"),
        plain.replace("end", "end "),
        plain.replace("solid a", "solid vertex 1 2 3 of a facet"),
        plain.replace("solid a\n", ""),
        plain.replacen("solid a", &format!("solid a{}", "\0".repeat(120)), 1),
        plain.replace("0 0 1", "1.#QNAN -1.#IND -nan(ind)"),
        plain.replace("1.5 0 0", "1.5, 0, 0"),
        plain.replace("endloop\n", ""),
        plain.replace("outer loop\n", "color 1 0 0\n"),
    ] {
        assert_triangle(text);
    }
}

#[test]
fn a_loop_may_be_a_polygon() {
    let square = "outer loop\nvertex 0 0 1\nvertex 1 0 1\nvertex 1 1 1\nvertex 0 1 1\nendloop\n";
    let mesh = open(format!("solid\n{LOOP}{square}{}", LOOP.replace(" 0\n", " 5\n")));
    assert_eq!(mesh.face_ids().map(|face| mesh.file_face(face)).collect::<Vec<_>>(), [0, 1, 1, 2]);
    assert_eq!(mesh.health().area, 4.0);
    refused(
        format!("solid\n{}", LOOP.replace("vertex 1.5", "vertx 1.5")),
        Malformed,
        "line 6: a facet has fewer",
    );
    refused(format!("solid\n{}", LOOP.replace("1.5 0 0", "1.5 0")), Malformed, "a coordinate");
}

#[test]
fn text_that_is_cut_short_keeps_its_whole_triangles() {
    let text = case_text("plain_ascii.stl");
    for end in text.rfind("outer loop").unwrap()..text.rfind("endloop").unwrap() {
        let mesh = open(&text[..end]);
        assert_eq!(mesh.face_count(), 11);
        assert_warns(&mesh, "cut short");
    }
}

#[test]
fn vertices_are_numbered_as_they_first_appear_and_zero_has_one_sign() {
    let positions =
        vec![[1.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 0.0], [-0.0, 0.0, -0.0], [0.0, 1.0, 0.0]];
    let shape = Shape { positions, triangles: vec![[2, 1, 0], [3, 0, 4]] };
    for mesh in [open(shape.binary_stl()), open(shape.text_stl())] {
        assert_eq!((mesh.triangles(), mesh.file_vertex_count()), (&[[0, 1, 2], [0, 2, 3]][..], 4));
        let weld = "Merged 2 repeated corners into shared vertices, which STL lacks.";
        assert_eq!((mesh.repairs(), mesh.warnings().len()), (&[weld.to_owned()][..], 0));
    }
}

#[test]
fn the_records_count_for_more_than_the_header() {
    for plain in [case("stl_unwelded.stl"), Shape::grid(40, 40, |x, _| x as f32).binary_stl()] {
        let clean = open(&plain);
        for count in [0, 5, 100_000, u32::MAX] {
            let mesh = open([&plain[..80], &count.to_le_bytes(), &plain[84..]].concat());
            assert_eq!(mesh.triangles(), clean.triangles());
            assert_warns(&mesh, &format!("counts {count} triangles"));
        }
        for trailer in [vec![0; 500], vec![0xFF; 100], b"Exported by a chatty program. ".repeat(20)]
        {
            let mesh = open([&plain[..], &trailer].concat());
            assert_eq!(
                (mesh.triangles(), mesh.file_face_count()),
                (clean.triangles(), clean.face_count())
            );
            assert_warns(&mesh, &format!("{} bytes after", trailer.len()));
        }
    }
}

#[test]
fn a_binary_title_may_say_anything() {
    let plain = case("stl_unwelded.stl");
    for title in [
        &b"ply\n"[..],
        b"OFF",
        b"v 1 2 3\n",
        b"PK\x03\x04",
        b"<html>",
        b"\xFF\xFEa\0b\0",
        b"solid\nfacet normal",
    ] {
        assert_same(&open([title, &plain[title.len()..]].concat()), &open(&plain));
    }
}

#[test]
fn both_colour_conventions() {
    let colours = |title: &[u8], attributes: [u16; 2]| {
        let mut bytes = Shape::grid(1, 1, |_, _| 0.0).binary_stl();
        bytes[..title.len()].copy_from_slice(title);
        bytes[132..134].copy_from_slice(&attributes[0].to_le_bytes());
        bytes[182..].copy_from_slice(&attributes[1].to_le_bytes());
        open(bytes).face_colours().map(<[_]>::to_vec)
    };
    assert_eq!(colours(b"", [0x801F, 0]).unwrap(), [[0, 0, 255, 255], [0; 4]]);
    assert_eq!(
        colours(b"COLOR=\x01\x02\x03\xFF", [0x001F, 0x8000]).unwrap(),
        [[255, 0, 0, 255], [1, 2, 3, 255]]
    );
    assert_eq!(colours(b"", [0x2020, 0x2020]), None);
}

#[test]
fn degenerate_triangles_and_specks_of_rounding_hide_no_binary_stl() {
    // As round the pole of a sphere, in a plane that rounding has moved off zero.
    let mut shape = Shape::grid(40, 40, |_, _| 1e-33);
    let pairs = shape.triangles.iter().flat_map(|&[a, b, c]| [[a, a, b], [a, b, c]]);
    shape.triangles = pairs.collect();
    let plain = shape.binary_stl();
    for count in [6400_u32, 0, 10, 11] {
        let bytes = [&plain[..80], &count.to_le_bytes(), &plain[84..]].concat();
        assert_eq!(open(bytes).face_count(), 3200, "with a count of {count}");
    }
}

#[test]
fn text_after_uncounted_triangles_is_no_triangle() {
    let plain = Shape::grid(9, 9, |x, _| x as f32).binary_stl();
    for count in [0_u32, 5] {
        let trailer = b"Exported by a chatty program. ".repeat(4);
        let mesh = open([&plain[..80], &count.to_le_bytes(), &plain[84..], &trailer].concat());
        assert_eq!(mesh.positions(), open(&plain).positions());
        assert_warns(&mesh, "120 bytes after");
        assert_warns(&mesh, "but the file has 162");
    }
}
