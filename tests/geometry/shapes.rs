//! Small meshes with known answers.

use std::f64::consts::{PI, TAU};

use baryview::Mesh;

pub fn tetrahedron() -> Mesh {
    let s = 0.125f64.sqrt();
    let positions = [[s, s, s], [s, -s, -s], [-s, s, -s], [-s, -s, s]];
    Mesh::new(&positions, &[[0, 1, 2], [0, 3, 1], [0, 2, 3], [1, 3, 2]]).unwrap()
}

pub fn octahedron() -> Mesh {
    let s = 0.5f64.sqrt();
    let positions =
        [[s, 0., 0.], [0., s, 0.], [-s, 0., 0.], [0., -s, 0.], [0., 0., s], [0., 0., -s]];
    let triangles = (0..4).flat_map(|a| [[a, (a + 1) % 4, 4], [(a + 1) % 4, a, 5]]);
    Mesh::new(&positions, &triangles.collect::<Vec<_>>()).unwrap()
}

/// The unit cube; the bits of a vertex's number are its coordinates.
pub fn cube() -> Mesh {
    let positions: Vec<_> = (0..8).map(|v| [v & 1, v >> 1 & 1, v >> 2].map(f64::from)).collect();
    let faces =
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    Mesh::new(&positions, faces.map(|[a, b, c, d]| [[a, b, c], [a, c, d]]).as_flattened()).unwrap()
}

/// The cube with a vertex 8 on the edge from 0 to 1, and a last, zero-area triangle to close the gap.
pub fn cube_with_flat_triangle() -> Mesh {
    let cube = cube();
    let mut triangles = cube.triangles().to_vec();
    triangles[4] = [0, 8, 5];
    triangles.extend([[8, 1, 5], [0, 1, 8]]);
    Mesh::new(&[cube.positions(), &[[0.3, 0.0, 0.0]]].concat(), &triangles).unwrap()
}

/// The cube with a third triangle on the edge from 0 to 1.
pub fn cube_with_fin() -> Mesh {
    let cube = cube();
    let positions = [cube.positions(), &[[0.5, -1.0, -1.0]]].concat();
    Mesh::new(&positions, &[cube.triangles(), &[[0, 1, 8]]].concat()).unwrap()
}

/// Two tetrahedra that share vertex 0.
pub fn hourglass() -> Mesh {
    let positions =
        [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [-1, 0, 0], [0, -1, 0], [0, 0, -1]];
    let halves =
        [1, 4].map(|a| [[0, a + 1, a], [0, a, a + 2], [0, a + 2, a + 1], [a, a + 1, a + 2]]);
    Mesh::new(&positions.map(|p| p.map(f64::from)), halves.as_flattened()).unwrap()
}

/// A surface over the unit square. Repair joins the sides that meet.
pub fn grid(columns: u32, rows: u32, point: impl Fn(f64, f64) -> [f64; 3]) -> Mesh {
    let (mut positions, mut triangles) = (Vec::new(), Vec::new());
    for row in 0..=rows {
        for column in 0..=columns {
            let (here, above) = (positions.len() as u32, positions.len() as u32 + columns + 1);
            positions.push(point(
                f64::from(column) / f64::from(columns),
                f64::from(row) / f64::from(rows),
            ));
            if row < rows && column < columns {
                triangles.extend([[here, here + 1, above + 1], [here, above + 1, above]]);
            }
        }
    }
    Mesh::new(&positions, &triangles).unwrap()
}

/// Round the z axis, with R = 1 and `rows` rings of twice as many vertices.
pub fn torus(tube: f64, rows: u32) -> Mesh {
    grid(2 * rows, rows, |u, v| {
        let radius = 1.0 + tube * (TAU * v).cos();
        [radius * (TAU * u).cos(), radius * (TAU * u).sin(), tube * (TAU * v).sin()]
    })
}

pub fn moebius() -> Mesh {
    grid(60, 4, |u, v| {
        let radius = 2.0 + (v - 0.5) * (PI * u).cos();
        [radius * (TAU * u).cos(), radius * (TAU * u).sin(), (v - 0.5) * (PI * u).sin()]
    })
}

/// An open patch with hills, saddles and obtuse triangles, and no symmetry.
pub fn hills() -> Mesh {
    grid(9, 7, |u, v| {
        let (x, y) = (u + 0.03 * (40.0 * v + 23.0 * u).sin(), v + 0.03 * (31.0 * u + 1.0).sin());
        [x, y, 0.15 * (5.0 * x + 0.3).sin() * (4.0 * y + 0.2).cos()]
    })
}
