//! The legend of labels: their title, and a line for each with its colour and its name.

use super::Legend;
use super::corners::{Corners, Side};
use super::lettering::{Block, Style, Word, block_height};
use super::svg::Svg;
use crate::look::Rgb;

/// The list rises only as far as there is this much room beside a framed mesh.
const NARROWEST: f64 = 80.0;
/// A name may take this share of the pane's width, even if that reaches the mesh.
const WIDEST_SHARE: f64 = 0.33;
/// At the top, for a pane's title.
const FREE_LINES: usize = 2;

/// A list that is too long for its side of the pane goes on at the other, and is then cut short.
pub fn draw(svg: &mut Svg, legend: &Legend, corners: &Corners, style: Style) {
    let bottom = corners.height - corners.margin;
    let fits = |lines| {
        block_height(lines + FREE_LINES) < bottom && corners.room(block_height(lines)) >= NARROWEST
    };
    let mut rows = 2;
    while fits(rows + 2) {
        rows += 1;
    }
    let all = legend.labels().count();
    let count = all.min(if corners.is_alone { 2 * rows } else { rows });
    let first_side = if count > rows { count.div_ceil(2) } else { count };

    let mut draw_line = |words: &[Word], side: Side, lines_below: usize| {
        let block = Block::new(words, WIDEST_SHARE * corners.width, style);
        let top = bottom - block_height(lines_below + block.lines.len());
        corners.draw_block(svg, &block, side, top);
    };
    draw_line(&legend.title(), corners.side, first_side);
    for (place, (colour, name)) in (1..count + 1).zip(legend.labels()) {
        let word = match place == count && all > count {
            true => Word::plain(format!("and {} more", all - count + 1)),
            false => Word { swatch: Rgb::parse(colour), ..Word::plain(name.into()) },
        };
        let (side, end) =
            if place <= first_side { (corners.side, first_side) } else { (Side::Right, count) };
        draw_line(&[word], side, end - place);
    }
}
