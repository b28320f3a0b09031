//! What goes into a figure as a sliver, and gets its room from the next compaction: repeated edges, loops, titles, and
//! the contents of clusters.

use std::collections::HashMap;

use super::figure::{BoxId, Figure, LineId, Role, Route};
use crate::diagram::geometry::{Direction, Size};
use crate::diagram::instance::Instance;
use crate::diagram::parts::Part;
use crate::graph::Idx;
use crate::nested::End;

/// How far a sliver reaches from what it lies along. That is less than half the distance of any two lines.
const SLIVER: f64 = 0.3;

/// Draws each further edge of a bundle beside the first, and turns each route to run as its edge was given.
pub(super) fn add_repeats(figure: &mut Figure, instance: &Instance, part: &Part) {
    for (edge, ends) in part.graph.edges.entries() {
        let bundle = &part.bundles[edge];
        let first = figure.routes[edge.index()].clone();
        for (rank, &given) in bundle.iter().enumerate() {
            let mut route = Route { edge: given, ..first.clone() };
            for (place, [from, line, to]) in (1..).zip(first.segments()).filter(|_| rank > 0) {
                let axis = figure.lines[line].axis;
                let to_the_right = if (figure.at(from) < figure.at(to)) == (axis == 1) { 1.0 } else { -1.0 };
                let offset = to_the_right * SLIVER * rank as f64 / bundle.len() as f64;
                route.lines[place] = figure.add_segment(axis, figure.at(line) + offset);
            }
            if instance.edges()[given as usize].0 != part.ends[ends[0]] {
                route.lines.reverse();
                route.ends.reverse();
            }
            if rank == 0 {
                figure.routes[edge.index()] = route;
            } else {
                figure.routes.push(route);
            }
        }
    }
}

/// For each side of a box, the coordinates at which edges meet it.
pub(super) struct Meetings(HashMap<u32, Vec<f64>>);

impl Meetings {
    /// Of the sides of `boxes`.
    pub(super) fn of(figure: &Figure, boxes: impl Iterator<Item = BoxId>) -> Self {
        let mut sides = [Vec::new(), Vec::new()];
        for own in boxes.map(|id| &figure.boxes[id]) {
            for (axis, sides) in sides.iter_mut().enumerate() {
                sides.extend(
                    own.bounds(axis).map(|side| (figure.at(side), side, figure.span(own.bounds(1 - axis)))),
                );
            }
        }
        sides.iter_mut().for_each(|sides| sides.sort_by(|a, b| a.0.total_cmp(&b.0)));
        let mut meetings: HashMap<u32, Vec<f64>> = HashMap::new();
        for [from, line, to] in figure.routes.iter().flat_map(|route| route.segments()) {
            let sides = &sides[figure.lines[from].axis];
            let [low, high] = figure.span([from, to]);
            let passed =
                sides[sides.partition_point(|side| side.0 < low)..].iter().take_while(|side| side.0 <= high);
            for &(_, side, _) in passed.filter(|(_, _, span)| (span[0]..span[1]).contains(&figure.at(line))) {
                meetings.entry(side.get()).or_default().push(figure.at(line));
            }
        }
        Self(meetings)
    }

    /// The stretches of a side between the edges that meet it, in order.
    fn gaps(&self, figure: &Figure, id: BoxId, facing: Direction) -> Vec<[f64; 2]> {
        let own = &figure.boxes[id];
        let mut stops = self.0.get(&own.side(facing).get()).cloned().unwrap_or_default();
        stops.extend(figure.span(own.bounds(1 - facing.axis())));
        stops.sort_by(f64::total_cmp);
        stops.windows(2).map(|pair| [pair[0], pair[1]]).collect()
    }

    fn widest_gap(&self, figure: &Figure, id: BoxId, facing: Direction) -> [f64; 2] {
        let gaps = self.gaps(figure, id, facing).into_iter().rev();
        gaps.max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0]))).unwrap_or_default()
    }
}

fn outwards(facing: Direction) -> f64 {
    if facing.is_forward() { 1.0 } else { -1.0 }
}

/// Puts the loops of each box side by side, on its side with the fewest edges.
pub(super) fn add_loops(figure: &mut Figure, instance: &Instance, part: &Part, boxes: &HashMap<End, BoxId>) {
    let box_of = |&given: &u32| boxes[&instance.edges()[given as usize].0];
    let mut loops = part.loops.clone();
    loops.sort_by_key(box_of);
    let at_one_box = || loops.chunk_by(|a, b| box_of(a) == box_of(b));
    let meetings = Meetings::of(figure, at_one_box().map(|own| box_of(&own[0])));
    for own in at_one_box() {
        let id = box_of(&own[0]);
        let sides = [Direction::Right, Direction::Up, Direction::Left, Direction::Down];
        let facing = sides
            .into_iter()
            .min_by_key(|&facing| meetings.gaps(figure, id, facing).len())
            .unwrap_or_default();
        let [low, high] = meetings.widest_gap(figure, id, facing);
        let side = figure.boxes[id].side(facing);
        let step = SLIVER / (2 * own.len()) as f64;
        for (rank, &edge) in own.iter().enumerate() {
            let start = ((low + high) / 2.0).floor() + 0.1 + (2 * rank) as f64 * step;
            let legs = [start, start + step].map(|at| figure.add_segment(1 - facing.axis(), at));
            let back = figure.add_segment(facing.axis(), figure.at(side) + SLIVER * outwards(facing));
            figure.routes.push(Route {
                edge,
                ends: [id; 2],
                lines: vec![side, legs[0], back, legs[1], side],
            });
        }
    }
}

/// The clusters of a figure, each with its box.
fn clusters(figure: &Figure) -> Vec<(u32, BoxId)> {
    let cluster = |(id, own): (BoxId, &super::figure::Box)| match own.role {
        Role::Cluster(cluster) => Some((cluster, id)),
        _ => None,
    };
    figure.boxes.entries().filter_map(cluster).collect()
}

/// Adds a box that lies just inside a side of another, along `gap`.
fn add_inside(
    figure: &mut Figure,
    host: BoxId,
    facing: Direction,
    gap: [f64; 2],
    role: Role,
    size: Size,
) -> BoxId {
    let side = figure.at(figure.boxes[host].side(facing));
    let [near, far] = [0.5, 1.0].map(|depth| side - depth * SLIVER * outwards(facing));
    let mut spans = [[gap[0] + 0.4, gap[1] - 0.4]; 2];
    spans[facing.axis()] = [near.min(far), near.max(far)];
    figure.add_box(role, size, spans)
}

/// Each title takes the first stretch of its cluster's top that is long enough, or else the longest.
pub(super) fn add_titles(figure: &mut Figure, instance: &Instance) {
    let mut titled = clusters(figure);
    titled.retain(|&(cluster, _)| instance.title_size(cluster).is_some());
    let meetings = Meetings::of(figure, titled.iter().map(|&(_, id)| id));
    for (cluster, id) in titled {
        let size = instance.title_size(cluster).unwrap_or_default();
        let gaps = meetings.gaps(figure, id, Direction::Up);
        let fitting = gaps.into_iter().find(|gap| gap[1] - gap[0] >= f64::from(size[0]));
        let gap = fitting.unwrap_or_else(|| meetings.widest_gap(figure, id, Direction::Up));
        let title = add_inside(figure, id, Direction::Up, gap, Role::Title(cluster), size);
        let host = figure.boxes[id];
        figure.boxes[title].sides[Direction::Up as usize] = host.side(Direction::Up);
        let pull: [LineId; 2] = [host.side(Direction::Left), figure.boxes[title].side(Direction::Left)];
        figure.pulls.push(pull);
    }
}

/// Makes room for the contents of each cluster, along the side at which that adds the least area.
pub(super) fn add_contents(figure: &mut Figure, contents: &[Option<Size>]) {
    let mut filled = clusters(figure);
    filled.retain(|&(cluster, _)| contents[cluster as usize].is_some());
    let meetings = Meetings::of(figure, filled.iter().map(|&(_, id)| id));
    for (cluster, id) in filled {
        let size = contents[cluster as usize].unwrap_or_default();
        let lengths = figure.spans(&figure.boxes[id]).map(|[low, high]| high - low);
        let area = |&facing: &Direction| {
            let [across, along] = [facing.axis(), 1 - facing.axis()];
            let [low, high] = meetings.widest_gap(figure, id, facing);
            let growth = (f64::from(size[along]) - (high - low)).max(0.0);
            ((lengths[across] + f64::from(size[across])) * (lengths[along] + growth)) as i64
        };
        let facing = [Direction::Down, Direction::Right, Direction::Left]
            .into_iter()
            .min_by_key(area)
            .unwrap_or_default();
        add_inside(
            figure,
            id,
            facing,
            meetings.widest_gap(figure, id, facing),
            Role::Contents(cluster),
            size,
        );
    }
}
