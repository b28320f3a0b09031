//! The clauses that are added lazily: in an R-node, all edges that are no wall lie in one region.
//!
//! The faces beside the window are the *cells*. What lies outside the window joins some of them for good, and a
//! model joins others across its edges. If two regions of a skeleton then hold something, the walls around one of
//! them are a splitter.

use super::extent::Extent;
use super::skeletons::Skeletons;
use super::strand::Strands;
use super::walls::Walls;
use crate::Page;
use crate::graph::triconnectivity::Kind;
use crate::graph::{Array, HalfEdge, Idx, Lists, NodeId, UnionFind, halves, index_types};
use crate::sat::Solver;
use crate::sat::literal::{FALSE, Literal, TRUE};

index_types! {
    struct Cell;
}

struct Door {
    cells: [Cell; 2],
    walls: [Literal; 2],
}

/// What keeps a region from being the inside of a cycle.
#[derive(Clone, Copy)]
struct Content {
    /// The literal without which it holds. It is `FALSE` for a vertex or for an edge outside the window.
    unless: Literal,
    doors: u32,
}

pub(super) struct Regions {
    nodes: Array<Cell, NodeId>,
    /// The edges of the window.
    doors: Vec<Door>,
    /// For each colour: each cell with an edge outside the window that is no wall, and the first that it leads to.
    passages: [Vec<[Cell; 2]>; 2],
    /// The cells around each vertex that has no other face.
    stars: Lists<u32, Cell>,
    sets: UnionFind<Cell>,
}

impl Regions {
    /// In `walls`, all edges of the window are walls.
    pub(super) fn of(
        skeletons: &Skeletons,
        strands: &Strands,
        walls: &mut [Walls; 2],
        Extent { edges, vertices, faces, .. }: &Extent,
    ) -> Self {
        let cell = |half: HalfEdge| Some(Cell::new(faces.binary_search(&skeletons.face[half]).ok()? as u32));
        let mut doors = Vec::new();
        let mut entries = Array::filled(faces.len() as u32, HalfEdge::NONE);
        for &edge in edges.iter().filter(|&&edge| skeletons.kind(edge) == Kind::R) {
            let cells = halves(edge).map(|half| cell(half).expect("the window touches its faces"));
            for (cell, half) in cells.into_iter().zip(halves(edge)) {
                entries[cell] = half;
            }
            doors.extend(strands[edge].map(|strand| Door { cells, walls: strand.walls }));
        }
        let passages = walls.each_mut().map(|walls| {
            let is_open = |(_, half): &(Cell, &HalfEdge)| {
                **half != HalfEdge::NONE && !walls.surround(skeletons.face[**half])
            };
            let (cells, entries): (Vec<Cell>, Vec<HalfEdge>) = entries.entries().filter(is_open).unzip();
            cells.iter().zip(walls.regions(&entries)).map(|(&cell, first)| [cell, cells[first]]).collect()
        });
        let mut stars = Lists::default();
        let mut star = Vec::new();
        for &vertex in vertices.iter().filter(|_| !doors.is_empty()) {
            star.clear();
            if skeletons
                .tree
                .skeletons
                .leaving(vertex)
                .all(|half| cell(half).map(|cell| star.push(cell)).is_some())
            {
                star.iter().for_each(|&cell| stars.push(cell));
                stars.close();
            }
        }
        let nodes = faces.iter().map(|&face| skeletons.node[skeletons.face_start[face].edge()]).collect();
        Self { nodes, doors, passages, stars, sets: UnionFind::default() }
    }

    pub(super) fn size(&self) -> usize {
        self.doors.len()
    }

    /// Clauses that the model breaks, one for each region too many.
    pub(super) fn splitters(&mut self, model: &Solver, page: Page) -> Vec<Vec<Literal>> {
        let contents = self.contents(model, page);
        let mut clause_of = Array::filled(self.nodes.count(), None);
        let mut clauses = Vec::new();
        // The cells of a skeleton are consecutive.
        let held: Vec<(Cell, Content)> =
            contents.entries().filter_map(|(cell, &held)| Some((cell, held?))).collect();
        for regions in held.chunk_by(|a, b| self.nodes[a.0] == self.nodes[b.0]) {
            let Some(&(outer, outside)) =
                regions.iter().max_by_key(|(_, held)| (held.unless == FALSE, held.doors))
            else {
                continue;
            };
            for &(region, inside) in regions.iter().filter(|(region, _)| *region != outer) {
                clause_of[region] = Some(clauses.len());
                clauses.push(vec![inside.unless, outside.unless]);
            }
        }
        if clauses.is_empty() {
            return clauses;
        }
        for door in &self.doors {
            let [a, b] = door.cells.map(|cell| self.sets.find(cell));
            for clause in [a, b].into_iter().filter(|_| a != b).filter_map(|region| clause_of[region]) {
                clauses[clause].push(-door.walls[page.index()]);
            }
        }
        clauses
    }

    /// Joins the cells into regions, and tells for the first cell of each what it holds.
    fn contents(&mut self, model: &Solver, page: Page) -> Array<Cell, Option<Content>> {
        let is_open = |door: &&Door| model.value(door.walls[page.index()]) != TRUE;
        let passages = &self.passages[page.index()];
        self.sets.reset(self.nodes.count());
        for &[a, b] in passages.iter().chain(self.doors.iter().filter(is_open).map(|door| &door.cells)) {
            self.sets.union(a, b);
        }
        let mut contents = Array::filled(self.nodes.count(), None);
        for door in self.doors.iter().filter(is_open) {
            let fresh = Content { unless: door.walls[page.index()], doors: 0 };
            contents[self.sets.find(door.cells[0])].get_or_insert(fresh).doors += 1;
        }
        let mut fill =
            |region: Cell| contents[region].get_or_insert(Content { unless: FALSE, doors: 0 }).unless = FALSE;
        for &[cell, _] in passages {
            fill(self.sets.find(cell));
        }
        for star in self.stars.iter() {
            let region = self.sets.find(star[0]);
            if star.iter().all(|&cell| self.sets.find(cell) == region) {
                fill(region);
            }
        }
        contents
    }
}
