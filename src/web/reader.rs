//! A reader module: it performs one [`Task`](crate::io::on_demand::Task) and is then thrown away,
//! which returns its memory. It imports nothing, so `www/engine/host.ts` needs no glue for it.

use std::cell::RefCell;

use crate::io::image::{ConvertToPng, DecodeImage};
use crate::io::on_demand::serve;
use crate::io::{ReadData, ReadScene, ReadScience};

thread_local! {
    /// The request and the file, and later the response alone.
    static BYTES: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Each module holds only the tasks that its feature names here.
fn respond(request: &[u8], file: &[u8]) -> Option<Vec<u8>> {
    if cfg!(any(feature = "wasm-scenes", feature = "wasm-draco")) {
        serve::<ReadScene>(request, file)
    } else if cfg!(feature = "wasm-images") {
        serve::<DecodeImage>(request, file).or_else(|| serve::<ConvertToPng>(request, file))
    } else {
        serve::<ReadScience>(request, file).or_else(|| serve::<ReadData>(request, file))
    }
}

/// Makes room for the request, and the file behind it.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) {
    BYTES.set(vec![0; length]);
}

/// Where the request goes, or the response is.
#[unsafe(no_mangle)]
extern "C" fn address() -> *mut u8 {
    BYTES.with_borrow_mut(Vec::as_mut_ptr)
}

/// Returns the length of the response.
#[unsafe(no_mangle)]
extern "C" fn perform(request_length: usize) -> usize {
    BYTES.with_borrow_mut(|bytes| {
        let (request, file) = bytes.split_at(request_length);
        *bytes = respond(request, file).expect("the module holds this task");
        bytes.len()
    })
}
