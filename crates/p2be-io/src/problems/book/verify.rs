//! Checking an answer about a book.

use p2be::{Edge, ObstructionError, OrderError, Vertex};

use super::{Best, Book, BookAnswer};
use crate::Names;
use crate::problems::verdict::Finding;
use crate::problems::words::pair;
use crate::text::quoted;

/// Says what was confirmed.
pub(super) fn check(book: &Book, answer: &BookAnswer) -> Finding<String> {
    let instance = book.instance();
    let mut confirmed = match (&answer.order, &answer.obstruction) {
        (Some(order), _) => {
            p2be::check_order(instance, order).map_err(|fault| order_fault(book.names(), fault))?;
            check_together(book, order)?;
            let together = if book.grouping().is_some() { ", and each group is in one piece" } else { "" };
            format!("in this order, no two edges of one page cross{together}")
        }
        (None, Some(obstruction)) => {
            let edge =
                |&(u, v, page): &Edge| format!("{} on page {}", pair(book.names(), u, v), page.index() + 1);
            let needed = obstruction.groups.as_deref().unwrap_or_default();
            let lack = if needed.is_empty() {
                "have no crossing-free order"
            } else {
                "have no crossing-free order with its groups"
            };
            obstruction.judge(kind(book, &obstruction.edges, needed), edge, lack)?
        }
        (None, None) => {
            let all: Vec<u32> = book.groups().map(p2be::Groups::all).unwrap_or_default();
            let whole = kind(book, &instance.edges().collect::<Vec<_>>(), &all);
            whole.map_err(|_| "the result says no, but the graph has a crossing-free order")?;
            "the graph has no crossing-free order".to_owned()
        }
    };
    if let Some(best) = &answer.best {
        check_best(book, best)?;
        confirmed += "; the best order has the crossings that it claims";
    }
    Ok(confirmed)
}

fn kind(book: &Book, edges: &[Edge], needed: &[u32]) -> Result<Option<&'static str>, ObstructionError> {
    match book.groups() {
        Some(groups) => p2be::book::grouped_obstruction_kind(book.instance(), groups, edges, needed),
        None => p2be::book::obstruction_kind(book.instance(), edges),
    }
}

fn check_together(book: &Book, order: &[Vertex]) -> Finding<()> {
    let fault = book.grouping().and_then(|grouping| Some(grouping.split(grouping.groups().split_by(order)?)));
    fault.map_or(Ok(()), |fault| Err(fault.into()))
}

fn check_best(book: &Book, best: &Best) -> Finding<()> {
    let counted = p2be::count_crossings(book.instance(), &best.order);
    match counted.map_err(|fault| order_fault(book.names(), fault))? {
        count if count != best.crossings => {
            Err(format!("the best order's crossings are {count}, not {}", best.crossings).into())
        }
        count if count < best.lower_bound => Err("the best order beats its own lower bound".into()),
        _ => check_together(book, &best.order),
    }
}

fn order_fault(names: &Names, fault: OrderError) -> String {
    match fault {
        OrderError::Repeated(v) => format!("the order lists {} twice", quoted(names.id(v))),
        OrderError::Missing(v) => format!("the order lacks {}", quoted(names.id(v))),
        OrderError::Crossing((a, b, page), (c, d, _)) => {
            format!("on page {}, {} crosses {}", page.index() + 1, pair(names, a, b), pair(names, c, d))
        }
        other => other.to_string(),
    }
}
