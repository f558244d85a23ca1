//! The bit patterns that the shaders read.

use glam::{DVec3, Vec2, Vec3};

use crate::util::clamp;

pub fn float_bits(value: f64) -> u32 {
    clamp(value as f32, f32::MIN, f32::MAX).to_bits()
}

pub fn position_texel(position: DVec3, fourth: u32) -> [u32; 4] {
    let [x, y, z] = position.as_vec3().to_array().map(f32::to_bits);
    [x, y, z, fourth]
}

/// The direction's place in the square from −1 to 1 (Meyer et al. 2010).
#[inline(always)]
pub fn octahedral(normal: Vec3) -> Vec2 {
    let on_octahedron = normal.truncate() / normal.abs().element_sum();
    let folded =
        (Vec2::ONE - Vec2::new(on_octahedron.y, on_octahedron.x).abs()).copysign(on_octahedron);
    if normal.z < 0.0 { folded } else { on_octahedron }
}

/// 16 bits an axis, with zero exact so that axis-aligned faces stay so.
pub fn normal_bits(normal: Vec3) -> u32 {
    let steps = (octahedral(normal) * 32767.0 + 32767.5).as_uvec2();
    steps.x | steps.y << 16
}

/// A line's texel with this for its normal has none.
pub const NO_NORMAL: u32 = 0;

pub fn line_normal_bits(normal: Vec3) -> u32 {
    normal_bits(normal).max(NO_NORMAL + 1)
}

/// A weight from 0 to 1 takes the lowest four bits of each axis.
pub fn weighted_normal_bits(normal: Vec3, weight: f32) -> u32 {
    let steps = (weight * 255.0 + 0.5) as u32;
    (normal_bits(normal) & 0xfff0_fff0).max(16) | steps & 15 | (steps & 240) << 12
}

pub fn weight_from_bits(bits: u32) -> f64 {
    f64::from(bits & 15 | bits >> 12 & 240) / 255.0
}

pub fn normal_from_bits(bits: u32) -> Vec3 {
    let square = Vec2::new((bits & 0xffff) as f32, (bits >> 16) as f32) / 32767.0 - 1.0;
    let z = 1.0 - square.abs().element_sum();
    (square + Vec2::splat(z.min(0.0)) * square.signum()).extend(z).normalize()
}

/// A small value for the page's memory, padded to whole words like any other layer.
pub fn padded(value: &impl serde::Serialize) -> Vec<u32> {
    let mut words = vec![0; 16];
    postcard::to_slice(value, bytemuck::cast_slice_mut(&mut words)).expect("it fits in 64 bytes");
    words
}
