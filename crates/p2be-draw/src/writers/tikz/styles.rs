//! Named styles. The first use of each defines it, and a later use adds the options in which it differs.

use std::collections::BTreeMap;

use crate::guide::{Conflict, Guide};
use crate::scene::Item;

/// `elliptic arc={lift}{rise}` is half an ellipse, whose ends are lifted so far above two nodes.
pub(super) const ARC: (&str, &str) = (
    "elliptic arc",
    r"to path={\pgfextra{\pgfpointdiff{\pgfpointanchor{\tikztostart}{center}}{\pgfpointanchor{\tikztotarget}{center}}\pgfgetlastxy{\across}{\down}}([yshift=#1pt]\tikztostart.center)arc(180:0:0.5*\across\space and #2pt)}",
);

#[derive(Default)]
pub(super) struct Styles(BTreeMap<String, String>);

impl Styles {
    /// `options` are separated by a comma and a space.
    pub(super) fn using(&mut self, name: &str, options: &str) -> String {
        let defined = self.0.entry(name.to_owned()).or_insert_with(|| options.to_owned());
        let is_new = |option: &&str| !defined.split(", ").any(|own| own == *option);
        let loses_dashes = defined.contains("dash") && !options.contains("dash");
        let all: Vec<&str> = [name]
            .into_iter()
            .chain(loses_dashes.then_some("solid"))
            .chain(options.split(", ").filter(is_new))
            .collect();
        all.join(", ")
    }

    pub(super) fn definitions(&self) -> String {
        let mut tex = "\\tikzset{\n".to_owned();
        tex.extend(self.0.iter().map(|(name, options)| format!("  {name}/.style={{{options}}},\n")));
        tex + &format!("  {}/.style 2 args={{{}}},\n}}\n", ARC.0, ARC.1)
    }
}

pub(super) fn of_page(guide: &Guide, page: usize) -> String {
    let is_in_book = matches!(guide.pages[page].conflict, Conflict::Cross | Conflict::Nest);
    format!("{} {}", if is_in_book { "page" } else { "edges" }, page + 1)
}

/// That of the page for which a line of the legend stands.
pub(super) fn of_sample(guide: &Guide, item: &Item) -> Option<String> {
    let Item::Line { stroke, .. } = item else { return None };
    let is_like = |page: &crate::guide::Page| {
        (page.stroke.color, page.stroke.pattern) == (stroke.color, stroke.pattern)
    };
    guide.pages.iter().position(is_like).map(|page| of_page(guide, page))
}
