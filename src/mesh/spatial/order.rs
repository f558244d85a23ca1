//! An order for the triangles of a mesh whose file has none, in which neighbours follow each other.
//!
//! The mesh keeps the file's numbering. Work that does not depend on the order takes this one, and
//! then finds each vertex in the cache, as a GPU does.

use super::morton::arrange;
use crate::IS_SAMPLER;
use crate::mesh::Mesh;
use crate::util::blocks::{BLOCK, collect, in_blocks};
use crate::util::sort::item;

/// Fewer triangles fit in the cache as they are. More leave a browser no memory for a sorted copy.
const FACES_WORTH_SORTING: std::ops::Range<usize> = 250_000..16_000_000;
const SAMPLES: usize = 256;

/// Takes the numbers of some triangles, and their vertices.
type BlockWork<'a> = dyn FnMut(&[u32], &[[u32; 3]]) + 'a;

impl Mesh {
    /// The triangles along the Morton curve, or `None` if their own order will do.
    #[inline(always)]
    pub(crate) fn spatial_order(&self) -> Option<&[u32]> {
        if IS_SAMPLER {
            return None;
        }
        self.spatial_order.get_or_init(|| is_scattered(self).then(|| sorted(self))).as_deref()
    }

    /// Calls `work` on each block of triangles in that order.
    pub(crate) fn in_spatial_blocks(&self, work: &mut BlockWork) {
        let order = self.spatial_order();
        let (mut faces, mut triangles) = ([0; BLOCK], [[0; 3]; BLOCK]);
        in_blocks(self.face_count(), &mut |block| {
            let (faces, triangles) = (&mut faces[..block.len()], &mut triangles[..block.len()]);
            let Some(order) = order else {
                faces.iter_mut().zip(block.start as u32..).for_each(|(face, own)| *face = own);
                return work(faces, &self.triangles[block]);
            };
            for (vertices, &face) in triangles.iter_mut().zip(&order[block.clone()]) {
                *vertices = self.triangles[face as usize];
            }
            work(&order[block], triangles);
        });
    }
}

/// Whether most triangles are further than a block from all of their neighbours.
fn is_scattered(mesh: &Mesh) -> bool {
    let is_alone = |sample: &usize| {
        let face = sample * (mesh.face_count() / SAMPLES);
        let corners = mesh.topology.faces()[face].into_iter().filter_map(|far| far.corner());
        corners.map(|corner| face.abs_diff(corner as usize / 3)).all(|apart| apart > BLOCK)
    };
    FACES_WORTH_SORTING.contains(&mesh.face_count())
        && (0..SAMPLES).filter(is_alone).count() > SAMPLES / 2
}

fn sorted(mesh: &Mesh) -> Vec<u32> {
    let mut order = collect(mesh.face_count(), |face| face as u64);
    arrange(&mut order, mesh.bounds(), |face| mesh.points[mesh.triangles[face][0] as usize]);
    collect(order.len(), |place| item(order[place]))
}
