//! The totals of a stream.

use std::collections::BTreeMap;

use p2be::linear::Count;
use p2be_io::problems::LinearOptions;

use super::row::Row;
use crate::failure::End;

#[derive(Default)]
pub(super) struct Counts {
    /// With blank lines and comments.
    pub(super) records: u64,
    pub(super) total: u64,
    pub(super) yes: u64,
    pub(super) undecided: u64,
    /// How many graphs are proved to need each number of pages.
    pages: BTreeMap<u32, u64>,
}

impl Counts {
    #[inline]
    pub(super) fn count(&mut self, row: &Row) {
        self.total += 1;
        self.yes += u64::from(row.end == End::Yes);
        self.undecided += u64::from(row.end == End::Undecided);
        if let Some(pages) = row.needed_pages() {
            *self.pages.entry(pages).or_default() += 1;
        }
    }

    pub(super) fn add(&mut self, more: Self) {
        self.records += more.records;
        self.total += more.total;
        self.yes += more.yes;
        self.undecided += more.undecided;
        for (pages, count) in more.pages {
            *self.pages.entry(pages).or_default() += count;
        }
    }

    pub(super) fn json(&self, open: Option<&LinearOptions>) -> String {
        let Self { total, yes, undecided, .. } = self;
        let pages: Vec<String> =
            self.pages.iter().map(|(pages, count)| format!("\"{pages}\":{count}")).collect();
        match open.map(|options| options.counts().contains(&Count::Fewest)) {
            None => format!("{{\"total\":{total},\"yes\":{yes}}}"),
            Some(false) => format!("{{\"total\":{total},\"yes\":{yes},\"undecided\":{undecided}}}"),
            Some(true) => {
                format!("{{\"total\":{total},\"pages\":{{{}}},\"undecided\":{undecided}}}", pages.join(","))
            }
        }
    }
}
