//! The GPU and the meshes on it, for the element.

use glam::{DVec2, UVec2};
use js_sys::{Function, Promise, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{future_to_promise, spawn_local};
use web_sys::HtmlCanvasElement;

use super::scene::Scene;
use super::{decode, encode, to_js};
use crate::geometry::Quantity;
use crate::look::ColourScale;
use crate::mesh::Element;
use crate::model::MeshFacts;
use crate::model::PickQuery;
use crate::render::Layer;
use crate::render::gpu::{self, Picture};

#[wasm_bindgen]
pub struct Gpu(gpu::Gpu);

#[wasm_bindgen]
#[derive(Default)]
pub struct GpuMesh(gpu::GpuMesh);

#[wasm_bindgen]
pub struct Upload(gpu::Upload);

#[wasm_bindgen]
impl Gpu {
    /// `on_failure` is told why, if the device is later lost or reports an error.
    pub async fn start(canvas: HtmlCanvasElement, on_failure: Function) -> Result<Self, JsError> {
        let (gpu, failure) =
            gpu::Gpu::start(canvas).await.map_err(|reason| JsError::new(&reason))?;
        spawn_local(async move {
            if let Some(reason) = failure.await {
                let _ = on_failure.call1(&JsValue::NULL, &reason.into());
            }
        });
        Ok(Self(gpu))
    }

    #[wasm_bindgen(js_name = largestSide)]
    pub fn largest_side(&self) -> u32 {
        self.0.largest_side()
    }

    /// Resolves to nothing, or to the reason why the frame was refused.
    pub fn draw(
        &mut self,
        mesh: &GpuMesh,
        scene: &Scene,
        size: &[u32],
        pixel_ratio: f64,
        lod: Option<u32>,
    ) -> Promise {
        let refusal = self.0.draw(&Picture { lod, ..picture(mesh, scene, size, pixel_ratio) });
        future_to_promise(async { Ok(refusal.await.into()) })
    }

    /// Resolves to the RGBA bytes of `tile` (x, y, width, height), or to nothing on a lost device.
    #[wasm_bindgen(js_name = readTile)]
    pub fn read_tile(
        &mut self,
        mesh: &GpuMesh,
        scene: &Scene,
        size: &[u32],
        pixel_ratio: f64,
        tile: &[u32],
    ) -> Promise {
        let (origin, tile_size) = (UVec2::from_slice(tile), UVec2::from_slice(&tile[2..]));
        let pixels = self.0.read_tile(&picture(mesh, scene, size, pixel_ratio), origin, tile_size);
        future_to_promise(async {
            Ok(pixels.await.map(|pixels| Uint8Array::from(&pixels[..])).into())
        })
    }

    pub fn idle(&self) -> Promise {
        let idle = self.0.idle();
        future_to_promise(async {
            idle.await;
            Ok(JsValue::UNDEFINED)
        })
    }

    pub fn poll(&self) {
        self.0.poll();
    }

    /// Resolves to an upload, or to nothing if the GPU has no room for the layer.
    #[wasm_bindgen(js_name = beginUpload)]
    pub fn begin_upload(&self, layer: &[u8], bytes: usize) -> Promise {
        let upload = gpu::Upload::begin(&self.0, decode(layer), bytes);
        future_to_promise(async { Ok(upload.await.map(Upload).into()) })
    }

    /// Sends the next step of `bytes`, and says whether more remain.
    pub fn send(&self, upload: &mut Upload, bytes: &Uint8Array) -> bool {
        let step = upload.0.next_step();
        if !step.is_empty() {
            upload.0.send(&self.0, bytes.subarray(step.start as u32, step.end as u32).to_vec());
        }
        !upload.0.next_step().is_empty()
    }
}

fn picture<'a>(mesh: &'a GpuMesh, scene: &'a Scene, size: &[u32], pixel_ratio: f64) -> Picture<'a> {
    Picture {
        mesh: &mesh.0,
        scene: &scene.scene,
        size: UVec2::from_slice(size),
        pixel_ratio,
        lod: None,
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Legend<'a> {
    data: &'a str,
    /// The element that each colour belongs to.
    regions: Element,
    low: f64,
    middle: f64,
    high: f64,
    extremes: Option<[f64; 2]>,
    missing: u32,
    /// The length that curvature was measured at, if it has one.
    scale: Option<f64>,
    /// Whether positive values are convex and negative ones concave.
    tells_convexity: bool,
    bands: u32,
    ramp: Vec<u32>,
    no_value: u32,
}

#[wasm_bindgen]
impl GpuMesh {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[wasm_bindgen(js_name = setFacts)]
    pub fn set_facts(&mut self, facts: &[u8]) {
        self.0.facts = decode(facts);
    }

    pub fn request(&mut self, scene: &Scene) -> Vec<Uint8Array> {
        encode_each(&self.0.request(&scene.scene))
    }

    #[wasm_bindgen(js_name = requestLod)]
    pub fn request_lod(&self, at_most: u32) -> Vec<Uint8Array> {
        encode_each(&self.0.request_lod(at_most))
    }

    pub fn keep(&mut self, upload: Upload) {
        self.0.keep(upload.0);
    }

    #[wasm_bindgen(js_name = showRequested)]
    pub fn show_requested(&mut self) {
        self.0.show_requested();
    }

    /// The legend of each pane as it is drawn, or null for a pane that shows no data.
    pub fn legends(&self) -> JsValue {
        let panes = (0..).map_while(|pane| self.0.shown_pane(pane));
        let legends = panes.map(|(look, plan)| {
            let limits = self.0.limits(plan).filter(|_| look.shows_data())?;
            let scale = ColourScale::new(look, &limits);
            let rgb = |[red, green, blue, _]: [u8; 4]| u32::from_be_bytes([0, red, green, blue]);
            let index = plan.field.index.map(|index| index as usize);
            let quantity = index.and_then(MeshFacts::quantity_at);
            let is_gaussian = matches!(quantity, Some(Quantity::Gaussian | Quantity::FaceGaussian));
            Some(Legend {
                data: index.map_or(&look.data, |index| &self.0.facts.fields[index].0),
                regions: plan.regions,
                low: scale.low,
                middle: scale.middle,
                high: scale.high,
                extremes: limits.extremes,
                missing: limits.missing,
                scale: limits.length,
                tells_convexity: limits.length.is_some() && limits.signed && !is_gaussian,
                bands: look.bands,
                ramp: scale.ramp().into_iter().map(rgb).collect(),
                no_value: look.no_value.0,
            })
        });
        to_js(&legends.collect::<Vec<_>>())
    }

    /// What the engine needs to answer a question about `pane`, or about its pixel (x, y).
    #[wasm_bindgen(js_name = pickQuery)]
    pub fn pick_query(&self, scene: &Scene, pane: usize, x: f64, y: f64) -> Option<Vec<u8>> {
        let (look, plan) = self.0.shown_pane(pane)?;
        let pane_camera = scene.pane_camera(pane);
        let ray = pane_camera.ray(DVec2::new(x, y));
        Some(encode(&PickQuery {
            origin: ray.origin.into(),
            direction: ray.direction.into(),
            eye: pane_camera.perspective.then(|| pane_camera.eye().into()),
            regions: plan.regions,
            field: plan.field,
            shows_data: look.shows_data(),
        }))
    }
}

fn encode_each(layers: &[Layer]) -> Vec<Uint8Array> {
    layers.iter().map(|layer| Uint8Array::from(&encode(layer)[..])).collect()
}
