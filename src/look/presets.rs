//! The named looks. Links build on them, so their settings can never change.

use super::{Look, Parameters};

#[derive(Debug, PartialEq, serde::Serialize)]
pub struct Preset {
    pub name: &'static str,
    pub label: &'static str,
    pub group: &'static str,
    pub summary: &'static str,
    /// What differs from the defaults, as pieces of a link.
    #[serde(skip)]
    settings: &'static [&'static str],
}

impl Preset {
    pub fn named(name: &str) -> Option<&'static Self> {
        PRESETS.iter().find(|preset| preset.name == name)
    }

    /// What a link with no preset builds on.
    pub fn of_default() -> &'static Self {
        Self::named("gaussian-constant").expect("a preset")
    }

    pub fn look(&self) -> Look {
        let mut look = Look::default();
        for setting in self.settings.iter().flat_map(|piece| piece.split('&')) {
            let applied = setting
                .split_once('=')
                .and_then(|(key, value)| Look::parameter(key)?.set(&mut look, value).ok());
            debug_assert!(applied.is_some(), "{}: {setting}", self.name);
        }
        look
    }
}

/// Enough light for the shape to read, and too little to be mistaken for data.
const DATA: &str = "colour=data&ambient=0.6&diffuse=0.42&specular=0.06&ambient-colour=ffffff";
/// The user's data may be called `face-mean` too.
const SURFACE_CURVATURE: &str = "colour=data&data=builtin:face-mean&draw=patches&crease-lines=on\
    &contrast=1&ambient=0.47&diffuse=0.5&specular=0.07&shininess=24&ambient-colour=ffffff";
/// With no ambient term, it needs more light in the shadows.
const LAMBERT: &str =
    "lighting=lambert&light1=-18,42,e8e8e8&light2=55,-15,50555c&light3=-60,-60,282828";
const PHONG: &str = "lighting=phong&shininess=16";
/// The classical methods know one normal per vertex.
const GOURAUD: &str = "light-at=vertex&crease=180";
const TOON: &str = "lighting=toon&light1=-14,42,ffffff&light2=off&specular=0.1";
const GOOCH: &str = "lighting=gooch&material=d0d0d0&light1=-65,42,ffffff&light2=off&specular=0.2";
const OUTLINES: &str = "contours=on&crease-lines=on&boundary-lines=on&line-width=1.25";
/// Just enough shading to tell faces apart, under lines.
const PAPER: &str = "ambient=0.76&diffuse=0.24&specular=0&ambient-colour=ffffff";
const UNLIT: &str = "lighting=none";
const SHARPENED: &str = "sharpen=1.1";
const SCALED: &str = "curvature-scaling=on";

macro_rules! presets {
    ($($group:literal { $($name:literal, $label:literal, $summary:literal, $settings:expr;)+ })+) => {
        /// In the order of the gallery.
        pub static PRESETS: &[Preset] = &[$($(Preset {
            name: $name, label: $label, group: $group, summary: $summary, settings: &$settings,
        },)+)+];
    };
}

presets! {
    "Curvature" {
        "curvature", "Curvature",
        "Blue is convex and red concave, without noise or facets.",
        [SURFACE_CURVATURE];
        "gaussian-constant", "Gaussian curvature",
        "Domes and bowls are blue and saddles red, each value on its own vertex's region.",
        [DATA];
        "gaussian-gouraud", "Gaussian, interpolated",
        "Gaussian curvature blended between the vertices, as most viewers draw it.",
        [DATA, "draw=values"];
        "gaussian-classic", "Gaussian, classic",
        "Unlit red, green and blue from the 10th to the 90th percentile, as in Volpini's thesis.",
        [DATA, UNLIT, "map=red-green-blue&range=percentiles"];
        "mean-constant", "Mean curvature",
        "Ridges are blue and valleys red, each value on its own vertex's region.",
        [DATA, "data=mean"];
        "mean-gouraud", "Mean, interpolated",
        "Mean curvature blended between the vertices.",
        [DATA, "data=mean&draw=values"];
        "mean-edge", "Mean, on edges",
        "How sharply the surface folds across each edge, on that edge's region.",
        [DATA, "data=edge-mean"];
        "mean-edge-smooth", "Mean, between edges",
        "Each edge keeps its value all along it, and the triangles blend them.",
        [DATA, "data=edge-mean&draw=edges"];
        "directions", "Principal directions",
        "Evenly spaced strokes that run the way the surface curves most.",
        ["strokes=most-curved&crease-lines=on&line-colour=23385c&material=f4f0e6&ambient=0.5&diffuse=0.48&specular=0.04&ambient-colour=ffffff"];
    }
    "Inspection" {
        "thickness", "Wall thickness",
        "Walls thinner than a limit are red.",
        [DATA, "data=builtin:thickness&map=cividis&reverse=on&mark=below"];
        "overhang", "Overhang",
        "What leans over further than a limit is red.",
        [DATA, "data=builtin:overhang&reverse=on&mark=above"];
        "deviation", "Deviation",
        "Red is outside a reference, blue inside, and green within tolerance.",
        [DATA, "data=builtin:deviation&draw=values&reverse=on&mark=within&mark-colour=6cc070"];
    }
    "Enhanced" {
        "enhanced-blinn-phong", "Enhanced Blinn-Phong",
        "Sharpened normals and curvature bring out dents and worn detail.",
        [SHARPENED, SCALED];
        "enhanced-toon", "Enhanced toon",
        "Four tones that follow the fine detail as well as the light.",
        [TOON, SHARPENED, SCALED];
        "enhanced-gooch", "Enhanced Gooch",
        "Warm to cool shading in which creases turn cool.",
        [GOOCH, SHARPENED, SCALED];
        "radiance-scaling", "Radiance scaling",
        "Matte shading with ridges lightened and valleys darkened.",
        [LAMBERT, "material=fff2e0&diffuse=0.88&radiance-scaling=on"];
    }
    "Lines" {
        "technical", "Technical drawing",
        "Contours, creases and boundaries on a plain surface, as in an assembly manual.",
        [OUTLINES, PAPER, "material=fafcff&contour-weight=1.8"];
        "drawing", "Pen drawing",
        "Contours, and the suggestive contours that an artist adds to them.",
        [OUTLINES, UNLIT, "material=ffffff&suggestive-contours=on"];
        "ridges", "Ridges and valleys",
        "Blue lines along the crests and red ones along the troughs.",
        [PAPER, "material=fcfaf6&ridges=on&valleys=on&contours=on&boundary-lines=on&line-width=1.5&contour-weight=1"];
        "hatching", "Hatching",
        "Strokes along the curves of the surface, heavier in the shade.",
        [OUTLINES, PAPER, "material=fffcf4&strokes=most-curved&hatching=on&line-width=1.5&contour-weight=1.4&light1=-42,42,f0f0f0"];
    }
    "Light" {
        "occlusion", "Ambient occlusion",
        "Soft light from all round, so that holes and hollows are dark.",
        ["occlusion=1.4&material=fcfaf6&ambient=0.72&diffuse=0.28&specular=0&ambient-colour=ffffff"];
        "clay", "Clay",
        "A soft, matte matcap, as sculptors use. Drop an image to use your own.",
        ["lighting=clay&material=e8ac88&crease-lines=on&line-colour=6c4430&light1=-35,40,f0f0f0"];
        "metal", "Metal",
        "A polished matcap, which mirrors a sky and a horizon.",
        ["lighting=metal&material=dce2ea&crease-lines=on&sheen=0.55&specular=0.3&shininess=24"];
        "zebra", "Zebra stripes",
        "Reflected stripes, which break at a crease and kink where curvature jumps.",
        ["lighting=zebra&material=ffffff&contours=on&contour-weight=1&crease-lines=on"];
        "raking", "Raking light",
        "A low light and its shadows, for inscriptions and tool marks. Drag the light round.",
        ["lighting=raking&shadows=on&material=fff6e6&fill=0.16"];
        "exaggerated", "Exaggerated shading",
        "Detail of every size is lit at a grazing angle, all over the surface at once.",
        ["lighting=exaggerated&material=fff8ec&fill=0.25&light1=-40,35,f0f0f0"];
    }
    "Lighting" {
        "blinn-phong", "Blinn-Phong",
        "The usual smooth, slightly glossy surface.",
        [];
        "phong", "Phong",
        "Phong's model at every pixel, with interpolated normals.",
        [PHONG];
        "lambert", "Lambert",
        "A matte surface, like plaster.",
        [LAMBERT, "material=fff8ec&diffuse=1"];
        "toon", "Toon",
        "Four flat tones, like a cartoon.",
        [TOON];
        "gooch", "Gooch",
        "Warm towards the light and cool away from it, as in technical illustration.",
        [GOOCH];
    }
    "Classical" {
        "triangle-flat", "Triangle-flat",
        "One colour per triangle, so that every facet shows.",
        [PHONG, "light-at=triangle"];
        "vertex-flat", "Vertex-flat",
        "One colour per vertex, on the region nearest to it.",
        [PHONG, "light-at=vertex-region"];
        "edge-flat", "Edge-flat",
        "One colour per edge, on the region nearest to it.",
        [PHONG, "light-at=edge-region"];
        "gouraud", "Gouraud",
        "Lit at the vertices and blended between them.",
        [PHONG, GOURAUD];
        "halftone", "Half-tone",
        "Gouraud shading in dots of one ink, as in print.",
        [PHONG, GOURAUD, "halftone=ink&material=ffffff&ambient=0.1&diffuse=0.8&specular=0.15"];
    }
    "Diagnostic" {
        "max-diagram", "Max diagram",
        "The region of each triangle's first, second and third corner in blue, green and red.",
        [UNLIT, "colour=max-diagram"];
        "min-diagram", "Min diagram",
        "The regions of the edges opposite those corners.",
        [UNLIT, "colour=min-diagram"];
        "normals", "Normals",
        "The direction that the surface faces, as a colour.",
        [UNLIT, "colour=normals"];
        "enhanced-normals", "Sharpened normals",
        "The normals that the enhanced looks use.",
        [UNLIT, SHARPENED, "colour=normals"];
        "screen-curvature", "Screen curvature",
        "Curvature found from the normals on screen: light is convex, dark is concave.",
        [UNLIT, "colour=curvature"];
        "enhanced-screen-curvature", "Sharpened curvature",
        "The curvature that the enhanced looks use.",
        [UNLIT, SHARPENED, "colour=curvature"];
    }
}
