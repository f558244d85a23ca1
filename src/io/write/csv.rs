//! CSV: UTF-8, commas, and numbers with just enough digits to read back exactly.

use std::io::{Result, Write};

use super::{Column, write_rows};
use crate::mesh::{Element, FaceId, Label, Mesh, VertexId};

/// A spreadsheet runs a cell that starts with one of these, even in quotes, unless an apostrophe
/// comes first. The apostrophe is among them so that the guard can always be taken off again.
const GUARDED: [char; 8] = ['=', '+', '-', '@', '\t', '\r', ' ', '\''];

/// The name that a title was made from.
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
            header.push_str(&quoted(&column.name));
        } else {
            header.push_str(&column.name);
        }
    }
    header.push('\n');
    out.write_all(header.as_bytes())?;

    let has_text = columns.iter().any(|column| column.is_text);
    let number = |vertex: &u32| mesh.file_vertex(VertexId::new(*vertex as usize)) as f64;
    write_rows(mesh.count(on), columns, out, &|rows| {
        let mut text = Vec::with_capacity(rows.len() * 20 * (4 + columns.len()));
        let mut cells = Vec::new();
        for index in rows {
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
            if has_text {
                write_numbers(&cells, &mut text);
                columns.iter().for_each(|column| write_cell(column, index, &mut text));
            } else {
                cells.extend(columns.iter().map(|column| column.values[index]));
                write_numbers(&cells, &mut text);
            }
            text.pop();
            text.push(b'\n');
        }
        text
    })
}

/// Text from a file, which a spreadsheet must not run.
fn quoted(text: &str) -> String {
    let guard = if text.starts_with(GUARDED) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

fn write_cell(column: &Column, index: usize, text: &mut Vec<u8>) {
    let value = column.values[index];
    match column.labels.binary_search_by_key(&(value as i64), Label::value) {
        Ok(at) if column.is_text && !value.is_nan() => {
            text.extend_from_slice(quoted(column.labels[at].name()).as_bytes());
            text.push(b',');
        }
        _ => write_numbers(&[value], text),
    }
}

type Buffers = (itoa::Buffer, zmij::Buffer);

/// Spells several numbers before it copies any: copying digits that were just stored would stall.
fn write_numbers(cells: &[f64], text: &mut Vec<u8>) {
    const GROUP: usize = 8;
    for cells in cells.chunks(GROUP) {
        let mut buffers = <[Buffers; GROUP]>::default();
        let mut words = [""; GROUP];
        for ((word, &value), buffers) in words.iter_mut().zip(cells).zip(&mut buffers) {
            *word = spell(value, buffers);
        }
        for word in &words[..cells.len()] {
            text.extend_from_slice(word.as_bytes());
            text.push(b',');
        }
    }
}

fn spell(value: f64, (whole, real): &mut Buffers) -> &str {
    if value == f64::from(value as i32) {
        whole.format(value as i32)
    } else if value.is_finite() {
        real.format_finite(value)
    } else {
        ""
    }
}
