//! `baryview render`.

pub mod args;
pub mod link;
pub mod staging;
mod targets;

use std::cell::Cell;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::{env, fs, thread};

use self::args::{Format, RenderArguments};
use self::link::Link;
use crate::command::args::{check_dashes, is_dash, wrong_usage};
use crate::command::compare::{Placing, SCALE_FLAG};
use crate::command::data::{self, TableFile};
use crate::command::progress::{Count, Progress};
use crate::command::{Failure, load, output, tell};
use crate::look::Scene;
use crate::mesh::Mesh;
use crate::model::Model;
use crate::render::headless::{Extras, Matcap, PictureOptions, RenderError, Renderer};

/// Goes on after a refused file, and returns whether there was none.
pub fn run(arguments: &RenderArguments) -> Result<bool, Failure> {
    check_dashes(
        "render",
        arguments.files.iter().chain(&arguments.data).chain(&arguments.reference),
    );
    let format = arguments.format();
    if format == Format::Png && is_dash(&arguments.output) && io::stdout().is_terminal() {
        wrong_usage("render", "PNG is binary: redirect standard output, or name a file");
    }
    quieten_mesa();
    let link = Link::of_flag(
        arguments.look.as_deref().or(arguments.reference.as_ref().map(|_| "deviation")),
    )?;
    if arguments.files.is_empty() {
        link.check_that_it_has_a_mesh();
    }
    let tables = data::read(&arguments.data)?;
    let matcap = arguments.matcap.as_deref().map(read_matcap).transpose()?;
    let jobs = targets::plan(&arguments.files, &arguments.output, format)?;

    let read_reference = |path: &Path| load::read(path, &Progress::new(&load::display_name(path)));
    let reference = arguments.reference.as_deref().map(read_reference).transpose()?;
    let reference = reference.map(|file| (file.into_mesh(), arguments.placing));

    let mut batch = Batch {
        link,
        tables,
        matcap,
        reference,
        format,
        options: arguments.picture_options(),
        renderer: None,
    };
    let mut has_drawn_all = true;
    let overall = Progress::of_files(jobs.len());
    for job in &jobs {
        let name = job.file.map_or("the link's mesh".into(), load::display_name);
        overall.set_name(&name);
        let progress = if jobs.len() == 1 { Progress::new(&name) } else { Progress::hidden() };
        let outcome = batch.render(job.file, &name, &job.target, &progress);
        drop(progress);
        overall.advance(1);
        match outcome {
            Ok(messages) => {
                overall.pause(|| messages.iter().for_each(|(label, text)| tell(label, text)));
            }
            Err(failure @ Failure::NoRenderer(_)) => return Err(failure),
            Err(failure) if jobs.len() == 1 => return Err(failure),
            Err(failure) => {
                has_drawn_all = false;
                overall.pause(|| tell("error", failure));
            }
        }
    }
    Ok(has_drawn_all)
}

fn read_matcap(path: &Path) -> Result<Matcap, Failure> {
    let name = path.display().to_string();
    let bytes = fs::read(path).map_err(|source| Failure::Input { name: name.clone(), source })?;
    Matcap::read(&bytes).ok_or(Failure::NoImage(name))
}

/// Mesa asks the desktop which GPU it prefers, and prints errors where there is no desktop.
fn quieten_mesa() {
    let is_unset = |name| env::var_os(name).is_none();
    if cfg!(target_os = "linux") && is_unset("XDG_RUNTIME_DIR") && is_unset("NODEVICE_SELECT") {
        // SAFETY: the command has started no other thread yet.
        unsafe { env::set_var("NODEVICE_SELECT", "1") };
    }
}

/// A label, such as "warning", and its text.
type Messages = Vec<(&'static str, String)>;

/// What all pictures of one command share.
struct Batch {
    link: Link,
    tables: Vec<TableFile>,
    matcap: Option<Matcap>,
    format: Format,
    reference: Option<(Mesh, Placing)>,
    options: PictureOptions,
    renderer: Option<Renderer>,
}

impl Batch {
    fn render(
        &mut self,
        file: Option<&Path>,
        name: &str,
        target: &Path,
        progress: &Progress,
    ) -> Result<Messages, Failure> {
        let mut messages = Messages::new();
        let working = self.renderer.take().filter(|renderer| !renderer.has_failed());
        // A driver takes as long to start as a small file takes to read.
        let (renderer, opened) = thread::scope(|scope| {
            let start = || thread::Builder::new().spawn_scoped(scope, Renderer::new).ok();
            let starting = working.is_none().then(start).flatten();
            let opened = self.open(file, name, progress, &mut messages);
            let started = || starting.and_then(|thread| thread.join().ok());
            (working.map(Ok).or_else(started).unwrap_or_else(Renderer::new), opened)
        });
        let renderer = self.renderer.insert(renderer.map_err(Failure::NoRenderer)?);
        let (mut model, scene) = opened?;

        let undrawn = |source| match source {
            RenderError::Write(source) => output::failure(target, source),
            source => Failure::Render { name: name.into(), source },
        };
        progress.start("Measuring", Count::Nothing);
        let reported = Cell::new(0);
        let on_refined = |fraction: f64| {
            let steps = (fraction * 100.0) as usize;
            if reported.get() == 0 {
                progress.start("Casting rays", Count::Steps(100));
            }
            progress.advance(steps - reported.replace(steps));
        };
        let extras = Extras { matcap: self.matcap.as_ref(), on_refined: Some(&on_refined) };
        let mut mesh = renderer.upload_with(&mut model, &scene, extras).map_err(undrawn)?;
        messages.extend(mesh.warning().map(|text| ("warning", format!("{name}: {text}"))));
        progress.start("Drawing", Count::Steps(self.options.size.y as usize));
        let (options, advance) = (self.options, |rows| progress.advance(rows));
        let write = |out: &mut dyn Write| match self.format {
            Format::Png => renderer.write_png(&mesh, &scene, options, out, &advance),
            Format::Svg => {
                renderer.write_svg((&mut model, &mut mesh), &scene, options, out, &advance)
            }
        };
        output::write(target, write).map_err(undrawn)?;
        Ok(messages)
    }

    /// Does what the page does when the file and the tables are dropped on the link.
    fn open(
        &self,
        file: Option<&Path>,
        name: &str,
        progress: &Progress,
        messages: &mut Messages,
    ) -> Result<(Model, Scene), Failure> {
        let mut scene = self.link.scene.clone();
        let mesh = match file {
            Some(path) => load::read(path, progress)?.into_mesh(),
            None => self.link.mesh()?,
        };
        let warning = |text: &str| ("warning", format!("{name}: {text}"));
        messages.extend(mesh.warnings().iter().map(|text| warning(text)));
        let data = data::attach(&self.tables, &mesh, None)?;
        messages.extend(data.messages);

        let mut model = Model::new(mesh);
        let columns = model.attach_columns(data.columns);
        if let Some(first) = columns.first().filter(|_| !self.link.chooses_data) {
            scene.show_data(0, first, false);
        }
        if self.matcap.is_some() {
            scene.show_matcap(0, 0);
        }
        if let Some((reference, placing)) = &self.reference {
            progress.start("Comparing", Count::Nothing);
            let (_, doubts) =
                placing.compare(&mut model, reference, scene.settings.unit.unit(), SCALE_FLAG);
            messages.extend(doubts.iter().map(|text| warning(text)));
        }
        if file.is_some() {
            scene.source = None;
        }
        let size = self.options.size.as_dvec2() / self.options.pixel_ratio;
        let to_fill = (file.is_some() && !self.link.has_camera).then_some(size);
        let lacks = staging::stage(&mut scene, &mut model, to_fill);
        messages.extend(lacks.iter().map(|lack| warning(&lack.to_string())));
        Ok((model, scene))
    }
}
