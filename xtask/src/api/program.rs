//! Writes a program that uses every public item, in a way that compiles only while it stays the same.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail};
use rustdoc_types::{
    Attribute, Crate, Enum, Function, GenericParamDefKind, Generics, Id, Impl, Item, ItemEnum,
    Struct, StructKind, Type, VariantKind,
};

use super::names::Names;
use super::syntax::{Syntax, list};

/// Rustdoc lists these, but stable Rust cannot name them.
const UNSTABLE_TRAITS: [&str; 4] = ["Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"];
/// Callers can rely on these of an `impl Trait` result, though rustdoc does not list them. Delete
/// from a new record any that the release itself lacks.
const LEAKED_TRAITS: &str =
    " + Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe";

pub fn write(docs: &Crate) -> Result<String> {
    let names = Names::new(docs)?;
    let syntax = Syntax { names: &names, owner: "Self", elided: "'_" };
    let mut program = Program { docs, syntax, checks: Vec::new(), impls: BTreeSet::new() };
    for (path, &id) in &names.exports {
        let main = names.path(id)?;
        program.checks.push(format!("const _: () = {{ use {path}; }};"));
        match docs.index.get(&id) {
            Some(item) if main == *path => program.item(path, item).context(path.clone())?,
            _ => {}
        }
    }
    Ok(program.checks.join("\n"))
}

struct Program<'a> {
    docs: &'a Crate,
    syntax: Syntax<'a>,
    checks: Vec<String>,
    /// Those already written. `impl From<A> for B` is listed under both types.
    impls: BTreeSet<Id>,
}

impl Program<'_> {
    fn item(&mut self, path: &str, item: &Item) -> Result<()> {
        match &item.inner {
            ItemEnum::Module(_) => Ok(()),
            ItemEnum::Constant { type_, .. } => self.constant(path, type_, self.syntax),
            ItemEnum::Function(function) => self.function(path, function, None),
            ItemEnum::Struct(shape) => self.struct_(path, shape, is_exhaustive(item)),
            ItemEnum::Enum(shape) => self.enum_(path, shape, is_exhaustive(item)),
            other => bail!("cannot record {other:?}"),
        }
    }

    /// Adds a function that has all of these generics.
    fn add(
        &mut self,
        keyword: &str,
        generics: &[&Generics],
        signature: &str,
        body: &str,
    ) -> Result<()> {
        let (mut parameters, mut conditions) = (Vec::new(), Vec::new());
        if signature.contains("'this") {
            parameters.push("'this".to_owned());
        }
        for generics in generics {
            let (more_parameters, more_conditions) = self.syntax.generics(generics)?;
            parameters.extend(more_parameters);
            conditions.extend(more_conditions);
        }
        parameters.sort_by_key(|parameter| !parameter.starts_with('\''));
        let (parameters, conditions) = (parameters.join(", "), conditions.join(", "));
        let clause = if conditions.is_empty() { conditions } else { format!("where {conditions}") };
        let name = format!("check{}", self.checks.len());
        self.checks
            .push(format!("{keyword} {name}<{parameters}>{signature} {clause} {{ {body} }}"));
        Ok(())
    }

    fn constant(&mut self, path: &str, type_: &Type, syntax: Syntax) -> Result<()> {
        self.checks.push(format!("const _: ({},) = exactly!({path});", syntax.type_(type_)?));
        Ok(())
    }

    /// A function with the released signature, which passes its arguments on.
    fn function(&mut self, path: &str, function: &Function, block: Option<&Impl>) -> Result<()> {
        let owner = list(block, |block| self.syntax.type_(&block.for_))?.concat();
        let syntax = Syntax { owner: &owner, ..self.syntax };
        let inputs = &function.sig.inputs;
        // Outside an `impl`, the result's borrow of `self` must be spelled out.
        let borrowing = match inputs.first() {
            Some((name, Type::BorrowedRef { lifetime, .. })) if name == "self" => {
                Syntax { elided: lifetime.as_deref().unwrap_or("'this"), ..syntax }
            }
            _ => syntax,
        };
        let parameters = list(inputs.iter().enumerate(), |(index, (_, type_))| {
            Ok(format!("a{index}: {}", if index == 0 { borrowing } else { syntax }.type_(type_)?))
        })?;
        let output = function
            .sig
            .output
            .as_ref()
            .map_or(Ok("()".to_owned()), |type_| borrowing.type_(type_))?;
        let is_opaque = matches!(function.sig.output, Some(Type::ImplTrait(_)));
        let leaked = if is_opaque { LEAKED_TRAITS } else { "" };
        let signature = format!("({}) -> ({output}{leaked},)", parameters.join(", "));

        let named = function.generics.params.iter().filter(|parameter| {
            matches!(parameter.kind, GenericParamDefKind::Type { is_synthetic: false, .. })
        });
        let types = list(named, |parameter| Ok(parameter.name.clone()))?.join(", ");
        let types = if types.is_empty() { types } else { format!("::<{types}>") };
        let arguments = list(0..inputs.len(), |index| Ok(format!("a{index}")))?.join(", ");
        let is_method = inputs.first().is_some_and(|(name, _)| name == "self");
        let body = match path.rsplit_once("::") {
            Some((_, name)) if is_method => format!("method!({owner}, {name}{types}({arguments}))"),
            _ => format!("exactly!({path}{types}({arguments}))"),
        };
        let mut generics = Vec::from_iter(block.map(|block| &block.generics));
        generics.push(&function.generics);
        self.add(
            if function.header.is_const { "const fn" } else { "fn" },
            &generics,
            &signature,
            &body,
        )
    }

    fn struct_(&mut self, path: &str, shape: &Struct, is_exhaustive: bool) -> Result<()> {
        let (fields, is_complete) = match &shape.kind {
            StructKind::Unit => (Vec::new(), true),
            StructKind::Tuple(fields) => visible(fields),
            StructKind::Plain { fields, has_stripped_fields } => {
                (fields.clone(), !has_stripped_fields)
            }
        };
        let is_complete = is_complete && is_exhaustive;
        let arm = self.arm(path, &fields, is_complete)?;
        self.add_match(path, &shape.generics, &[arm])?;
        if is_complete && !matches!(shape.kind, StructKind::Plain { .. }) {
            self.checks.push(format!("const _: () = {{ let _ = {path}; }};"));
        }
        self.impls(&shape.impls)
    }

    fn enum_(&mut self, path: &str, shape: &Enum, is_exhaustive_enum: bool) -> Result<()> {
        let (mut arms, mut discriminants) = (Vec::new(), Vec::new());
        let mut next = 0;
        for item in shape.variants.iter().map(|id| &self.docs.index[id]) {
            let ItemEnum::Variant(variant) = &item.inner else { bail!("{item:?} is no variant") };
            let path = format!("{path}::{}", name(item));
            let (fields, is_complete) = match &variant.kind {
                VariantKind::Plain => {
                    let value = variant
                        .discriminant
                        .as_ref()
                        .map_or(Ok(next), |given| given.value.parse::<i128>())?;
                    discriminants
                        .push(format!("const _: () = assert!({path} as i128 == {value});"));
                    next = value + 1;
                    arms.push(format!("{path} => {{}}"));
                    continue;
                }
                VariantKind::Tuple(fields) => visible(fields),
                VariantKind::Struct { fields, has_stripped_fields } => {
                    (fields.clone(), !has_stripped_fields)
                }
            };
            arms.push(self.arm(&path, &fields, is_complete && is_exhaustive(item))?);
        }
        // Only an enum without fields can be cast to a number.
        if discriminants.len() == arms.len() {
            self.checks.extend(discriminants);
        }
        if !is_exhaustive_enum || shape.has_stripped_variants {
            arms.push("_ => {}".to_owned());
        }
        self.add_match(path, &shape.generics, &arms)?;
        self.impls(&shape.impls)
    }

    /// A pattern without `..` fails on a new field, as building the value would.
    fn arm(&self, path: &str, fields: &[Id], is_complete: bool) -> Result<String> {
        let (mut pattern, mut body) = (String::new(), String::new());
        for (index, item) in fields.iter().map(|id| &self.docs.index[id]).enumerate() {
            let ItemEnum::StructField(type_) = &item.inner else { bail!("{item:?} is no field") };
            pattern += &format!("{}: f{index}, ", name(item));
            body += &format!("let _: (&{},) = exactly!(f{index});", self.syntax.type_(type_)?);
        }
        Ok(format!("{path} {{ {pattern}{} }} => {{ {body} }}", if is_complete { "" } else { ".." }))
    }

    /// A parameter that has a default is tried both ways.
    fn add_match(&mut self, path: &str, generics: &Generics, arms: &[String]) -> Result<()> {
        let arguments = list(&generics.params, |parameter| Ok(parameter.name.clone()))?;
        let value = format!("&{path}<{}>", arguments.join(", "));
        self.add(
            "fn",
            &[generics],
            &format!("(value: {value})"),
            &format!("match value {{ {} }}", arms.join("\n")),
        )?;

        let (mut required, mut all) = (Vec::new(), Vec::new());
        for parameter in &generics.params {
            if let GenericParamDefKind::Type { default: Some(default), .. } = &parameter.kind {
                all.push(self.syntax.type_(default)?);
            } else {
                required.push(parameter.name.clone());
                all.push(parameter.name.clone());
            }
        }
        if required != all {
            let signature =
                format!("(value: &{path}<{}>) -> &{path}<{}>", required.join(", "), all.join(", "));
            self.add("fn", &[generics], &signature, "value")?;
        }
        Ok(())
    }

    fn impls(&mut self, ids: &[Id]) -> Result<()> {
        for id in ids {
            let ItemEnum::Impl(block) = &self.docs.index[id].inner else {
                bail!("{id:?} is no impl")
            };
            // A blanket impl follows from the others.
            if block.is_negative || block.blanket_impl.is_some() || !self.impls.insert(*id) {
                continue;
            }
            let owner = self.syntax.type_(&block.for_)?;
            let syntax = Syntax { owner: &owner, ..self.syntax };
            let mut associated = Vec::new();
            for item in block.items.iter().map(|id| &self.docs.index[id]) {
                let path = format!("<{owner}>::{}", name(item));
                match (&item.inner, &block.trait_) {
                    (ItemEnum::Function(function), None) => {
                        self.function(&path, function, Some(block))?
                    }
                    (ItemEnum::AssocConst { type_, .. }, None) => {
                        self.constant(&path, type_, syntax)?
                    }
                    (ItemEnum::AssocType { type_: Some(type_), .. }, _) => {
                        associated.push(format!("{} = {}", name(item), syntax.type_(type_)?));
                    }
                    _ => {}
                }
            }
            if let Some(trait_) = &block.trait_
                && !UNSTABLE_TRAITS.contains(&trait_.path.as_str())
            {
                let signature =
                    format!("(value: {owner}) -> impl {}", syntax.path(trait_, associated)?);
                self.add("fn", &[&block.generics], &signature, "value")?;
            }
        }
        Ok(())
    }
}

fn name(item: &Item) -> &str {
    item.name.as_deref().unwrap_or_default()
}

fn is_exhaustive(item: &Item) -> bool {
    !item.attrs.contains(&Attribute::NonExhaustive)
}

/// A tuple's public fields, and whether they are all of them.
fn visible(fields: &[Option<Id>]) -> (Vec<Id>, bool) {
    (fields.iter().flatten().copied().collect(), fields.iter().all(Option::is_some))
}
