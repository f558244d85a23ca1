//! The triangles.

use super::Pane;
use crate::render::clusters::{ClusterCuller, short_draws};
use crate::render::gpu::pipelines::{Depth, PipelineState, Tables};

pub(super) fn draw(pane: &Pane, pass: &mut wgpu::RenderPass) {
    let Pane { mesh, look, plan, .. } = *pane;
    let whole = plan.topology(None);
    let Some(topology) = mesh.find(plan.topology(pane.lod)).or(mesh.find(whole)) else { return };
    let buffers = mesh.buffer(topology.layer).zip(mesh.buffer(plan.wedges()));
    let culls_backs = mesh.facts.solid && !look.back_tint && !pane.camera.may_see_inside();

    let state = PipelineState {
        variant: plan.variant,
        has_vertex_buffer: buffers.is_some(),
        culls_backs,
        depth: Depth::Write,
        blends: false,
    };
    let tables = Tables {
        wedges: Some(plan.wedges()),
        faces: Some(topology.layer),
        details: plan.details,
        flat_normals: plan.flat_normals,
        surface_data: plan.surface_data,
        isoline_data: plan.isoline_data,
        texels: plan.texels(),
        ..Tables::default()
    };
    pane.bind(pass, state, tables);

    let ranges = if topology.layer == whole {
        ClusterCuller::new(&pane.camera, pane.visible, culls_backs).ranges(mesh.clusters())
    } else {
        std::iter::once(0..topology.entries()).collect()
    };
    let draws = ranges.into_iter().flat_map(|faces| short_draws(3 * faces.start..3 * faces.end));
    if let Some((indices, vertices)) = buffers {
        pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
        pass.set_vertex_buffer(0, vertices.slice(..));
        draws.for_each(|corners| pass.draw_indexed(corners, 0, 0..1));
    } else {
        draws.for_each(|corners| pass.draw(corners, 0..1));
    }
}
