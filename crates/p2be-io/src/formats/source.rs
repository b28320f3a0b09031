//! What a reader is given.

use super::delimited::Options;

#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub(crate) text: &'a str,
    pub(crate) options: &'a Options,
    pub(crate) threads: usize,
    /// Whether the user named the format, so that no note need suggest another.
    pub(crate) is_format_given: bool,
}
