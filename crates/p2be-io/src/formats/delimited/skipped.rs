//! Comments that may really be rows, whose first name begins with `#` or `%`.

use std::borrow::Cow;

use super::rows::{Row, Rows, split};
use crate::advice::Setting;
use crate::error::Result;
use crate::message::{Notes, message};
use crate::text::grouped;

#[derive(Clone, Copy, Default)]
pub(crate) struct Skipped {
    count: u64,
    first_line: u64,
}

impl<'a> Rows<'a> {
    /// Like [`Rows::next`], and counts the comments on the way whose fields `fit` a row. Prose has a space after
    /// its mark, and so does not count.
    #[inline]
    pub(crate) fn next_counting(
        &mut self,
        row: &mut Row<'a>,
        skipped: &mut Skipped,
        fit: impl Fn(&[Cow<str>]) -> bool,
    ) -> Result<bool> {
        let has_row = self.next(row)?;
        if !self.passed.is_empty() {
            let delimiter = self.delimiter();
            for comment in self.passed.drain(..) {
                if !comment.text.trim_start_matches(['#', '%']).starts_with(' ')
                    && fit(&split(comment.text, delimiter))
                {
                    skipped.append(Skipped { count: 1, first_line: comment.line });
                }
            }
        }
        Ok(has_row)
    }
}

impl Skipped {
    pub(crate) fn append(&mut self, later: Self) {
        if self.count == 0 {
            self.first_line = later.first_line;
        }
        self.count += later.count;
    }

    pub(crate) fn report(self, notes: &mut Notes) {
        let Self { count, first_line } = self;
        let what = match count {
            0 => return,
            1 => format!("line {first_line} was skipped as a comment, though it looks like 1 more row"),
            _ => format!("{} rows were skipped as comments, first line {first_line}", grouped(count)),
        };
        notes.push(message![what, "; if names begin with # or %, use ", Setting::Comments.off()]);
    }
}
