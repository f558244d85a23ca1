//! Finds the images that a reader has named, and leaves out those that cannot be drawn.

use super::{Builder, Omission, Result};
use crate::io::companions::{Companions, last_part};
use crate::io::image;
use crate::mesh::texture::{NO_TEXTURE, Texturing};

pub(super) fn attach_images(mesh: &mut Builder, companions: &Companions) -> Result {
    if mesh.raw.texturing.images.is_empty() {
        mesh.raw.texturing = Texturing::default();
        return Ok(());
    }
    let named = mesh.raw.texturing.images.iter().filter(|image| !image.is_embedded);
    let mut found = companions.find_all(named.map(|image| image.name.as_str()))?.into_iter();

    let mut texturing = std::mem::take(&mut mesh.raw.texturing);
    let (mut numbers, mut problems) = (Vec::new(), Vec::new());
    for mut image in std::mem::take(&mut texturing.images) {
        let mut is_there = image.is_embedded;
        if !is_there && let Some(found) = found.next().flatten() {
            (image.bytes, is_there) = (found.bytes, true);
        }
        image.name = last_part(&image.name).to_owned();
        match if is_there { image::check(&image.bytes) } else { Err(MISSING) } {
            Ok(()) => {
                numbers.push(texturing.images.len() as u32);
                texturing.images.push(image);
            }
            Err(problem) => {
                numbers.push(NO_TEXTURE);
                problems.push((problem, image.name));
            }
        }
    }
    while let Some(&(problem, _)) = problems.first() {
        let alike: Vec<_> = problems.extract_if(.., |other| other.0 == problem).collect();
        let names: Vec<_> = alike.iter().map(|(_, name)| name.as_str()).collect();
        mesh.warn(image::left_out(&names, problem));
    }
    if !texturing.images.is_empty() {
        renumber(&mut texturing, &numbers);
        texturing.coordinates.resize(mesh.raw.corners.len(), [0.0; 2]);
        texturing.faces.resize(mesh.raw.face_count(), NO_TEXTURE);
        mesh.raw.texturing = texturing;
        mesh.omissions.remove(Omission::TextureCoordinates);
    }
    Ok(())
}

const MISSING: &str = "not found. Open the mesh together with the files that it names";

/// `numbers` are the images' new ones.
fn renumber(texturing: &mut Texturing, numbers: &[u32]) {
    let mut kept = Vec::new();
    let mut places = Vec::new();
    for texture in &mut texturing.textures {
        texture.image = numbers[texture.image as usize];
        places.push(if texture.image == NO_TEXTURE { NO_TEXTURE } else { kept.len() as u32 });
        kept.extend(Some(*texture).filter(|texture| texture.image != NO_TEXTURE));
    }
    texturing.textures = kept;
    for texture in &mut texturing.faces {
        *texture = places.get(*texture as usize).copied().unwrap_or(NO_TEXTURE);
    }
    let coordinates = texturing.coordinates.as_flattened_mut();
    coordinates.iter_mut().filter(|value| !value.is_finite()).for_each(|value| *value = 0.0);
}
