//! From a mesh's primitives to its triangles, colours and texture coordinates.

use std::collections::BTreeMap;

use glam::DVec3;

use super::accessor::Accessor;
use super::buffers::Buffers;
use super::document::{Document, Primitive};
use super::material::{Materials, Paint};
use super::{draco, entry};
use crate::io::error::Cause;
use crate::io::read::{Omission, Omissions, Result};
use crate::io::scene::Size;
use crate::io::srgb;
use crate::mesh::raw::{Colour, RawMesh};
use crate::mesh::texture::NO_TEXTURE;

const TRIANGLES: u32 = 4;
const STRIP: u32 = 5;
const FAN: u32 = 6;

pub(super) struct Meshes<'a> {
    document: &'a Document<'a>,
    buffers: &'a Buffers<'a>,
    /// For each accessor: whether several meshes take their positions from it. Each then has only
    /// the vertices that it uses.
    is_shared: Vec<bool>,
    pub materials: Materials,
    pub omissions: Omissions,
    pub has_points: bool,
    pub has_lines: bool,
}

impl<'a> Meshes<'a> {
    pub fn new(document: &'a Document, buffers: &'a Buffers) -> Self {
        let mut owners = vec![None; document.accessors.len()];
        let mut is_shared = vec![false; document.accessors.len()];
        for (number, mesh) in document.meshes.iter().enumerate() {
            for accessor in mesh.primitives.iter().filter_map(positions_of) {
                if let Some(owner) = owners.get_mut(accessor) {
                    is_shared[accessor] |= *owner.get_or_insert(number) != number;
                }
            }
        }
        let (materials, omissions) = (Materials::new(buffers), Omissions::default());
        Self {
            document,
            buffers,
            is_shared,
            materials,
            omissions,
            has_points: false,
            has_lines: false,
        }
    }

    /// What the document promises, before any buffer is read.
    pub fn size(&mut self, mesh: usize) -> Result<Size> {
        let mut total = Size::default();
        let mut counted = BTreeMap::new();
        for primitive in &self.document.meshes[mesh].primitives {
            let Some(positions) = positions_of(primitive) else { continue };
            self.has_points |= primitive.mode == Some(0);
            self.has_lines |= matches!(primitive.mode, Some(1..=3));
            let triangles = self.triangle_count(primitive, positions)?;
            let mut vertices = self.count(positions)?;
            if self.is_shared[positions] || triangles == 0 {
                vertices = vertices.min(triangles.saturating_mul(3));
            } else if counted.insert(positions, ()).is_some() {
                vertices = 0;
            }
            total = total.plus(Size { vertices, triangles })?;
        }
        Ok(total)
    }

    fn count(&self, accessor: usize) -> Result<u64> {
        Ok(entry(&self.document.accessors, accessor, "accessor")?.count)
    }

    fn triangle_count(&self, primitive: &Primitive, positions: usize) -> Result<u64> {
        let corners = self.count(primitive.indices.unwrap_or(positions))?;
        match primitive.mode.unwrap_or(TRIANGLES) {
            ..TRIANGLES => Ok(0),
            TRIANGLES => Ok(corners / 3),
            STRIP | FAN => Ok(corners.saturating_sub(2)),
            _ => Err(Cause::Malformed("a primitive has an unknown mode").into()),
        }
    }

    pub fn read(&mut self, mesh: usize) -> Result<RawMesh> {
        let mut raw = RawMesh::default();
        let mut first_vertices = BTreeMap::new();
        for primitive in &self.document.meshes[mesh].primitives {
            if let Some(positions) = positions_of(primitive) {
                self.add(primitive, positions, &mut first_vertices, &mut raw)?;
            }
        }
        Ok(raw)
    }

    /// `first_vertices` say where in `raw` each accessor's positions are.
    fn add(
        &mut self,
        primitive: &Primitive,
        accessor: usize,
        first_vertices: &mut BTreeMap<usize, u32>,
        raw: &mut RawMesh,
    ) -> Result {
        let triangles = self.triangle_count(primitive, accessor)?;
        if triangles == 0 {
            return Ok(());
        }
        let source = Source::new(self.buffers, primitive, triangles)?;
        let positions = source.attribute("POSITION", 3)?.ok_or(Cause::NoTriangles)?;
        let mut corners = source.corners(positions.count)?;
        // Draco's counts may differ from those promised.
        Size::of(raw).plus(Size { vertices: 0, triangles: corners.len() as u64 / 3 })?;
        self.paint(&source, &corners, positions.count, raw)?;

        let mut first = raw.positions.len() as u32;
        let position = |vertex: usize| DVec3::from(positions.get(vertex));
        if self.is_shared[accessor] {
            let mut used = corners.clone();
            used.sort_unstable();
            used.dedup();
            corners.iter_mut().for_each(|it| *it = used.partition_point(|v| v < it) as u32);
            raw.positions.extend(used.into_iter().map(|vertex| position(vertex as usize)));
        } else if let Some(&known) =
            first_vertices.get(&accessor).filter(|_| source.draco.is_none())
        {
            first = known;
        } else {
            first_vertices.extend(source.draco.is_none().then_some((accessor, first)));
            raw.positions.try_reserve(positions.count).map_err(|_| Cause::OutOfMemory)?;
            raw.positions.extend((0..positions.count).map(position));
        }
        if raw.corners.is_empty() && first == 0 {
            raw.corners = corners;
        } else {
            raw.corners.extend(corners.into_iter().map(|vertex| vertex + first));
        }
        Ok(())
    }

    /// For `corners`, which are about to be added.
    fn paint(
        &mut self,
        source: &Source,
        corners: &[u32],
        vertices: usize,
        raw: &mut RawMesh,
    ) -> Result {
        let primitive = source.primitive;
        let material = primitive.material.and_then(|index| self.document.materials.get(index));
        let paint = material.map(Paint::of).unwrap_or_default();
        let (start, end) = (raw.corners.len(), raw.corners.len() + corners.len());
        let attribute = |name: &str, width| match source.attribute(name, width)? {
            Some(values) if values.count < vertices => {
                Err(Cause::Malformed("a primitive's attributes differ in length").into())
            }
            values => Result::Ok(values),
        };
        if let Some(values) = attribute("COLOR_0", 3)?.map(Accessor::normalized) {
            let factor = paint.factor.map_or(DVec3::ONE, DVec3::from);
            let at = |vertex: usize| colour((DVec3::from(values.get(vertex)) * factor).into());
            let known: Vec<Colour> = (0..vertices.min(corners.len())).map(at).collect();
            let at = |&v: &u32| known.get(v as usize).copied().unwrap_or_else(|| at(v as usize));
            raw.corner_colours.resize(start, [0; 4]);
            raw.corner_colours.extend(corners.iter().map(at));
        } else if let Some(factor) = paint.factor {
            raw.face_colours.resize(start / 3, [0; 4]);
            raw.face_colours.resize(end / 3, colour(factor));
        }
        if let Some(mapping) = &paint.mapping
            && let Some(values) = attribute(&format!("TEXCOORD_{}", mapping.set), 2)?
            && let Some(texture) = self.materials.texture(self.buffers, mapping.texture)?
        {
            let at = |&v: &u32| mapping.transform.transform_point2(values.get(v as usize).into());
            let texturing = &mut raw.texturing;
            texturing.coordinates.resize(start, [0.0; 2]);
            texturing.coordinates.extend(corners.iter().map(|v| at(v).as_vec2().to_array()));
            texturing.faces.resize(start / 3, NO_TEXTURE);
            texturing.faces.resize(end / 3, texture);
        }
        if primitive.attributes.contains_key("NORMAL") {
            self.omissions.add(Omission::Normals);
        }
        if paint.is_transparent {
            self.omissions.add(Omission::Transparency);
        }
        Ok(())
    }
}

fn positions_of(primitive: &Primitive) -> Option<usize> {
    primitive.attributes.get("POSITION").copied()
}

fn colour(light: [f64; 3]) -> Colour {
    let [r, g, b] = light.map(srgb::from_linear);
    [r, g, b, 255]
}

/// One primitive's arrays, in buffers or in Draco's data.
struct Source<'a> {
    buffers: &'a Buffers<'a>,
    primitive: &'a Primitive,
    draco: Option<draco::Decoded>,
}

impl<'a> Source<'a> {
    fn new(buffers: &'a Buffers, primitive: &'a Primitive, triangles: u64) -> Result<Self> {
        let packed = primitive.extensions.draco.as_ref();
        let draco = packed.map(|it| draco::Decoded::new(buffers.view(it.buffer_view)?, triangles));
        Ok(Self { buffers, primitive, draco: draco.transpose()? })
    }

    fn attribute(&self, name: &str, width: usize) -> Result<Option<Accessor<'a>>> {
        let Some(&accessor) = self.primitive.attributes.get(name) else { return Ok(None) };
        let id = self.primitive.extensions.draco.as_ref().and_then(|it| it.attributes.get(name));
        Ok(Some(match self.draco.as_ref().zip(id) {
            Some((draco, &id)) => {
                let declared = entry(&self.buffers.document.accessors, accessor, "accessor")?;
                draco.attribute(id, width, declared.normalized || name == "COLOR_0")?
            }
            None => Accessor::new(self.buffers, accessor, width)?,
        }))
    }

    /// Three for each triangle, each below `vertices`.
    fn corners(&self, vertices: usize) -> Result<Vec<u32>> {
        let mut indices = match (&self.draco, self.primitive.indices) {
            (Some(draco), _) => draco.indices(),
            (None, Some(accessor)) => Accessor::new(self.buffers, accessor, 1)?.indices()?,
            (None, None) => (0..vertices as u32).collect(),
        };
        if let Some(index) = indices.iter().copied().max().filter(|&it| it as usize >= vertices) {
            let (index, count) = (index.into(), vertices as u64);
            return Err(Cause::IndexOutOfRange { index, count, first: 0 }.into());
        }
        let Some(mode @ (STRIP | FAN)) = self.primitive.mode.filter(|_| self.draco.is_none())
        else {
            indices.truncate(indices.len() / 3 * 3);
            return Ok(indices);
        };
        let triangle = |(number, three): (usize, &[u32])| match mode {
            FAN => [three[1], three[2], indices[0]],
            _ => [three[0], three[1 + number % 2], three[2 - number % 2]],
        };
        // A repeated vertex joins two strips, and is no fault to report.
        let is_triangle = |[a, b, c]: &[u32; 3]| a != b && b != c && c != a;
        Ok(indices.windows(3).enumerate().map(triangle).filter(is_triangle).flatten().collect())
    }
}
