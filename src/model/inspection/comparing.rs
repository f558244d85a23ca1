//! Comparing the mesh with a reference, as the page and the command both do.

use serde::{Deserialize, Serialize};

use crate::geometry::{Alignment, Comparison, Reference};
use crate::mesh::{Mesh, Unit};
use crate::model::Model;

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(default)]
pub struct CompareOptions {
    /// What the reference's coordinates are multiplied by. Without it, stated units are converted.
    pub scale: Option<f64>,
    /// The mesh's, if its file states none.
    pub unit: Option<Unit>,
    pub align: bool,
    /// Whether to stop, with nothing changed, at a reference that seems to be in other units.
    pub asks: bool,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Compared {
    /// `None` if it stopped to ask.
    pub comparison: Option<Comparison>,
    pub scale: f64,
    /// The scale that would make the sizes alike, if they are far apart and none was given.
    pub suggested_scale: Option<f64>,
    /// `None` if that was not asked for, or there is no fit.
    pub alignment: Option<Alignment>,
    pub found_no_fit: bool,
}

impl Model {
    /// Gives `deviation` its values. The reference is not kept.
    pub fn compare(&mut self, reference: &Mesh, options: CompareOptions) -> Compared {
        let units = reference.unit().zip(self.mesh().unit().or(options.unit));
        let scale =
            options.scale.or(units.map(|(from, to)| from.convert(1.0, 1, to))).unwrap_or(1.0);
        let mut reference = Reference::new(reference).with_scale(scale);
        let further = reference.suggested_scale(self.mesh()).filter(|_| options.scale.is_none());
        let mut compared = Compared {
            comparison: None,
            scale,
            suggested_scale: further.map(|further| further * scale),
            alignment: None,
            found_no_fit: false,
        };
        if options.asks && further.is_some() {
            return compared;
        }
        if options.align {
            compared.alignment = reference.align_to(self.mesh());
            compared.found_no_fit = compared.alignment.is_none();
        }
        compared.comparison = Some(self.geometry.compare(&reference));
        *self.inspection.compared.insert(compared)
    }

    pub fn forget_reference(&mut self) {
        self.geometry.forget_deviation();
        self.inspection.compared = None;
    }
}
