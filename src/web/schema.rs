//! The parameters and their values, as the panel needs them.

use serde::Serialize;

use crate::look::{Control, Look, PRESETS, Parameters, Preset, Scene, SceneSettings};

#[derive(Serialize)]
pub struct Settings {
    presets: &'static [Preset],
    panes: Vec<PaneSettings>,
    shared: Vec<Setting>,
}

#[derive(Serialize)]
struct PaneSettings {
    preset: &'static str,
    settings: Vec<Setting>,
}

#[derive(Serialize)]
struct Setting {
    key: String,
    label: &'static str,
    group: &'static str,
    control: Control,
    value: String,
    /// The value in the pane's preset, or the default.
    initial: String,
    applies: bool,
}

impl Settings {
    pub fn of(scene: &Scene) -> Self {
        let panes = scene.panes.iter().map(|pane| PaneSettings {
            preset: pane.preset.name,
            settings: settings::<Look>(&pane.look, &pane.preset.look()),
        });
        Self {
            presets: PRESETS,
            panes: panes.collect(),
            shared: settings(&scene.settings, &SceneSettings::default()),
        }
    }
}

fn settings<T: Parameters>(current: &T, initial: &T) -> Vec<Setting> {
    let settings = T::ALL.iter().map(|parameter| Setting {
        key: parameter.key(),
        label: parameter.label,
        group: parameter.group,
        control: parameter.control(current),
        value: parameter.get(current),
        initial: parameter.get(initial),
        applies: (parameter.applies)(current),
    });
    settings.collect()
}
