//! Why a file is refused, in words for the person who opened it.

use std::fmt;

use crate::mesh::{MAX_TRIANGLES, MAX_VERTICES};

use super::companions::quoted;
use super::read::{LONGEST_LINE_MIB, MAX_FILE_BYTES, is_colour_code, words};

/// A refused file. Its message names the file, the line or byte, the cause and what to do.
#[derive(Clone, Debug)]
pub struct ReadError(Box<Refusal>);

#[derive(Clone, Debug)]
struct Refusal {
    name: String,
    place: Option<Place>,
    cause: Cause,
}

/// The kinds of [`ReadError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// The file could not be opened or read.
    Io,
    /// The file holds nothing.
    Empty,
    /// The file holds points or lines, but no surface.
    NoSurface,
    /// The file is in a format that is not read.
    UnsupportedFormat,
    /// The file breaks its format's rules in a way that leaves its meaning open.
    Malformed,
    /// A face names a vertex that the file does not have.
    IndexOutOfRange,
    /// The file ends too early.
    Truncated,
    /// The file is past a limit, or past the memory at hand.
    TooLarge,
    /// The shape is in another file, such as a glTF's `.bin`, which was not found.
    MissingFile,
    /// An archive or folder holds several meshes: see [`ReadError::choices`].
    SeveralMeshes,
}

#[derive(Clone, Copy, Debug, serde::Serialize, serde::Deserialize)]
pub(crate) enum Place {
    Line(u64),
    Byte(u64),
}

const GET_IT_AGAIN: &str = "Download or export it again.";
const EXPORT_AS: &str = "Export the mesh as GLB, OBJ, STL, PLY or 3MF.";
const SIMPLIFY: &str = "Simplify the mesh or split it into parts.";

#[derive(Clone, Debug, thiserror::Error)]
pub(super) enum Cause {
    #[error("the file cannot be read: {0}.")]
    Io(String),
    #[error("the file is empty. {GET_IT_AGAIN}")]
    Empty,
    #[error(
        "the file holds only zero bytes, so it was not saved or copied in full. {GET_IT_AGAIN}"
    )]
    Zeros,
    #[error("the file is empty: it has no triangles. Select the object, then export it again.")]
    NoTriangles,
    #[error("the file is a point cloud: it has no faces. Reconstruct a surface from it first.")]
    PointCloud,
    #[error("the file holds lines only and no faces. Export the surface as a polygon mesh.")]
    LinesOnly,
    #[error("the file holds free-form surfaces and no faces. Export it as a polygon mesh.")]
    FreeFormOnly,
    #[error("{0}. Check the mesh where it was made, and export it again.")]
    Unusable(String),
    #[error("this is a web page (HTML), not a mesh. Open its link and download the file itself.")]
    WebPage,
    #[error(
        "this is a web server's reply (“{0}”), not a mesh. Check the link, and download it again."
    )]
    ServerReply(String),
    #[error("this is a Git LFS pointer, not the mesh. Run `git lfs pull`, or download the file.")]
    LfsPointer,
    #[error("this is {0}, which is not read. Unpack it, and open the mesh inside.")]
    Archive(&'static str),
    #[error("this is {0}, which is not read. {EXPORT_AS}")]
    OtherFormat(&'static str),
    #[error("this is {0}, which is not read. {1}")]
    Advised(&'static str, &'static str),
    #[error(
        "this is a sliced plate: it holds G-code and no mesh. In the slicer, save the project or \
         export the model instead."
    )]
    Sliced,
    #[error("no mesh was found. {EXPORT_AS}")]
    NoMeshInside,
    #[error("there is no {0} in it. Check the name.")]
    NotInside(String),
    #[error("there are {} meshes: {}. Choose one.", .0.len(), quoted(.0.iter().map(String::as_str)))]
    SeveralMeshes(Vec<String>),
    #[error("the shape is in {0}, which was not found. Open the two files together.")]
    MissingFile(String),
    #[error("{0} is shorter than this file says. {GET_IT_AGAIN}")]
    ShortCompanion(String),
    #[error("the {0} is damaged. {GET_IT_AGAIN}")]
    Damaged(&'static str),
    #[error("{0}. Correct it, or export the file again.")]
    Invalid(String),
    #[error("the file is past the limit of {0}. {SIMPLIFY}")]
    PastLimit(&'static str),
    /// From another wasm module, or from the page.
    #[cfg(feature = "wasm-engine")]
    #[error("{1}")]
    Relayed(ReadErrorKind, String),
    #[error("the format is not recognised. {EXPORT_AS}")]
    UnknownFormat,
    #[error("expected {0}, but found “{1}”. Correct it, or export the file again.")]
    Expected(&'static str, String),
    #[error(
        "the text holds a terminal's colour codes. Save it again with colour turned off, or \
         remove them."
    )]
    ColourCodes,
    #[error("{0}. Correct it, or export the file again.")]
    Malformed(&'static str),
    #[error("this is {0}: data without a surface. Open the surface first, and add this to it.")]
    DataOnly(&'static str),
    #[error("{0}. Save plain numbers or text, with a row for each element.")]
    Unfit(&'static str),
    #[error("this file only lists others. Open one of those, or save them as one VTU or VTP.")]
    ListOfFiles,
    #[error("its values are in another file, “{0}”. Save it with the encoding GZipBase64Binary.")]
    ExternalArray(String),
    #[error("it is past the limit of {0} columns of data. Keep only those that you need.")]
    TooManyColumns(usize),
    #[error(
        "its arrays would take over {0} MiB, which is past the limit for a file of this size. \
         Check where it came from, or save it uncompressed and with less data."
    )]
    DecodesTooLarge(u64),
    #[error(
        "vertex index {index} is out of range: the file has {count} vertices, numbered from \
         {first}. Correct it, or export the file again."
    )]
    IndexOutOfRange { index: i64, count: u64, first: u8 },
    #[error(
        "the file is shorter than its header says: it ends after {found} of {promised} \
         {what} records. {GET_IT_AGAIN}"
    )]
    Short { what: String, found: u64, promised: u64 },
    #[error(
        "the file is shorter than its header says: {size} bytes cannot hold {promised} \
         records. {GET_IT_AGAIN}"
    )]
    CannotHold { size: u64, promised: u64 },
    #[error("the file is cut short inside its {0}. {GET_IT_AGAIN}")]
    CutShort(&'static str),
    #[error("the gzip data is damaged. {GET_IT_AGAIN}")]
    DamagedGzip,
    #[error("the mesh is past the limit of {} million triangles. {SIMPLIFY}", MAX_TRIANGLES / 1_000_000)]
    TooManyTriangles,
    #[error("the mesh is past the limit of {} million vertices. {SIMPLIFY}", MAX_VERTICES / 1_000_000)]
    TooManyVertices,
    #[error("the file is past the limit of {} GiB, unpacked. {SIMPLIFY}", MAX_FILE_BYTES >> 30)]
    TooManyBytes,
    #[error(
        "the file unpacks to over {0} times its size, which is past the limit: no mesh packs so \
         well. Check where it came from."
    )]
    Bomb(u64),
    #[error("a line is past the limit of {LONGEST_LINE_MIB} MiB. Export the file again.")]
    LongLine,
    #[error("the mesh is too large for the memory at hand. {SIMPLIFY}")]
    OutOfMemory,
}

impl ReadError {
    /// What kind of fault it is.
    pub fn kind(&self) -> ReadErrorKind {
        use Cause::*;
        use ReadErrorKind as Kind;
        match self.0.cause {
            Io(_) => Kind::Io,
            #[cfg(feature = "wasm-engine")]
            Relayed(kind, _) => kind,
            Advised(..) | NoMeshInside => Kind::UnsupportedFormat,
            Sliced => Kind::NoSurface,
            NotInside(_) => Kind::Io,
            SeveralMeshes(_) => Kind::SeveralMeshes,
            MissingFile(_) => Kind::MissingFile,
            ShortCompanion(_) => Kind::Truncated,
            Damaged(_) | Invalid(_) => Kind::Malformed,
            PastLimit(_) => Kind::TooLarge,
            DataOnly(_) => Kind::NoSurface,
            Unfit(_) | ListOfFiles | ExternalArray(_) => Kind::UnsupportedFormat,
            TooManyColumns(_) | DecodesTooLarge(_) => Kind::TooLarge,
            Empty | Zeros | NoTriangles => Kind::Empty,
            PointCloud | LinesOnly | FreeFormOnly | Unusable(_) => Kind::NoSurface,
            WebPage | ServerReply(_) | LfsPointer | Archive(_) | OtherFormat(_) | UnknownFormat => {
                Kind::UnsupportedFormat
            }
            Expected(..) | ColourCodes | Malformed(_) | DamagedGzip => Kind::Malformed,
            IndexOutOfRange { .. } => Kind::IndexOutOfRange,
            Short { .. } | CannotHold { .. } | CutShort(_) => Kind::Truncated,
            TooManyTriangles | TooManyVertices | TooManyBytes | Bomb(_) | LongLine
            | OutOfMemory => Kind::TooLarge,
        }
    }

    /// The line of the fault, counted from one, if it lies in text.
    pub fn line(&self) -> Option<u64> {
        if let Some(Place::Line(line)) = self.0.place { Some(line) } else { None }
    }

    /// The byte of the fault, counted from zero after unpacking, if it lies in binary data.
    pub fn byte(&self) -> Option<u64> {
        if let Some(Place::Byte(byte)) = self.0.place { Some(byte) } else { None }
    }

    /// The paths of the meshes, if there are several. [`Reader::with_choice`](super::Reader::with_choice)
    /// takes one of them.
    pub fn choices(&self) -> &[String] {
        if let Cause::SeveralMeshes(choices) = &self.0.cause { choices } else { &[] }
    }

    pub(super) fn with_choices_under(mut self, path: &str) -> Self {
        if let Cause::SeveralMeshes(choices) = &mut self.0.cause {
            choices.iter_mut().for_each(|choice| choice.insert_str(0, path));
        }
        self
    }

    #[cfg(feature = "wasm-reader")]
    pub(super) fn into_relayed(self) -> Relayed {
        (self.kind(), self.0.cause.to_string(), self.0.place)
    }

    #[cfg(feature = "wasm-engine")]
    pub(crate) fn from_relayed((kind, message, place): Relayed) -> Self {
        Self(Box::new(Refusal { name: String::new(), place, cause: Cause::Relayed(kind, message) }))
    }

    /// Says where the fault is, unless that is known already or it is the whole file's.
    pub(super) fn at(mut self, place: Place) -> Self {
        if !matches!(self.kind(), ReadErrorKind::Empty | ReadErrorKind::NoSurface) {
            self.0.place.get_or_insert(place);
        }
        self
    }

    pub(super) fn named(mut self, name: &str) -> Self {
        self.0.name = name.to_owned();
        self
    }

    #[cold]
    pub(super) fn expected(what: &'static str, found: &[u8]) -> Self {
        if words(found).any(is_colour_code) {
            return Cause::ColourCodes.into();
        }
        Cause::Expected(what, excerpt(found)).into()
    }
}

/// An error on its way from one wasm module to another.
#[cfg(any(feature = "wasm-reader", feature = "wasm-engine"))]
pub(crate) type Relayed = (ReadErrorKind, String, Option<Place>);

/// A few of a file's bytes, fit to show in a message or on a terminal.
pub(super) fn excerpt(bytes: &[u8]) -> String {
    const LONGEST: usize = 40;
    let bytes = bytes.trim_ascii();
    let text = super::read::decode_name(&bytes[..bytes.len().min(LONGEST)]);
    if bytes.len() > LONGEST { text + "…" } else { text }
}

impl From<Cause> for ReadError {
    #[cold]
    fn from(cause: Cause) -> Self {
        Self(Box::new(Refusal { name: String::new(), place: None, cause }))
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Refusal { name, place, cause } = &*self.0;
        let comma = if name.is_empty() { "" } else { ", " };
        match place {
            Some(Place::Line(line)) => write!(f, "{name}{comma}line {line}: {cause}"),
            Some(Place::Byte(byte)) => write!(f, "{name}{comma}byte {byte}: {cause}"),
            None if name.is_empty() => cause.fmt(f),
            None => write!(f, "{name}: {cause}"),
        }
    }
}

impl std::error::Error for ReadError {}
