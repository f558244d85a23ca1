//! Gathers a file's pieces into one mesh. Its faces are numbered by the cells that they came from.

use glam::DVec3;

use super::array::{Array, MOST_COLUMNS, Role, Values};
use super::cells::Cells;
use super::grid::Grid;
use crate::io::decode::Budget;
use crate::io::error::Cause;
use crate::io::read::{Builder, Omission, Result};
use crate::io::write::vtp::{EDGE_VERTICES, label_arrays};
use crate::mesh::labels::LabelTable;
use crate::mesh::raw::RawMesh;
use crate::mesh::{Element, MAX_TRIANGLES, Property};

/// The bits of `vtkGhostType` for a cell that another piece owns, and for one that is blanked.
const NOT_SHOWN: u8 = 1 | 32;

#[derive(Default)]
pub(super) struct Piece {
    pub points: Vec<DVec3>,
    pub cells: Cells,
    /// It takes the place of `cells`.
    pub grid: Option<Grid>,
    pub point_data: Vec<Array>,
    pub cell_data: Vec<Array>,
}

#[derive(Default)]
pub(super) struct Dataset {
    pub mesh: Builder,
    /// Arrays that belong to no point or cell. Only those of our own export are read.
    pub field_data: Vec<Array>,
    /// On points, and on cells. The first piece says which there are.
    data: Option<[Vec<Array>; 2]>,
    tally: Tally,
}

#[derive(Default)]
pub(super) struct Tally {
    pub unknown_cells: usize,
    /// Flat cells that repeat an outer face of a solid one.
    pub covering_cells: usize,
    pub has_higher_order: bool,
    pub has_lines: bool,
    has_solids: bool,
}

/// Takes the faces of one piece, in that piece's own numbers.
pub(super) struct Surface<'a> {
    pub mesh: &'a mut Builder,
    pub tally: &'a mut Tally,
    pub point_count: usize,
    first_point: usize,
    ghost_types: &'a [f64],
}

impl Surface<'_> {
    pub fn is_hidden(&self, cell: usize) -> bool {
        self.ghost_types.get(cell).is_some_and(|&bits| bits as u8 & NOT_SHOWN != 0)
    }

    pub fn check_points(&self, points: &[u32]) -> Result {
        let count = self.point_count as u64;
        let beyond = points.iter().find(|&&point| u64::from(point) >= count);
        beyond.map_or(Ok(()), |&index| {
            Err(Cause::IndexOutOfRange { index: index.into(), count, first: 0 }.into())
        })
    }

    #[inline]
    pub fn add_face(&mut self, face: &[u32], cell: usize) -> Result {
        self.check_points(face)?;
        self.mesh.make_room_for_corners(face.len())?;
        let raw = &mut self.mesh.raw;
        if raw.face_cells.len() == MAX_TRIANGLES {
            return Err(Cause::TooManyTriangles.into());
        }
        raw.corners.extend(face.iter().map(|point| point + self.first_point as u32));
        raw.face_cells.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
        raw.face_cells.push((raw.cell_count + cell) as u32);
        self.mesh.end_face(face.len());
        Ok(())
    }

    /// Takes all of a piece's cells, which are triangles and not hidden.
    pub fn add_triangles(&mut self, corners: &[u32]) -> Result {
        if corners.iter().max().is_some_and(|&highest| highest as usize >= self.point_count) {
            return self.check_points(corners);
        }
        let (triangles, first_point) = (corners.as_chunks().0, self.first_point as u32);
        let raw = &mut self.mesh.raw;
        if raw.face_cells.len() + triangles.len() > MAX_TRIANGLES {
            return Err(Cause::TooManyTriangles.into());
        }
        raw.face_cells.try_reserve(triangles.len()).map_err(|_| Cause::OutOfMemory)?;
        raw.face_cells.extend((raw.cell_count as u32..).take(triangles.len()));
        self.mesh.add_triangles(triangles.iter().map(|face| face.map(|point| point + first_point)))
    }

    pub fn may_hide_cells(&self) -> bool {
        !self.ghost_types.is_empty()
    }

    /// Turns the face away from its cell's `centre`. Programs disagree on the order of a wedge's
    /// corners, and many write cells inside out.
    pub fn add_outer_face(&mut self, face: &mut [u32], centre: DVec3, cell: usize) -> Result {
        let from_centre = |at: usize| self.point(face[at]) - centre;
        let cone = |at: usize| from_centre(0).dot(from_centre(at - 1).cross(from_centre(at)));
        if (2..face.len()).map(cone).sum::<f64>() < 0.0 {
            face[1..].reverse();
        }
        self.tally.has_solids = true;
        self.add_face(face, cell)
    }

    pub fn centre(&self, points: &[u32]) -> DVec3 {
        points.iter().map(|&point| self.point(point)).sum::<DVec3>() / points.len() as f64
    }

    fn point(&self, point: u32) -> DVec3 {
        let positions = &self.mesh.raw.positions[self.first_point..];
        positions.get(point as usize).copied().unwrap_or(DVec3::NAN)
    }
}

impl Dataset {
    pub fn add(&mut self, piece: Piece) -> Result {
        let Piece { mut points, cells, grid, point_data, cell_data } = piece;
        let counts = [points.len(), grid.map_or(cells.types.len(), Grid::cell_count)];
        let data = [point_data, cell_data];
        if counts == [0, 0] {
            return Ok(());
        }
        for ((arrays, count), noun) in data.iter().zip(counts).zip(["points", "cells"]) {
            if let Some(array) = arrays.iter().find(|a| Some(a.len()) != count.checked_mul(a.width))
            {
                let (name, given) = (array.described(), array.len() / array.width);
                let cause = format!("{name} has {given} values, but there are {count} {noun}");
                return Err(Cause::Invalid(cause).into());
            }
        }
        let first_point = self.mesh.raw.positions.len();
        if first_point == 0 {
            self.mesh.raw.positions = points;
            self.mesh.reserve(0, cells.points.len().min(3 * cells.types.len()) as u64);
        } else {
            self.mesh.make_room_for_vertices(points.len())?;
            self.mesh.raw.positions.append(&mut points);
        }
        self.mesh.check_limits()?;
        let ghosts = data[1].iter().find(|array| array.name == "vtkGhostType");
        let mut surface = Surface {
            mesh: &mut self.mesh,
            tally: &mut self.tally,
            point_count: counts[0],
            first_point,
            ghost_types: ghosts.map_or(&[], Array::numbers),
        };
        match grid {
            Some(grid) => grid.add_faces(&mut surface)?,
            None => cells.add_faces(&mut surface)?,
        }
        self.mesh.raw.cell_count += counts[1];
        self.add_data(data)
    }

    fn add_data(&mut self, data: [Vec<Array>; 2]) -> Result {
        let Some(earlier) = &mut self.data else {
            self.data = Some(data);
            return Ok(());
        };
        for (earlier, mut later) in earlier.iter_mut().zip(data) {
            later.sort_by(|a, b| a.name.cmp(&b.name));
            for array in earlier {
                let same = later.binary_search_by(|other| other.name.cmp(&array.name));
                if !same.is_ok_and(|at| later[at].len() > 0 && array.append(&mut later[at])) {
                    let cause = format!("{} is not the same in every piece", array.described());
                    return Err(Cause::Invalid(cause).into());
                }
            }
        }
        Ok(())
    }

    pub fn finish(mut self, budget: &mut Budget) -> Result<RawMesh> {
        self.report()?;
        let [on_points, on_cells] = self.data.take().unwrap_or_default();
        let on_edges = self.take_edge_data()?;
        let kinds =
            [(Element::Vertex, on_points), (Element::Face, on_cells), (Element::Edge, on_edges)];
        let mut columns = 0;
        for (on, array) in
            kinds.into_iter().flat_map(|(on, all)| all.into_iter().map(move |a| (on, a)))
        {
            let raw = &mut self.mesh.raw;
            match array.role {
                Role::Normals => self.mesh.omissions.add(Omission::Normals),
                Role::TextureCoordinates => self.mesh.omissions.add(Omission::TextureCoordinates),
                _ if columns + array.width > MOST_COLUMNS => {
                    self.mesh.omissions.add_named(array.described());
                }
                role => {
                    columns += array.width;
                    // One cell may be many triangles, and each gets its values.
                    let triangles = raw.corners.len().saturating_sub(2 * raw.face_cells.len());
                    let copies = match on {
                        Element::Vertex => 0,
                        _ => triangles.saturating_sub(array.len() / array.width),
                    };
                    budget.spend(copies as u64, 8 * array.width)?;
                    if role == Role::Colours {
                        paint(raw, &array, on);
                    }
                    let described = array.described();
                    match array.into_property(on) {
                        Some(property) => raw.properties.push(labelled(property, &self.field_data)),
                        None => self.mesh.omissions.add_named(described),
                    }
                }
            }
        }
        self.mesh.raw.notes.extend(self.mesh.omissions.sentence());
        Ok(self.mesh.raw)
    }

    fn report(&mut self) -> Result {
        let (tally, mesh) = (&self.tally, &mut self.mesh);
        let cells = |count: usize| format!("{count} cell{}", if count == 1 { "" } else { "s" });
        if tally.unknown_cells > 0 {
            if mesh.raw.corners.is_empty() {
                return Err(Cause::OtherFormat("a VTK file of unusual cell types").into());
            }
            mesh.warn(format!(
                "Left out {} of a type that is not read.",
                cells(tally.unknown_cells)
            ));
        }
        if tally.has_lines {
            if mesh.raw.corners.is_empty() {
                return Err(Cause::LinesOnly.into());
            }
            mesh.omissions.add(Omission::Lines);
        }
        let notes = &mut mesh.raw.notes;
        notes.extend(tally.has_solids.then(|| "Took the outer surface of the volume.".into()));
        notes.extend(
            tally.has_higher_order.then(|| "Took only the corners of curved cells.".into()),
        );
        if tally.covering_cells > 0 {
            notes.push(format!("Left out {} lying on that surface.", cells(tally.covering_cells)));
        }
        Ok(())
    }

    /// The field arrays that have a value for each pair of [`EDGE_VERTICES`].
    fn take_edge_data(&mut self) -> Result<Vec<Array>> {
        let Some(at) = self.field_data.iter().position(|array| array.name == EDGE_VERTICES) else {
            return Ok(Vec::new());
        };
        let raw = &mut self.mesh.raw;
        let index = |number| Builder::vertex_index(number, raw.positions.len() as u64);
        let pairs = self.field_data.remove(at);
        let pairs = pairs.numbers().as_chunks().0.iter().map(|&[a, b]| Ok([index(a)?, index(b)?]));
        raw.edges = pairs.collect::<Result<_>>()?;
        let fits = |array: &mut Array| {
            !array.name.contains("-label-") && array.len() / array.width == raw.edges.len()
        };
        Ok(self.field_data.extract_if(.., fits).collect())
    }
}

/// The first array of colours on each kind of element counts.
fn paint(raw: &mut RawMesh, array: &Array, on: Element) {
    let colours = array.colours();
    if on == Element::Vertex && raw.vertex_colours.is_empty() {
        raw.vertex_colours = colours;
    } else if on == Element::Face && raw.face_colours.is_empty() {
        raw.face_colours = raw.face_cells.iter().map(|&cell| colours[cell as usize]).collect();
    }
}

/// With the names and colours that our own export keeps in the field data.
fn labelled(property: Property, field_data: &[Array]) -> Property {
    let find = |name: String| field_data.iter().find(|array| array.name == name);
    let [Some(values), Some(names), Some(colours)] =
        label_arrays(&property.name, property.on).map(find)
    else {
        return property;
    };
    let Values::Text(names) = &names.values else { return property };
    let entries = names.iter().zip(colours.colours());
    let entries =
        entries.map(|(name, [red, green, blue, _])| (name.clone(), Some([red, green, blue])));
    let table: LabelTable =
        values.numbers().iter().map(|&value| value as i64).zip(entries).collect();
    property.with_labels(&table)
}
