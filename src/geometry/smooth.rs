//! Diffusion that keeps the total, and the division of an integral by its area.

use super::context::Context;

/// Which elements exchange values.
#[derive(Clone, Copy)]
pub(super) enum Neighbours {
    /// The two vertices of each edge.
    Vertices,
    /// The three edges of each triangle.
    Edges,
}

/// Divides integrals by areas, having smoothed both over the elements that have both.
pub(super) fn density(
    context: Context,
    neighbours: Neighbours,
    mut integrals: Vec<f64>,
    mut areas: Vec<f64>,
) -> Vec<f64> {
    if context.options.smooth > 0 {
        let takes_part: Vec<bool> =
            integrals.iter().zip(&areas).map(|(i, a)| !(i + a).is_nan()).collect();
        diffuse(context, neighbours, &takes_part, &mut integrals);
        diffuse(context, neighbours, &takes_part, &mut areas);
    }
    for (integral, area) in integrals.iter_mut().zip(areas) {
        *integral = quotient(*integral, area);
    }
    integrals
}

#[inline(always)]
pub(super) fn quotient(integral: f64, area: f64) -> f64 {
    if area > 0.0 { integral / area } else { f64::NAN }
}

/// Runs the options' passes of diffusion among the elements that take part.
///
/// Two neighbours exchange their difference over one more than the larger of their numbers of
/// neighbours (Metropolis weights). What one gains the other loses, and no value overshoots.
pub(super) fn diffuse(
    context: Context,
    neighbours: Neighbours,
    takes_part: &[bool],
    values: &mut [f64],
) {
    let (groups, size, pairs): (_, _, &[[usize; 2]]) = match neighbours {
        Neighbours::Vertices => (context.mesh.edges().as_flattened(), 2, &[[0, 1]]),
        Neighbours::Edges => {
            (context.mesh.face_edges().as_flattened(), 3, &[[0, 1], [1, 2], [2, 0]])
        }
    };
    let links = || {
        let all = groups
            .chunks_exact(size)
            .flat_map(|group| pairs.iter().map(|&[a, b]| (group[a] as usize, group[b] as usize)));
        all.filter(|&(a, b)| takes_part[a] && takes_part[b])
    };
    let mut shares = vec![1u32; values.len()];
    links().for_each(|(a, b)| {
        shares[a] += 1;
        shares[b] += 1;
    });
    let mut before = vec![0.0; values.len()];
    for _ in 0..context.options.smooth {
        before.copy_from_slice(values);
        links().for_each(|(a, b)| {
            let flow = (before[b] - before[a]) / f64::from(shares[a].max(shares[b]));
            values[a] += flow;
            values[b] -= flow;
        });
    }
}
