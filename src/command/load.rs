//! From a path to a measured mesh.

use std::fs::File;
use std::io::{self, Read};
use std::num::NonZero;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::command::args::is_dash;
use crate::command::progress::{Count, Progress};
use crate::command::{Failure, tell};
use crate::geometry::{Geometry, Quantity, Scale};
use crate::io::{MeshFile, ReadError, Reader};
use crate::mesh::Mesh;

/// Below this, starting threads takes longer than the work.
const TRIANGLES_WORTH_THREADS: usize = 20_000;

pub fn display_name(path: &Path) -> String {
    if is_dash(path) { "standard input".into() } else { path.display().to_string() }
}

pub fn read(path: &Path, progress: &Progress) -> Result<MeshFile, Failure> {
    let name = display_name(path);
    let unreadable = |source| Failure::Input { name: name.clone(), source };
    let (mut reader, mut source, size): (_, Box<dyn Read>, _) = if is_dash(path) {
        (Reader::new().with_name(&name), Box::new(io::stdin().lock()), None)
    } else {
        let (reader, file) = crate::io::locate(path).map_err(|error| refusal(error, path))?;
        let file = File::open(file).map_err(unreadable)?;
        let size = file.metadata().ok().filter(|it| it.is_file()).map(|it| it.len());
        (reader, Box::new(file), size)
    };

    progress.start("Reading", Count::Bytes(size));
    let mut chunk = vec![0; 1 << 17];
    loop {
        match source.read(&mut chunk) {
            Ok(0) => break,
            Ok(length) => {
                reader.push(&chunk[..length])?;
                progress.advance(length);
            }
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(unreadable(error)),
        }
    }
    progress.start("Repairing", Count::Nothing);
    reader.finish().map_err(|error| refusal(error, path))
}

fn refusal(error: ReadError, path: &Path) -> Failure {
    match error.choices().first().filter(|_| !is_dash(path)) {
        Some(choice) => Failure::Choice { example: path.join(choice).display().to_string(), error },
        None => error.into(),
    }
}

/// Asks for the memory that `quantities` are about to need. If they found it lacking, they would abort.
pub fn check_memory(
    path: &Path,
    geometry: &Geometry<&Mesh>,
    quantities: &[Quantity],
) -> Result<(), Failure> {
    const TENSOR_BYTES_PER_TRIANGLE: usize = 128;
    let mut trial = Vec::<[u8; TENSOR_BYTES_PER_TRIANGLE]>::new();
    if quantities.iter().any(|quantity| quantity.uses_tensor(geometry.options())) {
        let room = trial.try_reserve_exact(geometry.mesh().face_count());
        room.map_err(|_| Failure::NoRoomForTensor { name: display_name(path) })?;
    }
    std::hint::black_box(trial);
    Ok(())
}

/// Computes `quantities` on all cores. `geometry` keeps the results.
pub fn measure(geometry: &Geometry<&Mesh>, quantities: &[Quantity], progress: &Progress) {
    progress.start("Measuring", Count::Steps(quantities.len()));
    // Neighbours in the list share their groundwork, so threads take from its two ends in turn.
    let taken = [AtomicUsize::new(0), AtomicUsize::new(0)];
    let claimed = AtomicUsize::new(0);
    let work = |end: usize| {
        while claimed.fetch_add(1, Ordering::Relaxed) < quantities.len() {
            let step = taken[end].fetch_add(1, Ordering::Relaxed);
            geometry.values(quantities[if end == 0 { step } else { quantities.len() - 1 - step }]);
            progress.advance(1);
        }
    };
    let is_large = geometry.mesh().face_count() >= TRIANGLES_WORTH_THREADS;
    let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
    std::thread::scope(|scope| {
        for thread in 1..if is_large { cores.min(quantities.len()) } else { 1 } {
            // If no thread can be started, this one does it all.
            let _ = std::thread::Builder::new().spawn_scoped(scope, move || work(thread % 2));
        }
        work(0);
    });
}

/// The length at which `quantities` were measured, if any of them has one. Warns of a scale that
/// none of them uses.
pub fn scale_taken(geometry: &Geometry<&Mesh>, quantities: &[Quantity]) -> Option<f64> {
    let is_used = quantities.iter().any(|quantity| quantity.uses_tensor(geometry.options()));
    if !is_used && geometry.options().scale != Scale::AUTO {
        let advice = "Name one such as face-mean with --quantities, or add --estimator tensor.";
        tell("warning", format_args!("None of these quantities depends on --scale. {advice}"));
    }
    is_used.then(|| geometry.scale())
}
