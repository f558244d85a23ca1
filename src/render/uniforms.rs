//! The numbers that one pane is drawn with. `shaders/uniforms.wgsl` explains them.

use bytemuck::{Pod, Zeroable};
use glam::{DMat4, DQuat, DVec4, Vec2};

use crate::look::{ColourScale, Colouring, Lighting, Look, PaneCamera, Rect, Rgb};
use crate::util::clamp;

/// Over data or the file's colours, toon's four tones are these brightnesses of that colour.
const TOON_BRIGHTNESSES: [f32; 4] = [1.0, 0.84, 0.64, 0.44];
/// In model space. A face that lies in the plane is cut away whole, whatever the rounding.
const CUT_MARGIN: f64 = 4e-6;

macro_rules! uniforms {
    ($($field:ident: $type:ty,)+) => {
        #[repr(C)]
        #[derive(Clone, Copy, Pod, Zeroable)]
        pub struct Uniforms {
            $($field: $type,)+
        }

        impl Uniforms {
            /// Each field's name and offset, for the test against naga's layout.
            pub const FIELDS: &[(&str, usize)] =
                &[$((stringify!($field), std::mem::offset_of!(Self, $field)),)+];
        }
    };
}

uniforms! {
    view_from_model: [f32; 16],
    clip_from_view: [f32; 16],
    shadow_from_view: [f32; 16],
    cut_plane: [f32; 4],
    mark_colour: [f32; 4],
    marked: [f32; 4],
    light_positions: [[f32; 4]; 4],
    light_colours: [[f32; 4]; 4],
    toon_tones: [[f32; 4]; 4],
    halftone_thresholds: [f32; 64],
    relief_weights: [[f32; 4]; 4],
    material: [f32; 3],
    diffuse: f32,
    ambient: [f32; 3],
    shininess: f32,
    specular: [f32; 3],
    pixel_ratio: f32,
    emission: [f32; 3],
    perspective: f32,
    warm: [f32; 3],
    ambient_weight: f32,
    cool: [f32; 3],
    diffuse_weight: f32,
    no_value_colour: [f32; 3],
    bands: f32,
    line_colour: [f32; 3],
    line_width: f32,
    back_colour: [f32; 3],
    hides_backs: f32,
    ridge_colour: [f32; 3],
    segment_width: f32,
    valley_colour: [f32; 3],
    contour_weight: f32,
    to_first_light: [f32; 3],
    line_threshold: f32,
    zebra_across: [f32; 2],
    zebra_stripes: f32,
    sheen: f32,
    relief_gain: f32,
    fill: f32,
    occlusion: f32,
    shadow_texel: f32,
    data_sides: [f32; 2],
    data_middle: f32,
    data_span: f32,
    tile_origin: [f32; 2],
    tile_size: [f32; 2],
    sharpen: f32,
    typical_curvature: f32,
    curvature_strength: f32,
    curvature_exponent: f32,
    lighten_ridges: u32,
    radiance_strength: f32,
    radiance_pivot: f32,
    toon_steps: f32,
    toon_exponent: f32,
    isolines: f32,
    halftone_cell: u32,
    halftone_dot: u32,
}

/// All that a pane's uniforms depend on besides its look.
pub struct View {
    pub camera: PaneCamera,
    pub view_from_upright: DQuat,
    pub tile: Rect,
    /// Device pixels to a CSS pixel.
    pub pixel_ratio: f64,
    pub scale: Option<ColourScale>,
    pub typical_curvature: Option<f32>,
    /// Where the shadow map lies, and how many texels its side has.
    pub shadow: Option<(DMat4, u32)>,
    /// The section's plane, in model space.
    pub cut: Option<DVec4>,
    /// The values between these are marked.
    pub marked: [f64; 2],
    pub is_solid: bool,
}

impl Uniforms {
    pub fn new(look: &Look, view: &View) -> Self {
        let View { camera, tile, pixel_ratio, .. } = *view;
        let diffuse_alone = look.lighting == Lighting::Lambert;
        let unless_diffuse_alone = |strength| if diffuse_alone { 0.0 } else { strength };
        let (material, toon_tones) = material_and_toon_tones(look);
        let mut uniforms = Self {
            view_from_model: camera.view_from_model().as_mat4().to_cols_array(),
            clip_from_view: camera.clip_from_view(tile).as_mat4().to_cols_array(),
            toon_tones,
            halftone_thresholds: halftone_thresholds(look.halftone_cell),
            material,
            diffuse: look.diffuse as f32,
            ambient: look.ambient_colour.times(unless_diffuse_alone(look.ambient)),
            shininess: look.shininess as f32,
            specular: look.specular_colour.times(look.specular),
            emission: look.emission.times(unless_diffuse_alone(1.0)),
            perspective: camera.perspective.into(),
            warm: look.warm.times(1.0),
            ambient_weight: look.ambient_weight as f32,
            cool: look.cool.times(1.0),
            diffuse_weight: look.diffuse_weight as f32,
            no_value_colour: look.no_value.times(1.0),
            bands: look.bands as f32,
            line_colour: look.line_colour.times(1.0),
            line_width: (look.line_width * pixel_ratio) as f32,
            back_colour: look.back_colour.times(1.0),
            hides_backs: (view.is_solid && !camera.may_see_inside()).into(),
            tile_origin: tile.start().as_vec2().into(),
            tile_size: tile.size().as_vec2().into(),
            sharpen: look.sharpen as f32,
            typical_curvature: view.typical_curvature.unwrap_or(1.0),
            curvature_strength: look.curvature_strength as f32,
            curvature_exponent: look.curvature_exponent as f32,
            lighten_ridges: look.signed.into(),
            radiance_strength: look.radiance_strength as f32,
            radiance_pivot: look.radiance_pivot as f32,
            toon_steps: look.toon_steps as f32,
            toon_exponent: look.toon_exponent as f32,
            isolines: look.isolines as f32,
            halftone_cell: look.halftone_cell,
            halftone_dot: (f64::from(look.halftone_dot) * pixel_ratio).round().max(1.0) as u32,
            pixel_ratio: pixel_ratio as f32,
            ridge_colour: look.ridge_colour.times(1.0),
            segment_width: (look.line_width * pixel_ratio * camera.line_thinning(pixel_ratio))
                as f32,
            valley_colour: look.valley_colour.times(1.0),
            contour_weight: look.contour_weight as f32,
            to_first_light: look.to_first_light(view.view_from_upright).as_vec3().into(),
            line_threshold: look.line_threshold as f32,
            zebra_across: Vec2::from_angle((look.zebra_angle as f32 - 90.0).to_radians()).into(),
            zebra_stripes: look.zebra_stripes as f32,
            sheen: look.sheen as f32,
            relief_weights: relief_weights(look),
            relief_gain: look.relief_gain as f32,
            fill: look.fill as f32,
            occlusion: look.occlusion as f32,
            ..Self::zeroed()
        };
        uniforms.set_lights(look, view);
        if let Some((shadow_from_view, side)) = view.shadow {
            uniforms.shadow_from_view = shadow_from_view.as_mat4().to_cols_array();
            uniforms.shadow_texel = 1.0 / side as f32;
        }
        if let Some(cut) = view.cut {
            let normal = camera.view_from_model() * cut.with_w(0.0);
            let offset = cut.w - normal.truncate().dot(camera.centre()) + CUT_MARGIN;
            uniforms.cut_plane = normal.with_w(offset).as_vec4().into();
        }
        if let Some(ColourScale { low, middle, high, .. }) = view.scale {
            let span = high - low;
            uniforms.data_sides = [middle - low, high - middle].map(|side| (side / span) as f32);
            uniforms.data_middle = middle as f32;
            let [from, to] = view.marked.map(|end| clamp((end - middle) / span, -1e7, 1e7) as f32);
            (uniforms.marked, uniforms.mark_colour) =
                ([from, to, 0.0, 0.0], opaque(look.mark_colour));
            uniforms.data_span = clamp(span as f32, f32::MIN_POSITIVE, f32::MAX);
        }
        uniforms
    }

    fn set_lights(&mut self, look: &Look, view: &View) {
        let turn = if look.pin_lights { view.view_from_upright } else { DQuat::IDENTITY };
        for (slot, light) in look.lights().enumerate() {
            let direction = turn * light.direction();
            let position = match light.distance {
                Some(distance) => (view.camera.centre() + direction * distance).extend(1.0),
                None => direction.extend(0.0),
            };
            self.light_positions[slot] = position.as_vec4().into();
            self.light_colours[slot] = opaque(light.colour);
        }
    }
}

fn opaque(colour: Rgb) -> [f32; 4] {
    let [red, green, blue] = colour.times(1.0);
    [red, green, blue, 1.0]
}

/// The shader multiplies the surface by the tone, so toon's own colours go on white.
fn material_and_toon_tones(look: &Look) -> ([f32; 3], [[f32; 4]; 4]) {
    if look.lighting == Lighting::Toon && look.colour == Colouring::Material {
        ([1.0; 3], [look.toon1, look.toon2, look.toon3, look.toon4].map(opaque))
    } else {
        (look.material.times(1.0), TOON_BRIGHTNESSES.map(|brightness| [brightness; 4]))
    }
}

/// Each scale is √2 times the last, and weighs its length to the power of the bias. The smoothest
/// is the base, which also takes the fill.
fn relief_weights(look: &Look) -> [[f32; 4]; 4] {
    let (count, fill) = (clamp(look.relief_scales, 1, 6) as usize, look.fill as f32);
    let weight = |scale: usize| (scale as f32 * look.relief_bias as f32 / 2.0).exp2();
    let share = (1.0 - fill) / (0..=count).map(weight).sum::<f32>();
    let mut weights = [[0.0; 4]; 4];
    (0..count).for_each(|scale| weights[scale / 3][scale % 3] = share * weight(scale));
    weights[2 + (count - 1) / 3][(count - 1) % 3] = share * weight(count) + fill;
    weights
}

/// The brightness above which each dot of the cell is lit. Each is the one least crowded by those
/// lit before it, the neighbouring cells' too. For cells of 2 and 4 that is Bayer's order.
fn halftone_thresholds(cell: u32) -> [f32; 64] {
    let apart = |a: u32, b: u32| a.abs_diff(b).min(cell - a.abs_diff(b));
    let mut unlit: Vec<_> = (0..cell * cell).map(|dot| (0, dot / cell, dot % cell)).collect();
    let mut thresholds = [0.0; 64];
    for lit_earlier in 0..cell * cell {
        let Some(&(_, y, x)) = unlit.iter().min() else { break };
        thresholds[(y * 8 + x) as usize] = (lit_earlier as f32 + 0.5) / (cell * cell) as f32;
        unlit.retain(|&(_, row, column)| (row, column) != (y, x));
        for (crowding, row, column) in &mut unlit {
            *crowding += (1 << 20) / (apart(*row, y).pow(2) + apart(*column, x).pow(2));
        }
    }
    thresholds
}
