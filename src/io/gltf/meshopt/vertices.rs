//! The vertex codec. In each block of vertices, every byte of the vertex has a plane of
//! differences from the vertex before.

use super::unzigzag;

const GROUP: usize = 16;
const LARGEST_BLOCK: usize = 256;

type Plane = [u8; LARGEST_BLOCK];

pub(super) fn decode(packed: &[u8], count: usize, stride: usize) -> Option<Vec<u8>> {
    let (&header @ (0xA0 | 0xA1), packed) = packed.split_first()? else { return None };
    if stride == 0 || stride > 256 || !stride.is_multiple_of(4) {
        return None;
    }
    // Version 1 has a byte of modes for each channel of four bytes.
    let (mode_bytes, least_tail) = if header == 0xA1 { (stride / 4, 24) } else { (0, 32) };
    let tail = stride + mode_bytes;
    let mut data = &packed[..packed.len().checked_sub(tail.max(least_tail))?];
    let (first, channel_modes) = packed[packed.len() - tail..].split_at(stride);
    let mut latest: Vec<[u8; 4]> = first.as_chunks().0.to_vec();

    let block_length = (8192 / stride / GROUP * GROUP).min(LARGEST_BLOCK);
    let mut vertices: Vec<[u8; 4]> = Vec::new();
    for start in (0..count).step_by(block_length) {
        let length = block_length.min(count - start);
        let controls = data.split_off(..mode_bytes)?;
        vertices.resize((start + length) * stride / 4, [0; 4]);
        for (channel, value) in latest.iter_mut().enumerate() {
            let mut planes = [[0; LARGEST_BLOCK]; 4];
            for (byte, plane) in planes.iter_mut().enumerate() {
                match controls.get(channel).map(|control| control >> (2 * byte) & 3) {
                    None => read_groups(&mut data, length, [0, 2, 4, 8], plane)?,
                    Some(0) => read_groups(&mut data, length, [0, 1, 2, 4], plane)?,
                    Some(1) => read_groups(&mut data, length, [1, 2, 4, 8], plane)?,
                    Some(2) => {}
                    Some(_) => plane[..length].copy_from_slice(data.split_off(..length)?),
                }
            }
            let mode = channel_modes.get(channel).copied().unwrap_or(0);
            let places = vertices[start * stride / 4 + channel..].iter_mut().step_by(stride / 4);
            for (vertex, place) in places.enumerate() {
                *value = advanced(*value, [0, 1, 2, 3].map(|byte| planes[byte][vertex]), mode)?;
                *place = *value;
            }
        }
    }
    data.is_empty().then(|| vertices.into_flattened())
}

/// Two bits for each group choose among `widths`. A value with all its bits set stands for a whole
/// byte that follows the group.
fn read_groups(
    data: &mut &[u8],
    length: usize,
    widths: [usize; 4],
    plane: &mut Plane,
) -> Option<()> {
    let groups = length.div_ceil(GROUP);
    let choices = data.split_off(..groups.div_ceil(4))?;
    for (group, values) in plane.chunks_mut(GROUP).take(groups).enumerate() {
        let width = widths[usize::from(choices[group / 4] >> (group % 4 * 2) & 3)];
        let bits = data.split_off(..GROUP * width / 8)?;
        if width == 8 {
            values.copy_from_slice(bits);
        } else if width > 0 {
            let full = (1 << width) - 1;
            for (number, value) in values.iter_mut().enumerate() {
                let at = number * width;
                let shift = if width == 1 { at % 8 } else { 8 - width - at % 8 };
                let short = bits[at / 8] >> shift & full;
                *value = if short == full { *data.split_off_first()? } else { short };
            }
        }
    }
    Some(())
}

#[inline]
fn advanced(value: [u8; 4], difference: [u8; 4], mode: u8) -> Option<[u8; 4]> {
    let (word, change) = (u32::from_le_bytes(value), u32::from_le_bytes(difference));
    let half =
        |shift: u32| (word >> shift).wrapping_add(unzigzag(change >> shift & 0xFFFF)) & 0xFFFF;
    Some(match mode & 3 {
        0 => [0, 1, 2, 3].map(|n| value[n].wrapping_add(unzigzag(difference[n].into()) as u8)),
        1 => (half(0) | half(16) << 16).to_le_bytes(),
        2 => (word ^ change.rotate_right(u32::from(mode >> 4))).to_le_bytes(),
        _ => return None,
    })
}
