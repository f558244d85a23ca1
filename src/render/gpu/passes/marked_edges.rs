//! Boundary and non-manifold edges. They also show faintly through the surface, so none is missed.

use super::{Pane, segments};
use crate::render::gpu::pipelines::{Depth, PipelineState};
use crate::render::shader::{Flag, Variant};

pub(super) fn draw(pane: &Pane, pass: &mut wgpu::RenderPass) {
    let Some(layer) = pane.mesh.shown().and_then(|shown| shown.marked_edges()) else { return };
    let flags = [Flag::SEGMENTS, Flag::MARKED_EDGES, Flag::HIDDEN];
    let hidden = PipelineState::of_lines(Variant::of(&flags), Depth::Behind);
    segments::draw_layer(pane, pass, layer, PipelineState { blends: true, ..hidden });
    let in_sight = PipelineState::of_lines(Variant::of(&flags[..2]), Depth::InFront);
    segments::draw_layer(pane, pass, layer, in_sight);
}
