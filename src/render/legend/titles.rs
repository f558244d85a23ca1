//! What each pane is called.

use crate::look::{Control, Look, Pane, Parameters, Scene};

/// The preset's label. Panes of one preset also say how they differ from each other.
pub fn pane_titles(scene: &Scene) -> Vec<String> {
    let title = |pane: &Pane| {
        let mut title = pane.preset.label.to_owned();
        for parameter in Look::ALL.iter().filter(|parameter| (parameter.applies)(&pane.look)) {
            let value = parameter.get(&pane.look);
            let differs = |peer: &Pane| {
                peer.preset.name == pane.preset.name && parameter.get(&peer.look) != value
            };
            if !scene.panes.iter().any(differs) {
                continue;
            }
            let options = match parameter.control(&pane.look) {
                Control::Choice { options } => options,
                _ => &[],
            };
            match options.iter().find(|(key, _)| *key == value) {
                Some(&(_, label)) => title.extend([" · ", label]),
                None => title.extend([" · ", parameter.label, " ", &value]),
            }
        }
        title
    };
    scene.panes.iter().map(title).collect()
}
