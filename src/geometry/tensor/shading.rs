//! Wedges for drawing a surface: with its own normals, and split wherever its curvature jumps.

use glam::Vec3;

use super::creases::Side;
use super::exact::exact_tensor;
use super::surface::{FaceKind, Surface};
use crate::geometry::Wedges;
use crate::geometry::split::Split;
use crate::mesh::Mesh;
use crate::util::blocks::{collect, in_blocks};

/// Neighbours whose principal curvatures differ by this share of the greatest are on different
/// faces of the part.
const JUMP: f32 = 0.3;

impl Surface {
    pub fn wedges(&self, mesh: &Mesh) -> Wedges {
        let unit = |normal: Vec3| if normal == Vec3::ZERO { Vec3::Z } else { normal }.to_array();
        if !self.has(FaceKind::Exact) {
            let normals = collect(self.normals.len(), |wedge| unit(self.normals[wedge]));
            return Wedges::of(self.split.clone(), normals);
        }
        let curvatures = collect(mesh.face_count(), |face| match self.kind(face) {
            FaceKind::Exact => {
                let principal = exact_tensor(mesh, self, face).principal(1.0);
                [principal.mean + principal.spread, principal.mean - principal.spread]
                    .map(|k| k as f32)
            }
            _ => [0.0; 2],
        });
        let is_border = |side: usize| {
            let jumps = |far: u32| {
                let ([a1, a2], [b1, b2]) = (curvatures[side / 3], curvatures[far as usize / 3]);
                (a1 - b1).abs().max((a2 - b2).abs()) > JUMP * a1.max(-a2).max(b1).max(-b2)
            };
            self.side(side) != Side::Smooth
                || mesh.topology().across[side].corner().is_some_and(jumps)
        };
        let (split, _) = Split::along(mesh, Some(&is_border));
        let mut normals = vec![[0.0; 3]; split.len()];
        let (fine, coarse) =
            (split.triangles(mesh).as_flattened(), self.split.triangles(mesh).as_flattened());
        in_blocks(fine.len(), &mut |block| {
            for corner in block {
                normals[fine[corner] as usize] = unit(self.normals[coarse[corner] as usize]);
            }
        });
        Wedges::of(split, normals)
    }
}
