//! Meshes made by code, to try things on.

mod bracket;
mod builder;
mod pretzel;
mod refine;
mod relief;
mod simple;
mod subdivide;

use super::Mesh;
use crate::IS_SAMPLER;

/// A built-in mesh. Each is two to three units across, with Y up and its front towards +Z.
///
/// ```
/// use baryview::mesh::Sample;
///
/// assert_eq!(Sample::from_name("pretzel"), Some(Sample::Pretzel));
/// assert_eq!(Sample::Pretzel.build().health().genus, Some(3));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sample {
    /// The regular solid of 20 faces, with unit edges.
    Icosahedron,
    /// The sphere of radius 1 about the origin, as an icosahedron subdivided four times.
    Sphere,
    /// A torus round the Y axis, with radii R = 1 and r = 0.4.
    Torus,
    /// The open surface y = (x² − z²) / 2 over the unit disc.
    Saddle,
    /// A smooth closed surface of genus 3.
    #[default]
    Pretzel,
    /// A machined part with creases: a bent plate with a rib, a boss and chamfered bores.
    Bracket,
    /// An embossed medallion with fine, shallow detail.
    Relief,
}

impl Sample {
    /// Every sample.
    pub const ALL: &[Self] = &[
        Self::Icosahedron,
        Self::Sphere,
        Self::Torus,
        Self::Saddle,
        Self::Pretzel,
        Self::Bracket,
        Self::Relief,
    ];

    /// The name in links, such as `pretzel`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Icosahedron => "icosahedron",
            Self::Sphere => "sphere",
            Self::Torus => "torus",
            Self::Saddle => "saddle",
            Self::Pretzel => "pretzel",
            Self::Bracket => "bracket",
            Self::Relief => "relief",
        }
    }

    /// The sample of that [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|sample| sample.name() == name)
    }

    /// Makes the mesh.
    pub fn build(self) -> Mesh {
        match self {
            Self::Icosahedron => simple::icosahedron(),
            Self::Sphere => simple::sphere(),
            Self::Torus => simple::torus(),
            Self::Saddle => simple::saddle(),
            Self::Pretzel => pretzel::pretzel(),
            Self::Bracket if IS_SAMPLER => unreachable!("the page asks the engine for it"),
            Self::Bracket => bracket::bracket(),
            Self::Relief => relief::relief(),
        }
    }
}
