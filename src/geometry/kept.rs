//! Results for options that are not in force, so that the viewer's panes can take turns with one
//! [`Geometry`] and compute nothing twice.

use std::borrow::Borrow;

use super::context::Values;
use super::quantity::EVERY;
use super::tensor::TensorField;
use super::{Geometry, Options, Quantity};
use crate::IS_SAMPLER;
use crate::mesh::Mesh;

/// Enough for four panes of millions of triangles. A slider's many settings must not fill memory.
const MOST_RESULTS: usize = 24;
const MOST_BYTES: usize = 160 << 20;

enum Result {
    Values(Quantity, Values),
    Tensor(TensorField),
}

impl Result {
    fn bytes(&self) -> usize {
        match self {
            Self::Values(_, values) => size_of_val(values.as_slice()),
            Self::Tensor(field) => field.bytes(),
        }
    }
}

/// The oldest come first.
#[derive(Default)]
pub(super) struct Kept(Vec<(Options, Result)>);

impl<M: Borrow<Mesh>> Geometry<M> {
    /// As [`Self::set_options`], but keeps the latest results that it would drop.
    pub(crate) fn switch_options(&mut self, new: Options) {
        let old = self.options;
        if old == new || IS_SAMPLER {
            return self.set_options(new);
        }
        let cache = &mut *self.cache;
        let mut kept = std::mem::take(&mut cache.kept.0);
        if old.scale != new.scale {
            kept.extend(cache.tensor.take().map(|field| (old, Result::Tensor(field))));
        }
        for &quantity in EVERY.iter().filter(|quantity| !quantity.is_same_with(old, new)) {
            let values = cache.values[quantity as usize].take();
            kept.extend(values.map(|values| (old, Result::Values(quantity, values))));
        }
        cache.invalidate(old, new);
        self.options = new;

        for (options, result) in kept {
            match result {
                Result::Tensor(field) if options.scale == new.scale => {
                    drop(cache.tensor.set(field))
                }
                Result::Values(quantity, values) if quantity.is_same_with(options, new) => {
                    drop(cache.values[quantity as usize].set(values));
                }
                result => cache.kept.0.push((options, result)),
            }
        }
        let kept = &mut cache.kept.0;
        while kept.len() > MOST_RESULTS
            || kept.iter().map(|kept| kept.1.bytes()).sum::<usize>() > MOST_BYTES
        {
            kept.remove(0);
        }
    }
}
