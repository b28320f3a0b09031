//! The variables of the order and of the pages, and a way to add clauses over them.

use std::ops::Range;

use crate::Vertex;
use crate::graph::places;
use crate::linear::{Arrangement, Instance};
use crate::sat::literal::{FALSE, Literal, TRUE, constant};

/// The variables of the pairs of vertices come right after the constant.
pub(super) const FIRST_PAIR: Literal = 2;

/// Where clauses go.
pub(super) trait Sink {
    fn clause(&mut self, literals: &[Literal]);

    /// Whether more clauses are welcome.
    fn goes_on(&mut self) -> bool;
}

pub(super) struct Formula<'a, S> {
    pub(super) instance: &'a Instance,
    /// An arrangement on the pages in question, which keeps to any given spine. It need not be a layout.
    pub(super) hint: Arrangement,
    /// The place of each vertex in the hint.
    pub(super) place: Vec<u32>,
    /// The first variable of the edges' pages.
    first_choice: Literal,
    pub(super) variable_count: Literal,
    pub(super) sink: S,
    /// Empty, or for each edge the literal that says that it needs a page.
    pub(super) selectors: Vec<Literal>,
    /// If conflicts are allowed, a literal for each pair of edges that says that they may have one.
    pub(super) relaxations: Option<Vec<Literal>>,
    clause: Vec<Literal>,
}

/// The literal that the vertex at place `a` of the hint comes before the one at place `b`.
#[inline]
pub(super) fn pair(a: u32, b: u32) -> Literal {
    let [low, high] = [a.min(b), a.max(b)];
    let variable = FIRST_PAIR + (high * (high - 1) / 2 + low) as Literal;
    if a < b { -variable } else { variable }
}

impl<'a, S: Sink> Formula<'a, S> {
    pub(super) fn new(instance: &'a Instance, hint: Arrangement, mut sink: S) -> Self {
        let n = if instance.rules.spine.is_some() { 0 } else { instance.vertex_count };
        let first_choice = FIRST_PAIR + (n * n.saturating_sub(1) / 2) as Literal;
        let variable_count =
            first_choice - 1 + (instance.edges.len() * hint.pages.total() as usize) as Literal;
        sink.clause(&[TRUE]);
        Self {
            instance,
            place: places(&hint.order),
            hint,
            first_choice,
            variable_count,
            sink,
            selectors: Vec::new(),
            relaxations: None,
            clause: Vec::new(),
        }
    }

    /// The same variables, with another sink.
    pub(super) fn with_sink<T>(self, change: impl FnOnce(S) -> T) -> Formula<'a, T> {
        let Self {
            instance,
            hint,
            place,
            first_choice,
            variable_count,
            sink,
            selectors,
            relaxations,
            clause,
        } = self;
        Formula {
            instance,
            hint,
            place,
            first_choice,
            variable_count,
            sink: change(sink),
            selectors,
            relaxations,
            clause,
        }
    }

    /// A new variable, as the literal that has this value in the hint.
    pub(super) fn variable(&mut self, in_hint: bool) -> Literal {
        self.variable_count += 1;
        if in_hint { -self.variable_count } else { self.variable_count }
    }

    pub(super) fn add(&mut self, literals: impl IntoIterator<Item = Literal>) {
        self.clause.clear();
        self.clause.extend(literals.into_iter().filter(|&literal| literal != FALSE));
        if self.clause.is_empty() {
            self.sink.clause(&[FALSE]);
        } else if !self.clause.contains(&TRUE) {
            self.sink.clause(&self.clause);
        }
    }

    pub(super) fn at_most_one(&mut self, literals: &[Literal]) {
        for (index, &first) in literals.iter().enumerate() {
            for &second in &literals[..index] {
                self.add([-first, -second]);
            }
        }
    }
}

impl<S> Formula<'_, S> {
    pub(super) fn all_pages(&self) -> Range<u32> {
        0..self.hint.pages.total()
    }

    /// The vertices must differ.
    #[inline]
    pub(super) fn before(&self, u: Vertex, v: Vertex) -> Literal {
        let [a, b] = [u, v].map(|end| self.place[end as usize]);
        if self.instance.rules.spine.is_some() { constant(a < b) } else { pair(a, b) }
    }

    #[inline]
    pub(super) fn on(&self, edge: usize, page: u32) -> Literal {
        let count = self.hint.pages.total();
        let variable = self.first_choice + (edge * count as usize) as Literal + page as Literal;
        match self.instance.edges[edge].pin {
            _ if page >= count => FALSE,
            Some(pin) => constant(pin == page),
            None if self.hint.page_of[edge] == page => -variable,
            None => variable,
        }
    }

    /// The arrangement that a model stands for. If it is no model, that is some arrangement all the same.
    pub(super) fn decode(&self, is_true: impl Fn(Literal) -> bool) -> Arrangement {
        let mut order = self.hint.order.clone();
        if self.instance.rules.spine.is_none() {
            let vertices = 0..order.len() as Vertex;
            order.sort_by_cached_key(|&v| {
                vertices.clone().filter(|&u| u != v && is_true(self.before(u, v))).count()
            });
        }
        let page = |edge| self.all_pages().find(|&page| is_true(self.on(edge, page))).unwrap_or(u32::MAX);
        Arrangement {
            pages: self.hint.pages,
            order,
            page_of: (0..self.instance.edges.len()).map(page).collect(),
        }
    }
}
