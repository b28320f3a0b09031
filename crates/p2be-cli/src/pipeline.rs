//! Working through a stream of lines on several threads, with results in input order and bounded memory.
//!
//! One thread cuts the stream into chunks of whole records and deals them to the workers in turn. Collecting
//! from the workers in the same turn restores the order.

use std::io::{ErrorKind, Read};
use std::sync::mpsc::{Receiver, sync_channel};
use std::thread::{Builder, JoinHandle};

use p2be_io::Error;
use p2be_io::batch::{Chunk, Chunker, Record};

/// The most that one read asks for. A pipe may give less, and then the results come sooner.
pub(crate) const CHUNK: usize = 1 << 18;

/// Workers beyond this many would only wait for the reader.
const MOST_WORKERS: usize = 256;

/// How many chunks may wait before and after each worker, so that one slow chunk stalls no other worker.
const QUEUE: usize = 4;

/// The results for the chunks of a stream.
pub(crate) struct Pipeline<T> {
    results: Vec<Receiver<Result<T, Error>>>,
    workers: Vec<JoinHandle<()>>,
    turn: usize,
}

impl<T: Send + 'static> Pipeline<T> {
    /// Starts the threads. They are not joined: the reader may be blocked on input when the caller stops.
    ///
    /// A worker is told how many instances came before its chunk, if they `are_counted`.
    pub(crate) fn start<W: FnMut(&Chunk, u64) -> T + Send + 'static>(
        input: impl Read + Send + 'static,
        chunker: Chunker,
        are_counted: bool,
        threads: usize,
        worker: impl Fn() -> W,
    ) -> std::io::Result<Self> {
        let mut inlets = Vec::new();
        let mut results = Vec::new();
        let mut workers = Vec::new();
        for _ in 0..threads.min(MOST_WORKERS) {
            let (inlet, chunks) = sync_channel::<Result<(Chunk, u64), Error>>(QUEUE);
            let (outlet, result) = sync_channel(QUEUE);
            let mut work = worker();
            workers.push(Builder::new().spawn(move || {
                let _ = chunks
                    .iter()
                    .try_for_each(|chunk| outlet.send(chunk.map(|(chunk, before)| work(&chunk, before))));
            })?);
            inlets.push(inlet);
            results.push(result);
        }
        Builder::new().spawn(move || {
            let mut turns = inlets.iter().cycle();
            let mut deal = |chunk| turns.next().is_some_and(|inlet| inlet.send(chunk).is_ok());
            let mut count = 0;
            let numbered = |chunk: Chunk| {
                let before = count;
                if are_counted {
                    count += chunk.records().filter(Record::is_instance).count() as u64;
                }
                deal(Ok((chunk, before)))
            };
            if let Err(error) = cut(input, chunker, numbered) {
                deal(Err(error));
            }
        })?;
        Ok(Self { results, workers, turn: 0 })
    }
}

impl<T> Iterator for Pipeline<T> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let turn = self.turn;
        self.turn = (turn + 1) % self.results.len();
        self.results[turn].recv().ok().or_else(|| {
            // The stream has ended, unless the worker died; then a short count must not pass for the whole.
            let died = self.workers.swap_remove(turn).join().is_err();
            died.then(|| Err(p2be::Error::Internal("a worker thread failed".to_owned()).into()))
        })
    }
}

/// Passes on chunks of whole records until the input ends or `deal` declines.
pub(crate) fn cut(
    input: impl Read,
    mut chunker: Chunker,
    mut deal: impl FnMut(Chunk) -> bool,
) -> Result<(), Error> {
    let mut input = p2be_io::batch::decompressed(input)?;
    let mut buffer = vec![0; CHUNK];
    loop {
        let fresh = match input.read(&mut buffer) {
            Ok(0) => {
                deal(chunker.finish());
                return Ok(());
            }
            Ok(amount) => &buffer[..amount],
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Err(error) => return Err(error.into()),
        };
        if !chunker.push(fresh)?.into_iter().all(&mut deal) {
            return Ok(());
        }
    }
}
