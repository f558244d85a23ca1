//! Writing a mesh and the numbers on it.

mod csv;
mod ply;
mod stl;

use std::borrow::{Borrow, Cow};
use std::io::{self, Write};
use std::ops::Range;

use crate::geometry::{Geometry, Quantity};
use crate::mesh::{Element, Mesh};
use crate::util::parallel;

#[cfg(any(feature = "cli", feature = "unstable-viewer"))]
pub(super) use csv::unguard;
pub use stl::write_stl;

/// About how many numbers are gathered before they are written.
const PIECE: usize = 1 << 13;
const QUALITY: &str = "quality";

/// A choice of columns to write: quantities, then the file's own properties, then any others.
///
/// A column whose name is taken is left out if it repeats the other's values, as the properties of
/// an earlier export do, and is otherwise numbered: `mean`, `mean_2`. A quantity that is not in
/// [`Quantity::ALL`] leaves its name to the other column, and is titled `builtin:NAME`. A vector
/// has the columns `NAME-x`, `NAME-y` and `NAME-z`. Many rows are encoded on several threads.
///
/// ```
/// use baryview::geometry::{Geometry, Quantity};
/// use baryview::io::Export;
/// use baryview::mesh::{Element, Mesh};
///
/// let mesh = Mesh::new(&[[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [0.0, 3.0, 0.0]], &[[0, 1, 2]])?;
/// let mut csv = Vec::new();
/// Export::new(&Geometry::new(&mesh))
///     .with_quantities(&[Quantity::FaceArea])
///     .with_column("load", Element::Face, &[0.25])
///     .write_csv(Element::Face, &mut csv)?;
/// assert_eq!(csv, b"face,vertex1,vertex2,vertex3,face-area,\"load\"\n0,0,1,2,3,0.25\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Export<'a> {
    mesh: &'a Mesh,
    compute: Box<dyn Fn(Quantity) -> &'a [f64] + 'a>,
    quantities: &'a [Quantity],
    others: Vec<(&'a str, Element, &'a [f64])>,
    has_edges: bool,
    quality: Option<(Element, &'a [f64])>,
}

struct Column<'a> {
    name: String,
    values: Cow<'a, [f64]>,
    /// Whether the name came from outside this library.
    is_foreign: bool,
}

impl<'a> Export<'a> {
    /// The quantities of [`Quantity::ALL`], and the properties of the mesh's file.
    pub fn new<M: Borrow<Mesh>>(geometry: &'a Geometry<M>) -> Self {
        let mesh = geometry.mesh();
        Self {
            mesh,
            compute: Box::new(|quantity| geometry.values(quantity)),
            quantities: Quantity::ALL,
            others: mesh.properties().iter().map(|p| (p.name(), p.on(), p.values())).collect(),
            has_edges: true,
            quality: None,
        }
    }

    /// Writes only these quantities, in this order.
    #[must_use]
    pub fn with_quantities(self, quantities: &'a [Quantity]) -> Self {
        Self { quantities, ..self }
    }

    /// Adds a value for each vertex, edge or face of the repaired mesh, with NaN for none.
    #[must_use]
    pub fn with_column(mut self, name: &'a str, on: Element, values: &'a [f64]) -> Self {
        self.others.push((name, on, values));
        self
    }

    /// Whether a PLY has an `edge` element for the columns on edges, as it does by default. Some
    /// programs, trimesh among them, cannot open a file that has one.
    #[must_use]
    pub fn with_edges(self, has_edges: bool) -> Self {
        Self { has_edges, ..self }
    }

    /// Gives a PLY's vertices or faces these values as the property `quality`, which MeshLab shows.
    /// A column that has that name already keeps it. Values on edges are not written.
    #[must_use]
    pub fn with_quality(self, on: Element, values: &'a [f64]) -> Self {
        Self { quality: Some((on, values)).filter(|_| on != Element::Edge), ..self }
    }

    /// Writes a row for each element of one kind, led by the file's own numbers: `vertex,x,y,z`,
    /// `vertex1,vertex2` or `face,vertex1,vertex2,vertex3`. No value is an empty cell.
    ///
    /// # Errors
    /// If `out` fails, or an added column has the wrong length.
    pub fn write_csv(&self, on: Element, mut out: impl Write) -> io::Result<()> {
        csv::write(self.mesh, on, &self.columns(on, &str::to_owned)?, &mut out)
    }

    /// Writes the mesh and its colours as binary PLY, with the columns as `double` properties.
    ///
    /// # Errors
    /// If `out` fails, or an added column has the wrong length.
    pub fn write_ply(&self, mut out: impl Write) -> io::Result<()> {
        let columns = |on| self.ply_columns(on);
        let columns = [columns(Element::Vertex)?, columns(Element::Face)?, columns(Element::Edge)?];
        ply::write(self.mesh, &columns, &mut out)
    }

    fn ply_columns(&self, on: Element) -> io::Result<Vec<Column<'a>>> {
        if on == Element::Edge && !self.has_edges {
            return Ok(Vec::new());
        }
        let mut columns = self.columns(on, &|name| ply::property_name(name, on, self.mesh))?;
        if let Some((_, values)) = self.quality.filter(|quality| quality.0 == on)
            && columns.iter().all(|column| column.name != QUALITY)
        {
            self.check_length(QUALITY, on, values)?;
            columns.push(Column { name: QUALITY.into(), values: values.into(), is_foreign: false });
        }
        Ok(columns)
    }

    fn columns(&self, on: Element, spell: &dyn Fn(&str) -> String) -> io::Result<Vec<Column<'a>>> {
        let others = || self.others.iter().filter(|other| other.1 == on);
        let mut columns = Vec::new();
        for &quantity in self.quantities.iter().filter(|quantity| quantity.on() == on) {
            let (all, count) = ((self.compute)(quantity), quantity.components());
            let suffixes = if count == 1 { &[""][..] } else { &["-x", "-y", "-z"] };
            for (component, suffix) in suffixes.iter().enumerate() {
                let mut name = [quantity.name(), suffix].concat();
                if !Quantity::ALL.contains(&quantity)
                    && others().any(|other| spell(other.0) == name)
                {
                    name = quantity.qualified_name() + suffix;
                }
                let values = match count {
                    1 => all.into(),
                    _ => all.iter().skip(component).step_by(count).copied().collect(),
                };
                add(&mut columns, Column { name, values, is_foreign: false });
            }
        }
        for &(name, _, values) in others() {
            self.check_length(name, on, values)?;
            add(
                &mut columns,
                Column { name: spell(name), values: values.into(), is_foreign: true },
            );
        }
        Ok(columns)
    }

    fn check_length(&self, name: &str, on: Element, values: &[f64]) -> io::Result<()> {
        let (given, needed) = (values.len(), self.mesh.count(on));
        if given != needed {
            let message = format!("column “{name}” has {given} values, but needs {needed}");
            return Err(io::Error::new(io::ErrorKind::InvalidInput, message));
        }
        Ok(())
    }
}

impl std::fmt::Debug for Export<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Export").field("quantities", &self.quantities).finish_non_exhaustive()
    }
}

fn add<'a>(columns: &mut Vec<Column<'a>>, mut column: Column<'a>) {
    let name = column.name.clone();
    let mut number = 1;
    while let Some(other) = columns.iter().find(|other| other.name == column.name) {
        if same_values(&other.values, &column.values) {
            return;
        }
        number += 1;
        column.name = format!("{name}_{number}");
    }
    columns.push(column);
}

/// Allows for the rounding of another machine or release.
fn same_values(a: &[f64], b: &[f64]) -> bool {
    let tolerance = 1e-12 * a.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    a.iter().zip(b).all(|(a, b)| (a - b).abs() <= tolerance || (a.is_nan() && b.is_nan()))
}

/// Writes `count` rows, of a few numbers and then `columns`, which `encode` turns into bytes.
fn write_rows(
    count: usize,
    columns: &[Column],
    out: &mut dyn Write,
    encode: &(dyn Fn(Range<usize>) -> Vec<u8> + Sync),
) -> io::Result<()> {
    let rows = PIECE.div_ceil(4 + columns.len());
    let make = |piece: usize| encode(piece * rows..count.min((piece + 1) * rows));
    parallel::in_order(count.div_ceil(rows), make, |bytes| out.write_all(&bytes))?;
    out.flush()
}
