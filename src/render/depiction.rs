//! The layers of line drawings and of the lighting that needs more than normals, and which of them
//! a look needs.

use serde::{Deserialize, Serialize};

use super::shader::{Flag, Variant};
use super::{Creasing, Layer, Storage};
use crate::geometry::Scale;
use crate::look::{Lighting, Look};

/// The side of a matcap's square, in texels.
pub const MATCAP_SIDE: u32 = 512;
/// How many smoothed normals exaggerated shading can use.
pub const MOST_RELIEF_SCALES: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum DepictionLayer {
    /// For each wedge of the mesh's surface: its position, and its normal without noise.
    ContourWedges,
    /// For each curved face: its three wedges and `u32::MAX`. For each crease: the wedges at its
    /// start and end on one side, and then on the other. They come cluster by cluster.
    ContourFaces,
    ContourClusters,
    /// For each end of each boundary edge: its position.
    Boundaries,
    /// For each end of each segment: its position, and its normal with a weight that multiplies its width.
    Ridges {
        valleys: bool,
        scale: Scale,
        threshold: f64,
    },
    /// Two texels for each wedge: its normal, t₁, k₁ and k₂; then their derivative.
    Curvatures(Creasing, Scale),
    /// Two texels for each wedge: its normal at each of [`MOST_RELIEF_SCALES`] growing lengths.
    NormalScales(Creasing, Scale),
    /// See `Occlusion::table`. It improves with each round of `Packer::refine`.
    Occlusion,
    /// The user's image of this number, as RGBA rows. It comes from the page, and not from the mesh.
    Matcap(u32),
}

impl DepictionLayer {
    pub fn storage(self) -> Storage {
        match self {
            Self::ContourClusters => Storage::Memory,
            Self::Matcap(_) => Storage::Table { words_per_texel: 1 },
            Self::Occlusion => Storage::Table { words_per_texel: 2 },
            _ => Storage::Table { words_per_texel: 4 },
        }
    }

    pub fn uses_tensor(self) -> bool {
        !matches!(self, Self::Boundaries | Self::Occlusion | Self::Matcap(_))
    }
}

/// The part of a [`Plan`](super::Plan) that is made of these layers.
#[derive(Clone, Copy, Debug, Default)]
pub struct DepictionPlan {
    /// The wedges, the faces and their clusters.
    pub contours: Option<[Layer; 3]>,
    pub boundaries: Option<Layer>,
    pub ridges: Option<Layer>,
    pub valleys: Option<Layer>,
    pub curvatures: Option<Layer>,
    pub lighting_data: Option<Layer>,
    pub occlusion: Option<Layer>,
}

impl DepictionPlan {
    /// Also adds its flags to the surface's `variant`. `matcap` is the number of the user's image.
    pub fn new(
        look: &Look,
        creasing: Creasing,
        matcap: Option<u32>,
        variant: &mut Variant,
    ) -> Self {
        use DepictionLayer::*;
        let Look { scale, line_threshold: threshold, .. } = *look;
        let when = |is_wanted: bool, layer| is_wanted.then_some(Layer::Depiction(layer));
        let matcap = matcap.filter(|_| look.lighting == Lighting::Matcap);

        variant.add_if(look.suggestive_contours, Flag::SUGGESTIVE_CONTOURS);
        variant.add_if(look.casts_shadows(), Flag::SHADOWS);
        if look.is_occluded() {
            variant.add(&[Flag::OCCLUSION, Flag::BARYCENTRIC]);
        }
        variant.add(match look.lighting {
            Lighting::Matcap if matcap.is_some() => &[Flag::MATCAP],
            Lighting::Clay | Lighting::Matcap => &[Flag::CLAY],
            Lighting::Metal => &[Flag::METAL],
            Lighting::Zebra => &[Flag::ZEBRA],
            Lighting::Raking => &[Flag::RAKING],
            Lighting::Exaggerated => &[Flag::EXAGGERATED],
            _ => &[],
        });
        Self {
            contours: (look.contours)
                .then(|| [ContourWedges, ContourFaces, ContourClusters].map(Layer::Depiction)),
            boundaries: when(look.boundary_lines, Boundaries),
            ridges: when(look.ridges, Ridges { valleys: false, scale, threshold }),
            valleys: when(look.valleys, Ridges { valleys: true, scale, threshold }),
            curvatures: when(look.suggestive_contours, Curvatures(creasing, scale)),
            lighting_data: when(
                look.lighting == Lighting::Exaggerated,
                NormalScales(creasing, scale),
            )
            .or(matcap.map(|number| Layer::Depiction(Matcap(number)))),
            occlusion: when(look.is_occluded(), Occlusion),
        }
    }

    pub fn layers(&self) -> impl Iterator<Item = Layer> + use<> {
        let Self { contours, boundaries, ridges, valleys, curvatures, lighting_data, occlusion } =
            *self;
        let single = [boundaries, ridges, valleys, curvatures, lighting_data, occlusion];
        contours.into_iter().flatten().chain(single.into_iter().flatten())
    }
}
