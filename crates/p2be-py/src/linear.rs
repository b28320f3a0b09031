//! Linear layouts of any graph.

use p2be::linear::{Arrangement, Edge, Outcome};
use p2be_io::problems::{Constraints, Linear, LinearOptions, Spine};
use p2be_io::{Error, Names};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::extras::Extras;
use crate::packed::{numbers, packed, pairs};
use crate::problem::{Dump, Native};
use crate::wording::from_io;

/// `Rules` in `_rules.py`.
#[derive(FromPyObject)]
pub(crate) struct Rules {
    stacks: Option<String>,
    queues: Option<String>,
    page_by: Option<String>,
    pages: Vec<String>,
    spine: Option<SpineKeyword>,
    directed: bool,
    each_page: Option<String>,
    constraints: Vec<u8>,
}

/// The content of a file, names, or the word `input`.
#[derive(FromPyObject)]
enum SpineKeyword {
    Input(#[expect(dead_code, reason = "only the type tells")] String),
    Names(Vec<String>),
    File(Vec<u8>),
}

impl Rules {
    fn options(self) -> Result<LinearOptions, Error> {
        let mut options = LinearOptions::default();
        options.stacks = self.stacks.as_deref().map(LinearOptions::parse_count).transpose()?;
        options.queues = self.queues.as_deref().map(LinearOptions::parse_count).transpose()?;
        options.page_by = self.page_by;
        options.pages = self.pages;
        options.spine = match self.spine {
            Some(SpineKeyword::Input(_)) => Some(Spine::Input),
            Some(SpineKeyword::Names(names)) => Some(Spine::Names(names)),
            Some(SpineKeyword::File(bytes)) => Some(Spine::read(&bytes[..])?),
            None => None,
        };
        options.is_directed = self.directed;
        options.each_page = self.each_page.as_deref().map(LinearOptions::parse_each_page).transpose()?;
        options.constraints = Constraints::read(&self.constraints[..])?;
        Ok(options)
    }
}

/// Two ends, and a page from 1. An open edge of an obstruction has 0.
type PagedEdge = (u32, u32, u32);

#[derive(IntoPyObject)]
struct Fields<'a> {
    layout: Option<ArrangementFields<'a>>,
    lower_bound: Option<u32>,
    obstruction: Option<ObstructionFields>,
    bound: Option<ObstructionFields>,
    proof: bool,
    best: Option<(ArrangementFields<'a>, u64, u64)>,
}

#[derive(IntoPyObject)]
struct ArrangementFields<'a> {
    stacks: u32,
    queues: u32,
    order: &'a [u32],
    edges: Vec<PagedEdge>,
}

#[derive(IntoPyObject)]
struct ObstructionFields {
    kind: &'static str,
    reason: String,
    edges: Vec<PagedEdge>,
    minimal: bool,
    groups: Option<Vec<u32>>,
}

fn from_one(page: Option<u32>) -> u32 {
    page.map_or(0, |page| page + 1)
}

fn arrangement_fields<'a>(linear: &Linear, arrangement: &'a Arrangement) -> ArrangementFields<'a> {
    let edges = linear.instance().edges().iter().zip(&arrangement.page_of);
    ArrangementFields {
        stacks: arrangement.pages.stacks,
        queues: arrangement.pages.queues,
        order: &arrangement.order,
        edges: edges.map(|(&Edge { ends: [u, v], .. }, &page)| (u, v, page.saturating_add(1))).collect(),
    }
}

impl Native for Linear {
    fn options(keywords: &Bound<'_, PyAny>) -> PyResult<LinearOptions> {
        keywords.extract::<Rules>()?.options().map_err(from_io)
    }

    fn classes(&self) -> Vec<String> {
        self.pages().to_vec()
    }

    /// The ends of the edges, and their pins from 1.
    fn arrays(&self) -> Vec<Vec<u8>> {
        let edges = || self.instance().edges().iter();
        let pins = edges().flat_map(|edge| from_one(edge.pin).to_le_bytes()).collect();
        vec![packed(edges().map(|edge| edge.ends.into())), pins]
    }

    fn extras(&self) -> Extras {
        Extras::of(self.grouping(), self.scales())
    }

    fn restore(names: Names, dump: &Dump, mut options: LinearOptions) -> PyResult<Self> {
        let [ends, pins] = dump.two_arrays()?;
        let edge = |((u, v), pin): ((u32, u32), u32)| Edge { ends: [u, v], pin: pin.checked_sub(1) };
        options.pages = dump.classes.clone();
        let edges = pairs(ends).zip(numbers(pins)).map(edge).collect();
        let linear = Self::with_groups(names, edges, dump.extras.grouping()?, &options).map_err(from_io)?;
        Ok(linear.with_scales(dump.extras.scales()?))
    }

    fn fields<'py>(&self, py: Python<'py>, answer: &Outcome) -> PyResult<Bound<'py, PyDict>> {
        let edge = |&edge: &usize| {
            let Edge { ends: [u, v], pin } = self.instance().edges()[edge];
            (u, v, from_one(pin))
        };
        let [obstruction, bound] = [&answer.obstruction, &answer.bound].map(|found| {
            found.as_ref().map(|found| ObstructionFields {
                kind: found.reason.kind(),
                reason: self.explain(answer, found),
                edges: found.edges.iter().map(edge).collect(),
                minimal: found.is_minimal,
                groups: self.grouping().map(|_| found.groups.clone()),
            })
        });
        let best = answer.best.as_ref();
        let fields = Fields {
            layout: answer.arrangement.as_ref().map(|layout| arrangement_fields(self, layout)),
            lower_bound: answer.lower_bound,
            obstruction,
            bound,
            proof: answer.is_proved,
            best: best
                .map(|best| (arrangement_fields(self, &best.arrangement), best.crossings, best.lower_bound)),
        };
        fields.into_pyobject(py)
    }
}
