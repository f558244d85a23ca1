//! The parts of glTF's JSON that bear on shape and colour. No index in it has been checked.
//!
//! The `gltf` crate holds transforms in 32 bits, and knows neither Draco nor meshopt.

use std::borrow::Cow;

use serde::Deserialize;
use serde::de::IgnoredAny;

/// Declares objects whose members may all be absent.
macro_rules! objects {
    ($($name:ident $(<$life:lifetime>)? { $($(#[$option:meta])* $field:ident: $kind:ty,)+ })+) => {$(
        #[derive(Default, Deserialize)]
        #[serde(default, rename_all = "camelCase")]
        pub(super) struct $name $(<$life>)? { $($(#[$option])* pub $field: $kind,)+ }
    )+};
}

objects! {
    Document<'a> {
        asset: Asset,
        extensions_required: Vec<String>,
        scene: usize,
        scenes: Vec<Scene>,
        nodes: Vec<Node>,
        meshes: Vec<Mesh>,
        accessors: Vec<Accessor>,
        buffer_views: Vec<View>,
        #[serde(borrow)] buffers: Vec<Buffer<'a>>,
        materials: Vec<Material>,
        textures: Vec<Texture>,
        samplers: Vec<Sampler>,
        #[serde(borrow)] images: Vec<Image<'a>>,
        skins: Vec<Skin>,
        animations: Vec<IgnoredAny>,
    }
    Preface { asset: Asset, }
    Asset { version: String, }
    Scene { nodes: Vec<usize>, }

    Node {
        children: Vec<usize>,
        mesh: Option<usize>,
        skin: Option<usize>,
        matrix: Option<Box<[f64; 16]>>,
        translation: [f64; 3],
        rotation: Option<[f64; 4]>,
        scale: Option<[f64; 3]>,
        extensions: NodeExtensions,
    }
    NodeExtensions {
        #[serde(rename = "EXT_mesh_gpu_instancing")] instancing: Instancing,
        #[serde(rename = "KHR_node_visibility")] visibility: Visibility,
    }
    Instancing { attributes: Instances, }
    Instances {
        #[serde(rename = "TRANSLATION")] translation: Option<usize>,
        #[serde(rename = "ROTATION")] rotation: Option<usize>,
        #[serde(rename = "SCALE")] scale: Option<usize>,
    }
    Visibility { visible: Option<bool>, }
    Skin { joints: Vec<usize>, inverse_bind_matrices: Option<usize>, }

    Mesh { primitives: Vec<Primitive>, }
    Primitive {
        attributes: Attributes,
        indices: Option<usize>,
        material: Option<usize>,
        mode: Option<u32>,
        targets: Vec<IgnoredAny>,
        extensions: PrimitiveExtensions,
    }
    PrimitiveExtensions { #[serde(rename = "KHR_draco_mesh_compression")] draco: Option<Draco>, }
    Draco { buffer_view: usize, attributes: Attributes, }

    Accessor {
        buffer_view: Option<usize>,
        byte_offset: u64,
        component_type: u32,
        normalized: bool,
        count: u64,
        #[serde(rename = "type")] shape: String,
        sparse: Option<Sparse>,
    }
    Sparse { count: u64, indices: SparsePart, values: SparsePart, }
    SparsePart { buffer_view: usize, byte_offset: u64, component_type: u32, }

    View {
        buffer: usize,
        byte_offset: u64,
        byte_length: u64,
        byte_stride: u16,
        extensions: ViewExtensions,
    }
    ViewExtensions {
        #[serde(rename = "EXT_meshopt_compression")] meshopt: Option<Meshopt>,
        #[serde(rename = "KHR_meshopt_compression")] newer_meshopt: Option<Meshopt>,
    }
    Meshopt {
        buffer: usize,
        byte_offset: u64,
        byte_length: u64,
        byte_stride: u16,
        count: u64,
        mode: String,
        filter: String,
    }
    Buffer<'a> { #[serde(borrow)] uri: Cow<'a, str>, byte_length: u64, }

    Material {
        pbr_metallic_roughness: Surface,
        emissive_factor: [f64; 3],
        emissive_texture: Option<TextureUse>,
        alpha_mode: String,
        extensions: MaterialExtensions,
    }
    MaterialExtensions {
        #[serde(rename = "KHR_materials_pbrSpecularGlossiness")] glossy: Option<Surface>,
    }
    Surface {
        #[serde(alias = "diffuseFactor")] base_color_factor: Vec<f64>,
        #[serde(alias = "diffuseTexture")] base_color_texture: Option<TextureUse>,
    }
    TextureUse { index: usize, tex_coord: usize, extensions: TextureUseExtensions, }
    TextureUseExtensions { #[serde(rename = "KHR_texture_transform")] transform: Transform, }
    Transform { offset: [f64; 2], rotation: f64, scale: Option<[f64; 2]>, tex_coord: Option<usize>, }

    Texture { source: Option<usize>, sampler: Option<usize>, extensions: TextureExtensions, }
    TextureExtensions {
        #[serde(rename = "EXT_texture_webp")] webp: Source,
        #[serde(rename = "EXT_texture_avif")] avif: Source,
        #[serde(rename = "KHR_texture_basisu")] ktx2: Source,
    }
    Source { source: Option<usize>, }
    Sampler { wrap_s: u32, wrap_t: u32, mag_filter: u32, }
    Image<'a> { #[serde(borrow)] uri: Cow<'a, str>, buffer_view: Option<usize>, name: String, }
}

/// By name: the number of an accessor or, for Draco, of one of its own attributes.
pub(super) type Attributes = std::collections::BTreeMap<String, usize>;
