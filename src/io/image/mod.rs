//! The images of textures. Opening a mesh reads only their headers; they are decoded when shown.

mod decode;
mod header;
mod levels;
mod tga;

use serde::{Deserialize, Serialize};

use super::ReadError;
use super::companions::quoted;
use super::on_demand::Task;
use crate::util::pod;

pub(crate) use header::{Kind, check, size};
pub(crate) use levels::level_sizes;

/// The warning about images that have the same problem.
pub(crate) fn left_out(names: &[&str], problem: &str) -> String {
    let noun = if names.len() == 1 { "texture" } else { "textures" };
    format!("Left out the {noun} {}: {problem}.", quoted(names.iter().copied()))
}

/// Decodes an image that [`size`] has accepted.
#[derive(Serialize, Deserialize)]
pub(crate) struct DecodeImage {
    /// How many of the largest levels are left out, each of which halves the sides.
    pub skipped_levels: u32,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Mipmaps {
    /// sRGB and alpha, row by row from the top, for each of [`level_sizes`] in turn.
    #[serde(with = "pod")]
    pub texels: Vec<[u8; 4]>,
}

impl Task for DecodeImage {
    const NAME: &'static str = "image";

    /// `None` if the image is damaged.
    type Output = Option<Mipmaps>;

    fn module(&self, _: &[u8]) -> &'static str {
        "images"
    }

    fn perform(self, bytes: &[u8]) -> Result<Option<Mipmaps>, ReadError> {
        Ok(decode::mipmaps(bytes, self.skipped_levels).map(|texels| Mipmaps { texels }))
    }
}

/// For formats that take only PNG and JPEG.
#[derive(Serialize, Deserialize)]
pub(crate) struct ConvertToPng;

impl Task for ConvertToPng {
    const NAME: &'static str = "png";

    /// `None` if the image is damaged.
    type Output = Option<Vec<u8>>;

    fn module(&self, _: &[u8]) -> &'static str {
        "images"
    }

    fn perform(self, bytes: &[u8]) -> Result<Option<Vec<u8>>, ReadError> {
        let convert = || {
            let ([width, height], texels) = (size(bytes).ok()?, decode::mipmaps(bytes, 0)?);
            let mut file = Vec::new();
            let mut encoder = png::Encoder::new(&mut file, width, height);
            encoder.set_color(png::ColorType::Rgba);
            let pixels = texels[..(width * height) as usize].as_flattened();
            encoder.write_header().ok()?.write_image_data(pixels).ok()?;
            Some(file)
        };
        Ok(convert())
    }
}
