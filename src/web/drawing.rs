//! The parts of a picture that the worker makes besides layers: occlusion, and SVG.

use glam::UVec2;
use wasm_bindgen::prelude::*;

use super::mesh::WorkerMesh;
use crate::look::Scene;
use crate::render::svg::{self, Surroundings};

/// About a tenth of a second's work, so that the worker soon hears of other requests.
const RAYS_PER_STEP: usize = 150_000;

#[wasm_bindgen]
impl WorkerMesh {
    /// One step of the occlusion. Gives the share that is done, and 1 if its layer has improved.
    pub fn refine(&mut self) -> Vec<f64> {
        let refinement = self.packer.refine(&self.model, RAYS_PER_STEP);
        vec![refinement.fraction, refinement.has_improved.into()]
    }

    #[wasm_bindgen(js_name = hasShading)]
    pub fn has_shading(&self, link: &str) -> bool {
        svg::has_shading(&self.scene(link))
    }

    pub fn svg(
        &mut self,
        link: &str,
        size: &[u32],
        pixel_ratio: f64,
        shading: Option<String>,
        annotations: Option<String>,
    ) -> Result<String, JsError> {
        let (scene, size) = (self.scene(link), UVec2::from_slice(size));
        let (shading, annotations) = (shading.as_deref(), annotations.as_deref());
        let surroundings = Surroundings { size, pixel_ratio, shading, annotations };
        Ok(svg::document(&mut self.model, &mut self.packer, &scene, &surroundings)?)
    }

    fn scene(&self, link: &str) -> Scene {
        let mut scene = Scene { file_is_z_up: self.model.mesh().is_z_up(), ..Scene::default() };
        scene.apply_link(link);
        scene
    }
}
