//! Running the search for the fewest crossings, with progress and Ctrl-C.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use p2be::{BestOrder, Instance, Minimizer};

use crate::args::Search;
use crate::terminal::Progress;
use crate::text::grouped;

/// Whether Ctrl-C now means "stop searching". At any other time, and the second time, it ends the program.
static SEARCHING: AtomicBool = AtomicBool::new(false);

pub(crate) fn minimize(
    instance: &Instance,
    args: &Search,
    progress: &Progress,
) -> Result<BestOrder, p2be::Error> {
    SEARCHING.store(true, Ordering::Relaxed);
    // Without the handler, Ctrl-C just keeps its usual meaning.
    let _ = ctrlc::set_handler(|| {
        if !SEARCHING.swap(false, Ordering::Relaxed) {
            std::process::exit(130);
        }
    });
    progress.show("removing obstructions");
    let mut shown = Instant::now();
    let best = Minimizer::new().effort(args.effort).seed(args.seed).run_with(instance, |state| {
        if let Some(crossings) = state.crossings.filter(|_| shown.elapsed() > Duration::from_millis(100)) {
            let percent = 100.0 * state.steps as f64 / state.planned_steps.max(1) as f64;
            progress.show(&format!(
                "searching, {percent:.0}%: {} crossings (Ctrl-C settles for that)",
                grouped(crossings)
            ));
            shown = Instant::now();
        }
        if SEARCHING.load(Ordering::Relaxed) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    if !SEARCHING.swap(false, Ordering::Relaxed) {
        progress.notes(&["the search was interrupted; this is the best order so far".into()]);
    }
    best
}
