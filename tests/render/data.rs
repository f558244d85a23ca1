//! Labels and vectors, from a model's data to its layers and its legend.

use std::path::Path;

use baryview::io::{self, read_data};
use baryview::look::{Limits, Scene};
use baryview::model::{FieldKind, Model};
use baryview::render::legend::{Legend, annotations};
use baryview::render::pack::Packer;
use baryview::render::shader::Flag;
use baryview::{Element, Sample};
use glam::{DVec2, DVec3};

use crate::lines::{lines_of, plan};
use crate::support::draw_transparent;

fn octahedron_with(name: &str, bytes: Option<&str>) -> Model {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/science");
    let mut model = Model::new(io::read_file(folder.join("lh.pial")).unwrap().into_mesh());
    let bytes = bytes.map_or_else(|| std::fs::read(folder.join(name)).unwrap(), Vec::from);
    model.attach_columns(read_data(&bytes, name, model.mesh(), None).unwrap().into_properties());
    model
}

fn sphere_with(vector: impl Fn(DVec3) -> DVec3) -> Model {
    let mut model = Model::new(Sample::Sphere.build());
    let vectors = model.mesh().positions().iter().flat_map(|&at| vector(at.into()).to_array());
    model.attach("v", Element::Vertex, vectors.collect()).unwrap();
    model
}

#[test]
fn labels_keep_their_colours_and_their_regions_whatever_the_look_asks() {
    let mut model = octahedron_with("lh.regions.annot", None);
    let plain = plan(&model, "data=regions");
    assert!(plain.variant.has(Flag::REGION_COLOURS) && plain.regions == Element::Vertex);
    for keys in ["draw=values", "draw=colours", "isolines=8", "map=viridis&bands=2", "smooth=5"] {
        let plan = plan(&model, &format!("data=regions&{keys}"));
        assert_eq!(plan.variant, plain.variant, "{keys}");
        let mut colours = Packer::default().pack(&mut model, plan.surface_data.unwrap());
        colours.sort_unstable();
        colours.dedup();
        assert_eq!(colours, [0xff00_00ff, 0xff00_cc00, 0xffff_3300], "{keys}");
    }
}

#[test]
fn a_legend_names_each_label_as_text_and_counts_those_without_room() {
    let mut model = octahedron_with("lh.regions.annot", None);
    let (plan, scene) = (plan(&model, "data=regions"), Scene::default());
    let mut bytes =
        |layer| bytemuck::cast_slice(&Packer::default().pack(&mut model, layer)).to_vec();
    let limits: Limits = postcard::from_bytes(&bytes(plan.limits.unwrap())).unwrap();
    let labels: String = postcard::from_bytes(&bytes(plan.labels.unwrap())).unwrap();
    let svg = |labels| {
        let mut legend = Legend::new(&scene.panes[0].look, &plan, &limits, &model.facts());
        legend.labels = labels;
        annotations(&scene, &[Some(legend)], DVec2::new(900.0, 600.0), &|text, _| {
            6.0 * text.len() as f64
        })
    };
    let few = svg(labels);
    for part in [">front ", ">side &amp; &lt;back&gt; ", ">crown ", "#ff0000", "#0033ff", "#00cc00"]
    {
        assert!(few.contains(part), "{part} in {few}");
    }
    assert!(!few.contains("linearGradient") && !few.contains(" more"));

    let many = svg((0..200).map(|number| format!("{number:06x} area {number}\n")).collect());
    let listed = many.matches(">area ").count();
    assert!(listed > 60 && many.contains(&format!(">and {} more", 200 - listed)), "{listed}");
}

#[test]
fn three_related_columns_are_one_vector() {
    let table = "vertex,vx,vy,vz,index_x,weight\n0,3,0,4,1,2";
    let model = octahedron_with("a.csv", Some(table));
    let facts = model.facts();
    let kinds = ["v", "vy", "weight"].map(|name| facts.fields[facts.field_named(name).unwrap()].2);
    assert_eq!(kinds, [FieldKind::Vector, FieldKind::Vector, FieldKind::Numbers]);
    assert_eq!(model.values(plan(&model, "data=v").field)[0], 5.0);
    assert_eq!(plan(&model, "data=weight&vectors=arrows").lines, [None, None]);
}

#[test]
fn replacing_a_vector_replaces_its_components() {
    let mut model = sphere_with(|_| DVec3::new(0.0, 3.0, 4.0));
    let first = |model: &Model, name| model.values(plan(model, name).field).first().copied();
    assert_eq!([first(&model, "data=v"), first(&model, "data=v-z")], [Some(5.0), Some(4.0)]);
    model.attach("v", Element::Vertex, vec![1.0; model.mesh().vertex_count()]).unwrap();
    assert_eq!([first(&model, "data=v"), first(&model, "data=v-z")], [Some(1.0), None]);
}

#[test]
fn arrows_point_along_their_vectors_and_grow_with_them() {
    let swirl = |at: DVec3| DVec3::Z.cross(at);
    let [segments, _] = lines_of(sphere_with(swirl), "data=v-x&vectors=arrows");
    // Each is a shaft and the two strokes of a flat head.
    let shafts: Vec<_> = segments.iter().step_by(3).collect();
    assert!(shafts.len() > 100);
    let longest = shafts.iter().map(|[tail, tip]| tail.distance(*tip)).fold(0.0, f64::max);
    for [tail, tip] in shafts {
        assert!(((*tip - *tail) / longest).distance(swirl(*tail)) < 0.02, "{tail} {tip}");
    }
}

#[test]
fn strokes_follow_the_vectors_over_the_surface() {
    let [strokes, _] = lines_of(sphere_with(|at| DVec3::Z.cross(at)), "data=v&vectors=strokes");
    let away_from_poles: Vec<_> = strokes.iter().filter(|[start, _]| start.z.abs() < 0.9).collect();
    assert!(away_from_poles.len() > 1000);
    assert!(
        away_from_poles
            .iter()
            .all(|[start, end]| (end.z - start.z).abs() < 0.1 * start.distance(*end) + 1e-6)
    );
}

#[test]
fn a_picture_of_labels_has_only_their_colours_and_that_of_no_value() {
    for rows in [6, 8, 12] {
        let table: String = (0..rows).map(|row| ["a\n", "b\n", "NA\n"][row % 3]).collect();
        let mut model = octahedron_with("part.csv", Some(&format!("part\n{table}")));
        let link = "data=part&draw=values&lighting=none&no-value=102030&camera=0,0";
        let picture = draw_transparent(&mut model, link, 600);
        let share = |colour: [u8; 3]| {
            picture.count(|pixel| pixel[..3] == colour) as f64 / picture.opaque() as f64
        };
        let labels = model.attached().next().unwrap().labels();
        let shares = [labels[0].colour(), labels[1].colour(), [0x10, 0x20, 0x30]].map(share);
        // The rest is the pixel that smooths each border.
        assert!(
            shares.iter().all(|&share| share > 0.0) && shares.iter().sum::<f64>() > 0.97,
            "{shares:?}"
        );
    }
}
