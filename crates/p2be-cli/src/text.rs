//! The pieces of the output for people.

use std::io::{Result, Write};
use std::time::Duration;

use p2be::{Stats, Vertex};
use p2be_io::{Names, printable};

const WIDTH: usize = 96;

/// Longer lists are shown by their two ends.
const LONGEST_LIST: usize = 240;
const END_OF_LIST: usize = 30;

/// In an obstruction: the most edges shown of a path, runs into which a path is cut, and lines in all.
const LONGEST_PATH: usize = 6;
const MOST_RUNS: usize = 4;
const MOST_LINES: usize = 40;

/// `1234567` as `1,234,567`.
pub(crate) fn grouped(count: impl std::fmt::Display) -> String {
    let digits = count.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

pub(crate) fn counted(count: impl std::fmt::Display, one: &str, many: &str) -> String {
    let count = grouped(count);
    format!("{count} {}", if count == "1" { one } else { many })
}

/// `page 1 (single)`, or `page 1` if the name adds nothing.
pub(crate) fn class(kind: &str, index: usize, name: &str) -> String {
    let number = (index + 1).to_string();
    if name.is_empty() || name == number {
        format!("{kind} {number}")
    } else {
        format!("{kind} {number} ({})", printable(name))
    }
}

/// Writes a titled, wrapped list. If it is long, its middle is left out, and `whole` says how to see that.
pub(crate) fn list(
    out: &mut impl Write,
    title: &str,
    count: usize,
    item: impl Fn(usize) -> String,
    whole: &str,
) -> Result<()> {
    let items: Vec<String> = if count <= LONGEST_LIST {
        (0..count).map(item).collect()
    } else {
        let gap = format!("… {} more …", grouped(count - 2 * END_OF_LIST));
        (0..END_OF_LIST).map(&item).chain([gap]).chain((count - END_OF_LIST..count).map(&item)).collect()
    };
    write!(out, "\n{title}:")?;
    let mut column = WIDTH;
    for (index, item) in items.iter().enumerate() {
        let length = item.chars().count() + 2;
        if column + length > WIDTH {
            write!(out, "\n ")?;
            column = 1;
        }
        write!(out, " {item}{}", if index + 1 < items.len() { "," } else { "" })?;
        column += length;
    }
    writeln!(out)?;
    if count > LONGEST_LIST { writeln!(out, "{whole}") } else { Ok(()) }
}

pub(crate) fn order(out: &mut impl Write, title: &str, names: &Names, order: &[Vertex]) -> Result<()> {
    let whole = "--order or --json prints the whole order.";
    list(out, title, order.len(), |place| names.shown(order[place]), whole)
}

/// Writes a sentence, wrapped.
fn paragraph(out: &mut impl Write, text: &str) -> Result<()> {
    let mut column = 0;
    for word in text.split(' ') {
        let length = word.chars().count();
        column = if column + length > WIDTH { 0 } else { column };
        write!(out, "{}{word}", if column == 0 { '\n' } else { ' ' })?;
        column += length + 1;
    }
    writeln!(out)
}

/// Writes a reason, and the edges of an obstruction, each with a tag: a line for each run of one tag
/// through vertices of degree 2, with the middle of a long one folded.
pub(crate) fn obstruction(
    out: &mut impl Write,
    reason: &str,
    names: &Names,
    edges: &[([Vertex; 2], &str)],
) -> Result<()> {
    paragraph(out, &format!("Why: {reason}."))?;
    let mut degrees = vec![0_u8; names.count()];
    edges
        .iter()
        .flat_map(|edge| edge.0)
        .for_each(|v| degrees[v as usize] = degrees[v as usize].saturating_add(1));
    let mut lines = Vec::new();
    for path in edges.chunk_by(|a, b| a.0[1] == b.0[0] && degrees[b.0[0] as usize] == 2) {
        let runs = path.chunk_by(|a, b| a.1 == b.1);
        if runs.clone().count() > MOST_RUNS {
            lines.push(("mixed", path));
        } else {
            lines.extend(runs.map(|run| (run[0].1, run)));
        }
    }
    lines.sort_by_key(|&(tag, _)| tag);
    let width = lines.iter().map(|(tag, _)| tag.chars().count()).max().unwrap_or(0);
    writeln!(
        out,
        "\nThese {} edges alone are a \"no\", and a \"yes\" without any one of them:",
        grouped(edges.len())
    )?;
    for (tag, run) in lines.iter().take(MOST_LINES) {
        let stop =
            |index: usize| names.shown(run.get(index).map_or(run[run.len() - 1].0[1], |edge| edge.0[0]));
        let stops: Vec<String> = match run.len() {
            short @ ..=LONGEST_PATH => (0..=short).map(stop).collect(),
            long => {
                vec![stop(0), stop(1), format!("({} more)", grouped(long - 3)), stop(long - 1), stop(long)]
            }
        };
        writeln!(out, "  {tag:<width$}  {}", stops.join(" – "))?;
    }
    if lines.len() > MOST_LINES {
        writeln!(out, "  … and {} more paths; --json prints them all.", grouped(lines.len() - MOST_LINES))?;
    }
    Ok(())
}

pub(crate) fn stats(out: &mut impl Write, stats: Option<(&Stats, Duration)>) -> Result<()> {
    let Some((stats, reading)) = stats else { return Ok(()) };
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
