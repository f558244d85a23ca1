//! The GPU and the meshes on it, for the element.

use glam::{DVec2, UVec2};
use js_sys::{Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{future_to_promise, spawn_local};
use web_sys::HtmlCanvasElement;

use super::scene::Scene;
use super::{decode, encode, to_js};
use crate::model::PickQuery;
use crate::render::gpu::{self, Picture, Tile};
use crate::render::legend::{Font, annotations};
use crate::render::{DepictionLayer, Layer};

#[wasm_bindgen]
pub struct Gpu(gpu::Canvas);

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
            gpu::Canvas::start(canvas).await.map_err(|reason| JsError::new(&reason))?;
        spawn_local(async move {
            if let Ok(reason) = failure.await {
                let _ = on_failure.call1(&JsValue::NULL, &reason.into());
            }
        });
        Ok(Self(gpu))
    }

    #[wasm_bindgen(js_name = largestSide)]
    pub fn largest_side(&self) -> u32 {
        self.0.gpu.largest_side()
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

    /// The x, y, width and height of each tile of a picture.
    pub fn tiles(&self, size: &[u32]) -> Vec<u32> {
        let tiles = gpu::tiles(UVec2::from_slice(size));
        tiles.flat_map(|Tile { origin, size }| [origin.x, origin.y, size.x, size.y]).collect()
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
        has_lines: bool,
    ) -> Promise {
        let tile = Tile { origin: UVec2::from_slice(tile), size: UVec2::from_slice(&tile[2..]) };
        let pixels = self
            .0
            .gpu
            .read_tile(&Picture { has_lines, ..picture(mesh, scene, size, pixel_ratio) }, tile);
        future_to_promise(async {
            Ok(pixels.await.map(|pixels| Uint8Array::from(&pixels[..])).into())
        })
    }

    pub fn idle(&self) -> Promise {
        let idle = self.0.gpu.idle();
        future_to_promise(async {
            let _ = idle.await;
            Ok(JsValue::UNDEFINED)
        })
    }

    pub fn poll(&self) {
        self.0.gpu.poll();
    }

    /// Resolves to an upload, or to nothing if the GPU has no room for the layer.
    #[wasm_bindgen(js_name = beginUpload)]
    pub fn begin_upload(&self, layer: &[u8], bytes: usize) -> Promise {
        let upload = gpu::Upload::begin(&self.0.gpu, decode(layer), bytes);
        future_to_promise(async { Ok(upload.await.map(Upload).into()) })
    }

    /// Sends the next step of `bytes`, and says whether more remain.
    pub fn send(&self, upload: &mut Upload, bytes: &Uint8Array) -> bool {
        let step = upload.0.next_step();
        if !step.is_empty() {
            upload.0.send(&self.0.gpu, bytes.subarray(step.start as u32, step.end as u32).to_vec());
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
        has_lines: true,
    }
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

    #[wasm_bindgen(js_name = layerToRefine)]
    pub fn layer_to_refine(&self) -> Option<Vec<u8>> {
        self.0.layer_to_refine().as_ref().map(encode)
    }

    /// Whether the page, and not the worker, has its bytes.
    #[wasm_bindgen(js_name = isMatcap)]
    pub fn is_matcap(&self, layer: &[u8]) -> bool {
        matches!(decode(layer), Layer::Depiction(DepictionLayer::Matcap(_)))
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
        to_js(&self.0.legends())
    }

    /// The legends and titles of a picture of this size in CSS pixels, as an SVG document.
    /// `text_width` takes a text, its size and its weight.
    pub fn annotations(&self, width: f64, height: f64, text_width: &Function) -> String {
        let measure = |text: &str, font: Font| {
            let (size, weight) = (font.size.into(), font.weight.into());
            let width = text_width.call3(&JsValue::NULL, &text.into(), &size, &weight);
            width.ok().and_then(|width| width.as_f64()).unwrap_or_default()
        };
        let scene = self.0.shown().map(|shown| &shown.scene);
        let draw =
            |scene| annotations(scene, &self.0.legends(), DVec2::new(width, height), &measure);
        scene.map(draw).unwrap_or_default()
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
            plane: self.0.shown()?.scene.settings.plane.map(|plane| plane.0),
        }))
    }
}

fn encode_each(layers: &[Layer]) -> Vec<Uint8Array> {
    layers.iter().map(|layer| Uint8Array::from(&encode(layer)[..])).collect()
}
