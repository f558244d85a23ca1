//! Tells a file's format from its first block.

use super::encoding::{UTF8_MARK, WideText};
use super::{Input, Parser, Result, foreign, gzip, whole};
use super::{is_colour_code, parse_number, starts_with_word, words};
use crate::io::error::Cause;
use crate::io::{Format, data, obj, off, ply, stl};

pub(super) enum Content {
    /// Mostly comments and blank lines, so the format shows only after them.
    Preamble,
    Gzip,
    Wide(WideText),
    Mesh(Format, Box<dyn Parser>),
}

/// `size` is the whole file's, where it is known.
pub(super) fn sniff(block: &[u8], size: Option<u64>, last: bool, name: &str) -> Result<Content> {
    if block.starts_with(gzip::MAGIC) {
        return Ok(Content::Gzip);
    }
    if let Some(format) = whole::recognise(block) {
        return Ok(Content::Mesh(format, Box::new(whole::Collector)));
    }
    // An STL's title may be any bytes.
    if let Some(kind) = data::Kind::of(block).filter(|_| !has_extension(name, "stl")) {
        return Err(Cause::DataOnly(kind.description()).into());
    }
    if let Some(text) = WideText::detect(block) {
        return Ok(Content::Wide(text));
    }
    let text = block.strip_prefix(UTF8_MARK).unwrap_or(block);
    let first = statements(text).next().unwrap_or_default();
    // A binary STL's header is free text, so it yields only to what is surely another header.
    let is_ply = starts_with_word(first, b"ply") && statements(text).any(ply::is_header_line);
    if !is_ply && !off::is_binary_keyword(first) && stl::is_binary(block, size) {
        return Ok(Content::Mesh(Format::Stl, Box::<stl::Binary>::default()));
    }
    if block.iter().all(|&byte| byte == 0) && !block.is_empty() {
        return Err(Cause::Zeros.into());
    }
    let mut input = Input::new(block, 0, 1, true);
    input.skip_comments();
    if input.at > block.len() / 2 && !last && foreign::recognise(text).is_none() {
        return Ok(Content::Preamble);
    }
    let named = |extension: &str| has_extension(name, extension);
    let any_line = |test: fn(&[u8]) -> bool| statements(text).any(test);

    let (format, parser): (_, Box<dyn Parser>) = if starts_with_word(first, b"ply") {
        (Format::Ply, Box::<ply::Ply>::default())
    } else if off::is_keyword(first) {
        (Format::Off, Box::<off::Off>::default())
    } else if first.get(..5).is_some_and(|word| word.eq_ignore_ascii_case(b"solid")) {
        (Format::Stl, Box::<stl::Text>::default())
    } else if let Some(cause) = foreign::recognise(text) {
        return Err(cause.into());
    } else if any_line(obj::is_vertex) {
        (Format::Obj, Box::<obj::Obj>::default())
    } else if any_line(stl::is_facet) {
        (Format::Stl, Box::<stl::Text>::default())
    } else if off::is_counts(first) && !["xyz", "pts", "txt", "csv"].into_iter().any(named) {
        (Format::Off, Box::<off::Off>::default())
    } else if !first.is_empty()
        && (named("obj") || !last)
        && statements(text).take(4).all(obj::is_statement)
    {
        (Format::Obj, Box::<obj::Obj>::default())
    } else {
        return Err(refusal(text, first).into());
    };
    Ok(Content::Mesh(format, parser))
}

fn refusal(text: &[u8], first: &[u8]) -> Cause {
    let is_point = |line: &[u8]| {
        let cells = line.split(|byte| b" \t,;".contains(byte)).filter(|cell| !cell.is_empty());
        cells.take(3).filter_map(parse_number).count() == 3
    };
    if first.is_empty() {
        Cause::Empty
    } else if statements(text).take(8).flat_map(words).any(is_colour_code) {
        Cause::ColourCodes
    } else if statements(text).skip(1).take(8).filter(|line| is_point(line)).count() >= 2 {
        if starts_with_word(first, b"p") {
            Cause::OtherFormat("an MNI surface")
        } else if words(first).count() == 1 || is_point(first) {
            Cause::PointCloud
        } else {
            Cause::UnknownFormat
        }
    } else {
        Cause::UnknownFormat
    }
}

/// The lines that are neither blank nor a comment, without their indent.
fn statements(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut input = Input::new(text, 0, 1, true);
    std::iter::from_fn(move || {
        while input.has_more() {
            let line = input.statement();
            input.next_line();
            if !line.is_empty() {
                return Some(line);
            }
        }
        None
    })
}

#[inline(never)]
fn has_extension(name: &str, extension: &str) -> bool {
    let mut parts = name.as_bytes().rsplit(|&byte| byte == b'.');
    let last = parts.find(|part| !part.eq_ignore_ascii_case(b"gz"));
    last.is_some_and(|last| last.eq_ignore_ascii_case(extension.as_bytes()))
}
