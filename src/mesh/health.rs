//! The report on whether a mesh is sound.

use super::Bounds;
use super::fans::{Flaws, count_boundary_loops};
use super::repair::Survey;
use super::topology::Topology;

/// Counts and measures of a repaired mesh, in the file's units.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Health {
    /// The number of vertices.
    pub vertices: usize,
    /// The number of edges.
    pub edges: usize,
    /// The number of triangles.
    pub triangles: usize,
    /// Pieces that share no edge with one another.
    pub components: usize,
    /// Edges with one triangle.
    pub boundary_edges: usize,
    /// Chains of boundary edges: holes and outer rims.
    pub boundary_loops: usize,
    /// Edges with three or more triangles.
    pub nonmanifold_edges: usize,
    /// Vertices where separate fans touch, leaving out the ends of non-manifold edges.
    pub nonmanifold_vertices: usize,
    /// Whether the two triangles of every interior edge agree in winding; false for a Möbius strip.
    pub orientable: bool,
    /// The Euler characteristic: vertices − edges + triangles.
    pub euler: i64,
    /// The number of handles over all components, if the mesh is manifold and orientable.
    pub genus: Option<usize>,
    /// The area of all triangles.
    pub area: f64,
    /// The enclosed volume less that of cavities, if the mesh is closed and consistently wound.
    pub volume: Option<f64>,
    /// The bounding box's extent along x, y and z.
    pub size: [f64; 3],
}

impl Health {
    pub(super) fn new(
        triangles: &[[u32; 3]],
        topology: &Topology,
        flaws: &[Flaws],
        survey: Survey,
        bounds: Bounds,
    ) -> Self {
        let (vertices, edges) = (flaws.len(), topology.edge_sides.len());
        let euler = vertices as i64 - edges as i64 + triangles.len() as i64;
        let boundary_loops = count_boundary_loops(triangles, topology, flaws);
        let nonmanifold_edges = topology.non_manifold_edges().count();
        let nonmanifold_vertices = flaws.iter().filter(|flaws| flaws.has(Flaws::PINCHED)).count();
        let orientable = topology.twisted_edges == 0;
        let handles = (2 * survey.components as i64 - boundary_loops as i64 - euler) / 2;
        let is_surface = orientable && nonmanifold_edges == 0 && nonmanifold_vertices == 0;
        Self {
            vertices,
            edges,
            triangles: triangles.len(),
            components: survey.components,
            boundary_edges: topology.boundary_edges,
            boundary_loops,
            nonmanifold_edges,
            nonmanifold_vertices,
            orientable,
            euler,
            genus: is_surface.then_some(handles as usize),
            area: survey.area,
            volume: survey.volume,
            size: bounds.size(),
        }
    }
}
