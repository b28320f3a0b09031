//! Running the same job on both pages at once.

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
    if threads.0 < 2 {
        return inputs.map(job);
    }
    let [first, second] = inputs;
    let mut second = Some(second);
    let (first, done) = std::thread::scope(|scope| {
        let helper = std::thread::Builder::new().spawn_scoped(scope, || second.take().map(&job));
        let first = job(first);
        (
            first,
            helper
                .ok()
                .and_then(|helper| helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))),
        )
    });
    [first, done.or_else(|| second.map(&job)).expect("the second input is either done or still here")]
}
