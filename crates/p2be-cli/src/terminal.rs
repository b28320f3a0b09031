//! Standard output and standard error: results, notes and progress.

use std::io::{BufWriter, ErrorKind, IsTerminal, StdoutLock, Write};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressState, ProgressStyle};
use p2be_io::Message;

use crate::failure::Failure;
use crate::wording::worded;

pub(crate) type Out = BufWriter<StdoutLock<'static>>;

/// Writes to standard output. A closed pipe is no failure; the result says whether the pipe is still open.
pub(crate) fn print(write: impl FnOnce(&mut Out) -> std::io::Result<()>) -> Result<bool, Failure> {
    let mut out = BufWriter::with_capacity(1 << 16, std::io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(Failure(format!("cannot write the result: {error}"))),
    }
}

/// Writes to standard error. If that fails, there is nowhere left to say so.
pub(crate) fn say(kind: &str, message: &str) {
    let _ = writeln!(std::io::stderr(), "{kind}: {message}");
}

/// A line on standard error that says what is going on. It appears only on a terminal, only once the work
/// has taken a while, and is wiped when dropped.
pub(crate) struct StatusLine(Option<ProgressBar>);

impl StatusLine {
    const PATIENCE: Duration = Duration::from_millis(400);

    pub(crate) fn start() -> Self {
        Self::start_if(true)
    }

    pub(crate) fn start_if(wanted: bool) -> Self {
        if !wanted || !std::io::stderr().is_terminal() {
            return Self(None);
        }
        Self(Some(ProgressBar::new_spinner()))
    }

    pub(crate) fn show(&self, activity: &str) {
        let Some(bar) = &self.0 else { return };
        let activity = activity.to_owned();
        let start = Instant::now() - bar.elapsed();
        let line = move |_: &ProgressState, line: &mut dyn std::fmt::Write| {
            if start.elapsed() > Self::PATIENCE {
                let _ = write!(line, "[{:.1} s] {activity}", start.elapsed().as_secs_f32());
            }
        };
        if let Ok(style) = ProgressStyle::with_template("{line}") {
            bar.set_style(style.with_key("line", line));
            if bar.position() == 0 {
                bar.set_position(1);
                bar.enable_steady_tick(Duration::from_millis(100));
            }
        }
    }

    pub(crate) fn notes(&self, notes: &[Message]) {
        let write = || notes.iter().for_each(|note| say("note", &worded(note)));
        self.0.as_ref().map_or_else(write, |bar| bar.suspend(write));
    }
}

impl Drop for StatusLine {
    fn drop(&mut self) {
        self.0.iter().for_each(ProgressBar::finish_and_clear);
    }
}
