//! The options that say what a layout must be.

use std::path::{Path, PathBuf};

use clap::Args;
use p2be::linear::{Count, EachPage};
use p2be_io::Error;
use p2be_io::problems::{Constraints, LinearOptions, Spine};

use super::{Pages, name, open};

#[derive(Args)]
#[command(next_help_heading = "Open pages")]
pub(crate) struct Rules {
    /// Pages on which no two edges cross
    #[arg(long, value_name = "N|fewest", value_parser = LinearOptions::parse_count)]
    stacks: Option<Count>,
    /// Pages on which no two edges nest
    #[arg(long, value_name = "N|fewest", value_parser = LinearOptions::parse_count)]
    queues: Option<Count>,
    /// The order is given: one name a line, or that of the input
    #[arg(long, value_name = "FILE|input")]
    spine: Option<PathBuf>,
    /// Every edge points to the right, from its first end to its second
    #[arg(long)]
    directed: bool,
    /// The edges of each page form one of these
    #[arg(long, value_name = "matching|forest", value_parser = LinearOptions::parse_each_page)]
    each_page: Option<EachPage>,
    /// A JSON list such as [{"first": "a"}, {"not": {"together": ["b", "c"]}}]
    #[arg(long, value_name = "FILE")]
    constraints: Option<PathBuf>,
}

impl Rules {
    pub(crate) fn has_pages(&self) -> bool {
        self.stacks.is_some() || self.queues.is_some()
    }

    pub(crate) fn has_any(&self) -> bool {
        self.has_pages()
            || self.directed
            || self.spine.is_some()
            || self.each_page.is_some()
            || self.constraints.is_some()
    }

    pub(crate) fn options(&self, pins: &Pages) -> Result<LinearOptions, Error> {
        let mut options = LinearOptions::default();
        options.stacks = self.stacks;
        options.queues = self.queues;
        options.page_by = pins.page_by.clone();
        options.pages = pins.pages.clone();
        options.is_directed = self.directed;
        options.each_page = self.each_page;
        options.spine = match &self.spine {
            Some(path) if path == Path::new("input") => Some(Spine::Input),
            Some(path) => Some(Spine::read(open(path)?).map_err(|error| error.in_file(&name(path)))?),
            None => None,
        };
        if let Some(path) = &self.constraints {
            options.constraints =
                Constraints::read(open(path)?).map_err(|error| error.in_file(&name(path)))?;
        }
        Ok(options)
    }
}
