//! Drawing the legends' SVG over a picture.

use std::sync::Arc;

use damascene_fonts_inter::INTER_VARIABLE;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, fontdb};
use skrifa::MetadataProvider;
use skrifa::instance::Size;

use crate::render::gpu::Tile;
use crate::render::legend::Font;

fn inter() -> skrifa::FontRef<'static> {
    skrifa::FontRef::new(INTER_VARIABLE).expect("the built-in font is sound")
}

/// A letter that Inter lacks counts as a square, which is right for Chinese and Japanese.
pub fn text_width(text: &str, font: Font) -> f64 {
    let inter = inter();
    let location = inter.axes().location([("wght", font.weight as f32)]);
    let (letters, metrics) =
        (inter.charmap(), inter.glyph_metrics(Size::new(font.size as f32), &location));
    let advance = |letter: char| metrics.advance_width(letters.map(letter)?);
    text.chars().map(|letter| advance(letter).map_or(font.size, f64::from)).sum()
}

pub struct Overlay {
    tree: usvg::Tree,
    pixel_ratio: f32,
}

impl Overlay {
    /// `None` if the picture is too small to have an area in CSS pixels.
    pub fn new(svg: &str, pixel_ratio: f64) -> Option<Self> {
        let letters = inter().charmap();
        let needs_other_fonts = svg.chars().any(|letter| letters.map(letter).is_none());
        let font = &usvg::FontdbResolver::new(move || fonts(needs_other_fonts));
        let resolvers = usvg::Resolvers { font, ..Default::default() };
        let tree = usvg::Tree::from_str(svg, &usvg::Options::default(), &resolvers).ok()?;
        Some(Self { tree, pixel_ratio: pixel_ratio as f32 })
    }

    pub fn draw(&self, tile: Tile) -> Option<Pixmap> {
        let mut drawing = Pixmap::new(tile.size.x, tile.size.y)?;
        let (scale, shift) = (self.pixel_ratio, -tile.origin.as_vec2());
        let transform = Transform::from_scale(scale, scale).post_translate(shift.x, shift.y);
        resvg::render(&self.tree, transform, &mut drawing.as_mut());
        Some(drawing)
    }
}

/// `pixels` are of the same tile, with straight alpha.
pub fn lay_over(drawing: &Pixmap, pixels: &mut [u8]) {
    let pairs = pixels.as_chunks_mut::<4>().0.iter_mut().zip(drawing.data().as_chunks::<4>().0);
    for (under, over) in pairs.filter(|(_, over)| over[3] > 0) {
        *under = composite(*over, *under);
    }
}

/// The system's fonts take time to find, and differ between machines, so they only fill gaps.
fn fonts(with_system_fonts: bool) -> fontdb::Database {
    let mut fonts = fontdb::Database::new();
    fonts.load_font_source(fontdb::Source::Binary(Arc::new(INTER_VARIABLE)));
    let family = fonts.faces().find_map(|face| Some(face.families.first()?.0.clone()));
    fonts.set_sans_serif_family(family.unwrap_or_default());
    if with_system_fonts {
        fonts.load_system_fonts();
    }
    fonts
}

/// `over` is premultiplied. `under` and the result are not.
fn composite(over: [u8; 4], under: [u8; 4]) -> [u8; 4] {
    let (over, under) = (over.map(f32::from), under.map(f32::from));
    let showing = under[3] * (1.0 - over[3] / 255.0);
    let alpha = over[3] + showing;
    let channel = |i: usize| (over[i] * 255.0 + under[i] * showing) / alpha;
    [channel(0), channel(1), channel(2), alpha].map(|value| value.round() as u8)
}
