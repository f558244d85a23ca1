//! Turns rustdoc's types and bounds back into Rust. What it does not know is an error.

use anyhow::{Result, bail};
use rustdoc_types::{
    AssocItemConstraintKind, GenericArg, GenericArgs, GenericBound, GenericParamDefKind, Generics,
    Path, PreciseCapturingArg, Term, TraitBoundModifier, Type, WherePredicate,
};

use super::names::Names;

#[derive(Clone, Copy)]
pub struct Syntax<'a> {
    pub names: &'a Names<'a>,
    /// What `Self` stands for.
    pub owner: &'a str,
    /// The name to give each lifetime that was left out.
    pub elided: &'a str,
}

pub fn list<T>(
    items: impl IntoIterator<Item = T>,
    write: impl FnMut(T) -> Result<String>,
) -> Result<Vec<String>> {
    items.into_iter().map(write).collect()
}

impl Syntax<'_> {
    pub fn type_(&self, type_: &Type) -> Result<String> {
        Ok(match type_ {
            Type::Generic(name) if name == "Self" => self.owner.to_owned(),
            Type::Generic(name) | Type::Primitive(name) => name.clone(),
            Type::ResolvedPath(path) => self.path(path, Vec::new())?,
            Type::Tuple(parts) => {
                format!("({})", list(parts, |part| Ok(self.type_(part)? + ","))?.concat())
            }
            Type::Slice(item) => format!("[{}]", self.type_(item)?),
            Type::Array { type_, len } => format!("[{}; {len}]", self.type_(type_)?),
            Type::ImplTrait(bounds) => format!("impl {}", self.bounds(bounds)?),
            Type::DynTrait(object) => {
                let mut bounds =
                    list(&object.traits, |bound| self.path(&bound.trait_, Vec::new()))?;
                bounds.extend(object.lifetime.as_deref().map(|name| self.lifetime(name)));
                format!("(dyn {})", bounds.join(" + "))
            }
            Type::BorrowedRef { lifetime, is_mutable, type_ } => {
                let lifetime = self.lifetime(lifetime.as_deref().unwrap_or("'_"));
                let lifetime = if lifetime == "'_" { "" } else { &lifetime };
                format!(
                    "&{lifetime} {}{}",
                    if *is_mutable { "mut " } else { "" },
                    self.type_(type_)?
                )
            }
            other => bail!("cannot write the type {other:?}"),
        })
    }

    /// `more` follows the path's own arguments.
    pub fn path(&self, path: &Path, more: Vec<String>) -> Result<String> {
        let name = self.names.path(path.id)?;
        let mut arguments = Vec::new();
        match path.args.as_deref() {
            None => {}
            Some(GenericArgs::AngleBracketed { args, constraints }) => {
                arguments = list(args, |argument| match argument {
                    GenericArg::Lifetime(name) => Ok(self.lifetime(name)),
                    GenericArg::Type(type_) => self.type_(type_),
                    other => bail!("cannot write the argument {other:?}"),
                })?;
                arguments.extend(list(constraints, |constraint| match &constraint.binding {
                    AssocItemConstraintKind::Equality(Term::Type(type_)) => {
                        Ok(format!("{} = {}", constraint.name, self.type_(type_)?))
                    }
                    other => bail!("cannot write the constraint {other:?}"),
                })?);
            }
            Some(GenericArgs::Parenthesized { inputs, output }) => {
                let own = Syntax { elided: "'_", ..*self };
                let inputs = list(inputs, |input| own.type_(input))?.join(", ");
                let output = list(output, |output| Ok(format!(" -> {}", own.type_(output)?)))?;
                return Ok(format!("{name}({inputs}){}", output.concat()));
            }
            Some(other) => bail!("cannot write the arguments {other:?}"),
        }
        arguments.extend(more);
        Ok(if arguments.is_empty() { name } else { format!("{name}<{}>", arguments.join(", ")) })
    }

    /// The parameters, and the conditions of a `where` clause.
    pub fn generics(&self, generics: &Generics) -> Result<(Vec<String>, Vec<String>)> {
        let mut parameters = Vec::new();
        for parameter in &generics.params {
            let bounds = match &parameter.kind {
                // It is written as `impl Trait` where it is used.
                GenericParamDefKind::Type { is_synthetic: true, .. } => continue,
                GenericParamDefKind::Type { bounds, .. } => self.bounds(bounds)?,
                GenericParamDefKind::Lifetime { outlives } => outlives.join(" + "),
                other => bail!("cannot write the parameter {other:?}"),
            };
            parameters.push(format!("{}: {bounds}", parameter.name));
        }
        let conditions = list(&generics.where_predicates, |predicate| match predicate {
            WherePredicate::BoundPredicate { type_, bounds, .. } => {
                Ok(format!("{}: {}", self.type_(type_)?, self.bounds(bounds)?))
            }
            other => bail!("cannot write the condition {other:?}"),
        })?;
        Ok((parameters, conditions))
    }

    fn bounds(&self, bounds: &[GenericBound]) -> Result<String> {
        let bounds = list(bounds, |bound| match bound {
            GenericBound::TraitBound { trait_, modifier, .. } => {
                let sign = if *modifier == TraitBoundModifier::Maybe { "?" } else { "" };
                Ok(format!("{sign}{}", self.path(trait_, Vec::new())?))
            }
            GenericBound::Outlives(name) => Ok(self.lifetime(name)),
            GenericBound::Use(captured) => {
                let captured = list(captured, |argument| match argument {
                    PreciseCapturingArg::Lifetime(name) => Ok(self.lifetime(name)),
                    PreciseCapturingArg::Param(name) => Ok(name.clone()),
                })?;
                Ok(format!("use<{}>", captured.join(", ")))
            }
        })?;
        Ok(bounds.join(" + "))
    }

    fn lifetime(&self, name: &str) -> String {
        if name == "'_" { self.elided } else { name }.to_owned()
    }
}
