//! The `f` statement.

use super::{Materials, Obj};
use crate::io::ReadError;
use crate::io::error::Cause;
use crate::io::read::{Builder, Input, Result, is_space, parse_number, whole, words};
use crate::mesh::MAX_VERTICES;

impl Obj {
    pub(super) fn face(&mut self, corners: &[u8], line_number: u64, mesh: &mut Builder) -> Result {
        let count = mesh.raw.positions.len() as i64;
        let first_corner = mesh.raw.corners.len();
        let corners = without_comment(corners);
        // Between spaces, a comma inside a number would be a thousands separator.
        let splits_at_commas = words(corners).nth(1).is_none();
        let ends_corner = |&byte: &u8| is_space(byte) || (splits_at_commas && byte == b',');
        let is_padded = is_padded(corners);
        let mut follows_slash = false;
        // How many slashes the corner has had so far.
        let mut slashes = 0;
        for corner in corners.split(ends_corner).filter(|corner| !corner.is_empty()) {
            let corner = corner.strip_suffix(b",").unwrap_or(corner);
            let number = corner.split(|&byte| byte == b'/').next().unwrap_or_default();
            let is_reference =
                std::mem::replace(&mut follows_slash, is_padded && corner.ends_with(b"/"));
            let is_new = !is_reference && !number.is_empty();
            slashes = if is_new { 0 } else { slashes };
            let latest = (mesh.raw.corners.len() + usize::from(is_new)).checked_sub(1);
            let mut fields = corner.split(|&byte| byte == b'/');
            if let Some(latest) = latest.filter(|&latest| latest >= first_corner && slashes <= 1)
                && let Some(field) = fields.nth(1 - slashes)
            {
                self.materials.set_corner_from(latest, field);
            }
            slashes += corner.iter().filter(|&&byte| byte == b'/').count();
            if !is_new {
                continue;
            }
            let index = parse_number(number).filter(|_| !number.contains(&b',')).and_then(whole);
            let index = index.ok_or_else(|| ReadError::expected("a vertex index", corner))?;
            if index == 0 || index < -count || index > MAX_VERTICES as i64 {
                return Err(Cause::IndexOutOfRange { index, count: count as u64, first: 1 }.into());
            }
            if index > count.max(self.forward_reference.0.into()) {
                self.forward_reference = (index as u32, line_number);
            }
            mesh.add_corner(if index < 0 { count + index } else { index - 1 } as u32)?;
        }
        mesh.end_face(mesh.raw.corners.len() - first_corner);
        Ok(())
    }
}

/// A `//` that follows a whole face and a space starts a comment, even before a number.
fn without_comment(corners: &[u8]) -> &[u8] {
    match words(corners).skip(3).find(|word| word.starts_with(b"//")) {
        Some(word) if !is_padded(corners) => {
            &corners[..word.as_ptr().addr() - corners.as_ptr().addr()]
        }
        _ => corners,
    }
}

/// Whether spaces after slashes pad the numbers of one corner, as in `1/  7 2/  8 3/  9`. That
/// reading must give three or more corners of one form; otherwise the slashes are stray.
fn is_padded(corners: &[u8]) -> bool {
    let (mut count, mut slashes, mut form) = (0, 0, None);
    let mut words = words(corners).peekable();
    while let Some(word) = words.next() {
        slashes += word.iter().filter(|&&byte| byte == b'/').count();
        if !word.ends_with(b"/") && !words.peek().is_some_and(|next| next.starts_with(b"/")) {
            if *form.get_or_insert(slashes) != slashes {
                return false;
            }
            (count, slashes) = (count + 1, 0);
        }
    }
    count >= 3 && slashes == 0
}

/// A face of known vertices, with or without `/texture/normal` after each.
#[inline(always)]
pub(super) fn plain_face(
    input: &mut Input,
    materials: &mut Materials,
    mesh: &mut Builder,
) -> Result<bool> {
    let count = mesh.raw.positions.len() as u32;
    if mesh.raw.corners.capacity() == 0 {
        reserve_for_faces(input.position(), mesh);
    }
    let first_corner = mesh.raw.corners.len();
    input.at += 2;
    input.skip_blanks();
    while !input.at_line_end() {
        let is_relative = input.peek(0) == b'-';
        input.at += usize::from(is_relative);
        let number = input.plain_integer().unwrap_or(0);
        let vertex = if is_relative { count.wrapping_sub(number) } else { number.wrapping_sub(1) };
        let mut ends_in_digit = true;
        if input.peek(0) == b'/' && materials.keeps_coordinates {
            let sign = if input.peek(1) == b'-' { -1 } else { 1 };
            input.at += 1 + usize::from(sign < 0);
            let index = input.plain_integer();
            ends_in_digit = index.is_some();
            if let Some(index) = index {
                materials.set_corner(mesh.raw.corners.len(), sign * i64::from(index));
            }
        }
        while input.peek(0) == b'/' {
            input.at += 1 + usize::from(input.peek(1) == b'-');
            ends_in_digit = input.plain_integer().is_some();
        }
        if vertex >= count
            || !ends_in_digit
            || !matches!(input.peek(0), b' ' | b'\t' | b'\n' | b'\r')
        {
            mesh.raw.corners.truncate(first_corner);
            return Ok(false);
        }
        mesh.add_corner(vertex)?;
        input.skip_blanks();
    }
    mesh.end_face(mesh.raw.corners.len() - first_corner);
    Ok(true)
}

/// A surface has about six corners for each vertex, and a corner takes about five bytes or more.
#[cold]
fn reserve_for_faces(position: u64, mesh: &mut Builder) {
    mesh.raw.positions.shrink_to_fit();
    let corners = mesh.raw.positions.len() as u64 * 49 / 8;
    let room = mesh.file_size.map_or(corners, |size| size.saturating_sub(position) / 5);
    mesh.reserve(0, corners.min(room));
}
