//! Links, the camera and ranges.
#![cfg(feature = "unstable-viewer")]

mod camera;
mod links;
mod names;
mod ranges;
mod reference;
mod version1;

use baryview::look::Scene;
use proptest::test_runner::{Config, RngSeed};

/// The scene of a link of which nothing is skipped.
#[track_caller]
fn scene_of(link: &str) -> Scene {
    let mut scene = Scene::default();
    assert_eq!(scene.apply_link(link), [""; 0], "{link}");
    scene
}

fn seeded() -> Config {
    Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
