//! Modifiers, negative parts and support blockers. They look like solids, and each slicer marks
//! them in its own way.

use std::collections::BTreeMap;
use std::ops::Range;

use super::model::{Model, Object};
use crate::io::read::Result;
use crate::io::xml::stream::{self, Item, index};
use crate::io::zip::Archive;

/// Cura's marks are settings of the object.
pub(super) fn marks_modifier(setting: &str) -> bool {
    let name = setting.strip_prefix("cura:");
    matches!(name, Some("anti_overhang_mesh" | "infill_mesh" | "cutting_mesh" | "support_mesh"))
}

/// One of an object's volumes.
struct Volume {
    /// For Bambu Studio and Orca: the id that a component refers to.
    component: Option<u32>,
    /// For PrusaSlicer: a range of the object's own triangles.
    triangles: Range<usize>,
    is_modifier: bool,
}

/// Takes them out of the root part, and returns how many there were.
pub(super) fn remove_modifiers(archive: &Archive<&[u8]>, root: &mut Model) -> Result<usize> {
    let mut removed = 0;
    for path in ["Metadata/model_settings.config", "Metadata/Slic3r_PE_model.config"] {
        let Some(part) = archive.find(path) else { continue };
        for (id, volumes) in volumes_in(archive, part)? {
            if let Some(object) = root.objects.get_mut(&id) {
                removed += remove_components(object, &volumes) + remove_triangles(object, &volumes);
            }
        }
    }
    for object in root.objects.values_mut().filter(|object| object.is_modifier) {
        *object = Object::default();
        removed += 1;
    }
    Ok(removed)
}

fn volumes_in(archive: &Archive<&[u8]>, part: usize) -> Result<BTreeMap<u32, Vec<Volume>>> {
    let mut objects = BTreeMap::<u32, Vec<Volume>>::new();
    let (mut object, mut volume) = (0, None);
    stream::read(archive, part, |item| {
        match item {
            Item::Start(tag) if tag.name == "object" => object = index(tag.value("id")?)?,
            Item::Start(tag) if matches!(tag.name, "part" | "volume") => {
                let [id, kind, first, last] = tag.values(["id", "subtype", "firstid", "lastid"])?;
                let ends = index(first).ok().zip(index(last).ok());
                volume = Some(Volume {
                    component: index(id).ok(),
                    triangles: ends.map_or(0..0, |(a, b)| a as usize..b.saturating_add(1) as usize),
                    is_modifier: kind.is_some_and(|kind| kind != "normal_part"),
                });
            }
            Item::Start(tag) if tag.name == "metadata" => {
                if let (Some(volume), [Some(key), Some(value)]) =
                    (&mut volume, tag.values(["key", "value"])?)
                {
                    volume.is_modifier |= match key {
                        "volume_type" | "part_type" => {
                            !matches!(value, "ModelPart" | "normal_part")
                        }
                        _ => key == "modifier" && value == "1",
                    };
                }
            }
            Item::End("part" | "volume") => {
                objects.entry(object).or_default().extend(volume.take())
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(objects)
}

/// Volumes may share one mesh, so those of one id are matched with its components in order.
fn remove_components(object: &mut Object, volumes: &[Volume]) -> usize {
    let mut marks = BTreeMap::<u32, Vec<bool>>::new();
    for volume in volumes.iter().rev() {
        if let Some(id) = volume.component {
            marks.entry(id).or_default().push(volume.is_modifier);
        }
    }
    let count = object.components.len();
    object.components.retain(|it| marks.get_mut(&it.object).and_then(Vec::pop) != Some(true));
    count - object.components.len()
}

fn remove_triangles(object: &mut Object, volumes: &[Volume]) -> usize {
    let mesh = &mut object.mesh;
    let is_unwanted = |it: &&Volume| it.is_modifier && it.triangles.start < mesh.corners.len() / 3;
    let ranges = volumes.iter().filter(is_unwanted).map(|volume| volume.triangles.clone());
    let mut ranges: Vec<_> = ranges.filter(|range| !range.is_empty()).collect();
    ranges.sort_unstable_by_key(|range| range.start);
    remove(&mut mesh.corners, 3, &ranges);
    remove(&mut mesh.corner_colours, 3, &ranges);
    remove(&mut mesh.face_colours, 1, &ranges);
    remove(&mut mesh.texturing.coordinates, 3, &ranges);
    remove(&mut mesh.texturing.faces, 1, &ranges);
    ranges.len()
}

/// `array` has `each` entries for a triangle, and `ranges` are sorted by their start.
fn remove<T>(array: &mut Vec<T>, each: usize, mut ranges: &[Range<usize>]) {
    let mut entries = 0..;
    array.retain(|_| {
        let triangle = entries.next().unwrap_or(0) / each;
        while ranges.first().is_some_and(|range| range.end <= triangle) {
            ranges = &ranges[1..];
        }
        ranges.first().is_none_or(|range| triangle < range.start)
    });
}
