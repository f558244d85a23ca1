//! What `section` and `compare` share: a unit, a few figures to print, and a file to write.

use std::io::{self, Write};
use std::path::Path;

use clap::Args;
use serde::Serialize;

use crate::command::args::{is_dash, one_of, wrong_usage};
use crate::command::report::number;
use crate::command::{Failure, tell};
use crate::mesh::{Mesh, Unit};

#[derive(Args, Clone, Copy)]
pub struct UnitFlag {
    /// The unit of a file that states none. It labels the numbers, and changes none of them
    #[arg(long, value_parser = one_of(Unit::ALL, Unit::name))]
    unit: Option<Unit>,
}

impl UnitFlag {
    /// The file's own unit wins, with a warning if the flag says otherwise.
    pub fn of(self, mesh: &Mesh, name: &str) -> Option<Unit> {
        if let Some((own, _)) = mesh.unit().zip(self.unit).filter(|(own, given)| own != given) {
            tell(
                "warning",
                format_args!("{name}: the file is in {}, so --unit is ignored.", own.name()),
            );
        }
        mesh.unit().or(self.unit)
    }
}

/// `power` is a superscript, or empty.
pub fn with_unit(value: f64, unit: Option<Unit>, power: &str) -> String {
    match unit {
        _ if value.is_nan() => "no value".into(),
        Some(unit) => format!("{} {}{power}", number(value), unit.name()),
        None => number(value),
    }
}

/// `csv`, which standard output gets too, or `other`. Ends the process if the name says neither.
pub fn format_of(subcommand: &str, target: &Path, other: &'static str) -> &'static str {
    let is_named =
        |format: &&str| target.extension().is_some_and(|it| it.eq_ignore_ascii_case(format));
    let format = ["csv", other].into_iter().find(is_named).or(is_dash(target).then_some("csv"));
    format.unwrap_or_else(|| {
        wrong_usage(subcommand, &format!("the output's name must end in .{other} or .csv"))
    })
}

/// Prints the JSON if there is any, and else the rows.
pub fn print(
    title: &str,
    rows: &[(&str, String)],
    json: Option<impl Serialize>,
) -> Result<(), Failure> {
    let write = |out: &mut dyn Write| match json {
        Some(json) => writeln!(out, "{}", serde_json::to_string(&json)?),
        None => {
            writeln!(out, "{title}")?;
            rows.iter().try_for_each(|(label, value)| writeln!(out, "  {label:<14}{value}"))
        }
    };
    write(&mut io::stdout().lock())
        .map_err(|source| Failure::Output { name: "standard output".into(), source })
}
