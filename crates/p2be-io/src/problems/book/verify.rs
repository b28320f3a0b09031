//! Checking an answer about a book.

use p2be::{Edge, OrderError};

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
            "in this order, no two edges of one page cross".to_owned()
        }
        (None, Some(obstruction)) => {
            let edge =
                |&(u, v, page): &Edge| format!("{} on page {}", pair(book.names(), u, v), page.index() + 1);
            let found = p2be::book::obstruction_kind(instance, &obstruction.edges);
            obstruction.judge(found, edge, "have no crossing-free order")?
        }
        (None, None) => {
            let whole = p2be::check_obstruction(instance, &instance.edges().collect::<Vec<_>>());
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

fn check_best(book: &Book, best: &Best) -> Finding<()> {
    let counted = p2be::count_crossings(book.instance(), &best.order);
    match counted.map_err(|fault| order_fault(book.names(), fault))? {
        count if count != best.crossings => {
            Err(format!("the best order's crossings are {count}, not {}", best.crossings).into())
        }
        count if count < best.lower_bound => Err("the best order beats its own lower bound".into()),
        _ => Ok(()),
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
