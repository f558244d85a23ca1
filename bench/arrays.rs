//! Prints the crate's milliseconds from arrays to K and H, and the mean of H, as `arrays.py` does.

use std::error::Error;
use std::time::Instant;

use baryview::{Geometry, Mesh, Quantity, io};

// As in the command and the Python package.
#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: baryview::command::HugePages = baryview::command::HugePages;

fn main() -> Result<(), Box<dyn Error>> {
    let file = io::read_file(std::env::args_os().nth(1).ok_or("name a mesh file")?)?.into_mesh();
    let started = Instant::now();
    let geometry = Geometry::new(Mesh::new(file.positions(), file.triangles())?);
    let [_, mean] = [Quantity::Gaussian, Quantity::Mean].map(|quantity| geometry.values(quantity));
    let milliseconds = 1000.0 * started.elapsed().as_secs_f64();
    println!("{milliseconds} {}", mean.iter().sum::<f64>() / mean.len() as f64);
    Ok(())
}
