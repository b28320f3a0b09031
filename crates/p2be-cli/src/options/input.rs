//! From the input options to an instance.

use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;
use p2be_io::batch::LineFormat;
use p2be_io::problems::{Clustering, Problem};
use p2be_io::{Error, Network};

use super::Division;
use super::reading::Reading;
use crate::terminal::StatusLine;

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call a file.
pub(crate) fn name(path: &Path) -> String {
    if is_stdin(path) { "standard input".to_owned() } else { path.to_string_lossy().into_owned() }
}

pub(crate) fn open(path: &Path) -> Result<Box<dyn Read + Send>, Error> {
    if is_stdin(path) {
        return Ok(Box::new(std::io::stdin()));
    }
    Ok(Box::new(std::fs::File::open(path).map_err(|error| Error::from(error).in_file(&name(path)))?))
}

#[derive(Args)]
#[command(next_help_heading = "Reading (detected unless given)")]
pub(crate) struct Input {
    /// The graph, or - for standard input
    #[arg(help_heading = None)]
    pub(crate) file: PathBuf,
    #[command(flatten)]
    reading: Reading,
}

impl Input {
    pub(crate) fn network<O>(
        &self,
        division: &Division<O>,
        threads: usize,
        status: &StatusLine,
    ) -> Result<Network, Error> {
        status.show("reading");
        let reader = self.reading.reader.clone().threads(threads).expect_column(division.edge_column);
        let read =
            if is_stdin(&self.file) { reader.read(std::io::stdin()) } else { reader.read_path(&self.file) };
        let mut network = read.map_err(|error| self.blame(error))?;
        if let Some(nodes) = division.nodes {
            reader.expect_column(division.vertex_column).add_vertex_table(
                &mut network,
                open(nodes)?,
                &name(nodes),
            )?;
        }
        network.keep_together(division.groups.clone());
        network.color_by(division.color_by);
        network.width_by(division.width_by);
        Ok(network)
    }

    pub(crate) fn load<P: Problem>(
        &self,
        division: &Division<P::Options>,
        threads: usize,
        status: &StatusLine,
    ) -> Result<P, Error> {
        let network = self.network(division, threads, status)?;
        P::load(network, &division.options).map_err(|error| self.blame(error))
    }

    pub(crate) fn load_clusters(
        &self,
        division: &Division,
        threads: usize,
        status: &StatusLine,
    ) -> Result<Clustering, Error> {
        let network = self.network(division, threads, status)?;
        network.into_clustering(&division.options).map_err(|error| self.blame(error))
    }

    pub(crate) fn line_format(&self) -> Option<LineFormat> {
        self.reading.line_format
    }

    pub(crate) fn blame(&self, error: Error) -> Error {
        error.in_file(&name(&self.file))
    }
}
