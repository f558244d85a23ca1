//! Moving a layer to the GPU in steps short enough to keep the page responsive.

use std::ops::Range;

use glam::UVec2;

use super::Gpu;
use super::resources::{OwnedTexture, create_buffer, texture_descriptor};
use crate::render::shader::{TABLE_HEIGHT, TABLE_WIDTH};
use crate::render::{Layer, Storage};
use crate::util::clamp;

const SLICE_TEXELS: u32 = TABLE_WIDTH * TABLE_HEIGHT;
const BUFFER_STEP_BYTES: usize = 4 << 20;

pub(super) enum Resource {
    Table(OwnedTexture),
    Buffer(wgpu::Buffer),
    Memory(Vec<u8>),
}

impl Drop for Resource {
    fn drop(&mut self) {
        if let Self::Buffer(buffer) = self {
            buffer.destroy();
        }
    }
}

pub struct Upload {
    pub(super) layer: Layer,
    pub(super) resource: Resource,
    pub(super) bytes: usize,
    step_bytes: usize,
    sent: usize,
}

impl Upload {
    /// `None` if the layer is past the GPU's limits or its free memory.
    pub fn begin(
        gpu: &Gpu,
        layer: Layer,
        bytes: usize,
    ) -> impl Future<Output = Option<Self>> + use<> {
        let scope = gpu.device.push_error_scope(wgpu::ErrorFilter::OutOfMemory);
        let upload = Self::allocate(gpu, layer, bytes);
        let error = scope.pop();
        async move { if error.await.is_none() { upload } else { None } }
    }

    fn allocate(gpu: &Gpu, layer: Layer, bytes: usize) -> Option<Self> {
        let limits = gpu.device.limits();
        let buffer = |usage| {
            let size = Some(bytes.max(4) as u64).filter(|&size| size <= limits.max_buffer_size)?;
            Some(Resource::Buffer(create_buffer(&gpu.device, "layer", size, usage)))
        };
        let (resource, step_bytes) = match layer.storage() {
            Storage::Memory => (Resource::Memory(Vec::new()), bytes),
            Storage::VertexBuffer => (buffer(wgpu::BufferUsages::VERTEX)?, BUFFER_STEP_BYTES),
            Storage::IndexBuffer => (buffer(wgpu::BufferUsages::INDEX)?, BUFFER_STEP_BYTES),
            Storage::Table { words_per_texel } => {
                let texels = (bytes / 4) as u32 / words_per_texel;
                if texels.div_ceil(SLICE_TEXELS) > limits.max_texture_array_layers {
                    return None;
                }
                let table = create_table(&gpu.device, texels, words_per_texel);
                (Resource::Table(table), (SLICE_TEXELS * words_per_texel * 4) as usize)
            }
        };
        Some(Self { layer, resource, bytes, step_bytes, sent: 0 })
    }

    /// How many faces, wedges or ends the layer holds.
    pub(super) fn entries(&self) -> u32 {
        let words = match self.layer.storage() {
            Storage::Table { words_per_texel } => words_per_texel,
            Storage::VertexBuffer => 4,
            Storage::IndexBuffer => 3,
            Storage::Memory => 1,
        };
        (self.bytes / 4) as u32 / words
    }

    /// The bytes of the layer that [`Self::send`] takes next. Empty once all are sent.
    pub fn next_step(&self) -> Range<usize> {
        self.sent..self.bytes.min(self.sent + self.step_bytes)
    }

    pub fn send(&mut self, gpu: &Gpu, mut step: Vec<u8>) {
        let offset = self.sent;
        self.sent += step.len();
        match &mut self.resource {
            Resource::Memory(bytes) => return *bytes = step,
            Resource::Buffer(buffer) => gpu.queue.write_buffer(buffer, offset as u64, &step),
            Resource::Table(OwnedTexture { texture, .. }) => {
                // A slice that is written whole does not have to be cleared first.
                let row_bytes = self.step_bytes as u32 / TABLE_HEIGHT;
                step.resize((row_bytes * texture.height()) as usize, 0);
                let origin = wgpu::Origin3d { x: 0, y: 0, z: (offset / self.step_bytes) as u32 };
                gpu.queue.write_texture(
                    wgpu::TexelCopyTextureInfo { origin, ..texture.as_image_copy() },
                    &step,
                    wgpu::TexelCopyBufferLayout {
                        bytes_per_row: Some(row_bytes),
                        ..Default::default()
                    },
                    wgpu::Extent3d { depth_or_array_layers: 1, ..texture.size() },
                );
            }
        }
        // Lets wgpu free its copy of the step.
        gpu.queue.submit([]);
    }
}

pub(super) fn create_table(
    device: &wgpu::Device,
    texels: u32,
    words_per_texel: u32,
) -> OwnedTexture {
    let format = match words_per_texel {
        1 => wgpu::TextureFormat::R32Uint,
        2 => wgpu::TextureFormat::Rg32Uint,
        _ => wgpu::TextureFormat::Rgba32Uint,
    };
    let rows = clamp(texels.div_ceil(TABLE_WIDTH), 1, TABLE_HEIGHT);
    let usage = wgpu::TextureUsages::TEXTURE_BINDING | wgpu::TextureUsages::COPY_DST;
    let mut descriptor = texture_descriptor("table", UVec2::new(TABLE_WIDTH, rows), format, usage);
    descriptor.size.depth_or_array_layers = texels.div_ceil(SLICE_TEXELS).max(1);
    descriptor.texture_binding_view_dimension = Some(wgpu::TextureViewDimension::D2Array);
    OwnedTexture::new(device, &descriptor)
}
