//! The groups of colours and texture coordinates that triangles refer to.

use std::collections::BTreeMap;

use glam::Vec4;

use crate::io::read::Result;
use crate::io::xml::stream::{Tag, index, number, unescaped};
use crate::mesh::raw::Colour;
use crate::mesh::texture::{Blend, Wrap};

pub(super) struct Picture {
    pub path: String,
    pub wrap: [Wrap; 2],
    pub is_pixelated: bool,
}

enum Group {
    Colours(Vec<Colour>),
    Coordinates {
        picture: u32,
        coordinates: Vec<[f32; 2]>,
    },
    /// Each entry has an index into each of `groups`, which lie over one another.
    Layers {
        groups: Vec<u32>,
        multiplies: bool,
        entries: Vec<Vec<u32>>,
    },
    /// Becomes colours, each a mixture of these.
    Mixtures {
        of: Vec<Colour>,
        colours: Vec<Colour>,
    },
}

/// What one corner is painted with.
#[derive(Clone, Copy, Default)]
pub(super) struct Property {
    pub colour: Colour,
    /// The id of a picture, and the place in it.
    pub texel: Option<(u32, [f32; 2])>,
    pub blend: Blend,
}

#[derive(Default)]
pub(super) struct Materials {
    pub pictures: BTreeMap<u32, Picture>,
    groups: BTreeMap<u32, Group>,
    /// The id of the group being read.
    open: u32,
}

impl Materials {
    /// Passes over any tag that is no material.
    pub fn take(&mut self, tag: &Tag) -> Result {
        let group = match tag.name {
            "basematerials" | "colorgroup" => Group::Colours(Vec::new()),
            "texture2dgroup" => {
                Group::Coordinates { picture: index(tag.value("texid")?)?, coordinates: Vec::new() }
            }
            "multiproperties" => Group::Layers {
                groups: list(tag.value("pids")?),
                multiplies: tag.value("blendmethods")?.is_some_and(|it| it.ends_with("multiply")),
                entries: Vec::new(),
            },
            "compositematerials" => {
                let [base, indices] = tag.values(["matid", "matindices"])?;
                let base = index(base)?;
                let of =
                    list(indices).into_iter().map(|at| self.property(base, at).colour).collect();
                Group::Mixtures { of, colours: Vec::new() }
            }
            "texture2d" => return self.add_picture(tag),
            _ => return self.add_entry(tag),
        };
        self.open = index(tag.value("id")?)?;
        self.groups.insert(self.open, group);
        Ok(())
    }

    fn add_picture(&mut self, tag: &Tag) -> Result {
        let [id, path, u, v, filter] =
            tag.values(["id", "path", "tilestyleu", "tilestylev", "filter"])?;
        let wrap = [u, v].map(|style| match style {
            Some("mirror") => Wrap::Mirror,
            Some("clamp") => Wrap::Clamp,
            Some("none") => Wrap::Nothing,
            _ => Wrap::Repeat,
        });
        let (path, is_pixelated) =
            (unescaped(path.unwrap_or("")).into(), filter == Some("nearest"));
        self.pictures.insert(index(id)?, Picture { path, wrap, is_pixelated });
        Ok(())
    }

    fn add_entry(&mut self, tag: &Tag) -> Result {
        match (tag.name, self.groups.get_mut(&self.open)) {
            ("base" | "color", Some(Group::Colours(colours))) => {
                let [of_base, own] = tag.values(["displaycolor", "color"])?;
                colours.push(of_base.or(own).and_then(colour).unwrap_or_default());
            }
            ("tex2coord", Some(Group::Coordinates { coordinates, .. })) => {
                let [u, v] = tag.values(["u", "v"])?;
                coordinates.push([number(u)? as f32, 1.0 - number(v)? as f32]);
            }
            ("multi", Some(Group::Layers { entries, .. })) => {
                entries.push(list(tag.value("pindices")?))
            }
            ("composite", Some(Group::Mixtures { of, colours })) => {
                let shares = list::<f32>(tag.value("values")?).into_iter().zip(of);
                let sum: Vec4 =
                    shares.map(|(share, it)| share * Vec4::from(it.map(f32::from))).sum();
                colours.push((sum * 255.0 / sum.w + 0.5).to_array().map(|channel| channel as u8));
            }
            _ => {}
        }
        Ok(())
    }

    /// Nothing if there is no such entry, since the shape does not depend on it.
    pub fn property(&self, group: u32, entry: u32) -> Property {
        let Some(Group::Layers { groups, multiplies, entries }) = self.groups.get(&group) else {
            return self.layer(group, entry).unwrap_or_default();
        };
        let indices = entries.get(entry as usize).map_or(&[][..], Vec::as_slice);
        let layers = groups.iter().zip(indices.iter().chain(std::iter::repeat(&0)));
        // The topmost colour lies under the topmost texture.
        let mut top = Property::default();
        for layer in layers.filter_map(|(&group, &entry)| self.layer(group, entry)) {
            top.colour = if layer.texel.is_none() { layer.colour } else { top.colour };
            top.texel = layer.texel.or(top.texel);
        }
        Property { blend: if *multiplies { Blend::Multiply } else { Blend::Over }, ..top }
    }

    fn layer(&self, group: u32, entry: u32) -> Option<Property> {
        let (colour, texel) = match self.groups.get(&group)? {
            Group::Colours(colours) | Group::Mixtures { colours, .. } => {
                (*colours.get(entry as usize)?, None)
            }
            Group::Coordinates { picture, coordinates } => {
                ([0; 4], Some((*picture, *coordinates.get(entry as usize)?)))
            }
            Group::Layers { .. } => return None,
        };
        Some(Property { colour, texel, blend: Blend::Over })
    }
}

/// Longer lists than this would only make each triangle slow.
fn list<T: std::str::FromStr>(text: Option<&str>) -> Vec<T> {
    let words = text.unwrap_or_default().split_ascii_whitespace();
    words.map_while(|word| word.parse().ok()).take(16).collect()
}

/// `#RRGGBB`, and perhaps an alpha, which is left out.
fn colour(text: &str) -> Option<Colour> {
    let digits = text.trim_ascii().strip_prefix('#')?.get(..6)?;
    let [_, r, g, b] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
    Some([r, g, b, 255])
}
