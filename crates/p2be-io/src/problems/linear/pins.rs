//! From the values of an attribute to the pages that edges are pinned to.

use p2be::linear::MAX_NAMED_PAGES;

use super::LinearOptions;
use crate::advice::Setting;
use crate::classes::{Classes, PAGES, Tally, choose};
use crate::error::{Error, Result};
use crate::message::message;
use crate::network::Body;
use crate::text::{quoted, some_of};
use crate::value::{key, number};

#[derive(Default)]
pub(super) struct Pins {
    /// For each edge; or empty, if none is pinned.
    pub(super) pages: Vec<Option<u32>>,
    /// The value for each of the first pages. It is empty for a page that has none.
    pub(super) names: Vec<String>,
}

pub(super) fn pins(body: &mut Body, options: &LinearOptions) -> Result<Pins> {
    let Some(by) = options.page_by.as_deref() else {
        let lacks = message![Setting::Pages, " needs ", Setting::PageBy, ", which names the attribute"];
        return if options.pages.is_empty() { Ok(Pins::default()) } else { Err(Error::new(lacks)) };
    };
    let chosen = choose(&body.edge_attributes.list, body.edges.len(), &Classes::new().by(by), &PAGES);
    let help = message!["name another attribute, or leave out ", Setting::PageBy, " to keep all pages open"];
    let Some(tally) = chosen.map_err(|error| error.help(help))? else { return Ok(Pins::default()) };
    let page_of =
        if options.pages.is_empty() { by_number(&tally)? } else { as_listed(&tally, &options.pages)? };
    let mut names = options.pages.clone();
    for (value, page) in tally.values.iter().zip(&page_of).filter(|_| options.pages.is_empty()) {
        if let Some(page) = page.map(|page| page as usize) {
            names.resize(names.len().max(page + 1), String::new());
            names[page] = value.text.to_owned();
        }
    }
    let pages = tally.items().map(|value| page_of[value]).collect();
    let is_own_name = |(page, name): &(u32, &String)| !name.is_empty() && key(name) != page.to_string();
    let named: Vec<String> = (1..)
        .zip(&names)
        .filter(is_own_name)
        .map(|(page, name)| format!("{page} is {}", quoted(name)))
        .collect();
    if options.pages.is_empty() && !named.is_empty() {
        body.notes.push(format!("pages by {}: {}", quoted(by), some_of(named.into_iter())));
    }
    Ok(Pins { pages, names })
}

/// The page of each value.
fn as_listed(tally: &Tally, listed: &[String]) -> Result<Vec<Option<u32>>> {
    let mut page_of = vec![None; tally.values.len()];
    for (page, name) in (0..).zip(listed) {
        if listed[..page as usize].iter().any(|earlier| key(earlier) == key(name)) {
            return Err(Error::new(message![Setting::Pages, format!(" names {} twice", quoted(name))]));
        }
        if let Some(value) = tally.find(name) {
            page_of[value] = Some(page);
        }
    }
    match tally.values.iter().zip(&page_of).find(|(value, page)| page.is_none() && !value.is_missing()) {
        Some((value, _)) => {
            let cause = message![format!("the value {} is not among ", value.shown()), Setting::Pages];
            Err(Error::new(cause).help(format!("list all values: {}", tally.summary())))
        }
        None => Ok(page_of),
    }
}

fn by_number(tally: &Tally) -> Result<Vec<Option<u32>>> {
    let own_page = |text: &str| {
        let whole = number(text).filter(|value| value.fract() == 0.0 && *value >= 1.0)?;
        Some(whole as u32 - 1)
    };
    let mut page_of: Vec<Option<u32>> = tally.values.iter().map(|value| own_page(value.text)).collect();
    let mut taken: Vec<u32> = page_of.iter().flatten().copied().collect();
    taken.sort_unstable();
    let mut free = (0..).filter(|page| taken.binary_search(page).is_err());
    for (value, page) in tally.values.iter().zip(&mut page_of).filter(|(value, _)| !value.is_missing()) {
        *page = page.or_else(|| free.next());
        if *page >= Some(MAX_NAMED_PAGES) {
            let cause =
                format!("the value {} would be a page beyond the limit of {MAX_NAMED_PAGES}", value.shown());
            return Err(
                Error::new(cause).help(message!["list the values in their order with ", Setting::Pages])
            );
        }
    }
    Ok(page_of)
}
