//! The layers of one mesh that the GPU holds, and the looks that they can draw.

use serde::de::DeserializeOwned;

use super::upload::{Resource, Upload};
use crate::look::{Highlight, Limits, Look, Pane, Scene};
use crate::model::MeshFacts;
use crate::render::clusters::Cluster;
use crate::render::legend::Legend;
use crate::render::{Layer, Plan};

/// Layers that no pane needs are kept up to this size, so that going back to a look is instant.
const SPARE_BYTES: usize = 128 << 20;
const SPARE_LAYERS: usize = 32;

/// The looks of a scene, with the way to draw each on this mesh.
#[derive(Clone)]
pub struct Prepared {
    pub scene: Scene,
    pub plans: Vec<Plan>,
}

impl Prepared {
    pub(super) fn marked_edges(&self) -> Option<Layer> {
        let highlight = self.scene.settings.highlight;
        (highlight != Highlight::Off).then_some(Layer::MarkedEdges(highlight))
    }

    /// The cap and the profile.
    pub(super) fn section(&self) -> Option<[Layer; 2]> {
        self.scene.settings.plane.map(|plane| [Layer::Cap(plane.0), Layer::Profile(plane.0)])
    }

    fn layers(&self) -> Vec<Layer> {
        let mut layers: Vec<_> =
            self.plans.iter().flat_map(Plan::layers).chain(self.marked_edges()).collect();
        if let Some(section) = self.section() {
            layers.extend_from_slice(&section);
        }
        layers
    }
}

#[derive(Default)]
pub struct GpuMesh {
    pub facts: MeshFacts,
    /// The most recently needed come last.
    held: Vec<Upload>,
    requested: Option<Prepared>,
    shown: Option<Prepared>,
}

impl GpuMesh {
    /// Notes the looks to show next, and gives the layers that they lack. Until
    /// [`Self::show_requested`] the earlier looks are drawn, so the camera never waits for a layer.
    pub fn request(&mut self, scene: &Scene) -> Vec<Layer> {
        let plan = |pane: &Pane| Plan::with_matcap(&pane.look, &self.facts, scene.matcap);
        let plans = scene.panes.iter().map(plan).collect();
        let requested = Prepared { scene: scene.clone(), plans };
        let missing = self.missing(requested.layers());
        self.requested = Some(requested);
        missing
    }

    /// The levels of detail of about `at_most` faces that the shown looks lack.
    pub fn request_lod(&self, at_most: u32) -> Vec<Layer> {
        let plans = self.shown.iter().flat_map(|shown| &shown.plans);
        self.missing(plans.map(|plan| plan.topology(Some(at_most))).collect())
    }

    fn missing(&self, needed: Vec<Layer>) -> Vec<Layer> {
        let mut missing = Vec::new();
        for layer in needed {
            if self.find(layer).is_none() && !missing.contains(&layer) {
                missing.push(layer);
            }
        }
        missing
    }

    /// The occlusion, if a shown look has it. It improves while it is shown.
    pub fn layer_to_refine(&self) -> Option<Layer> {
        self.shown()?.plans.iter().find_map(|plan| plan.depiction.occlusion)
    }

    /// It replaces an earlier upload of the same layer.
    pub fn keep(&mut self, upload: Upload) {
        self.held.retain(|earlier| earlier.layer != upload.layer);
        self.held.push(upload);
    }

    pub fn show_requested(&mut self) {
        let Some(requested) = self.requested.take() else { return };
        let needed = requested.layers();
        self.shown = Some(requested);

        let (mut spare, needed): (Vec<_>, Vec<_>) =
            self.held.drain(..).partition(|upload| !needed.contains(&upload.layer));
        let bytes = |uploads: &[Upload]| uploads.iter().map(|upload| upload.bytes).sum::<usize>();
        while spare.len() > SPARE_LAYERS || bytes(&spare) > SPARE_BYTES {
            spare.remove(0);
        }
        spare.extend(needed);
        self.held = spare;
    }

    pub fn shown(&self) -> Option<&Prepared> {
        self.shown.as_ref()
    }

    /// The look and the plan that `pane` is drawn with.
    pub fn shown_pane(&self, pane: usize) -> Option<(&Look, &Plan)> {
        let shown = self.shown()?;
        Some((&shown.scene.panes.get(pane)?.look, shown.plans.get(pane)?))
    }

    pub fn limits(&self, plan: &Plan) -> Option<Limits> {
        let limits: Limits = self.decoded(plan.limits?)?;
        Some(self.marking(plan).map_or(limits, |([.., low, high], _)| limits.reaching([low, high])))
    }

    /// The section's plane, in model space.
    pub(super) fn cut(&self) -> Option<glam::DVec4> {
        Some(self.facts.plane_in_model(self.shown()?.scene.settings.plane?))
    }

    /// The bounds of what is marked, those that the colour map must reach, and the legend's words.
    pub(super) fn marking(&self, plan: &Plan) -> Option<([f64; 4], String)> {
        self.decoded(plan.marking?)
    }

    /// The legend of each pane as it is drawn, for those that show data.
    pub fn legends(&self) -> Vec<Option<Legend>> {
        let panes = (0..).map_while(|pane| self.shown_pane(pane));
        let legend = |(look, plan): (&Look, &Plan)| {
            let limits = self.limits(plan).filter(|_| look.shows_data())?;
            let mut legend = Legend::new(look, plan, &limits, &self.facts);
            legend.labels = plan.labels.and_then(|layer| self.decoded(layer)).unwrap_or_default();
            let unit = self.facts.unit_symbol(&self.shown()?.scene.settings);
            legend.add_findings(unit, self.marking(plan), look.mark_colour);
            Some(legend)
        };
        panes.map(legend).collect()
    }

    pub(super) fn find(&self, layer: Layer) -> Option<&Upload> {
        self.held.iter().find(|upload| upload.layer == layer)
    }

    pub(super) fn table(&self, layer: Layer) -> Option<&wgpu::TextureView> {
        match &self.find(layer)?.resource {
            Resource::Table(table) => Some(&table.view),
            _ => None,
        }
    }

    pub(super) fn buffer(&self, layer: Layer) -> Option<&wgpu::Buffer> {
        match &self.find(layer)?.resource {
            Resource::Buffer(buffer) => Some(buffer),
            _ => None,
        }
    }

    pub(super) fn clusters(&self, layer: Layer) -> impl Iterator<Item = Cluster> {
        let bytes = self.memory(layer).unwrap_or_default();
        bytes.chunks_exact(size_of::<Cluster>()).map(bytemuck::pod_read_unaligned)
    }

    pub(super) fn decoded<T: DeserializeOwned>(&self, layer: Layer) -> Option<T> {
        postcard::from_bytes(self.memory(layer)?).ok()
    }

    fn memory(&self, layer: Layer) -> Option<&[u8]> {
        match &self.find(layer)?.resource {
            Resource::Memory(bytes) => Some(bytes),
            _ => None,
        }
    }
}
