//! Where a legend's parts go. They keep to the corners, so that they never cover a framed mesh.

use glam::DVec2;

use super::colour_bar::{self, BAR_HEIGHT, ColourBar};
use super::corners::{Corners, Side};
use super::lettering::{Block, Font, Style, Word, block_height};
use super::svg::Svg;
use super::{Legend, labels};
use crate::look::Rect;
use crate::util::clamp;

/// Widths of the colour bar's plate.
const WIDEST: f64 = 320.0;
const COMFORTABLE: f64 = 190.0;
const NARROWEST: f64 = 100.0;

/// How far into a bottom corner a legend may reach.
pub fn legend_room(corners: &Corners) -> DVec2 {
    let width = clamp(corners.room(colour_bar::HEIGHT), NARROWEST, WIDEST);
    DVec2::new(width, colour_bar::HEIGHT + block_height(2)) + corners.margin
}

pub fn draw_legend(svg: &mut Svg, legend: &Legend, corners: &Corners, style: Style, pane: usize) {
    let bar = ColourBar { legend, style, pane };
    let narrowest = bar.least_width().max(NARROWEST);
    svg.open("g")
        .set("class", "legend")
        .set("role", "img")
        .set("aria-label", &legend.description());
    match corners.room(colour_bar::HEIGHT) >= narrowest {
        _ if !legend.labels.is_empty() => labels::draw(svg, legend, corners, style),
        true => draw_in_corners(svg, &bar, corners, narrowest),
        false => draw_along_edge(svg, &bar, corners),
    }
    svg.close();
}

/// The title stands above the bar. Where one corner cannot hold both, it goes to another.
fn draw_in_corners(svg: &mut Svg, bar: &ColourBar, corners: &Corners, narrowest: f64) {
    let (words, style) = (bar.legend.title(), bar.style);
    let width_for = |height: f64| corners.room(height).min(WIDEST);
    let width_under_title = |most_lines: usize, least: f64| {
        (1..=most_lines).find_map(|lines| {
            let width = width_for(colour_bar::HEIGHT + block_height(lines));
            (width >= least && Block::new(&words, width, style).lines.len() <= lines)
                .then_some(width)
        })
    };
    let beside = |title: &Block| corners.width - 2.0 * corners.margin - title.width();
    let apart = corners.wrap(&words, style);
    let apart = apart.filter(|title| corners.is_alone && beside(title) >= narrowest);
    let mut together = width_under_title(2, COMFORTABLE.max(narrowest));
    if together.is_none() && apart.is_none() {
        together = width_under_title(3, narrowest);
    }

    let bottom = corners.height - corners.margin;
    let top = bottom - colour_bar::HEIGHT;
    let mut width = together.unwrap_or(width_for(colour_bar::HEIGHT));
    if together.is_some() {
        let title = Block::new(&words, width, style);
        title.draw(
            svg,
            DVec2::new(corners.start(corners.side, width), top - title.height()),
            false,
        );
    } else if let Some(title) = apart {
        corners.draw_block(svg, &title, Side::Right, bottom - title.height());
        width = width.min(beside(&title));
    } else {
        draw_title_at_top(svg, &words, corners, style);
    }
    bar.draw(svg, DVec2::new(corners.start(corners.side, width), top), width);
}

/// In a pane too small for that, a thin bar runs under the mesh, with a limit above each end.
fn draw_along_edge(svg: &mut Svg, bar: &ColourBar, corners: &Corners) {
    let ColourBar { legend, style, .. } = *bar;
    let height = (corners.clearance() - 1.0).min(BAR_HEIGHT);
    let (y, width) = (corners.height - height, corners.width - 2.0 * corners.margin);
    draw_title_at_top(svg, &legend.title(), corners, style);
    bar.draw_ramp(svg, Rect { x: corners.margin, y, width, height });
    if legend.extremes.is_none() {
        return;
    }
    let mut label = |side: Side, text: &str| {
        let fit = clamp(corners.room(height + 10.0) / style.width(text), 0.0, 1.0);
        svg.open("text").number("x", corners.start(side, 0.0)).number("y", y - 3.0);
        svg.set("text-anchor", if side == Side::Left { "start" } else { "end" });
        svg.number("font-size", Font::PLAIN.size * fit).text(text).close();
    };
    let (low, high) = (legend.label(legend.low), legend.label(legend.high));
    if corners.is_whole {
        label(Side::Left, &low);
        label(Side::Right, &high);
    } else {
        label(corners.side, &format!("{low} to {high}"));
    }
}

/// In the top corner that a pane's own title leaves free, if there is one.
fn draw_title_at_top(svg: &mut Svg, words: &[Word], corners: &Corners, style: Style) {
    let name_length = words.iter().filter(|word| word.font == Font::STRONG).count();
    // Half a name would mislead.
    let shows = |title: &Block| corners.is_whole && title.word_count() >= name_length;
    if let Some(title) = corners.wrap(words, style).filter(shows) {
        corners.draw_block(svg, &title, Side::Right, corners.margin);
    }
}
