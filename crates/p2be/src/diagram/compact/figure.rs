//! A drawing of a part, as upright and level *lines* that each have one coordinate.
//!
//! A box has a line for each side. A route is a list of lines: a side of its first end, one for each of its segments,
//! and a side of its second end. So moving a line keeps everything attached. Between two compactions only the order of the
//! coordinates matters, and something new goes in at a fraction.

use crate::diagram::geometry::{Direction, Point, Rectangle, Size};
use crate::graph::{Array, Lists, index_types};

index_types! {
    pub(in crate::diagram) struct LineId;
    pub(in crate::diagram) struct BoxId;
}

#[derive(Clone, Copy)]
pub(super) struct Line {
    /// The coordinate that it has: 0 if it is upright.
    pub(super) axis: usize,
    pub(super) at: f64,
    /// The room that it claims towards smaller and towards greater coordinates.
    pub(super) margins: [i64; 2],
}

/// What a box is. The numbers are the instance's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::diagram) enum Role {
    Vertex(u32),
    Cluster(u32),
    Title(u32),
    Label(u32),
    /// The room in a cluster for the parts that do not reach its border.
    Contents(u32),
    /// It holds all else.
    Frame,
}

/// The margins of a segment, of a box of a vertex, and of a border.
pub(super) const EDGE_MARGIN: i64 = 5;
pub(in crate::diagram) const VERTEX_MARGIN: i64 = 13;
const BORDER_MARGIN: i64 = 7;

impl Role {
    /// The room that its sides claim outside, and inside.
    pub(super) fn margins(self) -> [i64; 2] {
        match self {
            Self::Vertex(_) => [VERTEX_MARGIN, 2],
            Self::Cluster(_) => [BORDER_MARGIN, BORDER_MARGIN],
            Self::Contents(_) => [BORDER_MARGIN, 1],
            Self::Title(_) | Self::Label(_) | Self::Frame => [1, 1],
        }
    }
}

#[derive(Clone, Copy)]
pub(in crate::diagram) struct Box {
    pub(in crate::diagram) role: Role,
    /// By the direction in which each faces.
    pub(super) sides: [LineId; 4],
    pub(super) least: Size,
}

impl Box {
    pub(super) fn side(&self, facing: Direction) -> LineId {
        self.sides[facing as usize]
    }

    /// The two sides that have a coordinate on `axis`, the smaller first.
    pub(super) fn bounds(&self, axis: usize) -> [LineId; 2] {
        [self.sides[axis + 2], self.sides[axis]]
    }
}

#[derive(Clone)]
pub(in crate::diagram) struct Route {
    /// What the instance calls it.
    pub(in crate::diagram) edge: u32,
    pub(super) ends: [BoxId; 2],
    pub(super) lines: Vec<LineId>,
}

impl Route {
    /// The side at one end, and the segment that leaves it.
    pub(super) fn port(&self, end: usize) -> [LineId; 2] {
        let last = self.lines.len() - 1;
        if end == 0 { [self.lines[0], self.lines[1]] } else { [self.lines[last], self.lines[last - 1]] }
    }

    /// Each segment between the two lines at which it ends.
    pub(super) fn segments(&self) -> impl Iterator<Item = [LineId; 3]> {
        self.lines.windows(3).map(|lines| [lines[0], lines[1], lines[2]])
    }
}

#[derive(Clone, Default)]
pub(in crate::diagram) struct Figure {
    pub(super) lines: Array<LineId, Line>,
    /// The frame comes first.
    pub(in crate::diagram) boxes: Array<BoxId, Box>,
    pub(in crate::diagram) routes: Vec<Route>,
    /// Pairs of lines in order, which should be close if nothing else says where they go.
    pub(super) pulls: Vec<[LineId; 2]>,
}

impl Figure {
    pub(super) fn at(&self, line: LineId) -> f64 {
        self.lines[line].at
    }

    /// The coordinates of two lines, the smaller first.
    pub(super) fn span(&self, lines: [LineId; 2]) -> [f64; 2] {
        let [one, other] = lines.map(|line| self.at(line));
        [one.min(other), one.max(other)]
    }

    pub(super) fn add_segment(&mut self, axis: usize, at: f64) -> LineId {
        self.lines.add(Line { axis, at, margins: [EDGE_MARGIN; 2] })
    }

    /// `spans` has its least and greatest coordinate on each axis.
    pub(super) fn add_box(&mut self, role: Role, least: Size, spans: [[f64; 2]; 2]) -> BoxId {
        let [outside, inside] = role.margins();
        let sides = Direction::ALL.map(|facing| {
            let margins = if facing.is_forward() { [inside, outside] } else { [outside, inside] };
            let at = spans[facing.axis()][usize::from(facing.is_forward())];
            self.lines.add(Line { axis: facing.axis(), at, margins })
        });
        self.boxes.add(Box { role, sides, least })
    }

    pub(super) fn spans(&self, of: &Box) -> [[f64; 2]; 2] {
        [0, 1].map(|axis| self.span(of.bounds(axis)))
    }

    pub(in crate::diagram) fn rectangle(&self, of: &Box) -> Rectangle {
        let [[left, right], [top, bottom]] = self.spans(of).map(|span| span.map(|at| at as i64));
        [left, top, right - left, bottom - top]
    }

    pub(in crate::diagram) fn points(&self, route: &Route) -> impl Iterator<Item = Point> {
        route.lines.windows(2).map(|pair| {
            let mut point = [0; 2];
            for &line in pair {
                point[self.lines[line].axis] = self.at(line) as i64;
            }
            point
        })
    }

    /// The least rectangle that holds all but the frame.
    pub(in crate::diagram) fn extent(&self) -> Rectangle {
        let mut low = [i64::MAX; 2];
        let mut high = [i64::MIN; 2];
        let sides = self.boxes.iter().skip(1).flat_map(|own| &own.sides);
        for &line in sides.chain(self.routes.iter().flat_map(|route| &route.lines)) {
            let Line { axis, at, .. } = self.lines[line];
            low[axis] = low[axis].min(at as i64);
            high[axis] = high[axis].max(at as i64);
        }
        [low[0], low[1], high[0] - low[0], high[1] - low[1]]
    }

    /// The segments that leave each side of a box, in order, with their routes and ends.
    pub(super) fn ports(&self) -> Lists<LineId, Port> {
        let mut all: Vec<(LineId, Port)> = Vec::with_capacity(2 * self.routes.len());
        for (route, own) in self.routes.iter().enumerate() {
            for end in 0..2 {
                let [side, segment] = own.port(end);
                all.push((side, Port { segment, route, end }));
            }
        }
        all.sort_by(|a, b| self.at(a.1.segment).total_cmp(&self.at(b.1.segment)));
        let mut ports = Lists::default();
        ports.group(self.lines.count(), all.into_iter());
        ports
    }
}

/// Where a route meets a box.
#[derive(Clone, Copy, Default)]
pub(super) struct Port {
    pub(super) segment: LineId,
    pub(super) route: usize,
    pub(super) end: usize,
}
