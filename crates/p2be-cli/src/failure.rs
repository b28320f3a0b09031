//! How a command ends.

use crate::wording::worded;

/// Whatever ends it with exit code 2.
pub(crate) struct Failure(pub(crate) String);

/// The other exit codes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum End {
    // Also for valid, and for done.
    Yes = 0,
    No = 1,
    Undecided = 3,
}

impl End {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Yes => "yes",
            Self::No => "no",
            Self::Undecided => "undecided",
        }
    }
}

impl From<Option<bool>> for End {
    fn from(decision: Option<bool>) -> Self {
        decision.map_or(Self::Undecided, |is_yes| if is_yes { Self::Yes } else { Self::No })
    }
}

pub(crate) type Exit = Result<End, Failure>;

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
