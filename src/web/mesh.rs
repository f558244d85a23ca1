//! A mesh in the worker, with just what it takes to draw a sample. The sampler module is this alone.

use wasm_bindgen::prelude::*;

use super::{decode, encode, to_js};
use crate::IS_SAMPLER;
use crate::io::Info;
use crate::mesh::{Mesh, Sample};
use crate::model::Model;
use crate::render::pack::Packer;
use crate::render::{Layer, TensorUse};

#[wasm_bindgen]
pub struct WorkerMesh {
    format: &'static str,
    /// It is closed and has no crease or plane, so the sampler can find its mean curvature.
    is_default_sample: bool,
    pub(super) model: Model,
    pub(super) packer: Packer,
}

#[wasm_bindgen]
impl WorkerMesh {
    pub(super) fn new(format: &'static str, mesh: Mesh) -> Self {
        Self {
            format,
            is_default_sample: false,
            model: Model::new(mesh),
            packer: Packer::default(),
        }
    }

    pub fn sample(name: &str) -> Result<Self, JsError> {
        let unknown = || JsError::new(&format!("There is no sample named “{name}”."));
        let sample = Sample::from_name(name).ok_or_else(unknown)?;
        Ok(Self {
            is_default_sample: sample == Sample::default(),
            ..Self::new("sample", sample.build())
        })
    }

    pub fn info(&self) -> JsValue {
        to_js(&Info::new(self.format, self.model.mesh()))
    }

    pub fn fields(&self) -> JsValue {
        to_js(&self.model.field_infos())
    }

    /// Whether the file has colours on its vertices, and on its faces, as 0 or 1.
    #[wasm_bindgen(js_name = hasColours)]
    pub fn has_colours(&self) -> Vec<u8> {
        let mesh = self.model.mesh();
        vec![mesh.vertex_colours().is_some().into(), mesh.face_colours().is_some().into()]
    }

    pub fn facts(&self) -> Vec<u8> {
        encode(&self.model.facts())
    }

    /// `None` if the sampler leaves it to the engine.
    pub fn layer(&mut self, layer: &[u8]) -> Result<Option<Vec<u32>>, JsError> {
        let layer: Layer = decode(layer);
        let most = if self.is_default_sample { TensorUse::FaceMean } else { TensorUse::None };
        if IS_SAMPLER && (layer.tensor_use() > most || layer.needs_engine()) {
            return Ok(None);
        }
        Ok(Some(self.packer.pack_if_room(&mut self.model, layer)?))
    }
}
