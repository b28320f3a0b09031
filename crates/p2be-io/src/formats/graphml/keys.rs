//! The `<key>` elements, which name the attributes and give their defaults.

use crate::error::Result;
use crate::interner::Interner;
use crate::network::Body;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    Node,
    Edge,
}

#[derive(Clone, Default)]
pub(super) struct Key {
    pub(super) name: String,
    pub(super) is_boolean: bool,
}

/// One id may name one attribute of the nodes and another of the edges.
#[derive(Default)]
pub(super) struct Keys {
    ids: Interner,
    keys: Vec<[Key; 2]>,
}

impl Key {
    /// XML Schema spells each truth value in two ways.
    pub(super) fn spell<'a>(&self, value: &'a str) -> &'a str {
        match value.trim() {
            "1" if self.is_boolean => "true",
            "0" if self.is_boolean => "false",
            other => other,
        }
    }
}

/// Whose attributes a key is about, by its `for`.
fn owners(domain: &str) -> &'static [Owner] {
    match domain {
        "node" => &[Owner::Node],
        "edge" => &[Owner::Edge],
        "all" | "" => &[Owner::Node, Owner::Edge],
        _ => &[],
    }
}

impl Keys {
    /// The place of the key with this id. One that is not declared is named by its id.
    pub(super) fn index(&mut self, id: &str) -> usize {
        let index = self.ids.intern(id) as usize;
        if index == self.keys.len() {
            self.keys.push([(); 2].map(|()| Key { name: id.to_owned(), is_boolean: false }));
        }
        index
    }

    pub(super) fn get(&self, index: usize, owner: Owner) -> &Key {
        &self.keys[index][owner as usize]
    }

    /// Files use keys where they should not, so a first declaration serves for both owners.
    pub(super) fn declare(&mut self, id: &str, domain: &str, key: &Key) -> usize {
        let count = self.keys.len();
        let index = self.index(id);
        for &owner in owners(if index == count { "all" } else { domain }) {
            self.keys[index][owner as usize] = key.clone();
        }
        index
    }

    pub(super) fn set_default(
        &self,
        index: usize,
        domain: &str,
        value: &str,
        line: u64,
        body: &mut Body,
    ) -> Result<()> {
        for &owner in owners(domain) {
            let attributes =
                if owner == Owner::Node { &mut body.vertex_attributes } else { &mut body.edge_attributes };
            let key = self.get(index, owner);
            let place = attributes.index(&key.name)?;
            attributes.list[place].default = attributes.list[place].code(key.spell(value), line);
        }
        Ok(())
    }
}
