//! The repaired triangle mesh.

use std::fmt;
use std::sync::OnceLock;

use glam::DVec3;

use super::fans::{Flaws, vertex_flaws};
use super::raw::RawMesh;
use super::repair::{Repaired, repair};
use super::source::Source;
use super::topology::Topology;
use super::{Bounds, EdgeId, Element, FaceId, Health, MeshError, VertexId};
use crate::IS_SAMPLER;
use crate::util::blocks::in_blocks;

/// A repaired triangle mesh in its file's units. It never changes once made.
///
/// It has at least one triangle. Every position is finite and used, no edge has zero length, no
/// triangle is there twice but as the two sides of a fin on a closed solid, and triangles wind
/// anticlockwise seen from outside wherever there is an outside.
/// It may be open, non-manifold or one-sided: see [`Mesh::health`].
///
/// Methods that take an id panic if the mesh has no such element.
///
/// ```
/// use baryview::mesh::Mesh;
///
/// let positions = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
/// // The last triangle is wound the wrong way.
/// let mesh = Mesh::new(&positions, &[[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 3, 2]])?;
///
/// assert_eq!(mesh.triangles()[3], [1, 2, 3]);
/// assert_eq!(mesh.repairs().len(), 1);
/// assert_eq!(mesh.health().genus, Some(0));
/// # Ok::<(), baryview::mesh::MeshError>(())
/// ```
#[derive(Clone)]
pub struct Mesh {
    pub(super) points: Vec<DVec3>,
    pub(super) triangles: Vec<[u32; 3]>,
    pub(super) topology: Topology,
    pub(super) edges: OnceLock<Vec<[u32; 2]>>,
    pub(super) face_edges: OnceLock<Vec<[u32; 3]>>,
    pub(super) spatial_order: OnceLock<Option<Vec<u32>>>,
    pub(super) source: Source,
    flaws: Vec<Flaws>,
    bounds: Bounds,
    health: Health,
}

impl Mesh {
    /// Repairs the triangles as if they came from a file.
    ///
    /// # Errors
    ///
    /// If an index is out of range, a limit is passed, or no triangle is usable.
    pub fn new(positions: &[[f64; 3]], triangles: &[[u32; 3]]) -> Result<Self, MeshError> {
        let corners = triangles.as_flattened();
        let vertex_count = positions.len();
        if let Some(corner) = corners.iter().position(|&vertex| vertex as usize >= vertex_count) {
            let (face, vertex) = (corner / 3, corners[corner] as usize);
            return Err(MeshError::IndexOutOfRange { face, vertex, vertex_count });
        }
        let positions = bytemuck::cast_slice(positions).to_vec();
        Self::from_raw(RawMesh { positions, corners: corners.to_vec(), ..RawMesh::default() })
    }

    pub(crate) fn from_raw(mut raw: RawMesh) -> Result<Self, MeshError> {
        let Repaired { points, triangles, origins, topology, source, survey } = repair(&mut raw)?;
        let flaws = vertex_flaws(&triangles, &topology, points.len());
        let mut bounds = Bounds::EMPTY;
        in_blocks(points.len(), &mut |block| {
            bounds = points[block].iter().copied().fold(bounds, Bounds::with);
        });
        let health = Health::new(&triangles, &topology, &flaws, survey, bounds);
        let mut mesh =
            Self { source, flaws, ..Self::bare(points, triangles, topology, bounds, health) };
        if !IS_SAMPLER {
            mesh.carry_texturing(std::mem::take(&mut raw.texturing), &origins);
            mesh.carry_colours(&mut raw, origins);
            mesh.carry_properties(raw);
        }
        Ok(mesh)
    }

    /// The same surface with its triangles in `order`, on other vertices. It knows its shape and
    /// which triangles are neighbours, but has no edges and nothing of the file.
    pub(crate) fn rearranged(
        &self,
        order: &[u32],
        triangles: Vec<[u32; 3]>,
        points: Vec<DVec3>,
    ) -> Self {
        Self::bare(points, triangles, self.topology.rearranged(order), self.bounds, self.health)
    }

    fn bare(
        points: Vec<DVec3>,
        triangles: Vec<[u32; 3]>,
        topology: Topology,
        bounds: Bounds,
        health: Health,
    ) -> Self {
        let (edges, face_edges, spatial_order, source, flaws) = Default::default();
        Self {
            points,
            triangles,
            topology,
            edges,
            face_edges,
            spatial_order,
            source,
            flaws,
            bounds,
            health,
        }
    }

    /// The x, y and z of each vertex.
    pub fn positions(&self) -> &[[f64; 3]] {
        bytemuck::cast_slice(&self.points)
    }

    /// The three vertices of each triangle.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.points.len()
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.topology.edge_sides.len()
    }

    /// The number of triangles.
    pub fn face_count(&self) -> usize {
        self.triangles.len()
    }

    /// The number of vertices, edges or triangles.
    pub fn count(&self, element: Element) -> usize {
        match element {
            Element::Vertex => self.vertex_count(),
            Element::Edge => self.edge_count(),
            Element::Face => self.face_count(),
        }
    }

    /// Every vertex, in order.
    pub fn vertex_ids(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        (0..self.vertex_count()).map(VertexId::new)
    }

    /// Every edge, in order.
    pub fn edge_ids(&self) -> impl ExactSizeIterator<Item = EdgeId> + use<> {
        (0..self.edge_count()).map(EdgeId::new)
    }

    /// Every triangle, in order.
    pub fn face_ids(&self) -> impl ExactSizeIterator<Item = FaceId> + use<> {
        (0..self.face_count()).map(FaceId::new)
    }

    /// The vertex's x, y and z.
    pub fn position(&self, vertex: VertexId) -> [f64; 3] {
        self.points[vertex.index()].to_array()
    }

    /// The triangle's vertices, in winding order.
    pub fn face_vertices(&self, face: FaceId) -> [VertexId; 3] {
        self.triangles[face.index()].map(|vertex| VertexId::new(vertex as usize))
    }

    /// Whether the vertex is an end of a boundary edge.
    pub fn is_boundary_vertex(&self, vertex: VertexId) -> bool {
        self.flaws[vertex.index()].has(Flaws::BOUNDARY)
    }

    /// Whether the triangles round the vertex form a single fan, open or closed.
    pub fn is_manifold_vertex(&self, vertex: VertexId) -> bool {
        self.flaws[vertex.index()].is_manifold()
    }

    /// The box round all vertices.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// Counts, topology, area and volume. They are known from repair, so this costs nothing.
    pub fn health(&self) -> Health {
        self.health
    }

    pub(crate) fn points(&self) -> &[DVec3] {
        &self.points
    }

    #[inline(always)]
    pub(crate) fn face_points(&self, face: usize) -> [DVec3; 3] {
        gather(&self.points, self.triangles[face])
    }

    pub(crate) fn topology(&self) -> &Topology {
        &self.topology
    }

    pub(crate) fn flaws(&self) -> &[Flaws] {
        &self.flaws
    }
}

#[inline(always)]
pub(super) fn gather(points: &[DVec3], [a, b, c]: [u32; 3]) -> [DVec3; 3] {
    [points[a as usize], points[b as usize], points[c as usize]]
}

impl fmt::Debug for Mesh {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Mesh").field("health", &self.health).finish_non_exhaustive()
    }
}
