//! The layers of a section and of a limit.

use glam::DVec3;

use super::encoding::{float_bits, position_texel};
use crate::geometry::Plane;
use crate::look::Mark;
use crate::model::{FieldRef, Model};
use crate::render::Layer;
use crate::util::blocks::collect;

pub fn pack(model: &mut Model, layer: Layer) -> Vec<u32> {
    let placement = model.placement();
    let texel = |point: DVec3| position_texel(placement.to_model(point), 0);
    match layer {
        Layer::Cap(plane) => {
            model.section(Plane(plane)).cap().into_iter().flat_map(texel).collect()
        }
        Layer::Profile(plane) => {
            let chains = model.section(Plane(plane)).chains().iter();
            chains.flat_map(|chain| chain.segments()).flatten().flat_map(texel).collect()
        }
        Layer::OffPlate(field) => off_plate(model, field),
        Layer::Marking(field, mark, limit) => {
            let marking = model.marking(field, mark, limit);
            let ([from, to], [low, high]) = (marking.between, marking.shown);
            let bytes = postcard::to_allocvec(&([from, to, low, high], marking.text));
            bytemuck::pod_collect_to_vec(&bytes.unwrap_or_default())
        }
        _ => Vec::new(),
    }
}

fn off_plate(model: &mut Model, field: FieldRef) -> Vec<u32> {
    model.measure_with(field.measure);
    let (values, spared) = (model.values(field), model.spared_faces(field, Mark::Above));
    collect(spared.len(), |face| float_bits(if spared[face] { f64::NAN } else { values[face] }))
}
