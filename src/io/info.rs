//! The summary of a mesh that the command and the page both give.

use crate::mesh::{Health, Mesh, Unit};

/// A mesh's format, health, warnings and repairs.
///
/// It serialises to the object of `baryview info --json`, without `quantities`.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Info {
    /// Where the mesh came from, such as a [`Format::name`](super::Format::name).
    pub format: &'static str,
    /// Its counts and measures, whose fields are serialised as this struct's own.
    #[serde(flatten)]
    pub health: Health,
    /// The unit of its lengths, if the file states one.
    pub unit: Option<Unit>,
    /// How many images its textures have.
    pub textures: usize,
    /// What was wrong with the file.
    pub warnings: Vec<String>,
    /// What repair changed.
    pub repairs: Vec<String>,
}

impl Info {
    /// Summarises `mesh`.
    pub fn new(format: &'static str, mesh: &Mesh) -> Self {
        let (warnings, repairs) = (mesh.warnings().to_vec(), mesh.repairs().to_vec());
        let (unit, textures) = (mesh.unit(), mesh.images().len());
        Self { format, health: mesh.health(), unit, textures, warnings, repairs }
    }
}
