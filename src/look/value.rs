//! The types that a parameter can have, and how each is spelt in a link.

use serde::Serialize;

use crate::geometry::Scale;
pub(super) use crate::number::read_number;
use crate::number::{decimal, exponential};

/// The limits of a number, and the step of its slider.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Bounds {
    pub min: f64,
    pub max: f64,
    pub step: f64,
}

impl Bounds {
    pub const NONE: Self = Self { min: f64::MIN, max: f64::MAX, step: 0.0 };
}

/// What the panel shows for a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Control {
    Switch,
    Number(Bounds),
    /// A number of any size, or `auto`.
    Limit,
    Colour,
    /// Each option is a link value and its label.
    Choice {
        options: &'static [(&'static str, &'static str)],
    },
    /// The name of a quantity or of the user's own data.
    Data,
    Light,
    /// A length, a percentage of the diagonal, or `auto`.
    Scale,
    /// It has a control of its own, such as the section's plane.
    Text {
        takes: &'static str,
    },
}

pub trait Value {
    /// Takes the value that `text` spells. Changes nothing and gives `None` if there is none.
    fn read(&mut self, text: &str, bounds: Bounds) -> Option<()>;
    fn write(&self) -> String;
    fn control(&self, bounds: Bounds) -> Control;
}

/// The shortest text that reads back as `number`.
pub fn write_number(number: f64) -> String {
    match number.abs() {
        0.0 => "0".into(),
        1e-4..1e9 => decimal(number),
        _ => exponential(number),
    }
}

/// Rounds so that the link stays short and still says exactly what is drawn.
pub fn round_to(number: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    (number * scale).round() / scale
}

impl Value for f64 {
    fn read(&mut self, text: &str, bounds: Bounds) -> Option<()> {
        *self = read_number(text).filter(|number| (bounds.min..=bounds.max).contains(number))?;
        Some(())
    }
    fn write(&self) -> String {
        write_number(*self)
    }
    fn control(&self, bounds: Bounds) -> Control {
        Control::Number(bounds)
    }
}

impl Value for u32 {
    fn read(&mut self, text: &str, bounds: Bounds) -> Option<()> {
        let mut number = 0.0;
        number.read(text, bounds)?;
        (number.fract() == 0.0).then(|| *self = number as u32)
    }
    fn write(&self) -> String {
        self.to_string()
    }
    fn control(&self, bounds: Bounds) -> Control {
        Control::Number(bounds)
    }
}

impl Value for Option<f64> {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        *self = if text == "auto" { None } else { Some(read_number(text)?) };
        Some(())
    }
    fn write(&self) -> String {
        self.map_or("auto".into(), write_number)
    }
    fn control(&self, _: Bounds) -> Control {
        Control::Limit
    }
}

impl Value for bool {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        *self = match text {
            "on" | "true" | "1" => true,
            "off" | "false" | "0" => false,
            _ => return None,
        };
        Some(())
    }
    fn write(&self) -> String {
        if *self { "on" } else { "off" }.into()
    }
    fn control(&self, _: Bounds) -> Control {
        Control::Switch
    }
}

impl Value for String {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        (!text.is_empty()).then(|| *self = text.into())
    }
    fn write(&self) -> String {
        self.clone()
    }
    fn control(&self, _: Bounds) -> Control {
        Control::Data
    }
}

impl Value for Scale {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        text.parse().ok().map(|scale| *self = scale)
    }
    fn write(&self) -> String {
        self.to_string()
    }
    fn control(&self, _: Bounds) -> Control {
        Control::Scale
    }
}

/// A display colour, `0xRRGGBB`. It reaches the screen with no further encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgb(pub u32);

impl Rgb {
    pub fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('#').unwrap_or(text);
        let is_colour = digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
        u32::from_str_radix(digits, 16).ok().filter(|_| is_colour).map(Self)
    }

    /// Red, green and blue from 0 to 1, times `factor`.
    pub fn times(self, factor: f64) -> [f32; 3] {
        let [_, channels @ ..] = self.0.to_be_bytes();
        channels.map(|channel| (f64::from(channel) / 255.0 * factor) as f32)
    }
}

impl Value for Rgb {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        Self::parse(text).map(|colour| *self = colour)
    }
    fn write(&self) -> String {
        format!("{:06x}", self.0)
    }
    fn control(&self, _: Bounds) -> Control {
        Control::Colour
    }
}

/// Declares an enum whose variants each have a link value and a label.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $key:literal, $label:literal;)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            $(#[doc = $label] $variant,)+
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),+];
            const OPTIONS: &[(&str, &str)] = &[$(($key, $label)),+];
        }

        impl $crate::look::value::Value for $name {
            fn read(&mut self, text: &str, _: $crate::look::value::Bounds) -> Option<()> {
                $crate::look::value::find_option(Self::OPTIONS, text).map(|i| *self = Self::ALL[i])
            }
            fn write(&self) -> String {
                Self::OPTIONS[*self as usize].0.into()
            }
            fn control(&self, _: $crate::look::value::Bounds) -> $crate::look::Control {
                $crate::look::Control::Choice { options: Self::OPTIONS }
            }
        }
    };
}
pub(super) use choice;

pub fn find_option(options: &[(&str, &str)], text: &str) -> Option<usize> {
    options.iter().position(|(key, _)| *key == text)
}
