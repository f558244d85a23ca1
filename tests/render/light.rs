//! Matcaps, zebra stripes, raking light and exaggerated shading, against closed forms.

use std::f64::consts::{PI, TAU};
use std::fs;

use baryview::look::PRESETS;
use baryview::render::headless::PictureOptions;
use glam::{DVec2, DVec3, UVec2, dvec2, dvec3};

use crate::command::{complaints, folder, picture, run};
use crate::model::camera::{Camera, View};
use crate::model::settings::rgb;
use crate::support::shapes::{extruded, grid, height_field, sphere, torus, tube};
use crate::support::{Picture, distance, draw, draw_scene, scene};

/// Normals spread over the side of a sphere that faces +z.
fn normals() -> impl Iterator<Item = DVec3> {
    (0..60).map(|step| {
        let reach = 0.8 * (f64::from(step) / 60.0).sqrt();
        (DVec2::from_angle(2.4 * f64::from(step)) * reach).extend((1.0 - reach * reach).sqrt())
    })
}

#[test]
fn clay_and_metal_follow_their_formulas_in_perspective() {
    let (shape, light) = (sphere(), dvec3(0.0, 0.5, 0.75f64.sqrt()));
    let camera = Camera::new(&shape, View { size: 800, ..View::FRONT });
    let draw = |lighting| {
        let look = format!("lighting={lighting}&material=c08040&light1=0,30,ffffff&specular=0");
        draw(&mut shape.model(), &format!("preset=blinn-phong&{look}&{}", camera.link), 800)
    };
    let (clay, metal, colour) = (draw("clay"), draw("metal"), rgb("c08040") * 255.0);
    for normal in normals() {
        let tone = 0.25 + 0.75 * ((1.0 + normal.dot(light)) / 2.0).powi(2);
        assert!(distance(clay.rgb(camera.pixel(normal)), colour * tone) < 2.0);

        let to_eye = -camera.in_view(normal).normalize();
        let up = to_eye.cross(dvec3(to_eye.z, 0.0, -to_eye.x).normalize());
        let share =
            (((2.0 * normal * normal.dot(to_eye) - to_eye).dot(up) + 0.1) / 0.4).clamp(0.0, 1.0);
        let tone = 0.2 + 0.8 * share * share * (3.0 - 2.0 * share);
        assert!(distance(metal.rgb(camera.pixel(normal)), colour * tone) < 3.0, "{normal}");
    }
}

#[test]
fn a_sphere_shows_the_users_matcap_upright_unmirrored_and_cropped_square() {
    // Red grows to the right and green downwards, over the middle square.
    let texel =
        |index: u32| [(index % 456).saturating_sub(100).min(255) as u8, (index / 456) as u8, 77];
    let folder = folder();
    let file = fs::File::create(folder.path().join("ball.png")).unwrap();
    let mut encoder = png::Encoder::new(file, 456, 256);
    encoder.set_color(png::ColorType::Rgb);
    let texels: Vec<_> = (0..456 * 256).flat_map(texel).collect();
    encoder.write_header().unwrap().write_image_data(&texels).unwrap();

    let camera = Camera::new(&sphere(), View::FLAT_ON);
    let look = format!("preset=blinn-phong&sample=sphere&{}", camera.link);
    let drawn = picture(&folder, &format!("--look {look} --matcap ball.png --size 400x400"));
    for normal in normals() {
        let place = (0.5 + dvec2(0.495, -0.495) * normal.truncate()) * 256.0 - 0.5;
        assert!(distance(drawn.rgb(camera.pixel(normal)), place.extend(77.0)) < 2.0, "{normal}");
    }
    let output = run(&folder, "render cube.obj --matcap cube.stl -o a.png");
    assert!(complaints(&output).contains("cube.stl: this is not a PNG, JPEG or WebP image"));
    let output = run(&folder, "render cube.obj --look lighting=matcap --size 9x9 -o a.png");
    assert!(output.status.success() && complaints(&output).contains("give it with --matcap"));
}

#[test]
fn zebra_stripes_on_a_cylinder_change_at_the_sines_of_equal_angles() {
    let shape = tube(0.5, 1.0, 1.0);
    let camera = Camera::new(&shape, View { size: 900, ..View::FLAT_ON });
    let picture = draw(&mut shape.model(), &format!("preset=zebra&sharpen=2&{}", camera.link), 900);
    for border in -9..=9i32 {
        let place = camera.pixel(dvec3((f64::from(border) * PI / 24.0).sin(), 0.0, 0.0));
        let sides = [-1.6, 1.6].map(|step| picture.rgb(place + DVec2::X * step)[0]);
        assert_eq!(sides, if border % 2 == 0 { [0, 255] } else { [255, 0] }, "{border}");
    }
    let tiny =
        draw(&mut shape.model(), &format!("preset=zebra&zebra-stripes=64&{}", camera.link), 90);
    assert!((35..55).all(|x| tiny.at(x, 45)[0].abs_diff(128) < 3), "fine stripes fade to grey");
}

#[test]
fn raking_light_leaves_a_plane_mid_grey_and_a_step_casts_a_long_shadow() {
    let height = 0.1;
    let shape = extruded(&[[-1.0, height], [-0.4, height], [-0.4, 0.0], [1.0, 0.0]]);
    let camera = Camera::new(&shape, View { size: 800, ..View::FLAT_ON });
    let row = |azimuth| {
        let link =
            format!("preset=raking&material=ffffff&raking-azimuth={azimuth}&{}", camera.link);
        let picture = draw(&mut shape.model(), &link, 800);
        let [start, end] = [-0.95, 0.95].map(|x| camera.pixel(DVec3::X * x).x as u32);
        (start..end).map(|x| picture.at(x, 400)[0]).collect::<Vec<_>>()
    };
    let (from_left, pixels) = (row(180), camera.pixel(DVec3::X).x - 400.0);
    assert!(from_left[0].abs_diff(128) <= 1 && from_left[from_left.len() - 1].abs_diff(128) <= 1);
    let shadow = from_left.iter().filter(|&&grey| grey < 85).count() as f64 / pixels;
    assert!((shadow / height / 5.671 - 1.0).abs() < 0.02, "{}", shadow / height);
    // From the other side there is none, but in the pixel that the step itself falls in.
    assert!(row(0).iter().filter(|&&grey| grey < 126).count() <= 1);
}

#[test]
fn dragging_takes_raking_light_round_the_picture() {
    let mut scene = scene("preset=raking&raking-azimuth=180");
    scene.drag_light(dvec2(0.2, -0.2));
    assert_eq!(scene.panes[0].look.raking_azimuth, 90.0);
}

#[test]
fn exaggerated_shading_makes_much_of_a_tilt_of_one_degree() {
    // Ripples far finer than the scale, whose steepest slope is 1°.
    let wavelength = 0.1;
    let amplitude = 1f64.to_radians().tan() * wavelength / TAU;
    let shape = grid(800, 20, false, |i, j| {
        let x = i / 400.0 - 1.0;
        dvec3(x, j / 40.0 - 0.25, -amplitude * (TAU * x / wavelength).sin())
    });
    let camera = Camera::new(&shape, View { zoom: 8.0, ..View::FLAT_ON });
    let look = "material=ffffff&fill=0&relief-scales=1&relief-bias=0&scale=0.15&light1=45,0,ffffff";
    let picture =
        draw(&mut shape.model(), &format!("preset=exaggerated&{look}&{}", camera.link), 400);
    let grey = picture.at(200, 200)[0];
    assert!((f64::from(grey) - 255.0 * 0.738480).abs() < 1.5, "{grey}");

    let mut plane = height_field(4, |_, _| 0.0).model();
    let level =
        draw(&mut plane, &format!("preset=exaggerated&{look}&camera=0,0,1"), 50).at(25, 25)[0];
    assert!((f64::from(level) - 255.0 * (0.5 + 0.25 * 0.5f64.sqrt())).abs() < 1.0);
}

#[test]
fn no_line_or_light_has_a_seam_between_tiles() {
    // Tiles are 2048 pixels wide, so only the wider picture has a seam in its middle.
    let mut model = torus(1.0, 0.4, 60, 24).model();
    let is_tried = |group: &str| group == "Lines" || group == "Light";
    for preset in PRESETS.iter().filter(|preset| is_tried(preset.group)) {
        let mut draw = |width: u32| {
            let options = PictureOptions::sized(UVec2::new(width, 200));
            let scene = scene(&format!("preset={}&camera=20,50,1.3", preset.name));
            let whole = draw_scene(&mut model, &scene, options);
            let rows = whole.pixels.chunks(width as usize);
            let middle = rows.flat_map(|row| &row[width as usize / 2 - 20..][..40]);
            Picture { size: UVec2::new(40, 200), pixels: middle.copied().collect() }
        };
        let (across_seam, in_one_tile) = (draw(4096), draw(2048));
        assert!(in_one_tile.count(|pixel| pixel != [255; 4]) > 100, "{}", preset.name);
        assert!(across_seam.share_differing(&in_one_tile, 8) < 0.003, "{}", preset.name);
    }
}
