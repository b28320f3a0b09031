//! Whatever ends the command with exit code 2.

use crate::wording::worded;

pub(crate) struct Failure(pub(crate) String);

/// What a command gives back: true for yes, valid or done.
pub(crate) type Exit = Result<bool, Failure>;

impl From<p2be_io::Error> for Failure {
    fn from(error: p2be_io::Error) -> Self {
        Self(worded(&error.message()))
    }
}

impl From<p2be::Error> for Failure {
    fn from(error: p2be::Error) -> Self {
        Self(error.to_string())
    }
}

impl From<p2be_draw::Error> for Failure {
    fn from(error: p2be_draw::Error) -> Self {
        Self(error.to_string())
    }
}

impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Self {
        Self(error.to_string())
    }
}
