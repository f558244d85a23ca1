//! Lines that are fixed on the mesh, such as creases and strokes.

use super::Pane;
use crate::render::Layer;
use crate::render::clusters::short_draws;
use crate::render::gpu::pipelines::{Depth, PipelineState, Tables};
use crate::render::shader::{Flag, Variant};

pub(super) fn draw(pane: &Pane, pass: &mut wgpu::RenderPass) {
    let ([strokes, creases], depiction) = (pane.plan.lines, &pane.plan.depiction);
    let is_hatching = pane.look.hatching && matches!(strokes, Some(Layer::Strokes(..)));
    let kinds = [
        (strokes, is_hatching.then_some(Flag::HATCHING)),
        (depiction.valleys, Some(Flag::VALLEYS)),
        (depiction.ridges, Some(Flag::RIDGES)),
        (creases, Some(Flag::CREASES)),
        (depiction.boundaries, None),
    ];
    for (layer, flag) in kinds {
        let Some(layer) = layer.filter(|_| pane.picture.has_lines) else { continue };
        let mut variant = Variant::of(&[Flag::SEGMENTS]);
        variant.add(flag.as_slice());
        // With contours the surface stands back, so lines that lie exactly in it need less lift.
        let is_smoothed = matches!(flag, Some(Flag::RIDGES | Flag::VALLEYS));
        variant.add_if(pane.look.contours && !is_smoothed, Flag::BIASED_SURFACE);
        draw_layer(pane, pass, layer, PipelineState::of_lines(variant, Depth::InFront));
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
