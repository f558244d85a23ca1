//! Quantities on vertices, after Meyer, Desbrun, Schröder and Barr (2003).
//! [`Quantity`](super::Quantity) defines them.

use std::f64::consts::{PI, TAU};

use glam::DVec3;

use super::context::Context;
use super::edge::mean_integrals;
use super::smooth::{Neighbours, density, diffuse, quotient};
use super::sums::VertexSums;
use crate::mesh::fans::Flaws;
use crate::util::blocks::collect;

/// An angle defect this small is the rounding of the angles, and would speckle a plane.
const ROUNDING: f64 = 1e-14;

fn each<T>(context: Context, value: impl Fn(&VertexSums, Flaws) -> T + Copy) -> Vec<T> {
    let (sums, flaws) = (context.sums(), context.mesh.flaws());
    collect(sums.len(), move |vertex| value(&sums[vertex], flaws[vertex]))
}

/// Whether the vertex is inside a manifold surface. Gaussian curvature needs no winding.
fn is_interior(flaws: Flaws) -> bool {
    flaws == Flaws::NONE || flaws == Flaws::TWISTED
}

fn defect(sum: &VertexSums, flaws: Flaws) -> f64 {
    let defect = if flaws.has(Flaws::BOUNDARY) { PI } else { TAU } - sum.angle;
    if defect.abs() < ROUNDING { 0.0 } else { defect }
}

/// Smooths among interior vertices; the others keep their values.
fn smooth_interior(context: Context, mut values: Vec<f64>) -> Vec<f64> {
    if context.options.smooth > 0 {
        let flaws = context.mesh.flaws();
        let takes_part: Vec<bool> =
            values.iter().zip(flaws).map(|(value, &f)| is_interior(f) && !value.is_nan()).collect();
        diffuse(context, Neighbours::Vertices, &takes_part, &mut values);
    }
    values
}

fn per_area(context: Context, integrals: Vec<f64>) -> Vec<f64> {
    density(context, Neighbours::Vertices, integrals, each(context, |sum, _| sum.area))
}

/// As [`per_area`], but in one pass where nothing is smoothed.
fn each_per_area(
    context: Context,
    integral: impl Fn(&VertexSums, Flaws) -> f64 + Copy,
) -> Vec<f64> {
    match context.options.smooth {
        0 => each(context, |sum, flaws| quotient(integral(sum, flaws), sum.area)),
        _ => per_area(context, each(context, integral)),
    }
}

pub(super) fn angle_defect(context: Context) -> Vec<f64> {
    smooth_interior(context, each(context, defect))
}

pub(super) fn vertex_area(context: Context) -> Vec<f64> {
    smooth_interior(context, each(context, |sum, _| sum.area))
}

pub(super) fn one_ring_gaussian(context: Context) -> Vec<f64> {
    let integral = |sum: &_, flaws| if is_interior(flaws) { defect(sum, flaws) } else { f64::NAN };
    each_per_area(context, integral)
}

pub(super) fn one_ring_mean(context: Context) -> Vec<f64> {
    let integral = |sum: &VertexSums, flaws| match flaws {
        Flaws::NONE => sum.mean_vector.length().copysign(sum.mean_vector.dot(sum.normal) + 0.0),
        _ => f64::NAN,
    };
    each_per_area(context, integral)
}

/// H(V) = ½ Σ H(Eᵢ), before smoothing.
fn dihedral_integrals(context: Context) -> Vec<f64> {
    let mesh = context.mesh;
    let start = |&flaws| if flaws == Flaws::NONE { 0.0 } else { f64::NAN };
    let mut integrals: Vec<f64> = mesh.flaws().iter().map(start).collect();
    for (&[a, b], integral) in mesh.edges().iter().zip(mean_integrals(context)) {
        integrals[a as usize] += 0.5 * integral;
        integrals[b as usize] += 0.5 * integral;
    }
    integrals
}

pub(super) fn mean_integral(context: Context) -> Vec<f64> {
    smooth_interior(context, dihedral_integrals(context))
}

pub(super) fn mean_dihedral(context: Context) -> Vec<f64> {
    per_area(context, dihedral_integrals(context))
}

pub(super) fn valence(context: Context) -> Vec<f64> {
    let mesh = context.mesh;
    let mut valences = vec![0.0; mesh.vertex_count()];
    for &end in mesh.edges().as_flattened() {
        valences[end as usize] += 1.0;
    }
    valences
}

pub(super) fn normals(context: Context) -> Vec<[f64; 3]> {
    each(context, |sum, flaws| {
        let normal = sum.normal.try_normalize().filter(|_| !flaws.has(Flaws::TWISTED));
        normal.unwrap_or(DVec3::NAN).to_array()
    })
}

pub(super) fn mean_vectors(context: Context) -> Vec<[f64; 3]> {
    each(context, |sum, flaws| {
        if is_interior(flaws) { sum.mean_vector } else { DVec3::NAN }.to_array()
    })
}
