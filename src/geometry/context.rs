//! The caches behind a `Geometry`, and the view of them that each quantity is computed from.

use std::sync::OnceLock;

use super::quantity::EVERY;
use super::sums::{VertexSums, vertex_sums};
use super::tensor::{Surface, TensorField, Tensors};
use super::{Options, Quantity};
use crate::IS_SAMPLER;
use crate::mesh::spatial::TriangleTree;
use crate::mesh::{EdgeId, Element, FaceId, Field, Mesh, VertexId};
use crate::util::blocks::in_blocks;

/// A quantity's values, as the field that its accessor lends.
pub(super) enum Values {
    Vertices(Field<VertexId, f64>),
    Edges(Field<EdgeId, f64>),
    Faces(Field<FaceId, f64>),
}

impl Values {
    pub fn as_slice(&self) -> &[f64] {
        match self {
            Self::Vertices(field) => field.as_slice(),
            Self::Edges(field) => field.as_slice(),
            Self::Faces(field) => field.as_slice(),
        }
    }
}

#[derive(Default)]
pub(super) struct Cache {
    sums: OnceLock<Vec<VertexSums>>,
    surface: OnceLock<Surface>,
    tree: OnceLock<TriangleTree>,
    pub tensor: OnceLock<TensorField>,
    pub values: [OnceLock<Values>; EVERY.len()],
    pub vertex_normals: OnceLock<Field<VertexId, [f64; 3]>>,
    #[cfg(feature = "unstable-viewer")]
    pub kept: super::kept::Kept,
}

impl Cache {
    /// Drops what differs between the two sets of options.
    pub fn invalidate(&mut self, old: Options, new: Options) {
        if old.area != new.area || old.weighting != new.weighting {
            self.sums.take();
        }
        if old.weighting != new.weighting {
            self.vertex_normals.take();
        }
        if old.scale != new.scale {
            self.tensor.take();
        }
        for &quantity in EVERY.iter().filter(|quantity| !quantity.is_same_with(old, new)) {
            self.values[quantity as usize].take();
        }
    }
}

/// A `Geometry` without its type parameter, so that the work is compiled once.
#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub mesh: &'a Mesh,
    pub options: Options,
    pub cache: &'a Cache,
}

impl<'a> Context<'a> {
    pub fn sums(self) -> &'a [VertexSums] {
        self.cache.sums.get_or_init(|| vertex_sums(self.mesh, self.options))
    }

    pub fn surface(self) -> &'a Surface {
        self.cache.surface.get_or_init(|| Surface::new(self.mesh))
    }

    pub fn tree(self) -> &'a TriangleTree {
        self.cache.tree.get_or_init(|| TriangleTree::new(self.mesh))
    }

    pub fn tensor_field(self, means_only: bool) -> &'a TensorField {
        self.cache.tensor.get_or_init(|| {
            TensorField::new(self.mesh, self.surface(), self.options.scale, means_only)
        })
    }

    /// See [`Tensors::new`].
    pub fn tensors(self, means_only: bool) -> Tensors<'a> {
        assert!(means_only || !IS_SAMPLER);
        Tensors::new(self.mesh, self.surface(), self.tensor_field(means_only), means_only)
    }

    pub fn values(self, quantity: Quantity) -> &'a [f64] {
        self.cached(quantity).as_slice()
    }

    /// Values that are quick to compute again are not kept, which spares a copy.
    #[cfg(feature = "cli")]
    pub fn owned_values(self, quantity: Quantity) -> Vec<f64> {
        let is_slow = quantity == Quantity::Thickness || self.options.smooth > 0;
        match is_slow || self.cache.values[quantity as usize].get().is_some() {
            true => self.values(quantity).to_vec(),
            false => self.compute(quantity),
        }
    }

    pub fn on_vertices(self, quantity: Quantity) -> &'a Field<VertexId, f64> {
        let Values::Vertices(field) = self.cached(quantity) else { unreachable!() };
        field
    }

    pub fn on_edges(self, quantity: Quantity) -> &'a Field<EdgeId, f64> {
        let Values::Edges(field) = self.cached(quantity) else { unreachable!() };
        field
    }

    pub fn on_faces(self, quantity: Quantity) -> &'a Field<FaceId, f64> {
        let Values::Faces(field) = self.cached(quantity) else { unreachable!() };
        field
    }

    fn cached(self, quantity: Quantity) -> &'a Values {
        self.cache.values[quantity as usize].get_or_init(|| {
            let values = self.compute(quantity);
            match quantity.on() {
                Element::Vertex => Values::Vertices(Field::new(values)),
                Element::Edge => Values::Edges(Field::new(values)),
                Element::Face => Values::Faces(Field::new(values)),
            }
        })
    }

    fn compute(self, quantity: Quantity) -> Vec<f64> {
        let mut values = quantity.formula()(self);
        in_blocks(values.len(), &mut |block| {
            for value in &mut values[block] {
                // Adding zero turns −0, which would be printed with its sign, into 0.
                *value = if value.is_finite() { *value + 0.0 } else { f64::NAN };
            }
        });
        values
    }
}
