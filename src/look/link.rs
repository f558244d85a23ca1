//! The link: a scene as `key=value` pairs.

use super::escape::{escape, unescape};
use super::scene::split_key;
use super::{Look, Parameters, Scene, SceneSettings};

const VERSION: u32 = 1;
/// A notice quotes no more of a pair than this.
const QUOTED_CHARACTERS: usize = 60;

impl Scene {
    /// The fragment, without `#`. It holds the preset, the camera, and whatever is not a default.
    pub fn link(&self) -> String {
        let mut link = format!("v={VERSION}");
        let mut add = |prefix: &str, key: &str, value: &str| {
            link.extend(["&", prefix, key, "=", &escape(value)]);
        };
        for (pane, prefix) in self.panes.iter().zip(["", "2.", "3.", "4."]) {
            add(prefix, "preset", pane.preset.name);
            for (key, value) in differences::<Look>(&pane.look, &pane.preset.look()) {
                add(prefix, &key, &value);
            }
        }
        for (key, value) in differences(&self.settings, &SceneSettings::default()) {
            add("", &key, &value);
        }
        add("", "camera", &self.camera.write());
        if let Some(source) = &self.source {
            add("", source.key, &source.value);
        }
        link
    }

    /// Applies all that it can of `link`, and returns a sentence for each thing that it skipped.
    ///
    /// Keys left out return to their defaults, except that the mesh stays, and so does the
    /// camera (with `projection` and `up`) if the link has no `camera`.
    pub fn apply_link(&mut self, link: &str) -> Vec<String> {
        let mut skipped = Vec::new();
        let mut skip = |pair: &str, reason: &str| {
            let mut quoted: String = pair.chars().take(QUOTED_CHARACTERS).collect();
            quoted.extend((quoted.len() < pair.len()).then_some('…'));
            skipped.push(format!("Skipped “{quoted}”: {reason}."));
        };
        let mut pairs = Vec::new();
        for pair in link.trim().trim_start_matches('#').split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            // People type a percentage as it is.
            let unescaped = match value.strip_suffix('%').filter(|_| split_key(key).1 == "scale") {
                Some(number) => unescape(number).map(|number| number + "%"),
                None => unescape(value),
            };
            match unescape(key).zip(unescaped) {
                Some((key, value)) => pairs.push((pair, key, value)),
                None => skip(pair, "it has a broken % escape"),
            }
        }

        let SceneSettings { projection, up, .. } = std::mem::take(&mut self.settings);
        if !pairs.iter().any(|(_, key, _)| key == "camera") {
            (self.settings.projection, self.settings.up) = (projection, up);
        }
        self.panes = Self::default().panes;

        // A preset resets its pane, so presets go first wherever they stand.
        let presets = pairs.iter().filter(|(_, key, _)| split_key(key).1 == "preset");
        let others = pairs.iter().filter(|(_, key, _)| split_key(key).1 != "preset");
        for (pair, key, value) in presets.chain(others) {
            let outcome = if key == "v" { check_version(value) } else { self.set(key, value) };
            if let Err(reason) = outcome {
                skip(pair, &reason);
            }
        }
        skipped
    }
}

fn check_version(text: &str) -> Result<(), String> {
    match text.parse() {
        Ok(1..=VERSION) => Ok(()),
        Ok(0) | Err(_) => Err("that is not a version of the link format".into()),
        Ok(_) => Err("the link is from a newer Baryview, so the picture may differ".into()),
    }
}

fn differences<T: Parameters>(values: &T, defaults: &T) -> Vec<(String, String)> {
    let changed =
        T::ALL.iter().filter(|parameter| parameter.get(values) != parameter.get(defaults));
    changed.map(|parameter| (parameter.key(), parameter.get(values))).collect()
}
