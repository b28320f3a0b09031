//! What is known so far. The methods meet only here: each reads what is open, and posts what it finds.
//!
//! Layouts lower the number of pages from above, and obstructions raise it from below. That is sound because a
//! layout stays one when a page is added.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::arrangement::Draft;
use crate::budget::Budget;
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::{Part, merge};
use crate::linear::{Arrangement, Instance, Obstruction, Pages, Reason};

/// If both kinds of page are open, the search from above tries so many ways to split their sum.
const NEAREST_SPLITS: usize = 4;

/// The question whether one part fits some pages.
#[derive(Clone, Copy, Debug)]
pub(in crate::linear) struct Task {
    pub(in crate::linear) part: usize,
    pub(in crate::linear) pages: Pages,
}

/// What is known about one part.
#[derive(Default)]
struct Record {
    /// Layouts, each on just the pages that it uses. None is within the pages of another.
    layouts: Vec<Arrangement>,
    /// Something to start from, while there is no layout.
    draft: Arrangement,
    /// The annealer's best on the pages that it last tried.
    sketch: Option<Draft>,
}

impl Record {
    fn layout_within(&self, pages: Pages) -> Option<&Arrangement> {
        self.layouts.iter().find(|layout| layout.pages.within(pages))
    }
}

pub(in crate::linear) struct Bounds<'a> {
    whole: &'a Instance,
    parts: &'a [Part],
    records: Vec<Record>,
    /// For pages that some method pursues, how many parts are not yet known to fit them.
    missing: HashMap<Pages, usize>,
    refuted: HashMap<Pages, Obstruction>,
    /// The fewest pages that all parts are known to fit.
    upper: Option<Pages>,
    /// Every smaller total is refuted.
    lower: u32,
    pub(in crate::linear) is_beyond_sat: bool,
}

/// A bounds that two threads can use.
pub(in crate::linear) struct Shared<'a> {
    bounds: Mutex<Bounds<'a>>,
    whole: &'a Instance,
    parts: &'a [Part],
}

impl<'a> Shared<'a> {
    pub(in crate::linear) fn new(whole: &'a Instance, parts: &'a [Part]) -> Self {
        let bounds = Bounds {
            whole,
            parts,
            records: parts.iter().map(|_| Record::default()).collect(),
            missing: HashMap::new(),
            refuted: HashMap::new(),
            upper: None,
            lower: whole.rules.least_pages().total(),
            is_beyond_sat: false,
        };
        Self { bounds: Mutex::new(bounds), whole, parts }
    }

    pub(in crate::linear) fn lock(&self) -> MutexGuard<'_, Bounds<'a>> {
        self.bounds.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(in crate::linear) fn whole(&self) -> &'a Instance {
        self.whole
    }

    pub(in crate::linear) fn instance(&self, task: Task) -> &'a Instance {
        &self.parts[task.part].instance
    }
}

impl Bounds<'_> {
    pub(in crate::linear) fn lower(&self) -> u32 {
        self.lower
    }

    pub(in crate::linear) fn size(&self, part: usize) -> usize {
        self.parts[part].edges.len()
    }

    /// The totals that are still in question end before this one.
    pub(in crate::linear) fn beyond(&self) -> u32 {
        let given = self.whole.rules.given_pages().map(|given| given.total() + 1);
        self.upper.map(Pages::total).or(given).unwrap_or(0)
    }

    pub(in crate::linear) fn is_settled(&self) -> bool {
        self.lower >= self.beyond()
    }

    pub(in crate::linear) fn goals(&self, total: u32) -> Vec<Pages> {
        if self.is_settled() { Vec::new() } else { self.whole.rules.splits(total).collect() }
    }

    /// How many totals are still in question.
    pub(in crate::linear) fn gap(&self) -> u32 {
        self.beyond().saturating_sub(self.lower)
    }

    /// Leaps over so many of those totals.
    pub(in crate::linear) fn goals_from_above(&self, leap: u32) -> Vec<Pages> {
        let mut goals = self.goals(self.beyond().saturating_sub(1 + leap));
        goals.sort_by_key(|goal| goal.stacks.abs_diff(self.upper.unwrap_or_default().stacks));
        goals.truncate(NEAREST_SPLITS);
        goals
    }

    /// The tasks that stand between the whole and these pages. When the last is a "yes", so is the whole.
    pub(in crate::linear) fn pursue(&mut self, pages: Pages) -> Vec<Task> {
        let parts = (0..self.parts.len()).filter(|&part| self.records[part].layout_within(pages).is_none());
        let tasks: Vec<Task> = parts.map(|part| Task { part, pages }).collect();
        self.missing.insert(pages, tasks.len());
        self.take_stock();
        tasks
    }

    pub(in crate::linear) fn is_open(&self, Task { part, pages }: Task) -> bool {
        (self.lower..self.beyond()).contains(&pages.total())
            && !self.refuted.contains_key(&pages)
            && self.records[part].layout_within(pages).is_none()
    }

    pub(in crate::linear) fn post(&mut self, task: Task, finding: Finding) {
        match finding {
            Finding::Yes(layout) => self.post_layout(task.part, layout),
            Finding::No(obstruction) => {
                self.refuted.entry(task.pages).or_insert(self.parts[task.part].lift(obstruction));
                if self.whole.rules.splits(task.pages.total()).all(|pages| self.refuted.contains_key(&pages))
                {
                    self.lower = self.lower.max(task.pages.total() + 1);
                }
            }
        }
    }

    pub(in crate::linear) fn post_layout(&mut self, part: usize, layout: Arrangement) {
        let used = layout.used_pages();
        let record = &mut self.records[part];
        if record.layout_within(used).is_some() {
            return;
        }
        for (&pages, missing) in &mut self.missing {
            *missing -= usize::from(used.within(pages) && record.layout_within(pages).is_none());
        }
        record.layouts.retain(|other| !used.within(other.pages));
        record.layouts.push(layout.on(used));
        self.take_stock();
    }

    pub(in crate::linear) fn post_draft(&mut self, part: usize, draft: Arrangement) {
        self.records[part].draft = draft;
    }

    pub(in crate::linear) fn post_sketch(&mut self, part: usize, sketch: Option<Draft>) {
        self.records[part].sketch = sketch;
    }

    pub(in crate::linear) fn has_layout(&self, part: usize) -> bool {
        !self.records[part].layouts.is_empty()
    }

    /// Pursues the given pages; or else those that the parts' layouts with the fewest stacks take together, and
    /// those with the fewest queues.
    pub(in crate::linear) fn pursue_first_layouts(&mut self) {
        let rules = &self.whole.rules;
        let keys: [fn(&Pages) -> u32; 2] = [|pages| pages.stacks, |pages| pages.queues];
        for key in keys {
            let mut all = rules.least_pages();
            for record in &self.records {
                let own =
                    record.layouts.iter().map(|layout| layout.pages).min_by_key(key).unwrap_or_default();
                all = Pages { stacks: all.stacks.max(own.stacks), queues: all.queues.max(own.queues) };
            }
            self.pursue(rules.given_pages().unwrap_or(all));
        }
    }

    fn take_stock(&mut self) {
        let reached = self.missing.iter().filter(|(_, missing)| **missing == 0).map(|(&pages, _)| pages);
        self.upper = reached.chain(self.upper).min_by_key(|pages| (pages.total(), pages.queues));
        let beyond = self.upper.map_or(u32::MAX, Pages::total);
        self.missing.retain(|pages, _| pages.total() < beyond);
    }

    /// The best arrangement to start from, on the task's pages.
    pub(in crate::linear) fn start(&self, Task { part, pages }: Task) -> Arrangement {
        let record = &self.records[part];
        let sketch =
            record.sketch.as_ref().map(|sketch| &sketch.arrangement).filter(|sketch| sketch.pages == pages);
        let excess = |layout: &&Arrangement| {
            layout.pages.stacks.saturating_sub(pages.stacks)
                + layout.pages.queues.saturating_sub(pages.queues)
        };
        let nearest = record.layouts.iter().min_by_key(excess);
        record.layout_within(pages).or(sketch).or(nearest).unwrap_or(&record.draft).clone().on(pages)
    }

    pub(in crate::linear) fn report(&self, budget: &mut Budget) {
        budget.progress.pages = self.upper.map(Pages::total);
        budget.progress.lower_bound = self.whole.rules.given_pages().is_none().then_some(self.lower);
    }

    /// The best layout of the whole.
    pub(in crate::linear) fn layout(&self) -> Option<Arrangement> {
        let pages = self.upper?;
        let layouts: Option<_> =
            self.records.iter().map(|record| record.layout_within(pages).cloned()).collect();
        Some(merge(self.whole, self.parts, layouts?, pages))
    }

    /// Edges that refute every way to have one page fewer than the lower bound.
    pub(in crate::linear) fn obstruction(&self) -> Option<Obstruction> {
        let splits = self.whole.rules.splits(self.lower.checked_sub(1)?);
        let all: Vec<&Obstruction> = splits.map(|pages| self.refuted.get(&pages)).collect::<Option<_>>()?;
        let reason = all.first()?.reason;
        let reason = if all.iter().all(|each| each.reason == reason) { reason } else { Reason::Search };
        let edges = all.iter().flat_map(|each| &each.edges).copied().chain(self.whole.named_edges());
        Some(Obstruction {
            is_minimal: all.len() == 1 && all[0].is_minimal,
            ..Obstruction::new(reason, edges)
        })
    }
}
