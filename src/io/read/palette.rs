//! Colours whose scale the file does not state.

use crate::mesh::raw::Colour;

/// The usual values of a full channel.
const SCALES: [f64; 3] = [1.0, 255.0, 65535.0];

/// Stores colours on the smallest scale that holds all of a file's values.
#[derive(Default)]
pub(in crate::io) struct Palette {
    scale: usize,
    /// A negative channel shows that the numbers are something else, such as normals.
    rejected: bool,
}

impl Palette {
    /// For channels that are declared as integers, where 1 is nearly black.
    pub fn of_integers() -> Self {
        Self { scale: 1, rejected: false }
    }

    /// Colours element `index`, which comes after all that are coloured so far.
    pub fn paint(&mut self, colours: &mut Vec<Colour>, index: usize, [r, g, b]: [f64; 3]) {
        if r.min(g).min(b) < -0.01 {
            self.rejected = true;
            colours.clear();
        }
        if self.rejected || !(r + g + b).is_finite() {
            return;
        }
        // Lit or blended colours overshoot a little.
        while r.max(g).max(b) >= 2.0 * SCALES[self.scale] && self.scale + 1 < SCALES.len() {
            self.scale += 1;
            for channel in colours.iter_mut().flat_map(|colour| &mut colour[..3]) {
                *channel /= 128;
            }
        }
        let factor = 255.0 / SCALES[self.scale];
        let byte = |channel: f64| (channel * factor + 0.5) as u8;
        if colours.len() != index {
            colours.resize(index, [0; 4]);
        }
        colours.push([byte(r), byte(g), byte(b), 255]);
    }
}
