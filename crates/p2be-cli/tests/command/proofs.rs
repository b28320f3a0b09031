//! Proofs: written by `embed` or by another solver, and checked by `verify`.

use super::embed::{complete, goldner_harary};
use super::*;

impl Folder {
    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), contents).unwrap();
    }
}

fn k4_5() -> String {
    (0..4).flat_map(|u| (0..5).map(move |v| format!("a{u} b{v}\n"))).collect()
}

#[test]
fn a_no_and_a_lower_bound_get_proofs() {
    let odd_names = k4_5().replace(' ', ",").replace("a0", "\"a\n0 \"\"\"");
    for (graph, options, code) in [
        (goldner_harary(), "--stacks 2", 1),
        (goldner_harary(), "--stacks fewest", 0),
        (k4_5(), "--stacks 3", 1),
        (complete(7), "--stacks fewest --queues fewest", 0),
        (odd_names, "--stacks 3 --format csv", 1),
    ] {
        let folder = Folder::with(&[("g", &graph)]);
        let run = folder.run(&format!("embed g {options} --json --proof v1.0"), "");
        assert!(run.code == code && run.json()["proof"] == true, "{run:?}");
        assert!(folder.has("v1.0.cnf") && folder.has("v1.0.drat"));
        let verdict = folder.run(&format!("verify g - {options} --proof v1.0"), &run.out);
        assert!(verdict.code == 0 && verdict.out.contains("as the proof shows"), "{verdict:?}");
        assert_eq!(folder.run(&format!("verify g - {options}"), &run.out).code, 0);
    }
}

#[test]
fn a_damaged_or_foreign_proof_is_invalid() {
    let folder = Folder::with(&[("g", &goldner_harary()), ("other", &k4_5())]);
    let result = folder.run("embed g --stacks 2 --json --proof p", "").out;
    let [formula, refutation] = ["p.cnf", "p.drat"].map(|name| folder.read(name));
    let refuses = |formula: &str, refutation: &str, part: &str| {
        folder.write("q.cnf", formula);
        folder.write("q.drat", refutation);
        let run = folder.run("verify g - --stacks 2 --proof q", &result);
        assert!(run.code == 1 && run.out.contains(part), "{run:?}");
    };
    let half: String = refutation.split_inclusive('\n').take(refutation.lines().count() / 2).collect();
    refuses(&formula, &half, "cut short");
    refuses(&formula, "0\n", "step 1 ");
    let (but_last, _) = formula.trim_end().rsplit_once('\n').unwrap();
    refuses(but_last, &refutation, "not whole");
    refuses(&format!("{but_last}\n1 0\n"), "0\n", "does not follow from the instance");
    refuses(
        &formula.replace("pages 2 stacks", "pages 4000000000 stacks"),
        &refutation,
        "not about stacks = 2",
    );
    folder.run("embed other --stacks 3 --proof r", "");
    refuses(&folder.read("r.cnf").replace("pages 3", "pages 2"), &folder.read("r.drat"), "is not there");
    let on_three = result.replace("\"stacks\": 2", "\"stacks\": 3");
    assert!(folder.run("verify g - --stacks 3 --proof p", on_three).out.contains("not about stacks = 3"));
    folder.run("verify g - --stacks 2 --proof nothing", &result).fails_with(&["nothing.cnf", "cannot read"]);
}

#[test]
fn without_a_proof_the_answer_stays_and_no_files_are_written() {
    let folder = Folder::with(&[("g", &complete(5)), ("hard", &goldner_harary())]);
    for (stacks, code, note) in [(2, 1, "needs no search"), (3, 0, "neither")] {
        let run = folder.run(&format!("embed g --stacks {stacks} --json --proof p"), "");
        assert!(run.code == code && run.json()["proof"].is_null() && run.err.contains(note), "{run:?}");
        assert_eq!(folder.run(&format!("verify g - --stacks {stacks} --proof p"), &run.out).code, 0);
    }
    std::fs::create_dir(folder.0.path().join("p.drat")).unwrap();
    folder.run("embed hard --stacks 2 --proof p", "").fails_with(&["p.drat", "cannot write"]);
    assert!(!folder.has("p.cnf"));
}

#[test]
fn another_solver_s_no_counts_once_its_proof_is_checked() {
    let folder = Folder::with(&[("g", "a b\nb a\n"), ("text", "0\n"), ("binary", "a\0"), ("empty", "")]);
    let read = |graph: &str, proof: &str, model: &str| {
        folder.run(&format!("embed {graph} --stacks 1 --directed --json --model - --proof {proof}"), model)
    };
    for proof in ["text", "binary"] {
        let run = read("g", proof, "c done\ns UNSATISFIABLE\n");
        assert!(run.code == 1 && run.json()["proof"] == true, "{run:?}");
        assert_eq!(folder.run("verify g - --stacks 1 --directed", &run.out).code, 0);
    }
    read("g", "empty", "UNSAT\n").fails_with(&["empty", "cut short"]);
    folder.write("yes", "a b\n");
    read("yes", "text", "UNSAT\n").fails_with(&["text", "does not follow"]);
    for model in ["s UNKNOWN\n", "s INDETERMINATE\n", "INDET\n", "c killed\nc\n"] {
        assert_eq!(read("g", "text", model).code, 3, "{model}");
        assert_eq!(folder.run("embed g --stacks 1 --model -", model).code, 3, "{model}");
    }
}

#[test]
fn pins_go_with_the_fewest_stacks_beside_queues() {
    // Two edges that cross, on page 1: it must be the queue.
    let folder = Folder::with(&[("g", "a c 1\nb d 1\n"), ("spine", "a\nb\nc\nd\n")]);
    let options = "--page-by 3 --stacks fewest --queues 1 --spine spine";
    let run = folder.run(&format!("embed g --json {options}"), "");
    assert_eq!((&run.json()["stacks"], &run.json()["lower_bound"]), (&json!(0), &json!(1)));
    assert_eq!(folder.run(&format!("verify g - {options}"), &run.out).code, 0);
}

#[test]
fn a_stored_proof_stays_valid() {
    let folder = Folder::with(&[
        ("g", "a b\na c\nb d\nc d\n"),
        ("p.cnf", include_str!("stored/diamond.cnf")),
        ("p.drat", include_str!("stored/diamond.drat")),
    ]);
    let run = folder.run("verify g - --directed --proof p", include_str!("stored/diamond.proved.json"));
    assert!(run.code == 0 && run.out.contains("fewer than 2 pages, as the proof shows"), "{run:?}");
}
