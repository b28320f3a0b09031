//! Where the label of an edge goes: beside one of its segments, where the least has to make way.

use super::figure::{Figure, LineId, Role};
use crate::diagram::geometry::{Direction, Size};
use crate::diagram::instance::Instance;

/// With more labels times obstacles than this, a label just takes the longest segment.
const MOST_COMPARISONS: usize = 4_000_000;

/// The places that are tried, as shares of a segment.
const SHARES: [f64; 3] = [0.5, 0.25, 0.75];

type Spans = [[f64; 2]; 2];

#[derive(Clone, Copy)]
struct Place {
    host: LineId,
    /// Where the label lies, seen from its segment.
    towards: Direction,
    along: f64,
    /// How much longer the segment would have to be.
    shortfall: f64,
}

pub(super) fn add_labels(figure: &mut Figure, instance: &Instance) {
    let labelled = |route: usize| Some((route, instance.label_size(figure.routes[route].edge)?));
    let labels: Vec<(usize, Size)> = (0..figure.routes.len()).filter_map(labelled).collect();
    if labels.is_empty() {
        return;
    }
    let mut obstacles = obstacles(figure);
    let is_careful = labels.len() * obstacles.len() <= MOST_COMPARISONS;
    for (route, size) in labels {
        let cost = |place: &Place| {
            let room = spans(figure, *place, size.map(f64::from));
            let others = obstacles.iter().take(if is_careful { usize::MAX } else { 0 });
            (place.shortfall + others.map(|other| depth_of_overlap(room, *other)).sum::<f64>()) as i64
        };
        let Some(place) = places(figure, route, size).into_iter().min_by_key(cost) else { continue };
        obstacles.push(spans(figure, place, size.map(f64::from)));
        let label =
            figure.add_box(Role::Label(figure.routes[route].edge), size, spans(figure, place, [0.2; 2]));
        figure.boxes[label].sides[place.towards.turned(2) as usize] = place.host;
    }
}

fn places(figure: &Figure, route: usize, size: Size) -> Vec<Place> {
    let mut segments: Vec<[LineId; 3]> = figure.routes[route].segments().collect();
    let length = |&[from, _, to]: &[LineId; 3]| (figure.at(to) - figure.at(from)).abs();
    segments.sort_by(|a, b| length(b).total_cmp(&length(a)));
    let mut places = Vec::new();
    for segment @ [from, host, to] in segments {
        let axis = figure.lines[host].axis;
        let sides =
            if axis == 0 { [Direction::Right, Direction::Left] } else { [Direction::Up, Direction::Down] };
        let [low, high] = figure.span([from, to]);
        let shortfall = (f64::from(size[1 - axis]) - length(&segment)).max(0.0);
        for share in SHARES {
            let along = (low + share * (high - low)).floor() + 0.5;
            places.extend(sides.map(|towards| Place { host, towards, along, shortfall }));
        }
    }
    places
}

fn spans(figure: &Figure, Place { host, towards, along, .. }: Place, size: [f64; 2]) -> Spans {
    let axis = towards.axis();
    let at = figure.at(host);
    let mut spans = [[along - size[1 - axis] / 2.0, along + size[1 - axis] / 2.0]; 2];
    spans[axis] = if towards.is_forward() { [at, at + size[axis]] } else { [at - size[axis], at] };
    spans
}

/// The vertices, the titles, the borders and the segments.
fn obstacles(figure: &Figure) -> Vec<Spans> {
    let along = |line: LineId, ends: [LineId; 2]| {
        let mut spans = [figure.span(ends); 2];
        spans[figure.lines[line].axis] = [figure.at(line); 2];
        spans
    };
    let mut obstacles = Vec::new();
    for own in figure.boxes.iter() {
        match own.role {
            Role::Cluster(_) | Role::Frame => {
                obstacles.extend(
                    Direction::ALL.map(|facing| along(own.side(facing), own.bounds(1 - facing.axis()))),
                );
            }
            _ => obstacles.push(figure.spans(own)),
        }
    }
    let segments = figure.routes.iter().flat_map(|route| route.segments());
    obstacles.extend(segments.map(|[from, line, to]| along(line, [from, to])));
    obstacles
}

/// How far one must move to clear the other.
fn depth_of_overlap(one: Spans, other: Spans) -> f64 {
    let depths = [0, 1].map(|axis| (one[axis][1] - other[axis][0]).min(other[axis][1] - one[axis][0]));
    depths[0].min(depths[1]).max(0.0)
}
