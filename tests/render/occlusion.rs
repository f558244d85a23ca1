//! Ambient occlusion against closed forms.

use std::f64::consts::{FRAC_PI_2, TAU};

use baryview::Element;
use baryview::render::pack::Packer;
use glam::{DVec3, dvec3};

use crate::model::camera::{Camera, View};
use crate::support::draw;
use crate::support::shapes::{Shape, cube, extruded, grid, sphere};

const BARE: &str = "preset=blinn-phong&lighting=none&material=ffffff&occlusion=1";

/// Gives the openness that is drawn at a point.
fn openness(shape: &Shape, view: View) -> impl Fn(DVec3) -> f64 + use<> {
    let camera = Camera::new(shape, view);
    let picture = draw(&mut shape.model(), &format!("{BARE}&{}", camera.link), view.size);
    move |point| f64::from(picture.rgb(camera.pixel(point))[0]) / 255.0
}

/// Of radius 1, open towards +z, with its front inside.
fn bowl(columns: usize) -> Shape {
    grid(columns, columns / 4, false, |i, j| {
        let down = FRAC_PI_2 * 0.999 * j / (columns / 4) as f64;
        dvec3(down.cos(), 0.0, -down.sin()).rotate_z(TAU * (i % columns as f64) / columns as f64)
    })
}

#[test]
fn a_convex_solid_is_not_occluded() {
    for shape in [sphere(), cube(true)] {
        assert_eq!(draw(&mut shape.model(), BARE, 200).count(|[grey, ..]| grey < 254), 0);
    }
}

#[test]
fn a_bowl_is_half_open_throughout_from_whichever_side_it_faces_and_however_fine() {
    let mut inside_out = bowl(32);
    inside_out.triangles.iter_mut().for_each(|face| face.swap(0, 1));
    for shape in [bowl(160), inside_out] {
        let at = openness(&shape, View::FLAT_ON);
        for step in 1..40 {
            let point = dvec3(f64::from(step) / 42.0, 0.0, 0.0).rotate_z(f64::from(step));
            assert!((at(point) - 0.5).abs() < 0.05, "{} at {point}", at(point));
        }
        assert_eq!(openness(&shape, View { yaw: 180.0, ..View::FLAT_ON })(DVec3::X / 3.0), 1.0);
    }
}

#[test]
fn a_floor_of_two_triangles_darkens_smoothly_towards_a_wall() {
    let shape = extruded(&[[0.0, 0.5], [0.0, 0.0], [2.0, 0.0]]);
    let at = openness(&shape, View::FLAT_ON);
    for x in [0.03, 0.1, 0.2, 0.4, 0.8, 1.5f64] {
        // The form factor of a rectangle that stands at right angles to the point, for each half.
        let far = x.hypot(0.5);
        let blocked = 2.0 * ((1.0 / x).atan() - x / far * (1.0 / far).atan()) / TAU;
        let found = at(dvec3(x, 0.0, 0.0));
        assert!((found - (1.0 - blocked)).abs() < 0.025, "{found} at {x}, {blocked} blocked");
    }
}

#[test]
fn it_darkens_any_lighting_but_never_unlit_data() {
    // The floor of a narrow trench.
    let mut model = extruded(&[[-0.1, 0.17], [-0.1, 0.0], [0.1, 0.0], [0.1, 0.17]]).model();
    model.attach("one", Element::Face, vec![1.0; model.mesh().face_count()]).unwrap();
    let mut share = |look: &str| {
        let [without, with] = [0, 1].map(|occlusion| {
            let link = format!("preset={look}&specular=0&occlusion={occlusion}&camera=0,0,1");
            f64::from(draw(&mut model, &link, 100).at(50, 50)[1])
        });
        with / without
    };
    for look in ["gouraud", "toon", "gooch", "clay", "gaussian-constant&data=one"] {
        assert!((share(look) - 0.5).abs() < 0.05, "{look}");
    }
    assert_eq!(share("gaussian-constant&data=one&lighting=none"), 1.0);
}

#[test]
fn it_is_made_in_steps_that_end() {
    let (model, mut packer) = (cube(false).model(), Packer::default());
    let steps: Vec<_> = (0..400).map(|_| packer.refine(&model, 100_000)).collect();
    assert!(steps.is_sorted_by_key(|step| step.fraction));
    assert!(steps[0].fraction < 0.1 && steps[399].fraction == 1.0);
    assert_eq!(steps.iter().filter(|step| step.has_improved).count(), 4);
}
