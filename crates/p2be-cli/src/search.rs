//! Watching a search: its progress, and Ctrl-C.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use p2be::Progress;
use p2be_io::grouped;

use crate::terminal::StatusLine;

/// Whether Ctrl-C now means "stop searching". At any other time, and the second time, it ends the program.
static SEARCHING: AtomicBool = AtomicBool::new(false);

const REFRESH: Duration = Duration::from_millis(100);

pub(crate) struct Watch<'a> {
    status: &'a StatusLine,
    /// When progress was last shown, once a search has begun.
    shown: Option<Instant>,
}

impl<'a> Watch<'a> {
    pub(crate) fn new(status: &'a StatusLine) -> Self {
        Self { status, shown: None }
    }

    pub(crate) fn observe(&mut self, progress: Progress) -> ControlFlow<()> {
        let shown = self.shown.get_or_insert_with(|| {
            catch_ctrl_c();
            self.status.show("removing obstructions");
            Instant::now()
        });
        if let Some(crossings) = progress.crossings
            && shown.elapsed() > REFRESH
        {
            let percent = 100.0 * progress.steps as f64 / progress.planned_steps.max(1) as f64;
            let crossings = grouped(crossings);
            self.status
                .show(&format!("searching, {percent:.0}%: {crossings} crossings (Ctrl-C settles for that)"));
            *shown = Instant::now();
        }
        if SEARCHING.load(Ordering::Relaxed) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    pub(crate) fn finish(self) {
        if self.shown.is_some() && !SEARCHING.swap(false, Ordering::Relaxed) {
            self.status.notes(&["the search was interrupted; this is the best order so far".into()]);
        }
    }
}

fn catch_ctrl_c() {
    SEARCHING.store(true, Ordering::Relaxed);
    // Without the handler, Ctrl-C just keeps its usual meaning.
    let _ = ctrlc::set_handler(|| {
        if !SEARCHING.swap(false, Ordering::Relaxed) {
            std::process::exit(130);
        }
    });
}
