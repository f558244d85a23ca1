//! Drawing the panes of a picture, or of one tile of it.

use glam::UVec2;

use super::device::{OwnedTexture, create_buffer, texture_descriptor};
use super::pipelines::{DEPTH_FORMAT, Pipelines, SAMPLES};
use super::{Gpu, GpuMesh};
use crate::look::{ColourScale, PaneArea, PaneCamera, Rect, Scene};
use crate::render::clusters::{ClusterCuller, short_draws};
use crate::render::shader::{Flag, Variant};
use crate::render::{Layer, Setting, Uniforms};

/// What to draw: the mesh's shown looks, through the scene's camera.
pub struct Picture<'a> {
    pub mesh: &'a GpuMesh,
    pub scene: &'a Scene,
    pub size: UVec2,
    pub pixel_ratio: f64,
    /// Draws the level of detail with about this many faces, where the mesh holds it.
    pub lod: Option<u32>,
}

pub(super) struct Attachments {
    size: UVec2,
    colour: OwnedTexture,
    depth: OwnedTexture,
}

impl Attachments {
    pub fn new(gpu: &Gpu, size: UVec2) -> Self {
        let [colour, depth] = [gpu.configuration.format, DEPTH_FORMAT].map(|format| {
            let single = texture_descriptor(size, format, wgpu::TextureUsages::RENDER_ATTACHMENT);
            OwnedTexture::new(
                &gpu.device,
                &wgpu::TextureDescriptor { sample_count: SAMPLES, ..single },
            )
        });
        Self { size, colour, depth }
    }
}

pub(super) struct PaneResources {
    uniforms: wgpu::Buffer,
    ramp: OwnedTexture,
    scale_in_ramp: Option<ColourScale>,
}

impl PaneResources {
    fn new(device: &wgpu::Device) -> Self {
        let usage = wgpu::TextureUsages::TEXTURE_BINDING | wgpu::TextureUsages::COPY_DST;
        let ramp_size = UVec2::new(ColourScale::RAMP_LENGTH as u32, 1);
        let ramp = texture_descriptor(ramp_size, wgpu::TextureFormat::Rgba8Unorm, usage);
        Self {
            uniforms: create_buffer(
                device,
                size_of::<Uniforms>() as u64,
                wgpu::BufferUsages::UNIFORM,
            ),
            ramp: OwnedTexture::new(device, &ramp),
            scale_in_ramp: None,
        }
    }

    fn update(&mut self, queue: &wgpu::Queue, uniforms: &Uniforms, scale: Option<ColourScale>) {
        queue.write_buffer(&self.uniforms, 0, bytemuck::bytes_of(uniforms));
        if let Some(scale) = scale.filter(|_| scale != self.scale_in_ramp) {
            let (texture, colours) = (&self.ramp.texture, scale.ramp());
            queue.write_texture(
                texture.as_image_copy(),
                colours.as_flattened(),
                Default::default(),
                texture.size(),
            );
            self.scale_in_ramp = Some(scale);
        }
    }
}

impl Gpu {
    /// Draws to the canvas, and gives the error if the device refuses the frame. Uncaptured, that
    /// could arrive after the frame had been taken as drawn.
    pub fn draw(&mut self, picture: &Picture) -> impl Future<Output = Option<String>> + use<> {
        let scope = self.device.push_error_scope(wgpu::ErrorFilter::Validation);
        self.present(picture);
        let error = scope.pop();
        async { error.await.map(|error| error.to_string()) }
    }

    fn present(&mut self, picture: &Picture) {
        use wgpu::CurrentSurfaceTexture::{Suboptimal, Success};
        self.resize_surface(picture.size);
        let (Success(frame) | Suboptimal(frame)) = self.surface.get_current_texture() else {
            return;
        };
        let kept = self.attachments.take().filter(|kept| kept.size == picture.size);
        let attachments = kept.unwrap_or_else(|| Attachments::new(self, picture.size));
        let target = frame.texture.create_view(&Default::default());
        let encoder = self.encode(picture, UVec2::ZERO, &attachments, &target);
        self.queue.submit([encoder.finish()]);
        self.queue.present(frame);
        self.attachments = Some(attachments);
    }

    /// Draws as much of the picture as the attachments hold, starting at `origin`.
    pub(super) fn encode(
        &mut self,
        picture: &Picture,
        origin: UVec2,
        attachments: &Attachments,
        target: &wgpu::TextureView,
    ) -> wgpu::CommandEncoder {
        let background = picture.scene.settings.background.colour();
        let clear = background.map_or(wgpu::Color::TRANSPARENT, |colour| {
            let [r, g, b] = colour.times(1.0).map(f64::from);
            wgpu::Color { r, g, b, a: 1.0 }
        });
        let mut encoder = self.device.create_command_encoder(&Default::default());
        let store = wgpu::StoreOp::Discard;
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: &attachments.colour.view,
                depth_slice: None,
                resolve_target: Some(target),
                ops: wgpu::Operations { load: wgpu::LoadOp::Clear(clear), store },
            })],
            depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                view: &attachments.depth.view,
                depth_ops: Some(wgpu::Operations { load: wgpu::LoadOp::Clear(1.0), store }),
                stencil_ops: None,
            }),
            ..Default::default()
        });
        let tile = Rect::between(origin.as_dvec2(), (origin + attachments.size).as_dvec2());
        if let Some(shown) = picture.mesh.shown() {
            for (pane, area) in shown.scene.pane_areas(picture.size.as_dvec2()).iter().enumerate() {
                self.draw_pane(&mut pass, picture, pane, area, tile);
            }
        }
        // WebGL resolves the samples through whichever scissor was set last.
        pass.set_scissor_rect(0, 0, attachments.size.x, attachments.size.y);
        drop(pass);
        encoder
    }

    /// `None` if there is nothing of the pane to draw.
    fn draw_pane(
        &mut self,
        pass: &mut wgpu::RenderPass,
        picture: &Picture,
        pane: usize,
        area: &PaneArea,
        tile: Rect,
    ) -> Option<()> {
        let mesh = picture.mesh;
        let (look, plan) = mesh.shown_pane(pane)?;
        let visible =
            Some(area.visible.intersection(&tile)).filter(|v| v.size().min_element() > 0.0)?;
        let topology = mesh.find(plan.topology(picture.lod)).or(mesh.find(plan.topology(None)))?;

        let setting = Setting {
            pane_camera: PaneCamera::new(picture.scene, area.frame),
            view_from_upright: picture.scene.camera.view_from_upright(),
            tile,
            pixel_ratio: picture.pixel_ratio,
            scale: mesh.limits(plan).map(|limits| ColourScale::new(look, &limits)),
            typical_curvature: plan.typical_curvature.and_then(|layer| mesh.decoded(layer)),
        };
        while self.panes.len() <= pane {
            self.panes.push(PaneResources::new(&self.device));
        }
        let resources = &mut self.panes[pane];
        resources.update(&self.queue, &Uniforms::new(look, &setting), setting.scale);
        let bind = |pipelines: &Pipelines, segments: Option<Layer>| {
            let tables = [
                Some(plan.wedges()),
                Some(topology.layer),
                plan.details,
                plan.flat_normals,
                plan.surface_data,
                plan.isoline_data,
                segments,
            ];
            let tables = tables.map(|layer| mesh.table(layer?));
            pipelines.bind(&self.device, &resources.uniforms, tables, &resources.ramp.view)
        };
        pass.set_bind_group(0, &bind(&self.pipelines, None), &[]);
        let (corner, size) =
            ((visible.start() - tile.start()).as_uvec2(), visible.size().as_uvec2());
        pass.set_scissor_rect(corner.x, corner.y, size.x, size.y);

        let cull = mesh.facts.solid && !look.back_tint && !setting.pane_camera.may_see_inside();
        pass.set_pipeline(&self.pipelines.get(&self.device, plan.variant, cull));
        let ranges = if topology.layer == plan.topology(None) {
            ClusterCuller::new(&setting.pane_camera, visible, cull).ranges(mesh.clusters())
        } else {
            std::iter::once(0..topology.entries()).collect()
        };
        let ranges =
            ranges.into_iter().flat_map(|faces| short_draws(3 * faces.start..3 * faces.end));
        if let Some(indices) = mesh.buffer(topology.layer) {
            pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
            pass.set_vertex_buffer(0, mesh.buffer(plan.wedges())?.slice(..));
            ranges.for_each(|corners| pass.draw_indexed(corners, 0, 0..1));
        } else {
            ranges.for_each(|corners| pass.draw(corners, 0..1));
        }

        let ([strokes, creases], marked) = (plan.lines, mesh.shown()?.marked_edges());
        let lines: [(_, &[Flag]); 4] = [
            (strokes, &[Flag::SEGMENTS]),
            (creases, &[Flag::SEGMENTS]),
            (marked, &[Flag::SEGMENTS, Flag::MARKED_EDGES, Flag::HIDDEN]),
            (marked, &[Flag::SEGMENTS, Flag::MARKED_EDGES]),
        ];
        for (layer, flags) in lines {
            let ends = layer.and_then(|layer| mesh.find(layer)).filter(|ends| ends.bytes > 0);
            let Some(ends) = ends else { continue };
            pass.set_bind_group(0, &bind(&self.pipelines, layer), &[]);
            pass.set_pipeline(&self.pipelines.get(&self.device, Variant::of(flags), false));
            short_draws(0..ends.entries() * 3).for_each(|corners| pass.draw(corners, 0..1));
        }
        Some(())
    }
}
