//! Labels, which reach the GPU as colours and the legend as names.

use crate::IS_SAMPLER;
use crate::mesh::{Label, Property};
use crate::model::{FieldRef, Model};

/// No legend has room for more letters.
const LONGEST_NAME: usize = 100;

/// The field's data, if it has labels.
#[inline(always)]
pub fn labelled(model: &Model, field: FieldRef) -> Option<&Property> {
    if IS_SAMPLER { None } else { model.property(field).filter(|data| !data.labels().is_empty()) }
}

pub fn label_bits(data: &Property, element: u32) -> u32 {
    let colour = data.label(data.values()[element as usize]).map(Label::colour);
    colour.map_or(0, |[red, green, blue]| u32::from_le_bytes([red, green, blue, 255]))
}

/// A list of names and colours, padded to whole words.
pub fn label_names(model: &Model, field: FieldRef) -> Vec<u32> {
    let labels = model.property(field).map_or(&[][..], Property::labels);
    let entry = |label: &Label| {
        let ([red, green, blue], name) = (label.colour(), label.name().chars().take(LONGEST_NAME));
        (name.collect(), u32::from_be_bytes([0, red, green, blue]))
    };
    let entries: Vec<(String, u32)> = labels.iter().map(entry).collect();
    bytemuck::pod_collect_to_vec(&postcard::to_allocvec(&entries).expect("text can be encoded"))
}
