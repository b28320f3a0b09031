//! From a stream to a table, counterexamples and pictures, and back.

use super::*;

/// K4, K3,3, the prism and a path, with lines between them that are no instances.
const GRAPHS: &str = ">>graph6<<\nC~\n# comment\n\nEFz_\r\nEUxo\nBg";
const BOOKS: &str = "3 2  0 1 3 1 2 2\n4 6  0 1 1 0 2 1 0 3 1 1 2 1 1 3 1 2 3 3\n";
const COLOURED: &str = "3 3  0 0 1  0 1 0 2 1 2\n4 2  0 1 2 2  0 1 2 3\n";

#[test]
fn a_table_the_counterexamples_and_the_totals() {
    let totals = "{\"total\":4,\"pages\":{\"1\":1,\"2\":2,\"3\":1},\"undecided\":0}\n";
    let header = "index,input,vertices,edges,answer,stacks,queues,lower_bound\n";
    let rows =
        ["1,C~,4,6,yes,2,0,2\n", "2,EFz_,6,9,yes,3,0,3\n", "3,EUxo,6,9,yes,2,0,2\n", "4,Bg,3,2,yes,1,0,1\n"];
    for (options, out) in [
        ("--csv", header.to_owned() + &rows.concat()),
        ("--keep 2 --csv", [header, rows[0], rows[2]].concat()),
        ("--keep 2", "C~\nEUxo\n".to_owned()),
    ] {
        let run = p2be(&format!("batch --stacks fewest --count {options}"), GRAPHS);
        assert_eq!((run.code, run.out, &*run.err), (0, out, totals));
    }
    assert!(p2be("batch --stacks 2 --csv --keep no", GRAPHS).out.ends_with("bound\n2,EFz_,6,9,no,2,0,\n"));
    let quoted = p2be("batch --csv", r#"{"edges": [["a", "b", 1]]}"#).out;
    assert_eq!(
        quoted,
        "index,input,vertices,edges,answer\n1,\"{\"\"edges\"\": [[\"\"a\"\", \"\"b\"\", 1]]}\",2,1,yes\n"
    );
    p2be("batch --stacks 2 --keep 2", GRAPHS).fails_with(&["fewest"]);
}

#[test]
fn indices_run_through_all_chunks() {
    let out = p2be("batch --stacks 1 --csv --threads 3", "Bg\n\nC~\n".repeat(1000)).out;
    let indices = out.lines().skip(1).map(|row| row.split(',').next().unwrap().parse::<u32>().unwrap());
    assert!(indices.eq(1..=2000));
}

#[test]
fn each_kept_instance_gets_its_pictures() {
    let folder = Folder::with(&[]);
    folder.run("batch --stacks fewest --keep 2 --draw out/{}.svg --draw out/{}.pdf --title G{}", GRAPHS);
    assert_eq!([1, 2, 3, 4].map(|index| folder.has(&format!("out/{index}.pdf"))), [true, false, true, false]);
    assert!(folder.read("out/3.svg").contains(">G3<"));
    folder.run("batch --count --draw {}.svg", BOOKS);
    assert!(!folder.read("1.svg").contains("crossing") && folder.read("2.svg").contains("1 crossing"));
    assert_eq!(folder.run("batch --format vcolg --draw c{}.svg", COLOURED).code, 0);
    assert!(folder.has("c1.svg") && folder.has("c2.svg"));
    folder.run("batch --draw one.svg", BOOKS).fails_with(&["{}"]);
}

#[test]
fn the_pictures_of_a_stream_follow_the_options_of_the_search() {
    let pairs =
        (0..40).flat_map(|v| (0..v).map(move |u| [u, v])).filter(|[u, v]| (u * u + u * v + 3 * v) % 13 < 3);
    let edges: Vec<[u32; 3]> = pairs.map(|[u, v]| [u, v, 1 + u % 2]).collect();
    let plain: Vec<&[u32]> = edges.iter().map(|edge| &edge[..2]).collect();
    for (options, edges) in [("--count", format!("{edges:?}")), ("--stacks 2", format!("{plain:?}"))] {
        let folder = Folder::with(&[]);
        let picture = |search: &str| {
            folder
                .run(&format!("batch {options} {search} --draw {{}}.svg"), format!("{{\"edges\":{edges}}}"));
            folder.read("1.svg")
        };
        assert!(picture("--time-limit 30") == picture("--seed 0"), "{options}");
        let first = picture("--effort 200");
        assert!(first == picture("--effort 200"), "{options}");
        assert!(first != picture("--effort 200 --seed 1") && first != picture("--effort 2000"), "{options}");
    }
}

#[test]
fn a_whole_stream_is_verified() {
    for (stream, options) in [
        (GRAPHS, "--stacks fewest --explain"),
        (GRAPHS, "--queues fewest"),
        (GRAPHS, "--stacks 2"),
        (BOOKS, "--explain"),
        (COLOURED, "--format vcolg"),
    ] {
        let folder = Folder::with(&[("stream", stream)]);
        let results = folder.run(&format!("batch stream {options}"), "").out;
        let lines: Vec<&str> = results.split_inclusive('\n').collect();
        let verify = |results: &str| folder.run("verify --batch stream - --json", results);
        assert_eq!(
            folder
                .run(&format!("verify --batch stream - {}", options.replace("--explain", "--json")), &results)
                .code,
            0
        );
        let run = verify(&results);
        assert_eq!((run.code, &run.json()["total"]), (0, &json!(lines.len())), "{options}: {run:?}");
        for wrong in [lines[1..].concat(), lines[..lines.len() - 1].concat(), results.clone() + lines[0]] {
            assert_eq!(verify(&wrong).code, 1, "{options}");
        }
    }
    let folder = Folder::with(&[("stream", GRAPHS)]);
    folder.run("verify --batch stream -", "index,input\n").fails_with(&["standard input: line 1", "--csv"]);
    folder.run("verify --batch stream - --graph 2", "").fails_with(&["not for a stream"]);
    let results = folder.run("batch stream --stacks 2", "").out;
    folder.run("verify stream -", &results).fails_with(&["--batch"]);
    let mut lines: Vec<Value> = results.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    lines[2] = json!({"embeddable": false, "stacks": 2, "queues": 0});
    let forged: String = lines.iter().map(|line| format!("{line}\n")).collect();
    let run = folder.run("verify --batch stream - --format graph6", forged);
    assert!(
        run.code == 1 && run.out.contains("3 right, 1 wrong") && run.out.contains("Instance 3"),
        "{run:?}"
    );
}

#[test]
fn one_graph_of_several() {
    let xml = |root: &str, edges: fn(&str) -> String| {
        let edge = |target| format!("<edge source='a' target='{target}'/>");
        let graph = |all: String| format!("<graph>{}</graph>", edges(&all));
        format!("<{root}>{}<graph/>{}</{root}>", graph(edge("b")), graph(edge("b") + &edge("c")))
    };
    for file in [
        "A_\n\nA?\nBg\n",
        "graph { a -- b } graph { x }; digraph { subgraph { a } a -> b -> c }",
        "graph [ ] graph [ ]\ngraph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 1 target 3 ] ]",
        "{\"edges\": [[1, 2]]}\n{\"edges\": []}\n{\"edges\": [[1, 2], [2, 3]]}\n",
        "Graph 1, order 2.\n2 1\n0 1\n\nGraph 2, order 2.\n2 0\n\nGraph 3, order 3.\n3 2\n0 1\n1 2\n",
        "1: 2\n2: 1\n\n1:\n\n1: 2 3\n2: 1\n3: 1\n",
        "*Network a\n*Vertices 1\n*Network b\n*Vertices 1\n*Network c\n*Vertices 3\n*Edges\n1 2\n2 3\n",
        "*Vertices 1\n*Partition p\n*Vertices 1\n1\n*Vertices 1\n*Vertices 3\n*Edges\n1 2\n2 3\n",
        &"<?xml version='1.0'?><graphml><graph><edge source='a' target='b'/><edge source='a' target='c'/></graph></graphml>\n".repeat(3),
        "p edge 2 1\ne 1 2\np edge 1 0\np edge 3 2\ne 1 2\ne 2 3\n",
        "```mermaid\ngraph TD\na\n```\n```mermaid\ngraph TD\nb\n```\n```mermaid\ngraph TD\na --> b --> c\n```\n",
        "2 0\n2 1 0 1 2\n3 2 0 1 3 1 2 1\n",
        "2 0 0 1\n2 1 0 0 0 1\n3 2 0 1 1 0 1 1 2\n",
        "2 0\n2 1 0 1\n3 2 0 1 1 2\n",
        ">>planar_code<<\x01\0\x01\0\x03\x02\0\x01\x03\0\x02\0",
        &xml("graphml", str::to_owned),
        &xml("gexf", |edges| format!("<edges>{edges}</edges>")),
    ] {
        let info = p2be("info - --json --graph 3", file).json();
        assert_eq!([&info["vertices"], &info["pairs"]], [3, 2], "{file}");
        p2be("info - --graph 4", file).fails_with(&["no graph 4", "3 graphs"]);
    }
    p2be("embed -", GRAPHS.replace("# comment", "")).fails_with(&["--graph 1", "batch"]);
    p2be("info - --graph 2", "a b\n").fails_with(&["holds 1 graph"]);
    p2be("info - --graph 2", "graph { a }\n\ngraph { a -- }").fails_with(&["line 3"]);
    assert_eq!([1, 2].map(|number| p2be(&format!("solve - --graph {number}"), BOOKS).code), [0, 1]);
}

#[test]
fn stored_streams_stay_valid() {
    let folder = Folder::with(&[("graphs", include_str!("stored/census.g6"))]);
    for results in [include_str!("stored/census.stacks.jsonl"), include_str!("stored/census.mixed.jsonl")] {
        assert_eq!(folder.run("verify --batch graphs -", results).code, 0);
    }
}
