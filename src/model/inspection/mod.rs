//! What the viewer finds out about a part: its section, measurements, limits and deviation.

mod comparing;
mod findings;
mod locating;
mod marking;

pub use self::comparing::{CompareOptions, Compared};
pub use self::findings::{Findings, measurement_text};
pub use self::marking::Marking;
use super::Model;
use crate::geometry::{Plane, Section};

#[derive(Default)]
pub(super) struct Inspection {
    /// The latest. The cap, its outline, the picker and the panel all ask for it.
    section: Option<(Plane, Section)>,
    compared: Option<Compared>,
}

impl Inspection {
    /// A number that changes with the deviation, and is the same when a new worker finds that again.
    pub fn fingerprint(&self) -> u32 {
        let comparison = self.compared.as_ref().and_then(|compared| compared.comparison);
        comparison.map_or(0, |it| {
            let bits = it.mean.to_bits() ^ it.rms.to_bits().rotate_left(21);
            (bits ^ bits >> 32) as u32 | 1
        })
    }
}

impl Model {
    pub fn section(&mut self, plane: Plane) -> &Section {
        let kept = self.inspection.section.take().filter(|kept| kept.0 == plane);
        let cut = kept.unwrap_or_else(|| (plane, Section::new(self.mesh(), plane)));
        &self.inspection.section.insert(cut).1
    }
}
