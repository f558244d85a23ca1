//! The user's data keeps its name, and panes keep their results.

use baryview::look::{Look, RangeRule};
use baryview::model::{FieldRef, Measure, Model};
use baryview::render::Plan;
use baryview::{Element, Quantity, Sample};

use crate::scene_of;

fn measure(link: &str) -> Measure {
    Measure::of(&scene_of(link).panes[0].look)
}

#[test]
fn data_takes_a_name_that_a_later_quantity_has_and_the_quantity_stays_within_reach() {
    let mut model = Model::new(Sample::Sphere.build());
    let count = model.mesh().vertex_count();
    assert_eq!(model.name_for_column("face-mean", Element::Vertex), "face-mean");
    assert_eq!(model.name_for_column("mean", Element::Vertex), "mean (vertex data)");
    for value in [5.0, 7.0] {
        model.attach("face-mean", Element::Vertex, vec![value; count]).unwrap();
    }
    let shown = |link| Plan::new(&scene_of(link).panes[0].look, &model.facts()).field;
    assert_eq!(model.values(shown("data=face-mean")), vec![7.0; count]);
    for link in ["data=builtin:face-mean", "preset=curvature"] {
        assert_eq!(model.quantity(shown(link)), Some(Quantity::FaceMean));
    }
}

#[test]
fn a_click_computes_none_of_the_later_quantities() {
    let mut model = Model::new(Sample::Sphere.build());
    let shown = FieldRef { index: None, measure: Measure::of(&Look::default()) };
    let values = model.values_at(Element::Face, 0, shown);
    assert!(values.iter().map(|pair| pair.0).eq(["face-area", "min-angle", "aspect-ratio"]));
}

#[test]
fn panes_with_different_settings_do_not_evict_each_others_results() {
    let mut model = Model::new(Sample::Pretzel.build());
    let panes = [
        ("face-mean", "scale=1%"),
        ("face-mean", "scale=5%"),
        ("mean", "estimator=tensor"),
        ("mean", "smooth=3"),
    ];
    let fields = panes.map(|(name, link)| model.field_named(name, measure(link)).unwrap());
    // While all four are held at once, each has an address of its own.
    let mut addresses = || {
        fields.map(|field| {
            model.measure_with(field.measure);
            (model.values(field).as_ptr(), model.values(field)[0])
        })
    };
    let first = addresses();
    assert!((1..4).all(|pane| {
        first[..pane].iter().all(|other| other.0 != first[pane].0 && other.1 != first[pane].1)
    }));
    assert_eq!(addresses(), first);
}

#[test]
fn the_limits_say_which_length_was_taken() {
    let mut model = Model::new(Sample::Pretzel.build());
    let mut length = |name, link| {
        let field = model.field_named(name, measure(link)).unwrap();
        model.limits(field, RangeRule::Auto, [0.0; 2]).length
    };
    assert_eq!([length("face-k1", "scale=0.25"), length("mean", "scale=0.25")], [Some(0.25), None]);
    assert!(length("mean", "estimator=tensor").is_some_and(|length| length > 0.0));
}
