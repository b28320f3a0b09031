//! Minimum-cost flow by successive shortest paths, which chooses both the bends and the lengths.
//!
//! Each node has a *potential*, and the *reduced cost* of an arc is its cost plus the potential of its head, less
//! that of its tail. No arc with room has a negative one. A search stops at the nearest node that lacks flow, and moves
//! only the potentials that it has met. So the work is local, it can begin from given potentials, and it can stop at
//! any time with potentials that are better than those.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::graph::{Array, Idx, Lists, index_types};

index_types! {
    /// An arc is even, and the next is its reverse.
    pub(super) struct Arc;
}

pub(super) const UNBOUNDED: i64 = i64::MAX / 4;

#[derive(Clone, Copy)]
struct Residual {
    head: u32,
    room: i64,
    cost: i64,
}

fn reverse(arc: Arc) -> Arc {
    Arc(arc.0 ^ 1)
}

pub(super) struct Network {
    arcs: Array<Arc, Residual>,
    /// What each node has yet to send. The sum is 0.
    pub(super) excess: Array<u32, i64>,
    pub(super) potential: Array<u32, i64>,
}

impl Network {
    pub(super) fn new(potential: Array<u32, i64>) -> Self {
        Self { arcs: Array::default(), excess: Array::filled(potential.count(), 0), potential }
    }

    /// An arc whose reduced cost is negative is filled at once, and so must be bounded.
    pub(super) fn add_arc(&mut self, tail: u32, head: u32, capacity: i64, cost: i64) -> Arc {
        let arc = self.arcs.add(Residual { head, room: capacity, cost });
        self.arcs.push(Residual { head: tail, room: 0, cost: -cost });
        if cost + self.potential[head] - self.potential[tail] < 0 {
            self.send(arc, capacity);
        }
        arc
    }

    pub(super) fn flow(&self, arc: Arc) -> i64 {
        self.arcs[reverse(arc)].room
    }

    fn tail(&self, arc: Arc) -> u32 {
        self.arcs[reverse(arc)].head
    }

    fn send(&mut self, arc: Arc, amount: i64) {
        let [tail, head] = [self.tail(arc), self.arcs[arc].head];
        self.arcs[arc].room -= amount;
        self.arcs[reverse(arc)].room += amount;
        self.excess[tail] -= amount;
        self.excess[head] += amount;
    }

    /// Sends all excess, but gives up on a node whose search would look at more than `reach` arcs. Returns whether all
    /// was sent.
    pub(super) fn solve(&mut self, reach: usize) -> bool {
        let mut search = Search::of(self);
        let mut is_done = true;
        // The nearest sinks go to their neighbours first, which leaves few long searches.
        for limit in [NEAR.min(reach), reach] {
            is_done = true;
            for source in self.excess.indices() {
                while self.excess[source] > 0 {
                    let Some(sink) = search.nearest_sink(self, source, limit) else {
                        is_done = false;
                        break;
                    };
                    self.augment(source, sink, &search.arrival);
                }
            }
        }
        is_done
    }

    fn augment(&mut self, source: u32, sink: u32, arrival: &Array<u32, Arc>) {
        let mut amount = self.excess[source].min(-self.excess[sink]);
        let mut node = sink;
        while node != source {
            amount = amount.min(self.arcs[arrival[node]].room);
            node = self.tail(arrival[node]);
        }
        node = sink;
        while node != source {
            self.send(arrival[node], amount);
            node = self.tail(arrival[node]);
        }
    }
}

/// How many arcs a search of the first round may look at.
const NEAR: usize = 150;

/// Dijkstra's search on the reduced costs.
struct Search {
    leaving: Lists<u32, Arc>,
    distance: Array<u32, i64>,
    arrival: Array<u32, Arc>,
    /// The nodes that have a distance, and those whose distance is final.
    met: Vec<u32>,
    settled: Vec<u32>,
    queue: BinaryHeap<Reverse<(i64, u32)>>,
    /// What is yet to be queued. Most searches end before they need any of it.
    farther: Vec<(i64, u32)>,
}

impl Search {
    fn of(network: &Network) -> Self {
        let count = network.excess.count();
        let mut leaving = Lists::default();
        leaving.group(count, network.arcs.indices().map(|arc| (network.tail(arc), arc)));
        Self {
            leaving,
            distance: Array::filled(count, i64::MAX),
            arrival: Array::filled(count, Arc::NONE),
            met: Vec::new(),
            settled: Vec::new(),
            queue: BinaryHeap::new(),
            farther: Vec::new(),
        }
    }

    /// Also moves the potentials, so that the way there has no reduced cost.
    fn nearest_sink(&mut self, network: &mut Network, source: u32, limit: usize) -> Option<u32> {
        self.distance[source] = 0;
        self.met.push(source);
        self.settled.push(source);
        let mut radius = 0;
        let mut done = 0;
        let mut looks = 0;
        let sink = loop {
            if done == self.settled.len() {
                let is_current = |&(distance, node): &(i64, u32)| distance == self.distance[node];
                self.queue.extend(self.farther.drain(..).filter(is_current).map(Reverse));
                let Some(Reverse((distance, node))) = self.queue.pop() else { break None };
                if distance > self.distance[node] {
                    continue;
                }
                radius = distance;
                self.settled.push(node);
            }
            let node = self.settled[done];
            if network.excess[node] < 0 {
                break Some(node);
            }
            looks += self.leaving[node].len();
            if looks > limit {
                break None;
            }
            done += 1;
            if let Some(sink) = self.relax(network, node) {
                break Some(sink);
            }
        };
        for node in self.settled.drain(..) {
            network.potential[node] += radius - self.distance[node];
        }
        for node in self.met.drain(..) {
            self.distance[node] = i64::MAX;
        }
        self.queue.clear();
        self.farther.clear();
        sink
    }

    /// A node that is no farther than `node` is settled at once, and returned if it is a sink.
    fn relax(&mut self, network: &Network, node: u32) -> Option<u32> {
        let own = self.distance[node];
        for &arc in &self.leaving[node] {
            let Residual { head, room, cost } = network.arcs[arc];
            let distance = own + cost + network.potential[head] - network.potential[node];
            if room == 0 || distance >= self.distance[head] {
                continue;
            }
            if self.distance[head] == i64::MAX {
                self.met.push(head);
            }
            self.distance[head] = distance;
            self.arrival[head] = arc;
            if distance > own {
                self.farther.push((distance, head));
            } else if network.excess[head] < 0 {
                return Some(head);
            } else {
                self.settled.push(head);
            }
        }
        None
    }
}
