//! A small XML document as a tree, for formats whose bulk is the text of a few elements.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::io::ReadError;
use crate::io::decode::Budget;
use crate::io::error::{Cause, Place, excerpt};
use crate::io::read::{Result, UTF8_MARK, decode_name};

const MOST_ELEMENTS: usize = 1 << 18;

pub(in crate::io) struct Node<'a> {
    tag: BytesStart<'a>,
    pub text: Cow<'a, str>,
    pub children: Vec<Node<'a>>,
}

/// Bytes that are not UTF-8 can only be in names, and are taken as Latin-1.
pub(in crate::io) fn as_text(bytes: &[u8]) -> Cow<'_, str> {
    let bytes = bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes);
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(|&b| char::from(b)).collect(), Cow::from)
}

/// The root element. With `is_whole` false, the text may end inside it.
pub(in crate::io) fn parse<'a>(
    text: &'a str,
    is_whole: bool,
    budget: &mut Budget,
) -> Result<Node<'a>> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let (mut open, mut elements) = (Vec::<Node>::new(), 0);
    loop {
        let event = reader.read_event().map_err(|error| {
            let before = &text.as_bytes()[..text.len().min(reader.error_position() as usize)];
            let line = Place::Line(1 + memchr::memchr_iter(b'\n', before).count() as u64);
            let is_cut = matches!(error, quick_xml::Error::Syntax(_));
            let cause = if is_cut { Cause::CutShort("XML") } else { Cause::Damaged("XML") };
            ReadError::from(cause).at(line)
        })?;
        let piece = match event {
            Event::Start(tag) => {
                elements += 1;
                super::check_depth(open.len())?;
                if elements > MOST_ELEMENTS {
                    return Err(Cause::PastLimit("262,144 elements of XML").into());
                }
                budget.spend(1, size_of::<Node>())?;
                open.push(Node { tag, text: Cow::Borrowed(""), children: Vec::new() });
                continue;
            }
            Event::Eof if is_whole => return Err(Cause::CutShort("XML").into()),
            Event::End(_) | Event::Eof => {
                let node = open.pop().ok_or(Cause::CutShort("XML"))?;
                let Some(parent) = open.last_mut() else { return Ok(node) };
                parent.children.push(node);
                continue;
            }
            Event::Text(text) => text.into_inner(),
            Event::CData(text) => text.into_inner(),
            Event::GeneralRef(name) => match name.resolve_char_ref() {
                Ok(Some(letter)) => letter.to_string().into(),
                _ => quick_xml::escape::resolve_xml_entity(&name).unwrap_or("\u{FFFD}").into(),
            },
            _ => continue,
        };
        if let Some(node) = open.last_mut() {
            node.add_text(piece);
        }
    }
}

impl<'a> Node<'a> {
    /// An array is not copied just for the indentation of the elements beside it.
    fn add_text(&mut self, piece: Cow<'a, str>) {
        let is_blank = piece.trim_ascii_start().is_empty();
        if self.text.is_empty() {
            self.text = if is_blank { Cow::Borrowed("") } else { piece };
        } else if !is_blank || self.children.is_empty() {
            self.text.to_mut().push_str(&piece);
        }
    }

    pub fn is(&self, name: &str) -> bool {
        self.tag.local_name().into_inner() == name
    }

    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.is(name))
    }

    pub fn child(&self, name: &'static str) -> Option<&Self> {
        self.all(name).next()
    }

    /// Its text as one line, fit to show.
    pub fn line(&self) -> String {
        decode_name(self.text.trim().as_bytes())
    }

    /// Every attribute's name and value, each as one line.
    pub fn attributes(&self) -> Vec<(&str, String)> {
        let mut attributes = self.tag.attributes();
        let pairs = attributes.with_checks(false).map_while(|attribute| {
            let attribute = attribute.ok()?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            let value = value.as_deref().unwrap_or(&attribute.value);
            Some((attribute.key.0, decode_name(value.trim().as_bytes())))
        });
        pairs.collect()
    }

    /// An attribute's value, or the empty text.
    pub fn attribute(&self, name: &str) -> String {
        self.attributes().into_iter().find(|pair| pair.0 == name).unwrap_or_default().1
    }

    /// An attribute that is a count, if it is there.
    pub fn count(&self, name: &str) -> Result<Option<u64>> {
        let text = self.attribute(name);
        let refusal = |_| {
            Cause::Invalid(format!("{name} is “{}”, which is no count", excerpt(text.as_bytes())))
        };
        Ok((!text.is_empty()).then(|| text.parse().map_err(refusal)).transpose()?)
    }
}
