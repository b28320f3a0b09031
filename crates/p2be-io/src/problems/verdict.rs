//! What comes of checking a saved result.

use crate::error::{Error, Result};
use crate::json::Json;

/// Whether a saved result is right, and in a sentence, why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// None if the check could not be finished.
    is_valid: Option<bool>,
    reason: String,
}

/// Why a saved result is not accepted.
pub(super) enum Rejection {
    Malformed(Error),
    /// The sentence that says what is wrong.
    Wrong(String),
    /// The sentence that says why the check could not be finished.
    Undecided(String),
}

pub(super) type Finding<T> = std::result::Result<T, Rejection>;

impl From<String> for Rejection {
    fn from(fault: String) -> Self {
        Self::Wrong(fault)
    }
}

impl From<&str> for Rejection {
    fn from(fault: &str) -> Self {
        Self::Wrong(fault.to_owned())
    }
}

impl From<Rejection> for Error {
    fn from(rejection: Rejection) -> Self {
        match rejection {
            Rejection::Malformed(error) => error,
            Rejection::Wrong(fault) | Rejection::Undecided(fault) => Self::new(fault),
        }
    }
}

impl Verdict {
    /// `finding` says what was confirmed.
    pub(super) fn of(finding: Finding<String>) -> Result<Self> {
        match finding {
            Ok(reason) => Ok(Self { is_valid: Some(true), reason }),
            Err(Rejection::Wrong(reason)) => Ok(Self { is_valid: Some(false), reason }),
            Err(Rejection::Undecided(reason)) => Ok(Self { is_valid: None, reason }),
            Err(Rejection::Malformed(error)) => Err(error),
        }
    }

    pub(super) fn malformed(error: Error) -> Self {
        Self { is_valid: Some(false), reason: error.to_string() }
    }

    /// Whether the result was shown to be right.
    pub fn is_valid(&self) -> bool {
        self.is_valid == Some(true)
    }

    /// Whether it was shown to be neither right nor wrong, as when a search runs out of time.
    pub fn is_undecided(&self) -> bool {
        self.is_valid.is_none()
    }

    /// What was confirmed, or the first fault.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// Writes `{"valid": …, "reason": …}` on one line.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    pub fn write_json(&self, out: impl std::io::Write) -> std::io::Result<()> {
        Json::new(out).document(|json| {
            json.key("valid")?
                .plain(self.is_valid.map_or("null".to_owned(), |is_valid| is_valid.to_string()))?;
            json.key("reason")?.string(self.reason())
        })
    }
}
