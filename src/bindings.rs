//! What the Python package needs of this crate's insides.

use std::path::{Path, PathBuf};
use std::sync::mpsc::Sender;

pub use crate::command::compare::Placing;
pub use crate::command::export::loses_shape_in_32_bits;
pub use crate::command::output::{check as check_output, write_whole};
pub use crate::command::render::link::{Link, LinkError};
pub use crate::command::render::staging::{Lack, stage};
use crate::geometry::{Geometry, Quantity};
use crate::io::{ReadError, Reader, Store, locate_in};
use crate::mesh::raw::RawMesh;
use crate::mesh::{Mesh, MeshError};
pub use crate::util::stop::{StopSwitch, check as check_stop};

/// As [`Mesh::new`], without its copy. Every corner must be the number of a position.
pub fn mesh_of(positions: Vec<glam::DVec3>, corners: Vec<u32>) -> Result<Mesh, MeshError> {
    Mesh::from_raw(RawMesh { positions, corners, ..RawMesh::default() })
}

/// As [`Geometry::values`], for the caller to keep.
pub fn values_of(geometry: &Geometry<Mesh>, quantity: Quantity) -> Vec<f64> {
    geometry.owned_values(quantity)
}

/// A file that a mesh names, by its path from the folder that was searched.
pub type Companion = (String, Vec<u8>);

/// As [`locate`](crate::io::locate). The reader sends a copy of each further file that it takes.
pub fn locate(path: &Path, copies: Sender<Companion>) -> Result<(Reader, PathBuf), ReadError> {
    locate_in(path, |store| Box::new(Copying { store, copies }))
}

struct Copying {
    store: Box<dyn Store>,
    copies: Sender<Companion>,
}

impl Store for Copying {
    fn paths(&self) -> &[String] {
        self.store.paths()
    }

    fn is_chosen(&self) -> bool {
        self.store.is_chosen()
    }

    fn read(&self, path: &str) -> Result<Option<Vec<u8>>, ReadError> {
        let found = self.store.read(path)?;
        if let Some(bytes) = &found {
            let _ = self.copies.send((path.to_owned(), bytes.clone()));
        }
        Ok(found)
    }
}
