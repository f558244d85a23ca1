//! Runs of the two barest lines, `v x y z` and `f a b c`, which are all that a scan's file has.
//!
//! Each function takes whole lines for as long as they have that form, and leaves any other to the
//! general parser. The cursor stays in a local meanwhile, which is what makes them fast.

use glam::DVec3;

use crate::io::read::{Builder, Input, Result, byte_at, digits, plain_number};

/// It is not for a flat mesh. Returns whether it took any line.
#[inline(never)]
pub(super) fn vertices(input: &mut Input, mesh: &mut Builder) -> Result<bool> {
    each_line(input, b'v', plain_number, |position| {
        mesh.add_vertex(DVec3::from_array(position)).map(|()| true)
    })
}

/// It takes only what there is room for already, so that the general parser chooses how much.
#[inline(never)]
pub(super) fn triangles(input: &mut Input, mesh: &mut Builder) -> Result<bool> {
    let (count, raw) = (mesh.raw.positions.len() as u32, &mut mesh.raw);
    let index = |bytes: &[u8], start| {
        let (number, length) = digits(bytes, start);
        (number.wrapping_sub(1) < count).then(|| (number - 1, start + length))
    };
    each_line(input, b'f', index, |corners| {
        let has_room = raw.corners.spare_capacity_mut().len() >= 3;
        if has_room {
            raw.corners.extend_from_slice(&corners);
            raw.end_face(3);
        }
        Ok(has_room)
    })
}

/// `word` gives the value at a place, and where it ends. `take` may decline a line.
#[inline(always)]
fn each_line<T>(
    input: &mut Input,
    keyword: u8,
    word: impl Fn(&[u8], usize) -> Option<(T, usize)>,
    mut take: impl FnMut([T; 3]) -> Result<bool>,
) -> Result<bool> {
    let (bytes, first) = (input.bytes, input.at);
    let after_space = |at| if byte_at(bytes, at) == b' ' { word(bytes, at + 1) } else { None };
    let mut at = first;
    while byte_at(bytes, at) == keyword
        && let Some((a, end)) = after_space(at + 1)
        && let Some((b, end)) = after_space(end)
        && let Some((c, end)) = after_space(end)
        && let end = end + usize::from(byte_at(bytes, end) == b'\r')
        && bytes.get(end) == Some(&b'\n')
        && take([a, b, c])?
    {
        at = end + 1;
        input.line += 1;
    }
    input.at = at;
    Ok(at > first)
}
