//! Makes each [`Layer`] of a mesh. It runs in the worker and knows nothing of wgpu.

mod draft;
mod encoding;
mod grouping;
mod lines;

use std::slice::from_ref;

use glam::{DVec2, DVec3, Vec3};

use self::encoding::{float_bits, normal_bits, position_texel};
use self::grouping::Grouping;
use super::{Creasing, FieldRef, Layer, Measure, Source};
use crate::IS_SAMPLER;
use crate::geometry::{Quantity, Wedges};
use crate::mesh::blocks::{collect, in_blocks};
use crate::mesh::{EdgeId, Element, FaceId};
use crate::study::Study;

/// Keeps the last wedges and the order of the faces, since several layers rest on each.
#[derive(Default)]
pub struct Packer {
    wedges: Option<(Creasing, Wedges)>,
    grouping: Option<Grouping>,
}

impl Packer {
    pub fn pack(&mut self, study: &mut Study, layer: Layer) -> Vec<u32> {
        match layer {
            Layer::Wedges(creasing) | Layer::Vertices(creasing) => {
                wedge_texels(self.wedges(study, creasing), study)
            }
            Layer::Faces { creasing, at_most } => self.faces::<4>(study, creasing, at_most),
            Layer::Indices { creasing, at_most } => self.faces::<3>(study, creasing, at_most),
            Layer::Groups => {
                let groups = self.grouping.get_or_insert_with(|| Grouping::new(study)).groups();
                groups.flat_map(|group| bytemuck::cast_slice(from_ref(group))).copied().collect()
            }
            Layer::Details { creasing, passes, curvature } => {
                details(self.wedges(study, creasing), study, passes, curvature)
            }
            Layer::FlatNormals => flat_normals(study),
            Layer::OnWedges(Creasing::Patches, Source::Field(field))
                if study.element_of(field) == Element::Face =>
            {
                study.measure_with(field.measure);
                within_patches(self.wedges(study, Creasing::Patches), study, field)
            }
            Layer::OnWedges(creasing, source) => {
                on_wedges(self.wedges(study, creasing), study, source)
            }
            Layer::OnEdges(field) => on_edges(study, field),
            Layer::OnFaces(source) => on_faces(study, source),
            Layer::CornerColours | Layer::Strokes(..) if IS_SAMPLER => Vec::new(),
            Layer::CornerColours => corner_colours(study),
            Layer::MarkedEdges(highlight) => lines::marked_edges(study, highlight),
            Layer::Creases => lines::creases(study),
            Layer::Strokes(along, scale) => lines::strokes(study, along, scale),
            Layer::Limits { field, rule, percentiles } => {
                encoding::padded(&study.limits(field, rule, percentiles))
            }
            Layer::TypicalCurvature(measure) => {
                encoding::padded(&(study.typical_curvature(measure) as f32))
            }
        }
    }

    /// The first `N` words of each face: its three wedges, and its number.
    fn faces<const N: usize>(
        &mut self,
        study: &mut Study,
        creasing: Creasing,
        at_most: Option<u32>,
    ) -> Vec<u32> {
        if let Some(at_most) = at_most {
            let wedges = self.wedges(study, creasing);
            let faces = draft::faces(study, wedges, at_most);
            return faces.iter().flat_map(|face| &face[..N]).copied().collect();
        }
        let grouping = self.grouping.take().unwrap_or_else(|| Grouping::new(study));
        let triangles = self.wedges(study, creasing).triangles(study.mesh());
        let words = grouping.arrange::<N>(|face| {
            std::array::from_fn(|word| triangles[face].get(word).copied().unwrap_or(face as u32))
        });
        self.grouping = Some(grouping);
        words
    }

    fn wedges(&mut self, study: &mut Study, creasing: Creasing) -> &Wedges {
        let kept = self.wedges.take().filter(|(made_with, _)| *made_with == creasing);
        let wedges = kept.unwrap_or_else(|| match creasing {
            Creasing::Angle { degrees, weighting } => {
                study.weight_normals(weighting);
                (creasing, study.geometry().wedges(degrees.to_radians()))
            }
            Creasing::Patches => (creasing, study.geometry().surface().wedges(study.mesh())),
        });
        &self.wedges.insert(wedges).1
    }
}

fn wedge_texels(wedges: &Wedges, study: &Study) -> Vec<u32> {
    let (points, placement) = (study.mesh().points(), study.placement());
    let texel = |wedge| {
        let position = placement.to_model(points[wedges.vertex(wedge) as usize]);
        position_texel(position, normal_bits(wedges.normals()[wedge].into()))
    };
    collect(wedges.len(), texel).into_flattened()
}

fn details(
    wedges: &Wedges,
    study: &mut Study,
    passes: u32,
    curvature: Option<Measure>,
) -> Vec<u32> {
    let smoothed = wedges.smoothed_normals(study.mesh(), passes);
    let radius = study.placement().radius;
    let mean = curvature.map_or(&[][..], |measure| {
        study.measure_with(measure);
        study.geometry().values(Quantity::Mean)
    });
    let texel = |wedge| {
        let mean = mean.get(wedges.vertex(wedge) as usize).filter(|mean| !mean.is_nan());
        [normal_bits(smoothed[wedge].into()), float_bits(mean.map_or(0.0, |mean| mean * radius))]
    };
    collect(wedges.len(), texel).into_flattened()
}

/// An edge with no normal of its own takes that of the face that it is drawn in.
fn flat_normals(study: &Study) -> Vec<u32> {
    let geometry = study.geometry();
    let bits = |normal: [f64; 3]| {
        Some(DVec3::from(normal).as_vec3()).filter(|n| n.is_finite()).map(normal_bits)
    };
    let face_edges = study.mesh().face_edges();
    let texel = |face: usize| {
        let own = bits(geometry.face_normal(FaceId::new(face))).unwrap_or(normal_bits(Vec3::Z));
        let [a, b, c] = face_edges[face]
            .map(|edge| bits(geometry.edge_normal(EdgeId::new(edge as usize))).unwrap_or(own));
        [a, b, c, own]
    };
    collect(face_edges.len(), texel).into_flattened()
}

fn on_wedges(wedges: &Wedges, study: &mut Study, source: Source) -> Vec<u32> {
    match source {
        Source::Field(field) => {
            let values = study.vertex_values(field);
            collect(wedges.len(), |wedge| value_bits(values, wedges.vertex(wedge)))
        }
        Source::FileColours => {
            let colours = study.mesh().vertex_colours().unwrap_or_default();
            collect(wedges.len(), |wedge| colour_bits(colours, wedges.vertex(wedge)))
        }
    }
}

/// The area-weighted mean of each wedge's own faces, so that nothing runs over a border.
fn within_patches(wedges: &Wedges, study: &Study, field: FieldRef) -> Vec<u32> {
    let (values, areas) = (study.values(field), study.geometry().region_areas(Element::Face));
    let (triangles, mut sums) = (wedges.triangles(study.mesh()), vec![DVec2::ZERO; wedges.len()]);
    in_blocks(values.len(), &mut |block| {
        for face in block.filter(|&face| !values[face].is_nan()) {
            for wedge in triangles[face] {
                sums[wedge as usize] += DVec2::new(values[face], 1.0) * areas[face];
            }
        }
    });
    collect(sums.len(), |wedge| float_bits(sums[wedge].x / sums[wedge].y))
}

fn corner_colours(study: &Study) -> Vec<u32> {
    let colours = study.mesh().corner_colours().unwrap_or_default();
    let texel = |face: usize| {
        let [a, b, c] = colours[face].map(u32::from_le_bytes);
        [a, b, c, 0]
    };
    collect(colours.len(), texel).into_flattened()
}

fn on_edges(study: &mut Study, field: FieldRef) -> Vec<u32> {
    study.measure_with(field.measure);
    let (values, face_edges) = (study.values(field), study.mesh().face_edges());
    let texel = |face: usize| {
        let [a, b, c] = face_edges[face].map(|edge| value_bits(values, edge));
        [a, b, c, 0]
    };
    collect(face_edges.len(), texel).into_flattened()
}

fn on_faces(study: &mut Study, source: Source) -> Vec<u32> {
    let faces = study.mesh().face_count();
    match source {
        Source::Field(field) => {
            study.measure_with(field.measure);
            let values = study.values(field);
            collect(faces, |face| value_bits(values, face as u32))
        }
        Source::FileColours => {
            let colours = study.mesh().face_colours().unwrap_or_default();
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
