//! The lines where a field that is linear on each triangle passes a level.

use glam::{DVec3, Vec3};

use super::{End, Group, Source};
use crate::geometry::depiction::{ShapePoint, suggestive_width};
use crate::look::ColourScale;
use crate::render::Layer;
use crate::render::pack::contours::FACE;

impl Source<'_> {
    /// As `shaders/contours.wgsl`.
    pub(super) fn contours(&mut self) -> Option<Group> {
        self.plan.depiction.contours?;
        let (camera, contours) = (self.camera, self.packer.contours(self.model));
        let corner = |wedge: u32| {
            let [position, outwards] =
                [&contours.positions, &contours.normals].map(|all| all[wedge as usize].as_dvec3());
            (End { outwards, ..End::at(position) }, outwards.dot(camera.back_to_eye(position)))
        };
        // A smooth surface's contour lies among facets that hide half of it, so the rays start as
        // far out as a facet is wide.
        let join = |(from, a): (End, f64), (to, b): (End, f64)| {
            let across = (to.outwards - from.outwards).normalize_or_zero();
            let clearance = (to.position - from.position).dot(across).abs();
            End { clearance, ..from.towards(to, (a / (a - b)).clamp(0.0, 1.0)) }
        };
        let segment = |&[a, b, c, d]: &[u32; 4]| {
            if d == FACE {
                let ends = crossed_sides([a, b, c], |wedge| corner(wedge).1 >= 0.0)?;
                return Some(ends.map(|[from, to]| join(corner(from), corner(to))));
            }
            let [a, b, c, d] = [a, b, c, d].map(corner);
            let is_contour = (a.1 + b.1 >= 0.0) != (c.1 + d.1 >= 0.0);
            is_contour.then(|| [a, b].map(|(end, _)| End::at(end.position)))
        };
        let segments = contours.entries.iter().filter_map(segment).collect();
        let group = self.group("contours", false, segments);
        Some(Group { width: group.width * self.look.contour_weight, ..group })
    }

    pub(super) fn suggestive_contours(&mut self) -> Option<Group> {
        self.plan.depiction.curvatures?;
        let (shape, survey) = self.packer.surveyed_shape(self.model, self.look.scale);
        let corner = |(&position, &point): (&Vec3, &ShapePoint)| {
            let to_eye = self.camera.towards_eye(position.as_dvec3()).as_vec3();
            let (radial, weight) = survey
                .faded(point, position)
                .radial_curvature(to_eye, self.look.line_threshold as f32);
            (End { weight: weight.into(), ..End::at(position.as_dvec3()) }, f64::from(radial))
        };
        let corners: Vec<_> = shape.positions.iter().zip(&shape.points).map(corner).collect();
        let triangles = self.model.geometry().surface().triangles(self.model.mesh());
        let has_weight =
            |wedges: &&[u32; 3]| wedges.iter().any(|&w| corners[w as usize].0.weight > 0.0);
        let segment = |&wedges| level_segment(wedges, 0.0, |wedge| corners[wedge as usize]);
        let mut segments: Vec<_> =
            triangles.iter().filter(has_weight).filter_map(segment).collect();
        for End { weight, .. } in segments.as_flattened_mut() {
            *weight = suggestive_width(*weight as f32).into();
        }
        Some(self.group("suggestive-contours", true, segments))
    }

    pub(super) fn isolines(&mut self) -> Option<Group> {
        let (layer @ Layer::OnWedges(creasing, _), Layer::Limits { field, rule, percentiles }) =
            (self.plan.isoline_data?, self.plan.limits?)
        else {
            return None;
        };
        let ColourScale { low, middle, high, .. } =
            ColourScale::new(self.look, &self.model.limits(field, rule, percentiles));
        let count = f64::from(self.look.isolines);
        let level = |bits: u32| {
            let value = f64::from(f32::from_bits(bits)) - middle;
            count * (0.5 + 0.5 * value / if value < 0.0 { middle - low } else { high - middle })
        };
        let levels: Vec<_> = self.packer.pack(self.model, layer).into_iter().map(level).collect();
        let wedges = self.packer.wedges(self.model, creasing);
        let (mesh, placement) = (self.model.mesh(), self.model.placement());
        let corner = |wedge: u32| {
            let position = mesh.points()[wedges.vertex(wedge as usize) as usize];
            (End::at(placement.to_model(position)), levels[wedge as usize])
        };
        let mut segments = Vec::new();
        for &own in wedges.triangles(mesh) {
            let values = DVec3::from(own.map(|wedge| levels[wedge as usize]));
            // A plateau has no line, though rounding noise may cross a level all over it.
            if values.is_finite() && values.max_element() - values.min_element() > 1e-4 {
                let [first, last] = [values.min_element().ceil(), values.max_element().min(count)];
                let crossed = (first as u32..=last as u32).map(f64::from);
                segments.extend(crossed.filter_map(|level| level_segment(own, level, corner)));
            }
        }
        Some(Group { width: self.look.line_width, ..self.group("isolines", false, segments) })
    }
}

/// The two sides whose ends differ. Each has its lower end first, so that both its triangles find
/// the same point on it.
fn crossed_sides([a, b, c]: [u32; 3], is_above: impl Fn(u32) -> bool) -> Option<[[u32; 2]; 2]> {
    let sides = match [a, b, c].map(is_above) {
        [x, y, z] if x == y && y == z => return None,
        [_, y, z] if y == z => [[a, b], [a, c]],
        [x, _, z] if x == z => [[b, a], [b, c]],
        _ => [[c, a], [c, b]],
    };
    Some(sides.map(|[from, to]| [from.min(to), from.max(to)]))
}

fn level_segment(
    wedges: [u32; 3],
    level: f64,
    corner: impl Fn(u32) -> (End, f64),
) -> Option<[End; 2]> {
    let sides = crossed_sides(wedges, |wedge| corner(wedge).1 >= level)?;
    Some(sides.map(|ends| {
        let [(from, a), (to, b)] = ends.map(&corner);
        from.towards(to, (level - a) / (b - a))
    }))
}
