//! All that a link holds: presets, parameters, colour maps, ranges and the camera.
//!
//! A [`Scene`] is one [`Stage`], one [`Camera`] and a [`Look`] for each pane. Each parameter is
//! declared once, in `settings.rs` or `stage.rs`; the link, the panel and the docs follow from that.

mod camera;
mod choices;
mod colour_map;
mod colour_scale;
mod escape;
mod framing;
mod layout;
mod lens;
mod light;
mod link;
mod parameter;
mod presets;
mod scene;
mod settings;
mod stage;
mod value;

pub use camera::Camera;
pub use choices::*;
pub use colour_map::ColourMap;
pub use colour_scale::{ColourScale, Limits};
pub use layout::{PaneArea, Rect};
pub use lens::{Lens, Ray};
pub use light::Light;
pub use parameter::{Parameter, Parameters};
pub use presets::{PRESETS, Preset};
pub use scene::{MAX_PANES, MeshSource, Pane, Scene};
pub use settings::Look;
pub use stage::Stage;
pub use value::{Control, Rgb};
