//! Legends and titles in a picture.

use baryview::model::Model;
use baryview::render::headless::PictureOptions;
use baryview::{Element, Sample};
use glam::UVec2;

use crate::support::{Picture, draw_scene, scene};

fn bare_and_labelled(model: &mut Model, link: &str, size: UVec2) -> [Picture; 2] {
    [false, true].map(|has_legends| {
        draw_scene(
            model,
            &scene(link),
            PictureOptions { has_legends, ..PictureOptions::sized(size) },
        )
    })
}

#[test]
fn they_leave_even_a_sphere_uncovered_in_views_of_any_shape() {
    let mut sphere = Model::new(Sample::Sphere.build());
    for (link, width, height) in [
        ("", 500, 500),
        ("", 390, 380),
        ("", 320, 560),
        ("", 640, 300),
        ("", 300, 300),
        ("", 260, 195),
        ("preset=curvature", 200, 200),
        ("2.preset=mean-constant&3.preset=mean-edge&4.preset=curvature", 390, 380),
        ("2.preset=mean-constant&layout=wipe", 300, 280),
        ("2.preset=mean-constant", 900, 450),
        ("2.preset=mean-constant&layout=wipe", 800, 500),
    ] {
        let [bare, labelled] = bare_and_labelled(&mut sphere, link, UVec2::new(width, height));
        let pairs = bare.pixels.iter().zip(&labelled.pixels);
        let changed = pairs.filter(|(before, after)| before[0].abs_diff(after[0]) > 8);
        let (mesh, background): (Vec<_>, Vec<_>) = changed.partition(|(before, _)| before[0] < 250);
        assert_eq!(mesh.len(), 0, "{link} at {width} × {height}");
        assert!(background.len() > 800);
    }
}

#[test]
fn a_name_that_looks_like_markup_is_drawn_as_text() {
    let mut sphere = Model::new(Sample::Sphere.build());
    let name = "</text><rect width='999' height='999' fill='lime'/>&\u{1}";
    let values = (0..sphere.mesh().face_count()).map(|face| face as f64).collect();
    sphere.attach(name, Element::Face, values).unwrap();
    let mut scene = scene("map=grey");
    scene.show_data(0, name, false);
    let picture = draw_scene(&mut sphere, &scene, PictureOptions::sized(UVec2::new(900, 500)));
    assert_eq!(picture.count(|[red, green, ..]| green > red.saturating_add(50)), 0);
    let left_edge = (0..500).flat_map(|y| (0..180).map(move |x| (x, y)));
    assert!(left_edge.filter(|&(x, y)| picture.at(x, y)[0] < 128).count() > 500);
}
