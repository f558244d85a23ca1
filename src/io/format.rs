//! The formats that are read.

/// A mesh file's format, text or binary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// Wavefront OBJ.
    Obj,
    /// Stereolithography.
    Stl,
    /// The Stanford polygon format.
    Ply,
    /// Geomview's object file format.
    Off,
    /// glTF 2.0, as JSON.
    Gltf,
    /// glTF 2.0, binary.
    Glb,
    /// The 3D Manufacturing Format.
    ThreeMf,
}

impl Format {
    /// The name in lower case, which is also the usual extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Obj => "obj",
            Self::Stl => "stl",
            Self::Ply => "ply",
            Self::Off => "off",
            Self::Gltf => "gltf",
            Self::Glb => "glb",
            Self::ThreeMf => "3mf",
        }
    }
}
