//! Sections, marks and measurements in a picture.

use baryview::look::{PaneCamera, Rect};
use baryview::model::{CompareOptions, Model};
use baryview::{Element, Sample};
use glam::{DVec2, DVec3, dvec3};

use crate::support::shapes::{Shape, square, tube};
use crate::support::{Picture, draw, scene};

const SIDE: u32 = 300;
const WHITE: [u8; 3] = [255; 3];
const MARK: [u8; 3] = [0xe8, 0x20, 0x2c];

/// The colours at points of the file's space.
fn colours<const N: usize>(model: &mut Model, link: &str, points: [DVec3; N]) -> [[u8; 3]; N] {
    let camera = PaneCamera::new(&scene(link), Rect::sized(DVec2::splat(SIDE.into())));
    let picture = draw(model, link, SIDE);
    points.map(|point| picture.rgb(camera.project(model.placement().to_model(point)).unwrap()))
}

fn is_cap([red, green, blue]: [u8; 3]) -> bool {
    red > green && green > blue && (f64::from(blue) / f64::from(red) - 0.58).abs() < 0.02
}

#[test]
fn a_cut_is_capped_round_its_hole_and_the_data_stays_on_the_surface() {
    let mut model = tube(0.5, 1.0, 1.0).model();
    model.attach("d", Element::Face, vec![1.0; model.mesh().face_count()]).unwrap();
    let look = "data=d&lighting=none&map=hue&min=0&max=1";
    let (on_cap, in_hole) = (dvec3(0.75, 0.0, 0.0), DVec3::ZERO);
    let [cap, hole] =
        colours(&mut model, &format!("{look}&camera=0,90&plane=0,1,0,0"), [on_cap, in_hole]);
    assert!(is_cap(cap) && hole == WHITE, "{cap:?} {hole:?}");
    let (on_wall, above) = (dvec3(0.0, -0.25, 1.0), dvec3(0.0, 0.3, 1.0));
    let link = format!("{look}&camera=0,0&plane=0,1,0,0&crease-lines=on");
    assert_eq!(colours(&mut model, &link, [on_wall, above]), [[0, 0, 255], WHITE]);
}

#[test]
fn a_cut_looks_like_the_half_that_is_left_and_shows_no_gap() {
    for look in ["preset=triangle-flat", "preset=gouraud", "preset=curvature", "preset=max-diagram"]
    {
        let mut model = Model::new(Sample::Sphere.build());
        let link = format!("{look}&camera=40,30&projection=orthographic&background=transparent");
        let [whole, cut] =
            ["none", "0,0,1,0.8"].map(|it| draw(&mut model, &format!("{link}&plane={it}"), SIDE));
        let is_inside =
            |x: u32, y: u32| DVec2::new(x.into(), y.into()).distance(DVec2::splat(150.0)) < 125.0;
        let pixels = || (0..SIDE * SIDE).map(|at| (at % SIDE, at / SIDE));
        assert!(pixels().all(|(x, y)| !is_inside(x, y) || cut.at(x, y)[3] == 255), "{look}");
        assert!(pixels().all(|(x, y)| x < 190 || cut.at(x, y) == whole.at(x, y)), "{look}");
        assert!(cut.share_differing(&whole, 8) > 0.1);
    }
}

#[test]
fn an_open_surface_is_not_capped_and_a_plane_that_misses_changes_nothing() {
    let mut model = Model::new(Sample::Saddle.build());
    let capped = |picture: &Picture| {
        picture.count(|[red, green, blue, _]| red > 150 && is_cap([red, green, blue]))
    };
    let [whole, missed, cut] = ["none", "1,0,0,9", "1,0,0,0"]
        .map(|it| draw(&mut model, &format!("preset=phong&plane={it}"), SIDE));
    assert!(whole == missed && whole != cut && capped(&cut) == 0);
}

#[test]
fn just_what_is_beyond_the_limit_is_marked() {
    let mut model = square().model();
    model.attach("d", Element::Face, vec![0.999, 1.0]).unwrap();
    let halves = [dvec3(0.7, 0.3, 0.0), dvec3(0.3, 0.7, 0.0)];
    for (mark, expected) in [
        ("below&limit=1", [true, false]),
        ("above&limit=0.999", [false, true]),
        ("within&limit=0.999", [true, false]),
    ] {
        let link = format!("data=d&lighting=none&min=-50&max=50&camera=0,0&mark={mark}");
        assert_eq!(
            colours(&mut model, &link, halves).map(|colour| colour == MARK),
            expected,
            "{mark}"
        );
    }
}

#[test]
fn a_ceiling_is_marked_unless_it_is_on_the_build_plate() {
    let link = "preset=overhang&lighting=none&direction=0,1,0&camera=0,-90&projection=orthographic";
    let mut stepped = tube(0.5, 1.0, 1.0);
    let raised = tube(1.2, 1.6, 0.4);
    let first = stepped.points.len();
    stepped.triangles.extend(raised.triangles.iter().map(|face| face.map(|vertex| vertex + first)));
    stepped.points.extend(raised.points);
    let [plate, ceiling] = colours(&mut stepped.model(), link, [DVec3::X * 0.75, DVec3::X * 1.4]);
    assert_eq!([plate, ceiling], [[0x8f, 0x94, 0x90], MARK]);
}

#[test]
fn deviation_is_red_outside_blue_inside_and_green_within_tolerance() {
    let sphere = Sample::Sphere.build();
    let mut egg = Shape::of(&sphere);
    egg.points.iter_mut().for_each(|point| *point *= 1.0 + 0.1 * point.x);
    let mut model = egg.model();
    model.compare(&sphere, CompareOptions::default());
    let link = "preset=deviation&lighting=none&camera=0,0&projection=orthographic&limit=0.02";
    let [inside, within, outside] =
        colours(&mut model, link, [-0.8, 0.0, 0.8].map(|x| DVec3::X * x));
    assert!(inside[2] > inside[0] && outside[0] > outside[2] && within == [0x6c, 0xc0, 0x70]);
}

#[test]
fn a_measurement_is_drawn_between_its_points_even_without_legends() {
    let link = "preset=phong&lighting=none&material=ff0000&camera=0,0&measure=distance:0.1,0.5,0,0.9,0.5,0";
    let points = [0.1, 0.9, 0.97].map(|x| dvec3(x, 0.5, 0.0));
    let ink = [0x1b, 0x1f, 0x27];
    assert_eq!(colours(&mut square().model(), link, points), [ink, ink, [255, 0, 0]]);
}
