//! What the search knows so far: the layouts of each part, and the pages that are refuted.
//!
//! The numbers between the two bounds are in question. That is sound because a layout stays one when a page is added.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::budget::Budget;
use crate::linear::problem::outcome::Finding;
use crate::linear::problem::part::{Part, merge};
use crate::linear::tuning::NEAREST_SPLITS;
use crate::linear::{Arrangement, Instance, Obstruction, Outcome, Pages};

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
    /// What is not known to fit the pages in question: a first arrangement, and then the annealer's latest best.
    draft: Arrangement,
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
    /// For the pages that are *pursued*, how many parts are not yet known to fit them.
    missing: HashMap<Pages, usize>,
    refuted: HashMap<Pages, Obstruction>,
    on_any_pages: Option<Obstruction>,
    /// The fewest pages that all parts are known to fit.
    upper: Option<Pages>,
    /// Every smaller total is refuted.
    lower: u32,
    pub(super) is_beyond_sat: bool,
}

/// Bounds that two threads can use.
pub(super) struct Shared<'a>(Mutex<Bounds<'a>>);

impl<'a> Shared<'a> {
    pub(super) fn new(bounds: Bounds<'a>) -> Self {
        Self(Mutex::new(bounds))
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, Bounds<'a>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn into_inner(self) -> Bounds<'a> {
        self.0.into_inner().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<'a> Bounds<'a> {
    pub(super) fn new(whole: &'a Instance, parts: &'a [Part]) -> Self {
        Self {
            whole,
            parts,
            records: parts.iter().map(|_| Record::default()).collect(),
            missing: HashMap::new(),
            refuted: HashMap::new(),
            on_any_pages: None,
            upper: None,
            lower: whole.rules.least_pages().total(),
            is_beyond_sat: false,
        }
    }

    /// Settles a search for the fewest pages with a "no".
    pub(super) fn refuted_on_any_pages(self, found: Obstruction) -> Self {
        let edges = found.edges.into_iter().chain(self.whole.named_edges());
        Self { on_any_pages: Some(Obstruction::new(found.reason, edges).with_groups(found.groups)), ..self }
    }

    pub(super) fn lower(&self) -> u32 {
        self.lower
    }

    pub(in crate::linear) fn instance(&self, task: Task) -> &'a Instance {
        &self.parts[task.part].instance
    }

    /// The totals that are still in question end before this one.
    pub(super) fn end_of_open_totals(&self) -> u32 {
        let given = self.whole.rules.given_pages().map(|given| given.total() + 1);
        self.upper.map(Pages::total).or(given).unwrap_or(0)
    }

    pub(super) fn is_settled(&self) -> bool {
        self.lower >= self.end_of_open_totals()
    }

    pub(super) fn goals(&self, total: u32) -> Vec<Pages> {
        if self.is_settled() { Vec::new() } else { self.whole.rules.splits(total).collect() }
    }

    /// Leaps over this part of the totals that are still in question.
    pub(super) fn goals_from_above(&self, leap_divisor: u32) -> Vec<Pages> {
        let leap = self.end_of_open_totals().saturating_sub(self.lower) / leap_divisor;
        let mut goals = self.goals(self.end_of_open_totals().saturating_sub(1 + leap));
        goals.sort_by_key(|goal| goal.stacks.abs_diff(self.upper.unwrap_or_default().stacks));
        goals.truncate(NEAREST_SPLITS);
        goals
    }

    /// The tasks that stand between the whole and these pages. From now on, the last "yes" to those lowers the upper bound.
    pub(in crate::linear) fn pursue(&mut self, pages: Pages) -> Vec<Task> {
        let parts = (0..self.parts.len()).filter(|&part| self.records[part].layout_within(pages).is_none());
        let tasks: Vec<Task> = parts.map(|part| Task { part, pages }).collect();
        self.missing.insert(pages, tasks.len());
        self.update_upper();
        tasks
    }

    /// The instance of a task that is still in question.
    pub(super) fn open_instance(&self, task @ Task { part, pages }: Task) -> Option<&'a Instance> {
        let is_open = (self.lower..self.end_of_open_totals()).contains(&pages.total())
            && !self.refuted.contains_key(&pages)
            && self.records[part].layout_within(pages).is_none();
        is_open.then(|| self.instance(task))
    }

    pub(super) fn post(&mut self, task: Task, finding: Finding) {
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

    pub(super) fn post_layout(&mut self, part: usize, layout: Arrangement) {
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
        self.update_upper();
    }

    pub(super) fn post_draft(&mut self, part: usize, draft: Arrangement) {
        self.records[part].draft = draft;
    }

    pub(super) fn has_layout(&self, part: usize) -> bool {
        !self.records[part].layouts.is_empty()
    }

    /// Pursues the given pages; or else those that the parts' layouts with the fewest stacks take together, and
    /// those with the fewest queues.
    pub(super) fn pursue_first_layouts(&mut self) {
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

    fn update_upper(&mut self) {
        let reached = self.missing.iter().filter(|(_, missing)| **missing == 0).map(|(&pages, _)| pages);
        self.upper = reached.chain(self.upper).min_by_key(|pages| (pages.total(), pages.queues));
        let beyond = self.upper.map_or(u32::MAX, Pages::total);
        self.missing.retain(|pages, _| pages.total() < beyond);
    }

    /// The best arrangement to start from, on the task's pages.
    pub(in crate::linear) fn draft(&self, Task { part, pages }: Task) -> Arrangement {
        let record = &self.records[part];
        let on_these_pages =
            Some(&record.draft).filter(|draft| draft.pages == pages && !draft.order.is_empty());
        let excess = |layout: &&Arrangement| {
            layout.pages.stacks.saturating_sub(pages.stacks)
                + layout.pages.queues.saturating_sub(pages.queues)
        };
        let nearest = record.layouts.iter().min_by_key(excess);
        record.layout_within(pages).or(on_these_pages).or(nearest).unwrap_or(&record.draft).clone().on(pages)
    }

    pub(super) fn report(&self, budget: &mut Budget) {
        budget.progress.pages = self.upper.map(Pages::total);
        budget.progress.lower_bound = self.whole.rules.given_pages().is_none().then_some(self.lower);
    }

    pub(in crate::linear) fn outcome(&self) -> Outcome {
        let outcome =
            Outcome { arrangement: self.layout(), is_beyond_sat: self.is_beyond_sat, ..Outcome::default() };
        match &self.on_any_pages {
            Some(found) => Outcome { obstruction: Some(found.clone()), ..outcome },
            None if self.whole.rules.given_pages().is_some() => {
                Outcome { obstruction: self.obstruction(), ..outcome }
            }
            None => Outcome { lower_bound: Some(self.lower), bound: self.obstruction(), ..outcome },
        }
    }

    /// The best layout of the whole.
    fn layout(&self) -> Option<Arrangement> {
        let pages = self.upper?;
        let layouts: Option<_> =
            self.records.iter().map(|record| record.layout_within(pages).cloned()).collect();
        Some(merge(self.whole, self.parts, layouts?, pages))
    }

    /// Edges that refute every way to have one page fewer than the lower bound.
    fn obstruction(&self) -> Option<Obstruction> {
        let splits = self.whole.rules.splits(self.lower.checked_sub(1)?);
        let all: Vec<&Obstruction> = splits.map(|pages| self.refuted.get(&pages)).collect::<Option<_>>()?;
        let mut found = Obstruction::union(all.into_iter())?;
        found.edges =
            Obstruction::new(found.reason, found.edges.into_iter().chain(self.whole.named_edges())).edges;
        Some(found)
    }
}
