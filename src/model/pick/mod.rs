//! Finds what lies under the pointer, and the border of the region that is drawn there.

mod outline;
mod picker;
mod visibility;

pub use outline::centre_of;
pub use picker::{Hit, Picker};
pub use visibility::Eye;
#[cfg(test)]
mod tests;
