//! Typed arrays: interleaved, quantized or sparse.

use std::borrow::Cow;

use super::buffers::Buffers;
use super::document::{self, SparsePart};
use super::entry;
use crate::io::error::Cause;
use crate::io::read::Result;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Component {
    I8,
    U8,
    I16,
    U16,
    U32,
    F32,
}

impl Component {
    pub fn numbered(number: u32) -> Result<Self> {
        Ok(match number {
            5120 => Self::I8,
            5121 => Self::U8,
            5122 => Self::I16,
            5123 => Self::U16,
            // Signed 32-bit indices are not allowed, but are written.
            5124 | 5125 => Self::U32,
            5126 => Self::F32,
            _ => return Err(Cause::Malformed("an accessor has an unknown number type").into()),
        })
    }

    fn size(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::U32 | Self::F32 => 4,
        }
    }

    /// The value that stands for 1 in a normalized array.
    pub fn full(self) -> f64 {
        match self {
            Self::I8 => 127.0,
            Self::U8 => 255.0,
            Self::I16 => 32767.0,
            Self::U16 => 65535.0,
            Self::U32 => u32::MAX.into(),
            Self::F32 => 1.0,
        }
    }
}

/// Its bytes hold `count` elements.
pub(super) struct Accessor<'a> {
    bytes: Cow<'a, [u8]>,
    stride: usize,
    component: Component,
    /// What stands for 1, if the values are normalized.
    pub full: Option<f64>,
    pub count: usize,
}

impl<'a> Accessor<'a> {
    /// Each element must have at least `width` components.
    pub fn new(buffers: &'a Buffers, index: usize, width: usize) -> Result<Self> {
        let declared = entry(&buffers.document.accessors, index, "accessor")?;
        let component = Component::numbered(declared.component_type)?;
        let own_width = match declared.shape.as_str() {
            "SCALAR" => 1,
            "VEC2" => 2,
            "VEC3" => 3,
            "VEC4" => 4,
            "MAT4" => 16,
            _ => 0,
        };
        if own_width < width {
            return Err(Cause::Malformed("an accessor has the wrong type for its use").into());
        }
        let size = own_width * component.size();
        let (bytes, stride) = match (declared.buffer_view, &declared.sparse) {
            (Some(view), _) => {
                let stride =
                    entry(&buffers.document.buffer_views, view, "buffer view")?.byte_stride;
                let stride = if stride == 0 { size } else { stride.into() };
                let (offset, count) = (declared.byte_offset, declared.count);
                (elements(buffers.view(view)?, offset, count, stride, size)?.into(), stride)
            }
            (None, _) => {
                (vec![0; buffers.spend(declared.count.saturating_mul(size as u64))?].into(), size)
            }
        };
        let full = declared.normalized.then(|| component.full());
        let mut accessor = Self { bytes, stride, component, full, count: declared.count as usize };
        if let Some(sparse) = &declared.sparse {
            accessor.substitute(buffers, sparse, size)?;
        }
        Ok(accessor)
    }

    pub fn of_floats(values: &[f32], width: usize, full: Option<f64>) -> Self {
        let bytes = values.iter().flat_map(|value| value.to_le_bytes()).collect();
        Self {
            bytes,
            stride: 4 * width,
            component: Component::F32,
            full,
            count: values.len() / width,
        }
    }

    fn substitute(&mut self, buffers: &Buffers, sparse: &document::Sparse, size: usize) -> Result {
        let part = |part: &SparsePart, size| {
            elements(buffers.view(part.buffer_view)?, part.byte_offset, sparse.count, size, size)
        };
        let component = Component::numbered(sparse.indices.component_type)?;
        let (stride, count) = (component.size(), sparse.count as usize);
        let bytes = part(&sparse.indices, stride)?.into();
        let places = Accessor { bytes, stride, component, full: None, count }.indices()?;
        let values = part(&sparse.values, size)?;
        buffers.spend((self.bytes.len() + values.len()) as u64)?;
        for (place, value) in places.into_iter().zip(values.chunks(size)) {
            if place as usize >= self.count {
                return Err(Cause::Malformed("a sparse accessor has an index out of range").into());
            }
            self.bytes.to_mut()[place as usize * self.stride..][..size].copy_from_slice(value);
        }
        Ok(())
    }

    pub fn indices(&self) -> Result<Vec<u32>> {
        let elements = self.bytes.chunks(self.stride);
        Ok(match self.component {
            Component::U8 | Component::I8 => elements.map(|it| it[0].into()).collect(),
            Component::U16 | Component::I16 => {
                elements.map(|it| u16::from_le_bytes(it.as_chunks().0[0]).into()).collect()
            }
            Component::U32 if self.stride == 4 => {
                self.bytes.as_chunks().0.iter().map(|&it| u32::from_le_bytes(it)).collect()
            }
            Component::U32 => elements.map(|it| u32::from_le_bytes(it.as_chunks().0[0])).collect(),
            Component::F32 => return Err(Cause::Malformed("indices are not whole numbers").into()),
        })
    }

    /// Integer colours are normalized whether or not the file says so.
    pub fn normalized(self) -> Self {
        Self { full: self.full.or(Some(self.component.full())), ..self }
    }

    /// The first `N` components of an element below `count`.
    #[inline]
    pub fn get<const N: usize>(&self, element: usize) -> [f64; N] {
        use std::array::from_fn;
        let bytes = &self.bytes[element * self.stride..];
        let values: [f64; N] = match self.component {
            Component::F32 => from_fn(|n| f32::from_le_bytes(bytes.as_chunks().0[n]).into()),
            Component::U32 => from_fn(|n| u32::from_le_bytes(bytes.as_chunks().0[n]).into()),
            Component::U16 => from_fn(|n| u16::from_le_bytes(bytes.as_chunks().0[n]).into()),
            Component::I16 => from_fn(|n| i16::from_le_bytes(bytes.as_chunks().0[n]).into()),
            Component::U8 => from_fn(|n| bytes[n].into()),
            Component::I8 => from_fn(|n| (bytes[n] as i8).into()),
        };
        match self.full {
            Some(full) if full > 1.0 => values.map(|value| (value / full).max(-1.0)),
            _ => values,
        }
    }
}

/// The bytes from the first element's start to the last one's end.
fn elements(view: &[u8], offset: u64, count: u64, stride: usize, size: usize) -> Result<&[u8]> {
    let last = count.checked_sub(1);
    let length =
        last.map_or(0, |last| last.saturating_mul(stride as u64).saturating_add(size as u64));
    if stride < size || offset.saturating_add(length) > view.len() as u64 {
        return Err(Cause::Malformed("an accessor does not fit its buffer view").into());
    }
    Ok(&view[offset as usize..][..length as usize])
}
