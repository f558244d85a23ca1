//! One XML part, read as it is unpacked.

use std::borrow::Cow;
use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::io::ReadError;
use crate::io::companions::quoted;
use crate::io::error::Cause;
use crate::io::read::{Result, parse_number};
use crate::io::zip::Archive;

pub(in crate::io) enum Item<'a> {
    Start(Tag<'a>),
    /// An empty element has one too.
    End(&'a str),
    Text(&'a str),
}

/// Names are without their prefix, since each writer chooses its own.
pub(in crate::io) struct Tag<'a> {
    pub name: &'a str,
    start: &'a BytesStart<'a>,
}

impl<'a> Tag<'a> {
    /// The values of these attributes, with any escapes still in them.
    #[inline]
    pub fn values<const N: usize>(&self, names: [&str; N]) -> Result<[Option<&'a str>; N]> {
        let mut values = [None; N];
        for attribute in self.start.attributes().with_checks(false) {
            let attribute =
                attribute.map_err(|_| Cause::Malformed("an XML attribute is broken"))?;
            let name = local(attribute.key.into_inner());
            if let Some(at) = names.iter().position(|&wanted| wanted == name)
                && let Cow::Borrowed(value) = attribute.value
            {
                values[at] = Some(value);
            }
        }
        Ok(values)
    }

    pub fn value(&self, name: &str) -> Result<Option<&'a str>> {
        Ok(self.values([name])?[0])
    }
}

#[inline]
fn local(name: &str) -> &str {
    &name[name.bytes().position(|byte| byte == b':').map_or(0, |colon| colon + 1)..]
}

#[inline]
pub(in crate::io) fn number(value: Option<&str>) -> Result<f64> {
    let text = value.unwrap_or_default().as_bytes();
    let number = fast_float2::parse(text).ok().or_else(|| parse_number(text.trim_ascii()));
    number.ok_or_else(|| ReadError::expected("a number", text))
}

#[inline]
pub(in crate::io) fn index(value: Option<&str>) -> Result<u32> {
    let text = value.unwrap_or_default();
    text.trim_ascii().parse().map_err(|_| ReadError::expected("an index", text.as_bytes()))
}

pub(in crate::io) fn unescaped(value: &str) -> Cow<'_, str> {
    quick_xml::escape::unescape(value).unwrap_or(value.into())
}

pub(in crate::io) fn read(
    archive: &Archive<&[u8]>,
    part: usize,
    mut take: impl FnMut(Item) -> Result,
) -> Result {
    let mut reader = Reader::from_reader(BufReader::with_capacity(1 << 16, archive.open(part)?));
    let (mut buffer, mut depth) = (Vec::new(), 0_usize);
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(|error| match error {
            quick_xml::Error::Io(_) => Cause::Damaged("ZIP archive"),
            _ => Cause::Invalid(format!("{} is not valid XML", quoted([archive.path(part)]))),
        })?;
        match &event {
            Event::Start(start) | Event::Empty(start) => {
                super::check_depth(depth)?;
                let name = local(start.name().into_inner());
                take(Item::Start(Tag { name, start }))?;
                match event {
                    Event::Start(_) => depth += 1,
                    _ => take(Item::End(name))?,
                }
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                take(Item::End(local(end.name().into_inner())))?;
            }
            Event::Text(text) => take(Item::Text(text))?,
            Event::Eof if depth > 0 => return Err(Cause::CutShort("XML").into()),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
