//! Parts whose sizes are known.

use std::f64::consts::TAU;
use std::io::Write;
use std::path::Path;

use baryview::{Mesh, Sample};
use glam::{DVec3, dvec3};

/// From the origin. The bits of a vertex's number say which sides it is on, and the top is the
/// third and fourth triangle.
pub fn block(size: [f64; 3]) -> Mesh {
    let corner =
        |v: u8| DVec3::from([v & 1, v >> 1 & 1, v >> 2].map(f64::from)) * DVec3::from(size);
    let positions: Vec<_> = (0..8).map(|vertex| corner(vertex).to_array()).collect();
    let faces =
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    Mesh::new(&positions, faces.map(|[a, b, c, d]| [[a, b, c], [a, c, d]]).as_flattened()).unwrap()
}

/// Centred on the origin.
pub fn cube(side: f64) -> Mesh {
    moved(&block([side; 3]), |point| point - side / 2.0)
}

pub fn moved(mesh: &Mesh, to: impl Fn(DVec3) -> DVec3) -> Mesh {
    let positions: Vec<_> = mesh.positions().iter().map(|&p| to(p.into()).to_array()).collect();
    Mesh::new(&positions, mesh.triangles()).unwrap()
}

/// The triangles whose centroids pass the test.
pub fn part_of(mesh: &Mesh, test: impl Fn(DVec3) -> bool) -> Mesh {
    let centroid = |face: &[u32; 3]| {
        face.map(|v| DVec3::from(mesh.positions()[v as usize])).iter().sum::<DVec3>() / 3.0
    };
    let kept: Vec<_> =
        mesh.triangles().iter().copied().filter(|face| test(centroid(face))).collect();
    Mesh::new(mesh.positions(), &kept).unwrap()
}

/// A closed outline of (radius, z), turned about the z axis.
pub fn turned(outline: &[[f64; 2]], sides: u32) -> Mesh {
    let (mut positions, mut triangles, count) = (Vec::new(), Vec::new(), outline.len() as u32);
    for side in 0..sides {
        for (at, &[radius, z]) in (0..).zip(outline) {
            positions.push(
                dvec3(radius, 0.0, z).rotate_z(TAU * f64::from(side) / f64::from(sides)).to_array(),
            );
            let index = |side: u32, at: u32| side % sides * count + at % count;
            let [a, b, c, d] = [
                index(side, at),
                index(side + 1, at),
                index(side + 1, at + 1),
                index(side, at + 1),
            ];
            triangles.extend([[a, b, c], [a, c, d]]);
        }
    }
    Mesh::new(&positions, &triangles).unwrap()
}

/// Of radii 3 and 5, from z = 0 to 8.
pub fn pipe(sides: u32) -> Mesh {
    turned(&[[5.0, 0.0], [5.0, 8.0], [3.0, 8.0], [3.0, 0.0]], sides)
}

pub fn ellipsoid() -> Mesh {
    moved(&Sample::Sphere.build(), |point| point * dvec3(3.0, 2.0, 1.0))
}

/// One of other people's meshes. Without them it says that the test is skipped.
pub fn real(name: &str) -> Option<Mesh> {
    let Some(folder) = std::env::var_os("BARYVIEW_MESHES") else {
        // Past the test harness, which hides what a passing test prints.
        let _ = writeln!(std::io::stderr(), "skipped {name}: BARYVIEW_MESHES is not set");
        return None;
    };
    Some(baryview::io::read_file(Path::new(&folder).join(name)).unwrap().into_mesh())
}
