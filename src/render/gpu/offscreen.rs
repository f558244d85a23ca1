//! Drawing a picture into memory, tile by tile.

use futures_channel::oneshot;
use glam::UVec2;

use super::frame::Attachments;
use super::resources::{OwnedTexture, create_buffer, texture_descriptor};
use super::{Gpu, Picture};

/// Every GPU has textures this large, and memory for their samples. It is even, so that a shader's
/// derivatives pair the same pixels as in an untiled picture.
const TILE_SIDE: u32 = 2048;

/// A part of a picture, in pixels from its top left.
#[derive(Clone, Copy, Debug)]
pub struct Tile {
    pub origin: UVec2,
    pub size: UVec2,
}

/// The tiles that cover a picture, row by row.
pub fn tiles(size: UVec2) -> impl Iterator<Item = Tile> {
    let columns = size.x.div_ceil(TILE_SIDE);
    (0..columns * size.y.div_ceil(TILE_SIDE)).map(move |index| {
        let origin = UVec2::new(index % columns, index / columns) * TILE_SIDE;
        Tile { origin, size: (size - origin).min(UVec2::splat(TILE_SIDE)) }
    })
}

impl Gpu {
    /// RGBA rows with straight alpha, or `None` if the device was lost.
    /// Except on WebGPU, the future needs [`Self::poll`] or [`Self::wait`].
    pub fn read_tile(
        &mut self,
        picture: &Picture,
        Tile { origin, size }: Tile,
    ) -> impl Future<Output = Option<Vec<u8>>> + use<> {
        let format = self.format;
        let usage = wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::COPY_SRC;
        let target =
            OwnedTexture::new(&self.device, &texture_descriptor("tile", size, format, usage));
        let attachments = Attachments::new(self, size);
        let mut encoder = self.encode(picture, origin, &attachments, &target.view);

        let stride = (size.x * 4).next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT);
        let buffer = create_buffer(
            &self.device,
            "tile",
            u64::from(stride * size.y),
            wgpu::BufferUsages::MAP_READ,
        );
        let layout =
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(stride), ..Default::default() };
        encoder.copy_texture_to_buffer(
            target.texture.as_image_copy(),
            wgpu::TexelCopyBufferInfo { buffer: &buffer, layout },
            target.texture.size(),
        );
        self.queue.submit([encoder.finish()]);

        let (finish, mapped) = oneshot::channel();
        buffer.map_async(wgpu::MapMode::Read, .., move |outcome| drop(finish.send(outcome)));
        async move {
            mapped.await.ok()?.ok()?;
            let mut pixels = Vec::with_capacity((size.x * size.y * 4) as usize);
            for row in buffer.get_mapped_range(..).ok()?.chunks(stride as usize) {
                pixels.extend_from_slice(&row[..size.x as usize * 4]);
            }
            buffer.destroy();
            to_straight_rgba(pixels.as_chunks_mut().0, format);
            Some(pixels)
        }
    }
}

fn to_straight_rgba(pixels: &mut [[u8; 4]], format: wgpu::TextureFormat) {
    for [first, second, third, alpha] in pixels {
        if format == wgpu::TextureFormat::Bgra8Unorm {
            std::mem::swap(first, third);
        }
        if let alpha @ 1..255 = u32::from(*alpha) {
            for channel in [first, second, third] {
                *channel = ((u32::from(*channel) * 255 + alpha / 2) / alpha).min(255) as u8;
            }
        }
    }
}
