//! The one bind group layout, and a pipeline for each state in use.

use std::cell::RefCell;

use glam::UVec2;
use wgpu::CompareFunction::{GreaterEqual, Less};

use super::frame::PaneResources;
use super::resources::{OwnedTexture, texture_descriptor};
use super::upload::create_table;
use crate::render::Layer;
use crate::render::shader::Variant;

pub const SAMPLES: u32 = 4;
pub const DEPTH_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Depth24Plus;
/// The bindings in `shaders/tables.wgsl`. The uniforms come first, and the ramp and the shadow map last.
const TABLE_COUNT: usize = 11;
/// In texels, besides the offset in `shaders/shadows.wgsl`.
const SHADOW_SLOPE_BIAS: f32 = 0.5;
const WEDGE_LAYOUT: wgpu::VertexBufferLayout = wgpu::VertexBufferLayout {
    array_stride: 16,
    step_mode: wgpu::VertexStepMode::Vertex,
    attributes: &wgpu::vertex_attr_array![0 => Uint32x4],
};

/// The layer that each table of `shaders/tables.wgsl` holds during a draw.
#[derive(Clone, Copy, Default)]
pub struct Tables {
    pub wedges: Option<Layer>,
    pub faces: Option<Layer>,
    pub details: Option<Layer>,
    pub flat_normals: Option<Layer>,
    pub surface_data: Option<Layer>,
    pub isoline_data: Option<Layer>,
    pub segments: Option<Layer>,
    pub texels: Option<Layer>,
    pub curvatures: Option<Layer>,
    pub lighting_data: Option<Layer>,
    pub occlusion: Option<Layer>,
}

impl Tables {
    pub fn in_order(self) -> [Option<Layer>; TABLE_COUNT] {
        [
            self.wedges,
            self.faces,
            self.details,
            self.flat_normals,
            self.surface_data,
            self.isoline_data,
            self.segments,
            self.texels,
            self.curvatures,
            self.lighting_data,
            self.occlusion,
        ]
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct PipelineState {
    pub variant: Variant,
    /// Wedges come from a vertex buffer, and not from their table.
    pub has_vertex_buffer: bool,
    pub culled: Option<wgpu::Face>,
    pub depth: Depth,
    /// With premultiplied alpha.
    pub blends: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Depth {
    /// Draws what is nearest, and hides what comes later behind it.
    Write,
    /// The same, but further away by as much as depth changes over so many pixels. Otherwise a
    /// surface that is seen edge on would hide half of its contour.
    WriteBehindContours { pixels: u8 },
    /// Writes only depth, with one sample.
    ShadowMap,
    /// Draws only in front of the surface.
    InFront,
    /// Draws only behind the surface.
    Behind,
}

impl PipelineState {
    pub fn of_lines(variant: Variant, depth: Depth) -> Self {
        Self { variant, has_vertex_buffer: false, culled: None, depth, blends: false }
    }
}

pub struct Pipelines {
    format: wgpu::TextureFormat,
    bindings: wgpu::BindGroupLayout,
    layout: wgpu::PipelineLayout,
    ramp_sampler: wgpu::Sampler,
    shadow_sampler: wgpu::Sampler,
    unused_table: OwnedTexture,
    unused_shadow_map: OwnedTexture,
    built: RefCell<Vec<(PipelineState, wgpu::ShaderModule, wgpu::RenderPipeline)>>,
}

impl Pipelines {
    pub fn new(device: &wgpu::Device, format: wgpu::TextureFormat) -> Self {
        let bindings = bind_group_layout(device);
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label: Some("pane"),
            bind_group_layouts: &[Some(&bindings)],
            ..Default::default()
        });
        let sampler = |label, compare| {
            device.create_sampler(&wgpu::SamplerDescriptor {
                label: Some(label),
                mag_filter: wgpu::FilterMode::Linear,
                min_filter: wgpu::FilterMode::Linear,
                compare,
                ..Default::default()
            })
        };
        Self {
            format,
            bindings,
            layout,
            ramp_sampler: sampler("ramp", None),
            shadow_sampler: sampler("shadow map", Some(wgpu::CompareFunction::LessEqual)),
            unused_table: create_table(device, 1, 1),
            unused_shadow_map: create_shadow_map(device, 1),
            built: RefCell::default(),
        }
    }

    pub fn bind(
        &self,
        device: &wgpu::Device,
        pane: &PaneResources,
        tables: [Option<&wgpu::TextureView>; TABLE_COUNT],
        shadow_map: Option<&OwnedTexture>,
    ) -> wgpu::BindGroup {
        use wgpu::BindingResource::{Sampler, TextureView};
        let mut resources = vec![pane.uniforms.as_entire_binding()];
        resources.extend(tables.map(|table| TextureView(table.unwrap_or(&self.unused_table.view))));
        resources.extend([TextureView(&pane.ramp.view), Sampler(&self.ramp_sampler)]);
        let shadow_map = shadow_map.unwrap_or(&self.unused_shadow_map);
        resources.extend([TextureView(&shadow_map.view), Sampler(&self.shadow_sampler)]);
        let entry = |(binding, resource)| wgpu::BindGroupEntry { binding, resource };
        let entries: Vec<_> = (0..).zip(resources).map(entry).collect();
        let layout = &self.bindings;
        device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: Some("pane"),
            layout,
            entries: &entries,
        })
    }

    pub fn get(&self, device: &wgpu::Device, state: PipelineState) -> wgpu::RenderPipeline {
        let mut built = self.built.borrow_mut();
        if let Some((.., pipeline)) = built.iter().find(|built| built.0 == state) {
            return pipeline.clone();
        }
        // An open mesh and a solid differ only in culling. With one module, WebGL links one program.
        let known = built.iter().find(|built| built.0.variant == state.variant);
        let module = known.map_or_else(|| compile(device, state.variant), |built| built.1.clone());
        let pipeline = self.build(device, &module, state);
        built.push((state, module, pipeline.clone()));
        pipeline
    }

    fn build(
        &self,
        device: &wgpu::Device,
        module: &wgpu::ShaderModule,
        state: PipelineState,
    ) -> wgpu::RenderPipeline {
        let label = Some(state.variant.program());
        let (compare, writes, slope_scale) = match state.depth {
            Depth::Write => (Less, true, 0.0),
            Depth::WriteBehindContours { pixels } => (Less, true, pixels.into()),
            Depth::ShadowMap => (Less, true, SHADOW_SLOPE_BIAS),
            Depth::InFront => (Less, false, 0.0),
            Depth::Behind => (GreaterEqual, false, 0.0),
        };
        let has_colour = state.depth != Depth::ShadowMap;
        device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label,
            layout: Some(&self.layout),
            vertex: wgpu::VertexState {
                module,
                entry_point: Some("vertex"),
                compilation_options: Default::default(),
                buffers: if state.has_vertex_buffer { &[Some(WEDGE_LAYOUT)] } else { &[] },
            },
            primitive: wgpu::PrimitiveState { cull_mode: state.culled, ..Default::default() },
            depth_stencil: Some(wgpu::DepthStencilState {
                format: DEPTH_FORMAT,
                depth_write_enabled: Some(writes),
                depth_compare: Some(compare),
                stencil: Default::default(),
                bias: wgpu::DepthBiasState { slope_scale, ..Default::default() },
            }),
            multisample: wgpu::MultisampleState {
                count: if has_colour { SAMPLES } else { 1 },
                ..Default::default()
            },
            fragment: has_colour.then_some(wgpu::FragmentState {
                module,
                entry_point: Some("fragment"),
                compilation_options: Default::default(),
                targets: &[Some(wgpu::ColorTargetState {
                    blend: state.blends.then_some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING),
                    ..self.format.into()
                })],
            }),
            multiview_mask: None,
            cache: None,
        })
    }
}

fn compile(device: &wgpu::Device, variant: Variant) -> wgpu::ShaderModule {
    let (label, source) =
        (Some(variant.program()), wgpu::ShaderSource::Wgsl(variant.source().into()));
    device.create_shader_module(wgpu::ShaderModuleDescriptor { label, source })
}

pub(super) fn create_shadow_map(device: &wgpu::Device, side: u32) -> OwnedTexture {
    let usage = wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::TEXTURE_BINDING;
    let size = UVec2::splat(side);
    OwnedTexture::new(device, &texture_descriptor("shadow map", size, DEPTH_FORMAT, usage))
}

fn bind_group_layout(device: &wgpu::Device) -> wgpu::BindGroupLayout {
    use wgpu::{BindingType, ShaderStages, TextureSampleType, TextureViewDimension};
    let texture = |sample_type, view_dimension| BindingType::Texture {
        sample_type,
        view_dimension,
        multisampled: false,
    };
    let uniforms = BindingType::Buffer {
        ty: wgpu::BufferBindingType::Uniform,
        has_dynamic_offset: false,
        min_binding_size: None,
    };
    let table = texture(TextureSampleType::Uint, TextureViewDimension::D2Array);
    let ramp = texture(TextureSampleType::Float { filterable: true }, TextureViewDimension::D2);
    let sampler = BindingType::Sampler(wgpu::SamplerBindingType::Filtering);

    let mut kinds = vec![(uniforms, ShaderStages::VERTEX_FRAGMENT)];
    kinds.extend([(table, ShaderStages::VERTEX_FRAGMENT); TABLE_COUNT]);
    kinds.extend([ramp, sampler].map(|kind| (kind, ShaderStages::VERTEX_FRAGMENT)));
    let shadow_map = texture(TextureSampleType::Depth, TextureViewDimension::D2);
    let comparison = BindingType::Sampler(wgpu::SamplerBindingType::Comparison);
    kinds.extend([shadow_map, comparison].map(|kind| (kind, ShaderStages::FRAGMENT)));
    let entry = |(binding, (ty, visibility))| wgpu::BindGroupLayoutEntry {
        binding,
        visibility,
        ty,
        count: None,
    };
    let entries: Vec<_> = (0..).zip(kinds).map(entry).collect();
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: Some("pane"),
        entries: &entries,
    })
}
