//! The decoders, each of which feeds its rows to a [`Shrinker`].

use std::io::Cursor;

use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::levels::Shrinker;
use super::{Kind, level_sizes, size, tga};

/// `None` if the image is damaged, or memory lacks.
pub(super) fn mipmaps(bytes: &[u8], skipped_levels: u32) -> Option<Vec<[u8; 4]>> {
    let size = size(bytes).ok()?;
    let mut shrinker = Shrinker::new(size, level_sizes(size).nth(skipped_levels as usize)?)?;
    // A decoder must agree with the size that was checked against the limit.
    let sides = (size[0] as usize, size[1] as usize);
    let options = DecoderOptions::default().set_max_width(sides.0).set_max_height(sides.1);
    let pixels = match Kind::of(bytes)? {
        Kind::Png => png(bytes, size, &mut shrinker)?,
        Kind::Jpeg => {
            let options = options.jpeg_set_out_colorspace(ColorSpace::RGB).set_strict_mode(false);
            let mut decoder =
                zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(bytes), options);
            decoder.decode_headers().ok().filter(|()| decoder.dimensions() == Some(sides))?;
            let mut pixels = zeros(decoder.output_buffer_size()?)?;
            decoder.decode_into(&mut pixels).ok().map(|()| pixels)?
        }
        Kind::WebP => {
            let mut decoder = image_webp::WebPDecoder::new(Cursor::new(bytes)).ok()?;
            let length =
                decoder.output_buffer_size().filter(|_| decoder.dimensions() == size.into());
            let mut pixels = zeros(length?)?;
            decoder.read_image(&mut pixels).ok().map(|()| pixels)?
        }
        Kind::Bmp => {
            let mut decoder = zune_bmp::BmpDecoder::new_with_options(ZCursor::new(bytes), options);
            decoder.decode_headers().ok().filter(|()| decoder.dimensions() == Some(sides))?;
            let mut pixels = zeros(decoder.output_buf_size()?)?;
            decoder.decode_into(&mut pixels).ok().map(|()| pixels)?
        }
        Kind::Tga => tga::decode(bytes, sides)?,
    };
    pixels.chunks((pixels.len() / sides.1).max(1)).for_each(|row| shrinker.add_row(row));
    shrinker.finish()
}

/// Returns the pixels only of an interlaced image, whose rows do not come in order.
fn png(bytes: &[u8], size: [u32; 2], shrinker: &mut Shrinker) -> Option<Vec<u8>> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let mut reader = decoder.read_info().ok().filter(|it| it.info().size() == size.into())?;
    if reader.info().interlaced {
        let mut pixels = zeros(reader.output_buffer_size()?)?;
        return reader.next_frame(&mut pixels).ok().map(|_| pixels);
    }
    for _ in 0..size[1] {
        shrinker.add_row(reader.next_row().ok()??.data());
    }
    Some(Vec::new())
}

fn zeros(length: usize) -> Option<Vec<u8>> {
    Vec::<u8>::new().try_reserve_exact(length).ok()?;
    Some(vec![0; length])
}
