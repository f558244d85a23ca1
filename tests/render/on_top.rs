//! Half-tones, lines in the surface, and colours that are not data, on a square.

use baryview::Element;
use baryview::model::Model;
use glam::{DVec2, DVec3, dvec3};

use crate::model::camera::{Camera, View};
use crate::support::shapes::square;
use crate::support::{Picture, distance, draw};

const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
const WHITE: [u8; 3] = [255; 3];

fn pixel(x: f64, y: f64) -> DVec2 {
    Camera::new(&square(), View::FLAT_ON).pixel(dvec3(x, y, 0.0))
}

fn draw_on(model: &mut Model, look: &str) -> Picture {
    let camera = Camera::new(&square(), View::FLAT_ON).link;
    draw(model, &format!("preset=blinn-phong&lighting=none&material=ffffff&{camera}&{look}"), 400)
}

fn draw_square(look: &str) -> Picture {
    let mut model = square().model();
    model.attach("x", Element::Vertex, vec![0.0, 1.0, 1.0, 0.0]).unwrap();
    model.attach("gaps", Element::Face, vec![f64::NAN, 1.0]).unwrap();
    draw_on(&mut model, look)
}

#[test]
fn a_half_tone_cell_of_side_n_gives_n_squared_plus_one_levels() {
    // 32 bands of grey, each wider than a cell, reach every level of cells up to 5 × 5.
    let bands = "colour=data&data=x&draw=values&map=grey&bands=32&min=0&max=1";
    for cell in 1..=5 {
        let picture = draw_square(&format!("{bands}&halftone=ink&halftone-cell={cell}"));
        let lit_in_band = |band| {
            let left = pixel((f64::from(band) + 0.15) / 32.0, 0.5).x as u32;
            let dots = (0..cell * cell).map(|i| picture.at(left + i % cell, 200 + i / cell)[0]);
            assert!(dots.clone().all(|red| red == 0 || red == 255));
            dots.filter(|&red| red == 255).count() as u32
        };
        let mut levels: Vec<_> = (0..32).map(lit_in_band).collect();
        levels.dedup();
        assert_eq!(levels, Vec::from_iter(0..=cell * cell));
    }
}

#[test]
fn half_toning_per_channel_gives_each_its_own_level() {
    let picture = draw_square("halftone=rgb&material=ff8040");
    let lit = |channel: usize| {
        (0..16).filter(|i| picture.at(200 + i % 4, 200 + i / 4)[channel] == 255).count()
    };
    assert_eq!([0, 1, 2].map(lit), [16, 8, 4]);
}

#[test]
fn wireframe_region_borders_and_isolines_lie_where_they_belong() {
    // On the diagonal, between two corners, towards a corner, and a quarter of the way across.
    let places = [(0.37, 0.37), (7.0 / 12.0, 1.0 / 6.0), (5.0 / 6.0, 1.0 / 6.0), (0.25, 0.9)];
    let marked = |look| {
        let picture = draw_square(&format!("line-colour=ff0000&line-width=4&{look}"));
        places.map(|(x, y)| picture.rgb(pixel(x, y)))
    };
    assert_eq!(marked("wireframe=on"), [RED, WHITE, WHITE, WHITE]);
    assert_eq!(marked("borders=on"), [WHITE, RED, WHITE, WHITE]);
    assert_eq!(marked("isolines=4&data=x&range=full"), [WHITE, WHITE, WHITE, RED]);
    let on_edges = marked("borders=on&colour=data&data=edge-length&map=grey&min=-1&max=0");
    assert_eq!(on_edges, [WHITE, WHITE, RED, WHITE]);
}

#[test]
fn no_value_back_faces_and_backgrounds_have_their_colours() {
    let gaps = draw_square("colour=data&data=gaps&no-value=00ff00&map=red-green-blue&min=0&max=1");
    assert_eq!([gaps.rgb(pixel(0.8, 0.2)), gaps.rgb(pixel(0.2, 0.8))], [GREEN, BLUE]);

    let tinted = "back-tint=on&back-colour=0000ff";
    assert_eq!(draw_square(tinted).rgb(pixel(0.5, 0.4)), WHITE);
    assert_eq!(draw_square(&format!("{tinted}&camera=180,0")).rgb(pixel(0.5, 0.4)), [51, 51, 255]);

    let corner = |background| draw_square(&format!("background={background}")).at(1, 1);
    assert_eq!(corner("light"), [255; 4]);
    assert_eq!(corner("dark"), [0x15, 0x17, 0x1c, 255]);
    assert_eq!(corner("transparent"), [0; 4]);
}

#[test]
fn the_files_own_vertex_and_face_colours_are_drawn() {
    let off = "COFF\n4 2 0\n0 0 0 255 0 0 255\n1 0 0 0 255 0 255\n1 1 0 0 0 255 255\n\
        0 1 0 255 255 255 255\n3 0 1 2 0 0 255\n3 0 2 3 255 0 0\n";
    let mut model = Model::new(baryview::io::read(off.as_bytes()).unwrap().into_mesh());
    let regions = draw_on(&mut model, "colour=vertex-colours");
    let places = [(0.2, 0.1), (0.8, 0.2), (0.8, 0.9)];
    assert_eq!(places.map(|(x, y)| regions.rgb(pixel(x, y))), [RED, GREEN, BLUE]);
    let blended = draw_on(&mut model, "colour=vertex-colours&draw=colours");
    assert!(distance(blended.rgb(pixel(2.0 / 3.0, 1.0 / 3.0)), DVec3::splat(85.0)) <= 2.0);
    let faces = draw_on(&mut model, "colour=face-colours");
    assert_eq!([faces.rgb(pixel(0.8, 0.2)), faces.rgb(pixel(0.2, 0.8))], [BLUE, RED]);
}
