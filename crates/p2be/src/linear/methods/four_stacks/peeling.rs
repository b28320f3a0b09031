//! Putting the cactus of each room on the spine, and colouring its edges.
//!
//! A block goes right after the first corner that sees it, its *dominator*, with its members in the reverse of the
//! walk's order. In a *mirrored* part of the cactus, first and last change roles. Edges to the dominator, and the
//! walls, are short. The others may cross the gap, so they take turns between the two colours that allow that.

use super::cactus::{Block, Cactus};
use super::cycle::{Colour, Ring};
use super::plane::Plane;
use super::spine::Spine;
use crate::graph::{Array, EdgeId, HalfEdge, VertexId};

#[derive(Clone, Copy)]
struct Room {
    closing: HalfEdge,
    is_mirrored: bool,
}

/// How a block is laid out.
#[derive(Clone, Copy, Default)]
struct Plan {
    is_mirrored: bool,
    /// Whether it is mirrored and its parent is not, or the reverse. Its leader then lies beyond its other end.
    is_turned: bool,
    /// Whether its dominator is the ring's leader. It then lies inside its parent, right after its own leader.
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
    rings: Vec<Ring>,
    rooms: Vec<Room>,
    cactus: Cactus,
    /// The place of each vertex on the current ring.
    place: Array<VertexId, u32>,
    /// For each place, the farthest vertex that it has put after itself, and before itself.
    reach: Vec<[VertexId; 2]>,
    /// The place of each corner of the current room, and a plan for each of its blocks.
    corners: Vec<u32>,
    plans: Vec<Plan>,
}

impl<'a> Peeling<'a> {
    pub(super) fn new(plane: &'a Plane, outermost: Ring) -> Self {
        let count = plane.graph.vertex_count();
        let mut spine = Spine::new(count, outermost.vertices[0]);
        spine.extend(outermost.vertices[0], true, outermost.vertices[1..].iter().copied());
        Self {
            plane,
            spine,
            colours: Array::filled(plane.graph.edge_count(), outermost.own),
            rings: vec![outermost],
            rooms: Vec::new(),
            cactus: Cactus::new(count),
            place: Array::filled(count, 0),
            reach: Vec::new(),
            corners: Vec::new(),
            plans: Vec::new(),
        }
    }

    pub(super) fn run(&mut self) {
        while let Some(ring) = self.rings.pop() {
            for (place, &vertex) in (0..).zip(&ring.vertices) {
                self.place[vertex] = place;
            }
            self.reach.clear();
            self.reach.extend(ring.vertices.iter().map(|&vertex| [vertex; 2]));
            self.rooms.push(Room { closing: ring.closing, is_mirrored: false });
            while let Some(room) = self.rooms.pop() {
                self.fill(&ring, room);
            }
        }
    }

    fn fill(&mut self, ring: &Ring, room: Room) {
        let graph = &self.plane.graph;
        self.cactus.survey(self.plane, &self.spine, room.closing, ring.sense);
        self.corners.clear();
        self.corners.extend(self.cactus.walls.iter().map(|&wall| self.place[graph.tail(wall)]));
        self.corners.push(self.place[graph.head(room.closing)]);
        // The leader's edges have a colour of their own, so its wall needs no care.
        let gap = self.corners.windows(2).position(|ends| ends[0] > 0 && ring.spans_gap([ends[0], ends[1]]));
        let mut beyond = vec![room.is_mirrored; self.cactus.walls.len()];
        if let Some(wall) = gap {
            beyond[wall] = self.must_mirror_under(ring, self.cactus.walls[wall]);
        }
        self.plan(ring, room, gap.map(|wall| (wall, beyond[wall])));
        self.colour_walls(ring, gap, &mut beyond);
        for contact in &self.cactus.contacts {
            let Some(block) = self.cactus.block_of(graph.head(contact.half)) else { continue };
            let plan = self.plans[block];
            let is_back = contact.corner == self.cactus.blocks[block].corners[usize::from(plan.is_mirrored)];
            self.colours[contact.half.edge()] = if is_back { plan.back } else { plan.forward };
        }
        for block in (0..self.plans.len()).rev() {
            self.place_block(ring, block);
        }
        for (wall, is_mirrored) in beyond.into_iter().enumerate() {
            if self.corners[wall + 1] > self.corners[wall] + 1 {
                self.rooms.push(Room { closing: self.cactus.walls[wall], is_mirrored });
            }
        }
    }

    /// The room under the wall across the gap must begin with a wall that is short. If there is no such room, the
    /// mirror keeps the place after the centre free.
    fn must_mirror_under(&self, ring: &Ring, wall: HalfEdge) -> bool {
        let graph = &self.plane.graph;
        let near = self.place[graph.tail(wall)];
        let mut half = self.plane.turn(wall, ring.sense);
        while near != ring.centre && !self.spine.has(graph.head(half)) {
            half = self.plane.turn(half, ring.sense);
        }
        near == ring.centre || ring.spans_gap([near, self.place[graph.head(half)]])
    }

    /// No block may lie under the wall across the gap if it has an edge to beyond that wall. `gap` is that wall,
    /// and whether the room under it is mirrored.
    fn plan(&mut self, ring: &Ring, room: Room, gap: Option<(usize, bool)>) {
        let above_root = Plan { is_mirrored: room.is_mirrored, forward: ring.spare(), ..Plan::default() };
        self.plans.clear();
        self.plans.resize(self.cactus.blocks.len(), above_root);
        for (index, Block { leader, corners, .. }) in self.cactus.blocks.iter().enumerate().rev() {
            let parent = self.cactus.block_of(*leader).map_or(above_root, |parent| self.plans[parent]);
            let is_mirrored = match gap {
                Some((wall, is_mirrored)) if *corners == [wall, wall + 1] => is_mirrored,
                Some((wall, _)) if corners[0] == wall => true,
                Some((wall, _)) if corners[1] == wall + 1 => false,
                _ => parent.is_mirrored,
            };
            let dominator = self.corners[corners[usize::from(is_mirrored)]];
            let is_nested = dominator == 0;
            let own = if is_nested { ring.zones[0] } else { parent.forward };
            self.plans[index] = Plan {
                is_mirrored,
                is_turned: is_mirrored != parent.is_mirrored,
                is_nested,
                own,
                back: ring.local(dominator),
                forward: if is_nested { ring.spare() } else { ring.other(own) },
            };
        }
    }

    /// Also tells the room `beyond` each wall whether it is mirrored: as the cactus is beside it.
    fn colour_walls(&mut self, ring: &Ring, gap: Option<usize>, beyond: &mut [bool]) {
        for (wall, &near) in self.cactus.walls.iter().zip(&self.corners) {
            self.colours[wall.edge()] = ring.local(near);
        }
        let Some(gap) = gap else { return };
        let mut colour = ring.own;
        for (Block { corners, .. }, plan) in self.cactus.blocks.iter().zip(&self.plans) {
            // Only the edges to the leader of the topmost block under that wall cross it.
            if *corners == [gap, gap + 1] {
                colour = ring.other(plan.own);
            }
            for wall in (corners[0]..corners[1]).take_while(|_| plan.is_turned).filter(|&wall| wall != gap) {
                beyond[wall] = plan.is_mirrored;
            }
        }
        self.colours[self.cactus.walls[gap].edge()] = colour;
    }

    /// Its parent must be on the spine.
    fn place_block(&mut self, ring: &Ring, index: usize) {
        let Block { leader, members, arms, corners } = &self.cactus.blocks[index];
        let plan = self.plans[index];
        let side = usize::from(plan.is_mirrored);
        let members = &self.cactus.members[members.clone()];
        let mut vertices: Vec<VertexId> = members.iter().map(|member| member.vertex).collect();
        if !plan.is_mirrored {
            vertices.reverse();
        }
        let is_rightwards = ring.is_rightwards != plan.is_mirrored;
        let is_root = self.cactus.block_of(*leader).is_none();
        if !plan.is_nested {
            let reach = &mut self.reach[self.corners[corners[side]] as usize][side];
            *reach = self.spine.extend(*reach, is_rightwards, vertices.iter().copied());
        } else if is_root {
            self.spine.extend(ring.vertices[1], !is_rightwards, vertices.iter().copied());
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
        let seen = members.iter().filter(|member| member.corners[side] == corners[side]).count();
        let mut centre = members.len() - seen + 1;
        let mut zones = [plan.back, plan.forward];
        if plan.is_turned {
            vertices.reverse();
            zones.reverse();
            centre = seen;
        }
        vertices.insert(0, *leader);
        let follows_walk = plan.is_mirrored != plan.is_turned;
        self.rings.push(Ring {
            vertices,
            is_rightwards: is_rightwards != plan.is_turned,
            centre: centre as u32,
            closing: arms[usize::from(follows_walk)],
            sense: ring.sense == follows_walk,
            own: plan.own,
            zones,
        });
    }
}
