//! Binary little-endian PLY, in doubles so that nothing is rounded.

use std::io::{Result, Write};

use super::{Column, write_rows};
use crate::mesh::raw::Colour;
use crate::mesh::{Element, Mesh};

/// Names that a reader would take for something other than data.
const RESERVED: &str = "x y z nx ny nz red green blue alpha r g b diffuse_red diffuse_green \
    diffuse_blue vertex1 vertex2 vertex_indices vertex_index texture_u texture_v";

/// A property's name is one word.
pub(super) fn property_name(name: &str, on: Element, mesh: &Mesh) -> String {
    let is_gap = |letter: char| letter.is_whitespace() || letter.is_control();
    let mut word: String =
        name.chars().map(|letter| if is_gap(letter) { '_' } else { letter }).collect();
    let is_reserved = RESERVED.split(' ').any(|reserved| reserved.eq_ignore_ascii_case(&word))
        || (word == "color" && on == Element::Face && listed_corner_colours(mesh).is_some());
    if word.is_empty() || is_reserved {
        word.insert_str(0, "data_");
    }
    word
}

/// The corners' colours, unless the faces' colours say the same.
fn listed_corner_colours(mesh: &Mesh) -> Option<&[[Colour; 3]]> {
    let corners = mesh.corner_colours()?;
    let is_flat = |faces: &[Colour]| corners.iter().zip(faces).all(|(all, &one)| *all == [one; 3]);
    Some(corners).filter(|_| !mesh.face_colours().is_some_and(is_flat))
}

/// `columns` are those on vertices, faces and edges.
pub(super) fn write(mesh: &Mesh, columns: &[Vec<Column>; 3], out: &mut dyn Write) -> Result<()> {
    let [on_vertices, on_faces, on_edges] = columns;
    let edges = if on_edges.is_empty() { &[] } else { mesh.edges() };
    let corner_colours = listed_corner_colours(mesh);
    // Beside face colours that say it all, those of merged vertices would only smear the picture.
    let has_flat_corners = mesh.corner_colours().is_some() && corner_colours.is_none();
    let vertex_colours = mesh.vertex_colours().filter(|_| !has_flat_corners);
    let face_shape = match corner_colours {
        Some(_) => "list uchar int vertex_indices,list uchar float color",
        None => "list uchar int vertex_indices",
    };
    let elements = [
        ("vertex", mesh.vertex_count(), "double x,double y,double z", vertex_colours, on_vertices),
        ("face", mesh.face_count(), face_shape, mesh.face_colours(), on_faces),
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
                        if let Some(colours) = corner_colours {
                            put_corner_colours(&colours[index], &mut bytes);
                        }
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

/// As MeshLab lists them: red, green and blue of each corner, from 0 to 1.
fn put_corner_colours(colours: &[Colour; 3], record: &mut Vec<u8>) {
    record.push(9);
    for colour in colours {
        for &channel in &colour[..3] {
            let value = if colour[3] == 0 { f32::NAN } else { f32::from(channel) / 255.0 };
            record.extend_from_slice(&value.to_le_bytes());
        }
    }
}

fn put_indices(indices: &[u32], record: &mut Vec<u8>) {
    for index in indices {
        record.extend_from_slice(&index.to_le_bytes());
    }
}
