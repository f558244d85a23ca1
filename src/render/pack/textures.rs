//! The two tables of `shaders/texture.wgsl`.

use std::collections::BinaryHeap;

use crate::io::image::{self, DecodeImage, level_sizes};
use crate::io::on_demand;
use crate::mesh::Mesh;
use crate::mesh::texture::Blend;
use crate::util::blocks::collect;

/// A record is the texture's modes, its last level, and then the start and size of each level.
/// Record 0 is for faces without a texture, and a start of 0 means that there is no image.
const RECORD_WORDS: usize = 36;
/// A table holds 2²⁶ words on any GPU. This leaves room for the records.
const MOST_TEXELS: usize = 64_000_000;
const UNDECODED: &str = "damaged, or too large for the memory at hand";

pub fn corners(mesh: &Mesh) -> Vec<u32> {
    let texturing = mesh.texturing();
    let entry = |corner: usize| {
        let number = texturing.faces[corner / 3];
        let texture = texturing.textures.get(number as usize);
        let colour = match mesh.colour_at(corner) {
            [.., 0] if texture.is_some_and(|it| it.blend == Blend::Multiply) => [255; 4],
            colour => colour,
        };
        let [u, v] = texturing.coordinates[corner];
        let record = texture.map_or(0.0, |_| number as f32 + 1.0);
        [u.to_bits(), v.to_bits(), record.to_bits(), u32::from_le_bytes(colour)]
    };
    collect(texturing.coordinates.len(), entry).into_flattened()
}

/// `warning` names the images that cannot be decoded.
pub fn texels(mesh: &Mesh, warning: &mut Option<String>) -> Vec<u32> {
    let texturing = mesh.texturing();
    let sizes: Vec<_> =
        texturing.images.iter().map(|it| image::size(it.bytes()).unwrap_or([1; 2])).collect();
    let skipped = levels_to_skip(&sizes, MOST_TEXELS);
    let mut words = vec![0; RECORD_WORDS * (1 + texturing.textures.len())];
    words.reserve_exact(sizes.iter().zip(&skipped).map(|(&size, &n)| texel_count(size, n)).sum());

    let mut starts = Vec::new();
    for (image, &skipped_levels) in texturing.images.iter().zip(&skipped) {
        let mipmaps = on_demand::run(DecodeImage { skipped_levels }, image.bytes()).ok().flatten();
        starts.push(mipmaps.as_ref().map(|_| words.len() as u32));
        words.extend(mipmaps.into_iter().flat_map(|it| it.texels).map(u32::from_le_bytes));
    }
    let failed = texturing.images.iter().zip(&starts).filter(|(_, start)| start.is_none());
    let names: Vec<_> = failed.map(|(image, _)| image.name()).collect();
    *warning = (!names.is_empty()).then(|| image::left_out(&names, UNDECODED));
    for (texture, record) in texturing.textures.iter().zip(words.chunks_mut(RECORD_WORDS).skip(1)) {
        let image = texture.image as usize;
        let Some(mut start) = starts[image] else { continue };
        let [u, v] = texture.wrap.map(|wrap| wrap as u32);
        record[0] = u | v << 2 | (texture.blend as u32) << 4 | u32::from(texture.is_pixelated) << 6;
        let levels = level_sizes(sizes[image]).skip(skipped[image] as usize);
        for (level, [width, height]) in levels.enumerate() {
            record[1] = level as u32;
            (record[2 + 2 * level], record[3 + 2 * level]) =
                (start, (width - 1) | (height - 1) << 16);
            start += width * height;
        }
    }
    words
}

fn texel_count(size: [u32; 2], skipped_levels: u32) -> usize {
    level_sizes(size).skip(skipped_levels as usize).map(|[w, h]| (w * h) as usize).sum()
}

/// Halves the largest image until all fit.
fn levels_to_skip(sizes: &[[u32; 2]], most_texels: usize) -> Vec<u32> {
    let mut skipped = vec![0; sizes.len()];
    let mut counts: BinaryHeap<_> =
        sizes.iter().map(|&size| texel_count(size, 0)).zip(0..).collect();
    let mut total: u64 = counts.iter().map(|count| count.0 as u64).sum();
    while total > most_texels as u64
        && let Some((count @ 2.., image)) = counts.pop()
    {
        skipped[image] += 1;
        let halved = texel_count(sizes[image], skipped[image]);
        total -= (count - halved) as u64;
        counts.push((halved, image));
    }
    skipped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_largest_images_are_scaled_down() {
        let skipped = |sizes: &[[u32; 2]]| levels_to_skip(sizes, MOST_TEXELS);
        assert_eq!(skipped(&[[4096; 2], [4096; 2], [2048; 2]]), [0, 0, 0]);
        assert_eq!(skipped(&[[16384; 2], [1024; 2], [8192; 2]]), [2, 0, 1]);
        assert_eq!(levels_to_skip(&[[4, 1], [1, 1]], 0), [2, 0]);
    }
}
