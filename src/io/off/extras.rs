//! The numbers after a vertex's position. The specification puts the normal before the colour, but
//! MeshLab puts it after, so the values themselves decide.

use glam::DVec3;

use super::keyword::Keyword;
use crate::io::read::{Builder, Omission, Palette};

#[derive(Default)]
pub(super) struct Extras {
    normal_first: Reading,
    colour_first: Reading,
}

#[derive(Default)]
struct Reading {
    palette: Palette,
    /// Rises with each vertex that makes sense when it is read in this way.
    score: i64,
}

impl Extras {
    pub fn add(&mut self, keyword: Keyword, numbers: &[f64], mesh: &mut Builder) {
        let vertex = mesh.raw.positions.len();
        let numbers = &numbers[..numbers.len().saturating_sub(keyword.texture_width())];
        let Some((normal, colour)) = numbers.split_at_checked(keyword.normal_width()) else {
            return mesh.omissions.add(Omission::VertexNumbers);
        };
        if !self.normal_first.palette.paint(vertex, colour) {
            if !colour.is_empty() {
                mesh.omissions.add(Omission::VertexNumbers);
            }
        } else if keyword.has_normal {
            self.normal_first.rate(normal, colour);
            let (colour, normal) = numbers.split_at(colour.len());
            self.colour_first.palette.paint(vertex, colour);
            self.colour_first.rate(normal, colour);
        }
    }

    pub fn finish(self, keyword: Keyword, mesh: &mut Builder) {
        if keyword.has_normal {
            mesh.omissions.add(Omission::Normals);
        }
        if keyword.texture_width() > 0 {
            mesh.omissions.add(Omission::TextureCoordinates);
        }
        let lead = self.colour_first.score - self.normal_first.score;
        let is_colour_first = lead > 0 || (lead == 0 && keyword.is_meshlabs);
        let palette = if is_colour_first { self.colour_first } else { self.normal_first }.palette;
        mesh.raw.vertex_colours =
            if keyword.has_colour { palette.finish(mesh) } else { palette.finish_undeclared(mesh) };
    }
}

impl Reading {
    fn rate(&mut self, normal: &[f64], colour: &[f64]) {
        let normal = DVec3::new(normal[0], normal[1], normal.get(2).copied().unwrap_or(0.0));
        let is_unit = (normal.length() - 1.0).abs() < 0.01;
        let is_negative = colour.iter().any(|&channel| channel < -0.05);
        let mixes_scales = colour.iter().any(|&channel| channel >= 2.0)
            && colour.iter().any(|channel| channel.fract() != 0.0);
        self.score += i64::from(is_unit) - 2 * i64::from(is_negative) - i64::from(mixes_scales);
    }
}
