//! `EXT_meshopt_compression` and `KHR_meshopt_compression`, as their specifications define them.
//! The makers' decoder is C++, and the Rust port lacks version 1 of the vertex codec.
//!
//! Every function here returns `None` for damaged data.

mod filters;
mod indices;
mod vertices;

use super::document::Meshopt;

/// The caller has allowed for `count` × `byte_stride` bytes.
pub(super) fn decode(packed: &[u8], view: &Meshopt) -> Option<Vec<u8>> {
    let (count, stride) = (view.count as usize, usize::from(view.byte_stride));
    let indices = match view.mode.as_str() {
        "ATTRIBUTES" => {
            let mut bytes = vertices::decode(packed, count, stride)?;
            return filters::undo(&view.filter, &mut bytes, stride).map(|()| bytes);
        }
        "TRIANGLES" => indices::triangles(packed, count)?,
        "INDICES" => indices::sequence(packed, count)?,
        _ => return None,
    };
    match stride {
        2 => Some(indices.into_iter().flat_map(|index| (index as u16).to_le_bytes()).collect()),
        4 => Some(indices.into_iter().flat_map(u32::to_le_bytes).collect()),
        _ => None,
    }
}

/// 0, 1, 2, 3 … stand for 0, −1, 1, −2 ….
fn unzigzag(value: u32) -> u32 {
    (value >> 1) ^ (value & 1).wrapping_neg()
}
