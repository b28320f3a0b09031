//! Checking a saved result of book embedding.

use p2be::{Edge, OrderError, Page};

use crate::problems::saved::{Claims, Content, Name, SavedBest, SavedEdge, listed_names};
use crate::problems::verify::{Finding, Lookup, Verdict};
use crate::{Book, Saved};

impl Book {
    /// Checks a saved order, or a saved obstruction and the crossings of a best order.
    ///
    /// A "no" is checked without the default engine. If it has no obstruction, the whole graph serves as one.
    /// A lower bound cannot be checked, beyond that it does not exceed the crossings.
    pub fn verify(&self, saved: &Saved) -> Verdict {
        let lookup = Lookup::new(self.names());
        Verdict(match &saved.0 {
            Content::List(text) => self.check_order(&lookup, &listed_names(text, &lookup.index)),
            Content::Json(claims) => self.check_claims(&lookup, claims),
        })
    }

    fn check_claims(&self, lookup: &Lookup, claims: &Claims) -> Finding<String> {
        lookup.check_count(claims)?;
        let finding = match (claims.embeddable, &claims.order, &claims.obstruction) {
            (Some(false), None, Some(obstruction)) => self.check_obstruction(lookup, &obstruction.edges)?,
            (Some(false), None, None) => {
                let whole =
                    p2be::check_obstruction(self.instance(), &self.instance().edges().collect::<Vec<_>>());
                whole.map_err(|_| "the result says no, but the graph has a crossing-free order")?;
                "the graph has no crossing-free order".to_owned()
            }
            (Some(true) | None, Some(order), None) => self.check_order(lookup, order)?,
            (_, None, None) => return Err("the result has no order".to_owned()),
            _ => return Err("the result's evidence contradicts its answer".to_owned()),
        };
        claims.best.as_ref().map_or(Ok(finding.clone()), |best| Ok(finding + &self.check_best(lookup, best)?))
    }

    fn check_order(&self, lookup: &Lookup, order: &[Name]) -> Finding<String> {
        p2be::check_order(self.instance(), &lookup.vertices(order)?)
            .map_err(|fault| order_fault(lookup, fault))?;
        Ok("in this order, no two edges of one page cross".to_owned())
    }

    fn check_obstruction(&self, lookup: &Lookup, saved: &[SavedEdge]) -> Finding<String> {
        let edge = |SavedEdge(u, v, page): &SavedEdge| -> Finding<Edge> {
            let page = match page {
                Some(1) => Page::Red,
                Some(2) => Page::Blue,
                Some(other) => return Err(format!("there is no page {other}")),
                None => return Err("an edge of the obstruction has no page".to_owned()),
            };
            Ok((lookup.vertex(&u.0)?, lookup.vertex(&v.0)?, page))
        };
        let edges: Vec<Edge> = saved.iter().map(edge).collect::<Finding<_>>()?;
        p2be::check_obstruction(self.instance(), &edges)
            .map_err(|fault| lookup.obstruction_fault(&fault, saved))?;
        Ok(format!(
            "the obstruction's {} edges are in the input, and have no crossing-free order (minimality is not checked)",
            edges.len()
        ))
    }

    fn check_best(&self, lookup: &Lookup, best: &SavedBest) -> Finding<String> {
        let counted = p2be::count_crossings(self.instance(), &lookup.vertices(&best.order)?);
        match counted.map_err(|fault| order_fault(lookup, fault))? {
            count if count != best.crossings => {
                Err(format!("the best order's crossings are {count}, not {}", best.crossings))
            }
            count if count < best.lower_bound => Err("the best order beats its own lower bound".to_owned()),
            _ => Ok("; the best order has the crossings that it claims".to_owned()),
        }
    }
}

fn order_fault(lookup: &Lookup, fault: OrderError) -> String {
    match fault {
        OrderError::Repeated(v) => format!("the order lists {} twice", lookup.name(v)),
        OrderError::Missing(v) => format!("the order lacks {}", lookup.name(v)),
        OrderError::Crossing((a, b, page), (c, d, _)) => {
            format!("on page {}, {} crosses {}", page.index() + 1, lookup.pair(a, b), lookup.pair(c, d))
        }
        other => other.to_string(),
    }
}
