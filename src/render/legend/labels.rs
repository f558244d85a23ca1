//! The legend of labels: their title, and a line for each with its colour and its name.

use std::slice::from_ref;

use super::Legend;
use super::corners::{Corners, Side};
use super::lettering::{Block, Style, Word, block_height};
use super::svg::Svg;
use crate::look::Rgb;

/// The list rises only as far as there is this much room beside a framed mesh.
const NARROWEST: f64 = 80.0;
/// A name may take this share of the pane's width, even if that reaches the mesh.
const WIDEST_SHARE: f64 = 0.27;
/// At the top, for a pane's title.
const FREE_LINES: usize = 2;

/// A list that is too long for its side of the pane goes on at the other, and is then cut short.
pub fn draw(svg: &mut Svg, legend: &Legend, corners: &Corners, style: Style) {
    let fits = |lines: usize| {
        block_height(lines + FREE_LINES) < corners.height - 2.0 * corners.margin
            && corners.room(block_height(lines)) >= NARROWEST
    };
    let mut rows = 2;
    while fits(rows + 2) {
        rows += 1;
    }
    let labels = &legend.labels;
    let places = if corners.is_alone { 2 * rows } else { rows };
    let count = labels.len().min(places);
    let first_side = if count > rows { count.div_ceil(2) } else { count };

    let mut draw_line = |words: &[Word], side: Side, lines_below: usize| {
        let room = corners.room(block_height(lines_below + 1));
        let block = Block::new(words, room.max(WIDEST_SHARE * corners.width), style);
        let bottom = corners.height - corners.margin - block_height(lines_below) + block_height(0);
        corners.draw_block(svg, &block, side, bottom - block.height());
    };
    draw_line(&legend.title(), corners.side, first_side);
    for (place, (name, colour)) in labels.iter().enumerate().take(count) {
        let word = match labels.len() - place {
            rest if place + 1 == count && rest > 1 => Word::plain(format!("and {rest} more")),
            _ => Word { swatch: Some(Rgb(*colour)), ..Word::plain(name.clone()) },
        };
        let (side, end) =
            if place < first_side { (corners.side, first_side) } else { (Side::Right, count) };
        draw_line(from_ref(&word), side, end - place - 1);
    }
}
