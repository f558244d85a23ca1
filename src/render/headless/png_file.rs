//! PNG files that carry their link, as the page's do.

use std::io::{self, BufRead, Seek, Write};

use super::{PictureOptions, RenderError, Renderer, Uploaded};
use crate::look::Scene;

/// Of the text chunk that holds the link. `www/view/png-link.ts` writes the same.
const KEYWORD: &str = "Baryview";
const CHUNK_BYTES: usize = 1 << 18;

impl Renderer {
    /// `on_rows` is told how many more rows are done.
    pub fn write_png(
        &mut self,
        mesh: &Uploaded,
        scene: &Scene,
        options: PictureOptions,
        out: &mut dyn Write,
        on_rows: &dyn Fn(usize),
    ) -> Result<(), RenderError> {
        let mut encoder = png::Encoder::new(out, options.size.x, options.size.y);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_deflate_compression(png::DeflateCompression::Level(2));
        encoder.set_filter(png::Filter::Paeth);
        encoder.add_text_chunk(KEYWORD.into(), scene.public_link()).map_err(io_error)?;
        let mut file = encoder.write_header().map_err(io_error)?;
        let mut stream = file.stream_writer_with_size(CHUNK_BYTES).map_err(io_error)?;
        self.draw(mesh, scene, options, &mut |rows| {
            on_rows(rows.len() / 4 / options.size.x as usize);
            stream.write_all(rows)
        })?;
        stream.finish().map_err(io_error)?;
        Ok(file.finish().map_err(io_error)?)
    }
}

fn io_error(error: png::EncodingError) -> io::Error {
    match error {
        png::EncodingError::IoError(error) => error,
        other => io::Error::other(other),
    }
}

/// The link of a picture that Baryview made.
pub fn link_in_png(file: impl BufRead + Seek) -> Option<String> {
    let reader = png::Decoder::new(file).read_info().ok()?;
    let chunks = &reader.info().uncompressed_latin1_text;
    chunks.iter().find(|chunk| chunk.keyword == KEYWORD).map(|chunk| chunk.text.clone())
}
