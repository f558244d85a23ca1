//! Reads a tensor field on faces, corners and vertices.

use glam::{Vec3, Vec4};

use super::exact::exact_tensor;
use super::faces::UnitBox;
use super::field::TensorField;
use super::integral::{Principal, Tensor};
use super::surface::{FaceKind, Surface};
use crate::mesh::Mesh;
use crate::util::blocks::{collect, in_blocks};

#[derive(Clone, Copy)]
pub(crate) struct Tensors<'a> {
    mesh: &'a Mesh,
    surface: &'a Surface,
    field: &'a TensorField,
    /// Empty if only means are read.
    rest: [&'a [Vec4]; 2],
    unit_box: UnitBox,
}

impl<'a> Tensors<'a> {
    /// With `means_only`, which is quicker, no [`Principal`] has a true spread or direction.
    pub fn new(
        mesh: &'a Mesh,
        surface: &'a Surface,
        field: &'a TensorField,
        means_only: bool,
    ) -> Self {
        let rest = if means_only {
            [&[][..]; 2]
        } else {
            field.rest(mesh, surface).each_ref().map(|half| &half[..])
        };
        Self { mesh, surface, field, rest, unit_box: UnitBox::of(mesh) }
    }

    #[inline(always)]
    pub fn mean_on_face(&self, face: usize) -> f64 {
        let mean = match self.surface.kind(face) {
            FaceKind::Sampled => {
                self.wedges(face).map(|wedge| self.field.means[wedge]).iter().sum::<f32>() / 3.0
            }
            _ => self.face_tensor(face).mean,
        };
        f64::from(mean) * self.unit_box.factor
    }

    pub fn on_face(&self, face: usize) -> Principal {
        self.face_tensor(face).principal(self.unit_box.factor)
    }

    /// An exact face has one tensor. Elsewhere they run on from triangle to triangle.
    #[cfg(feature = "unstable-viewer")]
    pub fn on_corners(&self, face: usize) -> [Principal; 3] {
        match self.surface.kind(face) {
            FaceKind::Sampled => {
                self.wedges(face).map(|w| self.wedge_tensor(w).principal(self.unit_box.factor))
            }
            _ => [self.on_face(face); 3],
        }
    }

    /// Nothing is averaged across a border. A vertex on one takes the side with most curved area,
    /// or the rim of every bore, where all its vertices are, would read as the plane around it.
    pub fn on_vertices<T: Copy>(&self, value: &dyn Fn(&Principal) -> T) -> Vec<T> {
        let (split, per_length) = (&self.surface.split, self.unit_box.factor);
        let vertex_count = self.mesh.vertex_count();
        if !self.surface.is_designed() && split.len() == vertex_count {
            return collect(vertex_count, |vertex| {
                value(&self.wedge_tensor(vertex).principal(per_length))
            });
        }
        let mut sums = self.sums_on_wedges();
        for wedge in vertex_count..split.len() {
            if sums[wedge].1 > sums[split.vertex(wedge)].1 {
                sums[split.vertex(wedge)] = sums[wedge];
            }
        }
        collect(vertex_count, |vertex| {
            let (sum, area) = sums[vertex];
            value(&(sum * (1.0 / area.max(f32::MIN_POSITIVE))).principal(per_length))
        })
    }

    /// After so many `passes` of averaging over the triangles.
    #[cfg(feature = "unstable-viewer")]
    pub fn on_wedges<T>(&self, passes: u32, value: impl Fn(Principal) -> T) -> Vec<T> {
        let mean = |(sum, weight): (Tensor, f32)| sum * (1.0 / weight.max(f32::MIN_POSITIVE));
        let mut tensors: Vec<_> = match self.surface.is_designed() {
            true => self.sums_on_wedges().into_iter().map(mean).collect(),
            false => (0..self.surface.split.len()).map(|wedge| self.wedge_tensor(wedge)).collect(),
        };
        for _ in 0..passes {
            let mut sums = vec![(Tensor::default(), 0.0); tensors.len()];
            for wedges in (0..self.mesh.face_count()).map(|face| self.wedges(face)) {
                let sum = tensors[wedges[0]] + tensors[wedges[1]] + tensors[wedges[2]];
                wedges.into_iter().for_each(|at| sums[at] = (sums[at].0 + sum, sums[at].1 + 3.0));
            }
            tensors = sums.into_iter().map(mean).collect();
        }
        tensors.iter().map(|tensor| value(tensor.principal(self.unit_box.factor))).collect()
    }

    /// Each wedge's tensor times the area of its curved faces, and that area.
    fn sums_on_wedges(&self) -> Vec<(Tensor, f32)> {
        let mut sums = vec![(Tensor::default(), 0.0); self.surface.split.len()];
        in_blocks(self.mesh.face_count(), &mut |block| {
            for face in block.filter(|&face| self.surface.kind(face) != FaceKind::Plane) {
                let [first, second] = self.sides(face);
                let (area, own) = (first.cross(second).length(), self.face_tensor(face));
                let is_exact = self.surface.kind(face) == FaceKind::Exact;
                for wedge in self.wedges(face).into_iter().filter(|_| !own.mean.is_nan()) {
                    let tensor = if is_exact { own } else { self.wedge_tensor(wedge) };
                    sums[wedge] = (sums[wedge].0 + tensor * area, sums[wedge].1 + area);
                }
            }
        });
        sums
    }

    #[inline(always)]
    fn wedges(&self, face: usize) -> [usize; 3] {
        self.surface.split.triangles(self.mesh)[face].map(|wedge| wedge as usize)
    }

    #[inline(always)]
    fn wedge_tensor(&self, wedge: usize) -> Tensor {
        let rest = self.rest.map(|half| half.get(wedge).copied().unwrap_or_default());
        Tensor { mean: self.field.means[wedge], rest }
    }

    fn face_tensor(&self, face: usize) -> Tensor {
        let smoothed = || {
            let [a, b, c] = self.wedges(face).map(|wedge| self.wedge_tensor(wedge));
            (a + b + c) * (1.0 / 3.0)
        };
        match self.surface.kind(face) {
            FaceKind::Plane => Tensor::default(),
            FaceKind::Sampled => smoothed(),
            FaceKind::Exact if !self.field.smooths_exact_faces => {
                exact_tensor(self.mesh, self.surface, face)
            }
            FaceKind::Exact => {
                // Its corners reach into other faces, which a scale far below its size does not.
                let [first, second] = self.sides(face);
                let share = (self.field.variance / first.cross(second).length()).min(1.0);
                smoothed() * share + exact_tensor(self.mesh, self.surface, face) * (1.0 - share)
            }
        }
    }

    fn sides(&self, face: usize) -> [Vec3; 2] {
        let [p, q, r] = self.mesh.face_points(face);
        [self.unit_box.vector(q - p), self.unit_box.vector(r - p)]
    }
}
