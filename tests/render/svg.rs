//! Hidden-line drawings.

use std::fs;

use baryview::Element;
use glam::{DVec2, dvec3};
use resvg::usvg;

use crate::command::{complaints, folder, run};
use crate::line_drawings::INK;
use crate::model::camera::{Camera, View};
use crate::support::drawing::Drawing;
use crate::support::shapes::{cube, square, torus};
use crate::support::{draw, real_mesh};

#[test]
fn a_cube_along_its_diagonal_shows_nine_edges() {
    let shape = cube(true);
    let view = View { yaw: 45.0, pitch: 35.264, size: 800, ..View::FLAT_ON };
    let camera = Camera::new(&shape, view);
    let drawing =
        Drawing::new(&mut shape.model(), &format!("preset=technical&{}", camera.link), 800);
    let side = 2.0 * 800.0 / 2.15 / camera.radius;
    assert!((drawing.length("creases") / side - 7.348469).abs() < 1e-3);
    assert!((drawing.length("contours") / side - 7.348469 * 6.0 / 9.0).abs() < 1e-3);
    assert!(drawing.paths("creases").len() <= 4 && drawing.paths("contours").len() == 1);
}

#[test]
fn isolines_wireframe_and_each_pane_have_their_own_groups() {
    let mut model = square().model();
    model.attach("x", Element::Vertex, vec![0.0, 1.0, 1.0, 0.0]).unwrap();
    let camera = Camera::new(&square(), View::FLAT_ON);
    let look = "data=x&isolines=2&min=0.1&max=0.7&wireframe=on&borders=on";
    let drawing = Drawing::new(&mut model, &format!("{look}&{}", camera.link), 400);
    let side = camera.pixel(dvec3(1.0, 0.0, 0.0)).x - camera.pixel(dvec3(0.0, 0.0, 0.0)).x;
    let mut isolines = drawing.paths("isolines");
    isolines.sort_by(|a, b| a[0].x.total_cmp(&b[0].x));
    assert_eq!(isolines.len(), 3);
    for (path, x) in isolines.iter().zip([0.1, 0.4, 0.7]) {
        assert!(path.len() == 2 && (path[0].x - camera.pixel(dvec3(x, 0.0, 0.0)).x).abs() < 0.02);
    }
    assert!((drawing.length("wireframe") / side - (4.0 + 2f64.sqrt())).abs() < 1e-3);
    let medians = 2.0 * (2.0 * 1.25f64.sqrt() + 0.5f64.sqrt()) / 3.0;
    assert!((drawing.length("region-borders") / side - medians).abs() < 1e-3);

    let wipe = "preset=technical&2.preset=technical&layout=wipe&camera=0,0,50,0.7071,0.7071,0";
    let drawing = Drawing::new(&mut model, wipe, 400);
    let within = |id, [low, high]: [f64; 2]| {
        drawing.paths(id).concat().iter().all(|point| (low..=high).contains(&point.x))
    };
    assert!(within("boundaries", [0.0, 200.0]) && within("pane2-boundaries", [200.0, 400.0]));
    assert!(
        (drawing.length("boundaries") + drawing.length("pane2-boundaries") - 400.0).abs() < 2.0
    );
}

#[test]
fn its_lines_are_those_of_the_picture() {
    let mut models = vec![torus(1.0, 0.45, 90, 40).model()];
    models.extend(
        ["common-3d/stanford-bunny.obj", "trimesh/featuretype.STL"]
            .into_iter()
            .filter_map(real_mesh),
    );
    let lines = "contours=on&crease-lines=on&suggestive-contours=on&ridges=on&ridge-colour=000000";
    let link = format!("{INK}&{lines}&line-width=1.5&camera=25,55,1");
    for mut model in models {
        let picture = draw(&mut model, &link, 600);
        let tree = parsed(&Drawing::new(&mut model, &link, 600).0);
        let mut vectors = resvg::tiny_skia::Pixmap::new(600, 600).unwrap();
        resvg::render(&tree, Default::default(), &mut vectors.as_mut());
        let greys = [picture.pixels.as_flattened(), vectors.data()];
        for [own, other] in [greys, [greys[1], greys[0]]] {
            let ink: Vec<_> = (0..600 * 600).filter(|at| own[4 * at] < 100).collect();
            let is_matched =
                |at: &&usize| (0..25).any(|i| other[4 * (**at + i / 5 * 600 + i % 5 - 1202)] < 200);
            let share = ink.iter().filter(is_matched).count() as f64 / ink.len() as f64;
            assert!(ink.len() > 2000 && share > 0.98, "{share} of {}", ink.len());
        }
    }
}

#[test]
fn the_bunnys_drawing_is_small() {
    let Some(mut bunny) = real_mesh("common-3d/stanford-bunny.obj") else { return };
    let drawing = Drawing::new(&mut bunny, "preset=drawing", 1600);
    assert!(drawing.0.len() < 500_000 && drawing.length("suggestive-contours") > 2000.0);
    let centre = DVec2::splat(800.0);
    assert!(drawing.paths("contours").concat().iter().all(|point| point.distance(centre) < 800.0));
}

fn parsed(svg: &str) -> usvg::Tree {
    let font = &usvg::FontdbResolver::new(usvg::fontdb::Database::new);
    let resolvers = usvg::Resolvers { font, ..Default::default() };
    usvg::Tree::from_str(svg, &Default::default(), &resolvers).unwrap()
}

#[test]
fn the_command_embeds_shading_only_where_there_is_some_and_names_stay_text() {
    let folder = folder();
    let svg = |arguments: &str| {
        let output = run(&folder, &format!("render cube.stl --size 500x400 {arguments} -o a.svg"));
        assert!(output.status.success(), "{}", complaints(&output));
        let text = fs::read_to_string(folder.path().join("a.svg")).unwrap();
        assert_eq!(parsed(&text).size().width(), 500.0);
        Drawing(text)
    };
    let drawing = svg("--look drawing");
    assert!(!drawing.0.contains("<image") && drawing.length("creases") > 500.0);

    let rows: String = (0..12).map(|face| format!("{face},{face}\n")).collect();
    fs::write(folder.path().join("t.csv"), format!("face,<script>&x\n{rows}")).unwrap();
    let Drawing(text) = svg("--data t.csv --look colour=data&contours=on");
    assert!(text.contains(">&lt;script&gt;&amp;x") && !text.contains("<script"));
    let places = ["href=\"data:image/png;base64,", "id=\"contours\"", "id=\"legend\""];
    assert!(places.map(|part| text.find(part).unwrap()).is_sorted());

    let output = run(&folder, "render cube.obj cube.stl --format svg --size 50x50 -o all");
    assert!(output.status.success() && folder.path().join("all/cube.obj.svg").exists());
}
