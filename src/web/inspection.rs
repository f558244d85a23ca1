//! Sections, measurements and references, for the worker; and their drawing, for the page.

use glam::DVec2;
use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::mesh::WorkerMesh;
use super::{decode, to_js};
use crate::look::Scene;
use crate::model::{CompareOptions, MeshFacts};
use crate::render::legend::{Font, facing_plane, overlay, plane_handle};
use crate::util::progress::LISTENER;

/// `listener` is given the name of any long work, and the share of it that is done.
#[wasm_bindgen(js_name = onProgress)]
pub fn on_progress(listener: Function) {
    LISTENER.with(|cell| drop(cell.set(listener)));
}

fn scene_of(link: &str) -> Scene {
    let mut scene = Scene::default();
    scene.apply_link(link);
    scene
}

#[wasm_bindgen]
impl WorkerMesh {
    pub fn findings(&mut self, link: &str, pane: usize) -> JsValue {
        to_js(&self.model.findings(&scene_of(link), pane))
    }

    /// The link's section as SVG, or else as CSV.
    pub fn profile(&mut self, link: &str, as_svg: bool) -> Result<Vec<u8>, JsError> {
        let (scene, mut bytes) = (scene_of(link), Vec::new());
        let plane =
            scene.settings.plane.ok_or_else(|| JsError::new("The look has no plane to cut by."))?;
        let (unit, section) = (self.model.unit(&scene), self.model.section(plane));
        match as_svg {
            _ if section.chains().is_empty() => {
                return Err(JsError::new("The plane misses the mesh."));
            }
            true => section.write_svg(unit, &mut bytes)?,
            false => section.write_csv(&mut bytes)?,
        }
        Ok(bytes)
    }

    pub fn locate(&mut self, query: &[u8], aside: &[u8]) -> JsValue {
        to_js(&self.model.locate(&decode(query), &decode(aside)))
    }

    #[wasm_bindgen(js_name = circleAt)]
    pub fn circle_at(&mut self, query: &[u8]) -> Result<JsValue, JsError> {
        self.model.check_room_for_tensor()?;
        Ok(to_js(&self.model.circle_at(&decode(query))))
    }

    pub fn compare(&mut self, reference: WorkerMesh, options: JsValue) -> Result<JsValue, JsError> {
        let options: CompareOptions = serde_wasm_bindgen::from_value(options)?;
        if options.scale.is_some_and(|scale| !(scale > 0.0 && scale.is_finite())) {
            return Err(JsError::new("The scale of a reference is a positive number."));
        }
        Ok(to_js(&self.model.compare(reference.model.mesh(), options)))
    }

    #[wasm_bindgen(js_name = forgetReference)]
    pub fn forget_reference(&mut self) {
        self.model.forget_reference();
    }
}

/// A view of a mesh, as the page has it now. It holds no mesh.
#[wasm_bindgen]
pub struct Overlay {
    scene: Scene,
    facts: MeshFacts,
    size: DVec2,
}

#[wasm_bindgen]
impl Overlay {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, facts: &[u8], width: f64, height: f64) -> Self {
        let facts: MeshFacts = decode(facts);
        let scene = Scene { file_is_z_up: facts.is_z_up, ..scene_of(link) };
        Self { scene, facts, size: DVec2::new(width, height) }
    }

    /// `text_width` takes a text, its size and its weight.
    pub fn svg(&self, has_legends: bool, text_width: &Function) -> String {
        let measure = |text: &str, font: Font| {
            let (size, weight) = (font.size.into(), font.weight.into());
            let width = text_width.call3(&JsValue::NULL, &text.into(), &size, &weight);
            width.ok().and_then(|width| width.as_f64()).unwrap_or_default()
        };
        overlay(&self.scene, &self.facts, self.size, has_legends, &measure)
    }

    #[wasm_bindgen(js_name = planeHandle)]
    pub fn plane_handle(&self) -> JsValue {
        to_js(&plane_handle(&self.scene, &self.facts, self.size))
    }

    #[wasm_bindgen(js_name = facingPlane)]
    pub fn facing_plane(&self, axis: Option<usize>, is_aligned: bool) -> Vec<f64> {
        let plane = facing_plane(&self.scene, &self.facts, axis, is_aligned);
        plane.map(|plane| plane.coefficients().to_vec()).unwrap_or_default()
    }
}
