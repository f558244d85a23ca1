//! The colours of one PLY element: of its records, or of the corners of its faces.

use crate::io::decode::Scalar;
use crate::io::read::{Builder, Palette};
use crate::mesh::raw::Colour;

pub(super) struct Colours {
    palette: Palette,
    scalar: Scalar,
    /// Whether some colour other than black has an alpha of zero, which shows that alpha is unused.
    ignores_alpha: bool,
    /// The records that are transparent black, which otherwise stands for no colour.
    clear: Vec<u32>,
}

impl Colours {
    pub fn new(scalar: Scalar) -> Self {
        let palette = if scalar.is_integer() { Palette::of_integers() } else { Palette::default() };
        Self { palette, scalar, ignores_alpha: false, clear: Vec::new() }
    }

    /// `channels` are red, green, blue and perhaps alpha.
    #[inline]
    pub fn paint(&mut self, index: usize, channels: &mut [f64]) {
        if self.scalar == Scalar::I8 {
            // These are bytes, whatever their declared sign.
            channels.iter_mut().filter(|value| **value < 0.0).for_each(|value| *value += 256.0);
        }
        if *channels == [0.0; 4] {
            return self.clear.push(index as u32);
        }
        self.ignores_alpha |= channels.get(3) == Some(&0.0);
        self.palette.paint(index, channels);
    }

    pub fn finish(self, mesh: &mut Builder) -> Vec<Colour> {
        let mut colours = self.palette.finish(mesh);
        if let (true, Some(&last)) = (self.ignores_alpha, self.clear.last()) {
            colours.resize(colours.len().max(last as usize + 1), [0; 4]);
            self.clear.iter().for_each(|&index| colours[index as usize] = [0, 0, 0, 255]);
        }
        colours
    }
}
