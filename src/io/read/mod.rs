//! Reading, from chunks of bytes to a repaired mesh.
//!
//! Chunks pass through filters (gzip, UTF-16) into a block. The first block tells the format, and
//! that format's [`Parser`] then turns block after block into the arrays of a [`Builder`]. Once
//! the file has ended, an [`Opening`] does what needs all of it, or other files.

mod builder;
mod encoding;
mod foreign;
mod gzip;
mod input;
mod number;
mod omissions;
mod opening;
mod palette;
mod path;
mod pipeline;
mod scenes;
mod science;
mod sniff;
mod textures;
mod whole;

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;

use super::companions::{EnclosedFile, Store};
use super::data::read_enclosed;
use super::error::Cause;
use super::{Format, ReadError, on_demand};
use crate::mesh::{Mesh, MeshError};

pub(super) use builder::Builder;
pub(super) use encoding::{UTF8_MARK, WideText, decode_name};
pub(super) use input::{Input, is_colour_code, is_space, starts_with_word, words};
pub(super) use number::{byte_at, digits, parse_number, parse_numbers, plain_number, whole};
pub(super) use omissions::{Omission, Omissions, listed};
use opening::{Opening, Setting};
pub(super) use palette::Palette;
pub use path::locate;
#[cfg(feature = "cli")]
pub(crate) use path::locate_in;
pub(super) use pipeline::BOMB_RATIO;
use pipeline::Pipeline;
#[cfg(feature = "wasm-reader")]
pub(crate) use {scenes::ReadScene, science::ReadScience};

/// The largest file that is read, after unpacking: 4 GiB.
pub const MAX_FILE_BYTES: u64 = 4 << 30;

pub(super) const LONGEST_LINE_MIB: usize = 64;

pub(super) type Result<T = ()> = std::result::Result<T, ReadError>;

/// One format's reader.
pub(super) trait Parser: Send {
    /// Takes what it can from `input`. What it leaves comes again, with more behind it.
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result;

    /// Called after the last block, with what is left of it.
    fn finish(&mut self, input: &mut Input, mesh: &mut Builder) -> Result;
}

/// A file that has been read and repaired.
#[derive(Debug)]
pub struct MeshFile {
    format: Format,
    mesh: Mesh,
}

impl MeshFile {
    /// The format that the content showed.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The repaired mesh.
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    /// The repaired mesh, to keep.
    pub fn into_mesh(self) -> Mesh {
        self.mesh
    }
}

/// Reads a mesh file as it arrives. OBJ, STL, PLY and OFF are never held whole.
///
/// ```
/// use baryview::io::Reader;
///
/// let mut reader = Reader::new().with_name("triangle.off");
/// for chunk in b"OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n".chunks(5) {
///     reader.push(chunk)?;
/// }
/// assert_eq!(reader.finish()?.mesh().triangles().len(), 1);
/// # Ok::<(), baryview::io::ReadError>(())
/// ```
#[derive(Default)]
pub struct Reader {
    pipeline: Pipeline,
    setting: Setting,
    /// Set once the file has ended.
    opening: Option<Opening>,
    /// Set once the mesh is repaired, with the data that is still to be read.
    repaired: Option<(MeshFile, Vec<EnclosedFile>)>,
    refusal: Option<ReadError>,
}

impl Reader {
    /// A reader that has seen no bytes yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the file in messages. Its extension counts only where the content leaves a doubt.
    #[must_use]
    pub fn with_name(mut self, name: &str) -> Self {
        self.pipeline.name = name.to_owned();
        self
    }

    /// Tells how many bytes will come, which saves memory and refuses an oversized file at once.
    #[must_use]
    pub fn with_size(mut self, bytes: u64) -> Self {
        self.pipeline.size = Some(bytes);
        self
    }

    /// Offers a file that the mesh may name: an MTL, a glTF's `.bin`, or a texture. It is found by
    /// `path`, from the mesh's own folder, or else by its name in any letter case.
    #[must_use]
    pub fn with_companion(mut self, path: &str, bytes: Vec<u8>) -> Self {
        self.setting.companions.add(path, bytes);
        self
    }

    /// Says which mesh to read from an archive of several: one of [`ReadError::choices`].
    #[must_use]
    pub fn with_choice(mut self, path: &str) -> Self {
        self.setting.choice = path.to_owned();
        self
    }

    /// `path` is the mesh's own in `store`.
    pub(crate) fn with_store(mut self, store: Box<dyn Store>, path: &str) -> Self {
        self.setting.companions.enter(store, path);
        self
    }

    /// Takes the file's next bytes, in chunks of any size.
    ///
    /// # Errors
    /// As soon as the file is seen to be unreadable. Every later call gives the same error.
    pub fn push(&mut self, chunk: &[u8]) -> std::result::Result<(), ReadError> {
        if self.refusal.is_none() {
            self.pipeline.mesh.has_companions = !self.setting.companions.is_empty();
            self.refusal = self.pipeline.push(chunk).err().map(|e| e.named(&self.pipeline.name));
        }
        self.refusal.clone().map_or(Ok(()), Err)
    }

    /// Ends the file and repairs its mesh.
    ///
    /// # Errors
    /// If the file is unreadable, or holds no surface.
    pub fn finish(mut self) -> std::result::Result<MeshFile, ReadError> {
        self.try_finish()
    }

    /// After a failure to wait for a module or a file, it may be called again.
    pub(crate) fn try_finish(&mut self) -> Result<MeshFile> {
        let (mut file, data) = self.repaired.take().map_or_else(|| self.repair(), Ok)?;
        let (properties, notes) = read_enclosed(&data, &file.mesh);
        if let Err(error) = on_demand::fail_if_waiting() {
            self.repaired = Some((file, data));
            return Err(error);
        }
        file.mesh.add_data(properties, notes);
        Ok(file)
    }

    fn repair(&mut self) -> Result<(MeshFile, Vec<EnclosedFile>)> {
        self.push(&[])?;
        let opening = match &mut self.opening {
            Some(opening) => opening,
            none => none.insert(Opening::new(std::mem::take(&mut self.pipeline))?),
        };
        let file = opening.complete(&mut self.setting).and_then(|(format, raw, data)| {
            // Repair needs the memory that an archive holds.
            self.setting = Setting::default();
            let mesh = Mesh::from_raw(raw).map_err(|error| match error {
                MeshError::TooManyTriangles => Cause::TooManyTriangles,
                error => Cause::Unusable(error.to_string()),
            })?;
            Ok((MeshFile { format, mesh }, data))
        });
        file.map_err(|e| e.named(&opening.name))
    }

    fn read_to_end(mut self, source: &mut dyn Read) -> Result<MeshFile> {
        let mut chunk = vec![0; 1 << 17];
        loop {
            match source.read(&mut chunk) {
                Ok(0) => return self.finish(),
                Ok(length) => self.push(&chunk[..length])?,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(unreadable(&error, &self.pipeline.name)),
            }
        }
    }
}

impl std::fmt::Debug for Reader {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Reader").field("name", &self.pipeline.name).finish_non_exhaustive()
    }
}

fn unreadable(error: &std::io::Error, name: &str) -> ReadError {
    ReadError::from(Cause::Io(error.to_string())).named(name)
}

/// Reads and repairs a mesh from any source of bytes.
///
/// # Errors
/// If the source fails or the file is refused.
pub fn read(mut source: impl Read) -> std::result::Result<MeshFile, ReadError> {
    Reader::new().read_to_end(&mut source)
}

/// Reads and repairs the mesh file at `path`, with the materials, buffers and textures beside it.
///
/// `path` may also be a folder or a ZIP that holds one mesh, or lead into a ZIP: `parts.zip/lid.stl`.
///
/// # Errors
/// If the file cannot be opened or is refused.
pub fn read_file(path: impl AsRef<Path>) -> std::result::Result<MeshFile, ReadError> {
    let (reader, path) = locate(path.as_ref())?;
    let mut file = File::open(path).map_err(|error| unreadable(&error, &reader.pipeline.name))?;
    reader.read_to_end(&mut file)
}
