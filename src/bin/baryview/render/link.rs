//! What `--look` says.

use std::fs::File;
use std::io::BufReader;

use baryview::io::Reader;
use baryview::look::{PRESETS, Preset, Scene};
use baryview::mesh::{Mesh, Sample};
use baryview::render::headless::link_in_png;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use crate::args::wrong_usage;
use crate::{Failure, tell};

/// What the page opens on.
const OPENING_LOOK: &str = "preset=curvature";

pub struct Link {
    pub scene: Scene,
    pub has_camera: bool,
    pub chooses_data: bool,
}

impl Link {
    /// As on the page, a pair that cannot be used is skipped with a warning.
    pub fn parse(look: Option<&str>) -> Result<Self, Failure> {
        let fragment = fragment_of(look.unwrap_or_default().trim())?;
        let mut scene = Scene::default();
        scene.apply_link(&fragment).iter().for_each(|skipped| tell("warning", skipped));
        let keys = || fragment.split('&').filter_map(|pair| Some(pair.split_once('=')?.0));
        Ok(Self {
            scene,
            has_camera: keys().any(|key| key == "camera"),
            chooses_data: keys().any(|key| key == "data" || key.ends_with(".data")),
        })
    }

    /// Ends the process if it has none.
    pub fn check_that_it_has_a_mesh(&self) {
        match &self.scene.source {
            None => wrong_usage("render", "name a mesh file, or give a link that holds a mesh"),
            Some(source) if source.key == "url" => wrong_usage(
                "render",
                "this command downloads nothing: save the link's mesh, and name that file",
            ),
            Some(_) => {}
        }
    }

    /// The sample that it names, or the file that it carries as `NAME:BYTES`, in base64url.
    pub fn mesh(&self) -> Result<Mesh, Failure> {
        let source = self.scene.source.as_ref().ok_or(Failure::DamagedLink)?;
        let value = &*source.value;
        if source.key == "sample" {
            let sample = Sample::from_name(value).ok_or(Failure::UnknownSample(value.into()))?;
            return Ok(sample.build());
        }
        let (name, text) = value.rsplit_once(':').unwrap_or(("mesh", value));
        let bytes = URL_SAFE_NO_PAD.decode(text.trim_end_matches('='));
        let mut reader = Reader::new().with_name(name);
        reader.push(&bytes.map_err(|_| Failure::DamagedLink)?)?;
        Ok(reader.finish()?.into_mesh())
    }
}

fn fragment_of(look: &str) -> Result<String, Failure> {
    if look.to_ascii_lowercase().ends_with(".png") && !look.contains('=') {
        let file =
            File::open(look).map_err(|source| Failure::Input { name: look.into(), source })?;
        return link_in_png(BufReader::new(file)).ok_or(Failure::NoLinkInPicture(look.into()));
    }
    let is_address = ["http://", "https://", "file://"].iter().any(|start| look.starts_with(start));
    let fragment = match look.split_once('#') {
        // A colour may have been typed with its hash.
        Some((before, fragment)) if is_address || !before.contains('=') => fragment,
        None if is_address => "",
        _ => look,
    };
    Ok(match fragment {
        "" => OPENING_LOOK.into(),
        _ if fragment.contains('=') => fragment.into(),
        name if Preset::named(name).is_some() => format!("preset={name}"),
        other => {
            let presets: Vec<_> = PRESETS.iter().map(|preset| preset.name).collect();
            let presets = presets.join(", ");
            wrong_usage("render", &format!("“{other}” is neither a link nor a preset: {presets}"))
        }
    })
}
