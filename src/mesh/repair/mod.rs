//! Turns what a file states into a sound mesh, and says what that took. See `docs/repair.md`.
//!
//! Vertices keep the file's numbers until the last step. On a sound mesh each step is one cheap
//! scan, and the topology is built once.

mod bays;
mod cracks;
mod draft;
mod ears;
mod nesting;
mod polygons;
mod report;
mod ring;
mod shells;
mod sweep;

use glam::DVec3;

use super::raw::RawMesh;
use super::source::Source;
use super::topology::Topology;
use super::{MAX_VERTICES, MeshError};
use draft::Draft;
pub(super) use shells::Survey;

pub(super) struct Repaired {
    pub points: Vec<DVec3>,
    pub triangles: Vec<[u32; 3]>,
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
        ..Source::default()
    };
    let mut draft = Draft::new(std::mem::take(&mut raw.positions));
    draft.report.welded_corners = raw.welded_corners;
    polygons::triangulate(
        &mut draft,
        std::mem::take(&mut raw.corners),
        std::mem::take(&mut raw.face_ends),
    )?;
    draft.drop_unusable_triangles();
    draft.collapse_zero_length_edges();
    let mut topology = draft.connect();
    if cracks::close(&mut draft, &topology) {
        drop(topology);
        topology = draft.connect();
    }
    if draft.triangles.is_empty() {
        return Err(MeshError::NoUsableFaces);
    }
    let survey = shells::orient(&mut draft, &mut topology);
    // Renumbering keeps the vertices' order, so the topology stays true.
    draft.drop_unused_vertices(&mut source);

    draft.report.write(&mut source);
    source.file_faces = draft.file_faces;
    Ok(Repaired { points: draft.points, triangles: draft.triangles, topology, source, survey })
}

#[cfg(test)]
mod tests;
