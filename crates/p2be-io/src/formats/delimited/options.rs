//! What the user said about delimited text.

/// Whatever is not set is detected.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub(crate) delimiter: Option<char>,
    pub(crate) header: Option<bool>,
    pub(crate) ends: Option<[String; 2]>,
    /// A header that will be asked for.
    pub(crate) expected: Option<String>,
    /// Whether a line that begins with `#` or `%` is a row like any other.
    pub(crate) no_comments: bool,
}
