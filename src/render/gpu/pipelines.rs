//! The one bind group layout, and a pipeline for each shader variant in use.

use super::device::OwnedTexture;
use super::upload::create_table;
use crate::render::shader::{Flag, Variant};

pub const SAMPLES: u32 = 4;
pub const DEPTH_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Depth24Plus;
/// The bindings in `shaders/tables.wgsl`. They follow the uniforms, and the ramp follows them.
pub const TABLE_COUNT: usize = 7;
const WEDGE_LAYOUT: wgpu::VertexBufferLayout = wgpu::VertexBufferLayout {
    array_stride: 16,
    step_mode: wgpu::VertexStepMode::Vertex,
    attributes: &wgpu::vertex_attr_array![0 => Uint32x4],
};

pub struct Pipelines {
    format: wgpu::TextureFormat,
    bindings: wgpu::BindGroupLayout,
    layout: wgpu::PipelineLayout,
    ramp_sampler: wgpu::Sampler,
    unused_table: OwnedTexture,
    built: Vec<(Variant, bool, wgpu::RenderPipeline)>,
}

impl Pipelines {
    pub fn new(device: &wgpu::Device, format: wgpu::TextureFormat) -> Self {
        let bindings = bind_group_layout(device);
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            bind_group_layouts: &[Some(&bindings)],
            ..Default::default()
        });
        let ramp_sampler = device.create_sampler(&wgpu::SamplerDescriptor {
            mag_filter: wgpu::FilterMode::Linear,
            min_filter: wgpu::FilterMode::Linear,
            ..Default::default()
        });
        let unused_table = create_table(device, 1, 1);
        Self { format, bindings, layout, ramp_sampler, unused_table, built: Vec::new() }
    }

    pub fn bind(
        &self,
        device: &wgpu::Device,
        uniforms: &wgpu::Buffer,
        tables: [Option<&wgpu::TextureView>; TABLE_COUNT],
        ramp: &wgpu::TextureView,
    ) -> wgpu::BindGroup {
        use wgpu::BindingResource::{Sampler, TextureView};
        let mut resources = vec![uniforms.as_entire_binding()];
        resources.extend(tables.map(|table| TextureView(table.unwrap_or(&self.unused_table.view))));
        resources.extend([TextureView(ramp), Sampler(&self.ramp_sampler)]);
        let entry = |(binding, resource)| wgpu::BindGroupEntry { binding, resource };
        let entries: Vec<_> = (0..).zip(resources).map(entry).collect();
        let layout = &self.bindings;
        device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout,
            entries: &entries,
        })
    }

    pub fn get(
        &mut self,
        device: &wgpu::Device,
        variant: Variant,
        cull: bool,
    ) -> wgpu::RenderPipeline {
        if let Some((.., pipeline)) =
            self.built.iter().find(|built| (built.0, built.1) == (variant, cull))
        {
            return pipeline.clone();
        }
        let pipeline = self.build(device, variant, cull);
        self.built.push((variant, cull, pipeline.clone()));
        pipeline
    }

    fn build(&self, device: &wgpu::Device, variant: Variant, cull: bool) -> wgpu::RenderPipeline {
        let source = wgpu::ShaderSource::Wgsl(variant.source().into());
        let module =
            &device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source });
        let is_indexed = !variant.has(Flag::PER_FACE) && !variant.has(Flag::SEGMENTS);
        let hidden = variant.has(Flag::HIDDEN);
        device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: None,
            layout: Some(&self.layout),
            vertex: wgpu::VertexState {
                module,
                entry_point: Some("vertex"),
                compilation_options: Default::default(),
                buffers: if is_indexed { &[Some(WEDGE_LAYOUT)] } else { &[] },
            },
            primitive: wgpu::PrimitiveState {
                cull_mode: cull.then_some(wgpu::Face::Back),
                ..Default::default()
            },
            depth_stencil: Some(wgpu::DepthStencilState {
                format: DEPTH_FORMAT,
                depth_write_enabled: Some(!variant.has(Flag::SEGMENTS)),
                depth_compare: Some(if hidden {
                    wgpu::CompareFunction::GreaterEqual
                } else {
                    wgpu::CompareFunction::Less
                }),
                stencil: Default::default(),
                bias: Default::default(),
            }),
            multisample: wgpu::MultisampleState { count: SAMPLES, ..Default::default() },
            fragment: Some(wgpu::FragmentState {
                module,
                entry_point: Some("fragment"),
                compilation_options: Default::default(),
                targets: &[Some(wgpu::ColorTargetState {
                    blend: hidden.then_some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING),
                    ..self.format.into()
                })],
            }),
            multiview_mask: None,
            cache: None,
        })
    }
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
    kinds.extend([(table, ShaderStages::VERTEX); TABLE_COUNT]);
    kinds.extend([ramp, sampler].map(|kind| (kind, ShaderStages::VERTEX_FRAGMENT)));
    let entry = |(binding, (ty, visibility))| wgpu::BindGroupLayoutEntry {
        binding,
        visibility,
        ty,
        count: None,
    };
    let entries: Vec<_> = (0..).zip(kinds).map(entry).collect();
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: None,
        entries: &entries,
    })
}
