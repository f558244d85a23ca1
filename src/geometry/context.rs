//! The caches behind a `Geometry`, and the view of them that each quantity is computed from.

use std::sync::OnceLock;

use super::sums::{VertexSums, vertex_sums};
use super::{Options, Quantity};
use crate::mesh::blocks::in_blocks;
use crate::mesh::{EdgeId, Element, FaceId, Field, Mesh, VertexId};

type Slots<Id> = [OnceLock<Field<Id, f64>>; Quantity::ALL.len()];

/// A quantity has a slot in each array, and uses the one for its element.
#[derive(Default)]
pub(super) struct Cache {
    sums: OnceLock<Vec<VertexSums>>,
    on_vertices: Slots<VertexId>,
    on_edges: Slots<EdgeId>,
    on_faces: Slots<FaceId>,
    pub vertex_normals: OnceLock<Field<VertexId, [f64; 3]>>,
}

impl Cache {
    /// Drops what differs between the two sets of options.
    pub fn invalidate(&mut self, old: Options, new: Options) {
        let (area, weighting) = (old.area != new.area, old.weighting != new.weighting);
        if area || weighting {
            self.sums.take();
        }
        if weighting {
            self.vertex_normals.take();
        }
        for &quantity in Quantity::ALL {
            if area && quantity.uses_area()
                || weighting && quantity.uses_weighting()
                || old.smooth != new.smooth && quantity.uses_smooth()
            {
                self.on_vertices[quantity as usize].take();
                self.on_edges[quantity as usize].take();
                self.on_faces[quantity as usize].take();
            }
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

    pub fn values(self, quantity: Quantity) -> &'a [f64] {
        match quantity.on() {
            Element::Vertex => self.on_vertices(quantity).as_slice(),
            Element::Edge => self.on_edges(quantity).as_slice(),
            Element::Face => self.on_faces(quantity).as_slice(),
        }
    }

    pub fn on_vertices(self, quantity: Quantity) -> &'a Field<VertexId, f64> {
        self.cache.on_vertices[quantity as usize].get_or_init(|| Field::new(self.compute(quantity)))
    }

    pub fn on_edges(self, quantity: Quantity) -> &'a Field<EdgeId, f64> {
        self.cache.on_edges[quantity as usize].get_or_init(|| Field::new(self.compute(quantity)))
    }

    pub fn on_faces(self, quantity: Quantity) -> &'a Field<FaceId, f64> {
        self.cache.on_faces[quantity as usize].get_or_init(|| Field::new(self.compute(quantity)))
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
