//! The faces of polyhedra, which an XML file keeps apart from the cells.

use crate::io::decode::Budget;
use crate::io::error::Cause;
use crate::io::read::Result;
use crate::io::vtk::cells::{Cells, take_counted};
use crate::io::vtk::shapes::POLYHEDRON;

/// The arrays that list them. Each of the offsets is where an entry ends.
pub(super) enum Faces {
    /// For each polyhedron in turn: how many faces it has, then the count and the points of each.
    Streams(Vec<u32>),
    /// Since version 2.3, cells share their faces.
    Shared { points: Vec<u32>, offsets: Vec<u32>, of_cells: Vec<u32>, cell_offsets: Vec<u32> },
}

/// Puts each polyhedron's faces in place of its points, as a legacy file has them.
pub(super) fn with_faces(cells: Cells, faces: &Faces, budget: &mut Budget) -> Result<Cells> {
    let misfit = || Cause::Malformed("a polyhedron's faces do not fit their counts");
    let (mut ends, mut all, mut at) = (Vec::new(), Vec::new(), 0);
    for (cell, &cell_type) in cells.types.iter().enumerate() {
        match faces {
            _ if cell_type != POLYHEDRON => all.extend_from_slice(cells.points_of(cell)),
            Faces::Streams(streams) => {
                let stream = first_stream(&streams[at..]).ok_or_else(misfit)?;
                all.extend_from_slice(stream);
                at += stream.len();
            }
            Faces::Shared { points, offsets, of_cells, cell_offsets } => {
                let numbers = entry(of_cells, cell_offsets, cell).ok_or_else(misfit)?;
                all.push(numbers.len() as u32);
                for &number in numbers {
                    let face = entry(points, offsets, number as usize).ok_or_else(misfit)?;
                    budget.spend(1 + face.len() as u64, 8)?;
                    all.push(face.len() as u32);
                    all.extend_from_slice(face);
                }
            }
        }
        ends.push(all.len() as u32);
    }
    Cells::new(cells.types, ends, all)
}

fn first_stream(streams: &[u32]) -> Option<&[u32]> {
    let mut rest = streams.get(1..)?;
    (0..streams[0]).try_for_each(|_| take_counted(&mut rest).map(drop))?;
    Some(&streams[..streams.len() - rest.len()])
}

fn entry<'a>(all: &'a [u32], ends: &[u32], index: usize) -> Option<&'a [u32]> {
    let start = index.checked_sub(1).map_or(Some(&0), |earlier| ends.get(earlier))?;
    all.get(*start as usize..*ends.get(index)? as usize)
}
