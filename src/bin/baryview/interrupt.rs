//! Holds back Ctrl-C and its like while there is a temporary file to clear away.

use std::io::{Error, Result, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use signal_hook::consts::signal::*;
use signal_hook::{flag, low_level};

#[cfg(unix)]
const SIGNALS: &[i32] = &[SIGINT, SIGTERM, SIGQUIT];
#[cfg(not(unix))]
const SIGNALS: &[i32] = &[SIGINT, SIGTERM];

/// A signal that comes while this lives ends the process only once it is dropped.
pub struct Deferral {
    /// Zero until one comes.
    signal: Arc<AtomicUsize>,
}

impl Deferral {
    pub fn new() -> Result<Self> {
        let signal = Arc::<AtomicUsize>::default();
        for &number in SIGNALS {
            flag::register_usize(number, Arc::clone(&signal), number as usize)?;
        }
        // Unhandled, a limit on the size of files would end the process and not fail the write.
        #[cfg(unix)]
        flag::register(SIGXFSZ, Arc::default())?;
        Ok(Self { signal })
    }

    /// A writer that fails once a signal has come.
    pub fn watch<W: Write>(&self, out: W) -> impl Write {
        Watched { out, signal: &self.signal }
    }
}

impl Drop for Deferral {
    fn drop(&mut self) {
        if let signal @ 1.. = self.signal.load(Ordering::Relaxed) {
            let _ = low_level::emulate_default_handler(signal as i32);
        }
    }
}

struct Watched<'a, W> {
    out: W,
    signal: &'a AtomicUsize,
}

impl<W: Write> Write for Watched<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        match self.signal.load(Ordering::Relaxed) {
            0 => self.out.write(bytes),
            _ => Err(Error::other("interrupted")),
        }
    }

    fn flush(&mut self) -> Result<()> {
        self.out.flush()
    }
}
