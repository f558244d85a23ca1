//! Material libraries (MTL): each material's diffuse colour and its texture.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Materials;
use crate::io::companions::{Companions, folder_of, last_part, quoted};
use crate::io::read::{Builder, Input, Omission, Result, WideText};
use crate::io::read::{decode_name, is_space, parse_number, parse_numbers, words};
use crate::mesh::raw::Colour;
use crate::mesh::texture::{Image, NO_TEXTURE, Texture, Wrap};

/// The materials that an OBJ uses, as far as its libraries have them.
#[derive(Default)]
pub(in crate::io) struct Library {
    materials: BTreeMap<Vec<u8>, Material>,
    missing: Vec<String>,
}

#[derive(Default)]
struct Material {
    colour: Colour,
    map: Option<Map>,
    is_transparent: bool,
}

struct Map {
    name: String,
    offset: [f32; 2],
    scale: [f32; 2],
    wrap: Wrap,
}

impl Library {
    pub fn find(used: &Materials, obj_name: &str, companions: &Companions) -> Result<Self> {
        let mut library = Self::default();
        for line in &used.libraries {
            let line = decode_name(line);
            for name in library_names(&line).into_iter().filter(|it| !last_part(it).is_empty()) {
                match companions.find(name)? {
                    Some(found) => library.parse(&found.bytes, folder_of(name)),
                    None => library.missing.push(last_part(name).to_owned()),
                }
            }
        }
        // An OBJ and its library are often renamed together.
        let stem = last_part(obj_name).trim_end_matches(".gz").rsplit_once('.');
        if let (Some((stem, _)), [_]) = (stem, &library.missing[..])
            && let Some(found) = companions.find(&format!("{stem}.mtl"))?
        {
            library.parse(&found.bytes, "");
            library.missing.clear();
        }
        Ok(library)
    }

    fn parse(&mut self, bytes: &[u8], folder: &str) {
        let mut wide = WideText::detect(bytes);
        let text = wide.as_mut().map_or(bytes, |wide| wide.convert(bytes));
        let mut current = None;
        for line in text.split(|byte| b"\r\n".contains(byte)) {
            let (keyword, rest) = first_word(line);
            let keyword = keyword.to_ascii_lowercase();
            if keyword == b"newmtl" {
                current = Some(self.materials.entry(rest.to_vec()).or_default());
            }
            let Some(material) = &mut current else { continue };
            let mut numbers = Vec::new();
            let _ = parse_numbers(without_comment(rest), &mut numbers);
            match (&keyword[..], &numbers[..]) {
                (b"kd", &[r, g, b, ..]) => material.colour = colour([r, g, b]),
                (b"kd", &[grey]) => material.colour = colour([grey; 3]),
                (b"d", &[opacity]) => material.is_transparent = opacity < 1.0,
                (b"map_kd", _) => material.map = Map::parse(rest, folder),
                _ => {}
            }
        }
    }

    fn material(&self, name: &[u8]) -> Option<&Material> {
        self.materials.get(name).or_else(|| self.materials.get(without_comment(name)))
    }

    /// Colours the faces, and names their images.
    pub fn apply(self, mesh: &mut Builder) {
        let Some(mut used) = mesh.materials.take() else { return };
        if !self.missing.is_empty() && !used.runs.is_empty() {
            let names = quoted(self.missing.iter().map(String::as_str));
            let sentence = format!(
                "Left out the materials in {names}: not found. Open the mesh together with the \
                 files that it names."
            );
            // Without texture coordinates, little is lost.
            let is_loss = used.has_coordinates;
            (if is_loss { &mut mesh.raw.warnings } else { &mut mesh.raw.notes }).push(sentence);
        }
        let mut by_number = vec![None; used.names.len()];
        for (name, &number) in &used.names {
            by_number[number as usize] = self.material(name);
        }
        if used.runs.is_empty() && self.materials.len() == 1 {
            (used.runs, by_number) = (vec![[0, 0]], vec![self.materials.values().next()]);
        }
        if by_number.iter().any(Option::is_some) || !self.missing.is_empty() {
            mesh.omissions.remove(Omission::Materials);
        }
        let mut images = BTreeMap::new();
        let mut textures = vec![None; by_number.len()];
        let ends = used.runs.iter().skip(1).map(|run| run[0] as usize);
        for (&[start, number], end) in used.runs.iter().zip(ends.chain([mesh.raw.face_count()])) {
            let faces = start as usize..end;
            let Some(material) = by_number[number as usize].filter(|_| !faces.is_empty()) else {
                continue;
            };
            if material.is_transparent {
                mesh.omissions.add(Omission::Transparency);
            }
            // Beside vertex colours, a material is the exporter's default.
            if material.colour[3] > 0 && mesh.raw.vertex_colours.is_empty() {
                mesh.raw.face_colours.resize(faces.start, [0; 4]);
                mesh.raw.face_colours.resize(faces.end, material.colour);
            }
            if let Some(map) = material.map.as_ref().filter(|_| used.has_coordinates) {
                let texturing = &mut mesh.raw.texturing;
                let texture = *textures[number as usize].get_or_insert_with(|| {
                    let image = *images.entry(&map.name).or_insert_with(|| {
                        texturing.images.push(Image::named(map.name.clone()));
                        texturing.images.len() as u32 - 1
                    });
                    texturing.textures.push(Texture {
                        image,
                        wrap: [map.wrap; 2],
                        ..<_>::default()
                    });
                    texturing.textures.len() as u32 - 1
                });
                map.lay_on(faces, texture, &used, mesh);
            }
        }
    }
}

impl Map {
    /// Options come first. The rest of the line is the name, spaces and all.
    fn parse(mut rest: &[u8], folder: &str) -> Option<Self> {
        let mut map =
            Self { name: String::new(), offset: [0.0; 2], scale: [1.0; 2], wrap: Wrap::Repeat };
        loop {
            let (option, mut after) = first_word(rest);
            let most_numbers = match option {
                b"-o" | b"-s" | b"-t" => 3,
                b"-mm" => 2,
                b"-bm" | b"-boost" | b"-texres" => 1,
                b"-clamp" | b"-blendu" | b"-blendv" | b"-cc" | b"-imfchan" | b"-type"
                | b"-colorspace" => {
                    let (value, later) = first_word(after);
                    if option == b"-clamp" && value == b"on" {
                        map.wrap = Wrap::Clamp;
                    }
                    after = later;
                    0
                }
                _ => break,
            };
            for axis in 0..most_numbers {
                let (word, later) = first_word(after);
                let Some(number) = parse_number(word) else { break };
                match (option, axis) {
                    (b"-o", ..2) => map.offset[axis] = number as f32,
                    (b"-s", ..2) => map.scale[axis] = number as f32,
                    _ => {}
                }
                after = later;
            }
            rest = after;
        }
        let name = decode_name(rest);
        let name = name.split(" # ").next().unwrap_or_default().trim().trim_matches('"');
        let is_absolute = name.starts_with(['/', '\\']) || name.contains(':');
        map.name = [if is_absolute { "" } else { folder }, name].concat();
        // Some exporters write “.” for no texture.
        (!matches!(last_part(name), "" | ".")).then_some(map)
    }

    fn lay_on(&self, faces: Range<usize>, texture: u32, used: &Materials, mesh: &mut Builder) {
        for face in faces {
            let corners = mesh.raw.corners_of(face);
            if corners.clone().any(|corner| used.coordinates_at(corner).is_none()) {
                continue;
            }
            let texturing = &mut mesh.raw.texturing;
            texturing.faces.resize(face, NO_TEXTURE);
            texturing.faces.push(texture);
            texturing.coordinates.resize(corners.start, [0.0; 2]);
            for at in corners.filter_map(|corner| used.coordinates_at(corner)) {
                let [u, v] = [0, 1].map(|axis| at[axis] * self.scale[axis] + self.offset[axis]);
                texturing.coordinates.push([u, 1.0 - v]);
            }
        }
    }
}

/// One name may hold spaces, so only an extension ends it.
fn library_names(line: &str) -> Vec<&str> {
    let lower = line.to_ascii_lowercase();
    let ends = lower.match_indices(".mtl ").map(|(at, _)| at + 4).chain([line.len()]);
    let mut start = 0;
    let names = ends.map(|end| line[std::mem::replace(&mut start, end)..end].trim());
    names.take_while(|name| !name.starts_with("# ")).map(|name| name.trim_matches('"')).collect()
}

fn first_word(line: &[u8]) -> (&[u8], &[u8]) {
    let Some(word) = words(line).next() else { return (&[], &[]) };
    let start = line.iter().position(|&byte| !is_space(byte)).unwrap_or(0);
    (word, line[start + word.len()..].trim_ascii())
}

fn without_comment(text: &[u8]) -> &[u8] {
    Input::new(text, 0, 1, true).statement()
}

/// From 0 to 1, or else to 255.
fn colour(channels: [f64; 3]) -> Colour {
    let scale = if channels.iter().any(|&channel| channel > 4.0) { 1.0 } else { 255.0 };
    let [r, g, b] = channels.map(|channel| (channel * scale + 0.5) as u8);
    [r, g, b, 255]
}
