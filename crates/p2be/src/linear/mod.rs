//! Linear layouts of any graph: an order of the vertices, and a page for each edge.

mod agenda;
mod anneal;
mod arrangement;
mod board;
mod check;
mod constraint;
mod exact;
mod freedom;
mod greedy;
mod incidence;
mod instance;
mod outcome;
mod pace;
mod pages;
mod part;
mod rules;
mod sat;
mod tally;

pub use arrangement::Arrangement;
pub use check::{ArrangementError, RefutationError, check_arrangement, check_refutation, count_conflicts};
pub use constraint::{Condition, Constraint};
pub use instance::{Edge, Instance, InstanceError, MAX_NAMED_PAGES};
pub use outcome::{Best, Outcome, Reason, Refutation};
pub use pages::{Count, EachPage, Pages};
pub use rules::Rules;
pub use sat::{Cnf, CnfError};
