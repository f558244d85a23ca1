//! The points of the lines so far, in a hashed grid.

use glam::{DVec3, I64Vec3};

const BUCKETS: usize = 1 << 18;
const NONE: u32 = u32::MAX;

struct Point {
    position: DVec3,
    normal: DVec3,
    /// How far along its line it is, from the seed.
    along: f64,
    /// The point that was in its bucket before it.
    earlier: u32,
}

pub(super) struct Crowding {
    spacing: f64,
    /// The latest point in each.
    buckets: Vec<u32>,
    points: Vec<Point>,
    /// The first point of the line that is being traced.
    line_start: usize,
}

impl Crowding {
    pub fn new(spacing: f64) -> Self {
        Self { spacing, buckets: vec![NONE; BUCKETS], points: Vec::new(), line_start: 0 }
    }

    /// Cells are two spacings wide, so that a search meets no more than eight.
    fn cell(&self, position: DVec3) -> I64Vec3 {
        (position / (2.0 * self.spacing)).floor().as_i64vec3()
    }

    /// Gives a mark for [`Self::forget_since`].
    pub fn begin_line(&mut self) -> usize {
        self.line_start = self.points.len();
        self.line_start
    }

    pub fn add(&mut self, position: DVec3, normal: DVec3, along: f64) {
        let bucket = bucket(self.cell(position));
        let earlier = std::mem::replace(&mut self.buckets[bucket], self.points.len() as u32);
        self.points.push(Point { position, normal, along, earlier });
    }

    pub fn forget_since(&mut self, mark: usize) {
        for point in self.points.split_off(mark).into_iter().rev() {
            let bucket = bucket(self.cell(point.position));
            self.buckets[bucket] = point.earlier;
        }
    }

    /// Points on the far side of a thin wall do not count. Nor, for a point that is `along` the line
    /// being traced, do those that lead up to it.
    pub fn has_point_near(
        &self,
        position: DVec3,
        normal: DVec3,
        radius: f64,
        along: Option<f64>,
    ) -> bool {
        let [low, high] = [position - radius, position + radius].map(|corner| self.cell(corner));
        (0..8).any(|octant: usize| {
            let pick = |axis: usize| if octant >> axis & 1 == 1 { high[axis] } else { low[axis] };
            let mut next = self.buckets[bucket(I64Vec3::new(pick(0), pick(1), pick(2)))];
            if (0..3).any(|axis| octant >> axis & 1 == 1 && low[axis] == high[axis]) {
                return false;
            }
            while let Some(point) = self.points.get(next as usize) {
                let leads_here = next as usize >= self.line_start
                    && along.is_some_and(|along| (along - point.along).abs() < 3.0 * radius);
                if point.position.distance_squared(position) < radius * radius
                    && point.normal.dot(normal) > 0.0
                    && !leads_here
                {
                    return true;
                }
                next = point.earlier;
            }
            false
        })
    }
}

fn bucket(cell: I64Vec3) -> usize {
    let mixed = cell.wrapping_mul(I64Vec3::new(73_856_093, 19_349_663, 83_492_791));
    (mixed.x ^ mixed.y ^ mixed.z) as usize % BUCKETS
}
