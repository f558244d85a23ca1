//! VTK's types of cell, and the faces of each.

pub(super) const POLY_VERTEX: u8 = 2;
pub(super) const POLY_LINE: u8 = 4;
pub(super) const STRIP: u8 = 6;
pub(super) const POLYGON: u8 = 7;
pub(super) const POLYHEDRON: u8 = 42;

/// The corners of each face, as places in the cell's list of points.
type Faces = &'static [&'static [u8]];

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Empty,
    Points,
    Line,
    Strip,
    Polygon,
    /// Its corners, then as many points on its sides.
    QuadraticPolygon,
    /// One face.
    Flat(&'static [u8]),
    /// How many corners it has, and its faces.
    Solid(usize, Faces),
    /// In place of points it lists how many faces it has, then the count and the points of each.
    Polyhedron,
    Unknown,
}

const TETRAHEDRON: Faces = &[&[0, 1, 3], &[1, 2, 3], &[2, 0, 3], &[0, 2, 1]];
/// Its corners count along x, then y, then z, and do not go round.
pub(super) const VOXEL: Faces =
    &[&[0, 4, 6, 2], &[1, 3, 7, 5], &[0, 1, 5, 4], &[2, 6, 7, 3], &[0, 2, 3, 1], &[4, 5, 7, 6]];
const HEXAHEDRON: Faces =
    &[&[0, 4, 7, 3], &[1, 2, 6, 5], &[0, 1, 5, 4], &[3, 7, 6, 2], &[0, 3, 2, 1], &[4, 5, 6, 7]];
const WEDGE: Faces = &[&[0, 1, 2], &[3, 5, 4], &[0, 3, 4, 1], &[1, 4, 5, 2], &[2, 5, 3, 0]];
const PYRAMID: Faces = &[&[0, 3, 2, 1], &[0, 1, 4], &[1, 2, 4], &[2, 3, 4], &[3, 0, 4]];
const PENTAGONAL_PRISM: Faces = &[
    &[0, 4, 3, 2, 1],
    &[5, 6, 7, 8, 9],
    &[0, 1, 6, 5],
    &[1, 2, 7, 6],
    &[2, 3, 8, 7],
    &[3, 4, 9, 8],
    &[4, 0, 5, 9],
];
const HEXAGONAL_PRISM: Faces = &[
    &[0, 5, 4, 3, 2, 1],
    &[6, 7, 8, 9, 10, 11],
    &[0, 1, 7, 6],
    &[1, 2, 8, 7],
    &[2, 3, 9, 8],
    &[3, 4, 10, 9],
    &[4, 5, 11, 10],
    &[5, 0, 6, 11],
];

impl Shape {
    /// Quadratic, Lagrange and Bézier cells list their corners first, as the linear ones do.
    pub fn of(cell_type: u8) -> Self {
        match cell_type {
            0 => Self::Empty,
            1 | POLY_VERTEX => Self::Points,
            3 | POLY_LINE | 21 | 35 | 68 | 75 => Self::Line,
            STRIP => Self::Strip,
            POLYGON => Self::Polygon,
            36 => Self::QuadraticPolygon,
            5 | 22 | 34 | 69 | 76 => Self::Flat(&[0, 1, 2]),
            8 => Self::Flat(&[0, 1, 3, 2]),
            9 | 23 | 28 | 30 | 70 | 77 => Self::Flat(&[0, 1, 2, 3]),
            10 | 24 | 71 | 78 => Self::Solid(4, TETRAHEDRON),
            11 => Self::Solid(8, VOXEL),
            12 | 25 | 29 | 33 | 72 | 79 => Self::Solid(8, HEXAHEDRON),
            13 | 26 | 31 | 32 | 73 | 80 => Self::Solid(6, WEDGE),
            14 | 27 | 37 | 74 | 81 => Self::Solid(5, PYRAMID),
            15 => Self::Solid(10, PENTAGONAL_PRISM),
            16 => Self::Solid(12, HEXAGONAL_PRISM),
            POLYHEDRON => Self::Polyhedron,
            _ => Self::Unknown,
        }
    }

    /// Whether the type has points on its sides too.
    pub fn is_higher_order(cell_type: u8) -> bool {
        cell_type > 16 && cell_type != POLYHEDRON
    }
}
