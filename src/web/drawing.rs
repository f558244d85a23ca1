//! The parts of a picture that the worker makes besides layers: their preparation, occlusion, and SVG.

use glam::UVec2;
use wasm_bindgen::prelude::*;

use super::decode;
use super::mesh::WorkerMesh;
use crate::look::Scene;
use crate::render::pack::Packer;
use crate::render::svg::{self, Surroundings};

/// About a tenth of a second's work, so that the worker soon hears of other requests.
const RAYS_PER_STEP: usize = 150_000;

#[wasm_bindgen]
impl WorkerMesh {
    #[wasm_bindgen(js_name = hasSteps)]
    pub fn has_steps(&self, layer: &[u8]) -> bool {
        Packer::has_steps(decode(layer))
    }

    /// See [`Packer::prepare`].
    pub fn prepare(&mut self, layer: &[u8], step: usize) -> Result<bool, JsError> {
        if step == 0 {
            self.model.check_room_for_tensor()?;
        }
        Ok(self.packer.prepare(&mut self.model, decode(layer), step))
    }

    /// What the last layer has to do without.
    #[wasm_bindgen(js_name = takeWarning)]
    pub fn take_warning(&mut self) -> Option<String> {
        self.packer.warning.take()
    }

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
