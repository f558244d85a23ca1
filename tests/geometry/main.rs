//! The geometry against closed forms, identities, invariances and published values.

mod closed_forms;
mod identities;
mod invariance;
mod no_value;
mod normals;
mod published;
mod samples;
mod scores;
mod shapes;
mod tensor;

/// Equal within `tolerance` × (1 + |expected|). NaN equals nothing.
#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    let allowed = tolerance * (1.0 + expected.abs());
    assert!((actual - expected).abs() <= allowed, "{actual} is not {expected}");
}

/// The lowest and highest value, leaving out NaN.
fn range(values: &[f64]) -> [f64; 2] {
    [f64::min, f64::max].map(|pick| values.iter().copied().fold(f64::NAN, pick))
}
