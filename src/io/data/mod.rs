//! Files that hold data for a mesh: tables, NumPy arrays, and the values and labels of neuroimaging.

mod enclosed;
mod npy;
mod parse;
mod unplaced;

use std::fmt;

use super::ReadError;
use super::table::{TableError, read_table};
use crate::mesh::{Element, Mesh, Property};
pub(super) use enclosed::read_enclosed;
pub(super) use parse::Kind;
#[cfg(feature = "wasm-reader")]
pub(crate) use parse::ReadData;
pub(super) use unplaced::Rows;
pub(crate) use unplaced::Unplaced;

/// The data of a file, placed on a repaired mesh.
#[derive(Clone, Debug)]
pub struct DataFile {
    properties: Vec<Property>,
    notes: Vec<String>,
    warnings: Vec<String>,
}

impl DataFile {
    /// At least one, all on the same kind of element. Each is named by its title, or after the file.
    pub fn properties(&self) -> &[Property] {
        &self.properties
    }

    /// The properties, to keep.
    pub fn into_properties(self) -> Vec<Property> {
        self.properties
    }

    /// Sentences: first how the values were matched to elements, then what was passed over.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Reasons to doubt that the data belongs to this mesh, such as the other hemisphere's name.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// A file of data that is refused. Its message names the file, the cause and what to do.
#[derive(Clone, Debug)]
pub struct DataFileError(Refusal);

#[derive(Clone, Debug)]
enum Refusal {
    Unreadable(ReadError),
    Unfit(TableError),
}

impl DataFileError {
    /// The kinds of element that the values fit, if choosing one would settle it; else none.
    pub fn candidates(&self) -> &[Element] {
        if let Refusal::Unfit(error) = &self.0 { error.candidates() } else { &[] }
    }
}

impl fmt::Display for DataFileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Refusal::Unreadable(error) => error.fmt(f),
            Refusal::Unfit(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for DataFileError {}

/// Reads data for `mesh`, by the numbering of the mesh's own file. `on` settles what the values
/// belong to where the data does not.
///
/// The content tells the format: a CSV or text table, NumPy's `.npy`, GIFTI, or FreeSurfer's
/// curvature, annotation, label or MGH file. Any of them may be gzipped.
///
/// ```
/// use baryview::io;
///
/// let square = io::read(&b"v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3\nf 1 3 4\n"[..])?;
/// let table = b"face,material\n0,steel\n1,brass\n";
/// let data = io::read_data(table, "parts.csv", square.mesh(), None)?;
/// let material = &data.properties()[0];
/// assert_eq!(material.label(material.values()[0]).map(|label| label.name()), Some("steel"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the file is unreadable, ambiguous, or does not fit the mesh.
pub fn read_data(
    bytes: &[u8],
    file_name: &str,
    mesh: &Mesh,
    on: Option<Element>,
) -> Result<DataFile, DataFileError> {
    let unreadable = |error: ReadError| DataFileError(Refusal::Unreadable(error.named(file_name)));
    let unfit = |error| DataFileError(Refusal::Unfit(error));
    let unpacked = parse::unpack(bytes).map_err(unreadable)?;
    if let Some(data) =
        parse::parse(&unpacked, file_name, bytes.len() as u64).map_err(unreadable)?
    {
        return data.place(mesh, on).map_err(|fault| unfit(TableError::new(file_name, fault)));
    }
    let table = read_table(&unpacked, file_name, mesh, on).map_err(unfit)?;
    Ok(DataFile { properties: table.columns, notes: table.notes, warnings: Vec::new() })
}

/// What data is called after its file: `thickness` for `surf/lh.thickness`, `sulc` for `sulc.shape.gii`.
/// Without the hemisphere, one link serves both.
pub(super) fn name_from_path(path: &str) -> String {
    const ENDINGS: [&str; 9] =
        ["gz", "gii", "npy", "mgh", "mgz", "annot", "label", "shape", "func"];
    let mut name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name = name.strip_prefix("lh.").or(name.strip_prefix("rh.")).unwrap_or(name);
    while let Some((stem, ending)) = name.rsplit_once('.')
        && ENDINGS.iter().any(|known| known.eq_ignore_ascii_case(ending))
    {
        name = stem;
    }
    name.to_owned()
}
