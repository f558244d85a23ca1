//! Mesh files: OBJ, STL, PLY, OFF, glTF, 3MF, VTK, FreeSurfer and GIFTI in, gzipped, zipped or
//! plain; PLY, STL, GLB, VTP and CSV out. [`read_data`] reads data for a mesh.
//!
//! ```
//! use baryview::io::{self, Format};
//!
//! let square = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n";
//! let file = io::read(square.as_bytes())?;
//! assert_eq!(file.format(), Format::Obj);
//! assert_eq!(file.mesh().triangles().len(), 2);
//! # Ok::<(), io::ReadError>(())
//! ```

#![warn(missing_docs)]

mod brain;
mod companions;
mod data;
mod decode;
mod error;
mod format;
mod gltf;
pub(crate) mod image;
mod info;
mod obj;
mod off;
pub(crate) mod on_demand;
mod ply;
mod read;
mod scene;
mod srgb;
mod stl;
// Public only for the command and the page. It may change in any release.
#[doc(hidden)]
pub mod table;
mod threemf;
mod vtk;
pub(crate) mod write;
mod xml;
mod zip;

#[cfg(any(feature = "wasm-engine", feature = "cli"))]
pub(crate) use companions::Store;
#[cfg(feature = "wasm-engine")]
pub(crate) use companions::choose_mesh;
pub use data::{DataFile, DataFileError, read_data};
pub use error::{ReadError, ReadErrorKind};
pub use format::Format;
// Public only for the command, which is a crate of its own. It may change in any release.
#[doc(hidden)]
pub use info::{DataInfo, Info};
#[doc(hidden)]
pub use read::locate;
#[cfg(feature = "cli")]
pub(crate) use read::locate_in;
pub use read::{MAX_FILE_BYTES, MeshFile, Reader, read, read_file};
pub use write::{Export, write_glb, write_stl};
#[cfg(feature = "wasm-reader")]
pub(crate) use {data::ReadData, read::ReadScene, read::ReadScience};
