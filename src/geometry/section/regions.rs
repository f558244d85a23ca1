//! Sorting a section's loops into outlines and their holes.

use glam::DVec2;

/// A loop in the plane's own coordinates.
#[derive(Clone, Debug)]
pub(crate) struct Ring {
    pub points: Vec<DVec2>,
    /// Negative for a hole.
    pub area: f64,
    corners: [DVec2; 2],
}

/// A connected part of the cut face.
#[derive(Clone, Debug)]
pub(crate) struct Region {
    pub outline: Ring,
    pub holes: Vec<Ring>,
}

impl Ring {
    pub fn new(points: Vec<DVec2>) -> Self {
        let fan = points.windows(2).map(|side| (side[0] - points[0]).perp_dot(side[1] - points[0]));
        let corners =
            points.iter().fold([DVec2::INFINITY, DVec2::NEG_INFINITY], |[min, max], &p| {
                [min.min(p), max.max(p)]
            });
        Self { area: fan.sum::<f64>() / 2.0, points, corners }
    }

    pub fn contains(&self, point: DVec2) -> bool {
        if point.cmplt(self.corners[0]).any() || point.cmpgt(self.corners[1]).any() {
            return false;
        }
        let sides = self.points.iter().zip(self.points.iter().cycle().skip(1));
        let crosses = |&(a, b): &(&DVec2, &DVec2)| {
            (a.y > point.y) != (b.y > point.y) && ((b - a).perp_dot(point - a) > 0.0) == (b.y > a.y)
        };
        sides.filter(crosses).count() % 2 == 1
    }
}

impl Region {
    pub fn area(&self) -> f64 {
        self.outline.area + self.holes.iter().map(|hole| hole.area).sum::<f64>()
    }
}

/// Each hole goes to the smallest outline round it. One with none, as where the outline is open, is
/// left out.
pub(super) fn regions(mut rings: Vec<Ring>, all_are_closed: bool) -> Vec<Region> {
    // An open surface, such as a tube, may face inwards.
    if all_are_closed && rings.iter().map(|ring| ring.area).sum::<f64>() < 0.0 {
        rings.iter_mut().for_each(|ring| ring.area = -ring.area);
    }
    rings.sort_by(|a, b| b.area.total_cmp(&a.area));
    let mut regions: Vec<Region> = Vec::new();
    for ring in rings {
        if ring.area > 0.0 {
            regions.push(Region { outline: ring, holes: Vec::new() });
            continue;
        }
        // A corner may be shared with the outline, where the middle of a side is not.
        let probe = ring.points[0].midpoint(ring.points[1]);
        let holds = |it: &&mut Region| it.outline.area >= -ring.area && it.outline.contains(probe);
        if let Some(region) = regions.iter_mut().rev().find(holds) {
            region.holes.push(ring);
        }
    }
    regions
}
