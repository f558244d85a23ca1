//! What must hold for any file.

use baryview::io::{Info, MeshFile, ReadError};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::files::Shape;
use crate::support::{case, case_names, gzip, open, read_in_chunks, utf16};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

fn outcome(result: Result<MeshFile, ReadError>) -> String {
    result.map_or_else(
        |error| error.to_string(),
        |file| {
            let (info, mesh) = (Info::new(file.format().name(), file.mesh()), file.mesh());
            format!("{info:?} {:?} {:?}", mesh.positions(), mesh.triangles())
        },
    )
}

fn corners(bytes: &[u8]) -> Vec<[[f64; 3]; 3]> {
    let mesh = open(bytes);
    assert_eq!(mesh.warnings(), [""; 0]);
    mesh.triangles().iter().map(|triangle| triangle.map(|v| mesh.positions()[v as usize])).collect()
}

#[test]
fn small_files_do_not_depend_on_chunks_or_a_known_size() {
    for bytes in case_names().iter().map(|name| case(name)) {
        let whole = outcome(read_in_chunks(&bytes, usize::MAX, true));
        for chunk in [1, 2, 7, 50] {
            assert_eq!(outcome(read_in_chunks(&bytes, chunk, false)), whole);
        }
    }
}

#[test]
fn large_files_do_not_depend_on_chunks_or_a_known_size() {
    let shape = Shape::grid(70, 60, |x, y| (x as f32 * 0.3).sin() + y as f32 / 7.0);
    let mut files = shape.in_every_format();
    let obj = String::from_utf8(files[0].1.clone()).unwrap();
    files.push(("continued CRLF OBJ", obj.replace(' ', " \\\r\n").into()));
    files.push(("UTF-16 OBJ", utf16(&obj, true)));
    files.push(("gzipped UTF-16 OBJ", gzip(&utf16(&obj, false))));
    files.push(("gzipped STL", gzip(&shape.binary_stl())));
    files.push(("STL on one line", shape.text_stl().replace('\n', " ").into()));
    for (name, bytes) in files {
        assert!(bytes.len() > 1 << 16 || name.starts_with("gzipped"), "{name} fits one block");
        assert!(corners(&bytes) == shape.corners(), "{name}");
        let whole = outcome(read_in_chunks(&bytes, usize::MAX, true));
        for chunk in [1, 4099] {
            assert!(outcome(read_in_chunks(&bytes, chunk, false)) == whole, "{name} by {chunk}");
        }
    }
}

#[test]
fn line_numbers_hold_wherever_a_block_ends() {
    for padding in 0..10 {
        let text = " ".repeat(padding) + &"v 1 2 3\r\n".repeat(20_000) + "v x";
        assert_eq!(read_in_chunks(text.as_bytes(), 1000, true).unwrap_err().line(), Some(20_001));
    }
}

#[test]
fn a_truncated_file_never_gains_triangles() {
    for bytes in case_names().iter().map(|name| case(name)) {
        let whole = read_in_chunks(&bytes, usize::MAX, true)
            .map_or(12, |file| file.mesh().file_face_count());
        for length in 0..bytes.len() {
            match read_in_chunks(&bytes[..length], usize::MAX, true) {
                Ok(file) => assert!(file.mesh().file_face_count() <= whole + 1),
                Err(error) => assert!(error.to_string().ends_with('.'), "{error}"),
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn the_format_does_not_matter(columns in 1..6_u32, rows in 1..6_u32, heights in prop::collection::vec(-1e3..1e3_f32, 36)) {
        let shape = Shape::grid(columns, rows, |x, y| heights[(6 * y + x) as usize]);
        for (name, bytes) in shape.in_every_format() {
            prop_assert_eq!(corners(&bytes), shape.corners(), "{}", name);
            prop_assert_eq!(corners(&gzip(&bytes)), shape.corners(), "gzipped {}", name);
            prop_assert_eq!(open(&bytes).vertex_count(), shape.positions.len());
        }
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn mutated_bytes_give_a_sound_mesh_or_a_message(
        name in select(case_names()),
        edits in prop::collection::vec((any::<Index>(), 0..3_usize, prop_oneof![any::<u8>(), select(&b"0123456789-.e/ \n#\xFF"[..])]), 1..6),
    ) {
        let mut bytes = case(&name);
        for (place, replaced, byte) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + replaced), [byte]);
        }
        match read_in_chunks(&bytes, 64, false) {
            Ok(file) => prop_assert!(file.mesh().positions().as_flattened().iter().all(|x| x.is_finite())),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control), "{}", error),
        }
    }
}
