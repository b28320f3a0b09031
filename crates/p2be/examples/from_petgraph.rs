//! Solves a petgraph graph: the carbon skeleton of naphthalene, with single and double bonds as the pages.

use p2be::{Instance, Page};
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::visit::EdgeRef;

fn main() -> Result<(), p2be::Error> {
    let mut molecule = UnGraph::<&str, u8>::new_undirected();
    let atoms =
        ["C1", "C2", "C3", "C4", "C4a", "C5", "C6", "C7", "C8", "C8a"].map(|name| molecule.add_node(name));
    for (index, order) in [2, 1, 2, 1, 1, 2, 1, 2, 1, 1].into_iter().enumerate() {
        molecule.add_edge(atoms[index], atoms[(index + 1) % atoms.len()], order);
    }
    molecule.add_edge(atoms[4], atoms[9], 2);

    let edges = molecule.edge_references().map(|bond| {
        let page = if *bond.weight() == 1 { Page::Red } else { Page::Blue };
        (bond.source().index() as u32, bond.target().index() as u32, page)
    });
    let outcome = p2be::solve(&Instance::new(molecule.node_count(), edges)?)?;
    match outcome.order() {
        Some(order) => {
            println!("{:?}", order.iter().map(|&v| molecule[NodeIndex::from(v)]).collect::<Vec<_>>())
        }
        None => println!("no order: {:?}", outcome.obstruction()),
    }
    Ok(())
}
