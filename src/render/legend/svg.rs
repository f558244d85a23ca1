//! Writing SVG. Every text and attribute is escaped, so a name from a file can never become markup.

use crate::look::{Rect, Rgb};
use crate::number::decimal;

#[derive(Default)]
pub struct Svg {
    xml: String,
    open_tags: Vec<&'static str>,
    /// The last start tag can still take attributes.
    is_in_tag: bool,
}

impl Svg {
    pub fn open(&mut self, tag: &'static str) -> &mut Self {
        self.end_start_tag();
        self.xml.extend(["<", tag]);
        self.open_tags.push(tag);
        self.is_in_tag = true;
        self
    }

    pub fn close(&mut self) {
        let tag = self.open_tags.pop().unwrap_or_default();
        match std::mem::take(&mut self.is_in_tag) {
            true => self.xml.push_str("/>"),
            false => self.xml.extend(["</", tag, ">"]),
        }
    }

    pub fn set(&mut self, name: &str, value: &str) -> &mut Self {
        self.xml.extend([" ", name, "=\""]);
        self.push_escaped(value);
        self.xml.push('"');
        self
    }

    pub fn number(&mut self, name: &str, value: f64) -> &mut Self {
        self.list(name, "#", &[value])
    }

    /// The value is [`with_numbers`] of the pattern.
    pub fn list(&mut self, name: &str, pattern: &str, numbers: &[f64]) -> &mut Self {
        self.set(name, &with_numbers(pattern, numbers))
    }

    pub fn colour(&mut self, name: &str, colour: Rgb) -> &mut Self {
        self.set(name, &format!("#{:06x}", colour.0))
    }

    pub fn open_rect(&mut self, Rect { x, y, width, height }: Rect) -> &mut Self {
        self.open("rect").number("x", x).number("y", y);
        self.number("width", width).number("height", height)
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.end_start_tag();
        self.push_escaped(text);
        self
    }

    /// `markup` is trusted: it must come from another [`Svg`].
    pub fn embed(&mut self, markup: &str) -> &mut Self {
        self.end_start_tag();
        self.xml.push_str(markup);
        self
    }

    pub fn finish(self) -> String {
        self.xml
    }

    fn end_start_tag(&mut self) {
        if std::mem::take(&mut self.is_in_tag) {
            self.xml.push('>');
        }
    }

    fn push_escaped(&mut self, text: &str) {
        for letter in text.chars() {
            match letter {
                '&' => self.xml.push_str("&amp;"),
                '<' => self.xml.push_str("&lt;"),
                '>' => self.xml.push_str("&gt;"),
                '"' => self.xml.push_str("&quot;"),
                // XML has no way to spell most of these.
                '\0'..' ' | '\u{7f}'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => self.xml.push(' '),
                _ => self.xml.push(letter),
            }
        }
    }
}

/// `pattern` with the next number, to four decimals, in place of each `#`.
pub fn with_numbers(pattern: &str, numbers: &[f64]) -> String {
    let (mut text, mut numbers) = (String::new(), numbers.iter());
    for letter in pattern.chars() {
        match (letter == '#').then(|| numbers.next()).flatten() {
            Some(number) => text += &decimal((number * 1e4).round() / 1e4),
            None => text.push(letter),
        }
    }
    text
}
