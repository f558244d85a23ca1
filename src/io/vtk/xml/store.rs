//! How an XML file stores its arrays: as text, as base64, or appended; and perhaps in packed blocks.

use std::borrow::Cow;

use crate::io::ReadError;
use crate::io::decode::codec::{Compression, base64};
use crate::io::decode::{Budget, Bytes, Numbers, Scalar, reserved};
use crate::io::error::Cause;
use crate::io::read::{Result, decode_name};
use crate::io::vtk::array::{Values, bits};
use crate::io::xml::tree::Node;
use crate::util::parallel;

/// Fewer blocks than this, of 32 KiB as a rule, are not worth a thread.
const BLOCKS_FOR_A_THREAD: usize = 16;

pub(super) struct Store<'a> {
    pub budget: Budget,
    big_endian: bool,
    /// The type of the sizes before an array.
    header: Scalar,
    compressor: String,
    appended: &'a [u8],
    /// If `appended` is base64: where each array starts in it, in order. Each ends at the next.
    starts: Option<Vec<u64>>,
}

impl<'a> Store<'a> {
    /// `appended` is what follows the underscore of `AppendedData`.
    pub fn new(root: &Node, appended: &'a [u8], budget: Budget) -> Result<Self> {
        let header = match &*root.attribute("header_type") {
            "" | "UInt32" | "Int32" => Scalar::U32,
            "UInt64" | "Int64" => Scalar::U64,
            other => return Err(ReadError::expected("UInt32 or UInt64", other.as_bytes())),
        };
        let big_endian = root.attribute("byte_order").eq_ignore_ascii_case("BigEndian");
        let compressor = root.attribute("compressor");
        let mut store = Self { budget, big_endian, header, compressor, appended, starts: None };
        if root.child("AppendedData").is_some_and(|node| node.attribute("encoding") != "raw") {
            let mut starts = Vec::new();
            gather_offsets(root, &mut starts)?;
            starts.sort_unstable();
            store.starts = Some(starts);
            store.appended = &appended[..memchr::memchr(b'<', appended).unwrap_or(appended.len())];
        }
        Ok(store)
    }

    /// `count` is how many there should be, which only an array of bits needs to know.
    pub fn values(&mut self, array: &Node, count: u64) -> Result<Values> {
        let is_text = array.attribute("format") == "ascii";
        Ok(match &*array.attribute("type") {
            "String" => {
                let bytes = match is_text {
                    true => {
                        let codes = Numbers::parse(array.text.as_bytes())?.into_values()?;
                        codes.into_iter().map(|code| code as i64 as u8).collect()
                    }
                    false => self.bytes(array)?,
                };
                let texts = bytes.split_inclusive(|&byte| byte == 0);
                let mut all = reserved(self.budget.spend(texts.clone().count() as u64, 48)?)?;
                all.extend(texts.map(|text| decode_name(text.strip_suffix(&[0]).unwrap_or(text))));
                Values::Text(all)
            }
            "Bit" if !is_text => {
                let bytes = self.bytes(array)?;
                Values::Numbers(bits(&bytes, self.budget.spend(count, 8)?))
            }
            _ => Values::Numbers(self.numbers(array)?.into_values()?),
        })
    }

    pub fn numbers(&mut self, array: &Node) -> Result<Numbers<'a>> {
        if matches!(&*array.attribute("format"), "ascii" | "") {
            return Numbers::parse(array.text.as_bytes());
        }
        let kind = array.attribute("type");
        let scalar = Scalar::named(kind.as_bytes())
            .ok_or_else(|| ReadError::expected("a number type", kind.as_bytes()))?;
        let bytes = self.bytes(array)?;
        // The bytes are counted already, and give way to numbers of eight.
        self.budget.spend((bytes.len() / scalar.size()) as u64, 8 - scalar.size())?;
        Ok(Numbers::Packed { scalar, big_endian: self.big_endian, bytes })
    }

    fn bytes(&mut self, array: &Node) -> Result<Cow<'a, [u8]>> {
        let stored = match &*array.attribute("format") {
            "binary" if array.text.is_empty() => return Ok(Cow::Borrowed(&[])),
            "binary" => Cow::Owned(base64(array.text.as_bytes())?),
            "appended" => self.appended_from(array.count("offset")?.unwrap_or(0))?,
            other => {
                return Err(ReadError::expected("ascii, binary or appended", other.as_bytes()));
            }
        };
        let compression = match &*self.compressor {
            "" => return self.without_size(stored),
            "vtkZLibDataCompressor" => Compression::Deflate,
            "vtkLZ4DataCompressor" => Compression::Lz4,
            "vtkLZMADataCompressor" => Compression::Xz,
            other => return Err(ReadError::expected("zlib, LZ4 or LZMA", other.as_bytes())),
        };
        self.unpack(&stored, compression).map(Cow::Owned)
    }

    fn appended_from(&mut self, offset: u64) -> Result<Cow<'a, [u8]>> {
        let mut bytes = Bytes::big_endian(self.appended);
        bytes.take(offset, "appended data")?;
        let Some(starts) = &self.starts else { return Ok(bytes.rest.into()) };
        let text = match starts.get(starts.partition_point(|&start| start <= offset)) {
            Some(next) => bytes.take(next - offset, "appended data")?,
            None => bytes.rest,
        };
        // Any number of arrays may name the same text.
        self.budget.spend(text.len() as u64 / 4, 1)?;
        base64(text).map(Cow::Owned)
    }

    fn without_size(&mut self, stored: Cow<'a, [u8]>) -> Result<Cow<'a, [u8]>> {
        let mut bytes = Bytes { rest: &stored, big_endian: self.big_endian };
        let size = bytes.number(self.header, "arrays")? as u64;
        bytes.take(size, "arrays")?;
        let start = self.header.size();
        let end = start + self.budget.spend(size, 1)?;
        Ok(match stored {
            Cow::Borrowed(bytes) => Cow::Borrowed(&bytes[start..end]),
            Cow::Owned(mut bytes) => {
                bytes.truncate(end);
                bytes.drain(..start);
                Cow::Owned(bytes)
            }
        })
    }

    /// The header has the number of blocks, the size of each and of the last, and each packed size.
    fn unpack(&mut self, stored: &[u8], compression: Compression) -> Result<Vec<u8>> {
        let mut bytes = Bytes { rest: stored, big_endian: self.big_endian };
        let mut next = || bytes.number(self.header, "arrays").map(|number| number as u64);
        let (blocks, size, last) = (next()?, next()?, next()?);
        let sizes = bytes.numbers(self.header, blocks, "arrays")?.into_values()?;
        if blocks == 0 || size == 0 {
            return Ok(Vec::new());
        } else if last > size {
            return Err(Cause::Damaged("compressed data").into());
        }
        let last = if last == 0 { size } else { last };
        let total = self.budget.spend((blocks - 1).saturating_mul(size).saturating_add(last), 1)?;
        let mut out = reserved(total)?;
        out.resize(total, 0);
        let mut jobs = reserved(self.budget.spend(blocks, 64)?)?;
        for (&packed, part) in sizes.iter().zip(out.chunks_mut(size.min(total as u64) as usize)) {
            jobs.push((bytes.take(packed as u64, "arrays")?, part, false));
        }
        parallel::in_parts(&mut jobs, BLOCKS_FOR_A_THREAD, |_, jobs| {
            jobs.iter_mut().all(|(packed, part, is_sound)| {
                *is_sound = compression.unpack(packed, part);
                *is_sound
            });
        });
        let is_sound = jobs.iter().all(|job| job.2);
        if is_sound { Ok(out) } else { Err(Cause::Damaged("compressed data").into()) }
    }
}

fn gather_offsets(node: &Node, offsets: &mut Vec<u64>) -> Result {
    offsets.extend(node.count("offset")?);
    node.children.iter().try_for_each(|child| gather_offsets(child, offsets))
}
