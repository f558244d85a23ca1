//! A device, and what all pictures on it share.

use std::sync::{Arc, Mutex};

use futures_channel::oneshot;

use super::frame::PaneResources;
use super::pipelines::Pipelines;

pub struct Gpu {
    pub(super) device: wgpu::Device,
    pub(super) queue: wgpu::Queue,
    /// Of every colour target.
    pub(super) format: wgpu::TextureFormat,
    pub(super) pipelines: Pipelines,
    pub(super) panes: Vec<PaneResources>,
}

impl Gpu {
    /// The receiver is told why, if the device is ever lost or reports an error.
    pub async fn new(
        adapter: &wgpu::Adapter,
        format: wgpu::TextureFormat,
    ) -> Result<(Self, oneshot::Receiver<String>), String> {
        // WebGL2's limits everywhere, so that one code path serves all back ends.
        let required_limits = wgpu::Limits {
            max_buffer_size: adapter.limits().max_buffer_size,
            ..wgpu::Limits::downlevel_webgl2_defaults().using_resolution(adapter.limits())
        };
        let descriptor = wgpu::DeviceDescriptor {
            label: Some("baryview"),
            required_limits,
            ..Default::default()
        };
        let (device, queue) =
            adapter.request_device(&descriptor).await.map_err(|error| error.to_string())?;
        let failure = first_failure(&device);
        let pipelines = Pipelines::new(&device, format);
        Ok((Self { device, queue, format, pipelines, panes: Vec::new() }, failure))
    }

    /// The most pixels that a target can have along one side.
    pub fn largest_side(&self) -> u32 {
        self.device.limits().max_texture_dimension_2d
    }

    /// Ready when all work submitted so far is done. On WebGL2 that takes calls to [`Self::poll`].
    pub fn idle(&self) -> oneshot::Receiver<()> {
        let (finish, finished) = oneshot::channel();
        self.queue.on_submitted_work_done(move || {
            let _ = finish.send(());
        });
        finished
    }

    pub fn poll(&self) {
        // A failure here is a lost device, which is reported through the receiver from `new`.
        let _ = self.device.poll(wgpu::PollType::Poll);
    }

    /// Blocks until all work submitted so far is done. A browser does not allow it.
    pub fn wait(&self) {
        let _ = self.device.poll(wgpu::PollType::wait_indefinitely());
    }
}

impl Drop for Gpu {
    fn drop(&mut self) {
        self.device.destroy();
    }
}

fn first_failure(device: &wgpu::Device) -> oneshot::Receiver<String> {
    let (sender, failure) = oneshot::channel();
    let sender = Arc::new(Mutex::new(Some(sender)));
    let report = move |reason| {
        if let Some(sender) = sender.lock().ok().and_then(|mut sender| sender.take()) {
            let _ = sender.send(reason);
        }
    };
    let report_loss = report.clone();
    device.set_device_lost_callback(move |_, message| report_loss(message));
    device.on_uncaptured_error(Arc::new(move |error| report(error.to_string())));
    failure
}
