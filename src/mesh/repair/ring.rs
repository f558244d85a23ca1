//! What is left of an outline while its ears are clipped, and a search for what spoils an ear.

use glam::DVec2;

use super::polygons::turn;

const CUT_OFF: [u32; 2] = [u32::MAX; 2];
const CORNERS_IN_LEAF: usize = 4;
/// How many boxes the searches may visit, so that the worst tangle takes seconds and not hours.
const STEPS_PER_CORNER: usize = 2000;
const MOST_STEPS: usize = 150_000_000;

/// A corner between its neighbours.
pub(super) type Tip = [u32; 3];

#[derive(Default)]
pub(super) struct Ring {
    /// The corners before and after each one that is still there.
    links: Vec<[u32; 2]>,
    /// A binary tree around stretches of the sides, with the root at 1.
    boxes: Vec<Extent>,
    steps_left: usize,
}

impl Ring {
    pub fn reset(&mut self, outline: &[DVec2]) {
        let count = outline.len() as u32;
        self.links.clear();
        self.links.extend((0..count).map(|c| [(c + count - 1) % count, (c + 1) % count]));
        let leaves = outline.len().div_ceil(CORNERS_IN_LEAF).next_power_of_two();
        self.boxes.clear();
        self.boxes.resize(2 * leaves, Extent::EMPTY);
        (0..count).step_by(CORNERS_IN_LEAF).for_each(|corner| self.refit(outline, corner));
        self.steps_left = outline.len().saturating_mul(STEPS_PER_CORNER).min(MOST_STEPS);
    }

    pub fn tip(&self, corner: u32) -> Tip {
        let [before, after] = self.links[corner as usize];
        [before, corner, after]
    }

    /// False once any of the three corners is cut off.
    pub fn holds(&self, tip: Tip) -> bool {
        self.tip(tip[1]) == tip
    }

    pub fn cut(&mut self, outline: &[DVec2], [before, corner, after]: Tip) {
        self.links[before as usize][1] = after;
        self.links[after as usize][0] = before;
        self.links[corner as usize] = CUT_OFF;
        self.refit(outline, before);
        self.refit(outline, corner);
    }

    fn refit(&mut self, outline: &[DVec2], corner: u32) {
        let leaf = corner as usize / CORNERS_IN_LEAF;
        let sides =
            self.in_leaf(outline, leaf).map(|[_, p, q]| Extent { min: p.min(q), max: p.max(q) });
        let mut fitted = sides.fold(Extent::EMPTY, Extent::union);
        let mut node = self.boxes.len() / 2 + leaf;
        while node > 0 && self.boxes[node] != fitted {
            self.boxes[node] = fitted;
            (node, fitted) = (node / 2, fitted.union(self.boxes[node ^ 1]));
        }
    }

    fn in_leaf(&self, outline: &[DVec2], leaf: usize) -> impl Iterator<Item = [DVec2; 3]> {
        let corners = (leaf * CORNERS_IN_LEAF..outline.len()).take(CORNERS_IN_LEAF);
        let left = corners.filter(|&corner| self.links[corner] != CUT_OFF);
        left.map(|corner| self.tip(corner as u32).map(|corner| outline[corner as usize]))
    }

    /// Whether the ring enters the anticlockwise triangle. False once the steps are spent.
    pub fn enters(&mut self, outline: &[DVec2], triangle: [DVec2; 3]) -> bool {
        self.enters_below(1, outline, triangle)
    }

    fn enters_below(&mut self, node: usize, outline: &[DVec2], triangle: [DVec2; 3]) -> bool {
        self.steps_left = self.steps_left.saturating_sub(1);
        if self.steps_left == 0 || !self.boxes[node].meets(triangle) {
            return false;
        }
        match node.checked_sub(self.boxes.len() / 2) {
            Some(leaf) => self.in_leaf(outline, leaf).any(|tip| spoils(tip, triangle)),
            None => (0..2).any(|child| self.enters_below(2 * node + child, outline, triangle)),
        }
    }
}

/// Whether `p` is a dent in or on the triangle, or the side after it crosses one of the triangle's.
fn spoils([before, p, after]: [DVec2; 3], triangle @ [a, b, c]: [DVec2; 3]) -> bool {
    let sides = [(c, a), (a, b), (b, c)];
    let crosses = |&(from, to): &(DVec2, DVec2)| {
        turn(from, to, p) * turn(from, to, after) < 0
            && turn(p, after, from) * turn(p, after, to) < 0
    };
    // A corner at the same place as one of the ear's is the far side of a bridge to a hole.
    let is_inside =
        sides.iter().all(|&(from, to)| turn(from, to, p) >= 0) && !triangle.contains(&p);
    is_inside && turn(before, p, after) <= 0 || sides.iter().any(crosses)
}

#[derive(Clone, Copy, PartialEq)]
struct Extent {
    min: DVec2,
    max: DVec2,
}

impl Extent {
    const EMPTY: Self = Self { min: DVec2::INFINITY, max: DVec2::NEG_INFINITY };

    fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    fn meets(&self, [a, b, c]: [DVec2; 3]) -> bool {
        let (min, max) = (a.min(b).min(c), a.max(b).max(c));
        let rounding = 1e-9 * (max - min).max_element();
        let reaches_left_of = |from: DVec2, to: DVec2| {
            let furthest = DVec2::select((to - from).perp().cmpgt(DVec2::ZERO), self.max, self.min);
            turn(from, to, furthest) >= 0
        };
        (self.min - max).max(min - self.max).max_element() <= rounding
            && reaches_left_of(c, a)
            && reaches_left_of(a, b)
            && reaches_left_of(b, c)
    }
}
