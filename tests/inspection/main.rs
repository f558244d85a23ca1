//! Sections, measurements, thickness, overhang and deviation, against shapes with known answers.
#![cfg(feature = "cli")]

mod alignment;
mod command;
mod deviation;
mod measuring;
mod printing;
mod section;
mod shapes;

use baryview::look::Scene;

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected}");
}

fn scene_of(link: &str) -> Scene {
    let mut scene = Scene::default();
    assert_eq!(scene.apply_link(link), [""; 0], "{link}");
    scene
}
