//! Nodes that name another as their parent, as in GEXF and Cytoscape.js. A parent is a group, and stays a vertex
//! only if it has an edge.

use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::limits;
use crate::network::Body;
use crate::text::quoted;
use crate::texts::Texts;

#[derive(Default)]
pub(super) struct Hierarchy {
    /// Each child with its line, and the id of its parent.
    children: Vec<(u32, u64)>,
    parent_ids: Texts,
}

impl Hierarchy {
    /// An empty id is no parent.
    pub(super) fn add(&mut self, child: u32, parent_id: &str, line: u64) {
        if !parent_id.is_empty() {
            self.children.push((child, line));
            self.parent_ids.push(parent_id);
        }
    }

    /// The parent of each vertex, and the line that says so.
    fn parents(&self, names: &Texts) -> Result<Vec<Option<(u32, u64)>>> {
        let mut index = Interner::default();
        index.intern_all(names.iter(), drop);
        let mut parents = vec![None; names.len()];
        for (&(child, line), id) in self.children.iter().zip(self.parent_ids.iter()) {
            let unknown = || Error::new(format!("the parent {} is no node", quoted(id))).at_line(line);
            parents[child as usize] = Some((index.find(id).ok_or_else(unknown)?, line));
        }
        Ok(parents)
    }

    /// Whether the parents are nodes, and hold their children rather than being joined to them as in a tree.
    pub(super) fn is_nesting(&self, names: &Texts, body: &Body) -> bool {
        !self.children.is_empty()
            && self.parents(names).is_ok_and(|parents| {
                let is_parent = |parent: u32, child: u32| {
                    parents[child as usize].is_some_and(|(found, _)| found == parent)
                };
                !body.edges.iter().any(|&[u, v]| is_parent(u, v) || is_parent(v, u))
            })
    }

    /// Returns the names of the vertices that remain.
    pub(super) fn into_groups(self, names: Texts, body: &mut Body) -> Result<Texts> {
        if self.children.is_empty() {
            return Ok(names);
        }
        let parents = self.parents(&names)?;
        let labels = body.vertex_attributes.labels(names.len());
        let mut group_of = vec![None; names.len()];
        for &(parent, line) in parents.iter().flatten() {
            // A group is added after those around it.
            let mut waiting = Vec::new();
            let mut next = Some(parent as usize);
            while let Some(node) = next.filter(|&node| group_of[node].is_none()) {
                waiting.push(node);
                limits::nesting(waiting.len())
                    .map_err(|error| error.at_line(line).help("a node may be its own ancestor"))?;
                next = parents[node].map(|(outer, _)| outer as usize);
            }
            let mut outer = next.and_then(|node| group_of[node]);
            for node in waiting.into_iter().rev() {
                let group = body.groups.add(names.get(node as u32), outer, line)?;
                body.groups.list[group].alias =
                    labels.as_ref().map_or("", |labels| labels.get(node as u32)).to_owned();
                outer = Some(group);
                group_of[node] = outer;
            }
        }
        body.groups.prefer_aliases();

        let mut is_kept: Vec<bool> = group_of.iter().map(Option::is_none).collect();
        for &end in body.edges.as_flattened() {
            is_kept[end as usize] = true;
        }
        let mut kept = Texts::default();
        let mut numbers = vec![0; names.len()];
        for (old, name) in names.iter().enumerate().filter(|&(old, _)| is_kept[old]) {
            numbers[old] = kept.len() as u32;
            kept.push(name);
            if let Some(group) = group_of[old].or_else(|| group_of[parents[old]?.0 as usize]) {
                body.groups.place(numbers[old], group);
            }
        }
        body.renumber_ends(|end| numbers[end as usize]);
        body.vertex_attributes.retain(&is_kept);
        Ok(kept)
    }
}
