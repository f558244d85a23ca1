//! A progress bar on standard error, shown only on a terminal and only for work that takes a while.

use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::thread::JoinHandle;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(300);
const TICK: Duration = Duration::from_millis(100);

/// What a stage counts.
pub enum Count {
    /// Of so many, if that is known.
    Bytes(Option<u64>),
    Steps(usize),
    Nothing,
}

pub struct Progress {
    bar: ProgressBar,
    /// Dropping the sender ends the thread that draws.
    ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    pub fn new(name: &str) -> Self {
        let bar = ProgressBar::hidden().with_prefix(name.to_owned());
        let ticker = (!ProgressDrawTarget::stderr().is_hidden()).then(|| {
            let (bar, (sender, done)) = (bar.clone(), channel());
            let tick = move || {
                if done.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                    bar.set_draw_target(ProgressDrawTarget::stderr());
                    bar.tick();
                    while done.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                        bar.tick();
                    }
                }
            };
            (sender, std::thread::spawn(tick))
        });
        Self { bar, ticker }
    }

    /// Counts files. It is hidden for a single one, whose own stages say more.
    pub fn of_files(count: usize) -> Self {
        let progress = if count > 1 { Self::new("") } else { Self::hidden() };
        progress.start("Drawing", Count::Steps(count));
        progress
    }

    pub fn set_name(&self, name: &str) {
        self.bar.set_prefix(name.to_owned());
    }

    /// Takes the bar away while `print` writes to the terminal.
    pub fn pause(&self, print: impl FnOnce()) {
        self.bar.suspend(print);
    }

    pub fn hidden() -> Self {
        Self { bar: ProgressBar::hidden(), ticker: None }
    }

    pub fn start(&self, stage: &'static str, count: Count) {
        let (length, template) = match count {
            Count::Bytes(Some(size)) => (size, "{msg} {prefix} [{wide_bar}] {bytes}/{total_bytes}"),
            Count::Bytes(None) => (0, "{msg} {prefix} {spinner} {bytes}"),
            Count::Steps(steps) => (steps as u64, "{msg} {prefix} [{wide_bar}] {pos}/{len}"),
            Count::Nothing => (0, "{msg} {prefix} {spinner}"),
        };
        if let Ok(style) = ProgressStyle::with_template(template) {
            self.bar.set_style(style.progress_chars("=> "));
        }
        self.bar.update(|state| {
            state.set_pos(0);
            state.set_len(length);
        });
        self.bar.set_message(stage);
    }

    pub fn advance(&self, amount: usize) {
        self.bar.inc(amount as u64);
    }

    /// Counts the bytes that go to `out`.
    pub fn counting<W: std::io::Write>(&self, out: W) -> impl std::io::Write + use<W> {
        self.bar.wrap_write(out)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.ticker.take() {
            drop(sender);
            let _ = thread.join();
        }
        self.bar.finish_and_clear();
    }
}
