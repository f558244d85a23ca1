//! Pictures of meshes that are not sound.

use std::fs;

use baryview::model::Model;
use glam::{DVec2, dvec2};

use crate::model::camera::{Camera, Hit, View};
use crate::support::shapes::Shape;
use crate::support::{Picture, cases, draw_transparent, open};

const PANE: u32 = 120;

/// Between them, these take every path through the surface's shaders. Each has its yaw and pitch.
const LOOKS: [([&str; 4], f64, f64); 3] = [
    (["gaussian-constant", "mean-gouraud", "mean-edge", "triangle-flat"], 35.0, 40.0),
    (["vertex-flat", "edge-flat", "gouraud", "radiance-scaling"], -140.0, -30.0),
    (["enhanced-blinn-phong", "enhanced-toon", "enhanced-gooch", "enhanced-normals"], 120.0, 55.0),
];

/// Pixels of the four panes that are not opaque, though the mesh covers all of them.
fn cracks(picture: &Picture, cast: impl Fn(DVec2) -> Option<Hit>) -> usize {
    let is_crack = |&(x, y): &(u32, u32)| {
        let is_open = (0..4).any(|i| picture.at(x + PANE * (i % 2), y + PANE * (i / 2))[3] < 255);
        let is_near_mesh = [x.max(1) - 1, x + 1].iter().any(|&x| picture.at(x, y)[3] > 0);
        let mut inside = (0..25).map(|i| dvec2(f64::from(i % 5), f64::from(i / 5)) / 4.0);
        is_open && is_near_mesh && inside.all(|at| cast(dvec2(x.into(), y.into()) + at).is_some())
    };
    (0..PANE * PANE).map(|i| (i % PANE, i / PANE)).filter(is_crack).count()
}

#[test]
fn open_non_manifold_and_degenerate_meshes_have_no_cracks_or_black_pixels() {
    let names = fs::read_dir(cases()).unwrap().map(|entry| entry.unwrap().file_name());
    let is_awkward = |name: &String| {
        name.starts_with("geo_")
            || ["cut_short", "far_from", "last_bit"].iter().any(|part| name.contains(part))
    };
    let names: Vec<_> = names.map(|name| name.into_string().unwrap()).filter(is_awkward).collect();
    assert!(names.len() > 10);
    for name in names {
        let mut model = Model::new(open(cases().join(&name)));
        let shape = Shape::of(model.mesh());
        for (presets, yaw, pitch) in LOOKS {
            let camera = Camera::new(&shape, View { yaw, pitch, size: PANE, ..View::FRONT });
            let panes = (1..).zip(presets).map(|(pane, name)| format!("{pane}.preset={name}&"));
            let link = format!("{}{}&up=y", panes.collect::<String>(), camera.link);
            let picture = draw_transparent(&mut model, &link, 2 * PANE);
            let is_black = |pixel: [u8; 4]| {
                pixel[3] == 255 && pixel[..3].iter().map(|&c| u32::from(c)).sum::<u32>() < 24
            };
            assert!(picture.opaque() > 8000, "{name}");
            let found = (picture.count(is_black), cracks(&picture, camera.caster(&shape)));
            assert_eq!(found, (0, 0), "{name}, {presets:?}");
        }
    }
}
