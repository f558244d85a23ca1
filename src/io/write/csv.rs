//! CSV: UTF-8, commas, and numbers with just enough digits to read back exactly.

use std::io::{Result, Write};

use super::{Column, write_rows};
use crate::mesh::{Element, FaceId, Mesh, VertexId};

/// A spreadsheet runs a cell that starts with one of these, even in quotes, unless an apostrophe
/// comes first. The apostrophe is among them so that the guard can always be taken off again.
const GUARDED: [char; 8] = ['=', '+', '-', '@', '\t', '\r', ' ', '\''];

/// The name that a title was made from.
#[cfg(feature = "unstable-viewer")]
pub(in crate::io) fn unguard(title: &str) -> &str {
    title.strip_prefix('\'').filter(|name| name.starts_with(GUARDED)).unwrap_or(title)
}

pub(super) fn write(
    mesh: &Mesh,
    on: Element,
    columns: &[Column],
    out: &mut dyn Write,
) -> Result<()> {
    let mut header = String::from(match on {
        Element::Vertex => "vertex,x,y,z",
        Element::Edge => "vertex1,vertex2",
        Element::Face => "face,vertex1,vertex2,vertex3",
    });
    for column in columns {
        header.push(',');
        if column.is_foreign {
            header.push_str(if column.name.starts_with(GUARDED) { "\"'" } else { "\"" });
            for letter in column.name.chars() {
                header.extend(std::iter::repeat_n(letter, if letter == '"' { 2 } else { 1 }));
            }
            header.push('"');
        } else {
            header.push_str(&column.name);
        }
    }
    header.push('\n');

    let number = |vertex: &u32| mesh.file_vertex(VertexId::new(*vertex as usize)) as f64;
    let mut cells = Vec::new();
    write_rows(header.into_bytes(), mesh.count(on), out, &mut |index, row| {
        cells.clear();
        match on {
            Element::Vertex => {
                cells.push(number(&(index as u32)));
                cells.extend_from_slice(&mesh.positions()[index]);
            }
            Element::Edge => cells.extend(mesh.edges()[index].iter().map(number)),
            Element::Face => {
                cells.push(mesh.file_face(FaceId::new(index)) as f64);
                cells.extend(mesh.triangles()[index].iter().map(number));
            }
        }
        cells.extend(columns.iter().map(|column| column.values[index]));
        for &value in &cells {
            write_number(value, row);
            row.push(b',');
        }
        row.pop();
        row.push(b'\n');
    })
}

fn write_number(value: f64, row: &mut Vec<u8>) {
    if value == f64::from(value as i32) {
        row.extend_from_slice(itoa::Buffer::new().format(value as i32).as_bytes());
    } else if value.is_finite() {
        row.extend_from_slice(zmij::Buffer::new().format_finite(value).as_bytes());
    }
}
