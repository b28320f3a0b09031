//! A visibility drawing, grown from the dividing line into each cluster.
//!
//! The *front* is the list, from left to right, of the edges that lead from what is drawn to what is not. A
//! vertex whose edges on the front are consecutive can be drawn next, as a bar across them, one level further
//! out than all that it covers; by planarity there always is one. Its other edges take their place. Each edge
//! then gets a column between those of the faces beside it, and each bar shrinks to a point.

use super::geometry::turn;
use super::placement::Layout;
use crate::cluster::embed::Map;
use crate::cluster::{Cluster, Instance};
use crate::graph::{Array, EdgeId, FaceId, Graph, HalfEdge, Idx, Lists, VertexId, index_types};

index_types! {
    struct StrandId;
}

/// An edge on the front. A component without an edge to the other cluster gets one that is never drawn.
#[derive(Clone, Copy)]
struct Strand {
    /// The half-edge from the vertex that it leads to, and that vertex.
    half: HalfEdge,
    to: VertexId,
    /// The strands, and the faces, to its left and right.
    beside: [StrandId; 2],
    faces: [FaceId; 2],
    /// The level of the vertex that it comes from, and of the highest one buried before the next strand.
    level: u32,
    buried: u32,
}

struct Sweep<'a> {
    graph: &'a Graph,
    map: &'a mut Map,
    strands: Array<StrandId, Strand>,
    /// The first face that no strand has yet.
    fresh_face: FaceId,
    /// For each vertex, into how many runs its strands fall, one of those strands, and its level once drawn.
    runs: Array<VertexId, u32>,
    some_strand: Array<VertexId, StrandId>,
    levels: Array<VertexId, u32>,
    /// The face left of each edge, once it has been on the front.
    left_face: Array<EdgeId, FaceId>,
    ready: Vec<VertexId>,
}

pub(super) fn draw(instance: &Instance, graph: &Graph, map: &mut Map) -> Layout {
    let n = graph.vertex_count();
    let mut sweep = Sweep {
        strands: Array::default(),
        fresh_face: FaceId::new(map.boundary.len() as u32 + 1),
        runs: Array::filled(n, 0),
        some_strand: Array::filled(n, StrandId::NONE),
        levels: Array::filled(n, 0),
        left_face: Array::filled(graph.edge_count(), FaceId::NONE),
        ready: Vec::new(),
        graph,
        map,
    };
    for cluster in Cluster::BOTH {
        sweep.draw_cluster(instance, cluster);
    }
    let columns = sweep.columns();
    let column = |edge: EdgeId| i64::from(columns[sweep.left_face[edge]]);
    let position = |v: VertexId| {
        let mut own: Vec<i64> = graph.leaving(v).map(|half| column(half.edge())).collect();
        let x = match own.len() {
            0 => columns[sweep.strands[sweep.some_strand[v]].faces[0]].into(),
            count => *own.select_nth_unstable(count / 2).1,
        };
        [x, i64::from(sweep.levels[v]) * [1, -1][instance.cluster_at(v).index()]]
    };
    let positions: Vec<_> = graph.vertices().map(position).collect();
    let mut points = Lists::default();
    let ends: Vec<_> = graph.edges().map(|edge| graph.pair(edge)).collect();
    for (edge, ends) in graph.edges().zip(&ends) {
        let [from, to] = ends.map(|v| positions[v as usize]);
        let step = (to[1] - from[1]).signum();
        let bends = [[column(edge), from[1] + step], [column(edge), to[1] - step]];
        let bends = &bends[..((to[1] - from[1]).unsigned_abs() as usize - 1).min(2)];
        let mut last = from;
        points.push(from);
        for (index, &bend) in bends.iter().enumerate() {
            if turn(last, bend, bends.get(index + 1).copied().unwrap_or(to)) != 0 {
                points.push(bend);
                last = bend;
            }
        }
        points.push(to);
        points.close();
    }
    Layout { positions, ends, points }
}

impl Sweep<'_> {
    fn draw_cluster(&mut self, instance: &Instance, cluster: Cluster) {
        let blank = Strand {
            half: HalfEdge::NONE,
            to: VertexId::NONE,
            beside: [StrandId::NONE; 2],
            faces: [FaceId::NONE; 2],
            level: 0,
            buried: 0,
        };
        let start = self.strands.add(blank);
        let end = self.strands.add(blank);
        self.link(start, end);
        let mut face = FaceId::FIRST;
        for index in 0..self.map.boundary.len() {
            let half = self.map.boundary[index].seen_from(cluster.index());
            self.insert(end, Strand { half, to: self.graph.tail(half), faces: [face, face + 1], ..blank });
            face += 1;
        }
        self.run(cluster);
        for root in self.graph.vertices().filter(|&v| instance.cluster_at(v) == cluster) {
            if self.levels[root] == 0 {
                let faces = [std::mem::replace(&mut face, self.fresh_face), self.fresh_face];
                self.fresh_face += 1;
                self.insert(end, Strand { to: root, faces, ..blank });
                self.run(cluster);
            }
        }
    }

    /// Makes two strands neighbours, which joins two runs if they lead to one vertex.
    fn link(&mut self, left: StrandId, right: StrandId) {
        self.strands[left].beside[1] = right;
        self.strands[right].beside[0] = left;
        let v = self.strands[left].to;
        if v != VertexId::NONE && v == self.strands[right].to {
            self.runs[v] -= 1;
            self.ready.push(v);
        }
    }

    fn insert(&mut self, right: StrandId, strand: Strand) {
        let left = self.strands[right].beside[0];
        let new = self.strands.add(strand);
        if let Some(split) =
            Some(self.strands[left].to).filter(|&v| v != VertexId::NONE && v == self.strands[right].to)
        {
            self.runs[split] += 1;
        }
        self.runs[strand.to] += 1;
        self.some_strand[strand.to] = new;
        self.ready.push(strand.to);
        if strand.half != HalfEdge::NONE {
            self.left_face[strand.half.edge()] = strand.faces[0];
        }
        self.link(left, new);
        self.link(new, right);
    }

    /// Takes the vertices in rounds, which keeps the levels low.
    fn run(&mut self, cluster: Cluster) {
        while !self.ready.is_empty() {
            for v in std::mem::take(&mut self.ready) {
                if self.levels[v] == 0 && self.runs[v] == 1 {
                    self.place(v, cluster);
                }
            }
        }
    }

    fn place(&mut self, v: VertexId, cluster: Cluster) {
        let towards = |side: usize| {
            let strands = &self.strands;
            move |&strand: &StrandId| Some(strands[strand].beside[side]).filter(|&next| strands[next].to == v)
        };
        let leftmost = std::iter::successors(Some(self.some_strand[v]), towards(0)).last();
        let inward: Vec<Strand> =
            std::iter::successors(leftmost, towards(1)).map(|strand| self.strands[strand]).collect();
        let (first, last) = (inward[0], inward[inward.len() - 1]);
        let covered =
            inward.windows(2).map(|pair| pair[0].buried).chain(inward.iter().map(|strand| strand.level));
        let level = 1 + covered.max().unwrap_or(0);
        self.levels[v] = level;

        // Seen with cluster 2 turned upside down, its rotations run the other way.
        let rotation = self.map.rotations.list_mut(v);
        if cluster == Cluster::Second {
            rotation.reverse();
        }
        let start = rotation.iter().position(|&half| half == first.half);
        rotation.rotate_left(start.unwrap_or(0));
        let outward: Vec<HalfEdge> =
            rotation.iter().copied().filter(|half| self.left_face[half.edge()] == FaceId::NONE).collect();
        let drawn =
            outward.iter().copied().chain(inward.iter().rev().filter_map(|strand| strand.half.some()));
        rotation.iter_mut().zip(drawn).for_each(|(slot, half)| *slot = half);
        if cluster == Cluster::Second {
            rotation.reverse();
        }

        let left = first.beside[0];
        let right = last.beside[1];
        let mut face = first.faces[0];
        self.link(left, right);
        if outward.is_empty() {
            self.strands[left].buried = self.strands[left].buried.max(level).max(last.buried);
        }
        for (index, half) in outward.iter().map(|half| half.twin()).enumerate() {
            let (next_face, buried) =
                if index + 1 == outward.len() { (last.faces[1], last.buried) } else { (self.fresh_face, 0) };
            self.fresh_face += u32::from(next_face == self.fresh_face);
            let faces = [std::mem::replace(&mut face, next_face), next_face];
            self.insert(
                right,
                Strand { half, to: self.graph.tail(half), beside: [StrandId::NONE; 2], faces, level, buried },
            );
        }
    }

    /// The column of each face: one more than that of every face across a strand to its left.
    fn columns(&self) -> Array<FaceId, u32> {
        let steps = self
            .strands
            .iter()
            .filter(|strand| strand.to != VertexId::NONE)
            .map(|strand| (strand.faces[0], strand.faces[1]));
        let mut rightwards = Lists::default();
        let mut waiting = Array::filled(self.fresh_face.get(), 0_u32);
        rightwards.group(self.fresh_face.get(), steps.clone());
        for (_, right) in steps {
            waiting[right] += 1;
        }
        let mut columns = Array::filled(self.fresh_face.get(), 0);
        let mut ready = vec![FaceId::FIRST];
        while let Some(face) = ready.pop() {
            for &right in &rightwards[face] {
                columns[right] = columns[right].max(columns[face] + 1);
                waiting[right] -= 1;
                if waiting[right] == 0 {
                    ready.push(right);
                }
            }
        }
        columns
    }
}
