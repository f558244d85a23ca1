//! The triangles.

use wgpu::Face;

use super::Pane;
use crate::render::Layer;
use crate::render::clusters::{ClusterCuller, short_draws};
use crate::render::gpu::pipelines::{Depth, PipelineState, Tables};
use crate::render::shader::Flag;

/// The lines that the surface's own shader draws.
const LINES: [Flag; 5] = [
    Flag::WIREFRAME,
    Flag::VERTEX_BORDERS,
    Flag::EDGE_BORDERS,
    Flag::ISOLINES,
    Flag::SUGGESTIVE_CONTOURS,
];

pub(super) fn draw(pane: &Pane, pass: &mut wgpu::RenderPass) {
    let Pane { mesh, look, plan, .. } = *pane;
    // A section of a solid is capped, and so shows no back faces either.
    let culls_backs = mesh.facts.solid && !look.back_tint && !pane.camera.may_see_inside();
    let bias = (0.75 * pane.contour_width()).ceil();
    let mut state = PipelineState {
        variant: plan.variant.without(if pane.picture.has_lines { &[] } else { &LINES }),
        has_vertex_buffer: false,
        culled: culls_backs.then_some(Face::Back),
        depth: if look.contours {
            Depth::WriteBehindContours { pixels: bias as u8 }
        } else {
            Depth::Write
        },
        blends: false,
    };
    let tables = Tables {
        details: plan.details,
        flat_normals: plan.flat_normals,
        surface_data: plan.surface_data,
        isoline_data: plan.isoline_data,
        texels: plan.texels(),
        curvatures: plan.depiction.curvatures,
        lighting_data: plan.depiction.lighting_data,
        occlusion: plan.depiction.occlusion,
        ..Tables::default()
    };
    let culler = ClusterCuller::new(&pane.camera, pane.visible, culls_backs).with_cut(mesh.cut());
    // A shared corner has room for the light on only one side, so each side is drawn by itself.
    if !culls_backs
        && state.variant.has(Flag::LIGHT_REGIONS)
        && state.variant.has(Flag::CORNER_IN_INDEX)
    {
        let mut backs = PipelineState { culled: Some(Face::Front), ..state };
        backs.variant.add(&[Flag::BACK_FACES]);
        state.culled = Some(Face::Back);
        draw_faces(pane, pass, backs, tables, &culler);
    }
    draw_faces(pane, pass, state, tables, &culler);
}

/// Adds the plan's wedges and faces to the state and the tables, in whichever form it has them.
pub(super) fn draw_faces(
    pane: &Pane,
    pass: &mut wgpu::RenderPass,
    state: PipelineState,
    tables: Tables,
    culler: &ClusterCuller,
) {
    let Pane { mesh, plan, .. } = *pane;
    let (whole, lod) = (plan.topology(None), plan.topology(pane.picture.lod));
    let Some(topology) = mesh.find(lod).or(mesh.find(whole)) else { return };
    let vertices = mesh.buffer(plan.wedges());
    pane.bind(
        pass,
        PipelineState { has_vertex_buffer: vertices.is_some(), ..state },
        Tables { wedges: Some(plan.wedges()), faces: Some(topology.layer), ..tables },
    );

    let ranges = if topology.layer == whole {
        culler.ranges(mesh.clusters(Layer::Clusters))
    } else {
        std::iter::once(0..topology.entries()).collect()
    };
    let draws = ranges.into_iter().flat_map(|faces| short_draws(3 * faces.start..3 * faces.end));
    if let Some(vertices) = vertices {
        pass.set_vertex_buffer(0, vertices.slice(..));
    }
    if let Some(indices) = mesh.buffer(topology.layer) {
        pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
        draws.for_each(|corners| pass.draw_indexed(corners, 0, 0..1));
    } else {
        draws.for_each(|corners| pass.draw(corners, 0..1));
    }
}
