//! Starting a device on a canvas.

use std::sync::Arc;

use glam::UVec2;
use web_sys::HtmlCanvasElement;

use super::frame::{Attachments, PaneResources};
use super::pipelines::Pipelines;
use super::signal::signal;

pub struct Gpu {
    pub(super) device: wgpu::Device,
    pub(super) queue: wgpu::Queue,
    pub(super) surface: wgpu::Surface<'static>,
    pub(super) configuration: wgpu::SurfaceConfiguration,
    pub(super) pipelines: Pipelines,
    pub(super) panes: Vec<PaneResources>,
    pub(super) attachments: Option<Attachments>,
}

impl Gpu {
    /// Also gives a future that says why, if the device is ever lost or reports an error.
    pub async fn start(
        canvas: HtmlCanvasElement,
    ) -> Result<(Self, impl Future<Output = Option<String>>), String> {
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle());
        let surface = instance.create_surface(wgpu::SurfaceTarget::Canvas(canvas)).map_err(text)?;
        let options = wgpu::RequestAdapterOptions {
            compatible_surface: Some(&surface),
            ..Default::default()
        };
        let adapter = instance.request_adapter(&options).await.map_err(text)?;

        // WebGL2's limits on both back ends, so that one code path serves both.
        let required_limits = wgpu::Limits {
            max_buffer_size: adapter.limits().max_buffer_size,
            ..wgpu::Limits::downlevel_webgl2_defaults().using_resolution(adapter.limits())
        };
        let descriptor = wgpu::DeviceDescriptor { required_limits, ..Default::default() };
        let (device, queue) = adapter.request_device(&descriptor).await.map_err(text)?;

        let (fail, failure) = signal();
        let fail = Arc::new(fail);
        let lose = Arc::clone(&fail);
        device.set_device_lost_callback(move |_, message| lose.send(message));
        device.on_uncaptured_error(Arc::new(move |error| fail.send(text(error))));

        let configuration = configuration(&surface.get_capabilities(&adapter))?;
        surface.configure(&device, &configuration);
        let pipelines = Pipelines::new(&device, configuration.format);
        let (panes, attachments) = (Vec::new(), None);
        Ok((Self { device, queue, surface, configuration, pipelines, panes, attachments }, failure))
    }

    /// The most pixels that a canvas can have along one side.
    pub fn largest_side(&self) -> u32 {
        self.device.limits().max_texture_dimension_2d
    }

    pub(super) fn resize_surface(&mut self, size: UVec2) {
        if size != UVec2::new(self.configuration.width, self.configuration.height) {
            (self.configuration.width, self.configuration.height) = size.into();
            self.surface.configure(&self.device, &self.configuration);
        }
    }

    /// Ready when all work submitted so far is done. On WebGL2 that takes calls to [`Self::poll`].
    pub fn idle(&self) -> impl Future<Output = Option<()>> + use<> {
        let (finish, finished) = signal();
        self.queue.on_submitted_work_done(move || finish.send(()));
        finished
    }

    pub fn poll(&self) {
        // A failure here is a lost device, which is reported through the future from `start`.
        let _ = self.device.poll(wgpu::PollType::Poll);
    }
}

impl Drop for Gpu {
    fn drop(&mut self) {
        self.device.destroy();
    }
}

fn configuration(
    offered: &wgpu::SurfaceCapabilities,
) -> Result<wgpu::SurfaceConfiguration, String> {
    use wgpu::{CompositeAlphaMode, TextureFormat};
    // Not sRGB: colours are display values, and the back ends differ in their default.
    let plain = [TextureFormat::Rgba8Unorm, TextureFormat::Bgra8Unorm];
    let format = offered.formats.iter().find(|format| plain.contains(format));
    Ok(wgpu::SurfaceConfiguration {
        usage: wgpu::TextureUsages::RENDER_ATTACHMENT,
        format: *format.ok_or("the canvas offers no 8-bit format")?,
        color_space: wgpu::SurfaceColorSpace::Auto,
        width: 1,
        height: 1,
        present_mode: wgpu::PresentMode::Fifo,
        desired_maximum_frame_latency: 2,
        // A WebGL canvas is always premultiplied, though wgpu lists it as opaque.
        alpha_mode: if cfg!(feature = "wasm-webgl2") {
            CompositeAlphaMode::Auto
        } else {
            CompositeAlphaMode::PreMultiplied
        },
        view_formats: Vec::new(),
    })
}

fn text(error: impl ToString) -> String {
    error.to_string()
}

pub(super) fn texture_descriptor(
    size: UVec2,
    format: wgpu::TextureFormat,
    usage: wgpu::TextureUsages,
) -> wgpu::TextureDescriptor<'static> {
    wgpu::TextureDescriptor {
        label: None,
        size: wgpu::Extent3d { width: size.x, height: size.y, depth_or_array_layers: 1 },
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage,
        view_formats: &[],
        texture_binding_view_dimension: Some(wgpu::TextureViewDimension::D2),
    }
}

pub(super) fn create_buffer(
    device: &wgpu::Device,
    size: u64,
    usage: wgpu::BufferUsages,
) -> wgpu::Buffer {
    let usage = usage | wgpu::BufferUsages::COPY_DST;
    device.create_buffer(&wgpu::BufferDescriptor {
        label: None,
        size,
        usage,
        mapped_at_creation: false,
    })
}

/// A texture that is freed when dropped, and not whenever the browser collects garbage.
pub(super) struct OwnedTexture {
    pub texture: wgpu::Texture,
    pub view: wgpu::TextureView,
}

impl OwnedTexture {
    pub fn new(device: &wgpu::Device, descriptor: &wgpu::TextureDescriptor) -> Self {
        let texture = device.create_texture(descriptor);
        let dimension = descriptor.texture_binding_view_dimension;
        let view =
            texture.create_view(&wgpu::TextureViewDescriptor { dimension, ..Default::default() });
        Self { texture, view }
    }
}

impl Drop for OwnedTexture {
    fn drop(&mut self) {
        self.texture.destroy();
    }
}
