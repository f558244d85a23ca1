//! The two index codecs.

use super::unzigzag;

/// The last 16 things seen.
#[derive(Default)]
struct Recent<T> {
    items: [T; 16],
    pushed: usize,
}

impl<T: Copy> Recent<T> {
    fn push(&mut self, item: T) {
        self.items[self.pushed % 16] = item;
        self.pushed += 1;
    }

    fn back(&self, age: u8) -> T {
        self.items[(self.pushed + 15 - usize::from(age)) % 16]
    }
}

struct Vertices<'a> {
    data: &'a [u8],
    recent: Recent<u32>,
    /// The lowest that has not been used.
    next: u32,
    /// The latest that was spelt out.
    last: u32,
}

impl Vertices<'_> {
    fn fresh(&mut self) -> u32 {
        self.next = self.next.wrapping_add(1);
        self.next.wrapping_sub(1)
    }

    fn stepped(&mut self, step: u32) -> u32 {
        self.last = self.last.wrapping_add(step);
        self.last
    }

    fn spelt_out(&mut self) -> Option<u32> {
        let step = unzigzag(varint(&mut self.data)?);
        Some(self.stepped(step))
    }

    /// The vertex that joins a known edge.
    fn apex(&mut self, code: u8) -> Option<u32> {
        let vertex = match code {
            0 => self.fresh(),
            1..13 => return Some(self.recent.back(code)),
            13 => self.stepped(u32::MAX),
            14 => self.stepped(1),
            _ => self.spelt_out()?,
        };
        self.recent.push(vertex);
        Some(vertex)
    }

    /// A triangle that shares no known edge. `table` has common pairs of codes for its later corners.
    fn triangle(&mut self, code: u8, table: &[u8; 16]) -> Option<[u32; 3]> {
        let pair =
            if code < 14 { table[usize::from(code)] } else { *self.data.split_off_first()? };
        if code >= 14 && pair == 0 {
            self.next = 0;
        }
        let codes = [if code == 15 { 15 } else { 0 }, pair >> 4, pair & 15];
        let mut triangle = [0; 3];
        for (vertex, code) in triangle.iter_mut().zip(codes) {
            *vertex = match code {
                0 => self.fresh(),
                15 => self.spelt_out()?,
                _ => self.recent.back(code - 1),
            };
        }
        let new = triangle.into_iter().zip(codes).filter(|(_, code)| matches!(code, 0 | 15));
        new.for_each(|(vertex, _)| self.recent.push(vertex));
        Some(triangle)
    }
}

/// A byte of codes for each triangle, then the numbers that those call for, then a table.
pub(super) fn triangles(packed: &[u8], count: usize) -> Option<Vec<u32>> {
    let (packed, table) = packed.strip_prefix(&[0xE1])?.split_last_chunk()?;
    let (codes, data) = packed.split_at_checked(count / 3).filter(|_| count.is_multiple_of(3))?;
    let mut vertices = Vertices { data, recent: Recent::default(), next: 0, last: 0 };
    let mut edges = Recent::<[u32; 2]>::default();
    let mut indices = Vec::with_capacity(count);
    for &code in codes {
        let [a, b, c] = if code < 0xF0 {
            let [a, b] = edges.back(code >> 4);
            [a, b, vertices.apex(code & 15)?]
        } else {
            let [a, b, c] = vertices.triangle(code & 15, table)?;
            edges.push([b, a]);
            [a, b, c]
        };
        edges.push([c, b]);
        edges.push([a, c]);
        indices.extend([a, b, c]);
    }
    vertices.data.is_empty().then_some(indices)
}

/// Each index is a step from one of two earlier ones.
pub(super) fn sequence(packed: &[u8], count: usize) -> Option<Vec<u32>> {
    let mut data = packed.strip_prefix(&[0xD1])?;
    let mut latest = [0_u32; 2];
    let mut next = || {
        let code = varint(&mut data)?;
        let index = &mut latest[code as usize & 1];
        *index = index.wrapping_add(unzigzag(code >> 1));
        Some(*index)
    };
    (0..count).map(|_| next()).collect()
}

fn varint(data: &mut &[u8]) -> Option<u32> {
    let mut value = 0;
    for shift in (0..32).step_by(7) {
        let byte = *data.split_off_first()?;
        value |= u32::from(byte & 127) << shift;
        if byte < 128 {
            return Some(value);
        }
    }
    None
}
