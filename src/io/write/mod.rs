//! Writing a mesh and the numbers on it.

mod column;
mod csv;
pub(crate) mod glb;
mod ply;
mod stl;
pub(super) mod vtp;

use std::borrow::Borrow;
use std::io::{self, Write};
use std::ops::Range;

use crate::geometry::{Geometry, Quantity};
use crate::mesh::{Element, Mesh, Property};
use crate::util::parallel;

use column::{Column, Holds, Other, add};
pub(super) use csv::unguard;
pub use glb::write_glb;
pub use stl::write_stl;

/// About how many numbers are gathered before they are written.
const PIECE: usize = 1 << 13;
const QUALITY: &str = "quality";

/// A choice of columns to write: quantities, then the file's own properties, then any others.
///
/// A column whose name is taken is left out if it repeats the other's values, as the properties of
/// an earlier export do, and is otherwise numbered: `mean`, `mean_2`. A quantity that is not in
/// [`Quantity::ALL`] leaves its name to the other column, and is titled `builtin:NAME`. A vector
/// has the columns `NAME-x`, `NAME-y` and `NAME-z`, after its magnitude if it is data. Many rows are
/// encoded on several threads.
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
    others: Vec<Other<'a>>,
    has_edges: bool,
    quality: Option<(Element, &'a [f64])>,
}

impl<'a> Export<'a> {
    /// The quantities of [`Quantity::ALL`], and the properties of the mesh's file.
    pub fn new<M: Borrow<Mesh>>(geometry: &'a Geometry<M>) -> Self {
        let mesh = geometry.mesh();
        let export = Self {
            mesh,
            compute: Box::new(|quantity| geometry.values(quantity)),
            quantities: Quantity::ALL,
            others: Vec::new(),
            has_edges: true,
            quality: None,
        };
        mesh.properties().iter().fold(export, Self::with_property)
    }

    /// Writes only these quantities, in this order.
    #[must_use]
    pub fn with_quantities(self, quantities: &'a [Quantity]) -> Self {
        Self { quantities, ..self }
    }

    /// Adds a value for each vertex, edge or face of the repaired mesh, with NaN for none.
    #[must_use]
    pub fn with_column(mut self, name: &'a str, on: Element, values: &'a [f64]) -> Self {
        self.others.push(Other { name, on, values, property: None });
        self
    }

    /// Adds data from [`read_data`](super::read_data), with its labels or components.
    #[must_use]
    pub fn with_property(mut self, property: &'a Property) -> Self {
        let Property { name, on, values, .. } = property;
        self.others.push(Other { name, on: *on, values, property: Some(property) });
        self
    }

    /// Whether a PLY has an `edge` element for the columns on edges, as it does by default. Some
    /// programs, trimesh among them, cannot open a file that has one. It also decides whether a VTP
    /// has those columns.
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
        csv::write(self.mesh, on, &self.columns(on, Holds::Text, &str::to_owned)?, &mut out)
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

    /// Writes the mesh as VTK's XML polydata, with the columns as point and cell data. The field data
    /// has the columns on edges, in the order of its array `edge-vertices`, and the labels' names.
    ///
    /// # Errors
    /// If `out` fails, or an added column has the wrong length.
    pub fn write_vtp(&self, mut out: impl Write) -> io::Result<()> {
        let columns = |on| self.columns(on, Holds::Vectors, &str::to_owned);
        let on_edges = if self.has_edges { columns(Element::Edge)? } else { Vec::new() };
        vtp::write(
            self.mesh,
            &[columns(Element::Vertex)?, columns(Element::Face)?, on_edges],
            &mut out,
        )
    }

    fn ply_columns(&self, on: Element) -> io::Result<Vec<Column<'a>>> {
        if on == Element::Edge && !self.has_edges {
            return Ok(Vec::new());
        }
        let mut columns =
            self.columns(on, Holds::Numbers, &|name| ply::property_name(name, on, self.mesh))?;
        if let Some((_, values)) = self.quality.filter(|quality| quality.0 == on)
            && columns.iter().all(|column| column.name != QUALITY)
        {
            self.check_length(QUALITY, on, values)?;
            columns.push(Column {
                name: QUALITY.into(),
                values: values.into(),
                ..Column::default()
            });
        }
        Ok(columns)
    }

    fn columns(
        &self,
        on: Element,
        holds: Holds,
        spell: &dyn Fn(&str) -> String,
    ) -> io::Result<Vec<Column<'a>>> {
        let mut others = Vec::new();
        for other in self.others.iter().filter(|other| other.on == on) {
            self.check_length(other.name, on, other.values)?;
            others.extend(other.columns(holds));
        }
        others.iter_mut().for_each(|other| other.name = spell(&other.name));
        let mut columns = Vec::new();
        for &quantity in self.quantities.iter().filter(|quantity| quantity.on() == on) {
            for mut column in Column::of_quantity(quantity, (self.compute)(quantity), holds) {
                if !Quantity::ALL.contains(&quantity)
                    && others.iter().any(|o| o.name == column.name)
                {
                    column.name.replace_range(..quantity.name().len(), &quantity.qualified_name());
                }
                add(&mut columns, column);
            }
        }
        others.into_iter().for_each(|other| add(&mut columns, other));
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
