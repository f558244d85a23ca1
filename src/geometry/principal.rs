//! Quantities that follow from the principal curvatures, whether those come from the one-ring or
//! from the tensor. [`Quantity`] defines them.

use std::f64::consts::FRAC_2_PI;

use super::angle::angle;
use super::context::Context;
use super::tensor::Principal;
use super::vertex::{one_ring_gaussian, one_ring_mean};
use super::{Estimator, Quantity};
use crate::IS_SAMPLER;
use crate::util::blocks::{collect, in_blocks};
use crate::util::parallel::in_parts;

/// The surface is flat where curvedness times the bounding box's diagonal is below this.
const FLAT: f64 = 1e-3;

/// Takes H, half the difference of the principal curvatures, and the curvedness that is flat.
type Formula = fn(f64, f64, f64) -> f64;

const GAUSSIAN: Formula = |h, spread, _| (h + spread) * (h - spread);
const K1: Formula = |h, spread, _| h + spread;
const K2: Formula = |h, spread, _| h - spread;
const CURVEDNESS: Formula = |h, spread, _| (h * h + spread * spread).sqrt();
const SHAPE_INDEX: Formula = |h, spread, flat| match h * h + spread * spread >= flat * flat {
    true => (FRAC_2_PI * angle(h.abs(), spread)).copysign(h),
    false => f64::NAN,
};
const RADIUS: Formula = |h, spread, flat| match h * h + spread * spread >= flat * flat {
    true => 1.0 / (h.abs() + spread),
    false => f64::NAN,
};

fn is_from_tensor(context: Context) -> bool {
    !IS_SAMPLER && context.options.estimator == Estimator::Tensor
}

fn on_vertices(context: Context, formula: Formula) -> Vec<f64> {
    let flat = FLAT / context.mesh.bounds().diagonal();
    if is_from_tensor(context) {
        return context.tensors(false).on_vertices(&|at| formula(at.mean, at.spread, flat));
    }
    let pairs = context.values(Quantity::Mean).iter().zip(context.values(Quantity::Gaussian));
    let spread = |square: f64| if square < 0.0 { 0.0 } else { square.sqrt() };
    pairs.map(|(&h, &k)| formula(h, spread(h * h - k), flat)).collect()
}

fn on_faces(context: Context, formula: Formula) -> Vec<f64> {
    let (tensors, flat) = (context.tensors(false), FLAT / context.mesh.bounds().diagonal());
    let mut values = vec![0.0; context.mesh.face_count()];
    in_parts(&mut values, 1 << 16, |first, part| {
        in_blocks(part.len(), &mut |block| {
            for (face, value) in (first + block.start..).zip(&mut part[block]) {
                let at = tensors.on_face(face);
                *value = formula(at.mean, at.spread, flat);
            }
        });
    });
    values
}

macro_rules! formulas {
    ($($function:ident = $on:ident($formula:ident);)*) => {$(
        pub(super) fn $function(context: Context) -> Vec<f64> {
            $on(context, $formula)
        }
    )*};
}

formulas! {
    k1 = on_vertices(K1);
    k2 = on_vertices(K2);
    curvedness = on_vertices(CURVEDNESS);
    shape_index = on_vertices(SHAPE_INDEX);
    face_gaussian = on_faces(GAUSSIAN);
    face_k1 = on_faces(K1);
    face_k2 = on_faces(K2);
    face_curvedness = on_faces(CURVEDNESS);
    face_shape_index = on_faces(SHAPE_INDEX);
    face_radius = on_faces(RADIUS);
}

pub(super) fn gaussian(context: Context) -> Vec<f64> {
    match is_from_tensor(context) {
        false => one_ring_gaussian(context),
        true => on_vertices(context, GAUSSIAN),
    }
}

pub(super) fn mean(context: Context) -> Vec<f64> {
    match is_from_tensor(context) {
        false => one_ring_mean(context),
        true => context.tensors(true).on_vertices(&|at| at.mean),
    }
}

pub(super) fn face_mean(context: Context) -> Vec<f64> {
    let tensors = &context.tensors(true);
    collect(context.mesh.face_count(), |face| tensors.mean_on_face(face))
}

fn directions(context: Context, which: usize) -> Vec<f64> {
    let direction = |at: &Principal| at.directions()[which].as_dvec3().normalize().to_array();
    context.tensors(false).on_vertices(&direction).into_flattened()
}

pub(super) fn direction1(context: Context) -> Vec<f64> {
    directions(context, 0)
}

pub(super) fn direction2(context: Context) -> Vec<f64> {
    directions(context, 1)
}
