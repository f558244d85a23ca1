//! Finds the row for each element of the repaired mesh, from the numbers of its file.

use super::error::{Counts, Fault};
use super::sheet::{Sheet, SheetColumn};
use super::vocabulary::{counts_from_one, may_count_from_one};
use crate::io::read::whole;
use crate::mesh::{EdgeKind, Element, Mesh, VertexId};

/// Beyond every column, so it yields no value.
pub(super) const NO_ROW: u32 = u32::MAX;

/// What a table calls the first element.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Base {
    Zero,
    One,
}

impl Base {
    pub fn first(self) -> f64 {
        f64::from(self == Self::One)
    }

    pub fn of_numbers(column: &SheetColumn, mesh: &Mesh, on: Element) -> Self {
        let (numbers, count) = (&column.values, Counts::of(mesh).get(on));
        // Rows numbered from 1 to the very count can mean only one thing.
        let ends_at_count = numbers.contains(&(count as f64))
            && (numbers.len() == count || may_count_from_one(&column.title));
        let is_one = (ends_at_count || counts_from_one(&column.title)) && !numbers.contains(&0.0);
        if is_one { Self::One } else { Self::Zero }
    }
}

pub(super) fn has_zero(columns: &[SheetColumn]) -> bool {
    columns.iter().any(|column| column.values.contains(&0.0))
}

pub(super) fn by_numbers(
    sheet: &Sheet,
    numbers: &[f64],
    base: Base,
    mesh: &Mesh,
    on: Element,
) -> Result<Vec<u32>, Fault> {
    let count = Counts::of(mesh).get(on);
    let mut row_of_number = vec![NO_ROW; count];
    for (row, &number) in numbers.iter().enumerate() {
        if number.is_nan() && sheet.says_nothing(row) {
            continue;
        }
        let number = checked(number, base, count, on, sheet.lines[row])?;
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

/// The vertices count from one if only that makes every row an element, or if the titles say so.
pub(super) fn by_vertices(
    sheet: &Sheet,
    columns: &[SheetColumn],
    mesh: &Mesh,
    on: Element,
) -> Result<(Vec<u32>, Base), Fault> {
    let from = |base| Ok((by_vertices_from(sheet, columns, base, mesh, on)?, base));
    // A row or two may fit by chance.
    let last = mesh.file_vertex_count() as f64;
    let can_tell = sheet.lines.len() > 2 || columns.iter().any(|c| c.values.contains(&last));
    if counts_from_one(&columns[0].title) && !has_zero(columns) {
        return from(Base::One);
    } else if has_zero(columns) || !can_tell {
        return from(Base::Zero);
    }
    from(Base::Zero).or_else(|fault: Fault| {
        // The reading that gets further has the more likely fault.
        from(Base::One)
            .map_err(|other: Fault| if other.line() > fault.line() { other } else { fault })
    })
}

fn by_vertices_from(
    sheet: &Sheet,
    columns: &[SheetColumn],
    base: Base,
    mesh: &Mesh,
    on: Element,
) -> Result<Vec<u32>, Fault> {
    let mut rows = vec![NO_ROW; mesh.count(on)];
    let mut vertices = Vec::new();
    for (row, &line) in sheet.lines.iter().enumerate() {
        if columns[0].values[row].is_nan() && sheet.says_nothing(row) {
            continue;
        }
        vertices.clear();
        let mut was_repaired = false;
        for column in columns {
            let number =
                checked(column.values[row], base, mesh.file_vertex_count(), Element::Vertex, line)?;
            let vertex = mesh.vertex_of_file(number);
            was_repaired |= vertex.is_none_or(|vertex| mesh.file_vertex(vertex) != number);
            vertices.extend(vertex);
        }
        let element = find_element(mesh, &vertices).filter(|_| vertices.len() == columns.len());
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

/// The edge or the triangle with these corners.
pub(super) fn find_element(mesh: &Mesh, corners: &[VertexId]) -> Option<usize> {
    match *corners {
        [a, b] => mesh.find_edge(a, b).map(|edge| edge.index()),
        [a, b, c] => find_triangle(mesh, [a, b, c]),
        _ => None,
    }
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

fn checked(number: f64, base: Base, count: usize, on: Element, line: u32) -> Result<usize, Fault> {
    let (index, first) = (whole(number).ok_or(Fault::NotAnIndex(line))?, base.first() as i64);
    let in_range = usize::try_from(index.saturating_sub(first)).ok().filter(|&index| index < count);
    in_range.ok_or(Fault::OutOfRange { line, index, count, on, first })
}

/// Gives an element its row. A second row for it must say the same.
pub(super) fn claim(slot: &mut u32, row: usize, sheet: &Sheet) -> Result<(), Fault> {
    let earlier = std::mem::replace(slot, row as u32);
    let differs = |values: &[f64]| values[earlier as usize].to_bits() != values[row].to_bits();
    if earlier != NO_ROW && sheet.columns.iter().any(|column| differs(&column.values)) {
        return Err(Fault::Repeated(sheet.lines[earlier as usize], sheet.lines[row]));
    }
    Ok(())
}
