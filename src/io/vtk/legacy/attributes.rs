//! The sections of a legacy file that hold data.

use super::cursor::Cursor;
use crate::io::ReadError;
use crate::io::error::Cause;
use crate::io::read::Result;
use crate::io::vtk::array::{Array, Role, Values};

/// The arrays of the section that `keyword` starts. `count` is that of the points or cells.
pub(super) fn read(keyword: &[u8], count: Option<u64>, cursor: &mut Cursor) -> Result<Vec<Array>> {
    let unknown = || ReadError::expected("a keyword", keyword);
    if keyword == b"FIELD" {
        return read_field(cursor);
    }
    let count = count.ok_or_else(unknown)?;
    let before = cursor.rest;
    let name = cursor.name();
    // Colours are bytes in a binary file, and fractions in text.
    let channel: &[u8] = if cursor.is_binary { b"unsigned_char" } else { b"float" };
    let (width, kind, role) = match keyword {
        b"SCALARS" => {
            let kind = cursor.word();
            let width = if cursor.has_word() { cursor.count()? } else { 1 };
            if cursor.take("LOOKUP_TABLE") && cursor.has_word() {
                cursor.word();
            }
            (width, kind, Role::guess(&name, width as usize, is_bytes(kind), true))
        }
        b"COLOR_SCALARS" => (cursor.count()?, channel, Role::Colours),
        b"LOOKUP_TABLE" => {
            let entries = cursor.count()?;
            return cursor.numbers(channel, entries.saturating_mul(4)).map(|_| Vec::new());
        }
        b"VECTORS" => (3, cursor.word(), Role::Data),
        b"NORMALS" => (3, cursor.word(), Role::Normals),
        b"TEXTURE_COORDINATES" => (cursor.count()?, cursor.word(), Role::TextureCoordinates),
        b"TENSORS" => (9, cursor.word(), Role::Data),
        b"TENSORS6" => (6, cursor.word(), Role::Data),
        b"GLOBAL_IDS" | b"PEDIGREE_IDS" | b"EDGE_FLAGS" | b"PROCESS_IDS" => {
            (1, cursor.word(), Role::Data)
        }
        _ => {
            cursor.rest = before;
            return Err(unknown());
        }
    };
    let mut array = read_array(name, [width, count], kind, role, cursor)?;
    if let (b"COLOR_SCALARS", b"float", Values::Numbers(values)) =
        (keyword, kind, &mut array.values)
    {
        values.iter_mut().for_each(|value| *value = (*value * 255.0).round());
    }
    Ok(vec![array])
}

fn read_field(cursor: &mut Cursor) -> Result<Vec<Array>> {
    cursor.word();
    let mut arrays = Vec::new();
    for _ in 0..cursor.count()? {
        let name = cursor.name();
        if name != "NULL_ARRAY" {
            let (shape, kind) = ([cursor.count()?, cursor.count()?], cursor.word());
            let role = Role::guess(&name, shape[0] as usize, is_bytes(kind), false);
            arrays.push(read_array(name, shape, kind, role, cursor)?);
        }
    }
    Ok(arrays)
}

fn read_array(
    name: String,
    [width, count]: [u64; 2],
    kind: &[u8],
    role: Role,
    cursor: &mut Cursor,
) -> Result<Array> {
    let values = cursor.values(kind, width.saturating_mul(count))?;
    let width = usize::try_from(width).ok().filter(|&width| width > 0);
    let width = width.ok_or(Cause::Malformed("an array has no components"))?;
    Ok(Array { name, width, titles: cursor.metadata(width), role, values })
}

fn is_bytes(kind: &[u8]) -> bool {
    kind.eq_ignore_ascii_case(b"unsigned_char") || kind.eq_ignore_ascii_case(b"vtktypeuint8")
}
