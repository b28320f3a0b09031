//! From the embedded gadget to the order.
//!
//! The spine is a closed curve through all vertices, with the red forest on one side and the blue forest
//! on the other. The walk around a face *enters* blue at some vertices and *leaves* it at others; a vertex
//! with no red edge does both at one of its corners. Joining each entry to the following exit gives one
//! curve around each blue tree, and a vertex with no blue edge is a curve by itself. Curves that meet in a
//! face are then spliced, until one is left for each connected component.

use super::gadget::Gadget;
use crate::Vertex;
use crate::graph::{Array, Embedding, HalfEdge, Lists, NONE, UnionFind};

#[derive(Default)]
pub(super) struct Spine {
    /// The vertex that follows each one on its curve.
    next: Array<u32>,
    /// For each vertex, the colours of its edges in the forests, until it has been placed on a curve.
    colours: Array<u8>,
    walked: Array<bool>,
    /// The entries of each face, in walk order.
    entries: Lists<u32>,
    curves: UnionFind,
}

const RED: u8 = 1;
const BLUE: u8 = 2;

impl Spine {
    pub(super) fn trace(&mut self, gadget: &Gadget, embedding: &Embedding) -> Vec<Vertex> {
        let n = gadget.own_vertices;
        let forests = (0..gadget.forest_halves()).map(HalfEdge);
        self.colours.reset(gadget.graph.vertex_count(), 0);
        for half in forests.clone() {
            self.colours[gadget.graph.head(half)] |= if gadget.is_blue(half) { BLUE } else { RED };
        }
        self.next.clear();
        self.next.extend(0..n);
        self.curves.reset(n);
        self.entries.restart(n, n);
        self.walked.reset(gadget.forest_halves(), false);
        for half in forests {
            if !self.walked[half] {
                self.walk_face(gadget, embedding, half);
            }
        }
        self.splice();
        self.list()
    }

    fn walk_face(&mut self, gadget: &Gadget, embedding: &Embedding, start: HalfEdge) {
        // The last entry, and the exit that was met before the first entry.
        let (mut entry, mut early_exit) = (NONE, NONE);
        let mut half = start;
        while !std::mem::replace(&mut self.walked[half], true) {
            let (v, from_blue) = (gadget.graph.head(half), gadget.is_blue(half));
            half = embedding.next[half.twin()];
            while half.0 >= gadget.forest_halves() {
                half = embedding.next[half];
            }
            let to_blue = gadget.is_blue(half);
            let turns = from_blue != to_blue;
            let one_colour = v < gadget.own_vertices && matches!(self.colours[v], RED | BLUE);
            if !turns && !one_colour {
                continue;
            }
            self.colours[v] = 0;
            if from_blue && entry == NONE {
                early_exit = v;
            } else if from_blue {
                self.join(entry, v);
            }
            if to_blue || one_colour {
                self.entries.push(v);
                entry = if to_blue { v } else { entry };
            }
        }
        if early_exit != NONE {
            self.join(entry, early_exit);
        }
        self.entries.close();
    }

    #[inline]
    fn join(&mut self, entry: u32, exit: u32) {
        self.next[entry] = exit;
        self.curves.union(entry, exit);
    }

    fn splice(&mut self) {
        for face in self.entries.iter() {
            let Some((&first, later)) = face.split_first() else { continue };
            for &entry in later {
                if self.curves.union(first, entry) {
                    self.next.swap(first as usize, entry as usize);
                }
            }
        }
    }

    fn list(&mut self) -> Vec<Vertex> {
        let mut order = Vec::with_capacity(self.next.len());
        for start in 0..self.next.count() {
            let mut v = start;
            while self.next[v] != NONE {
                order.push(v);
                v = std::mem::replace(&mut self.next[v], NONE);
            }
        }
        self.next.release();
        self.colours.release();
        self.walked.release();
        self.entries.release();
        self.curves.release();
        order
    }
}
