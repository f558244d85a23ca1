//! A bar of a round length. It is true only in an orthographic view.

use glam::DVec2;

use super::pen::Pen;
use crate::look::{ScaleBar, Scene};
use crate::render::legend::svg::with_numbers;
use crate::render::legend::{format_number, round_length};

const LONGEST: f64 = 150.0;
const MARGIN: f64 = 16.0;
const TICK: f64 = 5.0;
/// In a narrower pane, a legend may take both bottom corners.
const ROOM_BESIDE_A_LEGEND: f64 = 640.0;

pub(super) fn draw(pen: &mut Pen, scene: &Scene, unit: &str) {
    let is_wanted = match scene.settings.scale_bar {
        ScaleBar::Auto => !unit.is_empty() || scene.settings.bounding_box,
        choice => choice == ScaleBar::On,
    };
    if !is_wanted || pen.camera.perspective {
        return;
    }
    let [left, right] = [DVec2::ZERO, DVec2::X].map(|pixel| pen.camera.ray(pixel).origin);
    let per_pixel = left.distance(right) * pen.facts.radius;
    let length = round_length(per_pixel * LONGEST.min(pen.visible.width / 3.0));
    let width = length / per_pixel;

    let has_legend = scene.panes.last().is_some_and(|pane| pane.look.shows_data());
    let start = match has_legend && (pen.visible.width < ROOM_BESIDE_A_LEGEND || scene.is_wiped()) {
        true => {
            pen.visible.start()
                + DVec2::new(MARGIN, if scene.panes.len() > 1 { 64.0 } else { 36.0 })
        }
        false => pen.visible.end() - DVec2::new(MARGIN + width, MARGIN),
    };
    pen.stroke(&with_numbers("M# #v#h#v#", &[start.x, start.y - TICK, TICK, width, -TICK]), 1.5);
    let text = format!("{} {unit}", format_number(length, 1));
    pen.label(text.trim_end().into(), start + DVec2::new(width / 2.0, -17.0), "scale-bar");
}
