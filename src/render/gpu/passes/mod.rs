//! What is drawn in a pane, one file for each pass.
//!
//! A pass is a function that sets its pipeline and tables, and draws. It does nothing for a look
//! that does not ask for it.

mod contours;
mod marked_edges;
mod section;
mod segments;
pub(super) mod shadow_map;
mod surface;

use super::frame::PaneResources;
use super::pipelines::{Depth, PipelineState, Tables};
use super::{Gpu, GpuMesh, Picture};
use crate::look::{Look, PaneCamera, Rect};
use crate::render::Plan;
use crate::render::shader::Flag;

/// In the order of drawing.
pub(super) const PASSES: [fn(&Pane, &mut wgpu::RenderPass); 5] =
    [surface::draw, section::draw, segments::draw, contours::draw, marked_edges::draw];

/// All that a pass knows of the pane that it draws in.
pub(super) struct Pane<'a> {
    pub gpu: &'a Gpu,
    pub resources: &'a PaneResources,
    pub mesh: &'a GpuMesh,
    pub look: &'a Look,
    pub plan: &'a Plan,
    pub camera: PaneCamera,
    /// The part of the pane that is in the tile.
    pub visible: Rect,
    pub picture: &'a Picture<'a>,
}

impl Pane<'_> {
    /// In pixels, before any thinning.
    fn contour_width(&self) -> f64 {
        self.look.line_width * self.look.contour_weight * self.picture.pixel_ratio
    }

    fn bind(&self, pass: &mut wgpu::RenderPass, mut state: PipelineState, tables: Tables) {
        state.variant.add_if(self.mesh.cut().is_some() && !state.variant.has(Flag::CAP), Flag::CUT);
        let Gpu { device, pipelines, .. } = self.gpu;
        let views = tables.in_order().map(|layer| self.mesh.table(layer?));
        // A pass cannot read the map that it draws.
        let shadow = self.resources.shadow.as_ref().filter(|_| state.depth != Depth::ShadowMap);
        let shadow_map = shadow.map(|(map, _)| map);
        pass.set_pipeline(&pipelines.get(device, state));
        pass.set_bind_group(0, &pipelines.bind(device, self.resources, views, shadow_map), &[]);
    }
}
