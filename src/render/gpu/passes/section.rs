//! The face that closes a cut, and the line round it, which also hides the seam between the two.

use super::{Pane, segments};
use crate::render::gpu::pipelines::{Depth, PipelineState, Tables};
use crate::render::shader::{Flag, Variant};

pub(super) fn draw(pane: &Pane, pass: &mut wgpu::RenderPass) {
    let Some([cap, profile]) = pane.mesh.shown().and_then(|shown| shown.section()) else { return };
    let state = |flags, depth| PipelineState::of_lines(Variant::of(flags), depth);
    if let Some(corners) = pane.mesh.find(cap).filter(|corners| corners.bytes > 0) {
        let tables = Tables { segments: Some(cap), ..Tables::default() };
        pane.bind(pass, state(&[Flag::CAP], Depth::Write), tables);
        pass.draw(0..corners.entries(), 0..1);
    }
    segments::draw_layer(pane, pass, profile, state(&[Flag::SEGMENTS, Flag::CAP], Depth::InFront));
}
