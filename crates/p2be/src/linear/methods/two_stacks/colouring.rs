//! The colours of a block so far. They meet all conditions among the edges that have any.

use super::skeletons::Skeletons;
use super::strand::{Strand, Strands};
use super::walls::Walls;
use crate::Page;
use crate::graph::triconnectivity::Target;
use crate::graph::{Array, EdgeId, Graph};
use crate::sat::literal::TRUE;

pub(super) struct Colouring {
    pub(super) skeletons: Skeletons,
    /// By the edges of the block.
    pub(super) pins: Array<EdgeId, Option<Page>>,
    pub(super) strands: Strands,
    pub(super) walls: [Walls; 2],
}

impl Colouring {
    /// None if the block is not planar.
    pub(super) fn blank(block: &Graph, pins: Array<EdgeId, Option<Page>>) -> Option<Self> {
        let skeletons = Skeletons::of(block)?;
        let walls = [(); 2].map(|()| Walls::none(&skeletons));
        Some(Self { strands: Array::filled(skeletons.edge_count(), None), skeletons, pins, walls })
    }

    /// The literals must be constants.
    pub(super) fn set(&mut self, edge: EdgeId, strand: Option<Strand>) {
        self.strands[edge] = strand;
        for (colour, walls) in self.walls.iter_mut().enumerate() {
            walls.set(&self.skeletons, edge, strand.is_some_and(|strand| strand.walls[colour] == TRUE));
        }
    }

    /// The edge of the block that an edge of a skeleton is, unless it is virtual.
    pub(super) fn real(&self, edge: EdgeId) -> Option<EdgeId> {
        match self.skeletons.tree.targets[edge] {
            Target::Real(real) => Some(real),
            _ => None,
        }
    }

    /// Each edge of the block that has a page.
    pub(super) fn pages(&self) -> impl Iterator<Item = (EdgeId, Page)> {
        self.strands.entries().filter_map(|(edge, &strand)| {
            Some((self.real(edge)?, Page::BOTH[usize::from(strand?.ends[0][0] == TRUE)]))
        })
    }
}
