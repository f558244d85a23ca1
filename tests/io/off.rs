use baryview::io::ReadErrorKind::{IndexOutOfRange, Malformed, Truncated, UnsupportedFormat};

use crate::files::Shape;
use crate::support::{assert_triangle, assert_warns, open, refused};

fn file(header: &str, after_each_vertex: &str) -> String {
    format!(
        "{header}\n{}3 0 1 2\n",
        "0 0 0\n1.5 0 0\n0 2 0\n".replace('\n', &format!(" {after_each_vertex}\n"))
    )
}

#[test]
fn every_form_of_header() {
    for header in [
        "OFF\n3 1 0",
        "OFF 3 1 3",
        "OFF3 1",
        "3 1 0",
        "3 1",
        "off # a comment\n3 1 0",
        "nOFF\n3\n3 1 0",
        "nOFF 3 3 1 0",
        "OFF\n3\n1\n0",
    ] {
        assert_triangle(file(header, ""));
    }
    assert_triangle(file("OFF\n3 1 0", "").replace('\n', " "));
    assert_triangle("nOFF\n2\n3 1 0\n0 0\n1.5 0\n0 2\n3 0 1 2");
    assert_triangle("4OFF\n3 1 0\n0 0 0 1\n3 0 0 2\n0 1 0 0.5\n3 0\n1 2\n0 1\n1 2");
    assert_eq!(
        open("OFF\n3\n1\n3\n7 8 9\n1 0\n0\n0 1 0\n3 0 1 2").positions()[..2],
        [[7.0, 8.0, 9.0], [1.0, 0.0, 0.0]]
    );
    refused(file("nOFF\n5\n3 1 0", "0 0"), UnsupportedFormat, "dimensions");
}

#[test]
fn colours_are_found_among_normals_and_texture_coordinates() {
    let orange = Some(&[[255, 51, 0, 255]; 3][..]);
    for (keyword, more, expected) in [
        ("COFF", "1 0.2 0 1", orange),
        ("OFF", "255 51 0", orange),
        ("CNOFF", "0 0 1 255 51 0 255", orange),
        ("STCNOFF", "0 0 1 1 0.2 0 1 0.5 0.5", orange),
        ("NOFF", "0 0 1", None),
        ("STOFF", "0.5 0.5", None),
    ] {
        assert_eq!(
            assert_triangle(file(&format!("{keyword}\n3 1 0"), more)).vertex_colours(),
            expected,
            "{keyword}"
        );
    }
    let mesh = assert_triangle(file("OFF\n3 1 0", "").replace("0 1 2", "0 1 2 255 51 0"));
    assert_eq!(mesh.face_colours().unwrap(), [[255, 51, 0, 255]]);
}

#[test]
fn binary_of_either_order_with_or_without_colour_counts() {
    // 256 vertices read as 65,536 in the other byte order.
    for shape in [Shape::grid(1, 1, |_, _| 0.0), Shape::grid(15, 15, |x, y| (x * y) as f32 / 9.0)] {
        for (big_endian, counts_colours) in
            [(true, true), (true, false), (false, true), (false, false)]
        {
            let bytes = shape.binary_off(big_endian, counts_colours);
            assert_eq!(open(&bytes).triangles(), shape.triangles);
            refused(&bytes[..bytes.len() - 6], Truncated, "face records");
        }
    }
}

#[test]
fn data_that_does_not_match_its_header() {
    refused(file("OFF\n3 1 0", "").replace("1.5 0", "1.5"), Malformed, "line 5: the vertex before");
    refused(file("OFF\n3 2 0", ""), Truncated, "1 of 2 face");
    refused(file("OFF\n9 1 0", ""), Truncated, "4 of 9 vertex");
    refused(
        file("OFF\n3 1 0", "").replace("0 1 2", "1 2 3"),
        IndexOutOfRange,
        "line 6: vertex index 3",
    );
    assert_warns(&open(file("OFF\n3 1 0", "") + "3 2 1 0"), "more data");
}
