//! From the input options to an instance.

use std::io::Read;
use std::path::Path;

use p2be_io::problems::Problem;
use p2be_io::{Book, Classes, Clustered, Error, Network, Reader};

use crate::args::{Clusters, Input, Pages, Rest};
use crate::terminal::Progress;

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

impl Rest {
    pub(crate) fn classes(&self, by: Option<&str>, values: &[String]) -> Classes {
        Classes::new().by(by).values(values).others(self.others).by_sign(self.by_sign)
    }
}

impl Input {
    pub(crate) fn reader(&self, threads: usize) -> Reader {
        Reader::new()
            .format(self.format)
            .encoding(self.encoding.as_deref())
            .delimiter(self.delimiter)
            .header((self.header || self.no_header).then_some(!self.no_header))
            .ends(self.ends.as_ref().map(|ends| ends.each_ref().map(String::as_str)))
            .threads(threads)
    }

    fn network(&self, reader: &Reader, progress: &Progress) -> Result<Network, Error> {
        progress.show("reading");
        let read =
            if is_stdin(&self.file) { reader.read(std::io::stdin()) } else { reader.read_path(&self.file) };
        read.map_err(|error| self.blame(error))
    }

    /// `by` is the column of the vertex table that will be asked for.
    pub(crate) fn network_with_nodes(
        &self,
        reader: Reader,
        nodes: Option<&Path>,
        by: Option<&str>,
        progress: &Progress,
    ) -> Result<Network, Error> {
        let mut network = self.network(&reader, progress)?;
        if let Some(nodes) = nodes {
            reader.expect_column(by).add_vertex_table(&mut network, open(nodes)?, &name(nodes))?;
        }
        Ok(network)
    }

    fn blame(&self, error: Error) -> Error {
        error.in_file(&name(&self.file))
    }

    pub(crate) fn book(
        &self,
        pages: &Pages,
        rest: &Rest,
        threads: usize,
        progress: &Progress,
    ) -> Result<Book, Error> {
        let by = pages.page_by.as_deref();
        let network = self.network(&self.reader(threads).expect_column(by), progress)?;
        let book = network.into_book(&rest.classes(by, &pages.pages)).map_err(|error| self.blame(error))?;
        progress.notes(book.note_messages());
        Ok(book)
    }

    pub(crate) fn clustered(
        &self,
        clusters: &Clusters,
        rest: &Rest,
        threads: usize,
        progress: &Progress,
    ) -> Result<Clustered, Error> {
        let by = clusters.cluster_by.as_deref();
        let network =
            self.network_with_nodes(self.reader(threads), clusters.nodes.as_deref(), by, progress)?;
        let classes = rest.classes(by, &clusters.clusters).bipartite(clusters.bipartite);
        let graph = network.into_clustered(&classes).map_err(|error| self.blame(error))?;
        progress.notes(graph.note_messages());
        Ok(graph)
    }
}
