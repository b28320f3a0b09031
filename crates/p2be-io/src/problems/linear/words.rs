//! An outcome in words.

use p2be::linear::{Arrangement, Best, Count, EachPage, Obstruction, Outcome, Pages, Reason};

use super::Linear;
use super::reasons::{page_count, undecided};
use crate::advice::{Advice, Setting};
use crate::message::{Message, message};
use crate::problems::grouping;
use crate::problems::words::{self, Tagged, paragraph};
use crate::text::{counted, grouped};

/// Of a layout with more edges or pages, only the order is shown.
const MOST_EDGES: usize = 400;
const MOST_PAGES: u32 = 24;

pub(super) fn describe(linear: &Linear, answer: &Outcome) -> Message {
    let instance = &linear.instance;
    let mut message = Message::from(headline(linear, answer));
    let vertices = grouping::sizes(&linear.names, linear.grouping());
    message.push(format!("{vertices}, {}.\n", counted(instance.edges().len() as u64, "edge", "edges")));
    if let Some(layout) = &answer.arrangement {
        message.push(arrangement(linear, "Order", layout));
    }
    if let Some(sentence) = why_not_fewer(linear, answer) {
        message.push(paragraph(&sentence));
        if let Some(found) = answer.bound.as_ref().filter(|found| is_subdivision(found)) {
            let title = format!("These {} edges alone do not fit", grouped(found.edges.len() as u64));
            message.push(paths(linear, &title, found));
        }
    }
    if let Some(found) = answer.obstruction.as_ref().filter(|_| !answer.is_unexplained) {
        message.push(obstruction(linear, answer, found));
    }
    if answer.is_proved {
        let claim = if answer.obstruction.is_some() { "The \"no\"" } else { "The lower bound" };
        message.push(format!("\n{claim} has a DRAT proof, which was checked.\n"));
    }
    if let Some(best) = &answer.best {
        message.push(arrangement(linear, &title(best), &best.arrangement));
    }
    let fewest = answer.arrangement.as_ref().map(|layout| layout.pages.total());
    if answer.decision().is_none() || answer.lower_bound.is_some_and(|bound| Some(bound) < fewest) {
        message.push(message!["\n", Setting::TimeLimit, " gives the search more time.\n"]);
    }
    // No number of crossings makes up for these.
    let breaks_rule = |found: &Obstruction| {
        matches!(found.reason, Reason::Degree | Reason::Pin | Reason::Direction | Reason::Groups)
    };
    let can_cross = instance.rules().given_pages().is_some_and(|pages| pages.total() > 0)
        && !answer.obstruction.as_ref().is_some_and(breaks_rule);
    if answer.has_failed_to_minimize {
        message.push("\nThe search for the fewest crossings found no order and pages that obey the rules.\n");
    } else if answer.arrangement.is_none() && answer.best.is_none() && can_cross {
        message.push(message!["\n", Setting::Minimize.on(), " searches for the fewest crossings.\n"]);
    }
    message
}

pub(super) fn summarize(linear: &Linear, answer: &Outcome) -> Vec<String> {
    let mut sentences: Vec<String> = headline(linear, answer).lines().map(str::to_owned).collect();
    sentences.extend(why_not_fewer(linear, answer));
    let obstruction = answer.obstruction.iter().filter(|_| !answer.is_unexplained);
    sentences.extend(obstruction.map(|found| words::why(&linear.explain(answer, found))));
    sentences.extend(answer.best.iter().map(|best| title(best) + "."));
    sentences
}

fn why_not_fewer(linear: &Linear, answer: &Outcome) -> Option<String> {
    let found = answer.bound.as_ref().filter(|_| answer.lower_bound > Some(1) && !answer.is_unexplained)?;
    Some(format!("Why not {}: {}.", linear.refuted_pages(answer), linear.explain(answer, found)))
}

/// The rules beside the pages, each as it follows "with".
fn rules(linear: &Linear) -> Vec<&'static str> {
    let rules = linear.instance.rules();
    let all = [
        (rules.spine.is_some(), "the given spine"),
        (linear.instance.edges().iter().any(|edge| edge.pin.is_some()), "edges pinned to their pages"),
        (rules.is_directed, "all edges pointing right"),
        (rules.each_page == Some(EachPage::Matching), "each page a matching"),
        (rules.each_page == Some(EachPage::Forest), "each page a forest"),
        (!rules.constraints.is_empty(), "the constraints met"),
        (linear.grouping().is_some(), "the groups together"),
    ];
    all.into_iter().filter_map(|(holds, rule)| holds.then_some(rule)).collect()
}

/// Of the pages of which the fewest are asked for, how many a `total` has; and whether others are given beside them.
fn open_pages(linear: &Linear, total: u32) -> (String, bool) {
    let rules = linear.instance.rules();
    let (given, [one, several]) = match (rules.stacks, rules.queues) {
        (Count::Given(stacks @ 1..), _) => (stacks, ["queue", "queues"]),
        (_, Count::Given(queues @ 1..)) => (queues, ["stack", "stacks"]),
        _ => (0, ["page", "pages"]),
    };
    (counted(total.saturating_sub(given).into(), one, several), given > 0)
}

fn headline(linear: &Linear, answer: &Outcome) -> String {
    let rules = rules(linear);
    let rule = if rules.is_empty() { String::new() } else { format!(" with {}", rules.join(" and ")) };
    let Some(layout) = &answer.arrangement else {
        return match answer.obstruction {
            Some(_) => format!("No: there is no layout on {}{rule}.\n", linear.refuted_pages(answer)),
            None => format!("Undecided: {}.\n", undecided(answer)),
        };
    };
    let under = ["", " under that rule", " under those rules"][rules.len().min(2)];
    let proof =
        match answer.lower_bound.map(|bound| (bound == layout.pages.total(), open_pages(linear, bound))) {
            None => String::new(),
            Some((true, (_, false))) => format!(", and that is proved to be the fewest{under}"),
            Some((true, (open, true))) => {
                format!(". Beside the given pages, the fewest{under} is proved to be {open}")
            }
            Some((false, (open, _))) => {
                let limit =
                    if answer.is_beyond_sat { "; the graph is beyond the SAT solver's limit" } else { "" };
                format!(".\nThat is not proved to be the fewest{under}: it takes at least {open}{limit}")
            }
        };
    format!("Yes: there is a layout on {}{rule}{proof}.\n", page_count(layout.pages))
}

fn edge_list(linear: &Linear, title: String, edges: &[usize]) -> Message {
    let link = if linear.instance.rules().is_directed { " → " } else { " – " };
    let edge =
        |index: usize| linear.instance.edges()[edges[index]].ends.map(|v| linear.names.shown(v)).join(link);
    words::list(title, edges.len(), edge, message![Advice::Json, " prints them all."])
}

fn arrangement(linear: &Linear, title: &str, Arrangement { pages, order, page_of }: &Arrangement) -> Message {
    if order.is_empty() {
        return Message::from("");
    }
    let mut message = words::order(title, &linear.names, order);
    if page_of.len() > MOST_EDGES || page_of.iter().any(|&page| page >= MOST_PAGES) {
        message.push(message!["\n", Advice::Json, " prints the page of each edge.\n"]);
        return message;
    }
    for page in 0..MOST_PAGES {
        let edges: Vec<usize> = (0..page_of.len()).filter(|&edge| page_of[edge] == page).collect();
        if !edges.is_empty() {
            message.push(edge_list(linear, format!("On {}", linear.page_title(*pages, page)), &edges));
        }
    }
    message
}

fn obstruction(linear: &Linear, answer: &Outcome, found: &Obstruction) -> Message {
    let mut message = Message::from(paragraph(&words::why(&linear.explain(answer, found))));
    let minimal = match linear.instance.rules().constraints.is_empty() {
        _ if !found.is_minimal => "",
        true => ", and a \"yes\" without any one of them",
        false => ", and a \"yes\" without any one that no constraint names",
    };
    let title = match found.edges.len() {
        0 => return message,
        1 => "This edge alone is a \"no\"".to_owned(),
        count => format!("These {} edges alone are a \"no\"{minimal}", grouped(count as u64)),
    };
    message.push(if is_subdivision(found) {
        paths(linear, &title, found)
    } else {
        edge_list(linear, title, &found.edges)
    });
    message
}

/// Whether it consists of a few paths.
fn is_subdivision(found: &Obstruction) -> bool {
    matches!(found.reason, Reason::NotPlanar | Reason::Book)
}

/// A pinned edge is tagged with its page.
fn paths(linear: &Linear, title: &str, found: &Obstruction) -> Message {
    let tag = |&edge: &usize| {
        let pin = linear.instance.edges()[edge].pin.filter(|_| found.reason == Reason::Book);
        pin.map_or(String::new(), |page| linear.page_title(Pages { stacks: u32::MAX, queues: 0 }, page))
    };
    let tags: Vec<String> = found.edges.iter().map(tag).collect();
    let walk = p2be::walk_paths(&linear.pairs(found));
    let edges: Vec<Tagged> =
        walk.into_iter().map(|(edge, [from, to])| Tagged { from, to, tag: &tags[edge] }).collect();
    words::paths(title, &linear.names, &edges)
}

fn title(best: &Best) -> String {
    let [one, several] = Linear::conflict_noun(best.arrangement.pages);
    let conflicts = counted(best.crossings, one, several);
    words::best_title(&conflicts, best.crossings, best.lower_bound)
}
