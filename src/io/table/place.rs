//! Finds the row for each element of the repaired mesh.

use super::error::{Counts, Fault};
use super::key::Key;
use super::sheet::Sheet;
use crate::io::read::whole;
use crate::mesh::{EdgeKind, Element, Mesh, VertexId};

/// Beyond every column, so it yields no value.
const NO_ROW: u32 = u32::MAX;

pub(super) fn rows_of_elements(
    sheet: &Sheet,
    key: &Key,
    mesh: &Mesh,
    on: Element,
) -> Result<Vec<u32>, Fault> {
    let numbers = match key {
        Key::Vertices(columns) => return by_vertices(sheet, columns, mesh, on),
        Key::Numbers(numbers) => numbers,
    };
    let count = Counts::of(mesh).get(on);
    // Rows numbered from 1 to the very count can mean only one thing.
    let is_from_one =
        numbers.len() == count && numbers.contains(&(count as f64)) && !numbers.contains(&0.0);
    let mut row_of_number = vec![NO_ROW; count];
    for (row, &number) in numbers.iter().enumerate() {
        if number.is_nan() && says_nothing(sheet, row) {
            continue;
        }
        let number = checked(number - f64::from(is_from_one), count, on, sheet.lines[row])?;
        claim(&mut row_of_number[number], row, sheet)?;
    }
    Ok(match on {
        Element::Edge => row_of_number,
        Element::Face => mesh.face_ids().map(|face| row_of_number[mesh.file_face(face)]).collect(),
        Element::Vertex => {
            // Of merged vertices the survivor comes first, and so the first with a row counts.
            let mut rows = vec![NO_ROW; mesh.vertex_count()];
            for (number, &row) in
                row_of_number.iter().enumerate().rev().filter(|&(_, &row)| row != NO_ROW)
            {
                if let Some(vertex) = mesh.vertex_of_file(number) {
                    rows[vertex.index()] = row;
                }
            }
            rows
        }
    })
}

fn by_vertices(
    sheet: &Sheet,
    columns: &[Vec<f64>],
    mesh: &Mesh,
    on: Element,
) -> Result<Vec<u32>, Fault> {
    let mut rows = vec![NO_ROW; mesh.count(on)];
    let mut vertices = Vec::new();
    for (row, &line) in sheet.lines.iter().enumerate() {
        if columns[0][row].is_nan() && says_nothing(sheet, row) {
            continue;
        }
        vertices.clear();
        let mut was_repaired = false;
        for column in columns {
            let number = checked(column[row], mesh.file_vertex_count(), Element::Vertex, line)?;
            let vertex = mesh.vertex_of_file(number);
            was_repaired |= vertex.is_none_or(|vertex| mesh.file_vertex(vertex) != number);
            vertices.extend(vertex);
        }
        let element = match (on, &vertices[..]) {
            (Element::Edge, &[a, b]) => mesh.find_edge(a, b).map(|edge| edge.index()),
            (Element::Face, &[a, b, c]) => find_triangle(mesh, [a, b, c]),
            _ => None,
        };
        match element {
            // Both sides of a closed seam have a row.
            Some(element) if was_repaired && rows[element] != NO_ROW => {}
            Some(element) => claim(&mut rows[element], row, sheet)?,
            None if was_repaired => {}
            None => return Err(Fault::NoSuchElement(line, on, mesh.count(on))),
        }
    }
    Ok(rows)
}

fn find_triangle(mesh: &Mesh, [a, b, c]: [VertexId; 3]) -> Option<usize> {
    let sides =
        [(mesh.find_edge(a, b)?, c), (mesh.find_edge(b, c)?, a), (mesh.find_edge(c, a)?, b)];
    // A non-manifold edge may have any number of triangles to look through.
    let simple = sides.iter().find(|(edge, _)| mesh.edge_kind(*edge) != EdgeKind::NonManifold);
    let &(edge, opposite) = simple.unwrap_or(&sides[0]);
    let face = mesh.edge_faces(edge).find(|&face| mesh.face_vertices(face).contains(&opposite))?;
    Some(face.index())
}

/// Such as a row of dashes.
fn says_nothing(sheet: &Sheet, row: usize) -> bool {
    sheet.columns.iter().all(|column| column.values[row].is_nan())
}

fn checked(number: f64, count: usize, on: Element, line: u32) -> Result<usize, Fault> {
    let index = whole(number).ok_or(Fault::NotAnIndex(line))?;
    let in_range = usize::try_from(index).ok().filter(|&index| index < count);
    in_range.ok_or(Fault::OutOfRange { line, index, count, on })
}

/// Gives an element its row. A second row for it must say the same.
fn claim(slot: &mut u32, row: usize, sheet: &Sheet) -> Result<(), Fault> {
    let earlier = std::mem::replace(slot, row as u32);
    let differs = |values: &[f64]| values[earlier as usize].to_bits() != values[row].to_bits();
    if earlier != NO_ROW && sheet.columns.iter().any(|column| differs(&column.values)) {
        return Err(Fault::Repeated(sheet.lines[earlier as usize], sheet.lines[row]));
    }
    Ok(())
}
