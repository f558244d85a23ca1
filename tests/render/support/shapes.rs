//! Shapes whose pictures can be worked out.

use std::f64::consts::TAU;

use baryview::Mesh;
use baryview::model::Model;
use glam::{DVec3, dvec3};

pub struct Shape {
    pub points: Vec<DVec3>,
    pub triangles: Vec<[usize; 3]>,
}

impl Shape {
    pub fn new(points: &[[f64; 3]], triangles: &[[usize; 3]]) -> Self {
        Self { points: points.iter().map(|&p| p.into()).collect(), triangles: triangles.into() }
    }

    pub fn of(mesh: &Mesh) -> Self {
        let triangles: Vec<_> = mesh.triangles().iter().map(|t| t.map(|i| i as usize)).collect();
        Self::new(mesh.positions(), &triangles)
    }

    pub fn model(&self) -> Model {
        self.model_times(1.0)
    }

    pub fn model_times(&self, scale: f64) -> Model {
        let positions: Vec<_> = self.points.iter().map(|&p| (p * scale).to_array()).collect();
        let triangles: Vec<_> = self.triangles.iter().map(|t| t.map(|i| i as u32)).collect();
        Model::new(Mesh::new(&positions, &triangles).unwrap())
    }
}

/// `place` takes the column and the row. A closed grid joins its ends to its starts.
pub fn grid(columns: usize, rows: usize, closed: bool, place: impl Fn(f64, f64) -> DVec3) -> Shape {
    let (across, down) = if closed { (columns, rows) } else { (columns + 1, rows + 1) };
    let index = |i, j| j % down * across + i % across;
    let cell = |n| {
        let (i, j) = (n % columns, n / columns);
        let [a, b, c, d] = [index(i, j), index(i + 1, j), index(i + 1, j + 1), index(i, j + 1)];
        [[a, b, c], [c, d, a]]
    };
    let point = |n| place((n % across) as f64, (n / across) as f64);
    Shape {
        points: (0..across * down).map(point).collect(),
        triangles: (0..columns * rows).flat_map(cell).collect(),
    }
}

/// An open sheet of irregular triangles over [−1, 1]².
pub fn sheet(height: impl Fn(f64, f64) -> f64) -> Shape {
    grid(8, 8, false, |i, j| {
        let x = (2.0 * i + 0.35 * (7.0 * i + 13.0 * j).sin()) / 8.0 - 1.0;
        let y = (2.0 * j + 0.35 * (11.0 * i + 5.0 * j).cos()) / 8.0 - 1.0;
        dvec3(x, y, height(x, y))
    })
}

/// Domes, bowls and saddles, with no edge as sharp as a crease.
pub fn hills() -> Shape {
    sheet(|x, y| 0.2 * (2.6 * x + 0.4).sin() * (2.3 * y - 0.3).cos() - 0.25 * x * x)
}

/// From 0 to 1 in x and y.
pub fn square() -> Shape {
    Shape::new(&[[0., 0., 0.], [1., 0., 0.], [1., 1., 0.], [0., 1., 0.]], &[[0, 1, 2], [0, 2, 3]])
}

/// Around the Z axis.
pub fn torus(major: f64, minor: f64, columns: usize, rows: usize) -> Shape {
    grid(columns, rows, true, |i, j| {
        let (u, v) = (TAU * i / columns as f64, TAU * j / rows as f64);
        dvec3(major + minor * v.cos(), 0.0, minor * v.sin()).rotate_z(u)
    })
}

/// A ring with flat ends around the Y axis, as a CAD program would export it.
pub fn tube(bore: f64, radius: f64, height: f64) -> Shape {
    grid(72, 4, true, |i, j| {
        let reach = if j < 2.0 { radius } else { bore };
        let y = if j == 1.0 || j == 2.0 { 0.5 } else { -0.5 } * height;
        dvec3(reach, y, 0.0).rotate_y(TAU * i / 72.0)
    })
}

/// From −1 to 1 along each axis.
pub fn cube(has_lid: bool) -> Shape {
    let points: Vec<_> =
        (0..8).map(|i| [1, 2, 4].map(|bit| if i & bit == 0 { -1.0 } else { 1.0 })).collect();
    let sides =
        [[0, 2, 3, 1], [0, 1, 5, 4], [0, 4, 6, 2], [1, 3, 7, 5], [4, 5, 7, 6], [2, 6, 7, 3]];
    let halves =
        sides[..5 + usize::from(has_lid)].iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]]);
    Shape::new(&points, &halves.collect::<Vec<_>>())
}

/// A fine sheet over [−1, 1]² that faces +z.
pub fn height_field(cells: usize, height: impl Fn(f64, f64) -> f64) -> Shape {
    grid(cells, cells, false, |i, j| {
        let [x, y] = [i, j].map(|step| 2.0 * step / cells as f64 - 1.0);
        dvec3(x, y, height(x, y))
    })
}

/// A profile of x and z, drawn out from y = −1 to 1.
pub fn extruded(profile: &[[f64; 2]]) -> Shape {
    grid(profile.len() - 1, 1, false, |i, j| {
        let [x, z] = profile[i as usize];
        dvec3(x, 2.0 * j - 1.0, z)
    })
}

pub fn sphere() -> Shape {
    Shape::of(&baryview::Sample::Sphere.build())
}

/// Seeded, and even from −1 to 1.
pub fn noise(index: usize) -> f64 {
    ((index as f64 * 12.9898).sin() * 43_758.545_3).rem_euclid(1.0) * 2.0 - 1.0
}
