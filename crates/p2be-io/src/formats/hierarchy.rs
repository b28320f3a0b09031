//! Nodes that have another as their parent, as in GEXF and Cytoscape.js. A parent is a group, and stays a vertex
//! only if it has an edge.

use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::network::Body;
use crate::network::attribute::MISSING;
use crate::network::groups::Standing;
use crate::text::quoted;
use crate::texts::Texts;

/// Parents by their ids, which may be declared later.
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

    fn resolved(&self, names: &Texts) -> Result<Parents> {
        let mut index = Interner::default();
        index.intern_all(names.iter(), drop);
        let mut parents = Parents::default();
        for (&(child, line), id) in self.children.iter().zip(self.parent_ids.iter()) {
            let unknown = || {
                let cause = format!("the parent {} of {} is no node", quoted(id), quoted(names.get(child)));
                Error::new(cause).at_line(line)
            };
            parents.set(child, index.find(id).ok_or_else(unknown)?, line);
        }
        Ok(parents)
    }

    /// Returns the names of the vertices that remain.
    pub(super) fn into_groups(self, names: Texts, body: &mut Body) -> Result<Texts> {
        if self.children.is_empty() {
            return Ok(names);
        }
        let names = self.resolved(&names)?.into_groups(names, body)?;
        body.groups.prefer_aliases();
        Ok(names)
    }

    /// The same, where `parent` may be just an attribute. It surely is if each child is joined to its parent, as in a
    /// tree. If only some are, or a parent is unknown, all nodes stay vertices.
    pub(super) fn into_groups_if_nested(self, names: Texts, body: &mut Body) -> Result<Texts> {
        if self.children.is_empty() {
            return Ok(names);
        }
        let doubtful = match self.resolved(&names) {
            Ok(parents) => match parents.joined_to_parent(body) {
                0 => return self.into_groups(names, body),
                count if count == self.children.len() => return Ok(names),
                _ => parents.add_beside_vertices(&names, body),
            },
            Err(unknown) => Err(unknown),
        };
        body.groups.standing = Standing::AfterAttributes;
        body.groups.fault = doubtful.err();
        Ok(names)
    }
}

/// Parents by their numbers.
#[derive(Default)]
pub(super) struct Parents {
    of_node: Vec<Option<u32>>,
    /// For a node that is a group, a line that says so.
    group_line: Vec<Option<u64>>,
}

impl Parents {
    fn reach(&mut self, count: usize) {
        let count = count.max(self.of_node.len());
        self.of_node.resize(count, None);
        self.group_line.resize(count, None);
    }

    pub(super) fn get(&self, node: u32) -> Option<u32> {
        self.of_node.get(node as usize).copied().flatten()
    }

    pub(super) fn set(&mut self, child: u32, parent: u32, line: u64) {
        self.reach(child as usize + 1);
        self.of_node[child as usize] = Some(parent);
        self.make_group(parent, line);
    }

    /// It need have no child.
    pub(super) fn make_group(&mut self, node: u32, line: u64) {
        self.reach(node as usize + 1);
        self.group_line[node as usize].get_or_insert(line);
    }

    /// How many nodes have an edge to their parent.
    fn joined_to_parent(&self, body: &Body) -> usize {
        let mut is_joined = vec![false; self.of_node.len()];
        for &[u, v] in &body.edges {
            for (child, parent) in [(u, v), (v, u)] {
                if self.get(child) == Some(parent) {
                    is_joined[child as usize] = true;
                }
            }
        }
        is_joined.into_iter().filter(|&is_joined| is_joined).count()
    }

    /// Adds the groups, with the labels of their nodes as aliases. Returns the group that each node is.
    fn add_groups(&mut self, names: &Texts, body: &mut Body) -> Result<Vec<Option<usize>>> {
        self.reach(names.len());
        let line = |node: u32| self.group_line[node as usize];
        let on_cycle = |node| inside_itself(names.get(node), line(node).unwrap_or(0));
        let labels = body.vertex_attributes.labels(names.len());
        let columns: Vec<_> =
            body.vertex_attributes.list.iter().map(|own| (own, own.codes(names.len()))).collect();
        let mut group_of = vec![None; names.len()];
        for node in outermost_first(&self.of_node, |node| line(node).is_some()).map_err(on_cycle)? {
            let outer = self.get(node).and_then(|parent| group_of[parent as usize]);
            let group = body.groups.add(names.get(node), outer, line(node).unwrap_or(0))?;
            body.groups.list[group].alias = labels.as_ref().map_or("", |labels| labels.get(node)).to_owned();
            for (attribute, codes) in columns.iter().filter(|(_, codes)| codes[node as usize] != MISSING) {
                let value = attribute.text(codes[node as usize]).to_owned();
                body.groups.list[group].attributes.push((attribute.name.clone(), value));
            }
            group_of[node as usize] = Some(group);
        }
        Ok(group_of)
    }

    /// Puts `node`, which is now `vertex`, into its group; or makes it stand for the group that it is.
    fn place(&self, node: u32, vertex: u32, group_of: &[Option<usize>], body: &mut Body) {
        if let Some(group) = group_of[node as usize] {
            body.groups.place(vertex, group);
            body.groups.stand_ins.push((vertex, group));
        } else if let Some(group) = self.get(node).and_then(|parent| group_of[parent as usize]) {
            body.groups.place(vertex, group);
        }
    }

    fn add_beside_vertices(mut self, names: &Texts, body: &mut Body) -> Result<()> {
        let group_of = self.add_groups(names, body)?;
        for node in 0..names.len() as u32 {
            self.place(node, node, &group_of, body);
        }
        body.groups.prefer_aliases();
        Ok(())
    }

    /// Returns the names of the vertices that remain.
    pub(super) fn into_groups(self, names: Texts, body: &mut Body) -> Result<Texts> {
        self.into_groups_with_overlaps(names, &[], body)
    }

    /// The same. Each of `refused` is a node with a parent that it was also given.
    pub(super) fn into_groups_with_overlaps(
        mut self,
        names: Texts,
        refused: &[(u32, u32)],
        body: &mut Body,
    ) -> Result<Texts> {
        let group_of = self.add_groups(&names, body)?;
        let mut is_kept: Vec<bool> = group_of.iter().map(Option::is_none).collect();
        for &end in body.edges.as_flattened() {
            is_kept[end as usize] = true;
        }
        let mut kept = Texts::default();
        let mut numbers = vec![0; names.len()];
        for (node, name) in (0..).zip(names.iter()).filter(|&(node, _)| is_kept[node as usize]) {
            numbers[node as usize] = kept.len() as u32;
            self.place(node, kept.len() as u32, &group_of, body);
            kept.push(name);
        }
        for &(node, parent) in refused {
            if let (None, Some(group)) = (group_of[node as usize], group_of[parent as usize])
                && body
                    .groups
                    .home(numbers[node as usize])
                    .is_some_and(|home| !body.groups.holds(group, home))
            {
                body.groups.add_overlap(numbers[node as usize], group);
            }
        }
        body.renumber_ends(|end| numbers[end as usize]);
        body.vertex_attributes.retain(&is_kept);
        Ok(kept)
    }
}

/// The nodes that are wanted and their ancestors, each after its parent; or a node on a cycle of parents.
pub(super) fn outermost_first(
    parents: &[Option<u32>],
    is_wanted: impl Fn(u32) -> bool,
) -> std::result::Result<Vec<u32>, u32> {
    let mut order = Vec::new();
    // The node from which the walk that met each began.
    let mut met_from = vec![None; parents.len()];
    for start in (0..parents.len() as u32).filter(|&node| is_wanted(node)) {
        let listed = order.len();
        let mut next = Some(start);
        while let Some(node) = next.filter(|&node| met_from[node as usize].is_none()) {
            met_from[node as usize] = Some(start);
            order.push(node);
            next = parents[node as usize];
        }
        if let Some(node) = next.filter(|&node| met_from[node as usize] == Some(start)) {
            return Err(node);
        }
        order[listed..].reverse();
    }
    Ok(order)
}

pub(super) fn inside_itself(id: &str, line: u64) -> Error {
    Error::new(format!("the parents form a cycle: {} is its own ancestor", quoted(id))).at_line(line)
}
