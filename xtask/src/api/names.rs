//! The paths by which a user of the crate can name things.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use rustdoc_types::{Crate, Id, ItemEnum};

pub struct Names<'a> {
    docs: &'a Crate,
    /// Every public path, so an item that is exported twice is here twice.
    pub exports: BTreeMap<String, Id>,
}

impl<'a> Names<'a> {
    pub fn new(docs: &'a Crate) -> Result<Self> {
        let mut names = Self { docs, exports: BTreeMap::new() };
        names.add("baryview".to_owned(), docs.root)?;
        Ok(names)
    }

    fn add(&mut self, path: String, id: Id) -> Result<()> {
        let docs = self.docs;
        if let Some(ItemEnum::Module(module)) = docs.index.get(&id).map(|item| &item.inner) {
            for item in module.items.iter().map(|id| &docs.index[id]) {
                let (name, id) = match &item.inner {
                    ItemEnum::Use(export) if export.is_glob => bail!("{path} exports a glob"),
                    ItemEnum::Use(export) => (Some(&export.name), export.id),
                    _ => (item.name.as_ref(), Some(item.id)),
                };
                let (name, id) =
                    name.zip(id).with_context(|| format!("{path} has a nameless item"))?;
                self.add(format!("{path}::{name}"), id)?;
            }
        }
        ensure!(self.exports.insert(path.clone(), id).is_none(), "{path} names two items");
        Ok(())
    }

    pub fn path(&self, id: Id) -> Result<String> {
        let exported = self.exports.iter().filter(|(_, item)| **item == id).map(|(path, _)| path);
        if let Some(path) = exported.min_by_key(|path| path.len()) {
            return Ok(path.clone());
        }
        // Rustdoc says where an item is defined, which is often in a private module.
        let defined = self.docs.paths.get(&id).context("a public signature has a hidden type")?;
        let parts: Vec<&str> = defined.path.iter().map(String::as_str).collect();
        Ok(match parts[..] {
            ["core" | "alloc" | "std", module, .., name] => format!("std::{module}::{name}"),
            ["serde_core", .., name] => format!("serde::{name}"),
            [package, .., name] if defined.crate_id != 0 => format!("{package}::{name}"),
            _ => bail!("{} is in a public signature, but is not exported", parts.join("::")),
        })
    }
}
