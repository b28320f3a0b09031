//! Holding the names in a saved result against those of the input.

use std::collections::HashMap;

use p2be::Vertex;

use super::saved::Name;
use super::verdict::Finding;
use crate::Names;
use crate::formats::delimited::split_list;
use crate::interner::Interner;
use crate::text::{printable, quoted, steers};
use crate::value::key;

pub(super) struct Lookup {
    index: Interner,
    /// The vertex that has each label, or none if several have it.
    labels: HashMap<String, Option<Vertex>>,
}

impl Lookup {
    /// `claimed` is the number of vertices that the result is for, if it says.
    pub(super) fn new(names: &Names, claimed: Option<usize>) -> Finding<Self> {
        match claimed {
            Some(count) if count != names.count() => {
                Err(format!("the result is for {count} vertices, but the input has {}", names.count()).into())
            }
            _ => Ok(Self { index: names.index(), labels: HashMap::new() }),
        }
    }

    /// A label then stands for its vertex too, if it is unique and no vertex has that name.
    pub(super) fn with_labels(mut self, names: &Names) -> Self {
        for (vertex, label) in (0..).zip(names.labels.iter()).filter(|(_, label)| !label.is_empty()) {
            self.labels.entry(label.to_owned()).and_modify(|only| *only = None).or_insert(Some(vertex));
        }
        self
    }

    fn knows(&self, name: &str) -> bool {
        self.index.find(name).is_some() || self.labels.contains_key(name)
    }

    pub(super) fn vertex(&self, name: &str) -> Finding<Vertex> {
        if let Some(vertex) = self.index.find(name) {
            return Ok(vertex);
        }
        match self.labels.get(name) {
            Some(&Some(vertex)) => Ok(vertex),
            Some(None) => {
                Err(format!("several vertices have the label {}; give the name of one", quoted(name)).into())
            }
            None => Err(format!("{} is not a vertex of the input", quoted(name)).into()),
        }
    }

    pub(super) fn vertices(&self, names: &[Name]) -> Finding<Vec<Vertex>> {
        names.iter().map(|name| self.vertex(&name.0)).collect()
    }

    /// The vertices of a plain list. A line stands for one vertex if it is that vertex's name, as it is or as a
    /// terminal is shown it; any other line is split.
    pub(super) fn listed(&self, text: &str) -> Finding<Vec<Vertex>> {
        let names = (0..).zip(self.index.texts().iter());
        let mut escaped: HashMap<String, Vertex> = names
            .filter(|(_, name)| name.is_empty() || name.contains(steers))
            .map(|(v, name)| (printable(name), v))
            .collect();
        let mut vertices = Vec::new();
        for line in text.lines().flat_map(|line| line.split('\r')) {
            if let Some(vertex) = escaped.remove(line) {
                vertices.push(vertex);
                continue;
            }
            if let Some(name) =
                [line, line.trim()].into_iter().find(|name| !name.is_empty() && self.knows(name))
            {
                vertices.push(self.vertex(name)?);
                continue;
            }
            for name in split_list(line) {
                vertices.push(self.vertex(&name)?);
            }
        }
        Ok(vertices)
    }
}

/// Checks what a result calls the two pages or clusters. A class that is not `used` may be called anything,
/// since its name then depends on the options alone.
pub(super) fn check_class_names(
    class: &str,
    claimed: Option<&[Name; 2]>,
    actual: [&str; 2],
    is_used: impl Fn(usize) -> bool,
) -> Finding<()> {
    for (index, Name(claimed)) in claimed.into_iter().flatten().enumerate() {
        if key(claimed) != key(actual[index]) && is_used(index) {
            let [claimed, actual] = [claimed, actual[index]].map(quoted);
            let number = index + 1;
            return Err(
                format!("{class} {number} is {claimed} in the result, but {actual} in the input").into()
            );
        }
    }
    Ok(())
}
