use baryview::look::{Limits, Look, RangeRule};
use baryview::model::Model;
use baryview::model::{FieldRef, Measure};
use baryview::{Element, Mesh, Sample};

fn field(model: &Model, name: &str) -> FieldRef {
    model.field_named(name, Measure::of(&Look::default())).unwrap()
}

fn limits(model: &mut Model, name: &str, rule: RangeRule) -> Limits {
    model.limits(field(model, name), rule, [10.0, 90.0])
}

/// A torus with `value(1)` to `value(100)` on its first vertices, and no value on the rest.
fn with_data(value: impl Fn(f64) -> f64) -> Model {
    let mut model = Model::new(Sample::Torus.build());
    let mut values: Vec<_> = (1..=100).map(|rank| value(rank.into())).collect();
    values.resize(model.mesh().vertex_count(), f64::NAN);
    model.attach("data", Element::Vertex, values).unwrap();
    model
}

#[test]
fn each_rule_gives_its_limits_and_leaves_out_missing_values() {
    let ends = |model: &mut Model| {
        [RangeRule::Auto, RangeRule::Percentiles, RangeRule::Full]
            .map(|rule| limits(model, "data", rule))
            .map(|limits| (limits.low, limits.high))
    };
    let mut positive = with_data(|rank| rank);
    assert_eq!(ends(&mut positive), [(2.0, 98.0), (10.0, 90.0), (1.0, 100.0)]);
    assert_eq!(limits(&mut positive, "data", RangeRule::Auto).missing, 3100);
    let mut signed = with_data(|rank| rank - 20.5);
    assert_eq!(ends(&mut signed), [(-69.5, 69.5), (-10.5, 69.5), (-19.5, 79.5)]);
}

#[test]
fn rounding_noise_on_flat_faces_does_not_set_the_range() {
    let exact = Sample::Bracket.build();
    let turn = glam::DQuat::from_rotation_x(0.3) * glam::DQuat::from_rotation_y(0.7);
    let rounded = |scale: f64| {
        let place = |&point| (turn * glam::DVec3::from(point) * scale).as_vec3().as_dvec3().into();
        let positions: Vec<[f64; 3]> = exact.positions().iter().map(place).collect();
        Model::new(Mesh::new(&positions, exact.triangles()).unwrap())
    };
    let expected = limits(&mut Model::new(Sample::Bracket.build()), "mean", RangeRule::Auto).high;
    for scale in [1e-3, 1.0, 1e3] {
        let high = limits(&mut rounded(scale), "mean", RangeRule::Auto).high * scale;
        assert!((high / expected - 1.0).abs() < 0.01, "{high} is not {expected}");
    }
}

#[test]
fn the_histogram_is_weighted_by_area() {
    let mut model = Model::new(Sample::Torus.build());
    let shares = model.histogram(field(&model, "gaussian"), [-10.0, 10.0], 2);
    // The inner half of a torus has ½ − r / (π R) of its area, and half of its vertices.
    let inner = 0.5 - 0.4 / std::f64::consts::PI;
    assert!((shares[1] - inner).abs() < 0.03, "{shares:?}");
    assert!((shares[1] + shares[2] - 1.0).abs() < 1e-9);
}
