//! The three views of an order with pages.

use std::ops::ControlFlow;
use std::time::Duration;

use p2be::linear::{Count, Embedder};
use p2be_draw::{Draw, Error, Options, Picture, View};
use p2be_io::Reader;
use p2be_io::problems::{Linear, LinearOptions, Problem, Solving, Spine};

const VIEWS: [View; 3] = [View::Arcs, View::Circle, View::Pages];

fn complete(n: u32) -> String {
    (0..n).flat_map(|v| (0..v).map(move |u| format!("v{u} v{v}\n"))).collect()
}

fn path(n: u32) -> String {
    (1..n).map(|v| format!("w{} w{v}\n", v - 1)).collect()
}

fn draw(edges: &str, [stacks, queues]: [u32; 2], view: Option<View>) -> Result<Picture, Error> {
    let mut options = LinearOptions::default();
    options.stacks = Some(Count::Given(stacks));
    options.queues = Some(Count::Given(queues));
    let linear = Linear::load(Reader::new().read(edges.as_bytes()).unwrap(), &options).unwrap();
    let solving = &mut Solving::with_embedder(Embedder::new().minimize(true).effort(2000).explain(false));
    let answer = linear.solve(solving, &mut |_| ControlFlow::Continue(())).unwrap();
    let mut options = Options::default();
    options.view = view;
    linear.draw(&answer, options).map(Option::unwrap)
}

#[test]
fn without_a_view_the_one_that_reads_best_is_taken() {
    for (edges, pages, best) in [
        (complete(6), [3, 0], View::Arcs),
        (complete(8), [4, 0], View::Pages),
        (complete(6) + &path(200), [3, 0], View::Circle),
        (complete(10) + &path(200), [5, 0], View::Pages),
        (path(200), [0, 1], View::Arcs),
    ] {
        assert_eq!(draw(&edges, pages, None).unwrap().svg(), draw(&edges, pages, Some(best)).unwrap().svg());
    }
}

#[test]
fn edges_that_break_a_rule_come_with_the_reason() {
    let mut options = LinearOptions::default();
    options.is_directed = true;
    let linear = Linear::load(Reader::new().read(&b"a b\nb c\nc a"[..]).unwrap(), &options).unwrap();
    let answer = linear
        .solve(&mut Solving::with_embedder(Embedder::new()), &mut |_| ControlFlow::Continue(()))
        .unwrap();
    let svg = linear.draw(&answer, Options::default()).unwrap().unwrap().svg();
    assert!(svg.contains("cycle") && !svg.contains("no order draws"), "{svg}");
}

#[test]
fn a_circle_refuses_queues() {
    assert!(matches!(draw(&complete(5), [1, 1], Some(View::Circle)), Err(Error::View(_))));
}

/// The sizes have straight chords, curved ones, a grid of circles, and no labels.
#[test]
fn each_view_has_every_edge_in_every_format() {
    for (length, view) in [2, 30, 200, 700].into_iter().flat_map(|length| VIEWS.map(|view| (length, view))) {
        let picture = draw(&(complete(6) + &path(length)), [2, 0], Some(view)).unwrap();
        let html = picture.html();
        let groups = html.split("<g class=\"edges\"").skip(1).map(|rest| rest.split("</g>").next().unwrap());
        assert_eq!(groups.map(|group| group.matches("/>").count()).sum::<usize>(), 15 + length as usize - 1);
        for text in [picture.svg(), picture.tikz(), html] {
            assert!(text.contains("3 crossings") && text.contains("stack 2") && !text.contains("NaN"));
        }
        assert_eq!(picture.svg().contains(">v5<"), length < 600);
        assert!(length > 30 || picture.png().is_ok());
    }
}

/// Without the marks, each of their centres must have the colour of an edge.
#[test]
fn marks_lie_on_edges() {
    for (length, view) in [2, 30].into_iter().flat_map(|length| VIEWS.map(|view| (length, view))) {
        let svg = draw(&(complete(6) + &path(length)), [1, 0], Some(view)).unwrap().svg();
        let is_mark = |line: &&str| line.contains("fill=\"#222222\" stroke=\"#ffffff\"");
        let (marks, rest): (Vec<&str>, Vec<&str>) = svg.lines().partition(is_mark);
        let tree =
            resvg::usvg::Tree::from_str(&rest.concat(), &Default::default(), &Default::default()).unwrap();
        let mut pixels = resvg::tiny_skia::Pixmap::new(3000, 2000).unwrap();
        resvg::render(&tree, resvg::tiny_skia::Transform::from_scale(3.0, 3.0), &mut pixels.as_mut());
        assert_eq!(marks.len(), 15 + 1);
        for mark in &marks[..15] {
            let number = |index: usize| mark.split('"').nth(index).unwrap().parse::<f64>().unwrap();
            let [x, y] = [1, 3].map(|index| (3.0 * (number(index) + number(5) / 2.0)) as u32);
            assert!(pixels.pixel(x, y).unwrap().blue() < 128, "{view:?} {length} {mark}");
        }
    }
}

#[test]
fn in_a_circle_a_pair_on_both_pages_shows_twice() {
    let book =
        Reader::new().read(&b"a b 1\na b 2\nb c 1"[..]).unwrap().into_book(&Default::default()).unwrap();
    let answer = book.solve(&mut Solving::default(), &mut |_| ControlFlow::Continue(())).unwrap();
    let mut options = Options::default();
    options.view = Some(View::Circle);
    let svg = book.draw(&answer, options).unwrap().unwrap().svg();
    let lines = svg.lines().filter_map(|line| line.strip_prefix("<polyline points=\"")?.split('"').next());
    assert_eq!(std::collections::HashSet::<&str>::from_iter(lines.take(3)).len(), 3);
}

/// The least distance from an edge to the outline of a vertex that is not its end.
fn clearance(svg: &str) -> f64 {
    let number = |line: &str, name: &str| -> f64 {
        line.split_once(&format!(" {name}=\"")).unwrap().1.split('"').next().unwrap().parse().unwrap()
    };
    let vertices: Vec<[f64; 5]> = (svg.lines().filter(|line| line.starts_with("<rect x")))
        .map(|line| ["x", "y", "width", "height", "rx"].map(|name| number(line, name)))
        .collect();
    let gap = |[x, y]: [f64; 2], [left, top, width, height, radius]: [f64; 5]| {
        let beyond = |at: f64, from: f64, length: f64| {
            ((at - from - length / 2.0).abs() - length / 2.0 + radius).max(0.0)
        };
        beyond(x, left, width).hypot(beyond(y, top, height)) - radius
    };
    let is_edge = |line: &&str| {
        line.contains("fill=\"none\"") && !line.contains("#efefef") && !line.contains("#e4e4e4")
    };
    let mut least = f64::MAX;
    for line in svg.lines().filter(is_edge) {
        let data = line.split('"').nth(1).unwrap();
        let points = points_along(&if data.starts_with('M') { data.to_owned() } else { format!("M{data}") });
        let ends = [points[0], points[points.len() - 1]];
        for &vertex in vertices.iter().filter(|&&vertex| ends.iter().all(|&end| gap(end, vertex) > 0.1)) {
            least = points.iter().map(|&point| gap(point, vertex)).fold(least, f64::min);
        }
    }
    least
}

fn points_along(path: &str) -> Vec<[f64; 2]> {
    use svgtypes::SimplePathSegment::{CurveTo, LineTo, MoveTo};
    let mut points: Vec<[f64; 2]> = Vec::new();
    for segment in svgtypes::SimplifyingPathParser::from(path) {
        let from = points.last().copied().unwrap_or_default();
        let controls = match segment.unwrap() {
            MoveTo { x, y } => [[x, y]; 4],
            LineTo { x, y } => [from, from, [x, y], [x, y]],
            CurveTo { x1, y1, x2, y2, x, y } => [from, [x1, y1], [x2, y2], [x, y]],
            other => panic!("{other:?}"),
        };
        for t in (0..=40).map(|step| f64::from(step) / 40.0) {
            let weights =
                [(1.0 - t).powi(3), 3.0 * t * (1.0 - t).powi(2), 3.0 * t * t * (1.0 - t), t.powi(3)];
            points.push(
                [0, 1].map(|axis| controls.iter().zip(weights).map(|(at, weight)| weight * at[axis]).sum()),
            );
        }
    }
    points
}

#[test]
fn no_edge_touches_a_vertex_that_is_not_its_end() {
    for (n, prefix) in (5..=18).chain([40, 61, 120]).flat_map(|n| [(n, ""), (n, "vertex")]) {
        let steps = |v: u32| [1, 2, n / 2].map(|step| format!("{prefix}{v} {prefix}{}\n", (v + step) % n));
        let edges: String = (0..n).flat_map(steps).collect();
        let mut rules = LinearOptions::default();
        rules.spine = Some(Spine::Names((0..n).map(|v| format!("{prefix}{v}")).collect()));
        rules.queues = (n > 100).then_some(Count::Fewest);
        let linear = Linear::load(Reader::new().read(edges.as_bytes()).unwrap(), &rules).unwrap();
        let solving = &mut Solving::with_embedder(Embedder::new().time_limit(Duration::ZERO));
        let answer = linear.solve(solving, &mut |_| ControlFlow::Continue(())).unwrap();
        for view in VIEWS.into_iter().filter(|&view| n <= 100 || view != View::Circle) {
            let mut options = Options::default();
            (options.view, options.no_legend) = (Some(view), true);
            let least = clearance(&linear.draw(&answer, options).unwrap().unwrap().svg());
            assert!((1.5..100.0).contains(&least), "{n} {prefix} {view:?}: {least}");
        }
    }
}

#[test]
fn tikz_has_named_nodes_and_a_style_for_each_page() {
    for view in VIEWS {
        let tex = draw(&(complete(4) + "v0 a.b\n"), [2, 0], Some(view)).unwrap().tikz();
        assert!(tex.contains("page 2/.style=") && tex.contains("] (v3) at ") && tex.contains("] (vertex-"));
        let edges =
            tex.lines().filter(|line| line.starts_with("\\draw[page") && line.matches("(v").count() == 2);
        assert_eq!(edges.count(), 7, "{tex}");
    }
}
