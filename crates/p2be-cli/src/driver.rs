//! Read, solve, draw, print: the course of each command that solves one instance.

use std::io::Write;
use std::time::{Duration, Instant};

use p2be::{Stats, Vertex};
use p2be_draw::Draw;
use p2be_io::problems::{Extras, Problem, Solving};
use p2be_io::{Error, grouped, printable};

use crate::failure::Exit;
use crate::options::{NOTHING_FOUND, Output};
use crate::search::watched;
use crate::terminal::{StatusLine, print};
use crate::wording::worded;

/// Picks from an answer the order that is to be printed alone.
type OrderOf<P> = fn(&<P as Problem>::Answer) -> Option<&[Vertex]>;

pub(crate) struct Job<'a, P: Problem> {
    pub(crate) solving: Solving,
    pub(crate) output: &'a Output,
    pub(crate) picture: p2be_draw::Options,
    pub(crate) only_order: Option<OrderOf<P>>,
}

/// An instance as it comes from the input.
pub(crate) struct Loaded<P> {
    pub(crate) problem: P,
    pub(crate) reading: Duration,
    pub(crate) status: StatusLine,
}

impl<P> Loaded<P> {
    pub(crate) fn by(load: impl FnOnce(&StatusLine) -> Result<P, Error>) -> Result<Self, Error> {
        let status = StatusLine::start();
        let start = Instant::now();
        Ok(Self { problem: load(&status)?, reading: start.elapsed(), status })
    }
}

impl<P: Draw> Job<'_, P> {
    pub(crate) fn run(self, loaded: Loaded<P>) -> Exit {
        self.run_with(loaded, |problem, solving, status| {
            watched(status, |observer| problem.solve(solving, observer))
        })
    }

    /// The same, with another way to the answer.
    pub(crate) fn run_with(
        mut self,
        Loaded { problem, reading, status }: Loaded<P>,
        solve: impl FnOnce(&P, &mut Solving, &StatusLine) -> Result<P::Answer, Error>,
    ) -> Exit {
        status.notes(problem.note_messages());
        let drawing = &self.output.drawing;
        drawing.admit(&problem, self.picture)?;

        status.show("solving");
        let answer = solve(&problem, &mut self.solving, &status)?;

        if drawing.is_wanted() {
            status.show("drawing");
            if !drawing.save(&problem, &answer, self.picture)? {
                status.notes(&[
                    if P::decision(&answer).is_none() { NOTHING_FOUND } else { NOTHING_DRAWN }.into()
                ]);
            }
        }
        drop(status);

        let stats = self.output.stats.then_some((self.solving.stats(), reading));
        print(|out| match self.only_order {
            Some(order_of) => {
                let order = order_of(&answer).unwrap_or_default();
                order.iter().try_for_each(|&v| writeln!(out, "{}", printable(problem.names().id(v))))
            }
            None if self.output.json => problem.write_json(
                &answer,
                Extras::default().stats(stats).evidence(!self.output.no_explain),
                out,
            ),
            None => {
                out.write_all(worded(&problem.describe(&answer)).as_bytes())?;
                stats.map_or(Ok(()), |(stats, reading)| write_stats(out, stats, reading))
            }
        })?;
        Ok(P::decision(&answer).map(|is_yes| is_yes || self.output.exit_zero).into())
    }
}

const NOTHING_DRAWN: &str =
    "nothing was drawn: the picture of a \"no\" is its obstruction, which --no-explain skips";

fn write_stats(out: &mut impl Write, stats: &Stats, reading: Duration) -> std::io::Result<()> {
    writeln!(out, "\nSizes:")?;
    for (name, count) in stats.counts() {
        writeln!(out, "  {name:<28}{:>12}", grouped(count))?;
    }
    writeln!(out, "Times:")?;
    for (name, time) in [("read", reading)].into_iter().chain(stats.times()) {
        writeln!(out, "  {name:<28}{:>12.3} ms", 1e3 * time.as_secs_f64())?;
    }
    Ok(())
}
