//! The corners of a pane that a framed mesh leaves free. It lies within a disc, whatever its shape.

use glam::DVec2;

use super::lettering::{Block, Style, Word, block_height};
use super::svg::Svg;
use crate::look::{PaneArea, PaneCamera};
use crate::util::clamp;

const MOST_LINES: usize = 4;
const NARROWEST_BLOCK: f64 = 48.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Left,
    Right,
}

/// Its lengths are from the top left of what is visible.
pub struct Corners {
    /// Under a wipe it is the outer one.
    pub side: Side,
    /// A pane among others uses one side only, or its words could be taken for its neighbour's.
    pub is_alone: bool,
    /// Under a wipe it is not.
    pub is_whole: bool,
    pub width: f64,
    pub height: f64,
    pub margin: f64,
    frame_width: f64,
}

impl Corners {
    /// In units of `scale` pixels.
    pub fn new(PaneArea { frame, visible }: &PaneArea, scale: f64, is_alone: bool) -> Self {
        let (frame_width, height) = (frame.width / scale, visible.height / scale);
        Self {
            side: if visible.x > frame.x { Side::Right } else { Side::Left },
            is_alone,
            is_whole: visible.width == frame.width,
            width: visible.width / scale,
            height,
            margin: clamp(frame_width.max(height) / 50.0 - 6.0, 2.0, 12.0),
            frame_width,
        }
    }

    fn radius(&self) -> f64 {
        PaneCamera::FRAMED_RADIUS * self.frame_width.min(self.height)
    }

    /// The widest box of this height that fits a corner.
    pub fn room(&self, height: f64) -> f64 {
        let from_centre = (self.height / 2.0 - self.margin - height).max(0.0);
        let all = self.width - 2.0 * self.margin;
        if from_centre >= self.radius() {
            return all;
        }
        let half_chord = (self.radius().powi(2) - from_centre.powi(2)).sqrt();
        all.min(self.frame_width / 2.0 - half_chord - self.margin)
    }

    /// How far the disc stays from the bottom.
    pub fn clearance(&self) -> f64 {
        self.height / 2.0 - self.radius()
    }

    /// Where a box of `width` starts.
    pub fn start(&self, side: Side, width: f64) -> f64 {
        match side {
            Side::Left => self.margin,
            Side::Right => self.width - self.margin - width,
        }
    }

    pub fn draw_block(&self, svg: &mut Svg, block: &Block, side: Side, top: f64) {
        block.draw(svg, DVec2::new(self.start(side, block.width()), top), side == Side::Right);
    }

    /// As many of `words` as a corner holds, in the fewest lines. `None` if it has no room for any.
    pub fn wrap<'a>(&self, words: &[Word], style: Style<'a>) -> Option<Block<'a>> {
        let mut best: Option<Block> = None;
        for lines in 1..=MOST_LINES {
            let room = self.room(block_height(lines));
            let mut block = Block::new(words, room, style);
            // More lines are no gain if they are too narrow for whole words.
            if room < NARROWEST_BLOCK || lines > 1 && block.cuts_words {
                continue;
            }
            block.lines.truncate(lines);
            if best.as_ref().is_none_or(|best| block.word_count() > best.word_count()) {
                best = Some(block);
            }
        }
        best
    }
}
