//! glTF and 3MF, as a task.

use serde::{Deserialize, Serialize};

use super::Result;
use crate::io::companions::Companions;
use crate::io::gltf::{self, BufferFile};
use crate::io::on_demand::{self, Task};
use crate::io::{threemf, zip};
use crate::mesh::raw::RawMesh;

#[derive(Serialize, Deserialize)]
pub(crate) struct ReadScene {
    packed_size: u64,
    /// Those of a glTF's buffers that were found, once it has named them.
    files: Option<Vec<BufferFile>>,
}

impl Task for ReadScene {
    const NAME: &'static str = "scene";

    /// The mesh, or the names of the files to come back with.
    type Output = std::result::Result<RawMesh, Vec<String>>;

    fn module(&self, bytes: &[u8]) -> &'static str {
        if !zip::is_zip(bytes) && gltf::uses_draco(bytes) { "draco" } else { "scenes" }
    }

    fn perform(self, bytes: &[u8]) -> Result<Self::Output> {
        // The browser's Draco module is sent only glTF.
        if zip::is_zip(bytes) && (cfg!(feature = "wasm-scenes") || !cfg!(feature = "wasm-draco")) {
            return threemf::read(bytes, self.packed_size).map(Ok);
        }
        gltf::read(bytes, self.files.as_deref())
    }
}

pub(super) fn read(bytes: &[u8], packed_size: u64, companions: &Companions) -> Result<RawMesh> {
    let mut files = None;
    loop {
        let names = match on_demand::run(ReadScene { packed_size, files }, bytes)? {
            Ok(mesh) => return Ok(mesh),
            Err(names) => names,
        };
        let mut found = Vec::new();
        for (file, name) in
            companions.find_all(names.iter().map(String::as_str))?.into_iter().zip(names)
        {
            found.extend(file.map(|it| BufferFile {
                name,
                bytes: it.bytes,
                is_in_place: it.is_in_place,
            }));
        }
        files = Some(found);
    }
}
