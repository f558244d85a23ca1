//! A look's colours without its light, written as GLB. They come from the layers that it draws with.

use std::io::{Error, Result, Write};

use super::pack::Packer;
use super::shader::Flag;
use super::{Layer, Plan};
use crate::io::write::glb;
use crate::look::{ColourScale, Drawing, Look, Rgb};
use crate::mesh::Element;
use crate::mesh::raw::Colour;
use crate::mesh::texture::Texturing;
use crate::model::Model;

/// Colours that depend on the view, and the diagrams, give way to the material's.
pub fn write_glb(model: &mut Model, look: &Look, out: &mut dyn Write) -> Result<()> {
    let mut plan = Plan::new(look, &model.facts());
    if plan.variant.has(Flag::TEXTURE) {
        return glb::write_glb(model.mesh(), out);
    }
    if plan.regions == Element::Edge {
        // glTF has no place for a value on an edge.
        plan = Plan::new(&Look { draw: Drawing::Values, ..look.clone() }, &model.facts());
    }
    let entries = corner_entries(model, plan.surface_data)?;
    let marking = match plan.marking {
        Some(Layer::Marking(field, mark, limit)) => Some(model.marking(field, mark, limit)),
        _ => None,
    };
    let scale = match plan.limits {
        Some(Layer::Limits { field, rule, percentiles }) if plan.variant.has(Flag::DATA) => {
            let limits = model.limits(field, rule, percentiles);
            Some(ColourScale::new(
                look,
                &marking.as_ref().map_or(limits, |it| limits.reaching(it.shown)),
            ))
        }
        _ => None,
    };
    let ramp = scale.map(|scale| (scale, scale.ramp()));
    let has_data = look.shows_data() && plan.surface_data.is_some();
    let none = opaque(if has_data { look.no_value } else { look.material });
    let colour_at = |corner: usize| match (entries[corner], &ramp) {
        (bits, Some(_)) if f32::from_bits(bits).is_nan() => none,
        (bits, _) if marking.as_ref().is_some_and(|it| it.holds(f32::from_bits(bits).into())) => {
            opaque(look.mark_colour)
        }
        (bits, Some((scale, ramp))) => ramp[place(f32::from_bits(bits).into(), scale, look.bands)],
        (bits, None) => Some(bits.to_le_bytes()).filter(|colour| colour[3] > 0).unwrap_or(none),
    };
    glb::write(model.mesh(), &Texturing::default(), &colour_at, out)
}

/// What the vertex stage would read for each corner. Zero is no colour.
fn corner_entries(model: &mut Model, layer: Option<Layer>) -> Result<Vec<u32>> {
    let mut entries = vec![[0; 3]; model.mesh().face_count()];
    let mut packer = Packer::default();
    let mut pack = |layer| packer.pack_if_room(model, layer).map_err(Error::other);
    match layer {
        Some(layer @ Layer::OnWedges(creasing, _)) => {
            let words = pack(layer)?;
            for &[a, b, c, face] in pack(Layer::Faces { creasing, at_most: None })?.as_chunks().0 {
                entries[face as usize] = [a, b, c].map(|wedge| words[wedge as usize]);
            }
        }
        Some(layer @ (Layer::OnFaces(_) | Layer::OffPlate(_))) => {
            entries = pack(layer)?.into_iter().map(|word| [word; 3]).collect();
        }
        Some(layer @ Layer::CornerColours) => {
            entries = pack(layer)?.as_chunks().0.iter().map(|&[a, b, c, _]| [a, b, c]).collect();
        }
        _ => {}
    }
    Ok(entries.into_flattened())
}

/// The entry of the ramp, as `ramp_place` in `shaders/data.wgsl` finds it.
fn place(value: f64, &ColourScale { low, middle, high, .. }: &ColourScale, bands: u32) -> usize {
    let side = if value < middle { middle - low } else { high - middle };
    let (mut along, bands) =
        ((0.5 + 0.5 * (value - middle) / side).clamp(0.0, 1.0), f64::from(bands));
    if bands > 0.0 {
        along = ((along * bands).floor().min(bands - 1.0) + 0.5) / bands;
    }
    (along * (ColourScale::RAMP_LENGTH - 1) as f64).round() as usize
}

fn opaque(Rgb(colour): Rgb) -> Colour {
    (colour << 8 | 255).to_be_bytes()
}
