//! The wgpu side: a device on a canvas, the layers that it holds, and drawing.

mod device;
mod frame;
mod layers;
mod pipelines;
mod readback;
mod signal;
mod upload;

pub use device::Gpu;
pub use frame::Picture;
pub use layers::GpuMesh;
pub use upload::Upload;
