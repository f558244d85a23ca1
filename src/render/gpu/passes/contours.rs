//! Occluding contours, which the vertex stage finds anew in each frame.

use super::Pane;
use crate::look::Rect;
use crate::render::clusters::{ClusterCuller, short_draws};
use crate::render::gpu::pipelines::{Depth, PipelineState, Tables};
use crate::render::shader::{Flag, Variant};

pub(super) fn draw(pane: &Pane, pass: &mut wgpu::RenderPass) {
    let Some([wedges, faces, clusters]) = pane.plan.depiction.contours else { return };
    if !pane.picture.has_lines {
        return;
    }
    let state = PipelineState::of_lines(Variant::of(&[Flag::CONTOURS]), Depth::InFront);
    pane.bind(
        pass,
        state,
        Tables { wedges: Some(wedges), faces: Some(faces), ..Tables::default() },
    );

    // A contour just outside the tile is wide enough to reach into it.
    let width = pane.contour_width();
    let near = Rect::between(pane.visible.start() - 2.0 * width, pane.visible.end() + 2.0 * width);
    let ranges =
        ClusterCuller::for_contours(&pane.camera, near).ranges(pane.mesh.clusters(clusters));
    let draws = ranges.into_iter().flat_map(|faces| short_draws(6 * faces.start..6 * faces.end));
    draws.for_each(|corners| pass.draw(corners, 0..1));
}
