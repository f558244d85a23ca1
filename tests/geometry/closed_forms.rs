//! Solids and smooth surfaces whose values are known.

use std::f64::consts::{PI, TAU};

use baryview::geometry::{Options, VertexArea};
use baryview::mesh::{FaceId, VertexId};
use baryview::{Element, Geometry, Mesh, Quantity, Sample};

use crate::{assert_near, range, shapes};

#[test]
fn regular_solids() {
    use Quantity::{AngleDefect, EdgeMean, EdgeMeanIntegral, Gaussian, Mean};
    let root = 3f64.sqrt();
    for (mesh, expected) in [
        (shapes::tetrahedron(), [PI, root / 4.0, 7.255197, 1.632993, 0.955317, 3.309314]),
        (shapes::octahedron(), [TAU / 3.0, 1.0 / root, 3.627599, 2f64.sqrt(), 0.615480, 2.132084]),
        (shapes::cube(), [PI / 2.0, 0.75, TAU / 3.0, 2.0 / root, PI / 4.0, 0.75 * PI]),
        (
            Sample::Icosahedron.build(),
            [PI / 3.0, 5.0 * root / 12.0, 1.451039, 1.051462, 0.364864, 1.263925],
        ),
    ] {
        let geometry = Geometry::new(&mesh);
        let quantities =
            [AngleDefect, Quantity::VertexArea, Gaussian, Mean, EdgeMeanIntegral, EdgeMean];
        for (quantity, expected) in quantities.into_iter().zip(expected) {
            for (index, &value) in geometry.values(quantity).iter().enumerate() {
                let is_diagonal = quantity.on() == Element::Edge
                    && geometry.edge_length().as_slice()[index] > 1.1;
                assert_near(value, if is_diagonal { 0.0 } else { expected }, 1e-6);
            }
        }
    }
}

#[test]
fn the_other_quantities_of_an_icosahedron() {
    let geometry = Geometry::new(Sample::Icosahedron.build());
    let dihedral = (5f64.sqrt() / 3.0).acos();
    for (name, expected) in [
        ("dihedral", dihedral),
        ("mean-integral", 1.25 * dihedral),
        ("mean-dihedral", 3f64.sqrt() * dihedral),
        ("k1", 1.051462),
        ("k2", 1.051462),
        ("curvedness", 1.051462),
        ("shape-index", 1.0),
        ("valence", 5.0),
        ("edge-length", 1.0),
        ("face-area", 3f64.sqrt() / 4.0),
        ("min-angle", PI / 3.0),
        ("aspect-ratio", 1.0),
    ] {
        for value in range(geometry.values(Quantity::from_name(name).unwrap())) {
            assert_near(value, expected, 1e-6);
        }
    }
}

#[test]
fn an_obtuse_triangle() {
    let mesh =
        Mesh::new(&[[0.0, 1.0, 0.0], [-2.0, 0.0, 0.0], [2.0, 0.0, 0.0]], &[[0, 1, 2]]).unwrap();
    for (area, expected) in [
        (VertexArea::Mixed, [1.0, 0.5, 0.5]),
        (VertexArea::Barycentric, [2.0 / 3.0; 3]),
        (VertexArea::Voronoi, [2.5, -0.25, -0.25]),
    ] {
        let geometry = Geometry::with_options(&mesh, Options::default().with_area(area));
        assert_eq!(geometry.vertex_area().as_slice(), expected);
    }
    let (geometry, face) = (Geometry::new(&mesh), FaceId::new(0));
    assert_near(geometry.min_angle()[face], 0.5f64.atan(), 1e-14);
    assert_near(geometry.aspect_ratio()[face], (2.0 + 5f64.sqrt()) / 3f64.sqrt(), 1e-14);
}

/// The worst error of each curvature on a torus so fat that H is negative round its hole.
fn torus_errors(rows: u32) -> [f64; 6] {
    const TUBE: f64 = 0.6;
    let mesh = shapes::torus(TUBE, rows);
    let geometry = Geometry::new(&mesh);
    assert!(range(geometry.values(Quantity::Mean))[0] < -0.35);
    let mut worst = [0.0; 6];
    for vertex in mesh.vertex_ids() {
        let [x, y, _] = mesh.position(vertex);
        let (k1, k2) = (1.0 / TUBE, (1.0 - 1.0 / x.hypot(y)) / TUBE);
        let errors = [
            geometry.gaussian()[vertex] - k1 * k2,
            geometry.mean()[vertex] - (k1 + k2) / 2.0,
            geometry.mean_dihedral()[vertex] - (k1 + k2) / 2.0,
            (geometry.k1()[vertex] - k1).abs() + (geometry.k2()[vertex] - k2).abs(),
            geometry.shape_index()[vertex] - (k1 + k2).atan2(k1 - k2) * 2.0 / PI,
            geometry.curvedness()[vertex] - k1.hypot(k2) / 2f64.sqrt(),
        ];
        assert!(errors.iter().all(|error| error.is_finite()));
        worst = std::array::from_fn(|index| errors[index].abs().max(worst[index]));
    }
    worst
}

#[test]
fn curvatures_converge_quadratically_on_a_torus() {
    for (coarse, fine) in torus_errors(48).into_iter().zip(torus_errors(96)) {
        assert!(fine < 0.02 && coarse / fine > 3.5, "{coarse} fell to {fine}");
    }
}

#[test]
fn edge_mean_converges_in_its_area_weighted_mean() {
    let geometry = Geometry::new(shapes::torus(0.6, 96));
    let areas = geometry.region_areas(Element::Edge);
    let total: f64 = geometry.edge_mean().iter().zip(areas).map(|(value, area)| value * area).sum();
    assert_near(total, 2.0 * PI * PI, 1e-3);
    assert_near(geometry.mean_integral().iter().sum(), total, 1e-12);
}

#[test]
fn signs_on_a_dome_a_bowl_and_saddles() {
    for [k1, k2] in [[2.0, 1.0], [-1.0, -2.0], [2.0, -1.0], [1.0, -2.0]] {
        let mesh = shapes::grid(2, 2, |u, v| {
            let (x, y) = (0.01 * (u - 0.5), 0.01 * (v - 0.5));
            [x, y, -0.5 * (k1 * x * x + k2 * y * y)]
        });
        let (geometry, middle) = (Geometry::new(&mesh), VertexId::new(4));
        assert_near(geometry.gaussian()[middle], k1 * k2, 1e-3);
        assert_near(geometry.mean()[middle], (k1 + k2) / 2.0, 1e-3);
        assert_near(geometry.mean_dihedral()[middle], (k1 + k2) / 2.0, 1e-3);
        assert_near(geometry.k1()[middle], k1, 1e-3);
        assert_near(geometry.k2()[middle], k2, 1e-3);
    }
}
