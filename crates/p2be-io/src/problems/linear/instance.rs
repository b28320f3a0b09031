//! An instance of linear layout, with the user's names.

use std::sync::Arc;

use p2be::Vertex;
use p2be::linear::{Edge, Instance, InstanceError, MAX_NAMED_PAGES, Pages, Rules};

use super::edge_index::EdgeIndex;
use super::pins::{Pins, pins};
use super::{LinearOptions, Spine};
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::{Notes, message};
use crate::problems::Grouping;
use crate::problems::lookup::Lookup;
use crate::problems::words::{Class, pair};
use crate::text::{counted, quoted};
use crate::{Format, Names, Network, Scales};

/// A [`p2be::linear::Instance`] with the names of its vertices, and of any pinned pages.
#[derive(Clone, Debug)]
pub struct Linear {
    pub(super) instance: Instance,
    pub(super) names: Arc<Names>,
    pub(super) page_names: Vec<String>,
    pub(super) notes: Notes,
    grouping: Option<Arc<Grouping>>,
    scales: Option<Arc<Scales>>,
}

impl Linear {
    /// The instance on named vertices and edges that are already pinned. Of the options, `page_by` is not used,
    /// and `pages` only names the pages.
    ///
    /// # Errors
    ///
    /// If the options do not fit the graph, or a limit is exceeded.
    pub fn new(names: Names, edges: Vec<Edge>, options: &LinearOptions) -> Result<Self> {
        Self::with_groups(names, edges, None, options)
    }

    /// The same, with groups on the spine.
    ///
    /// # Errors
    ///
    /// As for [`Linear::new`], and if the groups are not for these vertices.
    pub fn with_groups(
        names: Names,
        edges: Vec<Edge>,
        grouping: impl Into<Option<Grouping>>,
        options: &LinearOptions,
    ) -> Result<Self> {
        let grouping: Option<Arc<Grouping>> = grouping.into().map(Arc::new);
        let mut rules = rules(&names, options, &options.pages)?;
        rules.groups = grouping.as_ref().map(|grouping| grouping.groups().clone());
        let count = edges.len();
        let loops = edges.iter().filter(|edge| edge.ends[0] == edge.ends[1]).count();
        let instance =
            Instance::new(names.count(), edges, &rules).map_err(|fault| worded(fault, &names, &rules))?;
        let mut notes = Notes::default();
        notes.dropped(loops, count - loops - instance.edges().len());
        Ok(Self {
            instance,
            names: Arc::new(names),
            page_names: options.pages.clone(),
            notes,
            grouping,
            scales: None,
        })
    }

    /// Its groups, if it has been given any.
    pub fn grouping(&self) -> Option<&Grouping> {
        self.grouping.as_deref()
    }

    /// What colours the vertices, and gives the edges of the instance their widths.
    #[doc(hidden)]
    pub fn scales(&self) -> Option<&Scales> {
        self.scales.as_deref()
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_scales(self, scales: Scales) -> Self {
        Self { scales: Some(Arc::new(scales)), ..self }
    }

    /// The instance to solve.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// The values that stand for the first pages, if edges are pinned. That of a page without one is empty.
    pub fn pages(&self) -> &[String] {
        &self.page_names
    }

    /// `stack 1 (single)` or `queue 3`. Pages are numbered through, stacks first: `page` from 0, and titles from 1.
    #[doc(hidden)]
    pub fn page_title(&self, pages: Pages, page: u32) -> String {
        let name = self.page_names.get(page as usize).map_or("", String::as_str);
        Class { noun: if page < pages.stacks { "stack" } else { "queue" }, index: page as usize, name }
            .numbered()
    }

    /// What one conflict on these pages is called, and what several are.
    #[doc(hidden)]
    pub fn conflict_noun(pages: Pages) -> [&'static str; 2] {
        match (pages.stacks, pages.queues) {
            (_, 0) => ["crossing", "crossings"],
            (0, _) => ["nesting", "nestings"],
            _ => ["crossing or nesting", "crossings and nestings"],
        }
    }

    /// `"a" – "b"`.
    pub(super) fn edge_name(&self, edge: usize) -> String {
        let [u, v] = self.instance.edges()[edge].ends;
        pair(&self.names, u, v)
    }
}

pub(super) fn load(network: Network, options: &LinearOptions) -> Result<Linear> {
    let Network { names, mut body, format, .. } = network;
    let Pins { pages, names: page_names } = pins(&mut body, options)?;
    let pin = |edge: usize| pages.get(edge).copied().flatten();
    let mut edges: Vec<Edge> =
        body.edges.iter().zip(0..).map(|(&ends, edge)| Edge { ends, pin: pin(edge) }).collect();
    if options.is_directed && body.is_folded {
        edges.extend(edges.clone().into_iter().map(|Edge { ends: [u, v], pin }| Edge { ends: [v, u], pin }));
        body.notes.push("the file gives each edge from both of its ends, so each points both ways");
    }
    let mut options = LinearOptions { pages: page_names, ..options.clone() };
    if matches!(options.spine, Some(Spine::Input))
        && matches!(format, Format::Table | Format::Sif | Format::Xlsx)
    {
        options.spine = body.names_as_they_appear(&names.ids).map(Spine::Names).or(options.spine);
    }
    let mut notes = Notes::default();
    let grouping = Grouping::of(&names, &body, &mut notes).map_err(|error| error.with_doubts(&body.notes))?;
    body.notes.append(notes);
    let mut scales = Scales::of(&names, &body)?;
    let mut linear = Linear::with_groups(names, edges, grouping, &options)
        .map_err(|error| error.with_doubts(&body.notes))?;
    if scales.widths.is_some() {
        let index = EdgeIndex::of(&linear.instance);
        let places = body.edges.iter().zip(0..).map(|(&ends, edge)| index.find(ends, pin(edge)));
        scales.move_to_edges(linear.instance.edges().len(), places);
    }
    body.notes.append(linear.notes);
    linear.notes = body.notes;
    Ok(linear.with_scales(scales))
}

fn rules(names: &Names, options: &LinearOptions, pages: &[String]) -> Result<Rules> {
    let [stacks, queues] = options.counts();
    let mut rules = Rules::new(stacks, queues);
    rules.is_directed = options.is_directed;
    rules.each_page = options.each_page;
    if options.spine.is_none() && options.constraints.is_empty() {
        return Ok(rules);
    }
    let lookup = Lookup::new(names, None)?.with_labels(names);
    rules.constraints = options.constraints.resolved(&lookup, pages)?;
    let spine = options.spine.as_ref().map(|spine| match spine {
        Spine::Input => Ok((0..names.count() as Vertex).collect()),
        Spine::Names(names) => names.iter().map(|name| lookup.vertex(name)).collect(),
        Spine::Text(text) => lookup.listed(text),
    });
    rules.spine =
        spine.transpose().map_err(|fault| Error::new(format!("on the spine, {}", Error::from(fault))))?;
    Ok(rules)
}

fn worded(fault: InstanceError, names: &Names, rules: &Rules) -> Error {
    match fault {
        InstanceError::Graph(error) => error.into(),
        InstanceError::Repeated(v) => {
            Error::new(format!("the spine or a constraint lists {} twice", quoted(names.id(v))))
        }
        InstanceError::Missing(v) => Error::new(format!("the spine lacks {}", quoted(names.id(v)))),
        InstanceError::NoSuchEdge([u, v]) => {
            Error::new(format!("a constraint names {}, which is no edge of the input", pair(names, u, v)))
        }
        InstanceError::RepeatedEdge([u, v]) => Error::new(format!(
            "a constraint lists {} twice, and so cannot put them apart",
            pair(names, u, v)
        )),
        InstanceError::NoSuchPage(page) => {
            let cause = format!("an edge is pinned or constrained to page {}", u64::from(page) + 1);
            match rules.given_pages().filter(|_| page < MAX_NAMED_PAGES).map(Pages::total) {
                Some(total) => Error::new(format!(
                    "{cause}, but the layout has only {}",
                    counted(total.into(), "page", "pages")
                ))
                .help(message![
                    "give more pages with ",
                    Setting::Stacks,
                    " or ",
                    Setting::Queues
                ]),
                None => Error::new(format!("{cause}, beyond the limit of {MAX_NAMED_PAGES}")),
            }
        }
        other => Error::new(other.to_string()),
    }
}
