//! A plane map of a drawing that can be changed. Its nodes are the vertices and the points where lines meet, and its
//! *arcs* are the stretches of the edges and borders between those.
//!
//! Rotations are clockwise. The *face* of a dart lies on its left, and its *corner* is the part of that face just before
//! it at its tail.

use crate::graph::{Array, EdgeId, Idx, VertexId, index_types};
use crate::nested::Region;

index_types! {
    /// The first nodes are the vertices.
    pub(super) struct Node;
    /// An arc, seen from one of its ends.
    pub(super) struct Dart;
}

impl Dart {
    pub(super) fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl From<VertexId> for Node {
    fn from(vertex: VertexId) -> Self {
        Self(vertex.get())
    }
}

/// What an arc is a stretch of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line {
    Edge(EdgeId),
    Border(Region),
    /// An edge that only keeps the map connected for a while, and costs nothing to cross.
    Tie,
    /// The arc has been removed.
    Unused,
}

#[derive(Clone, Copy)]
struct Entry {
    tail: Node,
    next: Dart,
    previous: Dart,
    line: Line,
    region: Region,
}

#[derive(Clone, Default)]
pub(super) struct Map {
    darts: Array<Dart, Entry>,
    first: Array<Node, Dart>,
    /// The vertices, and one node on each border. Any other node goes once just two arcs meet there.
    is_permanent: Array<Node, bool>,
    unused_arcs: Vec<Dart>,
    unused_nodes: Vec<Node>,
}

impl Map {
    pub(super) fn add_permanent_node(&mut self) -> Node {
        self.is_permanent.push(true);
        self.first.add(Dart::NONE)
    }

    pub(super) fn add_node(&mut self) -> Node {
        self.unused_nodes.pop().unwrap_or_else(|| {
            self.is_permanent.push(false);
            self.first.add(Dart::NONE)
        })
    }

    /// An arc without ends. Returns its dart that has the first region on its left.
    pub(super) fn add_arc(&mut self, line: Line, regions: [Region; 2]) -> Dart {
        let entries = regions.map(|region| Entry {
            tail: Node::NONE,
            next: Dart::NONE,
            previous: Dart::NONE,
            line,
            region,
        });
        let Some(dart) = self.unused_arcs.pop() else {
            self.darts.extend(entries);
            return Dart::new(self.darts.count() - 2);
        };
        [self.darts[dart], self.darts[dart.twin()]] = entries;
        dart
    }

    /// Makes `node` the tail of `dart`, in the corner of another. Without one, it comes last.
    pub(super) fn attach(&mut self, dart: Dart, node: Node, corner: Option<Dart>) {
        let next = corner.or(self.first[node].some()).unwrap_or(dart);
        let previous = if next == dart { dart } else { self.darts[next].previous };
        self.darts[dart] = Entry { tail: node, next, previous, ..self.darts[dart] };
        self.darts[previous].next = dart;
        self.darts[next].previous = dart;
        if self.first[node] == Dart::NONE {
            self.first[node] = dart;
        }
    }

    fn detach(&mut self, dart: Dart) {
        let Entry { tail, next, previous, .. } = self.darts[dart];
        self.darts[previous].next = next;
        self.darts[next].previous = previous;
        if self.first[tail] == dart {
            self.first[tail] = if next == dart { Dart::NONE } else { next };
        }
    }

    /// Puts `new`, which has no tail, in the place of `old`.
    fn replace(&mut self, old: Dart, new: Dart) {
        self.attach(new, self.tail(old), Some(old));
        self.detach(old);
    }

    /// Puts a node on an arc. `dart` then ends there, and the dart that continues it is returned.
    pub(super) fn split(&mut self, dart: Dart) -> Dart {
        let rest = self.add_arc(self.line(dart), [self.region(dart), self.region(dart.twin())]);
        let node = self.add_node();
        self.replace(dart.twin(), rest.twin());
        self.attach(dart.twin(), node, None);
        self.attach(rest, node, None);
        rest
    }

    /// Removes these arcs, and then the nodes that are no longer needed.
    pub(super) fn remove(&mut self, arcs: &[Dart]) {
        let mut touched = Vec::with_capacity(2 * arcs.len());
        for &dart in arcs {
            touched.extend([self.tail(dart), self.head(dart)]);
            self.detach(dart);
            self.detach(dart.twin());
            self.discard(dart);
        }
        touched.sort_unstable();
        touched.dedup();
        for node in touched {
            if self.is_permanent[node] || self.degree(node) > 2 {
                continue;
            }
            if let Some(one) = self.first(node) {
                let other = self.next(one);
                self.detach(one);
                self.detach(other);
                self.replace(other.twin(), one);
                self.discard(other);
            }
            self.unused_nodes.push(node);
        }
    }

    fn discard(&mut self, dart: Dart) {
        self.darts[dart].line = Line::Unused;
        self.darts[dart.twin()].line = Line::Unused;
        self.unused_arcs.push(dart);
    }

    /// Mirrors a piece that meets the rest at just two nodes. At each, its darts are those from one up to before another.
    pub(super) fn mirror(&mut self, ranges: [[Dart; 2]; 2]) {
        let mut is_met = Array::filled(self.node_capacity(), false);
        let mut darts = Vec::new();
        for [first, end] in ranges {
            let node = self.tail(first);
            is_met[node] = true;
            let own = std::iter::successors(Some(first), |&dart| Some(self.next(dart)));
            let own: Vec<Dart> = own.take_while(|&dart| dart != end).collect();
            for &dart in own.iter().rev() {
                self.detach(dart);
                self.attach(dart, node, Some(end));
            }
            darts.extend(own);
        }
        let at_ends = darts.len();
        let mut done = 0;
        while let Some(&dart) = darts.get(done) {
            done += 1;
            if !std::mem::replace(&mut is_met[self.head(dart)], true) {
                darts.extend(self.around(self.head(dart)));
            }
        }
        for &dart in &darts[at_ends..] {
            let Entry { next, previous, .. } = &mut self.darts[dart];
            std::mem::swap(next, previous);
        }
        for &dart in darts.iter().filter(|&&dart| dart < dart.twin()) {
            let [left, right] = [self.region(dart), self.region(dart.twin())];
            self.darts[dart].region = right;
            self.darts[dart.twin()].region = left;
        }
    }

    /// How many darts there have ever been at once.
    pub(super) fn dart_capacity(&self) -> u32 {
        self.darts.count()
    }

    pub(super) fn darts(&self) -> impl Iterator<Item = Dart> {
        self.darts.indices().filter(|&dart| self.line(dart) != Line::Unused)
    }

    /// One dart of each arc.
    pub(super) fn arcs(&self) -> impl Iterator<Item = Dart> {
        self.darts().filter(|&dart| dart < dart.twin())
    }

    /// Some may have no arc.
    pub(super) fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        self.first.indices()
    }

    pub(super) fn node_capacity(&self) -> u32 {
        self.first.count()
    }

    pub(super) fn first(&self, node: Node) -> Option<Dart> {
        self.first[node].some()
    }

    pub(super) fn tail(&self, dart: Dart) -> Node {
        self.darts[dart].tail
    }

    pub(super) fn head(&self, dart: Dart) -> Node {
        self.tail(dart.twin())
    }

    pub(super) fn next(&self, dart: Dart) -> Dart {
        self.darts[dart].next
    }

    pub(super) fn previous(&self, dart: Dart) -> Dart {
        self.darts[dart].previous
    }

    pub(super) fn line(&self, dart: Dart) -> Line {
        self.darts[dart].line
    }

    /// The region in which its face lies.
    pub(super) fn region(&self, dart: Dart) -> Region {
        self.darts[dart].region
    }

    /// Whether it runs along a border, with the cluster on its right.
    pub(super) fn is_clockwise(&self, dart: Dart) -> bool {
        self.line(dart) == Line::Border(self.region(dart.twin()))
    }

    pub(super) fn around(&self, node: Node) -> impl Iterator<Item = Dart> + Clone {
        let first = self.first(node);
        std::iter::successors(first, move |&dart| Some(self.next(dart)).filter(|&next| Some(next) != first))
    }

    pub(super) fn degree(&self, node: Node) -> usize {
        self.around(node).count()
    }

    pub(super) fn face(&self, start: Dart) -> impl Iterator<Item = Dart> + Clone {
        std::iter::successors(Some(start), move |&dart| {
            Some(self.next(dart.twin())).filter(|&next| next != start)
        })
    }

    /// The darts of an edge or a tie, from `start` straight on to its end.
    pub(super) fn course(&self, start: Dart) -> impl Iterator<Item = Dart> + Clone {
        std::iter::successors(Some(start), |&dart| {
            let opposite = self.next(self.next(dart.twin()));
            (!self.is_permanent[self.head(dart)] && self.line(opposite) == self.line(dart))
                .then_some(opposite)
        })
    }

    /// Whether two edges cross at `node`.
    pub(super) fn is_crossing(&self, node: Node) -> bool {
        let is_edge = |dart| matches!(self.line(dart), Line::Edge(_));
        !self.is_permanent[node]
            && self.first(node).is_some_and(|dart| is_edge(dart) && is_edge(self.next(dart)))
    }

    pub(super) fn crossing_count(&self) -> u64 {
        self.nodes().filter(|&node| self.is_crossing(node)).count() as u64
    }

    /// Draws a border through `crossings`, which are nodes on edges in clockwise order, each given by its dart that leads
    /// inwards. Returns a clockwise dart of the border.
    pub(super) fn add_border(&mut self, cluster: Region, around: Region, crossings: &[Dart]) -> Dart {
        let anchor = self.add_permanent_node();
        let first = self.add_arc(Line::Border(cluster), [around, cluster]);
        self.attach(first, anchor, None);
        let mut last = first;
        for &inwards in crossings {
            let node = self.tail(inwards);
            self.attach(last.twin(), node, Some(self.next(inwards)));
            last = self.add_arc(Line::Border(cluster), [around, cluster]);
            self.attach(last, node, Some(inwards));
        }
        self.attach(last.twin(), anchor, None);
        first
    }

    /// Draws a border closely around a vertex.
    pub(super) fn enclose(&mut self, vertex: Node, cluster: Region, around: Region) {
        let darts: Vec<Dart> = self.around(vertex).collect();
        let mut crossings = Vec::new();
        for dart in darts {
            self.split(dart);
            self.darts[dart].region = cluster;
            self.darts[dart.twin()].region = cluster;
            crossings.push(dart.twin());
        }
        self.add_border(cluster, around, &crossings);
    }
}
