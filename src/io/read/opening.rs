//! From a file that has ended to its mesh: out of archives, through a whole-file reader, and
//! together with the files that it names.
//!
//! In a browser any step may have to wait for a module or a file. It is then tried again, so it
//! changes nothing until it has all that it needs.

use std::io::Read;

use super::pipeline::Pipeline;
use super::{Builder, Result, textures, whole};
use crate::io::companions::{Companions, EnclosedFile, Store, choose};
use crate::io::error::Cause;
use crate::io::zip::Archive;
use crate::io::{Format, obj, on_demand};
use crate::mesh::raw::RawMesh;

/// Sites hand out a model's own archive inside theirs.
const DEEPEST_ARCHIVE: usize = 3;

/// Where the file comes from.
#[derive(Default)]
pub(super) struct Setting {
    pub companions: Companions,
    /// The path of the mesh inside the file, if that is an archive of several.
    pub choice: String,
    /// The path so far, which goes before each choice that is offered.
    pub chosen: String,
}

pub(super) struct Opening {
    pub name: String,
    format: Format,
    mesh: Builder,
    /// The size of the outermost file.
    packed_size: u64,
    /// What follows the archive's own name in one such as `parts.zip/lid.stl`. That is how a link
    /// or a saved page remembers a choice.
    named_choice: Option<String>,
}

impl Opening {
    pub fn new(pipeline: Pipeline) -> Result<Self> {
        let (name, packed_size) = (pipeline.name.clone(), pipeline.received);
        let (format, mesh) = pipeline.finish().map_err(|error| error.named(&name))?;
        let archive = name.to_ascii_lowercase().find(".zip/");
        let named_choice = archive.map(|at| name[at + ".zip/".len()..].to_owned());
        Ok(Self { name, format, mesh, packed_size, named_choice })
    }

    pub fn complete(
        &mut self,
        setting: &mut Setting,
    ) -> Result<(Format, RawMesh, Vec<EnclosedFile>)> {
        self.leave_archives(setting)?;
        let companions = &setting.companions;
        companions.reset_limits();
        if let Some(bytes) = &self.mesh.whole {
            self.mesh.raw =
                whole::mesh_of(self.format, &self.name, bytes, self.packed_size, companions)?;
            self.mesh.whole = None;
        }
        let data = companions.data_files();
        on_demand::fail_if_waiting()?;
        if let Some(materials) = &self.mesh.materials {
            let library = obj::Library::find(materials, &self.name, companions)?;
            library.apply(&mut self.mesh);
        }
        textures::attach_images(&mut self.mesh, companions)?;
        Ok((self.format, std::mem::take(&mut self.mesh).finish()?, data))
    }

    /// A ZIP looks like 3MF until its directory shows no model.
    fn leave_archives(&mut self, setting: &mut Setting) -> Result {
        for depth in 0.. {
            let is_zip = |_: &mut _| self.format == Format::ThreeMf;
            let Some(bytes) = self.mesh.whole.take_if(is_zip) else { break };
            if Archive::new(&bytes, self.packed_size)?.has_ending(".model").is_some() {
                self.mesh.whole = Some(bytes);
                break;
            }
            if depth == DEEPEST_ARCHIVE {
                return Err(Cause::Archive("a ZIP many layers deep").into());
            }
            self.enter(Archive::new(bytes, self.packed_size)?, setting)?;
        }
        match setting.choice.as_str() {
            "" => Ok(()),
            choice => Err(Cause::NotInside(crate::io::companions::quoted([choice])).into()),
        }
    }

    fn enter(&mut self, archive: Archive<Vec<u8>>, setting: &mut Setting) -> Result {
        let is_inside = |choice: &mut String| choose(archive.paths(), choice).is_ok();
        let named = self.named_choice.take_if(is_inside).filter(|_| setting.choice.is_empty());
        if let Some(choice) = named {
            self.name = self.name.replacen(&format!("/{choice}"), "", 1);
            setting.choice = choice;
        }
        let chosen = choose(archive.paths(), &setting.choice);
        let (path, rest) = chosen.map_err(|error| error.with_choices_under(&setting.chosen))?;
        let path = path.to_owned();
        setting.choice = rest.to_owned();
        setting.chosen += &format!("{path}/");
        self.name =
            if self.name.is_empty() { path.clone() } else { format!("{}/{path}", self.name) };

        let mut entry = archive.open(archive.find(&path).ok_or(Cause::NoMeshInside)?)?;
        let mut pipeline = Pipeline::inside(&self.name, entry.left, self.packed_size);
        let mut chunk = vec![0; 1 << 16];
        loop {
            match entry.read(&mut chunk).map_err(|_| Cause::Damaged("ZIP archive"))? {
                0 => break,
                length => pipeline.push(&chunk[..length])?,
            }
        }
        drop(entry);
        (self.format, self.mesh) = pipeline.finish()?;
        setting.companions.enter(Box::new(archive), &path);
        Ok(())
    }
}
