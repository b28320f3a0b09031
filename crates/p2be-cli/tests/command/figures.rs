//! Figures for print.

use super::*;

const TWO_CLUSTERS: &str =
    "graph { subgraph cluster_in { a--b--c--a } subgraph cluster_out { x y spare } {x y}--{a b c} }";
const NESTED: &str =
    "graph { subgraph cluster_in { a b subgraph cluster_deep { c } } {x y z}--{a b c}; spare }";

fn has_marks(svg: &str) -> bool {
    ["crossing", "obstruction", "#ffe27a", "fill=\"#222222\" stroke=\"#ffffff\"", "Why"]
        .iter()
        .any(|mark| svg.contains(mark))
}

#[test]
fn a_plain_picture_is_the_graph_alone() {
    let k4 = format!("{K4}d spare 2\n");
    for (command, graph) in [
        ("solve -", &*k4),
        ("embed - --stacks 1 --view circle", &k4),
        ("embed - --stacks 1 --view pages", &k4),
        ("embed - --directed", "a b\nb c\nc a\nc spare\n"),
        ("cluster -", TWO_CLUSTERS),
        ("cluster -", NESTED),
    ] {
        let folder = Folder::with(&[]);
        assert_eq!(folder.run(&format!("{command} --draw marked.svg"), graph).code, 1);
        let run = folder.run(&format!("{command} --draw plain.svg --plain --exit-zero"), graph);
        let plain = folder.read("plain.svg");
        assert!(run.code == 0 && has_marks(&folder.read("marked.svg")), "{command}");
        assert!(!has_marks(&plain) && plain.contains(">spare<"), "{command}");
    }
}

#[test]
fn merged_arcs_are_mentioned_even_without_a_legend() {
    let folder = Folder::with(&[]);
    let path: String = (0..700).map(|v| format!("{v} {} {}\n", v + 1, 1 + v % 2)).collect();
    for options in ["", "--no-legend"] {
        folder.run(format!("solve - --draw a.svg {options}").trim(), &path);
        assert_eq!(folder.read("a.svg").matches("700 edges; not all arcs can be shown").count(), 1);
    }
}

#[test]
fn several_files_with_a_title_and_without_a_legend() {
    let folder = Folder::with(&[]);
    folder.run(
        "solve - --draw a.svg --draw a.tex --draw a.html --draw a.pdf --title <A&B> --no-legend",
        SQUARE,
    );
    for (name, title) in
        [("a.svg", "&lt;A&amp;B&gt;<"), ("a.html", "<h1>&lt;A&amp;B&gt;"), ("a.tex", "A\\&B")]
    {
        assert!(folder.read(name).contains(title), "{name}");
    }
    assert!(!folder.read("a.svg").contains(">red<") && folder.read("a.pdf").contains("/FontFile2"));
    folder.run("solve - --draw b.svg --draw missing/b.svg", SQUARE).fails_with(&["folder does not exist"]);
    folder.run("solve - --draw b.svg --draw b.gv", SQUARE).fails_with(&["only a diagram"]);
    assert!(!folder.has("b.svg"));
}

#[test]
fn a_saved_result_is_drawn_again_if_it_is_valid() {
    for (command, graph) in
        [("embed", PETERSEN), ("solve", K4), ("diagram", NESTED), ("cluster", TWO_CLUSTERS)]
    {
        let folder = Folder::with(&[("graph", graph)]);
        let mut result = folder.run(&format!("{command} graph --json --draw first.svg"), "").json();
        assert_eq!(folder.run("verify graph - --draw again.svg", result.to_string()).code, 0);
        assert!(folder.read("first.svg") == folder.read("again.svg"), "{command}");
        let bare = folder.run(&format!("{command} graph --json --no-explain"), "").out;
        assert!(folder.run("verify graph - --draw bare.svg", bare).code == 0 && folder.has("bare.svg"));
        result["vertices"] = json!(99);
        assert!(
            folder.run("verify graph - --draw wrong.svg", result.to_string()).code == 1
                && !folder.has("wrong.svg")
        );
    }
}

#[test]
fn without_explaining_no_obstruction_is_printed_or_painted() {
    let folder = Folder::with(&[]);
    let run = folder.run("embed - --stacks 2 --no-explain --draw a.svg", PETERSEN);
    assert!(run.code == 1 && !run.out.contains("Why") && !run.out.contains("alone"), "{run:?}");
    assert!(!folder.read("a.svg").contains("#ffe27a") && folder.read("a.svg").contains("2 crossings"));
    assert!(!p2be("embed - --no-explain", PETERSEN).out.contains("Why"));
}
