//! The barycentric regions of vertices and of edges.

use std::collections::{HashMap, HashSet};

use baryview::Element;
use baryview::model::Model;
use glam::DVec3;

use crate::model::blend;
use crate::model::camera::{Camera, View};
use crate::support::shapes::{Shape, hills};
use crate::support::{Picture, draw_transparent};

const VIEW: View = View { yaw: 15.0, pitch: -10.0, ..View::FLAT_ON };
const RED_GREEN_BLUE: [[u8; 3]; 3] = [[255, 0, 0], [0, 255, 0], [0, 0, 255]];

/// A point well inside a corner's region or the opposite edge's: that corner's coordinate.
const NEAR_CORNER: f64 = 0.66;
const NEAR_EDGE: f64 = 0.13;

fn lopsided() -> Shape {
    Shape::new(&[[0.0, 0.0, 0.0], [5.0, 0.6, 0.8], [0.4, 2.1, -0.3]], &[[0, 1, 2]])
}

fn draw(model: &mut Model, look: &str, camera: &Camera) -> Picture {
    draw_transparent(model, &format!("{look}&{}", camera.link), camera.view.size)
}

/// The colour in each of a triangle's three regions.
fn colours(picture: &Picture, camera: &Camera, corners: [DVec3; 3], own: f64) -> [[u8; 3]; 3] {
    let weights = DVec3::AXES.map(|corner| corner * own + (1.0 - corner) * (1.0 - own) / 2.0);
    weights.map(|weights| picture.rgb(camera.pixel(blend(corners, weights))))
}

#[test]
fn each_covers_a_third_of_a_lopsided_triangle_with_antialiased_borders() {
    let shape = lopsided();
    let (camera, corners) = (Camera::new(&shape, VIEW), [0, 1, 2].map(|i| shape.points[i]));
    let [a, b, c] = corners.map(|corner| camera.pixel(corner));
    let area = (b - a).perp_dot(c - a).abs() / 2.0;
    for (look, own) in [("preset=max-diagram", NEAR_CORNER), ("preset=min-diagram", NEAR_EDGE)] {
        let picture = draw(&mut shape.model(), look, &camera);
        assert!(colours(&picture, &camera, corners, own).into_iter().rev().eq(RED_GREEN_BLUE));
        for channel in 0..3 {
            let cover = |pixel: &[u8; 4]| f64::from(pixel[channel]) * f64::from(pixel[3]);
            let cover = picture.pixels.iter().map(cover).sum::<f64>() / 255.0 / 255.0;
            assert!((cover / (area / 3.0) - 1.0).abs() < 0.01, "{look}");
        }
        let mixed = picture.count(|[r, g, b, alpha]| alpha == 255 && r.max(g).max(b) < 255);
        assert!((101..600).contains(&mixed), "{mixed} pixels on borders");
    }
}

#[test]
fn the_element_that_owns_a_region_gives_it_its_value() {
    let shape = lopsided();
    let (camera, corners) = (Camera::new(&shape, VIEW), [0, 1, 2].map(|i| shape.points[i]));
    let mut model = shape.model();
    let ends = model.mesh().edge_ids().map(|edge| model.mesh().edge_vertices(edge));
    let opposite = ends.map(|[a, b]| (3 - a.index() - b.index()) as f64).collect();
    model.attach("on-vertices", Element::Vertex, vec![0.0, 1.0, 2.0]).unwrap();
    model.attach("on-edges", Element::Edge, opposite).unwrap();
    for (data, own) in [("on-vertices", NEAR_CORNER), ("on-edges", NEAR_EDGE)] {
        let look = format!("data={data}&lighting=none&map=red-green-blue&min=0&max=2");
        let picture = draw(&mut model, &look, &camera);
        assert_eq!(colours(&picture, &camera, corners, own), RED_GREEN_BLUE, "{data}");
    }
}

#[test]
fn one_is_a_single_colour_across_all_the_triangles_that_share_it() {
    let shape = hills();
    let camera = Camera::new(&shape, View { yaw: 8.0, pitch: 6.0, zoom: 1.3, ..View::FRONT });
    for (look, own) in [
        ("preset=vertex-flat", NEAR_CORNER),
        ("preset=gaussian-classic", NEAR_CORNER),
        ("preset=edge-flat", NEAR_EDGE),
        ("preset=mean-edge&lighting=none", NEAR_EDGE),
    ] {
        let picture = draw(&mut shape.model(), look, &camera);
        let mut by_owner = HashMap::new();
        for &[a, b, c] in &shape.triangles {
            let owners =
                if own == NEAR_EDGE { [[b, c], [c, a], [a, b]] } else { [[a, a], [b, b], [c, c]] };
            let found = colours(&picture, &camera, [a, b, c].map(|i| shape.points[i]), own);
            for ([from, to], colour) in owners.into_iter().zip(found) {
                let first = by_owner.entry([from.min(to), from.max(to)]).or_insert(colour);
                assert_eq!(*first, colour, "{look}: {from}, {to}");
            }
        }
        assert!(by_owner.values().collect::<HashSet<_>>().len() > 25, "{look}");
    }
}
