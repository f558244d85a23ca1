//! Binary little-endian PLY, in doubles so that nothing is rounded.

use std::io::{Result, Write};

use super::{Column, write_rows};
use crate::mesh::Mesh;

/// Names that a reader would take for something other than data.
const RESERVED: &str = "x y z nx ny nz red green blue alpha r g b diffuse_red diffuse_green \
    diffuse_blue vertex1 vertex2 vertex_indices vertex_index texture_u texture_v";

/// A property's name is one word.
pub(super) fn property_name(name: &str) -> String {
    let is_gap = |letter: char| letter.is_whitespace() || letter.is_control();
    let mut word: String =
        name.chars().map(|letter| if is_gap(letter) { '_' } else { letter }).collect();
    if word.is_empty() || RESERVED.split(' ').any(|reserved| reserved.eq_ignore_ascii_case(&word)) {
        word.insert_str(0, "data_");
    }
    word
}

/// `columns` are those on vertices, faces and edges.
pub(super) fn write(mesh: &Mesh, columns: &[Vec<Column>; 3], out: &mut dyn Write) -> Result<()> {
    let [on_vertices, on_faces, on_edges] = columns;
    let edges = if on_edges.is_empty() { &[] } else { mesh.edges() };
    let elements = [
        (
            "vertex",
            mesh.vertex_count(),
            "double x,double y,double z",
            mesh.vertex_colours(),
            on_vertices,
        ),
        ("face", mesh.face_count(), "list uchar int vertex_indices", mesh.face_colours(), on_faces),
        ("edge", edges.len(), "int vertex1,int vertex2", None, on_edges),
    ];

    let mut header =
        b"ply\nformat binary_little_endian 1.0\ncomment Written by Baryview\n".to_vec();
    for (name, count, shape, colours, columns) in elements.iter().filter(|element| element.1 > 0) {
        writeln!(header, "element {name} {count}")?;
        let channels = "uchar red,uchar green,uchar blue,uchar alpha".split(',');
        for property in shape.split(',').chain(channels.filter(|_| colours.is_some())) {
            writeln!(header, "property {property}")?;
        }
        for column in *columns {
            writeln!(header, "property double {}", column.name)?;
        }
    }
    header.extend_from_slice(b"end_header\n");
    out.write_all(&header)?;

    for (name, count, _, colours, columns) in elements {
        write_rows(count, columns, out, &|rows| {
            let mut bytes = Vec::with_capacity(rows.len() * 8 * (4 + columns.len()));
            for index in rows {
                match name {
                    "vertex" => put_doubles(mesh.positions()[index].into_iter(), &mut bytes),
                    "face" => {
                        bytes.push(3);
                        put_indices(&mesh.triangles()[index], &mut bytes);
                    }
                    _ => put_indices(&edges[index], &mut bytes),
                }
                if let Some(colours) = colours {
                    bytes.extend_from_slice(&colours[index]);
                }
                put_doubles(columns.iter().map(|column| column.values[index]), &mut bytes);
            }
            bytes
        })?;
    }
    Ok(())
}

fn put_doubles(values: impl Iterator<Item = f64>, record: &mut Vec<u8>) {
    // One NaN for all, so that equal exports are equal files.
    for value in values.map(|value| if value.is_finite() { value } else { f64::NAN }) {
        record.extend_from_slice(&value.to_le_bytes());
    }
}

fn put_indices(indices: &[u32], record: &mut Vec<u8>) {
    for index in indices {
        record.extend_from_slice(&index.to_le_bytes());
    }
}
