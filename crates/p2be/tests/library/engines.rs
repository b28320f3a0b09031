//! The two engines against each other.

use p2be::{Engine, Generator, Instance, Solver};

use crate::families::*;

fn agree(instances_each: u32, seed: u64) {
    let (mut rng, mut solvers) = (Rng::with_seed(seed), solvers());
    for (name, family) in FAMILIES {
        let mut yes = 0;
        for _ in 0..instances_each {
            let instance = member(&mut rng, family);
            let [a, b] = solvers
                .each_mut()
                .map(|solver| solver.solve(&instance).map(|outcome| outcome.is_embeddable()));
            assert!(a.is_ok() && a == b, "{a:?} {b:?} {:?}", instance.edges().collect::<Vec<_>>());
            yes += u32::from(a == Ok(true));
        }
        println!("{name}: {yes} yes of {instances_each}");
        assert!(yes.min(instances_each - yes) > instances_each / 5, "{name}: {yes}");
    }
}

#[test]
fn agree_on_a_slice() {
    agree(5000, 1);
}

#[test]
#[ignore = "takes many minutes"]
fn agree_on_ten_million() {
    std::thread::scope(|scope| [2, 3].map(|seed| scope.spawn(move || agree(1_666_667, seed))).map(drop));
}

/// The expected counts are OGDF's, on other instances of the same process.
#[test]
fn generated_instances_have_the_known_numbers_of_nodes() {
    let mut solver = Solver::new().engine(Engine::Spqr).record_stats(true);
    for (m, expected) in
        [(200_000, [19_936, 12_689, 1_663]), (250_000, [11_546, 10_549, 1_615]), (299_994, [0, 0, 1])]
    {
        solver.solve(&Instance::new(100_000, Generator::new().edges(100_000, m).unwrap()).unwrap()).unwrap();
        for (name, expected) in ["spqr_nodes.S", "spqr_nodes.P", "spqr_nodes.R"].into_iter().zip(expected) {
            let (_, found) = solver.stats().counts().find(|&(other, _)| other == name).unwrap();
            println!("m = {m}: {name} = {found}");
            assert!(10 * found.abs_diff(expected) <= expected, "{m} {name} {found}");
        }
    }
}
