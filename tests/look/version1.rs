//! Links of version 1 mean for good what `links-v1.txt` says.

use std::collections::BTreeMap;

use baryview::look::{Control, Look, PRESETS, Parameters, Scene, SceneSettings};

use crate::scene_of;

type Values = BTreeMap<String, String>;

fn entries() -> Vec<(&'static str, Values)> {
    let pair = |line: &str| {
        let (key, value) = line.strip_prefix("  ")?.split_once(" = ").unwrap();
        Some((key.to_owned(), value.to_owned()))
    };
    let entries = include_str!("links-v1.txt").split("\nlink ").skip(1);
    entries
        .map(|entry| (entry.lines().next().unwrap(), entry.lines().filter_map(pair).collect()))
        .collect()
}

pub fn values_of(scene: &Scene) -> Values {
    let mut values: Values =
        SceneSettings::ALL.iter().map(|p| (p.key(), p.get(&scene.settings))).collect();
    for (pane, prefix) in scene.panes.iter().zip(["", "2.", "3.", "4."]) {
        values
            .extend(Look::ALL.iter().map(|p| (format!("{prefix}{}", p.key()), p.get(&pane.look))));
    }
    let camera = scene.camera;
    let [x, y, z] = camera.target.to_array();
    let numbers = [camera.yaw, camera.pitch, camera.zoom, x, y, z, camera.roll];
    let source = scene.source.as_ref().map(|source| format!("{} {}", source.key, source.value));
    values.extend([
        ("camera".into(), numbers.map(|number| number.to_string()).join(",")),
        ("panes".into(), scene.panes.len().to_string()),
        ("source".into(), source.unwrap_or("none".into())),
    ]);
    values
}

#[test]
fn every_link_means_what_it_meant() {
    let entries = entries();
    let base = &entries[0].1;
    for (link, differences) in &entries {
        let mut expected = base.clone();
        for pane in 2..=differences.get("panes").map_or(1, |count| count.parse().unwrap()) {
            let of_look = base.iter().filter(|(key, _)| Look::parameter(key).is_some());
            expected.extend(of_look.map(|(key, value)| (format!("{pane}.{key}"), value.clone())));
        }
        expected.extend(differences.clone());

        let actual = values_of(&scene_of(link));
        for (key, value) in &expected {
            assert_eq!(actual.get(key), Some(value), "{key} of {link}");
        }
    }
}

#[test]
fn the_file_covers_every_preset_key_and_choice() {
    fn wanted<T: Parameters + Default>() -> impl Iterator<Item = String> {
        T::ALL.iter().flat_map(|parameter| match parameter.control(&T::default()) {
            Control::Choice { options } => {
                options.iter().map(|(value, _)| format!("&{}={value}&", parameter.key())).collect()
            }
            _ => vec![format!("&{}=", parameter.key())],
        })
    }
    let links: String = entries().iter().map(|(link, _)| format!("&{link}&")).collect();
    let presets = PRESETS.iter().map(|preset| format!("&preset={}&", preset.name));
    let others = ["camera", "sample", "url", "mesh", "4.preset"].map(|key| format!("&{key}="));
    for piece in presets.chain(wanted::<Look>()).chain(wanted::<SceneSettings>()).chain(others) {
        assert!(links.contains(&piece), "add a link with {piece} to links-v1.txt");
    }
}
