//! The presets that rest on the curvature tensor, against closed forms.

use baryview::render::headless::PictureOptions;
use baryview::render::legend::fill_clear_of_legend;
use glam::{DVec2, DVec3, UVec2, dvec2, dvec3};

use crate::model::camera::{Camera, View};
use crate::model::colours::ColourScale;
use crate::model::lighting::{Light, Point, shade};
use crate::model::settings::Settings;
use crate::support::shapes::tube;
use crate::support::{Picture, distance, draw, draw_scene, real_mesh, scene};

const SIZE: u32 = 430;
/// To a unit of the tube, whose bounding sphere has a radius of 13.
const PIXELS: f64 = 16.0;

fn draw_tube(look: &str, yaw_and_pitch: &str, size: u32) -> Picture {
    let link = format!("{look}&up=y&projection=orthographic&camera={yaw_and_pitch},1.04");
    draw(&mut tube(7.0, 12.0, 10.0).model(), &link, size)
}

fn pixel(x: f64, y: f64) -> DVec2 {
    f64::from(SIZE) / 2.0 + dvec2(x, -y) * PIXELS
}

/// What `curvature` should give a surface of this mean curvature and view-space normal.
fn expected(mean: f64, normal: DVec3) -> DVec3 {
    let look = Settings::of("preset=curvature&min=-1&max=1");
    let (t, contrast) = (mean / 0.1, look.number("contrast"));
    let surface = ColourScale::new(&look, &[-1.0, 1.0], true)
        .colour((1.0 + contrast) * t / (1.0 + contrast * t.abs()));
    let lights = Light::all(&look, &Camera::new(&tube(7.0, 12.0, 10.0), View::FLAT_ON));
    let point = Point { position: DVec3::ZERO, normal, to_eye: DVec3::Z, k: 0.0 };
    255.0 * shade(&look, &lights, surface, point)
}

#[test]
fn curvature_has_neutral_planes_even_walls_and_thin_lines_on_the_rims() {
    let look = "preset=curvature&min=-0.1&max=0.1";
    let side = draw_tube(look, "0,0", SIZE);
    for x in [-9.0, -4.0, 0.0, 5.0, 10.0f64] {
        let colour = expected(1.0 / 24.0, dvec3(x, 0.0, (144.0 - x * x).sqrt()) / 12.0);
        for y in [-4.7, 0.0, 4.7] {
            assert!(distance(side.rgb(pixel(x, y)), colour) < 3.0, "{x}, {y}");
        }
    }
    let top = draw_tube(look, "0,90", SIZE);
    for x in [7.3, 9.5, 11.7, -7.3, -11.7] {
        assert!(distance(top.rgb(pixel(x, 0.5)), expected(0.0, DVec3::Z)) < 2.0, "{x}");
    }
    let ink_at = |step| f64::from(255 - top.rgb(pixel(7.0, 0.0) + DVec2::X * f64::from(step))[1]);
    let ink = (-3..=3).map(ink_at).sum::<f64>() / 220.0;
    // One pixel of line, and the plane's grey on three more.
    assert!(1.1 < ink && ink < 2.2, "{ink}");
}

#[test]
fn directions_rings_the_wall_at_even_heights_and_leaves_the_planes_bare() {
    let side = draw_tube("preset=directions&line-width=2", "0,0", 2 * SIZE);
    let rows = |x: u32| {
        let is_line = |y| side.at(x, SIZE - 140 + y)[..3].iter().all(|&channel| channel < 150);
        (1..280).filter(|&y| is_line(y) && !is_line(y - 1)).collect::<Vec<_>>()
    };
    let (spacing, middle) = (0.02 * 13.0 * 2.0 * PIXELS, rows(SIZE));
    assert!((middle.len() as f64 - 280.0 / spacing).abs() < 1.5);
    assert!(middle.windows(2).all(|pair| (f64::from(pair[1] - pair[0]) - spacing).abs() < 1.1));
    let level = rows(SIZE - 90).iter().filter(|y| middle.contains(y)).count();
    assert!(level as f64 > 0.8 * middle.len() as f64);

    let top = draw_tube("preset=directions", "0,90", SIZE);
    for step in 148..232 {
        assert_eq!(top.rgb(pixel(f64::from(step) / 20.0, 0.0)), top.rgb(pixel(9.0, 0.0)));
    }
}

/// As the page shows the file when it is dropped.
fn unlit(name: &str, preset: &str) -> Option<Picture> {
    let (mut model, mut scene) =
        (real_mesh(name)?, scene(&format!("preset={preset}&lighting=none")));
    scene.file_is_z_up = model.mesh().is_z_up();
    fill_clear_of_legend(&mut scene, &model.outermost_points(), DVec2::splat(500.0));
    let options = PictureOptions { has_legends: false, ..PictureOptions::sized(UVec2::splat(500)) };
    Some(draw_scene(&mut model, &scene, options))
}

fn redness([red, _, blue, _]: [u8; 4]) -> i32 {
    i32::from(red) - i32::from(blue)
}

#[test]
fn a_real_scan_is_not_speckled() {
    let flips = |preset| {
        let pixels = unlit("common-3d/stanford-bunny.obj", preset)?.pixels;
        Some(pixels.windows(3).filter(|run| redness(run[0]) * redness(run[2]) < -1600).count())
    };
    let Some((smooth, raw)) = flips("curvature").zip(flips("gaussian-constant")) else { return };
    assert!(smooth < raw / 4, "{smooth}, {raw}");
}

#[test]
fn a_real_parts_planes_are_neutral() {
    let Some(part) = unlit("trimesh/featuretype.STL", "curvature") else { return };
    let neutral = part.count(|pixel| (236..252).contains(&pixel[0]) && redness(pixel).abs() < 5);
    assert!(neutral > 10 * part.count(|pixel| redness(pixel).abs() > 30));
}
