//! Declaring a struct together with the table that describes its fields.

use super::value::{Bounds, Control, Value, write_number};
use crate::geometry::Scale;

/// One field of `T`, as the link, the panel and the docs see it.
pub struct Parameter<T> {
    pub(super) field_name: &'static str,
    pub label: &'static str,
    pub group: &'static str,
    pub(super) bounds: Bounds,
    pub(super) field: fn(&T) -> &dyn Value,
    pub(super) field_mut: fn(&mut T) -> &mut dyn Value,
    /// Whether it makes any difference to the picture, given the other fields.
    pub applies: fn(&T) -> bool,
}

impl<T> Parameter<T> {
    pub fn key(&self) -> String {
        self.field_name.chars().map(|letter| if letter == '_' { '-' } else { letter }).collect()
    }

    pub fn get(&self, owner: &T) -> String {
        (self.field)(owner).write()
    }

    pub fn control(&self, owner: &T) -> Control {
        (self.field)(owner).control(self.bounds)
    }

    /// On failure nothing changes, and the error says what the parameter takes.
    pub fn set(&self, owner: &mut T, text: &str) -> Result<(), String> {
        let read = (self.field_mut)(owner).read(text, self.bounds);
        read.ok_or_else(|| format!("it takes {}", self.control(owner).accepted()))
    }
}

impl Control {
    /// The values that it takes, in words.
    pub fn accepted(&self) -> String {
        match self {
            Self::Switch => "on or off".into(),
            Self::Number(bounds) => {
                format!("{} to {}", write_number(bounds.min), write_number(bounds.max))
            }
            Self::Limit => "a number or auto".into(),
            Self::Colour => "a colour as rrggbb".into(),
            Self::Choice { options } => {
                options.iter().map(|(key, _)| *key).collect::<Vec<_>>().join(", ")
            }
            Self::Data => "the name of a quantity or of your own data".into(),
            Self::Light => "off, or azimuth,elevation,rrggbb and optionally a distance".into(),
            Self::Scale => Scale::SYNTAX.into(),
            Self::Text { takes } => (*takes).into(),
        }
    }
}

pub trait Parameters: Sized + 'static {
    const ALL: &[Parameter<Self>];

    fn parameter(key: &str) -> Option<&'static Parameter<Self>> {
        Self::ALL.iter().find(|parameter| parameter.key() == key)
    }
}

/// Declares a struct, its `Default` and its [`Parameters`]. A field reads
/// `name: Type = default, "Label" [, in (min, max, step)] [, if applies];`
/// and its link key is its name with hyphens.
macro_rules! parameters {
    (
        $(#[$doc:meta])* $name:ident;
        $($group:literal {
            $($field:ident: $type:ty = $default:expr, $label:literal
                $(, in ($min:expr, $max:expr, $step:expr))? $(, if $applies:expr)?;)+
        })+
    ) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq)]
        pub struct $name {
            $($(#[doc = $label] pub $field: $type,)+)+
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($($field: $default,)+)+ }
            }
        }

        impl $crate::look::Parameters for $name {
            const ALL: &[$crate::look::Parameter<Self>] = &[$($($crate::look::Parameter {
                field_name: stringify!($field),
                label: $label,
                group: $group,
                bounds: parameters!(@bounds $($min, $max, $step)?),
                field: |owner| &owner.$field,
                field_mut: |owner| &mut owner.$field,
                applies: parameters!(@applies $($applies)?),
            },)+)+];
        }
    };
    (@bounds) => { $crate::look::value::Bounds::NONE };
    (@bounds $min:expr, $max:expr, $step:expr) => {
        $crate::look::value::Bounds { min: $min as f64, max: $max as f64, step: $step as f64 }
    };
    (@applies) => { |_| true };
    (@applies $applies:expr) => { $applies };
}
pub(super) use parameters;
