//! Where a quantity has no value, and where it keeps one.

use baryview::geometry::{Options, VertexArea};
use baryview::mesh::{EdgeKind, FaceId, VertexId};
use baryview::{Element, Geometry, Mesh, Quantity};

use crate::{assert_near, shapes};

fn missing(geometry: &Geometry<&Mesh>, quantity: Quantity) -> Vec<usize> {
    let values = geometry.values(quantity);
    (0..values.len()).filter(|&index| values[index].is_nan()).collect()
}

#[test]
fn curvatures_have_none_on_boundary_and_non_manifold_elements() {
    let hills = shapes::hills();
    let rim = (0..80).filter(|v| v % 10 == 0 || v % 10 == 9 || !(10..70).contains(v)).collect();
    for (mesh, vertices) in
        [(hills, rim), (shapes::cube_with_fin(), vec![0, 1, 8]), (shapes::hourglass(), vec![0])]
    {
        let edges = mesh.edge_ids().filter(|&edge| mesh.edge_kind(edge) != EdgeKind::Interior);
        let edges: Vec<usize> = edges.map(|edge| edge.index()).collect();
        for smooth in [0, 2] {
            let geometry = Geometry::with_options(&mesh, Options::default().with_smooth(smooth));
            for &quantity in Quantity::ALL {
                let expected: &[usize] = match (quantity.name(), quantity.on()) {
                    ("angle-defect" | "valence" | "vertex-area" | "edge-length", _)
                    | (_, Element::Face) => &[],
                    (_, Element::Vertex) => &vertices,
                    (_, Element::Edge) => &edges,
                };
                assert_eq!(missing(&geometry, quantity), expected, "{quantity:?}");
            }
        }
    }
}

#[test]
fn a_zero_area_triangle_spoils_only_what_needs_its_normal_or_cotangents() {
    let upright = shapes::cube_with_flat_triangle();
    let turn = glam::DQuat::from_scaled_axis([0.4, 1.0, -0.7].into());
    let turned =
        upright.positions().iter().map(|&p| (turn * glam::DVec3::from(p) + 5e6).to_array());
    let turned = Mesh::new(&turned.collect::<Vec<_>>(), upright.triangles()).unwrap();
    for mesh in [upright, turned] {
        let geometry = Geometry::new(&mesh);
        assert_eq!(missing(&geometry, Quantity::Mean), [0, 1, 8]);
        assert_eq!(missing(&geometry, Quantity::Dihedral).len(), 3);
        assert_eq!(missing(&geometry, Quantity::AspectRatio), [13]);
        assert_eq!(missing(&geometry, Quantity::Gaussian), [0; 0]);
        assert_near(geometry.gaussian()[VertexId::new(8)], 0.0, 1e-7);
        assert_eq!(geometry.face_area()[FaceId::new(13)], 0.0);
        assert!(geometry.face_normal(FaceId::new(13))[0].is_nan());

        let voronoi =
            Geometry::with_options(&mesh, Options::default().with_area(VertexArea::Voronoi));
        assert_eq!(missing(&voronoi, Quantity::Gaussian), [0, 1, 8]);
    }
}

#[test]
fn a_negative_voronoi_area_gives_no_quotient() {
    let positions = [[-2.0, 0.0, 0.0], [2.0, 0.0, 0.0], [0.0, 0.3, 0.0], [0.0, 0.0, 0.3]];
    let mesh = Mesh::new(&positions, shapes::tetrahedron().triangles()).unwrap();
    let geometry = Geometry::with_options(&mesh, Options::default().with_area(VertexArea::Voronoi));
    assert!(geometry.vertex_area()[VertexId::new(0)] < 0.0);
    assert_eq!(missing(&geometry, Quantity::Gaussian), [0, 1]);
}

#[test]
fn a_plane_has_zero_curvature_and_no_shape_index() {
    let mesh = shapes::grid(6, 6, |u, v| [u + 0.3 * v * v, v, 0.7 * v]);
    let geometry = Geometry::new(&mesh);
    assert_eq!(crate::range(geometry.values(Quantity::Gaussian)), [0.0; 2]);
    assert_eq!(missing(&geometry, Quantity::ShapeIndex).len(), mesh.vertex_count());
}

#[test]
fn a_moebius_strip_has_no_signed_values_along_its_seam() {
    let mesh = shapes::moebius();
    let health = mesh.health();
    assert_eq!(
        (health.orientable, health.genus, health.boundary_loops, health.euler),
        (false, None, 1, 0)
    );
    let geometry = Geometry::new(&mesh);
    assert_eq!(missing(&geometry, Quantity::Dihedral).len(), health.boundary_edges + 4);
    assert_eq!(missing(&geometry, Quantity::Gaussian).len(), 120);
    assert_eq!(missing(&geometry, Quantity::Mean).len(), 123);
    assert!(crate::range(geometry.values(Quantity::Dihedral)).iter().all(|bend| bend.abs() < 0.2));
}
