//! The stretches of a sweep line that lie inside a polygon, from left to right.

use glam::DVec2;

/// The most bays in a block.
const BLOCK: usize = 128;

#[derive(Clone, Copy)]
pub(super) struct Bay {
    /// The lower and upper end of the side on its left, kept here so that a search stays in the list.
    pub side: [DVec2; 2],
    /// The upper corner of that side.
    pub top: u32,
    /// The node of the last corner that the sweep passed in it.
    pub latest: u32,
}

/// A block, and a place in it.
type Place = (usize, usize);

/// A list in blocks, none empty, so that an insertion moves little. The standard ordered collections
/// cannot be searched by a comparison that changes as the line moves.
#[derive(Default)]
pub(super) struct Bays(Vec<Vec<Bay>>);

impl Bays {
    /// The last bay that passes a test which all the bays before it pass too.
    pub fn last_where(&self, test: impl Fn(&Bay) -> bool + Copy) -> Option<Place> {
        let block = self.0.partition_point(|block| test(&block[0])).checked_sub(1)?;
        Some((block, self.0[block].partition_point(test).checked_sub(1)?))
    }

    pub fn at(&mut self, (block, place): Place) -> &mut Bay {
        &mut self.0[block][place]
    }

    /// `None` puts the bay first.
    pub fn insert_after(&mut self, after: Option<Place>, bay: Bay) {
        if self.0.is_empty() {
            self.0.push(Vec::new());
        }
        let (block, place) = after.map_or((0, 0), |(block, place)| (block, place + 1));
        self.0[block].insert(place, bay);
        if self.0[block].len() == BLOCK {
            let upper_half = self.0[block].split_off(BLOCK / 2);
            self.0.insert(block + 1, upper_half);
        }
    }

    pub fn remove(&mut self, (block, place): Place) {
        self.0[block].remove(place);
        if self.0[block].is_empty() {
            self.0.remove(block);
        }
    }
}
