//! The user's matcap image. `www/view/matcap.ts` does the same with the browser's decoders.

use glam::{UVec2, Vec2, Vec4};

use crate::io::image::{DecodeImage, size};
use crate::io::on_demand::Task;
use crate::render::MATCAP_SIDE;

/// The middle square of an image, at [`MATCAP_SIDE`].
pub struct Matcap(Vec<[u8; 4]>);

impl Matcap {
    /// `None` unless it is a sound PNG, JPEG or WebP.
    pub fn read(bytes: &[u8]) -> Option<Self> {
        let whole = UVec2::from(size(bytes).ok()?);
        let skipped_levels = (whole.min_element() / MATCAP_SIDE).max(1).ilog2();
        let texels = DecodeImage { skipped_levels }.perform(bytes).ok()??.texels;
        let size = (whole >> skipped_levels).max(UVec2::ONE);

        let texel = |place: Vec2| {
            let at = place.as_uvec2().min(size - 1);
            Vec4::from(texels[(at.y * size.x + at.x) as usize].map(f32::from))
        };
        let resampled = |index: u32| {
            let centre = UVec2::new(index % MATCAP_SIDE, index / MATCAP_SIDE).as_vec2() + 0.5;
            let offset = (centre / MATCAP_SIDE as f32 - 0.5) * size.min_element() as f32;
            let place = (size.as_vec2() / 2.0 + offset - 0.5).max(Vec2::ZERO);
            let row = |start: Vec2| texel(start).lerp(texel(start + Vec2::X), place.x.fract());
            row(place)
                .lerp(row(place + Vec2::Y), place.y.fract())
                .round()
                .to_array()
                .map(|x| x as u8)
        };
        Some(Self((0..MATCAP_SIDE * MATCAP_SIDE).map(resampled).collect()))
    }

    pub(super) fn words(&self) -> Vec<u32> {
        self.0.iter().copied().map(u32::from_ne_bytes).collect()
    }
}
