//! A look's values, from the permanent file of links and not from the product.

use std::collections::HashMap;

use glam::DVec3;

const LINKS: &str = include_str!("../../look/links-v1.txt");

pub struct Settings(HashMap<String, String>);

fn recorded(link: &str) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
    let (_, rest) = LINKS.split_once(&format!("\nlink v=1&{link}\n")).unwrap();
    rest.lines().map_while(|line| line.trim().split_once(" = "))
}

impl Settings {
    /// Of a link that begins with `preset=`.
    pub fn of(link: &str) -> Self {
        let mut pieces = link.split('&');
        let preset = recorded("preset=blinn-phong").chain(recorded(pieces.next().unwrap()));
        let mut values: HashMap<_, _> = preset.map(|(k, v)| (k.into(), v.into())).collect();
        let changes = pieces.map(|piece| piece.split_once('=').unwrap());
        values.extend(changes.map(|(key, value)| (key.into(), value.into())));
        Self(values)
    }

    pub fn text(&self, key: &str) -> &str {
        &self.0[key]
    }

    pub fn number(&self, key: &str) -> f64 {
        self.text(key).parse().unwrap()
    }

    pub fn is_on(&self, key: &str) -> bool {
        self.text(key) != "off"
    }

    pub fn colour(&self, key: &str) -> DVec3 {
        rgb(self.text(key))
    }
}

pub fn rgb(hex: &str) -> DVec3 {
    let channel = |at: usize| f64::from(u8::from_str_radix(&hex[at..at + 2], 16).unwrap());
    DVec3::from([0, 2, 4].map(channel)) / 255.0
}
