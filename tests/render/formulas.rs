//! Pixels against the formulas of `docs/gallery.md`.

use baryview::look::PRESETS;
use glam::{DVec2, DVec3, UVec2, dvec2, dvec3};

use crate::model::camera::{Camera, Hit, View};
use crate::model::lighting::{curvature_scaled, radiance_factor};
use crate::model::pixel::{PixelModel, between_edges};
use crate::model::settings::Settings;
use crate::model::surface::Surface;
use crate::support::shapes::{Shape, hills};
use crate::support::{distance, draw};

const VIEW: View = View { yaw: 12.0, pitch: 9.0, zoom: 1.3, ..View::FRONT };

/// The order in which the dots of a 4 × 4 half-tone cell light up: Bayer's matrix.
const HALFTONE_ORDER: [u8; 16] = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/// These have closed forms of their own, in the files beside this one.
const CHECKED_ELSEWHERE: &[&str] = &[
    "curvature",
    "directions",
    "technical",
    "drawing",
    "ridges",
    "hatching",
    "occlusion",
    "clay",
    "metal",
    "zebra",
    "raking",
    "exaggerated",
    "thickness",
    "overhang",
    "deviation",
];

/// Choices that no preset combines. The browser tests draw them too.
const MIXED_LOOKS: &str = include_str!("mixed-looks.txt");

/// A pixel, with the triangle at its centre and at four points around it.
struct Sample {
    pixel: UVec2,
    hits: Vec<Hit>,
}

fn samples_through(camera: &Camera, shape: &Shape) -> Vec<Sample> {
    let cast = camera.caster(shape);
    let around = [DVec2::ZERO, -DVec2::ONE, DVec2::ONE, dvec2(-1.0, 1.0), dvec2(1.0, -1.0)];
    let steps = || (2..camera.view.size).step_by(5);
    let sample = |pixel: UVec2| {
        let hits = around.iter().map(|offset| cast(pixel.as_dvec2() + 0.5 + offset));
        let hits: Vec<_> = hits.collect::<Option<_>>()?;
        // Three borders meet at the centroid, and could pass between the four points.
        let is_clear = hits[0].weights.max_element() > 0.37;
        let is_in_one_face = hits.iter().all(|hit| hit.face == hits[0].face);
        (is_clear && is_in_one_face).then_some(Sample { pixel, hits })
    };
    steps().flat_map(|y| steps().map(move |x| UVec2::new(x, y))).filter_map(sample).collect()
}

/// In 255ths, or nothing at a border, where the colour jumps.
fn expected_colour(model: &PixelModel, look: &Settings, sample: &Sample) -> Option<DVec3> {
    let [centre, a, b, c, d] = [0, 1, 2, 3, 4].map(|i| model.colour(sample.hits[i]) * 255.0);
    if [a + b, c + d].iter().any(|pair| (pair - 2.0 * centre).abs().max_element() > 1.0) {
        return None;
    }
    if !look.is_on("halftone") {
        return Some(centre);
    }
    let order = HALFTONE_ORDER[(sample.pixel.y % 4 * 4 + sample.pixel.x % 4) as usize];
    let excess =
        centre.dot(dvec3(0.2126, 0.7152, 0.0722)) - (f64::from(order) + 0.5) / 16.0 * 255.0;
    (excess.abs() >= 1.0).then(|| DVec3::splat(255.0 * f64::from(excess > 0.0)))
}

fn check(links: impl IntoIterator<Item = String>, view: View) {
    let shape = hills();
    let (surface, camera) = (Surface::new(&shape), Camera::new(&shape, view));
    let (samples, mut mesh) = (samples_through(&camera, &shape), shape.model());
    let mut faults = Vec::new();
    for link in links {
        let picture = draw(&mut mesh, &format!("{link}&{}", camera.link), view.size);
        let look = Settings::of(&link);
        let model = PixelModel::new(&surface, &camera, &look);
        let error = |sample: &Sample| {
            let expected = expected_colour(&model, &look, sample)?;
            Some(distance(picture.rgb(sample.pixel.as_dvec2()), expected))
        };
        let errors: Vec<_> = samples.iter().filter_map(error).collect();
        if errors.len() <= 1200 || !errors.iter().all(|&error| error <= 2.0) {
            let largest = errors.iter().copied().fold(0.0, f64::max);
            faults.push(format!("{link}: {} pixels, up to {largest:.2}/255 off", errors.len()));
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_model_gives_the_published_test_values() {
    assert!((curvature_scaled(0.5, 1.0, 1.1, 2.0, false) - 0.229701).abs() < 5e-7);
    assert!((radiance_factor(0.5, 0.5, 0.1, 1.0) - 1.4874).abs() < 5e-5);
    assert!((radiance_factor(0.5, -0.5, 0.1, 1.0) - 0.6723).abs() < 5e-5);
    assert!((between_edges(dvec3(1.0, 2.0, 4.0), dvec3(0.5, 0.3, 0.2)) - 2.774194).abs() < 5e-7);
}

#[test]
fn every_preset_follows_the_formulas() {
    let names = PRESETS.iter().map(|preset| preset.name);
    let names = names.filter(|name| !CHECKED_ELSEWHERE.contains(name));
    check(names.map(|name| format!("preset={name}")), VIEW);
}

#[test]
fn so_do_choices_that_no_preset_combines() {
    check(MIXED_LOOKS.lines().map(String::from), View { perspective: false, ..VIEW });
}

#[test]
fn so_do_back_faces() {
    let names = "triangle-flat vertex-flat edge-flat gouraud enhanced-blinn-phong mean-edge";
    check(names.split(' ').map(|name| format!("preset={name}")), View { yaw: 170.0, ..VIEW });
}
