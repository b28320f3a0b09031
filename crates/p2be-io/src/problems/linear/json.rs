//! The outcome of a search for a layout, to JSON and back.

use std::io::Write;

use p2be::linear::{Arrangement, Best, Count, Obstruction, Outcome, Pages, Reason, Rules};
use serde::{Deserialize, Deserializer};

use super::edge_index::EdgeIndex;
use super::{Linear, reasons};
use crate::advice::Setting;
use crate::error::Error;
use crate::json::Json;
use crate::message::message;
use crate::problems::grouping::{check_groups, needed_groups};
use crate::problems::lookup::Lookup;
use crate::problems::obstruction::SavedEdge;
use crate::problems::result::write_vertices;
use crate::problems::saved::Name;
use crate::problems::saved_tree::SavedCluster;
use crate::problems::verdict::Finding;
use crate::problems::words::pair;
use crate::problems::{Kind, Saved};
use crate::text::quoted;

fn write_optional(json: &mut Json<impl Write>, value: Option<impl std::fmt::Display>) -> std::io::Result<()> {
    match value {
        Some(value) => json.plain(value),
        None => json.plain("null"),
    }
}

/// Which pages the fewest are asked of, where a result could not show that otherwise.
fn fewest_beside_queues(rules: &Rules<usize>) -> Option<&'static str> {
    match (rules.stacks, rules.queues) {
        (Count::Fewest, Count::Fewest) => Some("both"),
        (Count::Fewest, Count::Given(1..)) => Some("stacks"),
        (Count::Given(1..), Count::Fewest) => Some("queues"),
        _ => None,
    }
}

pub(super) fn write(
    json: &mut Json<impl Write>,
    linear: &Linear,
    answer: &Outcome,
    has_evidence: bool,
) -> std::io::Result<()> {
    let rules = linear.instance.rules();
    let pages = answer.arrangement.as_ref().map(|layout| layout.pages);
    write_optional(json.key("embeddable")?, answer.decision())?;
    json.key("vertices")?.plain(linear.names.count())?;
    write_optional(json.key("stacks")?, pages.map(|pages| pages.stacks).or(rules.stacks.given()))?;
    write_optional(json.key("queues")?, pages.map(|pages| pages.queues).or(rules.queues.given()))?;
    if let Some(kinds) = fewest_beside_queues(rules) {
        json.key("fewest")?.string(kinds)?;
    }
    if !linear.page_names.is_empty() {
        json.key("pages")?.array(&linear.page_names, |json, name| json.string(name))?;
    }
    linear.grouping().iter().try_for_each(|grouping| grouping.write(json, &linear.names))?;
    if let Some(bound) = answer.lower_bound {
        json.key("lower_bound")?.plain(bound)?;
    }
    if let Some(layout) = &answer.arrangement {
        write_arrangement(json, linear, layout)?;
    }
    if answer.decision().is_none() {
        json.key("reason")?.string(reasons::undecided(answer))?;
    }
    for (key, found) in [("obstruction", &answer.obstruction), ("bound", &answer.bound)] {
        if let Some(found) = found.as_ref().filter(|_| has_evidence) {
            json.key(key)?.object(|json| write_obstruction(json, linear, answer, found))?;
        }
    }
    if answer.is_proved {
        json.key("proof")?.plain(true)?;
    }
    if let Some(best) = &answer.best {
        json.key("best")?.object(|json| {
            write_arrangement(json, linear, &best.arrangement)?;
            json.key("crossings")?.plain(best.crossings)?;
            json.key("lower_bound")?.plain(best.lower_bound)
        })?;
    }
    Ok(())
}

fn write_edge(
    json: &mut Json<impl Write>,
    linear: &Linear,
    edge: usize,
    page: Option<u32>,
) -> std::io::Result<()> {
    json.list(|json| {
        linear.instance.edges()[edge].ends.iter().try_for_each(|&v| json.string(linear.names.id(v)))?;
        page.map_or(Ok(()), |page| json.plain(page + 1))
    })
}

fn write_arrangement(
    json: &mut Json<impl Write>,
    linear: &Linear,
    arrangement: &Arrangement,
) -> std::io::Result<()> {
    write_vertices(json.key("order")?, &linear.names, &arrangement.order)?;
    json.key("edges")?.array(arrangement.page_of.iter().enumerate(), |json, (edge, &page)| {
        write_edge(json, linear, edge, Some(page))
    })
}

fn write_obstruction(
    json: &mut Json<impl Write>,
    linear: &Linear,
    answer: &Outcome,
    found: &Obstruction,
) -> std::io::Result<()> {
    json.key("kind")?.string(found.reason.kind())?;
    json.key("reason")?.string(&linear.explain(answer, found))?;
    json.key("minimal")?.plain(found.is_minimal)?;
    json.key("edges")?.array(&found.edges, |json, &edge| {
        write_edge(json, linear, edge, linear.instance.edges()[edge].pin)
    })?;
    linear.grouping().iter().try_for_each(|_| json.key("groups")?.array(&found.groups, Json::plain))
}

#[derive(Deserialize)]
struct Claims {
    /// Absent, null, or the answer.
    #[serde(default, deserialize_with = "present")]
    embeddable: Option<Option<bool>>,
    vertices: Option<usize>,
    stacks: Option<u32>,
    queues: Option<u32>,
    tree: Option<Vec<SavedCluster>>,
    lower_bound: Option<u32>,
    order: Option<Vec<Name>>,
    edges: Option<Vec<SavedEdge>>,
    obstruction: Option<SavedObstruction>,
    bound: Option<SavedObstruction>,
    #[serde(default)]
    proof: bool,
    best: Option<SavedBest>,
}

fn present<'a, D: Deserializer<'a>>(field: D) -> Result<Option<Option<bool>>, D::Error> {
    Option::deserialize(field).map(Some)
}

#[derive(Deserialize)]
struct SavedObstruction {
    kind: Option<String>,
    #[serde(default)]
    minimal: bool,
    edges: Vec<SavedEdge>,
    groups: Option<Vec<u32>>,
}

#[derive(Deserialize)]
struct SavedBest {
    order: Vec<Name>,
    edges: Vec<SavedEdge>,
    crossings: u64,
    #[serde(default)]
    lower_bound: u64,
}

#[derive(Deserialize)]
struct PageClaims {
    stacks: Option<u32>,
    queues: Option<u32>,
    fewest: Option<String>,
    lower_bound: Option<u32>,
}

impl Saved {
    /// The stacks and the queues that a result of a [`Linear`] problem is about.
    ///
    /// # Errors
    ///
    /// If it is no such result, or has both kinds of page and does not say which were to be the fewest.
    pub fn page_counts(&self) -> crate::error::Result<[Count; 2]> {
        let PageClaims { stacks, queues, fewest, lower_bound } = self.claims(Kind::Linear)?;
        let are_open = match (fewest.as_deref(), stacks, queues) {
            (Some(kind), ..) => [kind != "queues", kind != "stacks"],
            (None, Some(1..), Some(1..)) if lower_bound.is_some() => {
                let help = message![
                    "give ",
                    Setting::Stacks,
                    " and ",
                    Setting::Queues,
                    " as they were given for it"
                ];
                return Err(
                    Error::new("the result does not say which pages were to be the fewest").help(help)
                );
            }
            (None, Some(0), Some(1..)) => [false, lower_bound.is_some()],
            (None, Some(0), None) => [false, true],
            (None, ..) => [stacks.is_none() || lower_bound.is_some(), false],
        };
        let count = |is_open: bool, count: Option<u32>| {
            if is_open { Count::Fewest } else { Count::Given(count.unwrap_or(0)) }
        };
        Ok([count(are_open[0], stacks), count(are_open[1], queues)])
    }
}

pub(super) fn read(linear: &Linear, saved: &Saved) -> Finding<Outcome> {
    let claims: Claims = saved.claims(Kind::Linear)?;
    let resolver = Resolver::new(linear, claims.vertices)?;
    check_groups(claims.tree.as_deref(), linear.grouping(), &resolver.lookup)?;
    let rules = linear.instance.rules();
    let count = |noun: &str, claimed: Option<u32>, given: Option<u32>| match (claimed, given) {
        (Some(claimed), Some(given)) if claimed != given => {
            Err(format!("the result is for {noun} = {claimed}, but the options say {given}"))
        }
        _ => Ok(claimed.or(given)),
    };
    let stacks = count("stacks", claims.stacks, rules.stacks.given())?;
    let queues = count("queues", claims.queues, rules.queues.given())?;
    let pages = || {
        stacks
            .zip(queues)
            .map(|(stacks, queues)| Pages { stacks, queues })
            .ok_or("the result does not say how many pages it has")
    };

    let mut answer = Outcome::default();
    answer.is_unexplained = claims.obstruction.is_none() && claims.bound.is_none();
    match (claims.embeddable, claims.order.zip(claims.edges), claims.obstruction) {
        (None | Some(Some(true)), Some((order, edges)), None) => {
            answer.arrangement = Some(resolver.arrangement(pages()?, &order, &edges)?);
        }
        (Some(Some(false)), None, _)
            if claims.stacks.is_some() && rules.stacks.given().is_none()
                || claims.queues.is_some() && rules.queues.given().is_none() =>
        {
            return Err(
                "the result is about a given number of pages, but the options ask for the fewest".into()
            );
        }
        (Some(Some(false)), None, found) => answer.obstruction = Some(resolver.obstruction(found)?),
        (Some(None), None, None) => {}
        (None | Some(Some(true)), None, None) => return Err("the result lacks its order or its edges".into()),
        _ => return Err("the result's evidence contradicts its answer".into()),
    }
    answer.is_proved = claims.proof;
    answer.lower_bound = claims.lower_bound;
    answer.bound = claims.lower_bound.map(|_| resolver.obstruction(claims.bound)).transpose()?;
    if let Some(SavedBest { order, edges, crossings, lower_bound }) = claims.best {
        let arrangement = resolver.arrangement(pages()?, &order, &edges)?;
        answer.best = Some(Best::new(arrangement, crossings, lower_bound));
    }
    Ok(answer)
}

struct Resolver<'a> {
    linear: &'a Linear,
    lookup: Lookup,
    index: EdgeIndex,
}

impl<'a> Resolver<'a> {
    fn new(linear: &'a Linear, vertex_count: Option<usize>) -> Finding<Self> {
        Ok(Self {
            linear,
            lookup: Lookup::new(&linear.names, vertex_count)?,
            index: EdgeIndex::of(&linear.instance),
        })
    }

    /// The place of an edge, and the page that it is said to be on.
    fn edge(&self, saved: &SavedEdge) -> Finding<(usize, Option<u32>)> {
        let (u, v) = saved.ends(&self.lookup)?;
        let from_zero = |page: i64| u32::try_from(page).ok()?.checked_sub(1);
        let page =
            saved.2.map(|page| from_zero(page).ok_or(format!("there is no page {page}"))).transpose()?;
        match self.index.find([u, v], page) {
            Some(place) => Ok((place, page)),
            None => {
                let name = pair(&self.linear.names, u, v);
                Err(format!("the edge {name} is not in the input, or is pinned to another page").into())
            }
        }
    }

    fn arrangement(&self, pages: Pages, order: &[Name], edges: &[SavedEdge]) -> Finding<Arrangement> {
        let mut page_of = vec![None; self.linear.instance.edges().len()];
        for saved in edges {
            let (place, page) = self.edge(saved)?;
            if std::mem::replace(&mut page_of[place], page).is_some() {
                return Err(format!("the edge {} is listed twice", self.linear.edge_name(place)).into());
            }
        }
        let page_of = page_of.into_iter().map(|page| page.unwrap_or(u32::MAX)).collect();
        Ok(Arrangement { pages, order: self.lookup.vertices(order)?, page_of })
    }

    /// Without evidence, the whole graph serves.
    fn obstruction(&self, saved: Option<SavedObstruction>) -> Finding<Obstruction> {
        let needed = |groups| needed_groups(groups, self.linear.grouping());
        let Some(SavedObstruction { kind, minimal, edges, groups }) = saved else {
            return Ok(Obstruction::new(Reason::Search, 0..self.linear.instance.edges().len())
                .with_groups(needed(None)?));
        };
        let known =
            |kind: String| Reason::of_kind(&kind).ok_or(format!("there is no kind {}", quoted(&kind)));
        let edges: Vec<usize> = edges.iter().map(|saved| Ok(self.edge(saved)?.0)).collect::<Finding<_>>()?;
        let mut obstruction =
            Obstruction::new(kind.map_or(Ok(Reason::Search), known)?, edges).with_groups(needed(groups)?);
        obstruction.is_minimal = minimal;
        Ok(obstruction)
    }
}
