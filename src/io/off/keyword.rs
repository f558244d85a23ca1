//! The keyword `[ST][C][N][4][n]OFF [BINARY]`, which says what a vertex holds.

use crate::io::error::Cause;
use crate::io::read::{Result, starts_with_word};

#[derive(Clone, Copy)]
pub(super) struct Keyword {
    has_texture: bool,
    pub has_colour: bool,
    pub has_normal: bool,
    /// Whether it starts with `NC`, as MeshLab's does.
    pub is_meshlabs: bool,
    pub is_homogeneous: bool,
    /// Whether the dimension stands before the counts.
    pub states_dimension: bool,
    pub dimension: usize,
    pub is_binary: bool,
}

impl Keyword {
    pub const PLAIN: Self = Self {
        has_texture: false,
        has_colour: false,
        has_normal: false,
        is_meshlabs: false,
        is_homogeneous: false,
        states_dimension: false,
        dimension: 3,
        is_binary: false,
    };

    /// The keyword that `line` starts with, and the rest of the line.
    pub fn parse(line: &[u8]) -> Option<(Self, &[u8])> {
        let start = line.windows(3).take(7).position(|word| word.eq_ignore_ascii_case(b"OFF"))?;
        let (prefix, rest) = (&line[..start], line[start + 3..].trim_ascii_start());
        let mut keyword = Self::PLAIN;
        for letter in prefix {
            match letter {
                b'S' | b'T' | b's' | b't' => keyword.has_texture = true,
                b'C' | b'c' => keyword.has_colour = true,
                b'n' if line[start] == b'O' => keyword.states_dimension = true,
                b'N' | b'n' => keyword.has_normal = true,
                b'4' => keyword.is_homogeneous = true,
                b'2' => keyword.dimension = 2,
                _ => return None,
            }
        }
        keyword.is_meshlabs = prefix.starts_with(b"NC");
        keyword.is_binary = starts_with_word(rest, b"BINARY");
        let rest = if keyword.is_binary { &[] } else { rest };
        rest.first().is_none_or(|byte| !byte.is_ascii_alphabetic()).then_some((keyword, rest))
    }

    pub fn set_dimension(&mut self, dimension: f64) -> Result {
        if dimension != 2.0 && dimension != 3.0 {
            return Err(Cause::OtherFormat("an OFF of other than two or three dimensions").into());
        }
        self.dimension = dimension as usize;
        Ok(())
    }

    pub fn coordinates(&self) -> usize {
        self.dimension + usize::from(self.is_homogeneous)
    }

    /// How many numbers a vertex has by the specification.
    pub fn vertex_width(&self) -> usize {
        self.coordinates()
            + self.normal_width()
            + 4 * usize::from(self.has_colour)
            + self.texture_width()
    }

    pub fn normal_width(&self) -> usize {
        if self.has_normal { self.dimension } else { 0 }
    }

    pub fn texture_width(&self) -> usize {
        if self.has_texture { 2 } else { 0 }
    }
}
