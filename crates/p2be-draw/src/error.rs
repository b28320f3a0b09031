//! What can go wrong.

/// Why a picture could not be made or saved.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file's name does not say which format to write.
    #[error(
        "a picture's name must end in .pdf, .svg, .png or .tex, in .html for a web page, or in .gv for a diagram"
    )]
    UnknownFormat,
    /// There is no such view, or none of this instance.
    #[error("{0}")]
    View(&'static str),
    /// What was to be drawn does not belong to the graph.
    #[error("this cannot be drawn: {0}")]
    Mismatch(String),
    /// The file could not be written. An older file of that name is untouched.
    #[error("cannot write {path}: {source}")]
    Write {
        /// The file's name, safe for a terminal.
        path: String,
        /// What the system said.
        source: std::io::Error,
    },
    /// Solving or rendering failed. This is a fault in p2be.
    #[error("internal error, please report it with the input: {0}")]
    Internal(String),
}

impl Error {
    pub(crate) fn internal(fault: impl ToString) -> Self {
        Self::Internal(fault.to_string())
    }
}

impl From<p2be::Error> for Error {
    fn from(error: p2be::Error) -> Self {
        Self::internal(error)
    }
}
