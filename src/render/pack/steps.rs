//! Slow layers are prepared in steps, so that the worker can stop when the look changes.
//!
//! Each step leaves its result where [`Packer::pack`] finds it, and is quick if that is there already.
//! So a layer that is asked for again goes on where it stopped.

use super::Packer;
use super::depiction::scale_for_lines;
use super::lines::{advance_strokes, start_strokes};
use super::relief::Relief;
use crate::geometry::{Scale, Streamlines};
use crate::model::Model;
use crate::render::{DepictionLayer, Layer};

/// Work towards one layer, which ends when that is packed or another is begun.
pub(super) enum Unfinished {
    Strokes(Streamlines),
    Relief(Relief),
}

impl Packer {
    pub fn has_steps(layer: Layer) -> bool {
        match layer {
            Layer::Depiction(layer) => layer.uses_tensor(),
            layer => matches!(layer, Layer::Strokes(..)),
        }
    }

    /// Takes the step of this number, counted from zero. False once only packing is left.
    pub fn prepare(&mut self, model: &mut Model, layer: Layer, step: usize) -> bool {
        use DepictionLayer::*;
        match (layer, step) {
            _ if !Self::has_steps(layer) => return false,
            (_, 0) => {
                self.unfinished.take_if(|(other, _)| *other != layer);
                model.geometry().surface();
            }
            (Layer::Strokes(_, scale), 1) => measure_tensors(model, scale.for_strokes()),
            (Layer::Strokes(along, scale), _) => {
                let start = || (layer, Unfinished::Strokes(start_strokes(model)));
                let (_, work) = self.unfinished.get_or_insert_with(start);
                let Unfinished::Strokes(lines) = work else { return false };
                return advance_strokes(lines, model, along, scale);
            }
            (Layer::Depiction(Ridges { scale, .. } | Curvatures(_, scale)), 1..=3) => match step {
                _ if self.has_shape(scale) => {}
                1 => _ = scale_for_lines(model, scale),
                2 => {
                    let taken = scale_for_lines(model, scale);
                    measure_tensors(model, taken);
                }
                _ => _ = self.shape(model, scale),
            },
            (Layer::Depiction(Curvatures(_, scale)), _) => return self.survey(model, scale),
            (Layer::Depiction(NormalScales(_, scale)), 1) => measure_scale(model, scale),
            (Layer::Depiction(NormalScales(_, scale)), 2) => {
                let start = || (layer, Unfinished::Relief(Relief::new(model, scale)));
                self.unfinished.get_or_insert_with(start);
            }
            (Layer::Depiction(NormalScales(..)), _) => {
                let Some((_, Unfinished::Relief(relief))) = &mut self.unfinished else {
                    return false;
                };
                return relief.advance(model);
            }
            (Layer::Depiction(ContourWedges), 1) => measure_scale(model, Scale::AUTO),
            _ => return false,
        }
        true
    }

    /// What [`Self::prepare`] has done towards this layer.
    pub(super) fn take_unfinished(&mut self, layer: Layer) -> Option<Unfinished> {
        self.unfinished.take().filter(|(own, _)| *own == layer).map(|(_, work)| work)
    }
}

fn measure_scale(model: &mut Model, scale: Scale) {
    model.measure_at(scale);
    model.geometry().scale();
}

fn measure_tensors(model: &mut Model, scale: Scale) {
    model.measure_at(scale);
    model.geometry().tensors();
}
