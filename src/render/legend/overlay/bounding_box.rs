//! The box round the mesh, with its three sizes.

use glam::{DVec2, DVec3};

use super::pen::Pen;
use crate::render::legend::format_number;

/// A side that is shorter than this on screen is seen end on, and gets no value.
const SHORTEST_LABELLED: f64 = 8.0;

pub(super) fn draw(pen: &mut Pen, unit: &str) {
    let (centre, size) = (DVec3::from(pen.facts.centre), DVec3::from(pen.facts.size));
    let backwards = pen.camera.view_from_model().row(2).truncate();
    let (mut in_front, mut behind) = (String::new(), String::new());
    for (axis, name) in ["X", "Y", "Z"].into_iter().enumerate() {
        let [along, u, v] = [0, 1, 2].map(|step| DVec3::AXES[(axis + step) % 3]);
        let mut outermost: Option<(f64, DVec2)> = None;
        for walls in [[u, v], [u, -v], [-u, v], [-u, -v]] {
            let middle = centre + (walls[0] + walls[1]) * size / 2.0;
            let ends = [middle - along * size / 2.0, middle + along * size / 2.0];
            let to_eye = match pen.camera.perspective {
                true => pen.camera.eye() - pen.facts.to_model(middle),
                false => backwards,
            };
            let is_seen = walls.iter().any(|wall| wall.dot(to_eye) > -1e-9);
            *if is_seen { &mut in_front } else { &mut behind } += &pen.path(&ends);

            let pixels = [ends[0], ends[1], middle, centre].map(|point| pen.pixel(point));
            if let [Some(from), Some(to), Some(at), Some(inside)] = pixels
                && from.distance(to) >= SHORTEST_LABELLED
            {
                // Below the mesh and to its right, as on a drawing.
                let out = (at - inside).reject_from(to - from);
                let score = out.length() + out.dot(DVec2::new(0.3, 0.6));
                if outermost.is_none_or(|best| score > best.0) {
                    outermost = Some((score, at));
                }
            }
        }
        if let Some((_, at)) = outermost {
            let text = format!("{name} {} {unit}", format_number(size[axis], 5));
            pen.label(text.trim_end().into(), at, "size");
        }
    }
    for (path, opacity, dashes) in [(behind, "0.35", "3 4"), (in_front, "0.9", "none")] {
        pen.svg.open("path").set("d", &path).set("fill", "none").set("stroke", pen.style.faint);
        pen.svg.set("stroke-opacity", opacity).set("stroke-dasharray", dashes).close();
    }
}
