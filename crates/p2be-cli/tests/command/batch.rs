use super::*;

const YES: &str = "3 2  0 1 3 1 2 2\n";
const NO: &str = "4 6  0 1 1 0 2 1 0 3 1 1 2 1 1 3 1 2 3 3\n";

#[test]
fn counts_keeps_and_reports() {
    let input = [YES, "\n", NO, YES.trim()].concat();
    assert_eq!(p2be("batch --count", &input).out, "{\"total\":3,\"yes\":2}\n");
    assert_eq!(p2be("batch --keep no", &input).out, NO);
    let run = p2be("batch", &input);
    let results: Vec<Value> = run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((run.code, results.len()), (0, 3));
    assert_eq!(results[1], json!({"embeddable": false, "vertices": 4, "pages": ["1", "2"], "index": 2}));
    assert_eq!(p2be("batch --count", "").out, "{\"total\":0,\"yes\":0}\n");
}

#[test]
fn results_stay_in_order_on_any_threads() {
    let input: String = (0..30_000).map(|i| format!("{} 1 0 1 1\n{NO}", 2 + i % 7)).collect();
    let one = p2be("batch --threads 1", &input).out;
    assert_eq!(one.lines().count(), 60_000);
    assert!(one == p2be("batch --threads 3", &input).out);
    let run = p2be("batch --threads 3", input + "3 1 0 1\n" + YES);
    run.fails_with(&["line 60001"]);
    assert!(run.out == one);
}

#[test]
fn bad_lines_are_refused() {
    p2be("batch", "2 1 0 1 4\n").fails_with(&["line 1", "multiplicity 4"]);
    p2be("batch", "2 1 0 2 1\n").fails_with(&["vertex 2"]);
    p2be("batch", "2 1 0 x 1\n").fails_with(&["\"x\" is not a number"]);
    p2be("batch", "99999999999999999999 0\n").fails_with(&["limit of 100000000 vertices"]);
    p2be("batch", "5 300000001\n").fails_with(&["limit of 300000000 edges"]);
}

#[test]
fn graph6_and_json_lines() {
    let lines = ">>graph6<<C~ C?\nCw :Cb\n{\"edges\": [[\"a\", \"b\", 1], [\"a\", \"b\", 2]]}\n";
    assert_eq!(p2be("batch --count", lines).out, "{\"total\":3,\"yes\":2}\n");
    p2be("batch --format graph6", lines).fails_with(&["line 3"]);
    p2be("batch", "C~\n").fails_with(&["only one graph"]);
    let teams = r#"{"nodes": [{"id": 1, "team": "x"}, {"id": 2, "team": "y"}], "links": [[1, 2]]}"#;
    assert_eq!(p2be("batch --format jsonl --cluster-by team", teams).json()["clusters"], json!(["x", "y"]));
}

#[test]
fn marks_loops_and_what_is_refused_by_name() {
    let lines = format!("\u{feff}{YES}2 2  0 0 5 0 1 1\r\n{NO}");
    let wide: Vec<u8> = lines.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for input in [lines.as_bytes(), &wide] {
        assert_eq!(p2be("batch --count", input).out, "{\"total\":3,\"yes\":2}\n");
    }
    p2be("batch", "3 1 0 1 1  0 1 2\n").fails_with(&["multig -V"]);
    p2be("batch", ";oN\n").fails_with(&["incremental sparse6"]);
}
