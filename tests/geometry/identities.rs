//! What must hold on any mesh, and whatever the options.

use std::f64::consts::TAU;

use baryview::geometry::{NormalWeighting, Options, VertexArea};
use baryview::{Element, Geometry, Mesh, Quantity, Sample};
use glam::DVec3;

use crate::{assert_near, range, shapes};

fn surfaces() -> [Mesh; 5] {
    [
        shapes::hills(),
        shapes::moebius(),
        shapes::cube_with_flat_triangle(),
        Sample::Pretzel.build(),
        Sample::Bracket.build(),
    ]
}

#[test]
fn gauss_bonnet_holds_with_and_without_smoothing() {
    for mesh in surfaces() {
        for smooth in [0, 3] {
            let geometry = Geometry::with_options(&mesh, Options::default().with_smooth(smooth));
            assert_near(
                geometry.angle_defect().iter().sum(),
                TAU * mesh.health().euler as f64,
                1e-10,
            );
        }
    }
}

#[test]
fn areas_sum_to_the_whole() {
    let mesh = shapes::hills();
    for &area in VertexArea::ALL {
        let geometry = Geometry::with_options(&mesh, Options::default().with_area(area));
        assert_near(geometry.vertex_area().iter().sum(), mesh.health().area, 1e-13);
    }
    for on in [Element::Vertex, Element::Edge, Element::Face] {
        assert_near(Geometry::new(&mesh).region_areas(on).iter().sum(), mesh.health().area, 1e-13);
    }
}

#[test]
fn edge_vectors_sum_to_the_cotangent_formula() {
    for mesh in [shapes::hills(), Sample::Pretzel.build()] {
        let geometry = Geometry::new(&mesh);
        let (on_edges, on_vertices) =
            (geometry.edge_mean_vectors(), geometry.vertex_mean_vectors());
        let mut sums = vec![DVec3::ZERO; mesh.vertex_count()];
        for edge in mesh.edge_ids() {
            let vector = DVec3::from(on_edges[edge]);
            mesh.edge_vertices(edge).iter().for_each(|end| sums[end.index()] += vector / 2.0);
            if !vector.is_nan() {
                let length = geometry.edge_length()[edge] * (geometry.dihedral()[edge] / 2.0).sin();
                assert!(vector.distance(length * DVec3::from(geometry.edge_normal(edge))) < 1e-13);
            }
        }
        for vertex in mesh.vertex_ids().filter(|&vertex| !mesh.is_boundary_vertex(vertex)) {
            assert!(sums[vertex.index()].distance(on_vertices[vertex].into()) < 1e-13);
        }
    }
}

#[test]
fn smoothing_takes_out_noise_and_keeps_the_total() {
    let sphere = Sample::Sphere.build();
    let noise = |index: usize| 1.0 + 5e-4 * ((index * index) as f64).sin();
    let positions =
        sphere.positions().iter().enumerate().map(|(index, p)| p.map(|x| x * noise(index)));
    let mesh = Mesh::new(&positions.collect::<Vec<_>>(), sphere.triangles()).unwrap();
    let (rough, smooth) =
        (Geometry::new(&mesh), Geometry::with_options(&mesh, Options::default().with_smooth(8)));
    for quantity in [Quantity::Gaussian, Quantity::Mean, Quantity::MeanDihedral, Quantity::EdgeMean]
    {
        let ([low, high], [lowest, highest]) =
            (range(smooth.values(quantity)), range(rough.values(quantity)));
        assert!(low < 1.0 && 1.0 < high && high - low < (highest - lowest) / 4.0, "{quantity:?}");
    }
    let total = smooth.gaussian().iter().zip(smooth.vertex_area()).map(|(k, area)| k * area).sum();
    assert_near(total, 2.0 * TAU, 1e-12);
    assert_near(
        smooth.edge_mean_integral().iter().sum(),
        rough.edge_mean_integral().iter().sum(),
        1e-12,
    );
}

#[test]
fn changed_options_give_what_a_fresh_start_gives() {
    let mesh = shapes::hills();
    let bits = |values: &[f64]| values.iter().map(|value| value.to_bits()).collect::<Vec<_>>();
    let mut reused = Geometry::new(&mesh);
    let start = Options::default();
    for changed in [
        start.with_area(VertexArea::Voronoi),
        start.with_weighting(NormalWeighting::Area),
        start.with_smooth(2),
    ] {
        for options in [start, changed] {
            reused.set_options(options);
            let fresh = Geometry::with_options(&mesh, options);
            for &quantity in Quantity::ALL {
                assert_eq!(
                    bits(reused.values(quantity)),
                    bits(fresh.values(quantity)),
                    "{quantity:?}"
                );
            }
            assert_eq!(reused.vertex_normals(), fresh.vertex_normals());
        }
    }
}

#[test]
fn averages_to_vertices_weigh_by_area_and_skip_what_has_no_value() {
    // Triangles of area 1 and 3 on the edge from 0 to 1.
    let positions = [[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, -3.0, 0.0]];
    let geometry = Geometry::new(Mesh::new(&positions, &[[0, 1, 2], [1, 0, 3]]).unwrap());
    assert_eq!(geometry.to_vertices(Element::Face, &[8.0, 4.0]), [5.0, 5.0, 8.0, 4.0]);

    let averages = geometry.to_vertices(Element::Edge, &[1.0, 6.0, f64::NAN, f64::NAN, f64::NAN]);
    for (&average, expected) in averages.iter().zip([2.0, 1.0, 6.0]) {
        assert_near(average, expected, 1e-14);
    }
    assert!(averages[3].is_nan());
}
