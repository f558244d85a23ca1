//! What is drawn over the mesh and moves with it: measurements, the bounding box and a scale bar.
//!
//! A first visit needs none of it, so on the page the engine module draws it, and not the renderer.

mod bounding_box;
mod measurements;
mod pen;
mod plane_handle;
mod scale_bar;

use glam::DVec2;

use self::pen::Pen;
pub use self::plane_handle::{PlaneHandle, facing_plane, plane_handle};
use super::lettering::Style;
use super::svg::Svg;
use super::{FONT_FAMILY, Font, TextWidth};
use crate::look::{Background, PaneCamera, Scene};
use crate::model::MeshFacts;

/// An SVG document for a picture of `size`. The scale bar counts as a legend.
pub fn overlay(
    scene: &Scene,
    facts: &MeshFacts,
    size: DVec2,
    has_legends: bool,
    text_width: TextWidth,
) -> String {
    let style = Style::new(scene.settings.background == Background::Dark, text_width);
    let unit = facts.unit_symbol(&scene.settings);
    let mut svg = Svg::default();
    svg.open("svg").set("xmlns", "http://www.w3.org/2000/svg");
    svg.list("viewBox", "0 0 # #", &[size.x, size.y]).set("font-family", FONT_FAMILY);
    svg.number("font-size", Font::STRONG.size).number("font-weight", Font::STRONG.weight);
    svg.set("stroke-linecap", "round").set("stroke-linejoin", "round");
    let areas = scene.pane_areas(size);
    for (pane, area) in areas.iter().enumerate().filter(|(_, area)| area.visible.width > 0.0) {
        // A viewport of its own keeps it within its pane.
        let visible = area.visible;
        svg.open("svg").number("x", visible.x).number("y", visible.y);
        svg.number("width", visible.width).number("height", visible.height);
        svg.list("viewBox", "# # # #", &[visible.x, visible.y, visible.width, visible.height]);
        let camera = PaneCamera::new(scene, area.frame);
        let mut pen = Pen::new(&mut svg, camera, facts, visible, style, text_width);
        if scene.settings.bounding_box {
            bounding_box::draw(&mut pen, unit);
        }
        scene.settings.measure.iter().for_each(|it| measurements::draw(&mut pen, &it, unit));
        if has_legends && pane + 1 == areas.len() {
            scale_bar::draw(&mut pen, scene, unit);
        }
        pen.finish();
        svg.close();
    }
    svg.close();
    svg.finish()
}
