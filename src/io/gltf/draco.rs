//! `KHR_draco_mesh_compression`.

use draco_core::{DataType, DecodeLimits, DecoderBuffer, ErrorKind, Mesh, MeshDecoder};

use super::accessor::Accessor;
use crate::io::error::Cause;
use crate::io::read::Result;

/// The browser's module for other scenes does without the decoder.
const HAS_DECODER: bool = !cfg!(feature = "wasm-scenes") || cfg!(feature = "wasm-draco");

const DAMAGED: Cause = Cause::Damaged("Draco data");

pub(super) struct Decoded(Mesh);

impl Decoded {
    /// `triangles` is how many the document promises, which has been held against the limits.
    pub fn new(bytes: &[u8], triangles: u64) -> Result<Self> {
        if !HAS_DECODER {
            return Err(Cause::OtherFormat("Draco").into());
        }
        let most = 2 * triangles + 1024;
        let limits = DecodeLimits::default()
            .with_max_faces(most)
            .with_max_points(3 * most)
            .with_max_decoded_bytes((3 * most * 256).min(2 << 30));
        let mut mesh = Mesh::new();
        let mut buffer = DecoderBuffer::new(bytes).with_limits(limits);
        MeshDecoder::new().decode(&mut buffer, &mut mesh).map_err(|error| match error.kind() {
            ErrorKind::LimitExceeded => Cause::Malformed("Draco data holds more than is declared"),
            _ => DAMAGED,
        })?;
        if mesh.num_points() as u64 > 3 * most {
            return Err(DAMAGED.into());
        }
        Ok(Self(mesh))
    }

    pub fn indices(&self) -> Vec<u32> {
        self.0.faces().iter().flatten().map(|point| point.0).collect()
    }

    /// `is_normalized` is the word of the document's accessor.
    pub fn attribute(
        &self,
        id: usize,
        width: usize,
        is_normalized: bool,
    ) -> Result<Accessor<'static>> {
        let attribute = self.0.attribute_by_unique_id(id as u32).ok_or(DAMAGED)?;
        let full = match attribute.data_type() {
            _ if !is_normalized => None,
            DataType::Int8 => Some(127.0),
            DataType::Uint8 => Some(255.0),
            DataType::Int16 => Some(32767.0),
            DataType::Uint16 => Some(65535.0),
            _ => None,
        };
        Ok(Accessor::of_floats(&attribute.read_f32s(self.0.num_points(), width), width, full))
    }
}
