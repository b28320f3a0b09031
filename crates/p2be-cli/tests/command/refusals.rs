use super::*;

const CROSSED: &str = "a b wall\nb c wall\nc d wall\nd a wall\na c door\nb d door\nd e wall\n";

#[test]
fn no_has_an_obstruction_and_a_reason() {
    for engine in ["reduction", "spqr"] {
        let run = p2be(&format!("solve - --json --engine {engine}"), CROSSED);
        let obstruction = &run.json()["obstruction"];
        assert_eq!((run.code, &obstruction["kind"]), (1, &json!("splitter")));
        assert_eq!(obstruction["edges"].as_array().unwrap().len(), 6);
        assert_eq!(verify(CROSSED, &run.out).code, 0);
    }
    assert!(p2be("solve -", CROSSED).out.contains("\"wall\""));
    let bare = p2be("solve - --json --no-explain", CROSSED);
    assert!(bare.json().get("obstruction").is_none());
    assert_eq!(
        (verify(CROSSED, &bare.out).code, verify(&CROSSED.replace("a c door", "a c wall"), &bare.out).code),
        (0, 1)
    );
    assert_eq!(
        p2be("batch --explain", "4 6 0 1 1 0 2 1 0 3 1 1 2 1 1 3 1 2 3 3").json()["obstruction"]["kind"],
        "k4"
    );
}

#[test]
fn long_paths_are_folded() {
    let path = |name| {
        format!("s {name}0 1\n{name}999 t 1\n")
            + &(0..999).map(|i| format!("{name}{i} {name}{} 1\n", i + 1)).collect::<String>()
    };
    let run = p2be("solve -", ["x", "y", "z"].map(path).concat());
    assert!(
        run.out.contains("K2,3") && run.out.contains("998 more") && run.out.lines().count() < 15,
        "{run:?}"
    );
}

#[test]
fn verify_rejects_each_false_claim() {
    let result = p2be("solve - --json --minimize", CROSSED).json();
    assert_eq!((&result["best"]["crossings"], &result["best"]["lower_bound"]), (&json!(1), &json!(1)));
    assert_eq!(verify(CROSSED, &result.to_string()).code, 0);
    let changes: [(Change, &str); 6] = [
        (&|result| drop(result["obstruction"]["edges"].as_array_mut().unwrap().pop()), "can be drawn"),
        (
            &|result| result["obstruction"]["edges"].as_array_mut().unwrap().push(json!(["a", "e", 1])),
            "not in the input",
        ),
        (&|result| result["obstruction"]["edges"][0][2] = json!(3), "page 3"),
        (&|result| result["best"]["crossings"] = json!(2), "not 2"),
        (&|result| result["best"]["lower_bound"] = json!(2), "lower bound"),
        (&|result| result["vertices"] = json!(4), "4 vertices"),
    ];
    for (change, fault) in changes {
        let mut changed = result.clone();
        change(&mut changed);
        let run = verify(CROSSED, &changed.to_string());
        assert!(run.code == 1 && run.out.contains(fault), "{run:?}");
    }
}

#[test]
fn spqr_stats_count_the_nodes_of_all_blocks() {
    let nodes =
        |graph| p2be("solve - --json --stats --engine spqr", graph).json()["stats"]["spqr_nodes"].clone();
    assert_eq!(
        nodes(format!("{CROSSED}e f wall\nf g wall\ng e wall\n")),
        json!({"S": 1, "P": 0, "Q": 10, "R": 1})
    );
    assert_eq!(nodes(SQUARE.replace("b d blue\n", "")), json!({"S": 2, "P": 1, "Q": 5, "R": 0}));
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_prints_the_best_order_so_far() {
    use std::process::{Command, Stdio};
    let dense: String =
        (0..30).flat_map(|v| (0..v).map(move |u| format!("{u} {v} {}\n", (u * v) % 2))).collect();
    let folder = Folder::with(&[("dense", &dense)]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_p2be"));
    command.current_dir(&folder.0).args([
        "solve",
        "dense",
        "--json",
        "--minimize",
        "--effort",
        "999999999999",
    ]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let catches_sigint = |id: u32| {
        let status = std::fs::read_to_string(format!("/proc/{id}/status")).unwrap();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigCgt:")).unwrap();
        u64::from_str_radix(mask.trim(), 16).unwrap() & 2 != 0
    };
    while !catches_sigint(child.id()) {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::yield_now();
    }
    assert!(
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
    );
    let output = child.wait_with_output().unwrap();
    assert!(
        output.status.code() == Some(1) && String::from_utf8_lossy(&output.stderr).contains("interrupted")
    );
    let saved = String::from_utf8(output.stdout).unwrap();
    assert!(saved.contains("\"best\"") && verify(&dense, &saved).code == 0);
}

#[test]
fn verify_holds_an_obstruction_to_its_kind_and_the_pages_to_their_names() {
    let k33: String =
        (0..9).map(|pair| format!("{} m{pair} 1\nm{pair} {} 2\n", pair / 3, 3 + pair % 3)).collect();
    for (graph, kind) in [(K4, "k4"), (CROSSED, "splitter"), (&k33, "nonplanar")] {
        let result = p2be("solve - --json", graph).json();
        assert_eq!((&result["obstruction"]["kind"], &result["problem"]), (&json!(kind), &json!("solve")));
        for claimed in ["k4", "k23", "nonplanar", "alternation", "splitter", "separation"] {
            let mut forged = result.clone();
            forged["obstruction"]["kind"] = json!(claimed);
            assert_eq!(verify(graph, &forged.to_string()).code, i32::from(claimed != kind), "{claimed}");
        }
    }
    let result = p2be("solve - --json", CROSSED).out;
    assert_eq!(verify(CROSSED, &result.replace("door", "DOOR")).code, 0);
    let run = verify(CROSSED, &result.replace("door", "gate"));
    assert!(run.code == 1 && run.out.contains("\"gate\""), "{run:?}");
    verify(CROSSED, r#"{"embeddable": true, "order": 5}"#).fails_with(&["not a JSON result"]);
}
