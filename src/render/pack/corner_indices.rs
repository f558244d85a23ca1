//! Barycentric coordinates for an indexed draw.
//!
//! Each corner of a face needs a different one of the three coordinates, and a GPU shares a vertex
//! between faces only where it has the same in both. So the wedges are 3-coloured greedily, in the
//! order of drawing, and a wedge changes colour when it must. A regular grid needs no change.

use crate::util::blocks::in_blocks;

const UNSEEN: u8 = 3;

/// By the last colours of a face's wedges, two bits each: the colours that keep most of them.
const RECOLOURED: [[u8; 3]; 64] = {
    const ORDERS: [[u8; 3]; 6] = [[0, 1, 2], [1, 2, 0], [2, 0, 1], [0, 2, 1], [2, 1, 0], [1, 0, 2]];
    let (mut table, mut most_kept, mut trial) = ([ORDERS[0]; 64], [0; 64], 0);
    while trial < 64 * 6 {
        let (last, [a, b, c]) = ((trial % 64) as u8, ORDERS[trial / 64]);
        let kept = (last >> 4 == a) as u8 + (last >> 2 & 3 == b) as u8 + (last & 3 == c) as u8;
        if kept > most_kept[last as usize] {
            (table[last as usize], most_kept[last as usize]) = ([a, b, c], kept);
        }
        trial += 1;
    }
    table
};

/// Turns the three wedges of each face into its [`CornerIndices`](crate::render::Layer::CornerIndices).
pub fn from_wedges(mut indices: Vec<u32>, wedge_count: usize) -> Vec<u32> {
    let mut colours = vec![UNSEEN; wedge_count];
    let faces: &mut [[u32; 3]] = indices.as_chunks_mut().0;
    in_blocks(faces.len(), &mut |block| {
        let colours = colours.as_mut_slice();
        for face in &mut faces[block] {
            let last = face.iter().fold(0, |bits, &wedge| bits << 2 | colours[wedge as usize]);
            for (index, colour) in face.iter_mut().zip(RECOLOURED[usize::from(last)]) {
                colours[*index as usize] = colour;
                *index = 3 * *index + u32::from(colour);
            }
        }
    });
    indices
}
