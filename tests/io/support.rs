//! Short ways to read and compare.

use std::io::Write;
use std::path::{Path, PathBuf};

use baryview::io::{self, MeshFile, ReadError, ReadErrorKind, Reader};
use baryview::mesh::{Mesh, Property};
use flate2::{Compression, write::GzEncoder};

/// The triangle of [`assert_triangle`] in each format of text, OBJ first.
pub const TRIANGLES: [&str; 4] = [
    "v 0 0 0\nv 1.5 0 0\nv 0 2 0\nf 1 2 3\n",
    "OFF\n3 1 0\n0 0 0\n1.5 0 0\n0 2 0\n3 0 1 2\n",
    "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 0 2 0\n\
     endloop\nendfacet\nendsolid a\n",
    "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n\
     property float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n\
     0 0 0\n1.5 0 0\n0 2 0\n3 0 1 2\n",
];

pub fn cases() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")
}

pub fn faults() -> PathBuf {
    cases().with_file_name("faults")
}

pub fn case(name: &str) -> Vec<u8> {
    std::fs::read(cases().join(name)).unwrap()
}

pub fn case_text(name: &str) -> String {
    String::from_utf8(case(name)).unwrap()
}

pub fn case_names() -> Vec<String> {
    let table = case_text("expected.tsv");
    table.lines().skip(1).map(|row| row.split('\t').next().unwrap().to_owned()).collect()
}

pub fn read_in_chunks(bytes: &[u8], chunk: usize, size_known: bool) -> Result<MeshFile, ReadError> {
    let mut reader =
        if size_known { Reader::new().with_size(bytes.len() as u64) } else { Reader::new() };
    bytes.chunks(chunk).try_for_each(|chunk| reader.push(chunk))?;
    reader.finish()
}

#[track_caller]
pub fn open(bytes: impl AsRef<[u8]>) -> Mesh {
    match io::read(bytes.as_ref()) {
        Ok(file) => file.into_mesh(),
        Err(error) => panic!("{error}\n{:.300}", String::from_utf8_lossy(bytes.as_ref())),
    }
}

/// Asserts a refusal of this kind whose message holds `words`.
#[track_caller]
pub fn refused(bytes: impl AsRef<[u8]>, kind: ReadErrorKind, words: &str) -> ReadError {
    let error = io::read(bytes.as_ref()).unwrap_err();
    assert!(
        error.kind() == kind && error.to_string().contains(words),
        "{:?}: {error}",
        error.kind()
    );
    error
}

#[track_caller]
pub fn assert_same(mesh: &Mesh, clean: &Mesh) {
    assert_eq!(mesh.positions(), clean.positions());
    assert_eq!(mesh.triangles(), clean.triangles());
    assert_eq!(mesh.warnings(), clean.warnings());
}

/// Asserts that `bytes` hold the triangle (0, 0, 0), (1.5, 0, 0), (0, 2, 0), and give no warning.
#[track_caller]
pub fn assert_triangle(bytes: impl AsRef<[u8]>) -> Mesh {
    let mesh = open(&bytes);
    let text = String::from_utf8_lossy(bytes.as_ref());
    assert_eq!(mesh.positions(), [[0.0; 3], [1.5, 0.0, 0.0], [0.0, 2.0, 0.0]], "{text:.300}");
    assert_eq!(mesh.triangles(), [[0, 1, 2]], "{text:.300}");
    assert!(mesh.warnings().is_empty(), "{:?} for {text:.300}", mesh.warnings());
    mesh
}

#[track_caller]
pub fn assert_warns(mesh: &Mesh, words: &str) {
    assert!(mesh.warnings().iter().any(|warning| warning.contains(words)), "{:?}", mesh.warnings());
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::default());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

pub fn utf16(text: &str, big_endian: bool) -> Vec<u8> {
    let bytes = if big_endian { u16::to_be_bytes } else { u16::to_le_bytes };
    text.encode_utf16().flat_map(bytes).collect()
}

/// Values that compare equal where both are NaN.
pub fn optional(values: &[f64]) -> Vec<Option<f64>> {
    values.iter().map(|&value| (!value.is_nan()).then_some(value)).collect()
}

pub fn science_folder() -> PathBuf {
    cases().with_file_name("science")
}

pub fn science(name: &str) -> Vec<u8> {
    std::fs::read(science_folder().join(name)).unwrap()
}

/// There must be `count` that begin with `start`.
pub fn science_names(start: &str, count: usize) -> Vec<String> {
    let entries = std::fs::read_dir(science_folder()).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let names: Vec<_> = names.filter(|name| name.starts_with(start)).collect();
    assert_eq!(names.len(), count);
    names
}

#[track_caller]
pub fn property<'a>(mesh: &'a Mesh, name: &str) -> &'a Property {
    let found = mesh.properties().iter().find(|property| property.name() == name);
    found.unwrap_or_else(|| panic!("there is no “{name}”"))
}
