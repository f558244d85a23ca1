//! VTK's XML polydata, for ParaView and PyVista. Its arrays are appended raw, in doubles.
//!
//! VTK has no data on edges and no labels, so both go in the field data, where any array may be.

use std::io::{Result, Write};

use super::{Column, PIECE};
use crate::mesh::raw::Colour;
use crate::mesh::{Element, Label, Mesh};

/// The field array with the two points of each edge. The edges' data follows in that order.
pub(in crate::io) const EDGE_VERTICES: &str = "edge-vertices";
const COLOURS: &str = "RGBA";

/// The field arrays with the values, the names and the colours of an array's labels.
pub(in crate::io) fn label_arrays(name: &str, on: Element) -> [String; 3] {
    let on = match on {
        Element::Vertex => "vertex",
        Element::Edge => "edge",
        Element::Face => "face",
    };
    ["values", "names", "colours"].map(|part| format!("{name}-{on}-label-{part}"))
}

type Encode<'a> = Box<dyn Fn(usize, &mut Vec<u8>) + 'a>;

struct Array<'a> {
    /// Its attributes, but for where it is.
    attributes: String,
    tuples: usize,
    bytes: u64,
    /// Appends one tuple.
    encode: Encode<'a>,
}

impl<'a> Array<'a> {
    fn new(
        name: &str,
        (kind, size): (&str, usize),
        [tuples, width]: [usize; 2],
        encode: impl Fn(usize, &mut Vec<u8>) + 'a,
    ) -> Self {
        let name = escaped(name);
        let attributes = format!(
            r#"type="{kind}" Name="{name}" NumberOfComponents="{width}" NumberOfTuples="{tuples}""#
        );
        let bytes = tuples as u64 * (width * size) as u64;
        Self { attributes, tuples, bytes, encode: Box::new(encode) }
    }

    fn of_column(column: &'a Column) -> Self {
        let parts = &column.components[..];
        let shape = [column.values.len(), parts.len().max(1)];
        let mut array = Self::new(&column.name, DOUBLE, shape, move |index, out| match parts {
            [] => put_double(column.values[index], out),
            _ => parts.iter().for_each(|part| put_double(part.1[index], out)),
        });
        for (index, part) in parts.iter().enumerate() {
            let title = part.0.strip_prefix('-');
            if let Some(title) = title.filter(|&title| ["x", "y", "z"].get(index) != Some(&title)) {
                array.attributes += &format!(r#" ComponentName{index}="{}""#, escaped(title));
            }
        }
        array
    }

    fn of_indices<const N: usize>(name: &str, tuples: &'a [[u32; N]], width: usize) -> Self {
        let all = tuples.as_flattened();
        Self::new(name, INTEGER, [all.len() / width, width], move |index, out| {
            all[index * width..][..width].iter().for_each(|index| out.extend(index.to_le_bytes()));
        })
    }

    fn of_labels(name: &str, on: Element, labels: &'a [Label]) -> [Self; 3] {
        let ([values, names, colours], count) = (label_arrays(name, on), labels.len());
        let put_name =
            |at: usize, out: &mut Vec<u8>| out.extend(labels[at].name().bytes().chain([0]));
        let bytes = labels.iter().map(|label| label.name().len() as u64 + 1).sum();
        [
            Self::new(&values, DOUBLE, [count, 1], |at, out| {
                put_double(labels[at].value() as f64, out)
            }),
            Self { bytes, ..Self::new(&names, ("String", 0), [count, 1], put_name) },
            Self::new(&colours, BYTE, [count, 3], |at, out| out.extend(labels[at].colour())),
        ]
    }
}

const BYTE: (&str, usize) = ("UInt8", 1);
const INTEGER: (&str, usize) = ("Int32", 4);
const DOUBLE: (&str, usize) = ("Float64", 8);

/// `columns` are those on vertices, faces and edges.
pub(super) fn write(mesh: &Mesh, columns: &[Vec<Column>; 3], out: &mut dyn Write) -> Result<()> {
    let [on_vertices, on_faces, on_edges] = columns;
    let mut field = Vec::new();
    if !on_edges.is_empty() {
        field.push(Array::of_indices(EDGE_VERTICES, mesh.edges(), 2));
        field.extend(on_edges.iter().map(Array::of_column));
    }
    for (columns, on) in columns.iter().zip([Element::Vertex, Element::Face, Element::Edge]) {
        let labelled = columns.iter().filter(|column| !column.labels.is_empty());
        field.extend(labelled.flat_map(|column| Array::of_labels(&column.name, on, column.labels)));
    }
    let (points, faces) = (mesh.vertex_count(), mesh.face_count());
    let positions = Array::new("Points", DOUBLE, [points, 3], |at, out| {
        mesh.positions()[at].into_iter().for_each(|value| put_double(value, out));
    });
    let offsets = Array::new("offsets", INTEGER, [faces, 1], |at, out| {
        out.extend((3 * (at as u32 + 1)).to_le_bytes());
    });
    let sections = [
        ("FieldData", field),
        ("PointData", data_arrays(on_vertices, mesh.vertex_colours())),
        ("CellData", data_arrays(on_faces, mesh.face_colours())),
        ("Points", vec![positions]),
        ("Polys", vec![Array::of_indices("connectivity", mesh.triangles(), 1), offsets]),
    ];

    let mut text = b"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"PolyData\" \
        version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<PolyData>\n"
        .to_vec();
    let mut offset = 0;
    for (section, arrays) in &sections {
        if *section == "PointData" {
            writeln!(text, r#"<Piece NumberOfPoints="{points}" NumberOfPolys="{faces}">"#)?;
        }
        writeln!(text, "<{section}>")?;
        for Array { attributes, bytes, .. } in arrays {
            let tag =
                if attributes.starts_with(r#"type="String""#) { "Array" } else { "DataArray" };
            writeln!(text, r#"  <{tag} {attributes} format="appended" offset="{offset}"/>"#)?;
            offset += 8 + bytes;
        }
        writeln!(text, "</{section}>")?;
    }
    text.extend_from_slice(b"</Piece>\n</PolyData>\n<AppendedData encoding=\"raw\">\n_");
    for array in sections.iter().flat_map(|section| &section.1) {
        text.extend(array.bytes.to_le_bytes());
        for tuple in 0..array.tuples {
            (array.encode)(tuple, &mut text);
            if text.len() >= 8 * PIECE {
                out.write_all(&text)?;
                text.clear();
            }
        }
    }
    text.extend_from_slice(b"\n</AppendedData>\n</VTKFile>\n");
    out.write_all(&text)?;
    out.flush()
}

/// Colours that were read from a VTK file are among the columns already.
fn data_arrays<'a>(columns: &'a [Column], colours: Option<&'a [Colour]>) -> Vec<Array<'a>> {
    let of_colours = |colours: &'a [Colour]| {
        Array::new(COLOURS, BYTE, [colours.len(), 4], |at, out| out.extend(colours[at]))
    };
    let others = columns.iter().filter(|column| colours.is_none() || column.name != COLOURS);
    others.map(Array::of_column).chain(colours.map(of_colours)).collect()
}

/// One NaN for all, so that equal exports are equal files.
fn put_double(value: f64, out: &mut Vec<u8>) {
    out.extend(if value.is_finite() { value } else { f64::NAN }.to_le_bytes());
}

fn escaped(name: &str) -> String {
    let mut text = String::new();
    for letter in name.chars() {
        match letter {
            '&' => text += "&amp;",
            '<' => text += "&lt;",
            '>' => text += "&gt;",
            '"' => text += "&quot;",
            // XML has no way to write these.
            ..' ' | '\u{FFFE}' | '\u{FFFF}' => text.push(' '),
            _ => text.push(letter),
        }
    }
    text
}
