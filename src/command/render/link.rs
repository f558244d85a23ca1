//! What `--look` says.

use std::fs::File;
use std::io::{self, BufReader};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use crate::command::args::wrong_usage;
use crate::command::{Failure, tell};
use crate::io::Reader;
use crate::look::{PRESETS, Preset, Scene};
use crate::mesh::{Mesh, Sample};
use crate::render::headless::link_in_png;

/// What the page opens on.
const OPENING_LOOK: &str = "preset=curvature";

pub struct Link {
    pub scene: Scene,
    pub has_camera: bool,
    pub chooses_data: bool,
    /// A sentence for each pair that could not be used.
    pub skipped: Vec<String>,
}

#[derive(Debug, thiserror::Error)]
pub enum LinkError {
    #[error("{name}: cannot be read: {source}.")]
    Unreadable { name: String, source: io::Error },
    #[error("{0}: this is not a picture that carries a Baryview link.")]
    NotInPicture(String),
    #[error("“{0}” is neither a link nor a preset: {presets}", presets = preset_names())]
    Unknown(String),
}

impl Link {
    /// Takes a link or its fragment, a preset's name, or the path of a PNG that carries a link.
    pub fn parse(look: Option<&str>) -> Result<Self, LinkError> {
        let fragment = fragment_of(look.unwrap_or_default().trim())?;
        let mut scene = Scene::default();
        let skipped = scene.apply_link(&fragment);
        let keys = || fragment.split('&').filter_map(|pair| Some(pair.split_once('=')?.0));
        Ok(Self {
            scene,
            has_camera: keys().any(|key| key == "camera"),
            chooses_data: keys().any(|key| key == "data" || key.ends_with(".data")),
            skipped,
        })
    }

    /// As on the page, a pair that cannot be used is skipped with a warning.
    pub(crate) fn of_flag(look: Option<&str>) -> Result<Self, Failure> {
        let link = Self::parse(look).map_err(|error| match error {
            LinkError::Unknown(_) => wrong_usage("render", &error.to_string()),
            error => Failure::Link(error),
        })?;
        link.skipped.iter().for_each(|skipped| tell("warning", skipped));
        Ok(link)
    }

    /// Ends the process if it has none.
    pub(crate) fn check_that_it_has_a_mesh(&self) {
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
    pub(crate) fn mesh(&self) -> Result<Mesh, Failure> {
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

fn fragment_of(look: &str) -> Result<String, LinkError> {
    if look.to_ascii_lowercase().ends_with(".png") && !look.contains('=') {
        let file = File::open(look)
            .map_err(|source| LinkError::Unreadable { name: look.into(), source })?;
        return link_in_png(BufReader::new(file)).ok_or(LinkError::NotInPicture(look.into()));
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
        other => return Err(LinkError::Unknown(other.into())),
    })
}

fn preset_names() -> String {
    PRESETS.iter().map(|preset| preset.name).collect::<Vec<_>>().join(", ")
}
