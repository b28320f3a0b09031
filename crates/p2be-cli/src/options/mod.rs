//! The options that several commands share.

mod classes;
mod drawing;
mod groups;
mod input;
mod output;
mod reading;
mod rules;
mod work;

pub(crate) use classes::{Clusters, Division, Levels, Pages, Rest};
pub(crate) use drawing::{Drawing, NOTHING_FOUND, View};
pub(crate) use groups::{Groups, Nodes, Scales};
pub(crate) use input::{Input, is_stdin, name, open};
pub(crate) use output::Output;
pub(crate) use rules::Rules;
pub(crate) use work::{Effort, Search, Threads, TimeLimit, Work, cores};
