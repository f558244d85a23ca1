//! What `baryview info` prints for people.

use std::io::{Result, Write};

use crate::command::args::element_name;
use crate::command::info::Summary;
use crate::geometry::Quantity;
use crate::io::DataInfo;

pub fn write(name: &str, summary: &Summary, out: &mut impl Write) -> Result<()> {
    let (info, health) = (&summary.info, &summary.info.health);
    let boundary = match health.boundary_edges {
        0 => "none".into(),
        edges => format!(
            "{} in {}",
            counted(edges, "edge", "edges"),
            counted(health.boundary_loops, "loop", "loops")
        ),
    };
    let non_manifold = match (health.nonmanifold_edges, health.nonmanifold_vertices) {
        (0, 0) => "none".into(),
        (edges, vertices) => format!(
            "{}, {}",
            counted(edges, "edge", "edges"),
            counted(vertices, "vertex", "vertices")
        ),
    };
    let undefined = || "not defined".to_owned();
    let suffix = |power| info.unit.map_or(String::new(), |unit| format!(" {}{power}", unit.name()));
    let rows = [
        ("Format", info.format.to_uppercase()),
        ("Vertices", health.vertices.to_string()),
        ("Edges", health.edges.to_string()),
        ("Triangles", health.triangles.to_string()),
        ("Components", health.components.to_string()),
        ("Boundary", boundary),
        ("Non-manifold", non_manifold),
        ("Orientable", if health.orientable { "yes" } else { "no" }.into()),
        ("Euler number", health.euler.to_string()),
        ("Genus", health.genus.map_or_else(undefined, |genus| genus.to_string())),
        ("Size", health.size.map(number).join(" × ") + &suffix("")),
        ("Area", number(health.area) + &suffix("²")),
        ("Volume", health.volume.map_or_else(undefined, |it| number(it) + &suffix("³"))),
    ];
    writeln!(out, "{name}")?;
    for (label, value) in rows {
        writeln!(out, "  {label:<14}{value}")?;
    }
    if let Some(unit) = info.unit {
        writeln!(out, "  {:<14}{}", "Unit", unit.name())?;
    }
    if info.textures > 0 {
        writeln!(out, "  {:<14}{}", "Textures", info.textures)?;
    }
    if let Some(length) = summary.scale {
        let diagonal = health.size.iter().map(|side| side * side).sum::<f64>().sqrt();
        writeln!(out, "  {:<14}{}", "Scale", scale(length, diagonal, summary.scale_is_automatic))?;
    }
    for warning in &info.warnings {
        writeln!(out, "  {:<14}{warning}", "Warning")?;
    }
    for repair in info.repairs.iter().filter(|repair| !info.warnings.contains(repair)) {
        let label = if summary.reader_notes.contains(repair) { "Note" } else { "Repair" };
        writeln!(out, "  {label:<14}{repair}")?;
    }

    writeln!(out, "\n  {:<20}{:<8}{:>14}{:>14}  Unit", "Quantity", "On", "Minimum", "Maximum")?;
    for (quantity, range) in &summary.quantities {
        let unit =
            unit(*quantity).replace("length", info.unit.map_or("length", |unit| unit.name()));
        write_range(quantity.name(), range, &unit, out)?;
    }
    if !summary.data.is_empty() {
        writeln!(out, "\n  {:<20}{:<8}{:>14}{:>14}", "Data", "On", "Minimum", "Maximum")?;
    }
    summary.data.iter().try_for_each(|(name, data)| {
        let kind = match (data.labels.len(), data.components.len()) {
            (0, 0) => String::new(),
            (0, components) => format!("magnitude of {components} components"),
            (labels, _) => counted(labels, "label", "labels"),
        };
        write_range(name, data, &kind, out)
    })
}

fn write_range(name: &str, range: &DataInfo, unit: &str, out: &mut impl Write) -> Result<()> {
    let [min, max] =
        [range.min, range.max].map(|end| end.map_or_else(|| "no value".into(), number));
    let on = element_name(range.on);
    writeln!(out, "{}", format!("  {name:<19} {on:<8}{min:>14}{max:>14}  {unit}").trim_end())
}

pub fn scale(length: f64, diagonal: f64, is_automatic: bool) -> String {
    let choice = if is_automatic { ", chosen automatically" } else { "" };
    match length {
        0.0 => format!("0 (no smoothing){choice}"),
        _ => format!(
            "{} ({:.2}% of the diagonal){choice}",
            number(length),
            100.0 * length / diagonal
        ),
    }
}

fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

fn unit(quantity: Quantity) -> &'static str {
    match quantity.length_power() {
        _ if quantity.is_angle() => "rad",
        -2 => "1/length²",
        -1 => "1/length",
        1 => "length",
        2 => "length²",
        _ => "",
    }
}

/// Seven significant digits, without trailing zeros.
pub fn number(value: f64) -> String {
    let rounded: f64 = format!("{value:.6e}").parse().unwrap_or(value);
    if rounded == 0.0 || (1e-4..1e7).contains(&rounded.abs()) {
        rounded.to_string()
    } else {
        format!("{rounded:e}")
    }
}
