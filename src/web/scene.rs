//! The looks and the camera, for the element. Lengths are in CSS pixels.

use glam::{DVec2, DVec3};
use wasm_bindgen::prelude::*;

use super::schema::Settings;
use super::to_js;
use crate::look::{self, MAX_PANES, PaneCamera, Parameters, SceneSettings};
use crate::render::legend::{fill_clear_of_legend, pane_titles};

#[wasm_bindgen]
#[derive(Default)]
pub struct Scene {
    pub(super) scene: look::Scene,
    size: DVec2,
}

#[wasm_bindgen]
impl Scene {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn copy(&self) -> Self {
        Self { scene: self.scene.clone(), size: self.size }
    }

    pub fn link(&self) -> String {
        self.scene.link()
    }

    #[wasm_bindgen(js_name = applyLink)]
    pub fn apply_link(&mut self, link: &str) -> Vec<String> {
        self.scene.apply_link(link)
    }

    /// Gives the reason if the value was not taken.
    pub fn edit(&mut self, key: &str, value: &str) -> Option<String> {
        self.scene.edit(key, value).err()
    }

    #[wasm_bindgen(js_name = showData)]
    pub fn show_data(&mut self, pane: usize, name: &str, suits_patches: bool) {
        self.scene.show_data(pane, name, suits_patches);
    }

    /// With a `pane`, also lights that with the image unless a look is waiting for one.
    #[wasm_bindgen(js_name = setMatcap)]
    pub fn set_matcap(&mut self, number: u32, pane: Option<usize>) {
        self.scene.show_matcap(pane.unwrap_or(MAX_PANES), number);
    }

    #[wasm_bindgen(js_name = paneTitles)]
    pub fn pane_titles(&self) -> Vec<String> {
        pane_titles(&self.scene)
    }

    pub fn settings(&self) -> JsValue {
        to_js(&Settings::of(&self.scene))
    }

    #[wasm_bindgen(js_name = sceneValue)]
    pub fn scene_value(&self, key: &str) -> Option<String> {
        Some(SceneSettings::parameter(key)?.get(&self.scene.settings))
    }

    /// The key and the value that name the mesh, or nothing.
    pub fn source(&self) -> Vec<String> {
        let source = self.scene.source.iter();
        source.flat_map(|source| [source.key.to_owned(), source.value.to_string()]).collect()
    }

    #[wasm_bindgen(js_name = clearSource)]
    pub fn clear_source(&mut self) {
        self.scene.source = None;
    }

    #[wasm_bindgen(js_name = setFileIsZUp)]
    pub fn set_file_is_z_up(&mut self, z_is_up: bool) {
        self.scene.file_is_z_up = z_is_up;
    }

    /// Adds a copy of `pane` at the end.
    #[wasm_bindgen(js_name = addPane)]
    pub fn add_pane(&mut self, pane: usize) {
        let panes = &mut self.scene.panes;
        panes.extend(panes.get(pane).filter(|_| panes.len() < MAX_PANES).cloned());
    }

    #[wasm_bindgen(js_name = removePane)]
    pub fn remove_pane(&mut self, pane: usize) {
        if pane < self.scene.panes.len() && self.scene.panes.len() > 1 {
            self.scene.panes.remove(pane);
        }
    }

    pub fn resize(&mut self, width: f64, height: f64) {
        self.size = DVec2::new(width, height);
    }

    #[wasm_bindgen(js_name = paneAreas)]
    pub fn pane_areas(&self, width: f64, height: f64) -> JsValue {
        to_js(&self.scene.pane_areas(DVec2::new(width, height)))
    }

    #[wasm_bindgen(js_name = paneAt)]
    pub fn pane_at(&self, x: f64, y: f64) -> Option<usize> {
        let areas = self.scene.pane_areas(self.size);
        areas.iter().position(|area| area.visible.contains(DVec2::new(x, y)))
    }

    pub fn orbit(&mut self, dx: f64, dy: f64) {
        let drag = self.in_frames(dx, dy);
        self.scene.camera.orbit(drag, self.scene.settings.orbit);
    }

    /// About the up axis.
    pub fn turn(&mut self, degrees: f64) {
        self.scene.camera.turn(degrees);
    }

    #[wasm_bindgen(js_name = dragLight)]
    pub fn drag_light(&mut self, dx: f64, dy: f64) {
        self.scene.drag_light(self.in_frames(dx, dy));
    }

    pub fn pan(&mut self, dx: f64, dy: f64) {
        self.scene.camera = self.pane_camera(0).panned(DVec2::new(dx, dy));
    }

    /// Towards the pixel `at`, or the middle. `surface` is the point of the mesh there, if known.
    pub fn zoom(&mut self, factor: f64, at: &[f64], surface: &[f64]) {
        let at = at.try_into().ok().map(DVec2::from_array);
        let pane_camera = self.pane_camera(at.and_then(|at| self.pane_at(at.x, at.y)).unwrap_or(0));
        self.scene.camera =
            pane_camera.zoomed(at.unwrap_or(pane_camera.frame.centre()), factor, point(surface));
    }

    pub fn frame(&mut self) {
        self.scene.camera.frame();
    }

    /// Makes `points` of model space fill the first pane, clear of its legend.
    pub fn fill(&mut self, points: &[f64]) {
        fill_clear_of_legend(&mut self.scene, bytemuck::cast_slice(points), self.size);
    }

    /// Centres `target`. With a `normal`, also turns to the side that it points to.
    #[wasm_bindgen(js_name = lookAt)]
    pub fn look_at(&mut self, target: &[f64], normal: &[f64]) {
        if let Some(normal) = point(normal) {
            self.scene.camera = self.pane_camera(0).facing(normal);
        }
        self.scene.camera.look_at(point(target).unwrap_or_default());
    }

    /// From segments in model space to segments on screen, leaving out those behind the eye.
    pub fn project(&self, pane: usize, segments: &[f64]) -> Vec<f64> {
        let pane_camera = self.pane_camera(pane);
        let on_screen = segments.as_chunks::<6>().0.iter().filter_map(|segment| {
            let (start, end) = (
                pane_camera.project(point(&segment[..3])?)?,
                pane_camera.project(point(&segment[3..])?)?,
            );
            Some([start.x, start.y, end.x, end.y])
        });
        on_screen.flatten().collect()
    }
}

impl Scene {
    pub(super) fn pane_camera(&self, pane: usize) -> PaneCamera {
        let areas = self.scene.pane_areas(self.size);
        PaneCamera::new(&self.scene, areas[pane.min(areas.len() - 1)].frame)
    }

    fn in_frames(&self, dx: f64, dy: f64) -> DVec2 {
        DVec2::new(dx, dy) / self.pane_camera(0).frame.size().min_element().max(1.0)
    }
}

fn point(coordinates: &[f64]) -> Option<DVec3> {
    coordinates.try_into().ok().map(DVec3::from_array).filter(|point| point.is_finite())
}
