//! Pictures with no browser and no display, on wgpu's native back ends.

mod matcap;
mod png_file;
mod rasterise;
mod svg_file;

use std::cell::LazyCell;
use std::io;

use futures_channel::oneshot;
use glam::UVec2;

pub use matcap::Matcap;
pub use png_file::link_in_png;
use rasterise::Overlay;

use super::gpu::{Gpu, GpuMesh, Picture, Upload, tiles};
use super::legend::{annotations, overlay};
use super::pack::Packer;
use super::{DepictionLayer, Layer};
use crate::look::Scene;
use crate::model::{Model, NoRoomForTensor};

/// How many rays of the occlusion are cast between reports.
const RAYS_PER_STEP: usize = 1 << 19;

/// The most pixels along one side of a picture.
pub const LARGEST_SIDE: u32 = 16_384;

const DRIVER_ADVICE: &str = if cfg!(target_os = "linux") {
    "Install Mesa's Vulkan drivers, which include one that needs no GPU: \
     `apt install mesa-vulkan-drivers libvulkan1` on Debian and Ubuntu, \
     or `dnf install mesa-vulkan-drivers` on Fedora."
} else {
    "Install or update the graphics driver."
};

#[derive(Debug, thiserror::Error)]
pub enum RenderError {
    #[error("There is no graphics driver to draw with. {DRIVER_ADVICE}")]
    NoDriver,
    #[error("The graphics driver failed: {0}")]
    Device(String),
    #[error("The mesh is too large for this graphics card, in this look. Simplify the mesh.")]
    TooLarge,
    #[error(transparent)]
    NoRoom(#[from] NoRoomForTensor),
    #[error(transparent)]
    Write(#[from] io::Error),
}

#[derive(Clone, Copy, Debug)]
pub struct PictureOptions {
    /// From 1 to [`LARGEST_SIDE`] along each side.
    pub size: UVec2,
    /// How many times larger than on the page lines and lettering are.
    pub pixel_ratio: f64,
    /// With the panes' titles.
    pub has_legends: bool,
    pub has_lines: bool,
}

impl PictureOptions {
    /// Lines and lettering grow with the picture in whole steps, which keeps them crisp.
    pub fn sized(size: UVec2) -> Self {
        const PIXELS_PER_STEP: f64 = 700.0;
        let pixel_ratio = (f64::from(size.min_element()) / PIXELS_PER_STEP).round().max(1.0);
        Self { size, pixel_ratio, has_legends: true, has_lines: true }
    }
}

/// A mesh that is ready to be drawn in a scene's looks.
pub struct Uploaded {
    mesh: GpuMesh,
    packer: Packer,
}

impl Uploaded {
    /// What the looks have to do without.
    pub fn warning(&self) -> Option<&str> {
        self.packer.warning.as_deref()
    }

    fn annotations(&self, scene: &Scene, options: PictureOptions) -> Option<String> {
        let PictureOptions { size, pixel_ratio, has_legends, has_lines } = options;
        let (size, text_width) = (size.as_dvec2() / pixel_ratio, &rasterise::text_width);
        let legends =
            has_legends.then(|| annotations(scene, &self.mesh.legends(), size, text_width));
        // Measurements count as lines, so the shading under an SVG has none.
        if !has_lines || !scene.settings.has_overlay() {
            return legends;
        }
        let overlay = overlay(scene, &self.mesh.facts, size, has_legends, text_width);
        Some(match legends.as_ref().and_then(|legends| legends.strip_suffix("</svg>")) {
            Some(unclosed) => format!("{unclosed}{overlay}</svg>"),
            None => overlay,
        })
    }
}

/// What an [upload](Renderer::upload_with) may need besides the mesh.
#[derive(Clone, Copy, Default)]
pub struct Extras<'a> {
    /// The image that the scene's `matcap` stands for.
    pub matcap: Option<&'a Matcap>,
    /// Is told what share of the occlusion is done.
    pub on_refined: Option<&'a dyn Fn(f64)>,
}

/// One device, for any number of meshes and pictures.
pub struct Renderer {
    gpu: Gpu,
    failure: oneshot::Receiver<String>,
    has_failed: bool,
}

impl Renderer {
    /// Takes the fastest GPU, or else a software driver. `WGPU_BACKEND` can narrow the choice.
    pub fn new() -> Result<Self, RenderError> {
        let mut descriptor = wgpu::InstanceDescriptor::new_without_display_handle();
        // Older releases of Mesa's software driver do not claim to conform.
        descriptor.flags = wgpu::InstanceFlags::ALLOW_UNDERLYING_NONCOMPLIANT_ADAPTER;
        let instance = wgpu::Instance::new(descriptor.with_env());
        let options = wgpu::RequestAdapterOptions {
            power_preference: wgpu::PowerPreference::HighPerformance,
            ..Default::default()
        };
        let adapter = pollster::block_on(instance.request_adapter(&options))
            .map_err(|_| RenderError::NoDriver)?;
        let started = pollster::block_on(Gpu::new(&adapter, wgpu::TextureFormat::Rgba8Unorm));
        let (gpu, failure) = started.map_err(RenderError::Device)?;
        Ok(Self { gpu, failure, has_failed: false })
    }

    /// After a [`RenderError::Device`], only a new renderer can draw.
    pub fn has_failed(&self) -> bool {
        self.has_failed
    }

    /// Makes and uploads the layers that the scene's looks need.
    pub fn upload(&mut self, model: &mut Model, scene: &Scene) -> Result<Uploaded, RenderError> {
        self.upload_with(model, scene, Extras::default())
    }

    pub fn upload_with(
        &mut self,
        model: &mut Model,
        scene: &Scene,
        extras: Extras,
    ) -> Result<Uploaded, RenderError> {
        let (mut mesh, mut packer) = (GpuMesh::default(), Packer::default());
        mesh.facts = model.facts();
        for layer in mesh.request(scene) {
            let words = match (layer, extras.matcap) {
                (Layer::Depiction(DepictionLayer::Matcap(_)), Some(matcap)) => matcap.words(),
                (Layer::Depiction(DepictionLayer::Occlusion), _) => {
                    let mut fraction = 0.0;
                    while fraction < 1.0 {
                        fraction = packer.refine(model, RAYS_PER_STEP).fraction;
                        extras.on_refined.inspect(|tell| tell(fraction));
                    }
                    packer.pack(model, layer)
                }
                _ => packer.pack_if_room(model, layer)?,
            };
            let bytes: &[u8] = bytemuck::cast_slice(&words);
            let upload = pollster::block_on(Upload::begin(&self.gpu, layer, bytes.len()));
            let mut upload = upload.ok_or(RenderError::TooLarge)?;
            while !upload.next_step().is_empty() {
                upload.send(&self.gpu, bytes[upload.next_step()].to_vec());
                self.gpu.poll();
            }
            mesh.keep(upload);
        }
        mesh.show_requested();
        self.check_device()?;
        Ok(Uploaded { mesh, packer })
    }

    /// Hands `take` the picture's RGBA rows, with straight alpha, a row of tiles at a time. The
    /// largest picture would otherwise need a gigabyte.
    pub fn draw(
        &mut self,
        uploaded: &Uploaded,
        scene: &Scene,
        options: PictureOptions,
        take: &mut dyn FnMut(&[u8]) -> io::Result<()>,
    ) -> Result<(), RenderError> {
        let PictureOptions { size, pixel_ratio, has_lines, .. } = options;
        let picture =
            Picture { mesh: &uploaded.mesh, scene, size, pixel_ratio, lod: None, has_lines };
        let overlay =
            LazyCell::new(|| Overlay::new(&uploaded.annotations(scene, options)?, pixel_ratio));
        let (mut rows, row_bytes) = (Vec::new(), size.x as usize * 4);
        for tile in tiles(size) {
            let pending = self.gpu.read_tile(&picture, tile);
            // While the GPU draws.
            let legends = overlay.as_ref().and_then(|overlay| overlay.draw(tile));
            let mut pixels = self.finish(pending)?;
            if let Some(legends) = legends {
                rasterise::lay_over(&legends, &mut pixels);
            }
            rows.resize(row_bytes * tile.size.y as usize, 0);
            let parts = pixels.chunks(tile.size.x as usize * 4);
            for (row, part) in rows.chunks_mut(row_bytes).zip(parts) {
                row[tile.origin.x as usize * 4..][..part.len()].copy_from_slice(part);
            }
            if tile.origin.x + tile.size.x == size.x {
                take(&rows)?;
            }
        }
        Ok(())
    }

    fn finish(
        &mut self,
        pixels: impl Future<Output = Option<Vec<u8>>>,
    ) -> Result<Vec<u8>, RenderError> {
        self.gpu.wait();
        self.check_device()?;
        let pixels = pollster::block_on(pixels);
        self.has_failed |= pixels.is_none();
        pixels.ok_or_else(|| RenderError::Device("the picture could not be read back.".into()))
    }

    fn check_device(&mut self) -> Result<(), RenderError> {
        let Ok(Some(reason)) = self.failure.try_recv() else { return Ok(()) };
        self.has_failed = true;
        Err(RenderError::Device(reason))
    }
}
