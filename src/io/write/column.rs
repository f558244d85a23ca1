//! The columns that quantities and data become in each format.

use std::borrow::Cow;

use crate::geometry::Quantity;
use crate::mesh::{Element, Label, Property};

/// Data that is no quantity.
pub(super) struct Other<'a> {
    pub name: &'a str,
    pub on: Element,
    pub values: &'a [f64],
    pub property: Option<&'a Property>,
}

#[derive(Default)]
pub(super) struct Column<'a> {
    pub name: String,
    pub values: Cow<'a, [f64]>,
    /// Whether the name came from outside this library.
    pub is_foreign: bool,
    pub labels: &'a [Label],
    /// Whether its cells are the labels' names, and not their values.
    pub is_text: bool,
    /// Where a format has vectors: what each component adds to the name, and its values.
    pub components: Vec<(&'a str, Cow<'a, [f64]>)>,
}

/// What a format can hold beside columns of numbers.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holds {
    Numbers,
    Text,
    Vectors,
}

impl<'a> Other<'a> {
    pub fn columns(&self, holds: Holds) -> Vec<Column<'a>> {
        let column = |suffix: &str, values: Cow<'a, [f64]>| Column {
            name: [self.name, suffix].concat(),
            values,
            is_foreign: true,
            ..Column::default()
        };
        let own = column("", self.values.into());
        let Some(property) = self.property else { return vec![own] };
        let values = property.components().iter().map(|component| component.values().into());
        let (labels, components) = (property.labels(), property.suffixes().zip(values));
        match holds {
            Holds::Vectors => vec![Column { labels, components: components.collect(), ..own }],
            Holds::Text if property.is_text => vec![Column { labels, is_text: true, ..own }],
            // The file's numbers for its labels mean something too.
            Holds::Text if !labels.is_empty() => {
                vec![own, Column { labels, is_text: true, ..column("-name", self.values.into()) }]
            }
            _ => [own].into_iter().chain(components.map(|(suffix, v)| column(suffix, v))).collect(),
        }
    }
}

impl<'a> Column<'a> {
    pub fn of_quantity(quantity: Quantity, all: &'a [f64], holds: Holds) -> Vec<Self> {
        let column = |suffix: &str, values| Self {
            name: [quantity.name(), suffix].concat(),
            values,
            ..Self::default()
        };
        if quantity.components() == 1 {
            return vec![column("", all.into())];
        }
        let component = |axis| Cow::from_iter(all.iter().skip(axis).step_by(3).copied());
        let components = ["-x", "-y", "-z"].into_iter().zip((0..).map(component));
        match holds {
            Holds::Vectors => {
                vec![Self { components: components.collect(), ..column("", component(0)) }]
            }
            _ => components.map(|(suffix, values)| column(suffix, values)).collect(),
        }
    }

    fn repeats(&self, other: &Self) -> bool {
        let mut pairs = self.components.iter().zip(&other.components);
        self.components.len() == other.components.len()
            && self.labels == other.labels
            && (!self.components.is_empty() || same_values(&self.values, &other.values))
            && pairs.all(|(own, other)| same_values(&own.1, &other.1))
    }
}

pub(super) fn add<'a>(columns: &mut Vec<Column<'a>>, mut column: Column<'a>) {
    let name = column.name.clone();
    let mut number = 1;
    while let Some(other) = columns.iter().find(|other| other.name == column.name) {
        if other.repeats(&column) {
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
