//! The depth of the mesh as the first light sees it. It is drawn before the picture.

use super::{Pane, surface};
use crate::render::clusters::ClusterCuller;
use crate::render::gpu::pipelines::{Depth, PipelineState, Tables};
use crate::render::shader::{Flag, Variant};

pub(in crate::render::gpu) fn draw(pane: &Pane, encoder: &mut wgpu::CommandEncoder) {
    let Some((map, shadow_from_view)) = &pane.resources.shadow else { return };
    let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        label: Some("shadow map"),
        depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
            view: &map.view,
            depth_ops: Some(wgpu::Operations {
                load: wgpu::LoadOp::Clear(1.0),
                store: wgpu::StoreOp::Store,
            }),
            stencil_ops: None,
        }),
        ..Default::default()
    });
    // With no fragment stage, what is cut away would still cast its shadow. The map stays empty.
    if pane.mesh.cut().is_some() {
        return;
    }
    let mut variant = Variant::of(&[Flag::SHADOW_MAP]);
    for flag in [Flag::PER_FACE, Flag::CORNER_IN_INDEX] {
        variant.add_if(pane.plan.variant.has(flag), flag);
    }
    let culls_backs = pane.mesh.facts.solid;
    let culled = culls_backs.then_some(wgpu::Face::Back);
    let state = PipelineState { culled, ..PipelineState::of_lines(variant, Depth::ShadowMap) };
    let culler =
        ClusterCuller::for_light(*shadow_from_view * pane.camera.view_from_model(), culls_backs);
    surface::draw_faces(pane, &mut pass, state, Tables::default(), &culler);
}
