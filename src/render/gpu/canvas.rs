//! A device that draws to a canvas in a browser.

use futures_channel::oneshot;
use glam::UVec2;
use web_sys::HtmlCanvasElement;

use super::frame::Attachments;
use super::{Gpu, Picture};

pub struct Canvas {
    pub gpu: Gpu,
    surface: wgpu::Surface<'static>,
    configuration: wgpu::SurfaceConfiguration,
    attachments: Option<Attachments>,
}

impl Canvas {
    /// The receiver is that of [`Gpu::new`].
    pub async fn start(
        canvas: HtmlCanvasElement,
    ) -> Result<(Self, oneshot::Receiver<String>), String> {
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle());
        let surface = instance.create_surface(wgpu::SurfaceTarget::Canvas(canvas)).map_err(text)?;
        let options = wgpu::RequestAdapterOptions {
            compatible_surface: Some(&surface),
            ..Default::default()
        };
        let adapter = instance.request_adapter(&options).await.map_err(text)?;
        let configuration = configuration(&surface.get_capabilities(&adapter))?;
        let (gpu, failure) = Gpu::new(&adapter, configuration.format).await?;
        surface.configure(&gpu.device, &configuration);
        Ok((Self { gpu, surface, configuration, attachments: None }, failure))
    }

    /// Gives the error if the device refuses the frame. Uncaptured, that could arrive after the
    /// frame had been taken as drawn.
    pub fn draw(&mut self, picture: &Picture) -> impl Future<Output = Option<String>> + use<> {
        let scope = self.gpu.device.push_error_scope(wgpu::ErrorFilter::Validation);
        self.present(picture);
        let error = scope.pop();
        async { error.await.map(text) }
    }

    fn present(&mut self, picture: &Picture) {
        use wgpu::CurrentSurfaceTexture::{Suboptimal, Success};
        let gpu = &mut self.gpu;
        if picture.size != UVec2::new(self.configuration.width, self.configuration.height) {
            (self.configuration.width, self.configuration.height) = picture.size.into();
            self.surface.configure(&gpu.device, &self.configuration);
        }
        let (Success(frame) | Suboptimal(frame)) = self.surface.get_current_texture() else {
            return;
        };
        let kept = self.attachments.take().filter(|kept| kept.size == picture.size);
        let attachments = kept.unwrap_or_else(|| Attachments::new(gpu, picture.size));
        let target = frame.texture.create_view(&Default::default());
        let encoder = gpu.encode(picture, UVec2::ZERO, &attachments, &target);
        gpu.queue.submit([encoder.finish()]);
        gpu.queue.present(frame);
        self.attachments = Some(attachments);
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
