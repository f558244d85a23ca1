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
    /// VTK's legacy format.
    Vtk,
    /// VTK's XML polydata.
    Vtp,
    /// VTK's XML unstructured grid.
    Vtu,
    /// VTK's other XML formats, for structured grids and images.
    VtkXml,
    /// A FreeSurfer surface.
    FreeSurfer,
    /// The geometry format of neuroimaging.
    Gifti,
}

impl Format {
    /// The name in lower case, which for most is also the usual extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Obj => "obj",
            Self::Stl => "stl",
            Self::Ply => "ply",
            Self::Off => "off",
            Self::Gltf => "gltf",
            Self::Glb => "glb",
            Self::ThreeMf => "3mf",
            Self::Vtk => "vtk",
            Self::Vtp => "vtp",
            Self::Vtu => "vtu",
            Self::VtkXml => "vtk-xml",
            Self::FreeSurfer => "freesurfer",
            Self::Gifti => "gifti",
        }
    }
}
