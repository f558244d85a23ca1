//! `OFF BINARY`. Geomview writes big-endian words and a count of colour values after each face;
//! others write little-endian words, or no such count. Nothing in the file says which, so each
//! reading is tried on the first records.

use super::{Keyword, Off};
use crate::io::error::Cause;
use crate::io::read::{Builder, Input, Result};
use crate::mesh::{MAX_TRIANGLES, MAX_VERTICES};

/// How many words a trial looks at.
const TRIAL: usize = 1024;

type Word = [u8; 4];

#[derive(Default)]
pub(super) struct Layout {
    big_endian: bool,
    counts_colours: Option<bool>,
}

fn integer(word: &Word, big_endian: bool) -> u32 {
    if big_endian { u32::from_be_bytes(*word) } else { u32::from_le_bytes(*word) }
}

impl Off {
    pub(super) fn parse_binary(
        &mut self,
        keyword: Keyword,
        input: &mut Input,
        mesh: &mut Builder,
    ) -> Result {
        while !self.is_complete(mesh) {
            let words: &[Word] = input.rest().as_chunks().0;
            if words.len() < TRIAL && !input.last {
                return Ok(());
            }
            let taken = self.binary_record(keyword, words, mesh)?;
            if taken == 0 {
                return Ok(());
            }
            input.at += 4 * taken;
        }
        self.has_surplus |= input.rest().len() > 3;
        input.at = input.bytes.len();
        Ok(())
    }

    /// Returns how many words it took: none if the record is not complete.
    fn binary_record(
        &mut self,
        keyword: Keyword,
        words: &[Word],
        mesh: &mut Builder,
    ) -> Result<usize> {
        if self.counts.is_none() {
            self.binary.big_endian = soundness(words, true) >= soundness(words, false);
        }
        let big_endian = self.binary.big_endian;
        let as_integer = |word: &Word| f64::from(integer(word, big_endian));
        let as_float = |word: &Word| f64::from(f32::from_bits(integer(word, big_endian)));
        let mut numbers = std::mem::take(&mut self.numbers);
        numbers.clear();
        let taken = match self.counts {
            None => {
                let length = 3 + usize::from(keyword.states_dimension);
                numbers.extend(
                    words.get(..length).ok_or(Cause::CutShort("header"))?.iter().map(as_integer),
                );
                self.header(keyword, &numbers, mesh)?
            }
            Some([vertices, _]) if (mesh.raw.positions.len() as u64) < vertices => {
                let width = self.keyword.unwrap_or(keyword).vertex_width();
                numbers.extend(words.iter().take(width).map(as_float));
                self.vertex(&numbers, mesh)?
            }
            Some([vertices, faces]) => {
                let counts_colours = *self.binary.counts_colours.get_or_insert_with(|| {
                    let trial = |counted| sound_faces(words, big_endian, counted, vertices, faces);
                    trial(true) >= trial(false)
                });
                let Some((corners, colour)) = split_face(words, big_endian, counts_colours) else {
                    return Ok(0);
                };
                numbers.extend(corners.iter().map(as_integer));
                numbers.extend(colour.iter().map(as_float));
                self.face(vertices, &numbers, mesh)? + usize::from(counts_colours)
            }
        };
        self.numbers = numbers;
        Ok(taken)
    }
}

/// Rates a byte order: by possible counts, then by likely coordinates, then by smaller counts.
fn soundness(words: &[Word], big_endian: bool) -> (bool, usize, u32) {
    let largest = words.iter().take(2).map(|word| integer(word, big_endian)).max().unwrap_or(0);
    let is_likely =
        |word: &&Word| (1e-9..1e9).contains(&f32::from_bits(integer(word, big_endian)).abs());
    let likely = words.iter().skip(3).take(9).filter(is_likely).count();
    (largest as usize <= MAX_VERTICES.max(MAX_TRIANGLES), likely, u32::MAX - largest)
}

/// The first face's corner count with its corners, and its colour values.
fn split_face(
    words: &[Word],
    big_endian: bool,
    counts_colours: bool,
) -> Option<(&[Word], &[Word])> {
    let length = |words: &[Word]| (integer(words.first()?, big_endian) as usize).checked_add(1);
    let (corners, rest) = words.split_at_checked(length(words)?)?;
    Some((corners, if counts_colours { rest.get(1..length(rest)?)? } else { &[] }))
}

/// How many of the first faces make sense when they are read in this way.
fn sound_faces(
    mut words: &[Word],
    big_endian: bool,
    counts_colours: bool,
    vertices: u64,
    faces: u64,
) -> u64 {
    let is_index = |word: &Word| u64::from(integer(word, big_endian)) < vertices;
    // The next face's indices would pass for a colour, but as floats they are subnormal.
    let is_channel = |word: &Word| !f32::from_bits(integer(word, big_endian)).is_subnormal();
    let mut count = 0;
    while count < faces.min(32)
        && let Some((corners, colour)) = split_face(words, big_endian, counts_colours)
        && corners.len() > 3
        && corners[1..].iter().all(is_index)
        && colour.len() <= 4
        && colour.iter().all(is_channel)
    {
        words = &words[corners.len() + colour.len() + usize::from(counts_colours)..];
        count += 1;
    }
    count
}
