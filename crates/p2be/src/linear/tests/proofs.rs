//! Proofs: each "no" gets one, and no damage makes one that a "yes" could have.

use std::ops::ControlFlow;

use fastrand::Rng;

use super::slow::{self, all_edges, cases};
use crate::budget::Budget;
use crate::linear::check::check_formula;
use crate::linear::{
    Cnf, Count, Edge, Embedder, Instance, Obstruction, Outcome, ProofError, Reason, Rules, check_proof,
};
use crate::sat::Solver;

#[derive(Clone, Debug)]
struct Texts {
    formula: String,
    refutation: String,
}

fn proved(instance: &Instance) -> (Outcome, Option<Texts>) {
    let mut embedder = Embedder::new().time_limit(None).prove(true);
    let outcome = embedder.embed(instance).unwrap_or_else(|error| panic!("{error} {instance:?}"));
    let texts = embedder.proof().map(|proof| {
        let [mut formula, mut refutation] = [Vec::new(), Vec::new()];
        proof.write_formula(&mut formula, |vertex| vertex.to_string()).unwrap();
        proof.write_refutation(&mut refutation).unwrap();
        let [formula, refutation] = [formula, refutation].map(|text| String::from_utf8(text).unwrap());
        Texts { formula, refutation }
    });
    assert_eq!(outcome.is_proved, texts.is_some());
    (outcome, texts)
}

fn check(
    instance: &Instance,
    found: &Obstruction,
    total: Option<u32>,
    texts: &Texts,
) -> Result<(), ProofError> {
    let [formula, refutation] = [&texts.formula, &texts.refutation].map(|text| text.as_bytes());
    check_proof(
        instance,
        found,
        total,
        formula,
        refutation,
        |name| name.parse().ok(),
        || ControlFlow::Continue(()),
    )
}

fn whole(instance: &Instance) -> Obstruction {
    let groups = instance.rules.groups.iter().flat_map(|groups| groups.all());
    Obstruction::new(Reason::Search, all_edges(instance)).with_groups(groups)
}

/// Whether it has a model, if it is accepted.
fn is_satisfiable(instance: &Instance, formula: &str) -> Result<bool, ProofError> {
    let mut solver = Solver::new();
    check_formula(
        instance,
        &whole(instance),
        None,
        formula.as_bytes(),
        &|name| name.parse().ok(),
        |clause| {
            solver.declare(clause.iter().map(|literal| literal.abs()).max().unwrap_or(0));
            solver.add(clause);
            Ok(())
        },
    )?;
    Ok(solver.solve(&mut Budget::new(None, None)).unwrap())
}

fn cnf(instance: &Instance) -> String {
    let mut text = Vec::new();
    Cnf::of(instance).unwrap().write(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}

/// Changes one number of one line that is `chosen`: drops it, negates it, or puts a near one in its place.
fn damaged(rng: &mut Rng, text: &str, chosen: impl Fn(&str) -> bool) -> String {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    let places: Vec<usize> = (0..lines.len()).filter(|&place| chosen(&lines[place])).collect();
    let Some(place) = rng.choice(places) else { return text.to_owned() };
    let mut words: Vec<String> = lines[place].split(' ').map(str::to_owned).collect();
    let numbers = words.iter().enumerate().filter_map(|(at, word)| Some((at, word.parse::<i32>().ok()?)));
    if let Some((at, number)) = rng.choice(numbers.filter(|entry| entry.1 != 0).collect::<Vec<_>>()) {
        words[at] = match rng.u32(..4) {
            0 => String::new(),
            1 => (-number).to_string(),
            2 => (number + 1).to_string(),
            _ => rng.i32(1..=number.abs()).to_string(),
        };
    }
    lines[place] = words.join(" ");
    lines.join("\n") + "\n"
}

fn is_clause(line: &str) -> bool {
    !line.starts_with(['c', 'p'])
}

#[test]
fn all_that_rests_on_a_search_gets_a_proof() {
    let mut rng = Rng::with_seed(21);
    let (mut refusals, mut bounds) = (0, 0);
    for round in 0..2000 {
        let instance = slow::instance(&mut rng, round % 2 == 0);
        let (outcome, texts) = proved(&instance);
        let refuted = outcome.refuted().filter(|(found, _)| found.rests_on_search());
        assert_eq!(refuted.is_some(), texts.is_some(), "{instance:?} {outcome:?}");
        if let Some(((found, total), texts)) = refuted.zip(texts) {
            assert_eq!(check(&instance, found, total, &texts), Ok(()), "{instance:?}");
            *(if total.is_some() { &mut bounds } else { &mut refusals }) += 1;
        }
    }
    assert!(refusals > 200 && bounds > 50, "{refusals} {bounds}");
}

#[test]
fn the_formula_for_another_solver_follows_and_no_stronger_one_loses_all_layouts() {
    let mut rng = Rng::with_seed(22);
    let (mut accepted, mut refused) = (0, 0);
    for (instance, _, truth) in cases(22, 600) {
        let formula = cnf(&instance);
        assert_eq!(is_satisfiable(&instance, &formula), Ok(truth.is_some()), "{instance:?}");
        // Damage that is accepted stays, so that it can add up.
        let mut formula = formula;
        for round in 0..if truth.is_some() { 30 } else { 0 } {
            let changed = damaged(&mut rng, &formula, |line| is_clause(line) == (round % 2 == 0));
            match is_satisfiable(&instance, &changed) {
                Ok(has_model) => {
                    assert!(has_model, "{instance:?}\n{changed}");
                    accepted += 1;
                    formula = changed;
                }
                Err(_) => refused += 1,
            }
        }
    }
    assert!(accepted > 500 && refused > 3000, "{accepted} {refused}");
}

/// The instance with one edge of the obstruction left out or led elsewhere, and the others alone.
fn with_changed_edge(rng: &mut Rng, instance: &Instance, found: &Obstruction) -> Option<Instance> {
    let mut edges: Vec<Edge> = found.edges.iter().map(|&edge| instance.edges[edge]).collect();
    let changed = edges.swap_remove(rng.choice(0..edges.len())?);
    let ends = [changed.ends[0], rng.u32(..instance.vertex_count as u32)];
    edges.extend(rng.bool().then_some(Edge { ends, ..changed }));
    let mut rules = Rules::new(instance.rules.stacks, instance.rules.queues);
    rules.is_directed = instance.rules.is_directed;
    rules.each_page = instance.rules.each_page;
    rules.spine = instance.rules.spine.clone();
    rules.groups = instance.rules.groups.clone();
    Instance::new(instance.vertex_count, edges, &rules).ok()
}

/// Each proof is held against an instance that has a layout, and differs from its own in one edge. The formula then
/// names an edge too many, so it is also tried with that line mended, and with a clause or a lemma damaged.
#[test]
fn no_damaged_proof_is_accepted_for_an_instance_with_a_layout() {
    let mut rng = Rng::with_seed(23);
    let mut tried = 0;
    let (mut wrong_clauses, mut wrong_lemmas) = (0, 0);
    while tried < 1000 {
        let instance = slow::instance(&mut rng, false);
        let (outcome, Some(texts)) = proved(&instance) else { continue };
        let (found, pages) = (outcome.obstruction.unwrap(), instance.rules.given_pages().unwrap());
        let Some(other) = with_changed_edge(&mut rng, &instance, &found) else { continue };
        if !instance.rules.constraints.is_empty() || slow::layout(&other, &all_edges(&other), pages).is_none()
        {
            continue;
        }
        tried += 1;
        let clause = Texts { formula: damaged(&mut rng, &texts.formula, is_clause), ..texts.clone() };
        let lemma = Texts { refutation: damaged(&mut rng, &texts.refutation, is_clause), ..texts.clone() };
        let is_edge = |line: &str| line.starts_with("c edge");
        let edge = Texts { formula: damaged(&mut rng, &texts.formula, is_edge), ..texts.clone() };
        let own_formula = Texts { formula: cnf(&other), ..texts.clone() };
        for forged in [&texts, &clause, &lemma, &edge, &own_formula] {
            assert!(check(&other, &whole(&other), None, forged).is_err(), "{other:?} {forged:?}");
        }
        wrong_clauses +=
            usize::from(matches!(check(&instance, &found, None, &clause), Err(ProofError::Unfounded(_))));
        wrong_lemmas += usize::from(matches!(
            check(&other, &whole(&other), None, &own_formula),
            Err(ProofError::Step(_))
        ));
    }
    assert!(wrong_clauses > 500 && wrong_lemmas > 900, "{wrong_clauses} {wrong_lemmas}");
}

#[test]
fn a_symmetry_must_hold() {
    let with = |stacks, queues, edges: &[Edge], claim: &str| {
        let instance =
            Instance::new(4, edges.to_vec(), &Rules::new(Count::Given(stacks), Count::Given(queues)))
                .unwrap();
        let is_claim = |line: &&str| {
            ["first", "forwards", "twins", "alike"].contains(&line.split(' ').nth(1).unwrap_or(""))
        };
        let text = cnf(&instance);
        let head: Vec<&str> =
            text.lines().take_while(|line| line.starts_with('c')).filter(|line| !is_claim(line)).collect();
        is_satisfiable(&instance, &format!("{}\n{claim}\np cnf 0 0\n", head.join("\n"))).is_ok()
    };
    let path = [[0, 1], [1, 2], [2, 3]].map(Edge::from);
    let star = [[0, 1], [0, 2], [0, 3]].map(Edge::from);
    let pinned = [Edge { ends: [0, 1], pin: Some(0) }, star[1], star[2]];
    assert!(with(2, 0, &path, "c first 2") && !with(1, 1, &path, "c first 2"));
    assert!(with(2, 0, &star, "c twins 2 3 4") && !with(2, 0, &path, "c twins 1 4"));
    assert!(with(2, 0, &pinned, "c twins 3 4") && !with(2, 0, &pinned, "c twins 2 3"));
    assert!(
        with(2, 0, &path, "c alike 1 2")
            && !with(1, 1, &path, "c alike 1 2")
            && !with(2, 0, &pinned, "c alike 1 2")
    );
    assert!(with(1, 1, &path, "c forwards 1 2") && !with(1, 1, &path, "c forwards 1 2\nc forwards 2 1"));
    assert!(!with(2, 0, &path, "c first 1\nc first 2") && !with(2, 0, &path, "c first 1\nc forwards 2 1"));
    assert!(!with(2, 0, &star, "c twins 2 3\nc twins 3 2") && !with(2, 0, &star, "c twins 2 3\nc first 3"));
}

/// Its order is kept transitive by the propagator, whose clauses the proof must state.
#[test]
fn a_large_obstruction_has_a_proof() {
    let edges = super::planar::triangulation(&mut Rng::with_seed(1), 60, 0.0);
    let instance = Instance::new(60, edges, &Rules::new(Count::Given(2), Count::Given(0))).unwrap();
    let found = whole(&instance);
    let proof = crate::linear::evidence::prove(&instance, &found, None, &mut Budget::new(None, None));
    assert!(proof.unwrap().is_some());
}
