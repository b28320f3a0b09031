//! Whatever ends the command with exit code 2.

pub(crate) struct Failure(pub(crate) String);

/// What a command gives back: true for yes, valid or done.
pub(crate) type Answer = Result<bool, Failure>;

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}
