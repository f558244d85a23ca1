//! Strokes and crease lines, and the values within patches.

use std::f64::consts::TAU;

use baryview::look::Scene;
use baryview::model::Model;
use baryview::render::clusters::short_draws;
use baryview::render::pack::Packer;
use baryview::render::{Layer, Plan, TensorUse};
use baryview::{Mesh, Sample};
use glam::DVec3;

/// Of radius 1 and height 3 round the z axis, with flat ends.
fn cylinder() -> Mesh {
    let rim = |z| {
        (0..40)
            .map(move |step| DVec3::X.rotate_z(TAU * f64::from(step) / 40.0).with_z(z).to_array())
    };
    let wall = (0..40)
        .flat_map(|a| [[a, (a + 1) % 40, a + 40], [(a + 1) % 40, (a + 1) % 40 + 40, a + 40]]);
    let ends = (1..39).flat_map(|a| [[0, a + 1, a], [40, a + 40, a + 41]]);
    Mesh::new(&rim(-1.5).chain(rim(1.5)).collect::<Vec<_>>(), &wall.chain(ends).collect::<Vec<_>>())
        .unwrap()
}

pub fn plan(model: &Model, link: &str) -> Plan {
    let mut scene = Scene::default();
    assert_eq!(scene.apply_link(link), [""; 0]);
    Plan::new(&scene.panes[0].look, &model.facts())
}

/// The strokes and the creases that a link draws, in model space.
fn lines(mesh: Mesh, link: &str) -> [Vec<[DVec3; 2]>; 2] {
    lines_of(Model::new(mesh), link)
}

pub fn lines_of(mut model: Model, link: &str) -> [Vec<[DVec3; 2]>; 2] {
    plan(&model, link).lines.map(|layer| {
        let words = layer.map_or(Vec::new(), |layer| Packer::default().pack(&mut model, layer));
        let point =
            |texel: &[u32]| DVec3::from([0, 1, 2].map(|axis| f32::from_bits(texel[axis]).into()));
        words.chunks(8).map(|ends| [point(&ends[..4]), point(&ends[4..])]).collect()
    })
}

fn length(segments: &[[DVec3; 2]]) -> f64 {
    segments.iter().map(|[start, end]| start.distance(*end)).sum()
}

#[test]
fn on_a_cylinder_strokes_keep_their_height_and_their_spacing_and_its_rims_are_creases() {
    let [strokes, creases] = lines(cylinder(), "preset=directions");
    let radius = 1.0 / 1f64.hypot(1.5);
    let mut heights: Vec<f64> = strokes.as_flattened().iter().map(|point| point.z).collect();
    heights.sort_by(f64::total_cmp);
    heights.dedup_by(|a, b| (*a - *b).abs() < 1e-4);
    assert!(heights.windows(2).all(|pair| (pair[1] - pair[0] - 0.02).abs() < 1e-4), "{heights:?}");
    assert!((heights.len() as f64 - 3.0 * radius / 0.02).abs() <= 1.0);
    assert!((length(&strokes) / (heights.len() as f64 * TAU * radius) - 1.0).abs() < 0.02);
    assert_eq!(creases.len(), 80);
    assert!(creases.as_flattened().iter().all(|end| (end.z.abs() - 1.5 * radius).abs() < 1e-6));
}

#[test]
fn a_direction_as_data_is_drawn_as_strokes() {
    let [strokes, _] = lines(cylinder(), "data=direction2");
    assert!(length(&strokes) > 200.0);
    assert!(strokes.iter().all(|[start, end]| (*end - *start).truncate().length() < 1e-4));
}

#[test]
fn a_sphere_has_no_strokes_and_a_torus_is_covered() {
    assert_eq!(lines(Sample::Sphere.build(), "preset=directions").map(|lines| lines.len()), [0, 0]);
    let torus = Sample::Torus.build();
    let area = torus.health().area / 1.4f64.powi(2);
    let [strokes, _] = lines(torus, "preset=directions");
    assert!((0.85..1.3).contains(&(length(&strokes) * 0.02 / area)), "{}", length(&strokes));
    // Each stays in a plane through the axis.
    let sideways = |[start, end]: &[DVec3; 2]| {
        (*end - *start).normalize().dot(DVec3::Y.cross(*start).normalize()).abs()
    };
    assert!(strokes.iter().all(|segment| sideways(segment) < 0.06));
}

#[test]
fn no_value_runs_over_the_border_of_a_patch() {
    let (mut model, mut packer) = (Model::new(cylinder()), Packer::default());
    let plan = plan(&model, "preset=curvature");
    let values = packer.pack(&mut model, plan.surface_data.unwrap());
    let values: Vec<f32> = values.into_iter().map(f32::from_bits).collect();
    assert_eq!(values.iter().filter(|&&value| value == 0.0).count(), 80);
    assert_eq!(values.iter().filter(|&&value| (value - 0.5).abs() < 0.005).count(), 80);
}

#[test]
fn the_opening_picture_needs_only_what_the_sampler_holds() {
    let model = Model::new(Sample::default().build());
    let uses = |link| plan(&model, link).layers().map(|layer: Layer| layer.tensor_use()).max();
    assert_eq!(uses("preset=gaussian-constant"), Some(TensorUse::None));
    assert_eq!(uses("preset=curvature"), Some(TensorUse::FaceMean));
    for link in [
        "preset=directions",
        "data=face-k1",
        "estimator=tensor",
        "preset=radiance-scaling&curvature-from=mesh&estimator=tensor",
    ] {
        assert_eq!(uses(link), Some(TensorUse::All), "{link}");
    }
}

#[test]
fn long_draws_are_cut_between_triangles_and_short_ones_stay_whole() {
    assert!(short_draws(6..60_000).eq(std::iter::once(6..60_000)));
    let draws: Vec<_> = short_draws(3..90_000_003).collect();
    assert!(draws.iter().all(|draw| draw.len() < 30_000_000 && draw.len() % 6 == 0));
    assert!(draws.windows(2).all(|pair| pair[0].end == pair[1].start));
    assert_eq!([draws[0].start, draws[draws.len() - 1].end], [3, 90_000_003]);
}
