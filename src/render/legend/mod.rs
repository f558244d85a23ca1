//! What is written over a picture: each pane's legend and, where there are several panes, its title.
//!
//! It is laid out here once, as SVG. The page puts that in its DOM, and the command rasterises it.
//! Each passes in its own way to measure text. Lengths are in CSS pixels.

mod colour_bar;
mod content;
mod corners;
mod labels;
mod lettering;
mod numbers;
mod overlay;
mod placement;
mod svg;
mod titles;

use glam::{DVec2, DVec3};

pub use content::Legend;
use corners::Corners;
pub use lettering::{Font, TextWidth};
use lettering::{Style, strong_words};
pub(crate) use numbers::{format_number, round_length};
pub use overlay::{PlaneHandle, facing_plane, overlay, plane_handle};
pub(super) use svg::{Svg, with_numbers};
pub use titles::pane_titles;

use crate::look::{Background, Scene};
use crate::util::clamp;

/// `www/view/overlay/annotations.ts` measures text in the same fonts.
const FONT_FAMILY: &str = "Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif";
/// In a pane whose shorter side is less than this, the lettering shrinks, down to a limit.
const FULL_SIZE_PANE_ALONE: f64 = 360.0;
const FULL_SIZE_PANE_AMONG_OTHERS: f64 = 500.0;
const SMALLEST_SCALE: f64 = 0.8;
const NARROWEST_PANE: f64 = 80.0;

/// An SVG document for a picture of `size`, given the legend of each pane that has one.
pub fn annotations(
    scene: &Scene,
    legends: &[Option<Legend>],
    size: DVec2,
    text_width: TextWidth,
) -> String {
    let style = Style::new(scene.settings.background == Background::Dark, text_width);
    let is_alone = scene.panes.len() == 1;
    let full_size = if is_alone { FULL_SIZE_PANE_ALONE } else { FULL_SIZE_PANE_AMONG_OTHERS };
    let titles = pane_titles(scene);

    let mut svg = Svg::default();
    svg.open("svg").set("xmlns", "http://www.w3.org/2000/svg");
    svg.list("viewBox", "0 0 # #", &[size.x, size.y]);
    svg.set("font-family", FONT_FAMILY).number("font-size", Font::PLAIN.size);
    for (pane, area) in scene.pane_areas(size).iter().enumerate() {
        if area.visible.width < NARROWEST_PANE {
            continue;
        }
        let scale = clamp(area.frame.size().min_element() / full_size, SMALLEST_SCALE, 1.0);
        let corners = Corners::new(area, scale, is_alone);
        svg.open("g").set("fill", style.text);
        svg.list("transform", "translate(# #) scale(#)", &[area.visible.x, area.visible.y, scale]);
        if !is_alone {
            draw_title(&mut svg, &titles[pane], &corners, style);
        }
        if let Some(Some(legend)) = legends.get(pane) {
            placement::draw_legend(&mut svg, legend, &corners, style, pane);
        }
        svg.close();
    }
    svg.close();
    svg.finish()
}

fn draw_title(svg: &mut Svg, title: &str, corners: &Corners, style: Style) {
    svg.open("g").set("class", "pane-title").set("role", "img").set("aria-label", title);
    if let Some(block) = corners.wrap(&strong_words(title), style) {
        corners.draw_block(svg, &block, corners.side, corners.margin);
    }
    svg.close();
}

/// Sets the camera so that `points` of model space fill the first pane of a picture of `size`.
pub fn fill_clear_of_legend(scene: &mut Scene, points: &[DVec3], size: DVec2) {
    let area = scene.pane_areas(size)[0];
    scene.fill(area.frame, points, placement::legend_room(&Corners::new(&area, 1.0, true)));
}
