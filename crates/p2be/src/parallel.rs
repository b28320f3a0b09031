//! Two threads: for two jobs at once, or for one that feeds another.

use std::ops::ControlFlow;
use std::sync::mpsc;

/// How many batches a producer may be ahead.
const QUEUE: usize = 3;

/// How many threads a job may use.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ThreadLimit(pub(crate) usize);

impl ThreadLimit {
    /// Below this many edges, starting a thread costs more than it saves.
    const WORTHWHILE: usize = 20_000;

    pub(crate) fn for_size(self, edges: usize) -> Self {
        if edges < Self::WORTHWHILE { Self(1) } else { self }
    }
}

/// Maps both inputs, on two threads if that is allowed and the system grants one.
pub(crate) fn join<I: Send, O: Send>(
    threads: ThreadLimit,
    inputs: [I; 2],
    job: impl Fn(I) -> O + Sync,
) -> [O; 2] {
    let [first, second] = inputs;
    both(threads, || job(first), || job(second)).into()
}

/// Runs two jobs, likewise.
pub(crate) fn both<A, B: Send>(
    threads: ThreadLimit,
    first: impl FnOnce() -> A,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if threads.0 < 2 {
        return (first(), second());
    }
    let mut second = Some(second);
    let (first, done) = std::thread::scope(|scope| {
        let helper = std::thread::Builder::new().spawn_scoped(scope, || second.take().map(|job| job()));
        let first = first();
        let joined =
            helper.ok().map(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        (first, joined.flatten())
    });
    (first, done.or_else(|| second.map(|job| job())).expect("the second job is either done or still here"))
}

/// Passes each batch that `produce` hands over to `consume`, until that fails. If allowed, and the system grants
/// a thread, the two run side by side.
pub(crate) fn pipe<T: Send, E>(
    threads: ThreadLimit,
    mut produce: impl FnMut(&mut dyn FnMut(&mut Vec<T>) -> ControlFlow<()>) -> ControlFlow<()> + Send,
    mut consume: impl FnMut(&[T]) -> Result<(), E>,
) -> Result<(), E> {
    if threads.0 >= 2
        && let Some(result) = pipe_side_by_side(&mut produce, &mut consume)
    {
        return result;
    }
    let mut result = Ok(());
    let _ = produce(&mut |batch| {
        result = consume(batch);
        if result.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    result
}

/// None if no thread could be started.
fn pipe_side_by_side<T: Send, E>(
    mut produce: impl FnMut(&mut dyn FnMut(&mut Vec<T>) -> ControlFlow<()>) -> ControlFlow<()> + Send,
    mut consume: impl FnMut(&[T]) -> Result<(), E>,
) -> Option<Result<(), E>> {
    let (full, to_consume) = mpsc::sync_channel(QUEUE);
    let (used, to_refill) = mpsc::channel();
    let producer = move || {
        produce(&mut |batch| {
            let sent = full.send(std::mem::replace(batch, to_refill.try_recv().unwrap_or_default()));
            if sent.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })
    };
    std::thread::scope(|scope| {
        std::thread::Builder::new().spawn_scoped(scope, producer).ok()?;
        Some(to_consume.into_iter().try_for_each(|batch| {
            consume(&batch)?;
            let _ = used.send(batch);
            Ok(())
        }))
    })
}
