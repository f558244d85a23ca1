//! A material's base colour and its texture.

use glam::{DAffine2, DVec2};

use super::buffers::{Buffers, data_of, is_data};
use super::document::{Material, Sampler, TextureUse};
use super::entry;
use crate::io::companions::percent_decoded;
use crate::io::read::{Result, decode_name};
use crate::mesh::texture::{Blend, Image, Texture, Wrap};

/// How one primitive is painted.
#[derive(Default)]
pub(super) struct Paint {
    /// Linear.
    pub factor: Option<[f64; 3]>,
    pub mapping: Option<Mapping>,
    pub is_transparent: bool,
}

pub(super) struct Mapping {
    /// The document's.
    pub texture: usize,
    /// The number in `TEXCOORD_n`.
    pub set: usize,
    pub transform: DAffine2,
}

impl Paint {
    pub fn of(material: &Material) -> Self {
        let surface =
            material.extensions.glossy.as_ref().unwrap_or(&material.pbr_metallic_roughness);
        let mut factor = surface.base_color_factor.first_chunk().copied();
        let mut texture = surface.base_color_texture.as_ref();
        // Scans that are meant to show unlit are black, and glow with their texture.
        if factor == Some([0.0; 3]) && material.emissive_factor != [0.0; 3] {
            (factor, texture) =
                (Some(material.emissive_factor), material.emissive_texture.as_ref());
        }
        let is_transparent = matches!(material.alpha_mode.as_str(), "BLEND" | "MASK");
        Self { factor, mapping: texture.map(Mapping::of), is_transparent }
    }
}

impl Mapping {
    fn of(texture: &TextureUse) -> Self {
        let own = &texture.extensions.transform;
        let scale = own.scale.map_or(DVec2::ONE, DVec2::from);
        // The angle turns anticlockwise in an image whose v runs down.
        let transform =
            DAffine2::from_scale_angle_translation(scale, -own.rotation, own.offset.into());
        Self { texture: texture.index, set: own.tex_coord.unwrap_or(texture.tex_coord), transform }
    }
}

/// The textures that have been used so far.
pub(super) struct Materials {
    pub textures: Vec<Texture>,
    pub images: Vec<Image>,
    /// The place here of each of the document's.
    texture_numbers: Vec<Option<u32>>,
    image_numbers: Vec<Option<u32>>,
}

impl Materials {
    pub fn new(buffers: &Buffers) -> Self {
        Self {
            textures: Vec::new(),
            images: Vec::new(),
            texture_numbers: vec![None; buffers.document.textures.len()],
            image_numbers: vec![None; buffers.document.images.len()],
        }
    }

    /// `None` if the texture leads to no image.
    pub fn texture(&mut self, buffers: &Buffers, index: usize) -> Result<Option<u32>> {
        let document = buffers.document;
        let texture = entry(&document.textures, index, "texture")?;
        if self.texture_numbers[index].is_some() {
            return Ok(self.texture_numbers[index]);
        }
        let others = &texture.extensions;
        let source = texture.source.or(others.webp.source);
        let source = source.or(others.ktx2.source).or(others.avif.source);
        let Some(source) = source.filter(|&source| source < document.images.len()) else {
            return Ok(None);
        };
        let default = Sampler::default();
        let sampler = texture.sampler.and_then(|it| document.samplers.get(it)).unwrap_or(&default);
        let wrap = [sampler.wrap_s, sampler.wrap_t].map(|mode| match mode {
            33071 => Wrap::Clamp,
            33648 => Wrap::Mirror,
            _ => Wrap::Repeat,
        });
        let (image, is_pixelated) = (self.image(buffers, source)?, sampler.mag_filter == 9728);
        self.texture_numbers[index] = Some(self.textures.len() as u32);
        self.textures.push(Texture { image, wrap, blend: Blend::Multiply, is_pixelated });
        Ok(self.texture_numbers[index])
    }

    fn image(&mut self, buffers: &Buffers, index: usize) -> Result<u32> {
        if let Some(number) = self.image_numbers[index] {
            return Ok(number);
        }
        let image = &buffers.document.images[index];
        self.images.push(if image.uri.is_empty() || is_data(&image.uri) {
            let view = image.buffer_view.and_then(|view| buffers.view(view).ok());
            buffers.spend(view.map_or(0, |view| view.len() as u64))?;
            let bytes = view.map(<[u8]>::to_vec).or_else(|| data_of(&image.uri));
            let name = match image.name.as_str() {
                "" => format!("image {index}"),
                name => decode_name(name.as_bytes()),
            };
            Image::embedded(name, bytes.unwrap_or_default())
        } else {
            Image::named(percent_decoded(&image.uri))
        });
        Ok(*self.image_numbers[index].insert(self.images.len() as u32 - 1))
    }
}
