//! Holds back Ctrl-C and its like while there is a temporary file to clear away.

use std::io::{Error, Result, Write};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::signal::*;
use signal_hook::{flag, low_level};

#[cfg(unix)]
const SIGNALS: &[i32] = &[SIGINT, SIGTERM, SIGQUIT];
#[cfg(not(unix))]
const SIGNALS: &[i32] = &[SIGINT, SIGTERM];

/// A signal that comes while this lives ends the process only once it is dropped.
pub struct Deferral(&'static Flags);

/// Handlers cannot be taken back, so they are registered once, and these switch them.
struct Flags {
    ends_at_once: Arc<AtomicBool>,
    /// Zero until a signal comes.
    signal: Arc<AtomicUsize>,
}

impl Flags {
    fn register() -> Result<Self> {
        let (ends_at_once, signal) = (Arc::new(AtomicBool::new(true)), Arc::default());
        for &number in SIGNALS {
            flag::register_conditional_default(number, Arc::clone(&ends_at_once))?;
            flag::register_usize(number, Arc::clone(&signal), number as usize)?;
        }
        // Unhandled, a limit on the size of files would end the process and not fail the write.
        #[cfg(unix)]
        flag::register(SIGXFSZ, Arc::default())?;
        Ok(Self { ends_at_once, signal })
    }
}

impl Deferral {
    pub fn new() -> Result<Self> {
        static FLAGS: LazyLock<Result<Flags>> = LazyLock::new(Flags::register);
        let flags = FLAGS.as_ref().map_err(|error| Error::from(error.kind()))?;
        flags.ends_at_once.store(false, Ordering::SeqCst);
        Ok(Self(flags))
    }

    /// A writer that fails once a signal has come.
    pub fn watch<W: Write>(&self, out: W) -> impl Write {
        Watched { out, signal: &self.0.signal }
    }
}

impl Drop for Deferral {
    fn drop(&mut self) {
        self.0.ends_at_once.store(true, Ordering::SeqCst);
        if let signal @ 1.. = self.0.signal.load(Ordering::SeqCst) {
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
