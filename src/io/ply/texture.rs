//! The textures that `comment TextureFile` names, with coordinates on corners or on vertices.

use crate::io::error::Cause;
use crate::io::read::{Builder, Result};
use crate::mesh::Element;
use crate::mesh::texture::{Image, NO_TEXTURE, Texture};

#[derive(Default)]
pub(super) struct Coordinates {
    on_vertices: Vec<[f32; 2]>,
    /// The list `texcoord` of the face being read.
    list: Vec<f32>,
}

impl Coordinates {
    pub fn add_to_vertex(&mut self, u: f64, v: f64) {
        self.on_vertices.push([u as f32, 1.0 - v as f32]);
    }

    pub fn add_to_list(&mut self, value: f64) -> Result {
        self.list.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
        self.list.push(value as f32);
        Ok(())
    }

    /// Gives the list to the latest face, if it has a pair for each corner.
    pub fn end_face(&mut self, mesh: &mut Builder) {
        let face = mesh.raw.face_count() - 1;
        let corners = mesh.raw.corners_of(face);
        if self.list.len() == 2 * corners.len() {
            let texturing = &mut mesh.raw.texturing;
            texturing.faces.resize(face, NO_TEXTURE);
            texturing.faces.push(0);
            texturing.coordinates.resize(corners.start, [0.0; 2]);
            texturing
                .coordinates
                .extend(self.list.as_chunks().0.iter().map(|&[u, v]| [u, 1.0 - v]));
        }
        self.list.clear();
    }

    pub fn finish(&self, names: &[String], mesh: &mut Builder) {
        let faces = mesh.raw.face_count();
        let (raw, on_vertices) = (&mut mesh.raw, &self.on_vertices);
        let texturing = &mut raw.texturing;
        if texturing.faces.is_empty() && !on_vertices.is_empty() {
            texturing.coordinates = raw.corners.iter().map(|&v| on_vertices[v as usize]).collect();
            texturing.faces = vec![0; faces];
        }
        if texturing.faces.is_empty() {
            return;
        }
        // MeshLab says which image each face has, and −1 for none.
        let mut properties = raw.properties.iter();
        if let Some(numbers) =
            properties.find(|it| it.on == Element::Face && it.name == "texnumber")
        {
            for (texture, &number) in texturing.faces.iter_mut().zip(&numbers.values) {
                *texture |= if number >= 0.0 { number as u32 } else { NO_TEXTURE };
            }
        }
        let last = texturing.faces.iter().filter(|&&texture| texture != NO_TEXTURE).max();
        for (image, name) in (0..last.map_or(0, |last| last + 1)).zip(names) {
            texturing.textures.push(Texture { image, ..Texture::default() });
            texturing.images.push(Image::named(name.clone()));
        }
    }
}
