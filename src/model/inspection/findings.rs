//! The numbers behind what a link shows, for the panels and for the element's callers.

use glam::DVec3;
use serde::Serialize;

use super::{Compared, Marking};
use crate::geometry::Measurement;
use crate::look::Scene;
use crate::mesh::Unit;
use crate::model::Model;
use crate::render::legend::format_number;
use crate::render::{Layer, Plan};

/// `Findings` in `www/types.ts`.
#[derive(Serialize)]
pub struct Findings {
    pub unit: Option<Unit>,
    pub measurements: Vec<Measured>,
    pub section: Option<Profile>,
    pub marked: Option<Marking>,
    pub reference: Option<Compared>,
}

#[derive(Serialize)]
pub struct Measured {
    kind: &'static str,
    points: Vec<[f64; 3]>,
    pub value: f64,
    pub text: String,
    /// Of a distance, along x, y and z.
    components: Option<[f64; 3]>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Profile {
    length: f64,
    area: f64,
    loops: usize,
    open_chains: usize,
    reach: [f64; 2],
}

/// As it stands on its line.
pub fn measurement_text(measurement: &Measurement, unit: &str) -> String {
    let value = measurement.value();
    let length = || format!("{} {unit}", format_number(value, 5)).trim_end().to_owned();
    match measurement {
        _ if value.is_nan() => "no value".into(),
        Measurement::Distance(_) => length(),
        Measurement::Angle(_) => {
            format_number((value.to_degrees() * 100.0).round() / 100.0, 5) + "°"
        }
        Measurement::Radius(_) => format!("R {}", length()),
    }
}

impl Model {
    pub fn unit(&self, scene: &Scene) -> Option<Unit> {
        self.mesh().unit().or(scene.settings.unit.unit())
    }

    /// What is marked is that of `pane`.
    pub fn findings(&mut self, scene: &Scene, pane: usize) -> Findings {
        let unit = self.unit(scene);
        let measured = |measurement: Measurement| {
            let (kind, components) = match measurement {
                Measurement::Distance([a, b]) => {
                    ("distance", Some(DVec3::from(b) - DVec3::from(a)))
                }
                Measurement::Angle(_) => ("angle", None),
                Measurement::Radius(_) => ("radius", None),
            };
            Measured {
                kind,
                points: measurement.points().to_vec(),
                value: measurement.value(),
                text: measurement_text(&measurement, unit.map_or("", Unit::symbol)),
                components: components.map(Into::into),
            }
        };
        let section = scene.settings.plane.map(|plane| {
            let (reach, section) = (plane.reach(self.mesh()), self.section(plane));
            let (length, area, loops) = (section.length(), section.area(), section.loops());
            Profile { length, area, loops, open_chains: section.chains().len() - loops, reach }
        });
        let plan = scene.panes.get(pane).map(|pane| Plan::new(&pane.look, &self.facts()));
        let marked = match plan.and_then(|plan| plan.marking) {
            Some(Layer::Marking(field, mark, limit)) => Some(self.marking(field, mark, limit)),
            _ => None,
        };
        let measurements = scene.settings.measure.iter().map(measured).collect();
        Findings { unit, measurements, section, marked, reference: self.inspection.compared }
    }
}
