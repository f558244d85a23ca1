//! Mipmaps. Texels are averaged as light, not as their sRGB numbers, or fine detail would darken.

use std::sync::LazyLock;

use crate::io::srgb;

/// The width and height of each level, down to one texel.
pub(crate) fn level_sizes(size: [u32; 2]) -> impl Iterator<Item = [u32; 2]> + Clone {
    let levels = 0..=size[0].max(size[1]).ilog2();
    levels.map(move |level| size.map(|side| (side >> level).max(1)))
}

const LIGHT_STEPS: u32 = (1 << 14) - 1;

static LIGHT: LazyLock<[u32; 256]> = LazyLock::new(|| {
    std::array::from_fn(|byte| (srgb::to_linear(byte as u8) * f64::from(LIGHT_STEPS) + 0.5) as u32)
});
static BYTES: LazyLock<Vec<u8>> = LazyLock::new(|| {
    (0..=LIGHT_STEPS)
        .map(|light| srgb::from_linear(f64::from(light) / f64::from(LIGHT_STEPS)))
        .collect()
});

/// Makes an image smaller as its rows arrive, so that a large one need not be held.
pub(super) struct Shrinker {
    from: [u32; 2],
    to: [u32; 2],
    /// The target column of each source column.
    columns: Vec<u32>,
    /// Red, green, blue, alpha and a count, for each texel of the row being made.
    sums: Vec<[u64; 5]>,
    rows: u32,
    pub texels: Vec<[u8; 4]>,
}

impl Shrinker {
    /// There is room for the further levels too. `None` if memory lacks.
    pub fn new(from: [u32; 2], to: [u32; 2]) -> Option<Self> {
        let mut texels = Vec::new();
        texels.try_reserve_exact(level_sizes(to).map(|[w, h]| (w * h) as usize).sum()).ok()?;
        let columns = (0..from[0]).map(|x| target(x, from[0], to[0])).collect();
        Some(Self { from, to, columns, sums: vec![[0; 5]; to[0] as usize], rows: 0, texels })
    }

    /// `row` has grey, grey and alpha, RGB or RGBA, as its length shows.
    pub fn add_row(&mut self, row: &[u8]) {
        match row.len() / self.columns.len() {
            1 => self.add(row.iter().map(|&grey| [grey, grey, grey, 255])),
            2 => self.add(row.as_chunks().0.iter().map(|&[grey, a]| [grey, grey, grey, a])),
            3 => self.add(row.as_chunks().0.iter().map(|&[r, g, b]| [r, g, b, 255])),
            _ => self.add(row.as_chunks().0.iter().copied()),
        }
    }

    fn add(&mut self, row: impl Iterator<Item = [u8; 4]>) {
        self.rows += 1;
        if self.from == self.to {
            return self.texels.extend(row);
        }
        let (light, bytes) = (&*LIGHT, &BYTES[..]);
        for ([r, g, b, a], &column) in row.zip(&self.columns) {
            let [r, g, b] = [r, g, b].map(|byte| light[usize::from(byte)]);
            for (sum, more) in self.sums[column as usize].iter_mut().zip([r, g, b, a.into(), 1]) {
                *sum += u64::from(more);
            }
        }
        let row_of = |y| target(y, self.from[1], self.to[1]);
        if self.rows == self.from[1] || row_of(self.rows) != row_of(self.rows - 1) {
            self.texels.extend(self.sums.iter_mut().map(|sums| {
                let [r, g, b, a, count] = std::mem::take(sums);
                let share = 1.0 / count.max(1) as f32;
                let [r, g, b, a] = [r, g, b, a].map(|sum| (sum as f32 * share + 0.5) as usize);
                [bytes[r], bytes[g], bytes[b], a as u8]
            }));
        }
    }

    /// Appends the further levels. `None` if rows were missing.
    pub fn finish(self) -> Option<Vec<[u8; 4]>> {
        let (mut texels, mut start) = (self.texels, 0);
        if texels.len() != (self.to[0] * self.to[1]) as usize {
            return None;
        }
        for (from, to) in level_sizes(self.to).zip(level_sizes(self.to).skip(1)) {
            let mut next = Self::new(from, to)?;
            texels[start..].chunks(from[0] as usize).for_each(|row| next.add(row.iter().copied()));
            start = texels.len();
            texels.append(&mut next.texels);
        }
        Some(texels)
    }
}

/// The texel of `to` that holds the centre of texel `at` of `from`.
fn target(at: u32, from: u32, to: u32) -> u32 {
    ((2 * u64::from(at) + 1) * u64::from(to) / (2 * u64::from(from))) as u32
}
