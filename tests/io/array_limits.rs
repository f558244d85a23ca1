//! Small files that ask for a great deal are refused before the memory is taken.

use baryview::io::{self, ReadErrorKind, read_data};

use crate::brain::{npy, surface};
use crate::limits::peak_bytes;
use crate::support::{gzip, science};
use crate::vtk::legacy;

#[track_caller]
fn assert_cheap_refusal(bytes: impl AsRef<[u8]>, kind: ReadErrorKind) {
    let (result, peak) = peak_bytes(|| io::read(bytes.as_ref()));
    let error = result.unwrap_err();
    assert!(error.kind() == kind && peak < 4 << 20, "{peak} bytes, {:?}: {error}", error.kind());
}

#[test]
fn a_count_alone_takes_no_memory() {
    let grid = |side| legacy(&format!("STRUCTURED_POINTS\nDIMENSIONS {side} {side} {side}"));
    assert_cheap_refusal(grid(390), ReadErrorKind::TooLarge);
    assert_cheap_refusal(grid(1_000_000), ReadErrorKind::TooLarge);
    let binary = legacy("POLYDATA\nPOINTS 50000000 double\n").replace("ASCII", "BINARY");
    assert_cheap_refusal(binary, ReadErrorKind::Truncated);
    assert_cheap_refusal(b"\xFF\xFF\xFEcreated\n\n\x02\0\0\0\x01\0\0\0", ReadErrorKind::Truncated);

    let gifti = String::from_utf8(science("zlib.surf.gii")).unwrap();
    assert_cheap_refusal(gifti.replace("Dim0=\"6\"", "Dim0=\"50000000\""), ReadErrorKind::TooLarge);
}

#[test]
fn compressed_blocks_count_by_what_they_unpack_to() {
    let start = r#"<VTKFile type="PolyData" compressor="vtkZLibDataCompressor"><PolyData><Piece>
        <Points><DataArray type="Float32" format="appended" offset="0"/></Points>
        </Piece></PolyData><AppendedData encoding="raw">_"#;
    let header = [2, 1 << 30, 0, 8, 8].map(u32::to_le_bytes);
    let bytes = [start.as_bytes(), header.as_flattened(), &[0; 16]].concat();
    assert_cheap_refusal(bytes, ReadErrorKind::TooLarge);
}

#[test]
fn xml_is_neither_deep_nor_expanded() {
    for root in ["<VTKFile>", "<GIFTI>"] {
        assert_cheap_refusal(root.to_owned() + &"<a>".repeat(100_000), ReadErrorKind::TooLarge);
    }
    let entity = |n: u32| format!("<!ENTITY e{n} \"{}\">", format!("&e{};", n - 1).repeat(10));
    let entities: String = (1..12).map(entity).collect();
    let text = format!("<!DOCTYPE GIFTI [<!ENTITY e0 \"ha\">{entities}]><GIFTI>&e11;</GIFTI>");
    assert_cheap_refusal(text, ReadErrorKind::NoSurface);
}

#[test]
fn data_files_have_limits_too() {
    let bomb = gzip(&[b'1'; 1 << 20]).repeat(1000);
    let wide = npy("'|u1'", "(6, 2000, 3)", &[0; 36_000]);
    for (bytes, words, most) in [
        (npy("'<f8'", "(4000000000, 4000000000)", b""), "past the limit", 1 << 20),
        (wide, "1024 columns", 1 << 20),
        (bomb, "times", 400 << 20),
    ] {
        let mesh = surface();
        let (result, peak) = peak_bytes(|| read_data(&bytes, "a", &mesh, None));
        let message = result.unwrap_err().to_string();
        assert!(message.contains(words) && peak < most, "{peak} bytes: {message}");
    }
}
