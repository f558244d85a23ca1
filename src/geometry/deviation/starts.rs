//! The poses that alignment starts from: each way of matching two surfaces' principal axes.

use std::f64::consts::TAU;

use glam::{DAffine3, DMat3, DVec3};

use crate::geometry::eigen::{eigen, outer};
use crate::geometry::triangle::Triangle;
use crate::mesh::Mesh;

/// Axes whose variances are within this ratio cannot be told apart.
const ALIKE: f64 = 1.1;
const SPINS: u32 = 24;
const TUMBLES: u32 = 8;

/// The first and second moments of a surface.
pub(super) struct Moments {
    pub centroid: DVec3,
    /// Along the axes, least first.
    variances: [f64; 3],
    axes: DMat3,
}

impl Moments {
    pub fn of(mesh: &Mesh, scale: f64) -> Self {
        let origin = DVec3::from(mesh.bounds().centre());
        let (mut area, mut first, mut second) = (0.0, DVec3::ZERO, DMat3::ZERO);
        for face in 0..mesh.face_count() {
            let [p, q, r] = mesh.face_points(face).map(|corner| (corner - origin) * scale);
            let (weight, sum) = (Triangle::new([p, q, r]).area(), p + q + r);
            area += weight;
            first += sum * (weight / 3.0);
            second += (outer(p) + outer(q) + outer(r) + outer(sum)) * (weight / 12.0);
        }
        let (variances, axes) = eigen(second / area - outer(first / area));
        Self { centroid: origin * scale + first / area, variances, axes }
    }

    /// The root-mean-square distance from the centroid, which is the same in any pose.
    pub fn radius(&self) -> f64 {
        self.variances.iter().sum::<f64>().sqrt()
    }
}

/// The first two leave the orientation as it is.
pub(super) fn starts(from: &Moments, to: &Moments) -> Vec<DAffine3> {
    let mut turns = quarter_turns();
    let [least, middle, most] = from.variances;
    match (middle < ALIKE * least, most < ALIKE * middle) {
        (false, false) => {}
        (true, true) => {
            let tumble = |step: u32| {
                let axis = DVec3::new(0.3, 0.5, 0.8).rotate_z(2.4 * f64::from(step)).normalize();
                DMat3::from_axis_angle(axis, 0.35 + 0.1 * f64::from(step))
            };
            let others = (0..TUMBLES).map(tumble);
            turns.extend(
                others.flat_map(|tumble| quarter_turns().into_iter().map(move |it| it * tumble)),
            );
        }
        // A flange or a shaft: only one axis is known.
        (is_long, _) => {
            let axis = if is_long { DVec3::Z } else { DVec3::X };
            let spins = (1..SPINS)
                .map(|step| DMat3::from_axis_angle(axis, TAU * f64::from(step) / f64::from(SPINS)));
            turns.extend(spins.flat_map(|spin| [spin, spin * DMat3::from_rotation_y(TAU / 2.0)]));
        }
    }
    let centred =
        |turn: DMat3| DAffine3::from_mat3_translation(turn, to.centroid - turn * from.centroid);
    let matched = turns.into_iter().map(|turn| centred(to.axes * turn * from.axes.transpose()));
    [DAffine3::IDENTITY, centred(DMat3::IDENTITY)].into_iter().chain(matched).collect()
}

/// The 24 rotations that take axes to axes.
fn quarter_turns() -> Vec<DMat3> {
    let directions = || DVec3::AXES.into_iter().flat_map(|axis| [axis, -axis]);
    let with_first = |x: DVec3| {
        directions()
            .filter(move |y| y.dot(x) == 0.0)
            .map(move |y| DMat3::from_cols(x, y, x.cross(y)))
    };
    directions().flat_map(with_first).collect()
}
