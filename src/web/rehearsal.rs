//! The part of a rehearsal that draws nothing. See `www/engine/rehearsal.ts`.

use wasm_bindgen::prelude::*;

use super::mesh::WorkerMesh;
use crate::look::Preset;
use crate::render::Plan;

#[wasm_bindgen]
impl WorkerMesh {
    /// Makes the layers of a preset, and drops them.
    pub fn rehearse(&mut self, preset: &str) {
        let look = Preset::named(preset).map(Preset::look).unwrap_or_default();
        for layer in Plan::new(&look, &self.model.facts()).layers() {
            self.packer.pack(&mut self.model, layer);
        }
    }
}
