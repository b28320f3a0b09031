//! Putting the cactus of each face on the spine, and colouring its edges.
//!
//! A block goes right after the first corner that sees it, its *dominator*, with its members in the reverse of the
//! walk's order. In a *mirrored* part of the cactus, first and last change roles. Edges to the dominator, and the
//! sides, are short. The others may cross the gap, so they take turns between the two colours that allow that.

use super::cactus::{Block, Cactus};
use super::cycle::{Colour, Cycle};
use super::plane::Plane;
use crate::graph::{Array, EdgeId, HalfEdge, VertexId};
use crate::linear::methods::spine::Spine;

#[derive(Clone, Copy)]
struct Face {
    closing: HalfEdge,
    is_mirrored: bool,
}

/// How a block is laid out.
#[derive(Clone, Copy, Default)]
struct Plan {
    is_mirrored: bool,
    /// Whether it is mirrored and its parent is not, or the reverse. Its leader then lies beyond its other end.
    is_turned: bool,
    /// Whether its dominator is the cycle's leader. It then lies inside its parent, right after its own leader.
    is_nested: bool,
    /// The colours of the edges to its leader, to its dominator, and of all others that leave it.
    own: Colour,
    back: Colour,
    forward: Colour,
}

pub(super) struct Peeling<'a> {
    plane: &'a Plane,
    pub(super) spine: Spine,
    pub(super) colours: Array<EdgeId, Colour>,
    cycles: Vec<Cycle>,
    faces: Vec<Face>,
    cactus: Cactus,
    /// The place of each vertex on the current cycle.
    place: Array<VertexId, u32>,
    /// For each place, the farthest vertex that it has put after itself, and before itself.
    reach: Vec<[VertexId; 2]>,
    /// The place of each corner of the current face, and a plan for each of its blocks.
    corners: Vec<u32>,
    plans: Vec<Plan>,
}

impl<'a> Peeling<'a> {
    pub(super) fn new(plane: &'a Plane, outermost: Cycle) -> Self {
        let count = plane.graph.vertex_count();
        let mut spine = Spine::new(count, outermost.vertices[0]);
        spine.extend(outermost.vertices[0], true, outermost.vertices[1..].iter().copied());
        Self {
            plane,
            spine,
            colours: Array::filled(plane.graph.edge_count(), outermost.own),
            cycles: vec![outermost],
            faces: Vec::new(),
            cactus: Cactus::new(count),
            place: Array::filled(count, 0),
            reach: Vec::new(),
            corners: Vec::new(),
            plans: Vec::new(),
        }
    }

    pub(super) fn run(&mut self) {
        while let Some(cycle) = self.cycles.pop() {
            for (place, &vertex) in (0..).zip(&cycle.vertices) {
                self.place[vertex] = place;
            }
            self.reach.clear();
            self.reach.extend(cycle.vertices.iter().map(|&vertex| [vertex; 2]));
            self.faces.push(Face { closing: cycle.closing, is_mirrored: false });
            while let Some(face) = self.faces.pop() {
                self.fill(&cycle, face);
            }
        }
    }

    fn fill(&mut self, cycle: &Cycle, face: Face) {
        let graph = &self.plane.graph;
        self.cactus.survey(self.plane, &self.spine, face.closing, cycle.sense);
        self.corners.clear();
        self.corners.extend(self.cactus.sides.iter().map(|&side| self.place[graph.tail(side)]));
        self.corners.push(self.place[graph.head(face.closing)]);
        // The leader's edges have a colour of their own, so its side needs no care.
        let gap = self.corners.windows(2).position(|ends| ends[0] > 0 && cycle.spans_gap([ends[0], ends[1]]));
        let mut beyond = vec![face.is_mirrored; self.cactus.sides.len()];
        if let Some(side) = gap {
            beyond[side] = self.must_mirror_under(cycle, self.cactus.sides[side]);
        }
        self.plan(cycle, face, gap.map(|side| (side, beyond[side])));
        self.colour_sides(cycle, gap, &mut beyond);
        for binding in &self.cactus.bindings {
            let Some(block) = self.cactus.block_of(graph.head(binding.half)) else { continue };
            let plan = self.plans[block];
            let is_back = binding.corner == self.cactus.blocks[block].corners[usize::from(plan.is_mirrored)];
            self.colours[binding.half.edge()] = if is_back { plan.back } else { plan.forward };
        }
        for block in (0..self.plans.len()).rev() {
            self.place_block(cycle, block);
        }
        for (side, is_mirrored) in beyond.into_iter().enumerate() {
            if self.corners[side + 1] > self.corners[side] + 1 {
                self.faces.push(Face { closing: self.cactus.sides[side], is_mirrored });
            }
        }
    }

    /// The face under the side across the gap must begin with a side that is short. If there is no such face, the
    /// mirror keeps the place after the centre free.
    fn must_mirror_under(&self, cycle: &Cycle, side: HalfEdge) -> bool {
        let graph = &self.plane.graph;
        let near = self.place[graph.tail(side)];
        let mut half = self.plane.turn(side, cycle.sense);
        while near != cycle.centre && !self.spine.has(graph.head(half)) {
            half = self.plane.turn(half, cycle.sense);
        }
        near == cycle.centre || cycle.spans_gap([near, self.place[graph.head(half)]])
    }

    /// No block may lie under the side across the gap if it has an edge to beyond that side. `gap` is that side,
    /// and whether the face under it is mirrored.
    fn plan(&mut self, cycle: &Cycle, face: Face, gap: Option<(usize, bool)>) {
        let above_root = Plan { is_mirrored: face.is_mirrored, forward: cycle.spare(), ..Plan::default() };
        self.plans.clear();
        self.plans.resize(self.cactus.blocks.len(), above_root);
        for (index, Block { leader, corners, .. }) in self.cactus.blocks.iter().enumerate().rev() {
            let parent = self.cactus.block_of(*leader).map_or(above_root, |parent| self.plans[parent]);
            let is_mirrored = match gap {
                Some((side, is_mirrored)) if *corners == [side, side + 1] => is_mirrored,
                Some((side, _)) if corners[0] == side => true,
                Some((side, _)) if corners[1] == side + 1 => false,
                _ => parent.is_mirrored,
            };
            let dominator = self.corners[corners[usize::from(is_mirrored)]];
            let is_nested = dominator == 0;
            let own = if is_nested { cycle.zones[0] } else { parent.forward };
            self.plans[index] = Plan {
                is_mirrored,
                is_turned: is_mirrored != parent.is_mirrored,
                is_nested,
                own,
                back: cycle.local(dominator),
                forward: if is_nested { cycle.spare() } else { cycle.other(own) },
            };
        }
    }

    /// Also tells the face `beyond` each side whether it is mirrored: as the cactus is beside it.
    fn colour_sides(&mut self, cycle: &Cycle, gap: Option<usize>, beyond: &mut [bool]) {
        for (side, &near) in self.cactus.sides.iter().zip(&self.corners) {
            self.colours[side.edge()] = cycle.local(near);
        }
        let Some(gap) = gap else { return };
        let mut colour = cycle.own;
        for (Block { corners, .. }, plan) in self.cactus.blocks.iter().zip(&self.plans) {
            // Only the edges to the leader of the topmost block under that side cross it.
            if *corners == [gap, gap + 1] {
                colour = cycle.other(plan.own);
            }
            for side in (corners[0]..corners[1]).take_while(|_| plan.is_turned).filter(|&side| side != gap) {
                beyond[side] = plan.is_mirrored;
            }
        }
        self.colours[self.cactus.sides[gap].edge()] = colour;
    }

    /// Its parent must be on the spine.
    fn place_block(&mut self, cycle: &Cycle, index: usize) {
        let Block { leader, members, arms, corners } = &self.cactus.blocks[index];
        let plan = self.plans[index];
        let end = usize::from(plan.is_mirrored);
        let members = &self.cactus.members[members.clone()];
        let mut vertices: Vec<VertexId> = members.iter().map(|member| member.vertex).collect();
        if !plan.is_mirrored {
            vertices.reverse();
        }
        let is_rightwards = cycle.is_rightwards != plan.is_mirrored;
        let is_root = self.cactus.block_of(*leader).is_none();
        if !plan.is_nested {
            let reach = &mut self.reach[self.corners[corners[end]] as usize][end];
            *reach = self.spine.extend(*reach, is_rightwards, vertices.iter().copied());
        } else if is_root {
            self.spine.extend(cycle.vertices[1], !is_rightwards, vertices.iter().copied());
        } else {
            self.spine.extend(*leader, is_rightwards, vertices.iter().copied());
        }
        if is_root {
            return;
        }
        for arm in arms {
            self.colours[arm.edge()] = plan.own;
        }
        if members.len() == 1 {
            return;
        }
        // The members that the dominator sees come last. The first of them is the centre.
        let seen = members.iter().filter(|member| member.corners[end] == corners[end]).count();
        let mut centre = members.len() - seen + 1;
        let mut zones = [plan.back, plan.forward];
        if plan.is_turned {
            vertices.reverse();
            zones.reverse();
            centre = seen;
        }
        vertices.insert(0, *leader);
        let follows_walk = plan.is_mirrored != plan.is_turned;
        self.cycles.push(Cycle {
            vertices,
            is_rightwards: is_rightwards != plan.is_turned,
            centre: centre as u32,
            closing: arms[usize::from(follows_walk)],
            sense: cycle.sense == follows_walk,
            own: plan.own,
            zones,
        });
    }
}
