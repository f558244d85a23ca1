//! A copy of a surface in [spatial order](Mesh::spatial_order). Smoothing passes over a surface
//! dozens of times, so where the file has no order it pays to sort once.

use super::surface::Surface;
use crate::geometry::split::Split;
use crate::mesh::Mesh;
use crate::util::blocks::{collect, in_blocks};
use crate::util::prefetch::touch_each;

const UNSEEN: u32 = u32::MAX;

pub(super) struct Sorted {
    /// Its vertices are the wedges, numbered as its triangles come to them.
    pub mesh: Mesh,
    pub surface: Surface,
    /// Which of those each wedge has become.
    pub vertex_of: Vec<u32>,
}

impl Sorted {
    /// `None` if the mesh's own order will do.
    pub fn new(mesh: &Mesh, surface: &Surface) -> Option<Self> {
        let (order, split) = (mesh.spatial_order()?, &surface.split);
        let unsorted = split.triangles(mesh);
        let mut triangles = collect(order.len(), |place| unsorted[order[place] as usize]);
        let mut vertex_of = vec![UNSEEN; split.len()];
        let mut wedges = Vec::with_capacity(split.len());
        in_blocks(triangles.len(), &mut |block| {
            let corners = triangles[block].as_flattened_mut();
            touch_each(corners, |wedge| vertex_of[wedge]);
            for corner in corners {
                let vertex = &mut vertex_of[*corner as usize];
                if *vertex == UNSEEN {
                    *vertex = wedges.len() as u32;
                    wedges.push(*corner);
                }
                *corner = *vertex;
            }
        });
        let points = collect(wedges.len(), |at| mesh.points()[split.vertex(wedges[at] as usize)]);
        let mesh = mesh.rearranged(order, triangles, points);
        let surface = Surface {
            split: Split::none(&mesh),
            on_border: picked(&vertex_of, &surface.on_border),
            normals: picked(&surface.normals, &wedges),
            sides: picked(surface.sides.as_chunks::<3>().0, order).into_flattened(),
            kinds: picked(&surface.kinds, order),
        };
        Some(Self { mesh, surface, vertex_of })
    }
}

/// Empty if `values` is.
pub(super) fn picked<T: Copy>(values: &[T], places: &[u32]) -> Vec<T> {
    collect(if values.is_empty() { 0 } else { places.len() }, |at| values[places[at] as usize])
}
