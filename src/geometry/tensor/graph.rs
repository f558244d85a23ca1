//! Nodes on the surface and the links between neighbours, over which values diffuse.

use glam::Vec3;

use super::faces::UnitBox;
use super::surface::Surface;
use crate::mesh::Mesh;
use crate::util::blocks::{collect, in_blocks};
use crate::util::prefetch::{are_far_apart, touch, touch_each};

#[derive(Clone, Copy, Default)]
pub(super) struct Link {
    pub to: u32,
    /// The area that the link stands for, until diffusion turns it into a weight. A node's links
    /// have twice its own area.
    pub weight: f32,
}

/// In the unit box.
pub(super) struct Graph {
    pub points: Vec<Vec3>,
    pub areas: Vec<f32>,
    /// Where each node's links start, and where the last one's end.
    pub starts: Vec<u32>,
    pub links: Vec<Link>,
}

impl Graph {
    /// A node for each wedge, and a link each way along each side of the triangles that have an area.
    pub fn of_wedges(mesh: &Mesh, surface: &Surface, face_areas: &[f32]) -> Self {
        let (triangles, count) = (surface.split.triangles(mesh), surface.split.len());
        let unit_box = UnitBox::of(mesh);
        let points =
            collect(count, |wedge| unit_box.point(mesh.points()[surface.split.vertex(wedge)]));
        let (mut areas, mut starts) = (vec![0.0; count], vec![0u32; count + 1]);
        // Each triangle links its corners one way round. At a border it adds the way back too.
        let area_across = |side: usize| {
            surface.face_across(mesh, side).map(|far| face_areas[far]).filter(|&area| area > 0.0)
        };
        let is_plain = surface.on_border.is_empty() && !face_areas.contains(&0.0);
        in_blocks(triangles.len(), &mut |block| {
            for face in block.filter(|&face| face_areas[face] > 0.0) {
                for (corner, &wedge) in triangles[face].iter().enumerate() {
                    let is_border = !is_plain && area_across(3 * face + (corner + 1) % 3).is_none();
                    starts[wedge as usize + 1] += 1 + u32::from(is_border);
                    areas[wedge as usize] += face_areas[face] / 3.0;
                }
            }
        });
        let mut total = 0;
        for start in &mut starts {
            total += std::mem::replace(start, total);
        }
        let mut links = vec![Link::default(); total as usize];
        in_blocks(triangles.len(), &mut |block| {
            let (wedges, across) = (
                triangles[block.clone()].as_flattened(),
                &mesh.topology().across[3 * block.start..],
            );
            if are_far_apart(wedges[0], wedges[wedges.len() - 1]) {
                let far_faces = across[..wedges.len()].iter().filter_map(|across| across.corner());
                touch(far_faces.map(|far| face_areas[far as usize / 3].to_bits().into()));
                touch_each(wedges, |wedge| starts[wedge + 1]);
                touch_each(wedges, |wedge| {
                    links.get(starts[wedge + 1] as usize).map_or(0, |link| link.to)
                });
            }
            let mut link = |from: u32, to: u32, weight: f32| {
                let cursor = &mut starts[from as usize + 1];
                links[*cursor as usize] = Link { to, weight };
                *cursor += 1;
            };
            for face in block.filter(|&face| face_areas[face] > 0.0) {
                let [a, b, c] = triangles[face];
                for (side, (from, to)) in (3 * face..).zip([(b, c), (c, a), (a, b)]) {
                    let far = area_across(side);
                    let weight = (face_areas[face] + far.unwrap_or(0.0)) / 3.0;
                    link(from, to, weight);
                    if far.is_none() {
                        link(to, from, weight);
                    }
                }
            }
        });
        Self { points, areas, starts, links }
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    #[inline(always)]
    pub fn range(&self, node: usize) -> std::ops::Range<usize> {
        self.starts[node] as usize..self.starts[node + 1] as usize
    }

    #[inline(always)]
    pub fn links(&self, node: usize) -> &[Link] {
        &self.links[self.range(node)]
    }
}
