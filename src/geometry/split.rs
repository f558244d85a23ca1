//! Cuts a mesh's vertices apart along borders.
//!
//! A wedge is a vertex with a fan of its corners that no border separates. Wedge `v` belongs to
//! vertex `v`, and a vertex on a border has further wedges after the last vertex.

use crate::mesh::Mesh;
use crate::mesh::fans::Flaws;
use crate::mesh::topology::{Swing, side};
use crate::util::blocks::{collect, in_blocks};

/// Methods that take a mesh need the one that was split.
#[derive(Clone, Default)]
pub(crate) struct Split {
    /// Empty while every vertex is one wedge.
    triangles: Vec<[u32; 3]>,
    /// The vertex of each wedge after the mesh's last vertex.
    further_vertices: Vec<u32>,
    vertex_count: usize,
}

impl Split {
    pub fn none(mesh: &Mesh) -> Self {
        Self { vertex_count: mesh.vertex_count(), ..Self::default() }
    }

    /// Splits along irregular edges and the sides that `is_border` names, if there is such a test.
    /// Also gives the wedges that a border touches.
    pub fn along(mesh: &Mesh, is_border: Option<&dyn Fn(usize) -> bool>) -> (Self, Vec<u32>) {
        let (topology, corners) = (mesh.topology(), mesh.triangles().as_flattened());
        let mut is_split = collect(mesh.vertex_count(), |v| mesh.flaws()[v] != Flaws::NONE);
        if let Some(is_border) = is_border {
            in_blocks(corners.len(), &mut |block| {
                for border in block.filter(|&side| is_border(side)) {
                    for end in side(mesh.triangles(), border as u32) {
                        is_split[end as usize] = true;
                    }
                }
            });
        }
        let (mut split, mut on_border) = (Self::none(mesh), Vec::new());
        if !is_split.contains(&true) {
            return (split, on_border);
        }
        let is_open = |side: u32| {
            topology.across[side as usize].is_regular()
                && !is_border.is_some_and(|is_border| is_border(side as usize))
        };
        let (mut is_done, mut has_wedge) =
            (vec![false; corners.len()], vec![false; is_split.len()]);
        let mut fan = Vec::new();
        in_blocks(corners.len(), &mut |block| {
            for start in block {
                let vertex = corners[start];
                if !is_split[vertex as usize] || std::mem::replace(&mut is_done[start], true) {
                    continue;
                }
                fan.clear();
                fan.push(start as u32);
                for forward in [true, false] {
                    let mut at = Swing { corner: start as u32, forward };
                    while let Some(next) = topology.swing(at).filter(|_| is_open(at.exit())) {
                        if std::mem::replace(&mut is_done[next.corner as usize], true) {
                            break;
                        }
                        fan.push(next.corner);
                        at = next;
                    }
                }
                let is_further = std::mem::replace(&mut has_wedge[vertex as usize], true);
                on_border.push(if is_further { split.add(mesh, vertex, &fan) } else { vertex });
            }
        });
        (split, on_border)
    }

    /// Makes a further wedge of some of a vertex's corners, and gives its number.
    pub fn add(&mut self, mesh: &Mesh, vertex: u32, corners: &[u32]) -> u32 {
        if self.triangles.is_empty() {
            self.triangles = mesh.triangles().to_vec();
        }
        let wedge = self.len() as u32;
        for &corner in corners {
            self.triangles.as_flattened_mut()[corner as usize] = wedge;
        }
        self.further_vertices.push(vertex);
        wedge
    }

    /// The number of wedges.
    pub fn len(&self) -> usize {
        self.vertex_count + self.further_vertices.len()
    }

    #[inline(always)]
    pub fn vertex(&self, wedge: usize) -> usize {
        let further = wedge.checked_sub(self.vertex_count);
        further.map_or(wedge, |further| self.further_vertices[further] as usize)
    }

    /// The three wedges of each triangle.
    #[inline(always)]
    pub fn triangles<'a>(&'a self, mesh: &'a Mesh) -> &'a [[u32; 3]] {
        if self.triangles.is_empty() { mesh.triangles() } else { &self.triangles }
    }
}
