//! Makes each [`Layer`] of a mesh. On the web it runs in the worker. It knows nothing of wgpu.

mod clustering;
pub(super) mod contours;
mod corner_indices;
mod depiction;
pub(super) mod encoding;
mod inspection;
mod labels;
mod lines;
mod lod;
mod relief;
mod steps;
mod textures;
mod vectors;

use std::slice::from_ref;

use glam::{DVec2, DVec3, Vec3};

use self::clustering::Clustering;
pub use self::depiction::Refinement;
use self::encoding::{float_bits, normal_bits, position_texel};
use self::labels::{label_bits, label_names, labelled};
use super::{Creasing, Layer, Source, TensorUse};
use crate::IS_SAMPLER;
use crate::geometry::{Quantity, Wedges};
use crate::mesh::{EdgeId, Element, FaceId};
use crate::model::{FieldRef, Measure};
use crate::model::{Model, NoRoomForTensor};
use crate::util::blocks::{collect, in_blocks};

/// Keeps the last wedges and the order of the faces, since several layers rest on each.
#[derive(Default)]
pub struct Packer {
    wedges: Option<(Creasing, Wedges)>,
    clustering: Option<Clustering>,
    depiction: depiction::Cache,
    unfinished: Option<(Layer, steps::Unfinished)>,
    /// What the textures lacked when they were last packed.
    pub warning: Option<String>,
}

impl Packer {
    /// As [`Self::pack`], but refuses a layer that memory is known not to suffice for.
    pub fn pack_if_room(
        &mut self,
        model: &mut Model,
        layer: Layer,
    ) -> Result<Vec<u32>, NoRoomForTensor> {
        if layer.tensor_use() > TensorUse::None {
            model.check_room_for_tensor()?;
        }
        Ok(self.pack(model, layer))
    }

    pub fn pack(&mut self, model: &mut Model, layer: Layer) -> Vec<u32> {
        match layer {
            Layer::Wedges(creasing) | Layer::Vertices(creasing) => {
                wedge_texels(self.wedges(model, creasing), model)
            }
            Layer::Faces { creasing, at_most } => self.faces::<4>(model, creasing, at_most),
            Layer::Indices { creasing, at_most } => self.faces::<3>(model, creasing, at_most),
            Layer::CornerIndices { creasing, at_most } => {
                let indices = self.faces::<3>(model, creasing, at_most);
                corner_indices::from_wedges(indices, self.wedges(model, creasing).len())
            }
            Layer::Clusters => {
                let clusters =
                    self.clustering.get_or_insert_with(|| Clustering::new(model)).clusters();
                clusters
                    .flat_map(|cluster| bytemuck::cast_slice(from_ref(cluster)))
                    .copied()
                    .collect()
            }
            Layer::Details { creasing, passes, curvature } => {
                details(self.wedges(model, creasing), model, passes, curvature)
            }
            Layer::FlatNormals => flat_normals(model),
            Layer::OnWedges(Creasing::Patches, Source::Field(field))
                if model.element_of(field) == Element::Face =>
            {
                model.measure_with(field.measure);
                within_patches(self.wedges(model, Creasing::Patches), model, field)
            }
            Layer::OnWedges(creasing, source) => {
                on_wedges(self.wedges(model, creasing), model, source)
            }
            Layer::OnEdges(field) => on_edges(model, field),
            Layer::OnFaces(source) => on_faces(model, source),
            Layer::CornerColours
            | Layer::Strokes(..)
            | Layer::Vectors { .. }
            | Layer::Labels(_)
            | Layer::MarkedEdges(_)
            | Layer::Depiction(_)
                if IS_SAMPLER =>
            {
                Vec::new()
            }
            Layer::Depiction(layer) => self.depiction(model, layer),
            Layer::Vectors { field, as_arrows } => vectors::segments(model, field, as_arrows),
            Layer::Labels(field) => label_names(model, field),
            Layer::TextureCorners | Layer::Texels if IS_SAMPLER => Vec::new(),
            Layer::TextureCorners => textures::corners(model.mesh()),
            Layer::Texels => textures::texels(model.mesh(), &mut self.warning),
            Layer::CornerColours => corner_colours(model),
            Layer::MarkedEdges(highlight) => lines::marked_edges(model, highlight),
            Layer::Creases => lines::creases(model),
            Layer::Strokes(along, scale) => {
                lines::strokes(model, along, scale, self.take_unfinished(layer))
            }
            Layer::Limits { field, rule, percentiles } => {
                encoding::padded(&model.limits(field, rule, percentiles))
            }
            Layer::Cap(_) | Layer::Profile(_) | Layer::OffPlate(_) | Layer::Marking(..) => {
                if IS_SAMPLER {
                    Vec::new()
                } else {
                    inspection::pack(model, layer)
                }
            }
            Layer::TypicalCurvature(measure) => {
                encoding::padded(&(model.typical_curvature(measure) as f32))
            }
        }
    }

    /// The first `N` words of each face: its three wedges, and its number.
    fn faces<const N: usize>(
        &mut self,
        model: &mut Model,
        creasing: Creasing,
        at_most: Option<u32>,
    ) -> Vec<u32> {
        if let Some(at_most) = at_most {
            let wedges = self.wedges(model, creasing);
            let faces = lod::faces(model, wedges, at_most);
            return faces.iter().flat_map(|face| &face[..N]).copied().collect();
        }
        let clustering = self.clustering.take().unwrap_or_else(|| Clustering::new(model));
        let triangles = self.wedges(model, creasing).triangles(model.mesh());
        let words = clustering.arrange::<N>(model.mesh(), |face| {
            std::array::from_fn(|word| triangles[face].get(word).copied().unwrap_or(face as u32))
        });
        self.clustering = Some(clustering);
        words
    }

    pub(super) fn wedges(&mut self, model: &mut Model, creasing: Creasing) -> &Wedges {
        let kept = self.wedges.take().filter(|(made_with, _)| *made_with == creasing);
        let wedges = kept.unwrap_or_else(|| match creasing {
            Creasing::Angle { degrees, weighting } => {
                model.weight_normals(weighting);
                (creasing, model.geometry().wedges(degrees.to_radians()))
            }
            Creasing::Patches => (creasing, model.geometry().surface().wedges(model.mesh())),
        });
        &self.wedges.insert(wedges).1
    }
}

fn wedge_texels(wedges: &Wedges, model: &Model) -> Vec<u32> {
    let (points, placement) = (model.mesh().points(), model.placement());
    let texel = |wedge| {
        let position = placement.to_model(points[wedges.vertex(wedge) as usize]);
        position_texel(position, normal_bits(wedges.normals()[wedge].into()))
    };
    collect(wedges.len(), texel).into_flattened()
}

fn details(
    wedges: &Wedges,
    model: &mut Model,
    passes: u32,
    curvature: Option<Measure>,
) -> Vec<u32> {
    let smoothed = wedges.smoothed_normals(model.mesh(), passes);
    let radius = model.placement().radius;
    let mean = curvature.map_or(&[][..], |measure| {
        model.measure_with(measure);
        model.geometry().values(Quantity::Mean)
    });
    let texel = |wedge| {
        let mean = mean.get(wedges.vertex(wedge) as usize).filter(|mean| !mean.is_nan());
        [normal_bits(smoothed[wedge].into()), float_bits(mean.map_or(0.0, |mean| mean * radius))]
    };
    collect(wedges.len(), texel).into_flattened()
}

/// An edge with no normal of its own takes that of the face that it is drawn in.
fn flat_normals(model: &Model) -> Vec<u32> {
    let geometry = model.geometry();
    let bits = |normal: [f64; 3]| {
        Some(DVec3::from(normal).as_vec3()).filter(|n| n.is_finite()).map(normal_bits)
    };
    let face_edges = model.mesh().face_edges();
    let texel = |face: usize| {
        let own = bits(geometry.face_normal(FaceId::new(face))).unwrap_or(normal_bits(Vec3::Z));
        let [a, b, c] = face_edges[face]
            .map(|edge| bits(geometry.edge_normal(EdgeId::new(edge as usize))).unwrap_or(own));
        [a, b, c, own]
    };
    collect(face_edges.len(), texel).into_flattened()
}

fn on_wedges(wedges: &Wedges, model: &mut Model, source: Source) -> Vec<u32> {
    match source {
        Source::Field(field) => {
            if let Some(labels) = labelled(model, field) {
                return collect(wedges.len(), |wedge| label_bits(labels, wedges.vertex(wedge)));
            }
            let values = model.vertex_values(field);
            collect(wedges.len(), |wedge| value_bits(values, wedges.vertex(wedge)))
        }
        Source::FileColours => {
            let colours = model.mesh().vertex_colours().unwrap_or_default();
            collect(wedges.len(), |wedge| colour_bits(colours, wedges.vertex(wedge)))
        }
    }
}

/// The area-weighted mean of each wedge's own faces, so that nothing runs over a border.
fn within_patches(wedges: &Wedges, model: &Model, field: FieldRef) -> Vec<u32> {
    let (values, areas) = (model.values(field), model.geometry().region_areas(Element::Face));
    let (triangles, mut sums) = (wedges.triangles(model.mesh()), vec![DVec2::ZERO; wedges.len()]);
    in_blocks(values.len(), &mut |block| {
        for face in block.filter(|&face| !values[face].is_nan()) {
            for wedge in triangles[face] {
                sums[wedge as usize] += DVec2::new(values[face], 1.0) * areas[face];
            }
        }
    });
    collect(sums.len(), |wedge| float_bits(sums[wedge].x / sums[wedge].y))
}

fn corner_colours(model: &Model) -> Vec<u32> {
    let colours = model.mesh().corner_colours().unwrap_or_default();
    let texel = |face: usize| {
        let [a, b, c] = colours[face].map(u32::from_le_bytes);
        [a, b, c, 0]
    };
    collect(colours.len(), texel).into_flattened()
}

fn on_edges(model: &mut Model, field: FieldRef) -> Vec<u32> {
    model.measure_with(field.measure);
    let (values, face_edges) = (model.values(field), model.mesh().face_edges());
    let labels = labelled(model, field);
    let bits = |edge| labels.map_or_else(|| value_bits(values, edge), |l| label_bits(l, edge));
    let texel = |face: usize| {
        let [a, b, c] = face_edges[face].map(bits);
        [a, b, c, 0]
    };
    collect(face_edges.len(), texel).into_flattened()
}

fn on_faces(model: &mut Model, source: Source) -> Vec<u32> {
    let faces = model.mesh().face_count();
    match source {
        Source::Field(field) => {
            model.measure_with(field.measure);
            if let Some(labels) = labelled(model, field) {
                return collect(faces, |face| label_bits(labels, face as u32));
            }
            let values = model.values(field);
            collect(faces, |face| value_bits(values, face as u32))
        }
        Source::FileColours => {
            let colours = model.mesh().face_colours().unwrap_or_default();
            collect(faces, |face| colour_bits(colours, face as u32))
        }
    }
}

fn value_bits(values: &[f64], element: u32) -> u32 {
    float_bits(values.get(element as usize).copied().unwrap_or(f64::NAN))
}

fn colour_bits(colours: &[[u8; 4]], element: u32) -> u32 {
    colours.get(element as usize).copied().map_or(0, u32::from_le_bytes)
}
