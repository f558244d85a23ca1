//! VTK's legacy format, of any version: sections that each start with a keyword.

mod attributes;
mod cursor;

use glam::{DMat3, DVec3};

use super::cells::{Cells, take_counted};
use super::dataset::{Dataset, Piece};
use super::grid::Grid;
use super::shapes::{POLY_LINE, POLY_VERTEX, POLYGON, STRIP};
use crate::io::ReadError;
use crate::io::decode::{Budget, Numbers, reserved};
use crate::io::error::Cause;
use crate::io::read::{Result, starts_with_word};
use crate::mesh::raw::RawMesh;
use cursor::Cursor;

/// Polydata's cells are numbered in this order, whichever order the file has them in.
const POLYDATA: [(&[u8], u8); 4] = [
    (b"VERTICES", POLY_VERTEX),
    (b"LINES", POLY_LINE),
    (b"POLYGONS", POLYGON),
    (b"TRIANGLE_STRIPS", STRIP),
];

/// Where each cell ends, and the points of all.
type CellList = (Vec<u32>, Vec<u32>);

#[derive(Default)]
struct Sections {
    piece: Piece,
    polydata: [CellList; 4],
    cells: CellList,
    cell_types: Vec<u8>,
    origin: DVec3,
    /// The place of an image's first point, in steps from the origin.
    first: DVec3,
    spacing: Option<DVec3>,
    direction: Option<DMat3>,
    axes: [Vec<f64>; 3],
    /// Whether the arrays that follow are on cells, and how many values each has.
    data_section: Option<(bool, u64)>,
}

pub(super) fn read(bytes: &[u8], budget: Budget) -> Result<RawMesh> {
    let mut cursor = Cursor::new(bytes, budget);
    let (kind, sections) = read_sections(&mut cursor).map_err(|error| error.at(cursor.place()))?;
    let mut dataset = Dataset::default();
    dataset.add(sections.into_piece(&kind, &mut cursor)?)?;
    dataset.finish(&mut cursor.budget)
}

fn read_sections(cursor: &mut Cursor) -> Result<(Vec<u8>, Sections)> {
    let kind = read_header(cursor)?;
    let mut sections = Sections::default();
    loop {
        match &cursor.keyword()[..] {
            [] => return Ok((kind, sections)),
            keyword => sections.read(keyword, cursor)?,
        }
    }
}

/// Gives the kind of dataset.
fn read_header(cursor: &mut Cursor) -> Result<Vec<u8>> {
    cursor.word();
    cursor.line();
    let before_title = cursor.rest;
    cursor.line();
    // Scripts forget the title.
    if starts_with_word(cursor.rest.trim_ascii_start(), b"DATASET") {
        cursor.rest = before_title;
    }
    let is_binary = match &cursor.keyword()[..] {
        b"ASCII" => false,
        b"BINARY" => true,
        [] => return Err(Cause::CutShort("header").into()),
        word => return Err(ReadError::expected("ASCII or BINARY", word)),
    };
    let kind = match &cursor.keyword()[..] {
        b"DATASET" => cursor.keyword(),
        [] => return Err(Cause::CutShort("header").into()),
        word => word.to_vec(),
    };
    cursor.is_binary = is_binary;
    match &kind[..] {
        b"POLYDATA" | b"UNSTRUCTURED_GRID" | b"STRUCTURED_GRID" | b"RECTILINEAR_GRID"
        | b"STRUCTURED_POINTS" => Ok(kind),
        kind => Err(ReadError::expected("a DATASET of polygons or a grid", kind)),
    }
}

impl Sections {
    fn read(&mut self, keyword: &[u8], cursor: &mut Cursor) -> Result {
        let triple = |c: &mut Cursor| Result::Ok(DVec3::new(c.number()?, c.number()?, c.number()?));
        match keyword {
            b"POINTS" => {
                let (count, kind) = (cursor.count()?, cursor.word());
                self.piece.points = cursor.numbers(kind, count.saturating_mul(3))?.into_points()?;
                cursor.metadata(3);
            }
            b"CELLS" => self.cells = read_cells(cursor)?,
            b"CELL_TYPES" => {
                let count = cursor.count()?;
                let types = cursor.numbers(b"int", count)?.to_indices()?;
                self.cell_types = types.into_iter().map(|number| number.min(255) as u8).collect();
            }
            b"DIMENSIONS" => self.piece.grid = Some(Grid::new(triple(cursor)?.into())?),
            b"EXTENT" => {
                let ([x0, x1, y0], [y1, z0, z1]) = (triple(cursor)?.into(), triple(cursor)?.into());
                self.piece.grid = Some(Grid::new([x1 - x0, y1 - y0, z1 - z0].map(|n| n + 1.0))?);
                self.first = DVec3::new(x0, y0, z0);
            }
            b"ORIGIN" => self.origin = triple(cursor)?,
            b"SPACING" | b"ASPECT_RATIO" => self.spacing = Some(triple(cursor)?),
            b"DIRECTION" => {
                let rows = DMat3::from_cols(triple(cursor)?, triple(cursor)?, triple(cursor)?);
                self.direction = Some(rows.transpose());
            }
            b"X_COORDINATES" | b"Y_COORDINATES" | b"Z_COORDINATES" => {
                let (count, kind) = (cursor.count()?, cursor.word());
                let axis = usize::from(keyword[0] - b'X');
                self.axes[axis] = cursor.numbers(kind, count)?.into_values()?;
                cursor.metadata(1);
            }
            b"POINT_DATA" => self.data_section = Some((false, cursor.count()?)),
            b"CELL_DATA" => self.data_section = Some((true, cursor.count()?)),
            _ => match POLYDATA.iter().position(|section| section.0 == keyword) {
                Some(place) => self.polydata[place] = read_cells(cursor)?,
                None => {
                    let count = self.data_section.map(|section| section.1);
                    let arrays = attributes::read(keyword, count, cursor)?;
                    match self.data_section {
                        Some((true, _)) => self.piece.cell_data.extend(arrays),
                        Some((false, _)) => self.piece.point_data.extend(arrays),
                        None => {}
                    }
                }
            },
        }
        Ok(())
    }

    fn into_piece(self, kind: &[u8], cursor: &mut Cursor) -> Result<Piece> {
        let mut piece = self.piece;
        match (kind, piece.grid) {
            (b"POLYDATA" | b"UNSTRUCTURED_GRID", _) => {
                piece.grid = None;
                piece.cells = Cells::new(self.cell_types, self.cells.0, self.cells.1)?;
                for ((ends, points), (_, cell_type)) in self.polydata.into_iter().zip(POLYDATA) {
                    piece.cells.append(Cells::new(vec![cell_type; ends.len()], ends, points)?);
                }
            }
            (_, None) => return Err(Cause::Malformed("the grid has no DIMENSIONS").into()),
            (b"STRUCTURED_POINTS", Some(grid)) => {
                let spacing = DMat3::from_diagonal(self.spacing.unwrap_or(DVec3::ONE));
                let steps = self.direction.unwrap_or(DMat3::IDENTITY) * spacing;
                let first = self.origin + steps * self.first;
                piece.points = grid.even_points(first, steps, &mut cursor.budget)?;
            }
            (b"RECTILINEAR_GRID", Some(grid)) => {
                piece.points = grid.points_on(&self.axes, &mut cursor.budget)?;
            }
            _ => {}
        }
        Ok(piece)
    }
}

fn read_cells(cursor: &mut Cursor) -> Result<CellList> {
    let (count, size) = (cursor.count()?, cursor.count()?);
    // Since version 5.1 the first count is of offsets, which begin with a zero.
    if cursor.take("OFFSETS") {
        let kind = cursor.word();
        let mut ends = cursor.numbers(kind, count)?.to_indices()?;
        cursor.metadata(1);
        if !ends.is_empty() && ends.remove(0) != 0 {
            return Err(Cause::Malformed("the cells' OFFSETS do not start at 0").into());
        } else if !cursor.take("CONNECTIVITY") {
            return Err(ReadError::expected("CONNECTIVITY", cursor.word()));
        }
        let kind = cursor.word();
        let points = cursor.numbers(kind, size)?.to_indices()?;
        cursor.metadata(1);
        return Ok((ends, points));
    }
    let list = if cursor.is_binary {
        cursor.numbers(b"int", size)?
    } else {
        // Scripts often get the size wrong, and the cells' own counts make it needless.
        let mut list = Vec::new();
        for _ in 0..count {
            let corners = cursor.number()?;
            list.try_reserve(1 + cursor.rest.len().min(corners as usize))
                .map_err(|_| Cause::OutOfMemory)?;
            list.push(corners);
            for _ in 0..corners as u64 {
                list.push(cursor.number()?);
            }
        }
        Numbers::Parsed(list)
    };
    let list = list.to_indices()?;
    let misfit = || Cause::Malformed("the cells do not fit their count and size");
    let (mut ends, mut points, mut rest) = (Vec::new(), reserved(list.len())?, &list[..]);
    for _ in 0..count {
        points.extend_from_slice(take_counted(&mut rest).ok_or_else(misfit)?);
        ends.push(points.len() as u32);
    }
    if rest.is_empty() { Ok((ends, points)) } else { Err(misfit().into()) }
}
