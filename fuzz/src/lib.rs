//! What every fuzz target checks.

pub mod zip;

use baryview::geometry::Geometry;
use baryview::io::{self, Info, MeshFile, ReadError, Reader};

/// Reads `bytes`, behind `start` unless they hold `keyword`, so that most inputs reach one reader.
pub fn check_format(bytes: &[u8], keyword: &[u8], start: &[u8]) {
    let has_keyword = bytes.windows(keyword.len()).take(32).any(|word| word == keyword);
    check(&[if has_keyword { &[] } else { start }, bytes].concat());
}

/// Nothing panics, chunking changes nothing, and what opens can be exported and opens again.
pub fn check(bytes: &[u8]) {
    let whole = read(bytes, usize::MAX);
    assert_eq!(outcome(&whole), outcome(&read(bytes, 1 + bytes.len() % 7)));
    if let Ok(file) = whole {
        let mut ply = Vec::new();
        io::Export::new(&Geometry::new(file.mesh())).with_quantities(&[]).write_ply(&mut ply).unwrap();
        // It fails on coordinates that are too large, and must not panic.
        let _ = io::write_glb(file.mesh(), std::io::sink());
        // Beside a vertex a million times further away than the rest, closing cracks once more can
        // merge all that was left.
        if let Err(error) = io::read(&ply[..]) {
            assert_eq!(error.kind(), io::ReadErrorKind::NoSurface, "{error}");
        }
    }
}

fn read(bytes: &[u8], chunk_size: usize) -> Result<MeshFile, ReadError> {
    let mut reader = Reader::new().with_size(bytes.len() as u64);
    bytes.chunks(chunk_size).try_for_each(|chunk| reader.push(chunk))?;
    reader.finish()
}

fn outcome(result: &Result<MeshFile, ReadError>) -> Result<String, io::ReadErrorKind> {
    let describe = |file: &MeshFile| format!("{:?}", Info::new(file.format().name(), file.mesh()));
    result.as_ref().map(describe).map_err(ReadError::kind)
}
