//! Turns what a file states into a sound mesh, and says what that took. See `docs/repair.md`.
//!
//! Vertices keep the file's numbers until the last step. On a sound mesh each step is one cheap
//! scan, and the topology is built once.

mod bays;
mod cracks;
mod diagonals;
mod ears;
mod nesting;
mod polygons;
mod repeats;
mod report;
mod ring;
mod shells;
mod sweep;
mod working_mesh;

use glam::DVec3;

use super::raw::RawMesh;
use super::source::Source;
use super::topology::Topology;
use super::{MAX_VERTICES, MeshError};
use crate::IS_SAMPLER;
pub(super) use shells::Survey;
use working_mesh::{Origin, WorkingMesh};

pub(super) struct Repaired {
    pub points: Vec<DVec3>,
    pub triangles: Vec<[u32; 3]>,
    /// Empty, or where the file has the colour of each corner.
    pub origins: Vec<[u32; 3]>,
    pub topology: Topology,
    pub source: Source,
    pub survey: Survey,
}

/// Takes the positions, faces and warnings out of `raw`, and leaves its colours and properties.
pub(super) fn repair(raw: &mut RawMesh) -> Result<Repaired, MeshError> {
    if raw.positions.len() > MAX_VERTICES {
        return Err(MeshError::TooManyVertices);
    }
    let mut source = Source {
        vertex_count: raw.positions.len(),
        face_count: raw.face_count(),
        warnings: std::mem::take(&mut raw.warnings),
        reader_notes: raw.notes.len(),
        repairs: std::mem::take(&mut raw.notes),
        unit: raw.unit,
        up: raw.up,
        ..Source::default()
    };
    let mut working = WorkingMesh::new(std::mem::take(&mut raw.positions));
    working.report.welded_corners = raw.welded_corners;
    if !IS_SAMPLER && !raw.texturing.images.is_empty() {
        working.origin = Origin::Corner;
        if raw.corner_colours.is_empty() && !raw.vertex_colours.is_empty() {
            raw.corner_colours =
                raw.corners.iter().map(|&v| raw.vertex_colours[v as usize]).collect();
        }
    } else if !IS_SAMPLER && !raw.corner_colours.is_empty() {
        working.origin = Origin::Corner;
    } else if !IS_SAMPLER && !raw.vertex_colours.is_empty() {
        working.origin = Origin::Vertex;
    }
    polygons::triangulate(
        &mut working,
        std::mem::take(&mut raw.corners),
        std::mem::take(&mut raw.face_ends),
    )?;
    working.drop_unusable_triangles();
    if IS_SAMPLER || !raw.has_seams || !cracks::close_seams(&mut working) {
        working.collapse_zero_length_edges();
    }
    let mut topology = Topology::new(&working.triangles, working.points.len());
    if cracks::close(&mut working, &topology) {
        working.connect(&mut topology);
    }
    // Only now is it known which edges are the same, and which solids are closed.
    for _ in 0..diagonals::rounds(working.triangles.len()) {
        if IS_SAMPLER || !diagonals::move_off_edges(&mut working, &topology) {
            break;
        }
        working.connect(&mut topology);
    }
    if !IS_SAMPLER && repeats::drop_repeats(&mut working, &topology) {
        working.connect(&mut topology);
    }
    if working.triangles.is_empty() {
        return Err(MeshError::NoUsableFaces);
    }
    let survey = shells::orient(&mut working, &mut topology);
    // Renumbering keeps the vertices' order, so the topology stays true.
    working.drop_unused_vertices(&mut source);

    if !IS_SAMPLER {
        working.report.write(&mut source);
    }
    source.file_faces = working.file_faces;
    let WorkingMesh { points, triangles, origins, .. } = working;
    Ok(Repaired { points, triangles, origins, topology, source, survey })
}

#[cfg(test)]
mod tests;
