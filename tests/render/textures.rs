//! The file's textures.

use baryview::io::Reader;
use baryview::model::Model;
use glam::{DVec2, DVec3, dvec3};

use crate::command::{complaints, folder, run};
use crate::model::camera::{Camera, View};
use crate::support::shapes::{Shape, hills, square};
use crate::support::{distance, draw};

const QUARTERS: [[u8; 3]; 4] = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [200, 200, 40]];

fn png(side: u32, pixel: impl Fn(u32, u32) -> [u8; 3]) -> Vec<u8> {
    let pixels: Vec<u8> = (0..side * side).flat_map(|at| pixel(at % side, at / side)).collect();
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, side, side);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
    bytes
}

/// x and y are also u and v. `options` are those of `map_Kd`.
fn textured(shape: &Shape, options: &str, image: Vec<u8>) -> Model {
    let points =
        shape.points.iter().map(|&DVec3 { x, y, z }| format!("v {x} {y} {z}\nvt {x} {y}\n"));
    let corners = shape.triangles.iter().map(|triangle| triangle.map(|vertex| vertex + 1));
    let faces = corners.map(|[a, b, c]| format!("f {a}/{a} {b}/{b} {c}/{c}\n"));
    let mut reader = Reader::new()
        .with_companion("a.mtl", format!("newmtl a\nmap_Kd {options} a.png").into())
        .with_companion("a.png", image);
    reader
        .push(format!("mtllib a.mtl\n{}", points.chain(faces).collect::<String>()).as_bytes())
        .unwrap();
    Model::new(reader.finish().unwrap().into_mesh())
}

/// The colour at each place of an unlit square.
fn flat(options: &str, image: Vec<u8>) -> impl Fn(f64, f64) -> [u8; 3] {
    let camera = Camera::new(&square(), View::FLAT_ON);
    let link = format!("colour=file&lighting=none&{}", camera.link);
    let picture = draw(&mut textured(&square(), options, image), &link, camera.view.size);
    move |x, y| picture.rgb(camera.pixel(dvec3(x, y, 0.0)))
}

#[test]
fn an_image_stands_upright_and_repeats_or_is_clamped() {
    let image = || png(30, |x, y| QUARTERS[(x / 15 + y / 15 * 2) as usize]);
    let at = flat("", image());
    assert_eq!([at(0.25, 0.75), at(0.75, 0.75), at(0.25, 0.25), at(0.75, 0.25)], QUARTERS);
    let (repeated, clamped) = (flat("-s 2 1 -o -1 0", image()), flat("-s 2 1 -clamp on", image()));
    let row = [0.125, 0.375, 0.625, 0.875];
    assert_eq!(row.map(|x| repeated(x, 0.75)), [0, 1, 0, 1].map(|n| QUARTERS[n]));
    assert_eq!(row.map(|x| clamped(x, 0.75)), [0, 1, 1, 1].map(|n| QUARTERS[n]));
}

#[test]
fn texels_blend_when_magnified_and_average_as_light_when_minified() {
    let board = |x: u32, y: u32| [255 * ((x + y) % 2) as u8; 3];
    let magnified = flat("-clamp on", png(2, board));
    assert!(distance(magnified(0.375, 0.9), DVec3::splat(63.75)) < 3.0);
    let minified = flat("-s 37 37", png(64, board));
    for step in 1..50 {
        // Half of white's light, in sRGB.
        assert!(distance(minified(f64::from(step) / 50.0, 0.4), DVec3::splat(187.5)) < 2.0);
    }
}

#[test]
fn a_texture_is_lit_and_enhanced_as_vertices_of_its_colour_are() {
    let mut model = textured(&hills(), "", png(4, |_, _| [0xC0, 0x60, 0x20]));
    let Shape { points, triangles } = hills();
    let points = points.iter().map(|&DVec3 { x, y, z }| format!("v {x} {y} {z} 192 96 32\n"));
    let faces = triangles.iter().map(|[a, b, c]| format!("f {} {} {}\n", a + 1, b + 1, c + 1));
    let file = baryview::io::read(points.chain(faces).collect::<String>().as_bytes());
    let mut plain = Model::new(file.unwrap().into_mesh());
    for look in [
        "preset=blinn-phong",
        "preset=lambert",
        "preset=gouraud",
        "preset=edge-flat",
        "preset=triangle-flat&wireframe=on",
        "preset=enhanced-toon",
        "preset=enhanced-gooch",
        "preset=radiance-scaling",
    ] {
        let texture = draw(&mut model, &format!("{look}&colour=file"), 120);
        let vertices = draw(&mut plain, &format!("{look}&colour=vertex-colours"), 120);
        assert!(texture.share_differing(&vertices, 2) < 0.002, "{look}");
        assert_ne!(texture.rgb(DVec2::splat(60.0)), [255; 3], "{look}");
    }
}

#[test]
fn the_command_names_an_image_that_fails_only_when_it_is_decoded() {
    let folder = folder();
    // A TGA of 2 × 2 pixels. It has no checksum, so only decoding shows that it is cut short.
    let image = [&[0, 0, 2][..], &[0; 9], &[2, 0, 2, 0, 24, 0], &[200; 12]].concat();
    let obj = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1\n";
    let write = |name, bytes: &[u8]| std::fs::write(folder.path().join(name), bytes).unwrap();
    write("a.obj", obj.as_bytes());
    write("a.mtl", b"newmtl a\nmap_Kd oak.tga");
    for (length, is_damaged) in [(image.len(), false), (20, true)] {
        write("oak.tga", &image[..length]);
        let output = run(&folder, "render a.obj --look colour=file --size 50x50 -o a.png");
        let warns = complaints(&output).contains("the texture “oak.tga”: damaged, or too large");
        assert!(output.status.success() && warns == is_damaged, "{}", complaints(&output));

        let output = run(&folder, &format!("export a.obj -o {length}.glb"));
        let refuses = complaints(&output).contains("the texture “oak.tga” is damaged");
        let is_written = folder.path().join(format!("{length}.glb")).exists();
        assert_eq!([refuses, !output.status.success(), !is_written], [is_damaged; 3]);
    }
}
