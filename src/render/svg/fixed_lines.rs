//! The lines that stay where they are on the mesh.

use glam::{DVec3, Vec3};

use super::{End, Group, Source};
use crate::mesh::Element;
use crate::render::Layer;
use crate::render::pack::encoding::{NO_NORMAL, normal_from_bits, weight_from_bits};

/// As in `shaders/segments.wgsl`.
const FACING_MARGIN: f64 = 0.35;

impl Source<'_> {
    pub(super) fn creases(&mut self) -> Option<Group> {
        let segments = self.segments(self.plan.lines[1]?, |_, _| 1.0);
        Some(self.group("creases", false, segments))
    }

    pub(super) fn boundaries(&mut self) -> Option<Group> {
        let segments = self.segments(self.plan.depiction.boundaries?, |_, _| 1.0);
        Some(self.group("boundaries", false, segments))
    }

    pub(super) fn ridges(&mut self, valleys: bool) -> Option<Group> {
        let (name, colour, layer) = match valleys {
            true => ("valleys", self.look.valley_colour, self.plan.depiction.valleys),
            false => ("ridges", self.look.ridge_colour, self.plan.depiction.ridges),
        };
        let segments = self.segments(layer?, |_, weight| weight_from_bits(weight));
        Some(Group { colour, ..self.group(name, true, segments) })
    }

    /// Hatching has the weight that `shaders/segments.wgsl` gives it.
    pub(super) fn strokes(&mut self) -> Option<Group> {
        let (layer, camera, to_light) = (self.plan.lines[0]?, self.camera, self.to_light);
        let is_hatching = self.look.hatching && matches!(layer, Layer::Strokes(..));
        let segments = self.segments(layer, |position, bits| {
            let normal = normal_from_bits(bits).as_dvec3();
            let facing = normal.dot(camera.towards_eye(position));
            let lit = (facing + FACING_MARGIN).signum() * normal.dot(to_light);
            let weight = 1.5 * (1.0 - lit.max(0.0)) * (0.2 + 1.4 * facing.abs()).min(1.0);
            if is_hatching { weight } else { 1.0 }
        });
        Some(self.group(if is_hatching { "hatching" } else { "strokes" }, true, segments))
    }

    /// On faces, the regions' borders are the wireframe.
    pub(super) fn wireframe(&self) -> Option<Group> {
        let is_drawn =
            self.look.wireframe || self.look.borders && self.plan.regions == Element::Face;
        let edges = is_drawn.then(|| self.model.mesh().edges().iter())?;
        Some(self.mesh_lines("wireframe", edges.map(|ends| ends.map(|end| self.vertex(end)))))
    }

    pub(super) fn region_borders(&self) -> Option<Group> {
        let regions =
            Some(self.plan.regions).filter(|&on| self.look.borders && on != Element::Face)?;
        let borders = self.model.mesh().triangles().iter().flat_map(|face| {
            let [p, q, r] = face.map(|vertex| self.vertex(vertex));
            let middles = [q + r, r + p, p + q].map(|sum| sum / 2.0);
            (if regions == Element::Vertex { middles } else { [p, q, r] })
                .map(|end| [(p + q + r) / 3.0, end])
        });
        Some(self.mesh_lines("region-borders", borders))
    }

    /// As on screen, they thin to a veil where they would paint small triangles solid.
    fn mesh_lines(&self, name: &'static str, segments: impl Iterator<Item = [DVec3; 2]>) -> Group {
        let pixel = self.camera.pixel_size_at(-self.camera.centre().z).max(f64::MIN_POSITIVE);
        let side = self.model.usual_side() / self.model.placement().radius / pixel;
        let room = ((side / self.look.line_width - 2.0) / 8.0).clamp(0.2, 1.0);
        let segments = segments.map(|ends| ends.map(End::at)).collect();
        Group { width: self.look.line_width * room, ..self.group(name, false, segments) }
    }

    pub(super) fn vertex(&self, vertex: u32) -> DVec3 {
        self.model.placement().to_model(self.model.mesh().points()[vertex as usize])
    }

    /// `weight` takes an end's position and the fourth word of its texel.
    fn segments(&mut self, layer: Layer, weight: impl Fn(DVec3, u32) -> f64) -> Vec<[End; 2]> {
        let end = |[x, y, z, fourth]: [u32; 4]| {
            let position = Vec3::from([x, y, z].map(f32::from_bits)).as_dvec3();
            End { weight: weight(position, fourth), ..End::at(position) }
        };
        let words = self.packer.pack(self.model, layer);
        // A ray starts too far out to tell that a line is on the far side of a thin wall.
        let hides_backs = self.model.is_solid() && !self.camera.may_see_inside();
        let faces_away = |texel: &[u32; 4]| {
            let to_eye = self.camera.towards_eye(end(*texel).position);
            texel[3] != NO_NORMAL
                && normal_from_bits(texel[3]).as_dvec3().dot(to_eye) < -FACING_MARGIN
        };
        let segments = words.as_chunks().0.as_chunks::<2>().0.iter();
        let in_sight = segments.filter(|texels| !(hides_backs && texels.iter().all(faces_away)));
        in_sight.map(|texels| texels.map(end)).collect()
    }
}
