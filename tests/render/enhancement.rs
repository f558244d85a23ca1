//! Screen-space curvature, and the looks that it drives.

use baryview::Sample;
use baryview::model::Model;
use glam::{DVec2, DVec3, dvec3};

use crate::model::camera::{Camera, View};
use crate::support::shapes::{sheet, torus};
use crate::support::{distance, draw_transparent};

const ENHANCED_AND_PLAIN: [[&str; 2]; 6] = [
    ["enhanced-blinn-phong", "blinn-phong"],
    ["enhanced-toon", "toon"],
    ["enhanced-gooch", "gooch"],
    ["radiance-scaling", "radiance-scaling&radiance-scaling=off"],
    ["enhanced-normals", "normals"],
    ["enhanced-screen-curvature", "screen-curvature"],
];

fn grey_for(mean: f64, typical: f64) -> f64 {
    255.0 * (0.5 + 0.5 * (mean / typical).tanh())
}

#[test]
fn screen_curvature_is_the_same_all_over_a_sphere() {
    let mut sphere = Model::new(Sample::Sphere.build());
    let picture = draw_transparent(&mut sphere, "preset=screen-curvature&camera=30,20,1", 300);
    let right = picture.count(|[red, _, _, alpha]| {
        alpha == 255 && (f64::from(red) - grey_for(1., 1.)).abs() <= 2.
    });
    assert!(right as f64 / picture.opaque() as f64 > 0.995);
}

#[test]
fn it_has_both_signs_on_a_torus_whatever_the_resolution_zoom_projection_or_unit() {
    let (major, minor) = (1.0, 0.65);
    // H is constant on a triangle, so the rows are close.
    let shape = torus(major, minor, 90, 360);
    let mean_at =
        |v: f64| (major + 2.0 * minor * v.cos()) / (2.0 * minor * (major + minor * v.cos()));
    // Within 11° of the outer equator lies a tenth of the area, and the largest |H|.
    let grey_at =
        |degrees: f64| grey_for(mean_at(degrees.to_radians()), mean_at(11f64.to_radians()));
    assert!(grey_at(159.0) < 100.0);

    let view = View { yaw: -20.0, ..View::FRONT };
    for (unit, view) in [
        (1.0, view),
        (1.0, View { size: 900, ..view }),
        (1.0, View { zoom: 1.12, ..view }),
        (1.0, View { perspective: false, ..view }),
        (1e-6, view),
        (1e5, view),
    ] {
        let camera = Camera::new(&shape, view);
        let link = format!("preset=screen-curvature&{}", camera.link);
        let picture = draw_transparent(&mut shape.model_times(unit), &link, view.size);
        for degrees in [45.0, 93.0, 159.0f64] {
            let v = degrees.to_radians();
            let pixel = camera.pixel(dvec3(major + minor * v.cos(), 0.013, minor * v.sin()));
            let error = distance(picture.rgb(pixel), DVec3::splat(grey_at(degrees)));
            assert!(error <= 2.0, "{error} at {degrees}°, in units of {unit}, {view:?}");
        }
    }
}

#[test]
fn enhancement_differs_plainly_from_the_plain_look_on_the_relief() {
    let mut relief = Model::new(Sample::Relief.build());
    for pair in ENHANCED_AND_PLAIN {
        let [enhanced, plain] = pair.map(|look| {
            draw_transparent(&mut relief, &format!("preset={look}&camera=20,15,1"), 300)
        });
        let covered = plain.count(|pixel| pixel[3] > 0) as f64 / 300.0 / 300.0;
        assert!(enhanced.share_differing(&plain, 12) / covered > 0.2, "{pair:?}");
    }
}

#[test]
fn enhancement_changes_nothing_on_a_plane() {
    let mut plane = sheet(|x, y| 0.3 * x - 0.2 * y).model();
    let mut draw = |link: String| draw_transparent(&mut plane, &link, 300);
    for [preset, _] in ENHANCED_AND_PLAIN {
        let off =
            draw(format!("preset={preset}&sharpen=0&curvature-strength=0&radiance-strength=0"));
        assert!(off.opaque() > 10_000);
        for from in ["screen", "mesh"] {
            let on = draw(format!("preset={preset}&curvature-from={from}"));
            assert_eq!(on.share_differing(&off, 1), 0.0, "{preset}, {from}");
        }
    }
    let curvature = draw("preset=enhanced-screen-curvature".into());
    assert!(distance(curvature.rgb(DVec2::splat(150.0)), DVec3::splat(127.5)) < 1.0);
}
