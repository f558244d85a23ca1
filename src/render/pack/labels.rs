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

/// Encoded text, padded to whole words.
pub fn label_names(model: &Model, field: FieldRef) -> Vec<u32> {
    let line = |label: &Label| {
        let [red, green, blue] = label.colour();
        let name: String = label.name().chars().take(LONGEST_NAME).collect();
        format!("{red:02x}{green:02x}{blue:02x} {}\n", name.replace('\n', " "))
    };
    let labels = model.property(field).map_or(&[][..], Property::labels);
    let text: String = labels.iter().map(line).collect();
    bytemuck::pod_collect_to_vec(&postcard::to_allocvec(&text).expect("text can be encoded"))
}
