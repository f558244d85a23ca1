//! Contours, creases, ridges, suggestive contours and hatching, against closed forms.

use std::f64::consts::TAU;

use baryview::model::Model;
use baryview::render::pack::Packer;
use baryview::render::{Layer, Plan};
use glam::{DVec2, DVec3, dvec3};

use crate::model::camera::{Camera, View};
use crate::support::drawing::{Drawing, length};
use crate::support::shapes::{Shape, cube, grid, height_field, noise, sphere, torus, tube};
use crate::support::{Picture, draw, real_mesh, scene};

pub const INK: &str = "preset=blinn-phong&lighting=none&material=ffffff&line-colour=000000";

/// The segments of one of a link's layers, in the file's units.
fn segments(model: &mut Model, link: &str, choose: fn(&Plan) -> Option<Layer>) -> Vec<[DVec3; 2]> {
    let layer = choose(&Plan::new(&scene(link).panes[0].look, &model.facts())).unwrap();
    let words = Packer::default().pack(model, layer);
    let point = |texel: &[u32]| {
        model.placement().to_file([0, 1, 2].map(|axis| f32::from_bits(texel[axis]).into()).into())
    };
    words.chunks(8).map(|ends| [point(&ends[..4]), point(&ends[4..])]).collect()
}

fn ink_at(picture: &Picture, place: DVec2) -> f64 {
    1.0 - f64::from(picture.rgb(place)[0]) / 255.0
}

/// The width of the ink along a line of pixels, and how far along its middle is.
fn width_and_middle(picture: &Picture, start: DVec2, direction: DVec2, length: u32) -> (f64, f64) {
    let steps = (0..length * 10).map(|step| (f64::from(step) + 0.5) / 10.0);
    let sums: DVec2 =
        steps.map(|at| ink_at(picture, start + direction * at) * DVec2::new(1.0, at)).sum();
    (sums.x / 10.0, sums.y / sums.x)
}

#[test]
fn a_spheres_contour_is_a_circle_of_the_right_radius_and_an_even_width() {
    let link = format!("{INK}&contours=on&line-width=1.5&contour-weight=2&camera=17,23,1");
    // From a distance of 4.3 it has a radius of 0.972582, and lies 1 / 4.3 before the centre.
    let radius = 0.972582 * 2.0 * 600.0 / (4.3 - 1.0 / 4.3);
    let picture = draw(&mut sphere().model(), &link, 600);
    for step in 0..90 {
        let direction = DVec2::from_angle(TAU * f64::from(step) / 90.0);
        let (width, middle) = width_and_middle(&picture, DVec2::splat(300.0), direction, 298);
        assert!((width - 3.0).abs() < 0.5 && (middle - radius).abs() < 1.0, "{width}, {middle}");
    }
    assert!(picture.count(|[grey, ..]| grey > 30 && grey < 225) > 500, "it is antialiased");

    let paths = Drawing::new(&mut sphere().model(), &link, 600).paths("contours");
    assert!(paths.len() == 1 && paths[0][0] == paths[0][paths[0].len() - 1]);
    assert!(
        paths[0].iter().all(|point| (point.distance(DVec2::splat(300.0)) - radius).abs() < 0.5)
    );
}

#[test]
fn a_cube_has_twelve_creases_and_without_its_lid_eight_and_four_boundary_edges() {
    for (has_lid, expected) in [(true, [12, 0]), (false, [8, 4])] {
        let mut model = cube(has_lid).model();
        let creases = segments(&mut model, "preset=technical", |plan| plan.lines[1]);
        let boundaries = segments(&mut model, "preset=technical", |plan| plan.depiction.boundaries);
        assert_eq!([creases.len(), boundaries.len()], expected);
    }
}

#[test]
fn a_crease_between_a_front_and_a_back_is_a_contour_and_the_far_ones_are_hidden() {
    let shape = cube(true);
    let camera = Camera::new(&shape, View { yaw: 30.0, pitch: 20.0, ..View::FRONT });
    let inked = |lines: &str| {
        let link = format!("{INK}&{lines}&line-width=3&{}", camera.link);
        let picture = draw(&mut shape.model(), &link, 400);
        // The upright edges: the nearest, the left, the right and the furthest.
        [(1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)]
            .map(|(x, z)| ink_at(&picture, camera.pixel(dvec3(x, -0.2, z))) > 0.9)
    };
    assert_eq!(inked("contours=on"), [false, true, true, false]);
    assert_eq!(inked("crease-lines=on"), [true, true, true, false]);
}

#[test]
fn lines_on_the_far_side_of_a_solids_wall_are_hidden_however_thin_it_is() {
    // Each cavity ends a thousandth of the cube's side behind its front.
    let cavities = [(tube(0.5, 1.0, 2.0), DVec3::splat(0.4)), (sphere(), dvec3(0.6, 0.2, 0.4))];
    for (cavity, size) in cavities {
        let mut shape = cube(true);
        let inside = |point: &DVec3| *point * size + DVec3::Z * (0.998 - size.z);
        shape.points.extend(cavity.points.iter().map(inside));
        shape.triangles.extend(cavity.triangles.iter().map(|&[a, b, c]| [a + 8, c + 8, b + 8]));
        let camera = Camera::new(&shape, View { yaw: 25.0, pitch: 20.0, ..View::FRONT });
        let across = |step: i32| f64::from(step) / 200.0;
        let places = (-140..140).flat_map(|x| (-140..140).map(move |y| [x, y].map(across)));
        let front: Vec<_> = places.map(|[x, y]| camera.pixel(dvec3(x, y, 1.0))).collect();
        let mut model = shape.model();
        for lines in [
            "contours=on",
            "crease-lines=on",
            "ridges=on&valleys=on",
            "strokes=direction1",
            "strokes=direction1&hatching=on",
        ] {
            let link = format!("{INK}&{lines}&{}", camera.link);
            let picture = draw(&mut model, &link, 400);
            let inked = front.iter().filter(|&&place| ink_at(&picture, place) > 0.05).count();
            assert_eq!(inked, 0, "{lines} of {} triangles", cavity.triangles.len());
        }
    }
}

#[test]
fn an_ellipsoid_has_one_ridge_round_its_widest_girth_and_no_valley() {
    let mut shape = sphere();
    let turned = |point: DVec3| point.rotate_x(0.3).rotate_y(0.2);
    shape.points.iter_mut().for_each(|point| *point = turned(*point) * dvec3(3.0, 2.0, 1.0));
    let mut model = shape.model();
    let ridge = segments(&mut model, "preset=ridges", |plan| plan.depiction.ridges);
    let length: f64 = ridge.iter().map(|[from, to]| from.distance(*to)).sum();
    assert!((length / 15.865 - 1.0).abs() < 0.01, "{length}");
    assert!(ridge.as_flattened().iter().all(|point| point.z.abs() < 0.03));
    assert_eq!(segments(&mut model, "preset=ridges", |plan| plan.depiction.valleys).len(), 0);
}

#[test]
fn waves_have_blue_crests_and_red_troughs_and_a_torus_has_neither() {
    let shape = height_field(100, |x, _| 0.06 * (TAU * (x - 0.003) * 1.25).cos());
    let camera = Camera::new(&shape, View::FLAT_ON);
    let picture =
        draw(&mut shape.model(), &format!("preset=ridges&line-width=4&{}", camera.link), 400);
    let colour = |x| picture.rgb(camera.pixel(dvec3(x, 0.3, 0.0)));
    assert_eq!([colour(0.003), colour(0.403)], [[0x1c, 0x5c, 0xa8], [0xb4, 0x2c, 0x28]]);
    assert!(colour(0.2)[0] > 200);

    let mut ring = torus(1.0, 0.3, 160, 60).model();
    assert_eq!(segments(&mut ring, "preset=ridges", |plan| plan.depiction.ridges).len(), 0);
}

#[test]
fn a_suggestive_contour_is_where_radial_curvature_rises_through_zero() {
    let strip = |sign: f64| {
        grid(101, 60, false, |i, j| {
            let x = i / 101.0 - 0.5;
            dvec3(x, j / 60.0 - 0.5, x + sign * x.powi(3))
        })
    };
    // With no planes to go by, the feature size is a twentieth of the radius. The threshold is
    // 0.005 per feature size squared, and the line's own rise is 1.5.
    let radius = Camera::new(&strip(-1.0), View::FLAT_ON).radius;
    let vanishing = 1.5 * (radius / 20.0).powi(2) / 0.005;
    let ink = |sign: f64, threshold: f64| {
        let shape = strip(sign);
        let camera = Camera::new(&shape, View::FLAT_ON).link;
        let link = format!(
            "{INK}&suggestive-contours=on&line-width=2&line-threshold={threshold:.4}&{camera}"
        );
        let picture = draw(&mut shape.model(), &link, 400);
        let (width, middle) = width_and_middle(&picture, DVec2::new(110.0, 200.0), DVec2::X, 180);
        (width, middle + 110.0, Drawing::new(&mut shape.model(), &link, 400))
    };
    let (width, middle, drawing) = ink(-1.0, 0.0);
    assert!((width - 2.0 * 0.93).abs() < 0.3 && (middle - 200.0).abs() < 0.5, "{width}, {middle}");
    let through_middle = drawing.paths("suggestive-contours").concat();
    assert!(through_middle.iter().filter(|point| (point.x - 200.0).abs() < 1.0).count() >= 2);
    // Its weight is nothing at a rise of 1.25 thresholds.
    assert!(ink(-1.0, vanishing / 1.25 * 0.8).0 > 0.05);
    assert_eq!(ink(-1.0, vanishing / 1.25 * 1.1).0, 0.0);
    assert_eq!(ink(1.0, 0.0).0, 0.0);
}

#[test]
fn hatching_is_as_heavy_as_the_light_is_weak() {
    // At this zoom the tube's 13 units of radius are 650 pixels, and its strokes 13 apart.
    let view = "up=y&projection=orthographic&camera=0,0,2.15";
    let link =
        format!("{INK}&strokes=most-curved&hatching=on&line-width=4&light1=-60,0,ffffff&{view}");
    let picture = draw(&mut tube(7.0, 12.0, 10.0).model(), &link, 650);
    for x in [-6.0, -2.0, 2.0, 6.0f64] {
        let facing = ((x / 12.0).asin() + 60f64.to_radians()).cos();
        let (ink, _) =
            width_and_middle(&picture, DVec2::new(325.0 + 50.0 * x, 130.0), DVec2::Y, 390);
        assert!((ink / 30.0 - 1.5 * 4.0 * (1.0 - facing)).abs() < 0.4, "{x}: {}", ink / 30.0);
    }
}

/// The number of separate blots of ink, of fewer than so many pixels and of more.
fn blots(picture: &Picture, small: usize) -> [usize; 2] {
    let side = picture.size.x as usize;
    let mut is_ink: Vec<_> =
        picture.pixels.iter().map(|pixel| pixel[0].min(pixel[2]) < 200).collect();
    let mut counts = [0, 0];
    while let Some(start) = is_ink.iter().position(|&is_ink| is_ink) {
        let (mut open, mut size) = (vec![start], 0);
        while let Some(at) = open.pop() {
            if std::mem::take(&mut is_ink[at]) {
                size += 1;
                open.extend((0..9).map(|step| at + step / 3 * side + step % 3 - side - 1));
            }
        }
        counts[usize::from(size >= small)] += 1;
    }
    counts
}

#[test]
fn noise_makes_no_crumbs() {
    let Shape { mut points, triangles } = torus(1.0, 0.4, 360, 140);
    for (index, point) in points.iter_mut().enumerate() {
        *point += DVec3::from([0, 1, 2].map(|axis| noise(3 * index + axis))) * 0.003;
    }
    let mut model = Shape { points, triangles }.model();
    for lines in
        ["contours=on", "contours=on&ridges=on&valleys=on", "contours=on&suggestive-contours=on"]
    {
        let [crumbs, lines_drawn] =
            blots(&draw(&mut model, &format!("{INK}&{lines}&camera=0,35,1"), 600), 25);
        assert!(crumbs <= 3 && (2..=4).contains(&lines_drawn), "{lines}: {crumbs}, {lines_drawn}");
    }
}

/// The lengths of the suggestive contours in an SVG, with the paths of one that tapers added up.
fn stroke_lengths(drawing: &Drawing) -> Vec<f64> {
    let paths = drawing.paths("suggestive-contours");
    let strokes = paths.chunk_by(|path, next| path[path.len() - 1].distance(next[0]) < 0.1);
    strokes.map(|stroke| stroke.iter().map(|path| length(path)).sum()).collect()
}

#[test]
fn faint_dimples_give_no_dashes_but_a_groove_among_them_gives_strokes() {
    let bell = |distance: f64, width: f64| (-(distance / width).powi(2)).exp();
    let shape = height_field(140, |x, y| {
        let to_dimple = (x.abs() - 0.6).hypot(y.abs().min((y.abs() - 0.6).abs()));
        -0.02 * bell(x, 0.05) - 0.0015 * bell(to_dimple, 0.025)
    });
    let link = format!("{INK}&suggestive-contours=on&scale=0.03&up=y&camera=25,0,1");
    let strokes = stroke_lengths(&Drawing::new(&mut shape.model(), &link, 500));
    assert!(strokes.len() == 2 && strokes.iter().all(|&it| it > 200.0), "{strokes:?}");
    assert_eq!(blots(&draw(&mut shape.model(), &link, 500), 100), [0, 2]);
}

#[test]
fn the_bunnys_drawing_has_strokes_and_few_crumbs() {
    let Some(mut bunny) = real_mesh("common-3d/stanford-bunny.obj") else { return };
    for camera in ["30,20,1", "140,20,1", "260,30,1"] {
        let link = format!("preset=drawing&camera={camera}");
        let strokes = stroke_lengths(&Drawing::new(&mut bunny, &link, 700));
        let (dashes, long): (Vec<f64>, Vec<f64>) = strokes.iter().partition(|&&it| it < 12.0);
        let [crumbs, _] = blots(&draw(&mut bunny, &link, 700), 15);
        // Drawing the fur gives about a hundred of each.
        assert!(dashes.len() <= 30 && crumbs <= 18, "{camera}: {}, {crumbs}", dashes.len());
        assert!(long.iter().sum::<f64>() > 700.0, "{camera}: {long:?}");
    }
}

#[test]
fn a_layer_that_is_prepared_in_steps_and_interrupted_is_the_same() {
    let shape = height_field(40, |x, y| 0.1 * (7.0 * x).sin() * (2.0 * y).cos());
    let link =
        "preset=exaggerated&contours=on&suggestive-contours=on&ridges=on&strokes=most-curved";
    let plan = Plan::new(&scene(link).panes[0].look, &shape.model().facts());
    let layers: Vec<_> = plan.layers().filter(|&layer| Packer::has_steps(layer)).collect();
    assert_eq!(layers.len(), 7);
    let (mut model, mut packer) = (shape.model(), Packer::default());
    for (&layer, &other) in layers.iter().zip(layers.iter().cycle().skip(3)) {
        for (begun, steps) in [(other, 4), (layer, 4), (layer, usize::MAX)] {
            (0..steps).all(|step| packer.prepare(&mut model, begun, step));
        }
        let at_once = Packer::default().pack(&mut shape.model(), layer);
        assert!(!at_once.is_empty() && packer.pack(&mut model, layer) == at_once, "{layer:?}");
    }
}
