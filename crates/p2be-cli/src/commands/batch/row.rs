//! What a census knows of one instance: whether it is kept, and its row of the table.

use std::str::FromStr;

use p2be::linear::Outcome;
use p2be_io::problems::Linear;

use crate::failure::End;

pub(super) struct Row {
    vertices: usize,
    edges: usize,
    pub(super) end: End,
    /// With open pages: the stacks, the queues and the lower bound, where they are known.
    pages: Option<[Option<u32>; 3]>,
}

pub(super) fn header(has_open_pages: bool) -> &'static str {
    if has_open_pages {
        "index,input,vertices,edges,answer,stacks,queues,lower_bound\n"
    } else {
        "index,input,vertices,edges,answer\n"
    }
}

impl Row {
    pub(super) fn new(vertices: usize, edges: usize, decision: Option<bool>) -> Self {
        Self { vertices, edges, end: decision.into(), pages: None }
    }

    /// A number of pages that is not proved to be the fewest is undecided.
    pub(super) fn of_layout(linear: &Linear, outcome: &Outcome) -> Self {
        let instance = linear.instance();
        let used = outcome.arrangement.as_ref().map(|layout| layout.pages);
        let is_settled =
            outcome.lower_bound.is_none() || outcome.lower_bound == used.map(|used| used.total());
        let stacks = used.map(|used| used.stacks).or(instance.rules().stacks.given());
        let queues = used.map(|used| used.queues).or(instance.rules().queues.given());
        let decision = outcome.decision().filter(|_| is_settled);
        Self {
            pages: Some([stacks, queues, outcome.lower_bound]),
            ..Self::new(instance.vertex_count(), instance.edges().len(), decision)
        }
    }

    /// How many pages it is proved to need.
    pub(super) fn needed_pages(&self) -> Option<u32> {
        self.pages.and_then(|[_, _, lower_bound]| lower_bound).filter(|_| self.end == End::Yes)
    }

    pub(super) fn write(&self, index: u64, input: &[u8], out: &mut Vec<u8>) {
        let input = String::from_utf8_lossy(input);
        let input = if input.contains([',', '"', '\r']) {
            format!("\"{}\"", input.replace('"', "\"\"")).into()
        } else {
            input
        };
        out.extend(format!("{index},{input},{},{},{}", self.vertices, self.edges, self.end.name()).bytes());
        for count in self.pages.iter().flatten() {
            out.push(b',');
            out.extend(count.map(|count| count.to_string()).unwrap_or_default().bytes());
        }
        out.push(b'\n');
    }
}

/// Which instances are kept.
#[derive(Clone, Copy)]
pub(super) enum Keep {
    Answer(End),
    Pages(u32),
}

impl Keep {
    pub(super) fn takes(self, row: &Row) -> bool {
        match self {
            Self::Answer(end) => row.end == end,
            Self::Pages(pages) => row.needed_pages() == Some(pages),
        }
    }
}

impl FromStr for Keep {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let answer = [End::Yes, End::No, End::Undecided].into_iter().find(|end| end.name() == text);
        let pages = || text.parse().ok().map(Self::Pages);
        answer.map(Self::Answer).or_else(pages).ok_or("give yes, no, undecided or a number of pages")
    }
}
