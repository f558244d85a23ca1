//! The eigenvectors of a symmetric 3 × 3 matrix, by Jacobi's rotations.

use glam::{DMat3, DVec3};

/// v vᵀ.
pub(super) fn outer(v: DVec3) -> DMat3 {
    DMat3::from_cols(v * v.x, v * v.y, v * v.z)
}

/// The eigenvalues, least first, and their unit vectors as the columns of a rotation.
pub(super) fn eigen(mut matrix: DMat3) -> ([f64; 3], DMat3) {
    let mut vectors = DMat3::IDENTITY;
    for step in 0..24 {
        let [axis, i, j] = [step % 3, (step + 1) % 3, (step + 2) % 3];
        let (coupling, gap) = (matrix.col(i)[j], matrix.col(i)[i] - matrix.col(j)[j]);
        if coupling != 0.0 {
            let turn =
                DMat3::from_axis_angle(DVec3::AXES[axis], 0.5 * (2.0 * coupling / gap).atan());
            matrix = turn.transpose() * matrix * turn;
            vectors *= turn;
        }
    }
    let mut order = [0, 1, 2];
    order.sort_by(|&a, &b| matrix.col(a)[a].total_cmp(&matrix.col(b)[b]));
    let [x, y, _] = order.map(|index| vectors.col(index));
    (order.map(|index| matrix.col(index)[index]), DMat3::from_cols(x, y, x.cross(y)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_axes_that_a_matrix_was_made_from() {
        let turn = DMat3::from_axis_angle(DVec3::new(1.0, 2.0, -2.0) / 3.0, 1.1);
        for values in [[1.0, 2.0, 7.0], [0.0, 3.0, 3.0], [2.0, 2.0, 2.0]] {
            let matrix = turn * DMat3::from_diagonal(values.into()) * turn.transpose();
            let (found, axes) = eigen(matrix);
            assert!(DVec3::from(found).abs_diff_eq(values.into(), 1e-12), "{found:?}");
            let again = axes * DMat3::from_diagonal(found.into()) * axes.transpose();
            assert!(again.abs_diff_eq(matrix, 1e-12));
        }
    }
}
