//! Why a table is refused.

use std::fmt;

use crate::mesh::{Element, Mesh};

/// A table that cannot be attached. Its message names the file, the cause and what to do.
#[derive(Clone, Debug)]
pub struct TableError {
    file_name: String,
    fault: Fault,
}

#[derive(Clone, Debug, thiserror::Error)]
pub(in crate::io) enum Fault {
    #[error(
        "this is a spreadsheet workbook or an archive. Save the table as CSV, or an array as .npy."
    )]
    Workbook,
    #[error("this is not a text file, nor NumPy, GIFTI or FreeSurfer data. Save the table as CSV.")]
    NotText,
    #[error("there are no numbers in it. Save the table as CSV, with a row for each element.")]
    NoNumbers,
    #[error("it has only element numbers. Add a column of values.")]
    OnlyIndices,
    #[error("it has too many values. Keep only the columns that you need.")]
    TooLarge,
    #[error("line {0} has “{1}” where a number belongs. Correct it, or leave the cell empty.")]
    NotANumber(u32, String),
    #[error(
        "line {0} has {1} cells, but the table has {2} columns. Separate cells with semicolons or \
         tabs, and keep the empty ones."
    )]
    Ragged(u32, usize, usize),
    #[error(
        "“{1}” on line {0} may be one number with a decimal comma, or two numbers. Add a first \
         line with a title for each column."
    )]
    AmbiguousComma(u32, String),
    #[error(
        "“{1}” on line {0} leaves it unclear which mark is the decimal one. Save the table with \
         one decimal mark and without thousands separators."
    )]
    UnclearMark(u32, String),
    #[error(
        "it has {rows} rows of values, but the mesh's file has {counts}. Give one row for each, or \
         add a column “vertex” or “face”, or the columns “vertex1” and “vertex2” for edges."
    )]
    Mismatch { rows: usize, counts: Counts },
    #[error(
        "its {rows} rows fit more than one kind of element: the mesh's file has {counts}. Choose \
         which they belong to."
    )]
    Ambiguous { rows: usize, counts: Counts, candidates: Vec<Element> },
    #[error("its titles say that the rows belong to {}, not to {}.", plural(*.0), plural(*.1))]
    OtherElement(Element, Element),
    #[error("line {0} lacks a whole number where it names its element. Fill it in.")]
    NotAnIndex(u32),
    #[error(
        "line {line} names number {index}, but the mesh's file has {count} {}, numbered from \
         {first}. Check that the table belongs to this mesh.",
        plural(*.on)
    )]
    OutOfRange { line: u32, index: i64, count: usize, on: Element, first: i64 },
    #[error(
        "the vertices on line {0} do not form one of the mesh's {2} {kind}. Check that they are \
         numbered as in the mesh's file.",
        kind = plural(*.1)
    )]
    NoSuchElement(u32, Element, usize),
    #[error("lines {0} and {1} give different values for the same element. Remove one of them.")]
    Repeated(u32, u32),
    #[error(
        "the position on line {0} does not pick out one of the mesh's {kind}. Check that {1} have \
         the mesh's units and enough digits. If they are data, add a column “vertex” or “face”.",
        kind = plural(*.2)
    )]
    NotAtElement(u32, String, Element),
    #[error(
        "{0} numbers the rows out of order. If it names the {kind}, title it “{title}”. If not, \
         add such a column.",
        kind = plural(*.1),
        title = singular(*.1)
    )]
    Shuffled(String, Element),
    #[error(
        "line {0} has “{1}” in a column that mixes percentages and plain numbers. Use one form."
    )]
    MixedPercent(u32, String),
    #[error("it holds no values. If it is a surface, open it as the mesh.")]
    NoValues,
    #[error("its arrays differ in length. Save each to a file of its own.")]
    UnequalArrays,
    #[error("it has {rows} values, but the mesh's file has {counts}. Give one for each.")]
    WrongLength { rows: usize, counts: Counts },
    #[error("its values belong to vertices, not to {}.", plural(*.0))]
    OnVertices(Element),
    #[error(
        "it has {rows} values, but the mesh's file has {count} vertices. Check that both are of \
         the same subject or template."
    )]
    OtherSurface { rows: usize, count: usize },
    #[error(
        "it names vertex {number}, but the mesh's file has {count}, numbered from 0. Check that \
         both are of the same subject or template."
    )]
    NoSuchVertex { number: u32, count: usize },
}

impl Fault {
    /// Where a row was found not to name an element.
    pub fn line(&self) -> Option<u32> {
        match *self {
            Self::NotAnIndex(line)
            | Self::OutOfRange { line, .. }
            | Self::NoSuchElement(line, ..)
            | Self::Repeated(_, line) => Some(line),
            _ => None,
        }
    }
}

/// The file's vertices and faces, and the repaired mesh's edges.
#[derive(Clone, Copy, Debug)]
pub(in crate::io) struct Counts([usize; 3]);

impl Counts {
    pub fn of(mesh: &Mesh) -> Self {
        Self([mesh.file_vertex_count(), mesh.file_face_count(), mesh.edge_count()])
    }

    pub fn get(self, on: Element) -> usize {
        let [vertices, faces, edges] = self.0;
        match on {
            Element::Vertex => vertices,
            Element::Face => faces,
            Element::Edge => edges,
        }
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [vertices, faces, edges] = self.0;
        let plural = if faces == 1 { "" } else { "s" };
        write!(f, "{vertices} vertices, {faces} face{plural} and {edges} edges")
    }
}

fn singular(element: Element) -> &'static str {
    match element {
        Element::Vertex => "vertex",
        Element::Edge => "edge",
        Element::Face => "face",
    }
}

pub(in crate::io) fn plural(element: Element) -> &'static str {
    match element {
        Element::Vertex => "vertices",
        Element::Edge => "edges",
        Element::Face => "faces",
    }
}

impl TableError {
    pub(in crate::io) fn new(file_name: &str, fault: Fault) -> Self {
        Self { file_name: file_name.to_owned(), fault }
    }

    /// The kinds of element that the table fits, if choosing one would settle it; else none.
    pub fn candidates(&self) -> &[Element] {
        if let Fault::Ambiguous { candidates, .. } = &self.fault { candidates } else { &[] }
    }
}

impl fmt::Display for TableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colon = if self.file_name.is_empty() { "" } else { ": " };
        write!(f, "{}{colon}{}", self.file_name, self.fault)
    }
}

impl std::error::Error for TableError {}
