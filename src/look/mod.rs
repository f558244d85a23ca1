//! All that a link holds: presets, parameters, colour maps, ranges and the camera.
//!
//! A [`Scene`] is one [`SceneSettings`], one [`Camera`] and a [`Look`] for each pane. Each parameter is
//! declared once, in `settings.rs` or `scene_settings.rs`; the link, the panel and the docs follow from that.

mod camera;
mod choices;
mod colour_map;
mod colour_scale;
mod escape;
mod framing;
mod inspection;
mod layout;
mod light;
mod link;
mod pane_camera;
mod parameter;
mod presets;
mod scene;
mod scene_settings;
mod settings;
mod usage;
mod value;

pub use camera::Camera;
pub use choices::*;
pub use colour_map::ColourMap;
pub use colour_scale::{ColourScale, Limits};
pub use inspection::{DeclaredUnit, Mark, Measurements, ScaleBar};
pub use layout::{PaneArea, Rect};
pub use light::Light;
pub use pane_camera::{PaneCamera, Ray};
pub use parameter::{Parameter, Parameters};
pub use presets::{PRESETS, Preset};
pub use scene::{MAX_PANES, MeshSource, Pane, Scene};
pub use scene_settings::SceneSettings;
pub use settings::Look;
pub use value::{Control, Rgb};
