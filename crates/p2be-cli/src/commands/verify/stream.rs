//! `p2be verify --batch`: the lines of results against the instances of a stream, one by one.

use std::io::{BufRead, BufReader, Write};
use std::ops::ControlFlow;

use p2be::linear::DEFAULT_TIME_LIMIT;
use p2be_draw::Draw;
use p2be_io::batch::{Chunk, Chunker, Entry, LineFormat, LineParser, Record, decompressed};
use p2be_io::problems::{Kind, LinearOptions};
use p2be_io::{Error, Saved, grouped, printable};
use serde_json::json;

use super::single::{NEEDS_EMBED, Verify, end_of, word};
use crate::failure::{End, Exit, Failure};
use crate::options;
use crate::pipeline::{CHUNK, cut};
use crate::terminal::{StatusLine, print};

/// So many results that are not valid are listed.
const MOST_LISTED: usize = 20;

/// A result that is not valid.
struct Fault {
    index: u64,
    end: End,
    reason: String,
}

struct Checker<'a, R> {
    args: &'a Verify,
    rules: LinearOptions,
    status: StatusLine,
    results: R,
    /// How many lines have been read of the stream, and of the results.
    lines: [u64; 2],
    total: u64,
    invalid: u64,
    undecided: u64,
    faults: Vec<Fault>,
}

pub(super) fn run(args: &Verify) -> Exit {
    args.drawing.require_index()?;
    let results = decompressed(options::open(&args.result)?).map_err(|error| args.blame(error))?;
    let mut checker = Checker {
        args,
        rules: args.rules.options(&args.pages)?,
        status: StatusLine::start(),
        results: BufReader::new(results),
        lines: [0; 2],
        total: 0,
        invalid: 0,
        undecided: 0,
        faults: Vec::new(),
    };
    let mut checked = Ok(());
    let check = |chunk: Chunk| {
        checked = chunk.records().try_for_each(|record| checker.check_record(record));
        checked.is_ok()
    };
    let chunker = Chunker::new(args.input.line_format(), CHUNK);
    cut(options::open(&args.input.file)?, chunker, check).map_err(|error| args.input.blame(error))?;
    checked?;
    while checker.next_result()?.is_some() {
        checker.total += 1;
        checker.note(End::No, "the stream has no such instance");
    }
    checker.report()
}

impl<R: BufRead> Checker<'_, R> {
    fn blame_result(&self, error: Error) -> Error {
        self.args.blame(error.on_line(self.lines[1]))
    }

    fn next_result(&mut self) -> Result<Option<Saved>, Failure> {
        let mut line = Vec::new();
        while line.trim_ascii().is_empty() {
            self.lines[1] += 1;
            if self.results.read_until(b'\n', &mut line).map_err(|error| self.blame_result(error.into()))?
                == 0
            {
                return Ok(None);
            }
        }
        if !line.contains(&b'{') {
            let place = format!("{}: line {}", printable(&options::name(&self.args.result)), self.lines[1]);
            return Err(Failure(format!(
                "{place}: this is no JSON result\nhelp: run batch without --csv, --keep and --count"
            )));
        }
        Saved::read(&line[..]).map(Some).map_err(|error| self.blame_result(error).into())
    }

    fn note(&mut self, end: End, reason: &str) {
        self.invalid += u64::from(end == End::No);
        self.undecided += u64::from(end == End::Undecided);
        if end != End::Yes && self.faults.len() < MOST_LISTED {
            self.faults.push(Fault { index: self.total, end, reason: reason.to_owned() });
        }
    }

    fn check_record(&mut self, record: Record) -> Result<(), Failure> {
        self.lines[0] += 1;
        if !record.is_instance() {
            return Ok(());
        }
        self.total += 1;
        self.status.show(&format!("{} checked", grouped(self.total)));
        let Some(saved) = self.next_result()? else {
            self.note(End::No, "it has no result");
            return Ok(());
        };
        if let Some(other) = saved.index().filter(|&index| index != self.total) {
            self.note(End::No, &format!("the result in its place is that of instance {other}"));
            return Ok(());
        }
        let entry = self.parser(&saved, record)?.parse_record(record);
        match entry.map_err(|error| self.args.input.blame(error.on_line(self.lines[0])))? {
            Some(Entry::Book(book)) => self.check(&saved, &book),
            Some(Entry::Clustered(graph)) => self.check(&saved, &graph),
            Some(Entry::Nested(graph)) => self.check(&saved, &*graph),
            Some(Entry::Linear(graph)) => self.check(&saved, &*graph),
            _ => Err(p2be::Error::Internal("an unknown kind of instance".to_owned()).into()),
        }
    }

    /// The result says which problem the record is.
    fn parser(&self, saved: &Saved, record: Record) -> Result<LineParser, Failure> {
        let args = self.args;
        let format = args.input.line_format();
        match saved.kind() {
            Kind::Linear => {
                Ok(LineParser::new(format).open_pages(args.with_pages_of(saved, self.rules.clone())?))
            }
            _ if args.rules.has_any() => Err(Failure(NEEDS_EMBED.to_owned())),
            Kind::Cluster => {
                let has_numbers = record.line().and_then(<[u8]>::first).is_some_and(u8::is_ascii_digit);
                let parser = LineParser::new(format.or(has_numbers.then_some(LineFormat::Vcolg)));
                Ok(parser.clusters(args.clusters.division(&args.rest).options))
            }
            _ => Ok(LineParser::new(format).pages(args.pages.division(&args.rest).options)),
        }
    }

    fn check(&mut self, saved: &Saved, problem: &impl Draw) -> Result<(), Failure> {
        let limit = self.args.time_limit.or(Some(DEFAULT_TIME_LIMIT));
        let verdict = problem.check_within(saved, limit, &mut |_| ControlFlow::Continue(()));
        let verdict = verdict.map_err(|error| self.blame_result(error))?;
        self.note(end_of(&verdict), verdict.reason());
        if verdict.is_valid() {
            self.args.draw(&self.args.drawing.for_index(self.total)?, saved, problem, &self.status)?;
        }
        Ok(())
    }

    fn report(self) -> Exit {
        let Self { args, status, total, invalid, undecided, faults, .. } = self;
        if total == 0 {
            status.notes(&["the stream is empty".into()]);
        }
        drop(status);
        let is_valid = (invalid > 0 || undecided == 0).then_some(invalid == 0);
        let end = End::from(is_valid);
        let [all, right, wrong, open] = [total, total - invalid - undecided, invalid, undecided].map(grouped);
        let reason = match end {
            End::Yes => format!("each instance has a result that is right, {all} in all"),
            _ => {
                format!("{right} right, {wrong} wrong or missing, and {open} not confirmed, of {all} in all")
            }
        };
        print(|out| {
            if args.json {
                let fault = |fault: &Fault| json!({"index": fault.index, "reason": fault.reason});
                let faults: Vec<_> = faults.iter().map(fault).collect();
                let counts = json!({"valid": is_valid, "reason": reason, "total": total, "invalid": invalid, "undecided": undecided, "faults": faults});
                return writeln!(out, "{counts}");
            }
            writeln!(out, "{}: {reason}.", word(end))?;
            faults.iter().try_for_each(|Fault { index, end, reason }| {
                writeln!(out, "  Instance {index}: {}: {reason}.", word(*end).to_lowercase())
            })
        })?;
        Ok(end)
    }
}
