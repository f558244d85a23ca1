//! The public face of the geometry.

use std::borrow::Borrow;
use std::fmt;

use super::context::{Cache, Context};
use super::edge::{self, Hinge};
use super::triangle::Triangle;
use super::{Options, Quantity, Wedges, regions, vertex};
use crate::mesh::{EdgeId, Element, FaceId, Field, Mesh, VertexId};

/// The normals and quantities of a mesh, each computed when first asked for and then kept.
///
/// `M` is anything that lends a mesh: `&Mesh`, `Mesh` or `Arc<Mesh>`. Threads may share one
/// `Geometry`. NaN means "no value", in vectors too.
///
/// ```
/// use baryview::geometry::Geometry;
/// use baryview::mesh::Sample;
///
/// let sphere = Sample::Sphere.build();
/// let geometry = Geometry::new(&sphere);
///
/// for vertex in sphere.vertex_ids() {
///     assert!((geometry.mean()[vertex] - 1.0).abs() < 1e-3);
/// }
/// let total: f64 = geometry.angle_defect().iter().sum();
/// assert!((total - 4.0 * std::f64::consts::PI).abs() < 1e-9);
/// ```
pub struct Geometry<M> {
    mesh: M,
    pub(super) options: Options,
    pub(super) cache: Box<Cache>,
}

impl<M: Borrow<Mesh>> Geometry<M> {
    /// With mixed areas, angle-weighted normals and no smoothing.
    pub fn new(mesh: M) -> Self {
        Self::with_options(mesh, Options::default())
    }

    /// With the given options. Nothing is computed yet.
    pub fn with_options(mesh: M, options: Options) -> Self {
        Self { mesh, options, cache: Box::default() }
    }

    /// The mesh that is measured.
    pub fn mesh(&self) -> &Mesh {
        self.mesh.borrow()
    }

    /// The options in force.
    pub fn options(&self) -> Options {
        self.options
    }

    /// Changes the options, and keeps the results that they do not affect.
    pub fn set_options(&mut self, options: Options) {
        self.cache.invalidate(self.options, options);
        self.options = options;
    }

    /// One value for each element that the quantity is [`on`](Quantity::on), or for a vector its x, y
    /// and z in turn.
    ///
    /// ```
    /// use baryview::geometry::{Geometry, Quantity};
    /// use baryview::mesh::Sample;
    ///
    /// let geometry = Geometry::new(Sample::Icosahedron.build());
    /// let valence = Quantity::from_name("valence").unwrap();
    /// assert_eq!(geometry.values(valence), [5.0; 12]);
    /// ```
    pub fn values(&self, quantity: Quantity) -> &[f64] {
        self.context().values(quantity)
    }

    /// The length over which the curvature tensor is averaged: the options' [`Scale`](super::Scale)
    /// in the file's units, up to the diagonal of the bounding box. The automatic one is chosen from
    /// the noise, and is zero on a CAD part, which has none.
    ///
    /// ```
    /// use baryview::geometry::{Geometry, Options};
    /// use baryview::mesh::Sample;
    ///
    /// let sphere = Sample::Sphere.build();
    /// let geometry = Geometry::with_options(&sphere, Options::default().with_scale("2%".parse()?));
    /// assert_eq!(geometry.scale(), 0.02 * sphere.bounds().diagonal());
    /// assert!(geometry.face_radius().iter().all(|radius| (radius - 1.0).abs() < 0.02));
    /// # Ok::<(), baryview::geometry::ScaleError>(())
    /// ```
    pub fn scale(&self) -> f64 {
        let diagonal = self.mesh().bounds().diagonal();
        let length = self.options.scale.length_on(diagonal);
        length.unwrap_or_else(|| self.context().tensor_field(true).share() * diagonal)
    }

    /// The unit normal of each vertex: its triangles' normals, weighted as the options say.
    /// Zero-area triangles are left out. No value where the rest cancel or disagree in winding.
    pub fn vertex_normals(&self) -> &Field<VertexId, [f64; 3]> {
        self.cache.vertex_normals.get_or_init(|| Field::new(vertex::normals(self.context())))
    }

    /// The triangle's unit normal. No value if its area is zero.
    pub fn face_normal(&self, face: FaceId) -> [f64; 3] {
        Triangle::of(self.mesh(), face.index()).normal().to_array()
    }

    /// The unit bisector of the normals of the edge's two triangles, or a boundary edge's one normal.
    /// No value on a non-manifold edge, or if the two disagree in winding.
    pub fn edge_normal(&self, edge: EdgeId) -> [f64; 3] {
        edge::normal(self.mesh(), edge).to_array()
    }

    /// For each corner of each triangle, the vertex normal over only the triangles that are reached
    /// without crossing an edge that bends more than `crease` radians.
    ///
    /// Non-manifold edges and those whose triangles disagree in winding are always creases. These
    /// normals are for shading: `f32`, and always of unit length. They are computed on each call.
    ///
    /// ```
    /// use baryview::geometry::Geometry;
    /// use baryview::mesh::{FaceId, Sample};
    ///
    /// // An icosahedron's edges bend by 41.8°.
    /// let geometry = Geometry::new(Sample::Icosahedron.build());
    /// let [a, b, _] = geometry.corner_normals(40f64.to_radians())[FaceId::new(0)];
    /// assert!((0..3).all(|axis| (a[axis] - b[axis]).abs() < 1e-6));
    /// ```
    pub fn corner_normals(&self, crease: f64) -> Field<FaceId, [[f32; 3]; 3]> {
        self.smoothed_normals(crease, 0)
    }

    /// The [corner normals](Self::corner_normals) after `passes` rounds of area-weighted averaging
    /// over the one-ring, which crosses no crease.
    pub fn smoothed_normals(&self, crease: f64, passes: u32) -> Field<FaceId, [[f32; 3]; 3]> {
        let wedges = self.wedges(crease);
        let normals = wedges.smoothed_normals(self.mesh(), passes);
        let faces = wedges.triangles(self.mesh()).iter();
        Field::new(faces.map(|face| face.map(|wedge| normals[wedge as usize])).collect())
    }

    /// **H**(V) = ¼ Σ (cot αᵢ + cot βᵢ)(V − Vᵢ) for each vertex: the mean-curvature normal integrated
    /// over its area, pointing to the convex side. Not smoothed, and computed on each call.
    pub fn vertex_mean_vectors(&self) -> Field<VertexId, [f64; 3]> {
        Field::new(vertex::mean_vectors(self.context()))
    }

    /// **H**(E) = ½ (W − V) × (n₁ − n₂) for each edge, where the first triangle winds from V to W.
    /// Half their sum round a vertex is its own vector. Not smoothed, and computed on each call.
    pub fn edge_mean_vectors(&self) -> Field<EdgeId, [f64; 3]> {
        let mesh = self.mesh();
        Field::new(
            mesh.edge_ids()
                .map(|edge| Hinge::in_turn(mesh, edge).mean_vector().to_array())
                .collect(),
        )
    }

    /// The area that each element paints: a third of each triangle that a vertex or an edge has, or
    /// a triangle's own. They sum to the mesh's area. Computed on each call.
    pub fn region_areas(&self, on: Element) -> Vec<f64> {
        regions::region_areas(self.mesh(), on)
    }

    /// Averages values on edges or faces to the vertices, weighted by
    /// [`region_areas`](Self::region_areas) and leaving out those that are not finite.
    ///
    /// # Panics
    ///
    /// If there is not one value for each element.
    pub fn to_vertices(&self, on: Element, values: &[f64]) -> Vec<f64> {
        regions::to_vertices(self.mesh(), on, values)
    }

    #[cfg(feature = "cli")]
    pub(crate) fn owned_values(&self, quantity: Quantity) -> Vec<f64> {
        self.context().owned_values(quantity)
    }

    pub(crate) fn wedges(&self, crease: f64) -> Wedges {
        Wedges::new(self.context(), crease)
    }

    #[cfg(feature = "unstable-viewer")]
    pub(crate) fn surface(&self) -> &super::tensor::Surface {
        self.context().surface()
    }

    #[cfg(feature = "unstable-viewer")]
    pub(crate) fn tensors(&self) -> super::tensor::Tensors<'_> {
        self.context().tensors(false)
    }

    pub(super) fn context(&self) -> Context<'_> {
        Context { mesh: self.mesh(), options: self.options, cache: &self.cache }
    }
}

impl<M: fmt::Debug> fmt::Debug for Geometry<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { mesh, options, .. } = self;
        f.debug_struct("Geometry")
            .field("mesh", mesh)
            .field("options", options)
            .finish_non_exhaustive()
    }
}
