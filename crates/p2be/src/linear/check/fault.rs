//! What can keep an obstruction from being confirmed.

/// Why an obstruction is not confirmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ObstructionError {
    /// This edge is not one of the instance, or a constraint names it and it is left out.
    #[error("edge number {0} is not in the instance, or is named by a constraint but left out")]
    Edge(usize),
    /// The edges have a layout.
    #[error("the edges have a layout")]
    Drawable,
    /// The reason does not hold, whether or not the edges have a layout.
    #[error("the reason does not hold for these edges")]
    OtherReason,
    /// The observer ended the search.
    #[error("the search was ended before it could decide")]
    Stopped,
    /// The edges are too many for the check that their reason takes.
    #[error("the edges are too many to be checked")]
    TooLarge,
}
