//! The tables in `docs/parameters.md` follow from the declarations.

use std::fmt::Write;

use baryview::look::{Control, Look, PRESETS, Parameters, SceneSettings};

const PATH: &str = "docs/parameters.md";
const MARK: &str = "<!-- The rest is written by tests/look/reference.rs. -->\n";

fn key_tables<T: Parameters + Default>(text: &mut String) {
    let defaults = T::default();
    for group in T::ALL.chunk_by(|a, b| a.group == b.group) {
        let heading = "| Key | Meaning | Takes | Default |\n|---|---|---|---|";
        writeln!(text, "\n### {}\n\n{heading}", group[0].group).unwrap();
        for parameter in group {
            let takes = match parameter.control(&defaults) {
                Control::Colour => "rrggbb".into(),
                Control::Scale => "auto, a length, or a percentage".into(),
                Control::Light => "a light".into(),
                control => control.accepted(),
            };
            let (key, default) = (parameter.key(), parameter.get(&defaults));
            writeln!(text, "| `{key}` | {} | {takes} | `{default}` |", parameter.label).unwrap();
        }
    }
}

fn tables() -> String {
    let mut text = String::from("\n## Keys of a pane\n");
    key_tables::<Look>(&mut text);
    text += "\n## Keys that all panes share\n";
    key_tables::<SceneSettings>(&mut text);
    text += "\n## Presets\n\n| Preset | What differs from the defaults |\n|---|---|\n";
    for preset in PRESETS {
        let look = preset.look();
        let changed = Look::ALL.iter().filter(|p| p.get(&look) != p.get(&Look::default()));
        let pairs: Vec<_> = changed.map(|p| format!("`{}={}`", p.key(), p.get(&look))).collect();
        let pairs = if pairs.is_empty() { "nothing".into() } else { pairs.join(" ") };
        writeln!(text, "| `{}` | {pairs} |", preset.name).unwrap();
    }
    text
}

#[test]
fn the_reference_is_current() {
    let written = std::fs::read_to_string(PATH).unwrap();
    let current = format!("{}{MARK}{}", written.split_once(MARK).unwrap().0, tables());
    if std::env::var_os("BARYVIEW_UPDATE_DOCS").is_some() {
        std::fs::write(PATH, &current).unwrap();
    }
    assert!(written == current, "{PATH} is stale: run this test with BARYVIEW_UPDATE_DOCS=1");
}
