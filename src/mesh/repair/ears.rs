//! Ear clipping that keeps every corner, collinear and doubled ones too, and always finishes.
//! The `earcut` crate drops collinear corners, which opens cracks.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use glam::DVec2;

use super::polygons::turn;
use super::ring::{Ring, Tip};

#[derive(Default)]
pub(super) struct EarClipper {
    ring: Ring,
    /// First in, first out cuts evenly all round, where a fan would make slivers.
    untried: VecDeque<Tip>,
    /// Tips that are no ears, by the bits of their area.
    rejected: BinaryHeap<Reverse<(u64, Tip)>>,
}

impl EarClipper {
    /// Appends triangles of the anticlockwise outline's corner numbers.
    pub fn clip(&mut self, outline: &[DVec2], triangles: &mut Vec<[u32; 3]>) {
        let count = outline.len() as u32;
        self.ring.reset(outline);
        self.rejected.clear();
        self.untried.clear();
        self.untried.extend((1..count).chain([0]).map(|corner| self.ring.tip(corner)));

        let mut retry_at = count;
        for left in (3..=count).rev() {
            let mut ear = self.next_ear(outline);
            // A cut can also free an ear far away. Looking at every eighth keeps the time linear.
            if ear.is_none() && left <= retry_at {
                retry_at = left - left / 8;
                self.untried.extend(self.rejected.drain().map(|Reverse((_, tip))| tip));
                ear = self.next_ear(outline);
            }
            let tip @ [before, _, after] = ear.unwrap_or_else(|| self.least_rejected());
            triangles.push(tip);
            self.ring.cut(outline, tip);
            self.untried.extend([before, after].map(|corner| self.ring.tip(corner)));
        }
    }

    /// An ear is a doubled corner, or a convex one with nothing inside it or on the cut.
    fn next_ear(&mut self, outline: &[DVec2]) -> Option<Tip> {
        while let Some(tip) = self.untried.pop_front() {
            if !self.ring.holds(tip) {
                continue;
            }
            let [a, b, c] = tip.map(|corner| outline[corner as usize]);
            if a == b || b == c || turn(a, b, c) > 0 && !self.ring.enters(outline, [a, b, c]) {
                return Some(tip);
            }
            self.rejected.push(Reverse(((b - a).perp_dot(c - b).abs().to_bits(), tip)));
        }
        None
    }

    /// With no ear left, this does the least harm: it is flat, or the outline crosses itself.
    fn least_rejected(&mut self) -> Tip {
        loop {
            let Reverse((_, tip)) = self.rejected.pop().expect("every corner left was rejected");
            if self.ring.holds(tip) {
                return tip;
            }
        }
    }
}
