//! A file that is no mesh is told what it is.

use baryview::io::ReadErrorKind::{Empty, Io, Malformed, NoSurface, UnsupportedFormat};
use baryview::io::{self, Reader};

use crate::support::{TRIANGLES, assert_triangle, case, cases, gzip, refused};

#[test]
fn nothing_or_no_surface() {
    for bytes in [
        &b""[..],
        b" \r\n\n",
        b"\xEF\xBB\xBF",
        b"\xFF\xFE",
        b"# nothing\n",
        b"solid a\nendsolid a\n",
        &[0; 84],
        &gzip(b""),
    ] {
        refused(bytes, Empty, "empty");
    }
    refused(vec![0; 100_000], Empty, "zero bytes");
    for bytes in [
        &b"v 1 2 3\n"[..],
        b"OFF\n1 0 0\n1 2 3",
        b"1.5 2 3\n4 5 6\n7 8 9\n",
        &case("ply_points_only.ply"),
    ] {
        refused(bytes, NoSurface, "point cloud");
    }
    refused("v 0 0 0\nv 1 0 0\nl 1 2", NoSurface, "lines only");
    refused("OFF 2 2\n0 0 0\n1 0 0\n1 0\n2 0 1", NoSurface, "lines only");
    refused("OFF 2 2\n0 0 0\n1 0 0\n1 0\n1 1", NoSurface, "point cloud");
    refused("v 0 0 0\nv 0 0 0\nv 0 0 0\nf 1 2 3", NoSurface, "no triangle is left");
}

#[test]
fn a_colour_code_on_any_word_or_line_is_named_or_does_no_harm() {
    let mut refusals = 0;
    for text in TRIANGLES {
        let words = text.split_ascii_whitespace();
        for part in words.chain(text.lines()) {
            let (before, rest) = text.split_at(part.as_ptr().addr() - text.as_ptr().addr());
            for (on, off) in [("\x1B[32m", "\x1B[0m"), ("\x1B[01;31m\x1B[K", "\x1B[m\x1B[K")] {
                let coloured = format!("{before}{on}{part}{off}{}", &rest[part.len()..]);
                if io::read(coloured.as_bytes()).is_ok() {
                    assert_triangle(coloured);
                } else {
                    refused(coloured, Malformed, "colour codes");
                    refusals += 1;
                }
            }
        }
    }
    assert!(refusals > 100);
    assert_triangle(format!("# \x1B[32mdone\x1B[0m\no \x1B[1mpart\n{}", TRIANGLES[0]));
}

#[test]
fn other_formats_are_named() {
    let files: [(&[u8], &str); 17] = [
        (&case("web_page.stl"), "web page"),
        (b"<head><title>Sign in</title></head>", "web page"),
        (b"<X3D><head></head></X3D>", "X3D"),
        (b"404: Not Found", "reply (“404: Not Found”)"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n", "Git LFS"),
        (b"glTF\x01\0\0\0", "glTF 1.0"),
        (b"{\n \"asset\": { \"version\": \"1.0\" }, \"meshes\": {} }", "glTF 1.0"),
        (b"LASF\0\0\0\0", "Reconstruct a surface"),
        (b"Rar!\x1A\x07\0part.stl", "Unpack"),
        (b"ISO-10303-21;\nHEADER;\n", "STEP, which is not read. It holds exact surfaces"),
        (b"Kaydara FBX Binary  \0\x1A\0", "FBX, which is not read. Open it in Blender"),
        (b"; FBX 7.4.0 project file\n", "FBX"),
        (b"<?xml version=\"1.0\"?>\n<COLLADA>", "COLLADA"),
        (b"\x89HDF\r\n\x1A\n", "VTKHDF"),
        (b"newmtl red\nKd 1 0 0\n", "MTL"),
        (b"P 0.3 0.3 0.4 10 1 3\n 1 2 3\n 4 5 6\n 7 8 9\n", "MNI"),
        (b"Dear reader,\nthis is a letter.\n", "not recognised"),
    ];
    for (bytes, name) in files {
        refused(bytes, UnsupportedFormat, name);
        refused(gzip(bytes), UnsupportedFormat, name);
    }
}

#[test]
fn noise_is_not_taken_for_binary_stl() {
    for length in [134, 1084, 200_084] {
        let noise: Vec<u8> = (1..=length)
            .map(|n: u64| (n.pow(3).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 56) as u8)
            .collect();
        refused(noise, UnsupportedFormat, "not recognised");
    }
}

#[test]
fn a_message_names_the_file_and_holds_no_control_codes() {
    let error = io::read_file(cases().join("obj_index_past_end.obj")).unwrap_err();
    assert!(error.to_string().contains("obj_index_past_end.obj, line 21: vertex index 9"));
    assert_eq!(io::read_file("absent.obj").unwrap_err().kind(), Io);
    let error = io::read(&b"ply\nformat \xC2\x9B2J\x7F 1.0\n"[..]).unwrap_err();
    assert!(!error.to_string().contains(char::is_control));
}

#[test]
fn a_refusal_comes_early_and_stays() {
    let mut reader = Reader::new().with_name("page.stl");
    let first = reader.push(&case("web_page.stl").repeat(200)).unwrap_err().to_string();
    assert_eq!(reader.push(&case("plain.obj")).unwrap_err().to_string(), first);
    assert_eq!(reader.finish().unwrap_err().to_string(), first);
}

#[test]
fn a_comment_does_not_make_a_mesh_another_format() {
    for comment in ["# vtk output".to_owned(), format!("#{}mustard", " ".repeat(255))] {
        let bytes = [format!("{comment}\n").into_bytes(), case("plain.obj")].concat();
        assert_eq!(io::read(&bytes[..]).unwrap().mesh().face_count(), 12);
    }
    for magic in [b"ustar\x0000", b"ustar  \0"] {
        refused([&b"a.stl"[..], &[0; 252], magic, &[0; 247]].concat(), UnsupportedFormat, "tar");
    }
}
