//! The file's textures. Their coordinates stay on the corners, so a seam never splits a vertex.

use serde::{Deserialize, Serialize};

use super::source::select;
use super::{FaceId, Mesh};
use crate::util::pod;

/// Marks a face that has no texture.
pub(crate) const NO_TEXTURE: u32 = u32::MAX;

/// All is empty in a mesh without textures.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Texturing {
    /// For each corner. The origin is the image's top left.
    #[serde(with = "pod")]
    pub coordinates: Vec<[f32; 2]>,
    /// For each face: an index into `textures`, or [`NO_TEXTURE`].
    #[serde(with = "pod")]
    pub faces: Vec<u32>,
    pub textures: Vec<Texture>,
    pub images: Vec<Image>,
}

/// An image, and how it is laid on the surface.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Texture {
    pub image: u32,
    /// Along u and v.
    pub wrap: [Wrap; 2],
    pub blend: Blend,
    /// Whether texels show as squares when magnified.
    pub is_pixelated: bool,
}

/// What lies beyond the image's edge. `shaders/texture.wgsl` has the same numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Wrap {
    #[default]
    Repeat = 0,
    Mirror = 1,
    Clamp = 2,
    /// The face's own colour.
    Nothing = 3,
}

/// How a texel meets the colour of its face or corners. `shaders/texture.wgsl` has the same numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Blend {
    #[default]
    Replace = 0,
    Multiply = 1,
    /// By the texel's alpha.
    Over = 2,
}

/// The picture of a texture, still encoded.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Image {
    pub(crate) name: String,
    /// Empty until a file that the mesh only names has been found.
    #[serde(with = "pod")]
    pub(crate) bytes: Vec<u8>,
    pub(crate) is_embedded: bool,
}

impl Image {
    pub(crate) fn embedded(name: String, bytes: Vec<u8>) -> Self {
        Self { name, bytes, is_embedded: true }
    }

    pub(crate) fn named(name: String) -> Self {
        Self { name, bytes: Vec::new(), is_embedded: false }
    }

    /// What the mesh's file calls it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// A PNG, JPEG, WebP, BMP or TGA file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }
}

impl Mesh {
    /// The images of the textures that were found.
    pub fn images(&self) -> &[Image] {
        &self.source.texturing.images
    }

    /// Which of [`Self::images`] lies on this triangle, if any does.
    pub fn face_image(&self, face: FaceId) -> Option<usize> {
        let texturing = &self.source.texturing;
        let texture = *texturing.faces.get(face.index())?;
        Some(texturing.textures.get(texture as usize)?.image as usize)
    }

    /// u and v at the three corners of each triangle, if the mesh has [images](Self::images).
    /// (0, 0) is an image's top left corner and (1, 1) its bottom right, whatever the format.
    pub fn texture_coordinates(&self) -> Option<&[[[f32; 2]; 3]]> {
        Some(self.source.texturing.coordinates.as_chunks().0).filter(|all| !all.is_empty())
    }

    pub(crate) fn texturing(&self) -> &Texturing {
        &self.source.texturing
    }

    /// `origins` say where the file has each corner.
    pub(super) fn carry_texturing(&mut self, mut texturing: Texturing, origins: &[[u32; 3]]) {
        if texturing.images.is_empty() {
            return;
        }
        texturing.coordinates = select(texturing.coordinates, origins.as_flattened());
        texturing.faces = select(texturing.faces, &self.source.file_faces);
        self.source.texturing = texturing;
    }
}
