//! Truevision TGA, which game assets come with: grey, mapped or true colour, plain or in runs.

/// RGBA, from the top row down.
pub(super) fn decode(bytes: &[u8], (width, height): (usize, usize)) -> Option<Vec<u8>> {
    let (header, rest) = bytes.split_first_chunk::<18>()?;
    let number = |at: usize| usize::from(u16::from_le_bytes([header[at], header[at + 1]]));
    let (is_mapped, has_runs) = (header[2] & 7 == 1, header[2] & 8 != 0);
    let (entry_bytes, pixel_bytes) = (usize::from(header[7] / 8), usize::from(header[16] / 8));
    let map_bytes = usize::from(header[1]) * number(5) * entry_bytes;
    let (map, mut data) = rest.get(header[0].into()..)?.split_at_checked(map_bytes)?;

    let colour = |pixel: &[u8]| {
        let start = usize::from(pixel[0]).checked_sub(number(3)).map(|entry| entry * entry_bytes);
        match *if is_mapped { map.get(start?..start? + entry_bytes)? } else { pixel } {
            [grey] => Some([grey, grey, grey, 255]),
            [b, g, r] => Some([r, g, b, 255]),
            [b, g, r, a] => Some([r, g, b, a]),
            _ => None,
        }
    };
    let mut pixels: Vec<[u8; 4]> = Vec::new();
    while pixels.len() < width * height {
        let packet = if has_runs { *data.split_off_first()? } else { 0 };
        let count = usize::from(packet & 127) + 1;
        let (distinct, repeats) = if packet < 128 { (count, 1) } else { (1, count) };
        pixels.try_reserve(count).ok()?;
        for pixel in data.split_off(..distinct * pixel_bytes)?.chunks(pixel_bytes) {
            pixels.extend(std::iter::repeat_n(colour(pixel)?, repeats));
        }
    }
    pixels.truncate(width * height);
    let (from_top, from_right) = (header[17] & 32 != 0, header[17] & 16 != 0);
    if !from_top {
        pixels.reverse();
    }
    if from_top == from_right {
        pixels.chunks_mut(width).for_each(<[_]>::reverse);
    }
    Some(pixels.into_flattened())
}
