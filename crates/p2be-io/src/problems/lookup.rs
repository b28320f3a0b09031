//! Holding the names in a saved result against those of the input.

use p2be::Vertex;

use super::saved::Name;
use super::verdict::Finding;
use crate::Names;
use crate::formats::delimited::split_list;
use crate::interner::Interner;
use crate::text::quoted;
use crate::value::key;

pub(super) struct Lookup {
    index: Interner,
}

impl Lookup {
    /// `claimed` is the number of vertices that the result is for, if it says.
    pub(super) fn new(names: &Names, claimed: Option<usize>) -> Finding<Self> {
        match claimed {
            Some(count) if count != names.count() => {
                Err(format!("the result is for {count} vertices, but the input has {}", names.count()).into())
            }
            _ => Ok(Self { index: names.index() }),
        }
    }

    pub(super) fn vertex(&self, name: &str) -> Finding<Vertex> {
        self.index.find(name).ok_or_else(|| format!("{} is not a vertex of the input", quoted(name)).into())
    }

    pub(super) fn vertices(&self, names: &[Name]) -> Finding<Vec<Vertex>> {
        names.iter().map(|name| self.vertex(&name.0)).collect()
    }

    /// The vertices of a plain list. A line that is a vertex's name stands for that vertex, whatever it holds.
    pub(super) fn listed(&self, text: &str) -> Finding<Vec<Vertex>> {
        let mut vertices = Vec::new();
        for line in text.split(['\n', '\r']).filter(|line| !line.is_empty()) {
            if let Some(vertex) = self.index.find(line).or_else(|| self.index.find(line.trim())) {
                vertices.push(vertex);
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
