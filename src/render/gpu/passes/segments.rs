//! Lines that are fixed on the mesh, such as creases and strokes.

use super::Pane;
use crate::render::Layer;
use crate::render::clusters::short_draws;
use crate::render::gpu::pipelines::{Depth, PipelineState, Tables};
use crate::render::shader::{Flag, Variant};

pub(super) fn draw(pane: &Pane, pass: &mut wgpu::RenderPass) {
    let state = PipelineState::of_lines(Variant::of(&[Flag::SEGMENTS]), Depth::InFront);
    for layer in pane.plan.lines.into_iter().flatten() {
        draw_layer(pane, pass, layer, state);
    }
}

/// The layer holds the two ends of each segment, which is drawn as two triangles.
pub(super) fn draw_layer(
    pane: &Pane,
    pass: &mut wgpu::RenderPass,
    layer: Layer,
    state: PipelineState,
) {
    let Some(ends) = pane.mesh.find(layer).filter(|ends| ends.bytes > 0) else { return };
    pane.bind(pass, state, Tables { segments: Some(layer), ..Tables::default() });
    short_draws(0..ends.entries() * 3).for_each(|corners| pass.draw(corners, 0..1));
}
