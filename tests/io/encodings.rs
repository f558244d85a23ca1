//! A text file means the same however it was saved or packed.

use baryview::io::ReadErrorKind::{Malformed, Truncated};

use crate::files::Shape;
use crate::support::{TRIANGLES, assert_same, assert_triangle};
use crate::support::{case, gzip, open, read_in_chunks, refused, utf16};

fn text_files() -> Vec<String> {
    let files = Shape::grid(2, 2, |x, y| x as f32 * 0.25 - y as f32 * 1.5).in_every_format();
    let is_text = |name: &str| name == "OBJ" || name.starts_with("text");
    files
        .into_iter()
        .filter(|(name, _)| is_text(name))
        .map(|(_, bytes)| String::from_utf8(bytes).unwrap())
        .collect()
}

#[test]
fn encodings_line_ends_and_locales() {
    for text in text_files() {
        let marked = format!("\u{FEFF}{text}");
        let commented = text.replacen('\n', "\n# Würfel 立方体 🧊\n", 1);
        let variants: Vec<Vec<u8>> = vec![
            marked.clone().into(),
            utf16(&marked, false),
            utf16(&marked, true),
            utf16(&text, false),
            utf16(&commented, true),
            marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
            commented.chars().map(|letter| u8::try_from(letter).unwrap_or(0x85)).collect(),
            commented.clone().into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', "\r\r\n").into(),
            text.replace('\n', " \t\n\n  ").into(),
            text.replace(' ', "\t").into(),
            text.replace(' ', "   ").into(),
            text.replace(' ', "\u{A0}").into(),
            text.replace('.', ",").into(),
            text.replace('-', "\u{2212}").into(),
            text.to_uppercase().into(),
            text.to_lowercase().into(),
            text.trim_end().into(),
            format!("\n\n{text}\x1A").into(),
            format!("{}{}", text.trim_end(), "\0".repeat(700)).into(),
        ];
        for variant in variants {
            assert_same(&open(variant), &open(&text));
        }
    }
}

#[test]
fn a_long_comment_before_the_data() {
    let comment = "# licence text\n".repeat(10_000);
    for name in ["plain.obj", "plain.off", "plain.ply", "plain_ascii.stl"] {
        assert_same(&open([comment.as_bytes(), &case(name)].concat()), &open(case(name)));
    }
}

#[test]
fn gzip_in_members_in_layers_or_padded() {
    let plain = case("plain.obj");
    let (front, back) = plain.split_at(75);
    for packed in [
        [gzip(front), gzip(b""), gzip(back)].concat(),
        gzip(&gzip(&plain)),
        [gzip(&plain), vec![0; 512]].concat(),
    ] {
        assert_same(&open(packed), &open(&plain));
    }
}

#[test]
fn damaged_gzip_gets_one_message_however_it_arrives() {
    let packed = gzip(&case("obj_utf16.obj"));
    for place in 3..packed.len() {
        let damaged = [&packed[..place], &case("plain.off")].concat();
        let message =
            |chunk| read_in_chunks(&damaged, chunk, true).err().map(|error| error.to_string());
        assert_eq!(message(1), message(usize::MAX));
    }
}

#[test]
fn gzip_that_is_cut_or_damaged_is_refused() {
    let packed = gzip(&case("plain.obj"));
    for length in 3..packed.len() {
        refused(&packed[..length], Truncated, "gzip");
    }
    let mut damaged = [&packed[..], &packed].concat();
    damaged[packed.len() - 6] ^= 1;
    refused(damaged, Malformed, "gzip data is damaged");
}

#[test]
fn a_double_slash_starts_a_comment_on_any_line() {
    for text in TRIANGLES {
        for comment in [" // top", "\t//top", " // 4 5 6", " //2nd", "// top", " //", "\n// 7 up"] {
            for (end, _) in text.match_indices('\n') {
                assert_triangle([&text[..end], comment, &text[end..]].concat());
            }
        }
        assert_triangle(format!("// made by hand\n{text}"));
    }
    for face in [
        "1//1 2//1 3//1 // 12",
        "1//1 2//1 3//1 // top",
        "1 // 7 2 // 8 3 // 9",
        "1 // 7 2 // 8 3 // 9 // top",
        "1 //7 2 //8 3 //9",
        "1// 2// 3// // top",
        "1// 2// \\\n3//",
        "1//None 2//None 3//None",
    ] {
        assert_triangle(TRIANGLES[0].replace("1 2 3", face));
    }
}
