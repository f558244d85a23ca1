//! XML: as a [`stream`] where the bulk is many small elements, as in 3MF, and as a [`tree`] where it
//! is the text of a few, as in VTK and GIFTI.
//!
//! No entity is expanded but XML's own five, and nothing that a document names is fetched.

pub(super) mod stream;
pub(super) mod tree;

use super::error::Cause;
use super::read::{Result, UTF8_MARK};

/// Refuses another element inside `depth` open ones, if that is too deep.
fn check_depth(depth: usize) -> Result {
    if depth < 256 { Ok(()) } else { Err(Cause::PastLimit("256 levels of XML").into()) }
}

/// Whether the first element, after any declarations and comments, starts with `root`.
pub(super) fn has_root(block: &[u8], root: &[u8]) -> bool {
    let mut text = block.strip_prefix(UTF8_MARK).unwrap_or(block).trim_ascii_start();
    while let [b'<', b'?' | b'!', ..] = text {
        let after =
            if text.starts_with(b"<!--") { memchr::memmem::find(text, b"-->") } else { Some(1) };
        let rest = &text[after.unwrap_or(text.len())..];
        text = &rest[memchr::memchr(b'<', rest).unwrap_or(rest.len())..];
    }
    text.starts_with(root)
}
