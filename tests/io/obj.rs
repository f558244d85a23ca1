use baryview::io::ReadErrorKind::{IndexOutOfRange, Malformed, NoSurface};

use crate::support::{assert_triangle, assert_warns, open, refused};

const VERTICES: &str = "v 0 0 0\nv 1.5 0 0\nv 0 2 0\n";

#[test]
fn every_form_of_corner() {
    for face in [
        "f 1/9 2/9/9 3//9",
        "f 1// 2// 3//",
        "f 1/ 2/ 3",
        "f 1// 2// 3//4",
        "f 1/  3/  3 2/  1/  1 3/  2/  2",
        "f 1 / 3 2 / 1 3 / 2",
        "f -3/-1/-1 -2/-1/-1 -1/-1/-1",
        "f +1 2.0 003",
        "f 1,2,3",
        "f 1, 2, 3",
        "F\t1\t2\t3# done",
        "fo 1 2 3",
        "f 1 \\\n2 \\ \r\n3 \\",
    ] {
        assert_triangle(format!("{VERTICES}{face}"));
    }
}

#[test]
fn every_form_of_position() {
    for line in [
        "v 1.5,0,0",
        "v 1.5, 0, 0",
        "v 1,5 0,0 0,0",
        "v 1,5, 0, 0",
        "v 1,5;0;0",
        "v 1.5 0 0 0.5",
        "  v\u{A0}1.5\u{A0}0 0",
    ] {
        assert_triangle(format!("v 0 0 0\n{line}\nv 0 2 0\nf 1 2 3"));
    }
    assert_triangle("v 0 0\nv 1.5 0\nv 0 2\nf 1 2 3");
    refused("v 0 0 0\nv 1,5,0,0,0,0\n", Malformed, "decimal marks or separators");
    refused("v 0 0 0\nv 1 2\n", Malformed, "line 2: a vertex has fewer than three");
    refused("v 0 0 0\nv1 2 3\n", Malformed, "a space after");
}

#[test]
fn indices_may_be_relative_or_come_early() {
    assert_triangle(format!("f 1 2 3\n{VERTICES}"));
    let mesh = open(format!("{VERTICES}f -3 -2 -1\nv 5 5 0\nf -2 -3 -1"));
    assert_eq!(mesh.triangles(), [[0, 1, 2], [2, 1, 3]]);
}

#[test]
fn bad_indices_are_refused_with_their_line() {
    for index in ["0", "4", "-4", "4294967297"] {
        let error = refused(
            format!("{VERTICES}f 1 2 {index}\nf 1 2 3\n"),
            IndexOutOfRange,
            &format!("index {index} "),
        );
        assert_eq!(error.line(), Some(4));
    }
    for index in ["1,003", "1.5", "three"] {
        refused(format!("{VERTICES}f 1 2 {index}"), Malformed, index);
    }
}

#[test]
fn a_backslash_in_a_name_swallows_no_vertex() {
    assert_triangle(format!(
        "# C:\\models\\\nmtllib C:\\models\\\n{VERTICES}vn 0 \\\n 0 1\nf 1 2 3"
    ));
}

#[test]
fn what_is_left_out_is_reported() {
    assert_warns(&open(format!("{VERTICES}garbled\nf 1 2 3\nf1 3 2")), "2, from line 4");
    assert_warns(&open(format!("{VERTICES}f 1 2 3\nsurf 0 1 0 1 1 2 3")), "Free-form");
    assert_warns(&open(format!("{VERTICES}f 1 2 3\nf 1 2")), "fewer than three");
    refused(format!("{VERTICES}surf 0 1 0 1 1 2 3"), NoSurface, "free-form");
}

#[test]
fn colours_on_either_scale_or_in_zbrush_comments() {
    let colours = |a: &str, b: &str, rest: &str| {
        let mesh = assert_triangle(format!("v 0 0 0 {a}\nv 1.5 0 0 {b}\nv 0 2 0\n{rest}\nf 1 2 3"));
        mesh.vertex_colours().map(<[_]>::to_vec)
    };
    assert_eq!(
        colours("1 0 0.2", "0 1 0 0.5", "").unwrap(),
        [[255, 0, 51, 255], [0, 255, 0, 255], [0; 4]]
    );
    assert_eq!(
        colours("1 0 1", "0 200 7", "").unwrap(),
        [[1, 0, 1, 255], [0, 200, 7, 255], [0; 4]]
    );
    assert_eq!(
        colours("", "", "#MRGB ff010203ff0a0b0c\n#MRGB 00ffffff").unwrap(),
        [[1, 2, 3, 255], [10, 11, 12, 255], [255; 4]]
    );
    assert_eq!(colours("0 0 1", "0 -1 0", ""), None);
}
