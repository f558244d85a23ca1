//! Drawing the panes of a picture, or of one tile of it.

use glam::{DMat4, UVec2};

use super::passes::{PASSES, Pane, shadow_map};
use super::pipelines::{DEPTH_FORMAT, SAMPLES, create_shadow_map};
use super::resources::{OwnedTexture, create_buffer, texture_descriptor};
use super::{Gpu, GpuMesh};
use crate::look::{ColourScale, PaneArea, PaneCamera, Rect, Scene};
use crate::render::shadow::shadow_from_view;
use crate::render::{Layer, Uniforms, View};
use crate::util::clamp;

const SHADOW_MAP_SIDES: [u32; 2] = [1024, 4096];

/// What to draw: the mesh's shown looks, through the scene's camera.
pub struct Picture<'a> {
    pub mesh: &'a GpuMesh,
    pub scene: &'a Scene,
    pub size: UVec2,
    /// Device pixels to a CSS pixel.
    pub pixel_ratio: f64,
    /// Draws the level of detail with about this many faces, where the mesh holds it.
    pub lod: Option<u32>,
    /// Without them it can lie under an SVG's own.
    pub has_lines: bool,
}

/// The multisampled targets, which are resolved to a canvas or a texture.
pub(super) struct Attachments {
    pub size: UVec2,
    colour: OwnedTexture,
    depth: OwnedTexture,
}

impl Attachments {
    pub fn new(gpu: &Gpu, size: UVec2) -> Self {
        let kinds = [("colour samples", gpu.format), ("depth samples", DEPTH_FORMAT)];
        let [colour, depth] = kinds.map(|(label, format)| {
            let usage = wgpu::TextureUsages::RENDER_ATTACHMENT;
            let single = texture_descriptor(label, size, format, usage);
            let descriptor = wgpu::TextureDescriptor { sample_count: SAMPLES, ..single };
            OwnedTexture::new(&gpu.device, &descriptor)
        });
        Self { size, colour, depth }
    }
}

/// What each pane keeps on the GPU from frame to frame.
pub(super) struct PaneResources {
    pub uniforms: wgpu::Buffer,
    pub ramp: OwnedTexture,
    scale_in_ramp: Option<ColourScale>,
    /// While the look has shadows: their map, and the way into it from view space.
    pub shadow: Option<(OwnedTexture, DMat4)>,
}

impl PaneResources {
    fn new(device: &wgpu::Device) -> Self {
        let usage = wgpu::TextureUsages::TEXTURE_BINDING | wgpu::TextureUsages::COPY_DST;
        let ramp_size = UVec2::new(ColourScale::RAMP_LENGTH as u32, 1);
        let ramp = texture_descriptor("ramp", ramp_size, wgpu::TextureFormat::Rgba8Unorm, usage);
        let bytes = size_of::<Uniforms>() as u64;
        Self {
            uniforms: create_buffer(device, "uniforms", bytes, wgpu::BufferUsages::UNIFORM),
            ramp: OwnedTexture::new(device, &ramp),
            scale_in_ramp: None,
            shadow: None,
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
        let tile = Rect::between(origin.as_dvec2(), (origin + attachments.size).as_dvec2());
        let shown = picture.mesh.shown();
        let areas = shown.map(|shown| shown.scene.pane_areas(picture.size.as_dvec2()));
        let areas = areas.unwrap_or_default();
        for (index, area) in areas.iter().enumerate() {
            self.update_pane(picture, index, area, tile);
        }
        let pane = |(index, area)| self.pane(picture, index, area, tile);
        let panes = || areas.iter().enumerate().filter_map(pane);
        panes().for_each(|pane| shadow_map::draw(&pane, &mut encoder));

        let store = wgpu::StoreOp::Discard;
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            label: Some("panes"),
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
        for pane in panes() {
            let corner = (pane.visible.start() - tile.start()).as_uvec2();
            let size = pane.visible.size().as_uvec2();
            pass.set_scissor_rect(corner.x, corner.y, size.x, size.y);
            PASSES.iter().for_each(|draw| draw(&pane, &mut pass));
        }
        // WebGL resolves the samples through whichever scissor was set last.
        pass.set_scissor_rect(0, 0, attachments.size.x, attachments.size.y);
        drop(pass);
        encoder
    }

    /// Writes the pane's uniforms and its ramp, and gives it a shadow map if it needs one.
    fn update_pane(&mut self, picture: &Picture, index: usize, area: &PaneArea, tile: Rect) {
        let mesh = picture.mesh;
        let Some((look, plan)) = mesh.shown_pane(index) else { return };
        let camera = PaneCamera::new(picture.scene, area.frame);
        let view_from_upright = picture.scene.camera.view_from_upright();
        let shadow = look.casts_shadows().then(|| {
            let to_light = look.to_first_light(view_from_upright);
            let [least, most] = SHADOW_MAP_SIDES;
            let side = (1.5 * area.frame.size().min_element()) as u32;
            let side = clamp(side.next_power_of_two(), least, most).min(self.largest_side());
            (shadow_from_view(&camera, to_light, mesh.clusters(Layer::Clusters)), side)
        });
        let view = View {
            camera,
            view_from_upright,
            tile,
            pixel_ratio: picture.pixel_ratio,
            scale: mesh.limits(plan).map(|limits| ColourScale::new(look, &limits)),
            typical_curvature: plan.typical_curvature.and_then(|layer| mesh.decoded(layer)),
            shadow,
            cut: mesh.cut(),
            marked: mesh.marking(plan).map_or([0.0; 2], |([from, to, ..], _)| [from, to]),
            is_solid: mesh.facts.solid,
        };
        while self.panes.len() <= index {
            self.panes.push(PaneResources::new(&self.device));
        }
        let resources = &mut self.panes[index];
        resources.update(&self.queue, &Uniforms::new(look, &view), view.scale);
        let kept = resources.shadow.take().map(|(map, _)| map);
        resources.shadow = shadow.map(|(shadow_from_view, side)| {
            let kept = kept.filter(|map| map.texture.width() == side);
            (kept.unwrap_or_else(|| create_shadow_map(&self.device, side)), shadow_from_view)
        });
    }

    /// `None` if nothing of it is in the tile.
    fn pane<'a>(
        &'a self,
        picture: &'a Picture,
        index: usize,
        area: &PaneArea,
        tile: Rect,
    ) -> Option<Pane<'a>> {
        let (mesh, resources) = (picture.mesh, self.panes.get(index)?);
        let (look, plan) = mesh.shown_pane(index)?;
        let camera = PaneCamera::new(picture.scene, area.frame);
        let visible = area.visible.intersection(&tile);
        let pane = Pane { gpu: self, resources, mesh, look, plan, camera, visible, picture };
        (visible.size().min_element() > 0.0).then_some(pane)
    }
}
