//! Turns what a file states into a sound mesh, and says what that took. See `docs/repair.md`.
//!
//! Vertices keep the file's numbers until the last step. On a sound mesh each step is one cheap
//! scan, and the topology is built once.

mod bays;
mod cracks;
mod diagonals;
mod draft;
mod ears;
mod nesting;
mod polygons;
mod repeats;
mod report;
mod ring;
mod shells;
mod sweep;

use glam::DVec3;

use super::raw::RawMesh;
use super::source::Source;
use super::topology::Topology;
use super::{MAX_VERTICES, MeshError};
use crate::IS_SAMPLER;
use draft::{Draft, Origin};
pub(super) use shells::Survey;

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
        ..Source::default()
    };
    let mut draft = Draft::new(std::mem::take(&mut raw.positions));
    draft.report.welded_corners = raw.welded_corners;
    if !IS_SAMPLER && !raw.corner_colours.is_empty() {
        draft.origin = Origin::Corner;
    } else if !IS_SAMPLER && !raw.vertex_colours.is_empty() {
        draft.origin = Origin::Vertex;
    }
    polygons::triangulate(
        &mut draft,
        std::mem::take(&mut raw.corners),
        std::mem::take(&mut raw.face_ends),
    )?;
    draft.drop_unusable_triangles();
    draft.collapse_zero_length_edges();
    let mut topology = Topology::new(&draft.triangles, draft.points.len());
    if cracks::close(&mut draft, &topology) {
        draft.connect(&mut topology);
    }
    // Only now is it known which edges are the same, and which solids are closed.
    for _ in 0..diagonals::rounds(draft.triangles.len()) {
        if IS_SAMPLER || !diagonals::move_off_edges(&mut draft, &topology) {
            break;
        }
        draft.connect(&mut topology);
    }
    if !IS_SAMPLER && repeats::drop_repeats(&mut draft, &topology) {
        draft.connect(&mut topology);
    }
    if draft.triangles.is_empty() {
        return Err(MeshError::NoUsableFaces);
    }
    let survey = shells::orient(&mut draft, &mut topology);
    // Renumbering keeps the vertices' order, so the topology stays true.
    draft.drop_unused_vertices(&mut source);

    if !IS_SAMPLER {
        draft.report.write(&mut source);
    }
    source.file_faces = draft.file_faces;
    let Draft { points, triangles, origins, .. } = draft;
    Ok(Repaired { points, triangles, origins, topology, source, survey })
}

#[cfg(test)]
mod tests;
