//! Ear clipping that keeps every corner, collinear and doubled ones too, and always finishes.
//! The `earcut` crate drops collinear corners, which opens cracks.

use glam::DVec2;

use super::polygons::turn;

#[derive(Default)]
pub(super) struct EarClipper {
    /// The corners before and after each one that is still there.
    links: Vec<[u32; 2]>,
    /// The corners that are not convex: only these can spoil an ear.
    dents: Vec<u32>,
}

/// What a corner must be to be cut off. The next rule is tried when no corner meets this one.
#[derive(Clone, Copy, PartialEq)]
enum Rule {
    /// Convex, with no other corner inside its triangle or on the cut.
    Ear,
    /// In line with its neighbours, so that cutting it changes no area.
    Flat,
    /// Convex. Only an outline that crosses itself needs this or the next.
    Convex,
    Any,
}

impl EarClipper {
    /// Appends triangles of the anticlockwise outline's corner numbers.
    pub fn clip(&mut self, outline: &[DVec2], triangles: &mut Vec<[u32; 3]>) {
        let count = outline.len() as u32;
        self.links.clear();
        self.links.extend((0..count).map(|c| [(c + count - 1) % count, (c + 1) % count]));
        self.dents.clear();
        for corner in 0..count {
            let [a, b, c] = self.triangle(outline, corner);
            if turn(a, b, c) <= 0 {
                self.dents.push(corner);
            }
        }

        let (mut corner, mut rule, mut misses, mut left) = (1, Rule::Ear, 0, count);
        // Only a tangled outline needs many rounds, and it has no right answer to search for.
        let mut rounds = 0;
        while left > 2 {
            let [before, after] = self.links[corner as usize];
            if left == 3 || self.meets(rule, outline, corner) {
                triangles.push([before, corner, after]);
                self.links[before as usize][1] = after;
                self.links[after as usize][0] = before;
                self.update_dents(outline, corner);
                // Skipping a corner cuts evenly all round, where a fan would make slivers.
                corner = self.links[after as usize][1];
                (misses, left) = (0, left - 1);
                if rounds < 32 {
                    rule = Rule::Ear;
                }
            } else {
                (corner, misses) = (after, misses + 1);
                if misses == left {
                    (misses, rounds) = (0, rounds + 1);
                    rule = match rule {
                        Rule::Ear => Rule::Flat,
                        Rule::Flat => Rule::Convex,
                        Rule::Convex | Rule::Any => Rule::Any,
                    };
                }
            }
        }
    }

    fn triangle(&self, outline: &[DVec2], corner: u32) -> [DVec2; 3] {
        let [before, after] = self.links[corner as usize];
        [outline[before as usize], outline[corner as usize], outline[after as usize]]
    }

    fn update_dents(&mut self, outline: &[DVec2], cut: u32) {
        let neighbours = self.links[cut as usize];
        self.dents.retain(|dent| *dent != cut && !neighbours.contains(dent));
        for corner in neighbours {
            let [a, b, c] = self.triangle(outline, corner);
            if turn(a, b, c) <= 0 {
                self.dents.push(corner);
            }
        }
    }

    fn meets(&self, rule: Rule, outline: &[DVec2], corner: u32) -> bool {
        let [a, b, c] = self.triangle(outline, corner);
        // A corner at the same place as one of the ear's is the far side of a bridge to a hole.
        let spoils = |&dent: &u32| {
            let p = outline[dent as usize];
            turn(c, a, p) >= 0
                && turn(a, b, p) >= 0
                && turn(b, c, p) >= 0
                && p != a
                && p != b
                && p != c
        };
        match rule {
            Rule::Ear => a == b || b == c || turn(a, b, c) > 0 && !self.dents.iter().any(spoils),
            Rule::Flat => turn(a, b, c) == 0,
            Rule::Convex => turn(a, b, c) > 0,
            Rule::Any => true,
        }
    }
}
