//! Which subgraphs are clusters: those named `cluster…`, and those whose attribute `cluster` is true. A subgraph
//! begins with the value that its parent then has, and may change it anywhere, so this is settled at the end.

use super::labels::{Owner, shown};
use crate::error::Result;
use crate::network::groups::Groups;

#[derive(Default)]
struct Subgraph {
    name: String,
    label: String,
    parent: usize,
    line: u64,
    is_marked: bool,
}

pub(super) struct Clusters {
    /// The graph itself comes first, and each parent before its children.
    subgraphs: Vec<Subgraph>,
    /// Each vertex that is named in a subgraph, with that subgraph.
    mentions: Vec<(u32, usize)>,
}

/// Graphviz's spellings of true.
fn is_true(value: &str) -> bool {
    let digits = value.split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
    ["true", "yes"].iter().any(|word| word.eq_ignore_ascii_case(value))
        || digits.contains(|digit| digit != '0')
}

impl Clusters {
    pub(super) fn new() -> Self {
        Self { subgraphs: vec![Subgraph::default()], mentions: Vec::new() }
    }

    pub(super) fn add_subgraph(&mut self, name: &str, parent: usize, line: u64) {
        let is_marked = self.subgraphs[parent].is_marked;
        self.subgraphs.push(Subgraph {
            name: name.to_owned(),
            label: String::new(),
            parent,
            line,
            is_marked,
        });
    }

    pub(super) fn describe(&mut self, subgraph: usize, name: &str, value: &str) {
        match name {
            "label" => value.trim().clone_into(&mut self.subgraphs[subgraph].label),
            "cluster" => self.subgraphs[subgraph].is_marked = is_true(value),
            _ => {}
        }
    }

    pub(super) fn mention(&mut self, vertex: u32, subgraph: usize) {
        self.mentions.push((vertex, subgraph));
    }

    pub(super) fn into_groups(self, groups: &mut Groups) -> Result<()> {
        // The innermost cluster around the statements of each subgraph.
        let mut group_of = vec![None];
        for Subgraph { name, label, parent, line, is_marked } in self.subgraphs.into_iter().skip(1) {
            let mut group = group_of[parent];
            if is_marked || name.get(..7).is_some_and(|start| start.eq_ignore_ascii_case("cluster")) {
                let name = if name.is_empty() { format!("cluster {}", groups.list.len() + 1) } else { name };
                let added = groups.add(&name, group, line)?;
                groups.list[added].alias = shown(&label, Owner { graph: Some(&name), ..Owner::default() });
                group = Some(added);
            }
            group_of.push(group);
        }
        for (vertex, subgraph) in self.mentions {
            if let Some(group) = group_of[subgraph] {
                groups.place(vertex, group);
            }
        }
        Ok(())
    }
}
