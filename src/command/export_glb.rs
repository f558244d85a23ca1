//! `baryview export` to GLB, which holds colours in place of values.

use std::io::Write;

use crate::command::args::ExportArguments;
use crate::command::progress::{Count, Progress};
use crate::command::render::link::Link;
use crate::command::{Failure, data, load, output, tell};
use crate::io::write_glb;
use crate::look::{Look, Scene};
use crate::model::Model;
use crate::render::shown;

pub fn run(arguments: &ExportArguments) -> Result<(), Failure> {
    let link = arguments.look.as_deref().map(|look| Link::of_flag(Some(look))).transpose()?;
    let tables = data::read(&arguments.data)?;
    let name = load::display_name(&arguments.file);
    let progress = Progress::new(&name);
    let mesh = load::read(&arguments.file, &progress)?.into_mesh();
    let mut data = data::attach(&tables, &mesh, arguments.on)?;
    let mut model = Model::new(mesh);
    let columns = model.attach_columns(std::mem::take(&mut data.columns));
    let look = look(arguments, link, columns.first());

    progress.start("Exporting", Count::Bytes(None));
    let write = |out: &mut dyn Write| match &look {
        Some(look) => shown::write_glb(&mut model, look, &mut progress.counting(out)),
        None => write_glb(model.mesh(), progress.counting(out)),
    };
    let target = &arguments.output;
    output::write(target, write).map_err(|source| output::failure(target, source))?;
    drop(progress);

    data.tell();
    model.mesh().warnings().iter().for_each(|text| tell("warning", format_args!("{name}: {text}")));
    let is_absent =
        |look: &Look| look.shows_data() && model.facts().field_named(&look.data).is_none();
    if let Some(Look { data, .. }) = look.filter(is_absent) {
        tell("warning", format_args!("{name}: it has no quantity or data named “{data}”."));
    }
    Ok(())
}

/// `None` if nothing asks for other colours than the file's own.
fn look(arguments: &ExportArguments, link: Option<Link>, column: Option<&String>) -> Option<Look> {
    let column = column.filter(|_| !link.as_ref().is_some_and(|link| link.chooses_data));
    let quantity = arguments.measures.named().first().map(|it| format!("builtin:{}", it.name()));
    let shown = quantity.or(column.cloned());
    let has_link = link.is_some();
    let mut scene = link.map(|link| link.scene).or(shown.as_ref().map(|_| Scene::default()))?;
    shown.iter().for_each(|name| scene.show_data(0, name, false));
    if !has_link {
        let options = arguments.measures.options();
        for (key, value) in [
            ("area", options.area.name().to_owned()),
            ("weighting", options.weighting.name().to_owned()),
            ("estimator", options.estimator.name().to_owned()),
            ("smooth", options.smooth.to_string()),
            ("scale", options.scale.to_string()),
        ] {
            if let Err(reason) = scene.set(key, &value) {
                tell("warning", format_args!("--{key} was skipped: {reason}."));
            }
        }
    }
    Some(scene.panes.swap_remove(0).look)
}
