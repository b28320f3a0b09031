//! The pieces of the output for people.

use std::io::{Result, Write};
use std::time::Duration;

use p2be::{Stats, Vertex};
use p2be_io::{Names, printable};

const WIDTH: usize = 96;

/// Longer lists are shown by their two ends.
const LONGEST_LIST: usize = 240;
const END_OF_LIST: usize = 30;

/// `1234567` as `1,234,567`.
pub(crate) fn grouped(count: impl std::fmt::Display) -> String {
    let digits = count.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

pub(crate) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { one } else { many })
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
    list(out, title, order.len(), |place| printable(names.label(order[place])), whole)
}

pub(crate) fn stats(out: &mut impl Write, stats: &Stats, reading: Duration) -> Result<()> {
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
