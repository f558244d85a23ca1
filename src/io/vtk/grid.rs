//! Structured grids, whose cells follow from the number of points along each axis.

use glam::{DMat3, DVec3};

use super::dataset::Surface;
use super::shapes::VOXEL;
use crate::io::decode::{Budget, reserved};
use crate::io::error::Cause;
use crate::io::read::Result;
use crate::mesh::MAX_VERTICES;

/// How many points there are along x, y and z. Points and cells count along x first.
#[derive(Clone, Copy)]
pub(super) struct Grid([usize; 3]);

impl Grid {
    pub fn new(sides: [f64; 3]) -> Result<Self> {
        if sides.iter().any(|&side| side < 1.0 || side.fract() != 0.0) {
            return Err(Cause::Malformed("the grid's dimensions are not counts").into());
        } else if sides.iter().product::<f64>() > MAX_VERTICES as f64 {
            return Err(Cause::TooManyVertices.into());
        }
        Ok(Self(sides.map(|side| side as usize)))
    }

    pub fn point_count(self) -> usize {
        self.0.iter().product()
    }

    pub fn cell_count(self) -> usize {
        self.cell_sides().iter().product()
    }

    fn cell_sides(self) -> [usize; 3] {
        self.0.map(|side| side.max(2) - 1)
    }

    /// The points of an image. The columns of `steps` lead from one to the next.
    pub fn even_points(
        self,
        first: DVec3,
        steps: DMat3,
        budget: &mut Budget,
    ) -> Result<Vec<DVec3>> {
        self.points(budget, &|place| first + steps * DVec3::from(place.map(|index| index as f64)))
    }

    /// The points of a rectilinear grid.
    pub fn points_on(self, axes: &[Vec<f64>; 3], budget: &mut Budget) -> Result<Vec<DVec3>> {
        if axes.each_ref().map(Vec::len) != self.0 {
            return Err(Cause::Malformed("the grid's coordinates do not fit its dimensions").into());
        }
        self.points(budget, &|[x, y, z]| DVec3::new(axes[0][x], axes[1][y], axes[2][z]))
    }

    fn points(self, budget: &mut Budget, at: &dyn Fn([usize; 3]) -> DVec3) -> Result<Vec<DVec3>> {
        let mut points = reserved(budget.spend(self.point_count() as u64, size_of::<DVec3>())?)?;
        points.extend(places(self.0).map(at));
        Ok(points)
    }

    /// The cells of a flat grid, or those faces of a solid one that no other cell covers.
    pub fn add_faces(self, surface: &mut Surface) -> Result {
        if surface.point_count != self.point_count() {
            return Err(Cause::Malformed("the grid's points do not fit its dimensions").into());
        }
        let sides = self.cell_sides();
        let (point_steps, cell_steps) = (steps(self.0), steps(sides));
        let spans: Vec<u32> =
            (0..3).filter(|&axis| self.0[axis] > 1).map(|axis| point_steps[axis] as u32).collect();
        for (cell, place) in places(sides).enumerate() {
            let first = (0..3).map(|axis| place[axis] * point_steps[axis]).sum::<usize>() as u32;
            match spans[..] {
                _ if surface.is_hidden(cell) => {}
                [u, v] => surface.add_face(&[first, first + u, first + u + v, first + v], cell)?,
                [u, v, w] => {
                    let corners = [0, u, v, u + v, w, u + w, v + w, u + v + w].map(|at| first + at);
                    for (side, places) in VOXEL.iter().enumerate() {
                        let (axis, step) = (side / 2, cell_steps[side / 2]);
                        let neighbour = match side % 2 {
                            0 => (place[axis] > 0).then(|| cell - step),
                            _ => (place[axis] + 1 < sides[axis]).then(|| cell + step),
                        };
                        if neighbour.is_none_or(|neighbour| surface.is_hidden(neighbour)) {
                            let mut face = [0, 1, 2, 3].map(|at| corners[usize::from(places[at])]);
                            surface.add_outer_face(&mut face, surface.centre(&corners), cell)?;
                        }
                    }
                }
                _ => surface.tally.has_lines = true,
            }
        }
        Ok(())
    }
}

fn steps([x, y, _]: [usize; 3]) -> [usize; 3] {
    [1, x, x * y]
}

fn places([x, y, z]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..z).flat_map(move |k| (0..y).flat_map(move |j| (0..x).map(move |i| [i, j, k])))
}
