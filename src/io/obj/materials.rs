//! What an OBJ says of its materials and texture coordinates, until its libraries are found.

use std::collections::BTreeMap;

use crate::io::error::Cause;
use crate::io::read::{Input, Result, parse_number, starts_with_word, whole, words};

const MOST_LIBRARIES: usize = 256;
const NONE: u32 = u32::MAX;

#[derive(Default)]
pub(in crate::io) struct Materials {
    /// What follows each `mtllib`.
    pub(super) libraries: Vec<Vec<u8>>,
    /// A number for each name after a `usemtl`.
    pub(super) names: BTreeMap<Vec<u8>, u32>,
    /// The first face of each run, and the number of its material.
    pub(super) runs: Vec<[u32; 2]>,
    /// Whether there are other files, so that there may be a texture.
    pub(super) keeps_coordinates: bool,
    pub(super) has_coordinates: bool,
    coordinates: Vec<[f32; 2]>,
    /// An index into `coordinates` for each corner, up to the last that has one.
    corners: Vec<u32>,
}

impl Materials {
    /// Takes note of a whole line, if it names a library or a material. Names may hold a `#`.
    pub(super) fn note(&mut self, line: &[u8], faces: usize) {
        let line = line.trim_ascii();
        let name = line.get(6..).unwrap_or_default().trim_ascii();
        if starts_with_word(line, b"usemtl") {
            let next = self.names.len() as u32;
            let number = *self.names.entry(name.to_vec()).or_insert(next);
            self.runs.pop_if(|run| run[0] == faces as u32);
            self.runs.push([faces as u32, number]);
        } else if starts_with_word(line, b"mtllib")
            && !name.is_empty()
            && self.libraries.len() < MOST_LIBRARIES
            && self.libraries.iter().all(|other| other != name)
        {
            self.libraries.push(name.to_vec());
        }
    }

    /// A `vt` in the usual notation, with the cursor at its numbers. False for any other.
    #[inline]
    pub(super) fn plain_coordinates(&mut self, input: &mut Input) -> Result<bool> {
        input.skip_blanks();
        let (Some(u), Some(v)) = (input.plain_number(), input.plain_number()) else {
            return Ok(false);
        };
        let is_whole = !input.rest_of_line().trim_ascii_end().ends_with(b"\\");
        if is_whole {
            self.push_coordinates(u, v)?;
        }
        Ok(is_whole)
    }

    /// What cannot be read counts as zero, since the shape does not depend on it.
    pub(super) fn any_coordinates(&mut self, numbers: &[u8]) -> Result {
        self.has_coordinates = true;
        if !self.keeps_coordinates {
            return Ok(());
        }
        let mut numbers =
            words(numbers).map(|word| parse_number(word.strip_suffix(b",").unwrap_or(word)));
        let mut next = || numbers.next().flatten().unwrap_or(0.0);
        let (u, v) = (next(), next());
        self.push_coordinates(u, v)
    }

    fn push_coordinates(&mut self, u: f64, v: f64) -> Result {
        self.coordinates.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
        self.coordinates.push([u as f32, v as f32]);
        Ok(())
    }

    /// Gives `corner` the coordinates that the file numbers `index`. It is the latest corner.
    #[inline]
    pub(super) fn set_corner(&mut self, corner: usize, index: i64) {
        let index = if index < 0 { self.coordinates.len() as i64 + index } else { index - 1 };
        self.corners.resize(corner, NONE);
        self.corners.push(u32::try_from(index).unwrap_or(NONE));
    }

    pub(super) fn set_corner_from(&mut self, corner: usize, word: &[u8]) {
        if let Some(index) = parse_number(word).and_then(whole).filter(|_| self.keeps_coordinates) {
            self.set_corner(corner, index);
        }
    }

    /// With the origin at the bottom left.
    pub(super) fn coordinates_at(&self, corner: usize) -> Option<[f32; 2]> {
        self.coordinates.get(*self.corners.get(corner)? as usize).copied()
    }
}
