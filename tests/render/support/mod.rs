//! Drawing a link, and reading the picture.

pub mod drawing;
mod picture;
pub mod shapes;

use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use baryview::Mesh;
use baryview::look::Scene;
use baryview::model::Model;
use baryview::render::headless::{PictureOptions, Renderer};
use glam::UVec2;
pub use picture::{Picture, distance};

/// One for all tests, so that each shader is compiled once.
static RENDERER: LazyLock<Mutex<Renderer>> =
    LazyLock::new(|| Mutex::new(Renderer::new().unwrap_or_else(|error| panic!("{error}"))));

pub fn renderer() -> MutexGuard<'static, Renderer> {
    RENDERER.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn scene(link: &str) -> Scene {
    let mut scene = Scene::default();
    assert_eq!(scene.apply_link(link), [""; 0], "{link}");
    scene
}

/// A square picture with no legend, whose lines are as wide as the link says.
pub fn draw(model: &mut Model, link: &str, side: u32) -> Picture {
    let options = PictureOptions {
        pixel_ratio: 1.0,
        has_legends: false,
        ..PictureOptions::sized(UVec2::splat(side))
    };
    draw_scene(model, &scene(link), options)
}

pub fn draw_transparent(model: &mut Model, link: &str, side: u32) -> Picture {
    draw(model, &format!("{link}&background=transparent"), side)
}

pub fn draw_scene(model: &mut Model, scene: &Scene, options: PictureOptions) -> Picture {
    let mut renderer = renderer();
    let mesh = renderer.upload(model, scene).unwrap();
    let mut pixels = Vec::new();
    let mut take = |rows: &[u8]| {
        pixels.extend_from_slice(rows.as_chunks().0);
        Ok(())
    };
    renderer.draw(&mesh, scene, options, &mut take).unwrap();
    Picture { size: options.size, pixels }
}

pub fn cases() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")
}

pub fn open(path: impl AsRef<Path>) -> Mesh {
    baryview::io::read_file(path).unwrap().into_mesh()
}

/// One of other people's meshes. Without them it says that the test is skipped.
pub fn real_mesh(name: &str) -> Option<Model> {
    use std::io::Write;
    let Some(folder) = std::env::var_os("BARYVIEW_MESHES") else {
        // Past the test harness, which hides what a passing test prints.
        let _ = writeln!(std::io::stderr(), "skipped {name}: BARYVIEW_MESHES is not set");
        return None;
    };
    Some(Model::new(open(Path::new(&folder).join(name))))
}
