//! What line drawings and ambient occlusion need to know of a mesh. `docs/illustration.md` gives the
//! formulas. Lengths are in model space, where the mesh fills the unit ball.

mod occlusion;
mod ridges;
mod shape;
mod suggestive;

pub(crate) use occlusion::Occlusion;
pub(crate) use ridges::{RidgePoint, ridge_lines};
pub(crate) use shape::{Shape, ShapePoint};
pub(crate) use suggestive::{StrokeSurvey, suggestive_width};
