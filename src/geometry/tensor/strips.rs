//! Strips: the facets of a cylinder or a cone that was divided in equal steps.
//!
//! Equal bends give them away however they are triangulated, and whatever was later cut out of them.

use super::creases::{FAR_MORE, SHARP};
use super::facets::NONE;
use super::hinges::{Hinge, Hinges};

/// Two bends are equal if they differ by less than this share.
const EQUAL: f32 = 0.03;

/// All the hinges between a facet and one neighbour.
#[derive(Clone, Copy)]
struct Joint {
    neighbour: u32,
    length: f32,
    bend: f32,
    /// Whether the facet is far wider than this neighbour.
    is_wider: bool,
}

pub(super) struct Strips {
    /// For each facet that is a strip, the facets on its two long sides.
    neighbours: Vec<[u32; 2]>,
}

impl Strips {
    pub fn new(hinges: &Hinges) -> Self {
        let facets = &hinges.facets.facets;
        let mut joints = vec![
            [Joint { neighbour: NONE, length: 0.0, bend: 0.0, is_wider: true }; 3];
            facets.len()
        ];
        let mut lengths = vec![0.0; facets.len()];
        hinges.each(&mut |hinge| {
            for own in (0..2).filter(|_| hinge.bend <= SHARP) {
                let (facet, neighbour) =
                    (hinge.wings[own].facet, hinge.wings[1 - own].facet as u32);
                let longest = &mut joints[facet];
                let place = longest.iter().position(|joint| joint.neighbour == neighbour);
                let length = place.map_or(0.0, |place| longest[place].length) + hinge.length;
                let is_wider = hinge.wings[own].width > FAR_MORE * hinge.wings[1 - own].width;
                longest[place.unwrap_or(2)] =
                    Joint { neighbour, length, bend: hinge.bend, is_wider };
                for place in [2, 1] {
                    if longest[place].length > longest[place - 1].length {
                        longest.swap(place, place - 1);
                    }
                }
                lengths[facet] += hinge.length;
            }
        });
        // In a box that was rounded by sweeping a ball, a plane bends by a whole step.
        let is_wide = |facet: usize| joints[facet][..2].iter().all(|joint| joint.is_wider);
        let is_even = |facet: usize| {
            let [first, second, _] = joints[facet];
            facets[facet].triangles > 1
                && !is_wide(facet)
                && (first.bend - second.bend).abs() < EQUAL * first.bend
                && first.length + second.length > 0.9 * lengths[facet]
        };
        let sides = |facet: usize| [joints[facet][0].neighbour, joints[facet][1].neighbour];
        // A plane between two equal fillets is even too, but its neighbours are not.
        let is_strip = |facet: usize| {
            let goes_on =
                |&far: &u32| is_even(far as usize) && sides(far as usize).contains(&(facet as u32));
            is_even(facet) && sides(facet).iter().any(goes_on)
        };
        let neighbours = (0..facets.len()).map(|facet| match is_strip(facet) {
            true => sides(facet).map(|far| if is_wide(far as usize) { NONE } else { far }),
            false => [NONE; 2],
        });
        Self { neighbours: neighbours.collect() }
    }

    pub fn has(&self, facet: usize) -> bool {
        self.neighbours[facet] != [NONE; 2]
    }

    /// Whether two facets meet along the long side of a strip.
    pub fn is_step(&self, a: usize, b: usize) -> bool {
        self.neighbours[a].contains(&(b as u32)) || self.neighbours[b].contains(&(a as u32))
    }

    pub fn has_step(&self, hinge: &Hinge) -> bool {
        self.is_step(hinge.wings[0].facet, hinge.wings[1].facet)
    }
}
