//! What the pictures contain.

use p2be::{Generator, Instance, Minimizer, Solver};
use p2be_draw::{Error, Picture};
use p2be_io::{Book, Classes, Names, Reader};
use resvg::tiny_skia::Pixmap;

fn book(text: &str) -> Book {
    Reader::new().read(text.as_bytes()).unwrap().into_book(&Classes::new()).unwrap()
}

fn picture(book: &Book) -> Picture {
    let (outcome, best) =
        (p2be::solve(book.instance()).unwrap(), Minimizer::new().run(book.instance()).unwrap());
    Picture::of_order(book, best.order(), outcome.obstruction().map_or(&[], |found| found.edges())).unwrap()
}

fn texts(svg: &str) -> Vec<&str> {
    svg.lines().filter_map(|line| Some(line.strip_suffix("</text>")?.split_once('>')?.1)).collect()
}

fn number(line: &str, name: &str) -> f64 {
    line.split_once(&format!(" {name}=\"")).unwrap().1.split('"').next().unwrap().parse().unwrap()
}

#[test]
fn page_one_is_above_and_the_legend_has_the_users_names() {
    let svg = picture(&book("a b wall\nb c wall\nc a door")).svg();
    let arcs = |color: &str, sweep: &str| {
        svg.lines()
            .filter(|line| line.starts_with("<path") && line.contains(color) && line.contains(sweep))
            .count()
    };
    assert_eq!((arcs("#e66a00", " 0 0 1 "), arcs("#0b4a8f", " 0 0 0 ")), (2, 1));
    assert!(texts(&svg).ends_with(&["wall", "door"]));
}

#[test]
fn each_stretch_is_turned_so_that_its_arcs_are_short() {
    let paths = book("a b 1\nb c 1\nc d 1\nx y 1\ny z 1");
    let svg = Picture::of_order(&paths, &[2, 3, 0, 1, 5, 6, 4], &[]).unwrap().svg();
    assert_eq!(texts(&svg)[..7], ["a", "b", "c", "d", "x", "y", "z"]);
    assert!(matches!(Picture::of_order(&paths, &[0], &[]), Err(Error::Mismatch(_))));
}

#[test]
fn a_no_shows_its_crossings_and_its_obstruction() {
    let k5 = book(&(0..5).flat_map(|v| (0..v).map(move |u| format!("{u} {v} 1\n"))).collect::<String>());
    let svg = picture(&k5).svg();
    let marks =
        svg.lines().filter(|line| line.starts_with("<rect") && line.contains("fill=\"#222222\"")).count();
    let halos = svg.lines().filter(|line| line.starts_with("<path") && line.contains("#ffe27a")).count();
    assert_eq!((marks, halos), (5 + 1, 6));
    let outcome = p2be::solve(k5.instance()).unwrap();
    let alone = Picture::of_obstruction(&k5, outcome.obstruction().unwrap().edges()).unwrap().svg();
    assert!(alone.matches("<path").count() == 6 && texts(&alone).contains(&"1 crossing"));
}

#[test]
fn boxes_on_the_spine_do_not_overlap() {
    for n in [3, 20, 300] {
        let names = Names::new((0..n).map(|v| format!("{v}{}", "W".repeat(v % 9))));
        let instance = Instance::new(n, Generator::new().edges(n, 3 * n - 6).unwrap()).unwrap();
        let svg = picture(&Book::new(instance, names, ["", ""]).unwrap()).svg();
        let boxes: Vec<_> = svg
            .lines()
            .filter(|line| line.starts_with("<rect x"))
            .map(|line| (number(line, "x"), number(line, "width")))
            .collect();
        assert!(boxes.len() == n && boxes.windows(2).all(|pair| pair[0].0 + pair[0].1 < pair[1].0));
    }
}

#[test]
fn names_stay_text() {
    let awkward = picture(&book("</text><b>&\t$\\input{x}%_^~\t<a>\n東\u{1}\u{ffff}\tβ--\t<a>\n"));
    assert!(texts(&awkward.svg()).contains(&"&lt;/text&gt;&lt;b&gt;&amp;"));
    assert!(awkward.png().is_ok());
    let tex = awkward.tikz();
    assert!(tex.contains(r"{\$\textbackslash{}input\{x\}\%\_\textasciicircum{}\textasciitilde{}}"));
    assert!(tex.contains(r"{$\beta$-{}-{}}") && tex.contains(r"\foreign{67}{71}") && tex.is_ascii());
}

#[test]
fn tikz_sets_accented_letters() {
    let tex = picture(&book("Αθήνα Timișoara 1\nΆρτα Cafe\u{301} 1\nΐ ộ 1")).tikz();
    assert!(
        tex.contains(r"{A$\theta$$\acute{\eta}$$\nu$$\alpha$}")
            && tex.contains(r"{Timi\textcommabelow{s}oara}")
    );
    assert!(tex.contains(r"\'{A}") && tex.contains("{Café}") && tex.contains(r"$\acute{\ddot{\iota}}$"));
    assert!(tex.contains(r"\d{\^{o}}") && !tex.contains(r"\foreign{"));
}

#[test]
fn tikz_is_thinned_to_what_tex_can_hold_and_says_so() {
    let edges = (0..260).flat_map(|v| (0..v).map(move |u| (u, v, p2be::Page::Red)));
    let names = Names::new((0..260).map(|v| v.to_string()));
    let k260 = Book::new(Instance::from_edges(edges).unwrap(), names, ["", ""]).unwrap();
    let picture = Picture::of_order(&k260, &Vec::from_iter(0..260), &[]).unwrap();
    assert_eq!(
        (picture.tikz().matches(" arc ").count(), picture.svg().matches("<path").count()),
        (10_000, 33_670)
    );
    assert!(picture.tikz().contains("33670 edges; thinned to 10000 edges"));
}

#[test]
fn tikz_thins_a_huge_obstruction_too() {
    let edges: Vec<_> =
        (0..1000).flat_map(|u| (1..13).map(move |step| (u, u + 7 * step, p2be::Page::Red))).collect();
    let names = Names::new((0..1084).map(|v| v.to_string()));
    let dense = Book::new(Instance::from_edges(edges.clone()).unwrap(), names, ["", ""]).unwrap();
    let picture = Picture::of_order(&dense, &Vec::from_iter(0..1084), &edges).unwrap();
    assert_eq!(picture.tikz().matches(" arc ").count(), 10_000);
}

#[test]
fn a_png_shows_labels_and_is_capped() {
    let ink = |text| {
        let pixels = Pixmap::decode_png(&picture(&book(text)).png().unwrap()).unwrap();
        pixels.pixels().iter().filter(|pixel| pixel.red() < 64 && pixel.blue() < 64).count()
    };
    assert!(ink("B 8 1") > ink(". - 1") + 100);
    for n in [600, 50_000] {
        let instance = Instance::new(n, Generator::new().edges(n, 3 * n - 6).unwrap()).unwrap();
        let large =
            picture(&Book::new(instance, Names::new((0..n).map(|v| v.to_string())), ["", ""]).unwrap());
        let pixels = Pixmap::decode_png(&large.png().unwrap()).unwrap();
        assert!(
            pixels.width() <= 8000
                && pixels.width() * pixels.height() <= 24_000_000
                && large.svg().len() < 1 << 20
        );
    }
}

#[test]
fn clusters_are_shaded_and_an_obstruction_has_a_marked_edge() {
    let draw = |more: &str| {
        let text = format!(
            "graph {{ subgraph cluster_in {{ a--b--c--a }} subgraph cluster_out {{ x y }} x--{{a b c}} {more} }}"
        );
        let graph = Reader::new().read(text.as_bytes()).unwrap().into_clustered(&Classes::new()).unwrap();
        let outcome = Solver::new().layout(true).solve_clusters(graph.instance()).unwrap();
        match outcome.embedding().and_then(|embedding| embedding.layout()) {
            Some(layout) => Picture::of_layout(&graph, layout.positions(), layout.edges()),
            None => Picture::of_cluster_obstruction(&graph, outcome.obstruction().unwrap().edges()),
        }
        .unwrap()
        .svg()
    };
    let (yes, no) = (draw(""), draw("y--{a b c}"));
    assert!(texts(&yes).ends_with(&["in", "out"]) && yes.contains("#fff1e2") && yes.contains("#d3e2f4"));
    assert_eq!((yes.matches("<polyline").count(), yes.contains("dasharray")), (6, false));
    assert_eq!((no.matches("<polyline").count(), no.contains("dasharray")), (9 + 1, true));
}

#[test]
fn a_file_is_written_whole_or_not_at_all() {
    let (folder, picture) = (tempfile::tempdir().unwrap(), picture(&book("a b 1")));
    std::fs::create_dir(folder.path().join("taken.svg")).unwrap();
    assert!(matches!(picture.save(folder.path().join("taken.svg")), Err(Error::Write { .. })));
    assert!(matches!(picture.save(folder.path().join("a.jpg")), Err(Error::UnknownFormat)));
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    picture.save(folder.path().join("a.SVG")).unwrap();
    assert_eq!(std::fs::read_to_string(folder.path().join("a.SVG")).unwrap(), picture.svg());
}
