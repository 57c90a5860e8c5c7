//! Draws a [`Scene`] with `assets/rods.wgsl`, as one shape among egui's.

use bevy::prelude::{Resource, World};
use bevy::render::render_phase::TrackedRenderPass;
use bevy::render::render_resource::{BindGroup, BindGroupEntries, BindGroupLayout, Buffer, RenderPipeline};
use bevy::render::renderer::{RenderDevice, RenderQueue};
use bevy::render::sync_world::RenderEntity;
use bevy_egui::egui::{Color32, PaintCallbackInfo, Rect, Shape};
use bevy_egui::render::{EguiBevyPaintCallback, EguiBevyPaintCallbackImpl, EguiPipelineKey};
use ncross::figure::{Rod, Scene};
use ncross::geometry::MAX_CYLINDERS;

/// The sizes in `f32` of the shader's `Scene` without its rods, and of a `Rod`.
const HEADER_FLOATS: usize = 12;
const ROD_FLOATS: usize = 20;

/// A frame can hold one scene of each.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Open,
    Pinned,
}

/// The scene over `background`, filling `rect`.
pub(super) fn rods_shape(side: Side, rect: Rect, scene: &Scene, background: Color32) -> Shape {
    let [red, green, blue, _] = background.to_normalized_gamma_f32().map(f64::from);
    let [width, height] = scene.size;
    let header: [[f64; 4]; HEADER_FLOATS / 4] = [
        [width / 2.0, height / 2.0, scene.convergence, scene.least_radius],
        [red, green, blue, scene.rods.len() as f64],
        [scene.outline_width, 0.0, 0.0, 0.0],
    ];
    let rods = scene.rods.iter().flat_map(|rod| rod_floats(rod, scene.shadows && !rod.is_faded()));
    let floats = header.into_iter().chain(rods).flatten();
    let uniform = floats.flat_map(|value| (value as f32).to_le_bytes()).collect();
    let has_ellipses = !scene.rods.iter().all(Rod::is_round);
    EguiBevyPaintCallback::new_paint_callback(rect, Rods { side, uniform, has_ellipses }).into()
}

fn rod_floats(rod: &Rod, is_lit: bool) -> [[f64; 4]; ROD_FLOATS / 4] {
    let [red, green, blue] = rod.colour.0.map(|channel| f64::from(channel) / 255.0);
    [
        [rod.anchor.x, rod.anchor.y, rod.anchor.z, rod.radius],
        [rod.direction.x, rod.direction.y, rod.direction.z, rod.opacity],
        [red, green, blue, is_lit.into()],
        [rod.span[0], rod.span[1], rod.major_radius(), 0.0],
        [rod.to_focus.x, rod.to_focus.y, rod.to_focus.z, 0.0],
    ]
}

struct Rods {
    side: Side,
    uniform: Vec<u8>,
    has_ellipses: bool,
}

/// For round rods, and for any. Each is made when it is first needed.
#[derive(Resource, Default)]
struct Pipelines([Option<Pipeline>; 2]);

struct Pipeline {
    format: wgpu::TextureFormat,
    pipeline: RenderPipeline,
    /// The uniform of each side.
    sides: [(Buffer, BindGroup); 2],
}

impl Pipeline {
    fn new(device: &RenderDevice, format: wgpu::TextureFormat, has_ellipses: bool) -> Self {
        let module = &device.create_and_validate_shader_module(wgpu::include_wgsl!("../../../../assets/rods.wgsl"));
        let constants = [("HAS_ELLIPSES", f64::from(has_ellipses))];
        let compilation_options = || wgpu::PipelineCompilationOptions {
            constants: &constants,
            ..wgpu::PipelineCompilationOptions::default()
        };
        let pipeline = device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: Some("rods"),
            layout: None,
            vertex: wgpu::VertexState {
                module,
                entry_point: None,
                compilation_options: compilation_options(),
                buffers: &[],
            },
            fragment: Some(wgpu::FragmentState {
                module,
                entry_point: None,
                compilation_options: compilation_options(),
                targets: &[Some(format.into())],
            }),
            primitive: wgpu::PrimitiveState::default(),
            depth_stencil: None,
            multisample: wgpu::MultisampleState::default(),
            multiview_mask: None,
            cache: None,
        });
        let layout = BindGroupLayout::from(pipeline.get_bind_group_layout(0));
        let side = |_| {
            let uniform = device.create_buffer(&wgpu::BufferDescriptor {
                label: Some("rods"),
                size: (size_of::<f32>() * (HEADER_FLOATS + MAX_CYLINDERS * ROD_FLOATS)) as u64,
                usage: wgpu::BufferUsages::UNIFORM | wgpu::BufferUsages::COPY_DST,
                mapped_at_creation: false,
            });
            let bindings =
                device.create_bind_group("rods", &layout, &BindGroupEntries::single(uniform.as_entire_binding()));
            (uniform, bindings)
        };
        Self { format, sides: std::array::from_fn(side), pipeline }
    }
}

impl EguiBevyPaintCallbackImpl for Rods {
    fn update(&self, _: PaintCallbackInfo, _: RenderEntity, key: EguiPipelineKey, world: &mut World) {
        let mut pipelines = world.remove_resource::<Pipelines>().unwrap_or_default();
        let slot = &mut pipelines.0[usize::from(self.has_ellipses)];
        slot.take_if(|pipeline| pipeline.format != key.target_format);
        let pipeline =
            slot.get_or_insert_with(|| Pipeline::new(world.resource(), key.target_format, self.has_ellipses));
        world.resource::<RenderQueue>().write_buffer(&pipeline.sides[self.side as usize].0, 0, &self.uniform);
        world.insert_resource(pipelines);
    }

    fn render<'pass>(
        &self,
        _: PaintCallbackInfo,
        pass: &mut TrackedRenderPass<'pass>,
        _: RenderEntity,
        _: EguiPipelineKey,
        world: &'pass World,
    ) {
        let Some(Pipelines(both)) = world.get_resource::<Pipelines>() else { return };
        let Some(Pipeline { pipeline, sides, .. }) = &both[usize::from(self.has_ellipses)] else { return };
        pass.set_render_pipeline(pipeline);
        pass.set_bind_group(0, &sides[self.side as usize].1, &[]);
        pass.draw(0..3, 0..1);
    }
}
