//! Colours whose scale the file does not state. All of them together decide it, so that a few
//! channels out of range change no other colour.

use glam::Vec3;

use super::{Builder, Omission};
use crate::mesh::raw::Colour;

/// The usual values of a full channel.
const SCALES: [f32; 3] = [1.0, 255.0, 65535.0];

#[derive(Default)]
pub(in crate::io) struct Palette {
    /// NaN for an element without a colour.
    channels: Vec<Vec3>,
    /// Set for channels that are declared as integers, where 1 is nearly black.
    is_integer: bool,
    /// The least and the greatest alpha, if any was given.
    alphas: Option<[f64; 2]>,
}

impl Palette {
    pub fn of_integers() -> Self {
        Self { is_integer: true, ..Self::default() }
    }

    /// Colours element `index`, which comes after all that are coloured so far. Returns false
    /// unless `numbers` are red, green, blue and perhaps alpha.
    #[inline]
    pub fn paint(&mut self, index: usize, numbers: &[f64]) -> bool {
        let ([r, g, b] | [r, g, b, _]) = *numbers else { return false };
        if let Some(&alpha) = numbers.get(3) {
            let [least, greatest] = self.alphas.unwrap_or([alpha; 2]);
            self.alphas = Some([least.min(alpha), greatest.max(alpha)]);
        }
        if self.channels.len() != index {
            self.channels.resize(index, Vec3::NAN);
        }
        self.channels.push(Vec3::new(r as f32, g as f32, b as f32));
        true
    }

    /// Whether numbers that the file does not declare as colours are more likely normals.
    pub fn holds_normals(&self) -> bool {
        let scale = self.scale();
        let below = |limit: f32| self.given().filter(|c| c.min_element() < limit * scale).count();
        let many_are_negative = 3 * below(-0.01) > self.given().count();
        let one_is_far_below = below(-0.25) > 0;
        let all_are_units = self.given().all(|c| (c.length() - 1.0).abs() < 0.01);
        u8::from(many_are_negative) + u8::from(one_is_far_below) + u8::from(all_are_units) >= 2
    }

    /// The colours up to the last one given, or none if no element has one.
    pub fn finish(self, mesh: &mut Builder) -> Vec<Colour> {
        if self.given().next().is_none() {
            return Vec::new();
        }
        let scale = self.scale();
        // Many programs write a constant 0 or 1 for an alpha that they do not use.
        if let Some([least, greatest]) = self.alphas
            && (least < greatest || ![0.0, 1.0, 255.0, 65535.0].contains(&least))
        {
            mesh.omissions.add(Omission::Transparency);
        }
        let is_outside =
            |c: &Vec3| c.min_element() < -0.002 * scale || c.max_element() > 1.002 * scale;
        if let count @ 1.. = self.given().filter(is_outside).count() {
            let noun = if count == 1 { "colour" } else { "colours" };
            mesh.raw.notes.push(format!("Clamped {count} {noun} to the range from 0 to {scale}."));
        }
        let colour = |channels: &Vec3| {
            let [r, g, b] = (*channels * 255.0 / scale + 0.5).to_array().map(|value| value as u8);
            if channels.is_finite() { [r, g, b, 255] } else { [0; 4] }
        };
        self.channels.iter().map(colour).collect()
    }

    /// As [`Self::finish`], where the numbers may be something else.
    pub fn finish_undeclared(self, mesh: &mut Builder) -> Vec<Colour> {
        if !self.holds_normals() {
            return self.finish(mesh);
        }
        mesh.omissions.add(Omission::Normals);
        Vec::new()
    }

    fn given(&self) -> impl Iterator<Item = Vec3> {
        self.channels.iter().copied().filter(|channels| channels.is_finite())
    }

    /// The smallest scale that holds the colours, but for the highlights of lit or blended ones.
    fn scale(&self) -> f32 {
        let brightnesses = || self.given().map(Vec3::max_element).filter(|&value| value > 0.0);
        let brightest = brightnesses().fold(0.0, f32::max);
        let fits = |&scale: &f32| {
            let most_fit = || {
                let outside = brightnesses().filter(|&value| value >= 2.0 * scale).count();
                2 * outside <= brightnesses().count()
            };
            let has_fractions = || scale == 1.0 && self.given().any(|c| c != c.round());
            brightest < 2.0 * scale
                || match has_fractions() {
                    true => brightest < 8.0 || most_fit(),
                    false => brightest < 4.0 * scale && most_fit(),
                }
        };
        SCALES[usize::from(self.is_integer)..].iter().copied().find(fits).unwrap_or(SCALES[2])
    }
}
