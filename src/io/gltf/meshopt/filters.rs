//! The filters that make floats, rotations and colours pack better.

pub(super) fn undo(filter: &str, bytes: &mut [u8], stride: usize) -> Option<()> {
    match (filter, stride) {
        // Only normals and tangents are octahedral, and those are not read.
        ("" | "NONE" | "OCTAHEDRAL", _) => {}
        ("EXPONENTIAL", _) => bytes.as_chunks_mut().0.iter_mut().for_each(exponential),
        ("QUATERNION", 8) => bytes.as_chunks_mut().0.iter_mut().for_each(quaternion),
        ("COLOR", 4 | 8) => bytes.chunks_mut(stride).for_each(colour),
        _ => return None,
    }
    Some(())
}

/// A signed exponent of 8 bits over a signed mantissa of 24.
fn exponential(bytes: &mut [u8; 4]) {
    let word = i32::from_le_bytes(*bytes);
    let power = f32::from_bits((((word >> 24) + 127) as u32) << 23);
    *bytes = ((word << 8 >> 8) as f32 * power).to_le_bytes();
}

/// Three components, then their scale and the place of the largest, which was left out.
fn quaternion(bytes: &mut [u8; 8]) {
    let components = bytes.as_chunks_mut::<2>().0;
    let [a, b, c, last] = [0, 1, 2, 3].map(|n| i16::from_le_bytes(components[n]));
    let scale = std::f32::consts::FRAC_1_SQRT_2 / f32::from(last | 3);
    let [a, b, c] = [a, b, c].map(|value| f32::from(value) * scale);
    let largest = (1.0 - a * a - b * b - c * c).max(0.0).sqrt();
    for (place, value) in ((last & 3) as usize..).zip([largest, a, b, c]) {
        components[place % 4] = ((value * 32767.0).round() as i16).to_le_bytes();
    }
}

/// Luma, two signed chromas, and an alpha whose highest bit shows the scale. Alpha is not read.
fn colour(bytes: &mut [u8]) {
    let width = bytes.len() / 4;
    let bits = 8 * width as u32;
    let channel =
        |n: usize| bytes[n * width..][..width].iter().rfold(0, |sum, &b| sum << 8 | i32::from(b));
    let [orange, green] = [1, 2].map(|n| channel(n) << (32 - bits) >> (32 - bits));
    let (luma, full) = (channel(0), (1 << bits) - 1);
    let scale = full as f32 / ((2 << channel(3).max(1).ilog2()) - 1) as f32;
    let rgb = [luma + orange - green, luma + green, luma - orange - green];
    for (place, value) in bytes.chunks_mut(width).zip(rgb) {
        let value = ((value as f32 * scale).round() as i32).clamp(0, full);
        place.copy_from_slice(&value.to_le_bytes()[..width]);
    }
}
