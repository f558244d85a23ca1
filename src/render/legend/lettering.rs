//! Words, wrapped into a block on a plate that keeps them readable over the mesh.

use glam::DVec2;

use super::svg::{Svg, with_numbers};
use crate::look::{Rect, Rgb};

pub const PADDING: f64 = 6.0;
const LINE_HEIGHT: f64 = 15.0;
const BASELINE: f64 = 11.5;
const GAP: f64 = 4.0;
const SWATCH: f64 = 10.0;
/// A name from a file can be of any length.
const LONGEST_NAME: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub size: f64,
    pub weight: f64,
}

impl Font {
    pub const PLAIN: Self = Self { size: 11.0, weight: 400.0 };
    pub const STRONG: Self = Self { size: 12.0, weight: 600.0 };
}

/// Measures a text in the typeface that it will be drawn in.
pub type TextWidth<'a> = &'a dyn Fn(&str, Font) -> f64;

/// The colours of the lettering, and the way to measure it.
#[derive(Clone, Copy)]
pub struct Style<'a> {
    pub text: &'static str,
    pub faint: &'static str,
    pub plate: &'static str,
    text_width: TextWidth<'a>,
}

impl<'a> Style<'a> {
    pub fn new(is_dark: bool, text_width: TextWidth<'a>) -> Self {
        match is_dark {
            true => Self { text: "#eceef2", faint: "#a9b0bd", plate: "#15171c", text_width },
            false => Self { text: "#1b1f27", faint: "#565d6b", plate: "#ffffff", text_width },
        }
    }

    pub fn width(&self, text: &str) -> f64 {
        (self.text_width)(text, Font::PLAIN)
    }

    /// Makes the open element a plate, and closes it.
    pub fn fill_plate(&self, svg: &mut Svg) {
        svg.set("fill", self.plate).set("fill-opacity", "0.88").close();
    }

    fn word_width(&self, word: &Word) -> f64 {
        (self.text_width)(&word.text, word.font) + word.swatch.map_or(0.0, |_| SWATCH + GAP)
    }
}

/// It is never broken across lines.
#[derive(Clone)]
pub struct Word {
    pub text: String,
    pub font: Font,
    /// The colour of a square before it.
    pub swatch: Option<Rgb>,
}

impl Word {
    pub fn plain(text: String) -> Self {
        Self { text, font: Font::PLAIN, swatch: None }
    }
}

pub fn strong_words(text: &str) -> Vec<Word> {
    let word = |text: &str| Word { text: text.into(), font: Font::STRONG, swatch: None };
    shortened(text, LONGEST_NAME).split_whitespace().map(word).collect()
}

fn shortened(text: &str, most: usize) -> String {
    match text.chars().nth(most) {
        None => text.into(),
        Some(_) => text.chars().take(most - 1).chain(['…']).collect(),
    }
}

pub fn block_height(lines: usize) -> f64 {
    lines as f64 * LINE_HEIGHT + PADDING
}

pub struct Block<'a> {
    pub lines: Vec<Line>,
    /// Whether a word had to be shortened.
    pub cuts_words: bool,
    style: Style<'a>,
}

pub struct Line {
    pub words: Vec<Word>,
    width: f64,
}

impl<'a> Block<'a> {
    pub fn new(words: &[Word], widest: f64, style: Style<'a>) -> Self {
        let room = widest - 2.0 * PADDING;
        let mut block = Self { lines: Vec::new(), cuts_words: false, style };
        for whole in words {
            let (mut word, mut letters) = (whole.clone(), whole.text.chars().count());
            while letters > 1 && style.word_width(&word) > room {
                letters -= 1;
                (word.text, block.cuts_words) = (shortened(&whole.text, letters), true);
            }
            let width = style.word_width(&word);
            match block.lines.last_mut() {
                Some(line) if line.width + GAP + width <= room => {
                    line.words.push(word);
                    line.width += GAP + width;
                }
                _ => block.lines.push(Line { words: vec![word], width }),
            }
        }
        block
    }

    pub fn width(&self) -> f64 {
        self.lines.iter().fold(0.0, |widest, line| line.width.max(widest)) + 2.0 * PADDING
    }

    pub fn height(&self) -> f64 {
        block_height(self.lines.len())
    }

    pub fn word_count(&self) -> usize {
        self.lines.iter().map(|line| line.words.len()).sum()
    }

    /// From its top left corner. Each line has a plate of its own, to hide no more than it must.
    pub fn draw(&self, svg: &mut Svg, corner: DVec2, is_flush_right: bool) {
        let start = |row: usize, line: &Line| {
            let indent = if is_flush_right { self.width() - PADDING - line.width } else { PADDING };
            corner + DVec2::new(indent, PADDING / 2.0 + row as f64 * LINE_HEIGHT)
        };
        let mut plates = String::new();
        for (row, line) in self.lines.iter().enumerate() {
            let DVec2 { x, y } = start(row, line);
            let numbers = [x - GAP, y, line.width + 2.0 * GAP, LINE_HEIGHT, x - GAP];
            plates += &with_numbers("M# #h#v#H#z", &numbers);
        }
        self.style.fill_plate(svg.open("path").set("d", &plates));
        for (row, line) in self.lines.iter().enumerate() {
            self.draw_line(svg, line, start(row, line));
        }
    }

    fn draw_line(&self, svg: &mut Svg, line: &Line, corner: DVec2) {
        let (mut x, baseline) = (corner.x, corner.y + BASELINE);
        let mut swatches = Vec::new();
        svg.open("text").number("y", baseline);
        for word in &line.words {
            swatches.extend(word.swatch.map(|colour| (x, colour)));
            svg.open("tspan").number("x", x + word.swatch.map_or(0.0, |_| SWATCH + GAP));
            match word.font {
                Font::PLAIN => svg.set("fill", self.style.faint),
                font => svg.number("font-size", font.size).number("font-weight", font.weight),
            };
            svg.text(&word.text).text(" ").close();
            x += self.style.word_width(word) + GAP;
        }
        svg.close();
        for (x, colour) in swatches {
            svg.open_rect(Rect { x, y: baseline + 1.0 - SWATCH, width: SWATCH, height: SWATCH });
            svg.set("rx", "2").colour("fill", colour).close();
        }
    }
}
