//! From a file's chunks to the worker's mesh.

use js_sys::{Array, Error, Reflect};
use wasm_bindgen::prelude::*;

use super::host::HostFiles;
use super::mesh::WorkerMesh;
use crate::io::{ReadError, ReadErrorKind, Reader, choose_mesh};

/// The path of the mesh among several files, which `name` stands for in a message.
#[wasm_bindgen(js_name = chooseMesh)]
pub fn choose(name: &str, paths: Vec<String>, choice: &str) -> Result<String, Error> {
    choose_mesh(name, &paths, choice).map(str::to_owned).map_err(refusal)
}

#[wasm_bindgen]
pub struct Reading(Reader);

#[wasm_bindgen]
impl Reading {
    /// `choice` is a path inside the file. With `others`, the host has further files, among which
    /// the mesh is at `path`, and `is_chosen` says that the user gave them all.
    #[wasm_bindgen(constructor)]
    pub fn new(
        name: &str,
        size: f64,
        choice: &str,
        path: &str,
        others: Option<Vec<String>>,
        is_chosen: bool,
    ) -> Self {
        let reader = Reader::new().with_name(name).with_size(size as u64).with_choice(choice);
        Self(match others {
            Some(paths) => reader.with_store(Box::new(HostFiles { paths, is_chosen }), path),
            None => reader,
        })
    }

    pub fn push(&mut self, chunk: &[u8]) -> Result<(), Error> {
        self.0.push(chunk).map_err(refusal)
    }

    pub fn finish(&mut self) -> Result<WorkerMesh, Error> {
        let file = self.0.try_finish().map_err(refusal)?;
        Ok(WorkerMesh::new(file.format().name(), file.into_mesh()))
    }
}

/// With the members of `Refusal` in `www/engine/client.ts`.
fn refusal(error: ReadError) -> Error {
    let refusal = Error::new(&error.to_string());
    let (key, value) = match error.kind() {
        ReadErrorKind::SeveralMeshes => {
            ("choices", error.choices().iter().map(JsValue::from).collect::<Array>().into())
        }
        ReadErrorKind::MissingFile => ("lacksFile", JsValue::TRUE),
        _ => return refusal,
    };
    Reflect::set(&refusal, &key.into(), &value).unwrap_throw();
    refusal
}
