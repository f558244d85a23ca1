//! A mesh in the worker, with just what it takes to draw a sample. The sampler module is this alone.

use wasm_bindgen::prelude::*;

use super::{decode, encode, to_js};
use crate::io::Info;
use crate::mesh::{Mesh, Sample};
use crate::render::pack::Packer;
use crate::study::Study;

#[wasm_bindgen]
pub struct Model {
    format: &'static str,
    pub(super) study: Study,
    packer: Packer,
}

#[wasm_bindgen]
impl Model {
    pub(super) fn new(format: &'static str, mesh: Mesh) -> Self {
        Self { format, study: Study::new(mesh), packer: Packer::default() }
    }

    pub fn sample(name: &str) -> Result<Self, JsError> {
        let unknown = || JsError::new(&format!("There is no sample named “{name}”."));
        Ok(Self::new("sample", Sample::from_name(name).ok_or_else(unknown)?.build()))
    }

    pub fn info(&self) -> JsValue {
        to_js(&Info::new(self.format, self.study.mesh()))
    }

    pub fn fields(&self) -> JsValue {
        to_js(&self.study.field_infos())
    }

    pub fn facts(&self) -> Vec<u8> {
        encode(&self.study.facts())
    }

    pub fn layer(&mut self, layer: &[u8]) -> Vec<u32> {
        self.packer.pack(&mut self.study, decode(layer))
    }
}
