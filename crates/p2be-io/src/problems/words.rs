//! The pieces of an answer in words.

use p2be::Vertex;

use crate::Names;
use crate::advice::Advice;
use crate::message::{Message, message};
use crate::text::{counted, grouped, printable, quoted, some_of};

/// How the answers in words begin.
pub(super) const VERDICTS: [&str; 7] = [
    "Yes: there is",
    "Yes: it can",
    "No: in every",
    "No: it cannot",
    "No: there is",
    "Undecided: ",
    "A diagram with",
];

const WIDTH: usize = 96;

/// Longer lists are shown by their two ends.
const LONGEST_LIST: usize = 240;
const END_OF_LIST: usize = 30;

/// In an obstruction: the most edges shown of a path, runs into which a path is cut, and lines in all.
const LONGEST_PATH: usize = 6;
const MOST_RUNS: usize = 4;
const MOST_LINES: usize = 40;

/// A page or a cluster.
#[derive(Clone, Copy)]
pub(super) struct Class<'a> {
    pub(super) noun: &'static str,
    pub(super) index: usize,
    pub(super) name: &'a str,
}

impl Class<'_> {
    fn has_own_name(self) -> bool {
        !self.name.is_empty() && self.name != (self.index + 1).to_string()
    }

    /// `page 1 (single)`, or `page 1` if the name adds nothing.
    pub(super) fn numbered(self) -> String {
        let number = format!("{} {}", self.noun, self.index + 1);
        if self.has_own_name() { format!("{number} ({})", printable(self.name)) } else { number }
    }

    /// `page "single"`, or `page 1` if that says as much.
    pub(super) fn named(self) -> String {
        if self.has_own_name() { format!("{} {}", self.noun, quoted(self.name)) } else { self.numbered() }
    }
}

/// The first few of these vertices.
pub(super) fn some_vertices(names: &Names, vertices: &[Vertex]) -> String {
    some_of(vertices.iter().map(|&v| names.shown(v)))
}

/// `"a" – "b"`, by the names that stand in JSON.
pub(super) fn pair(names: &Names, u: Vertex, v: Vertex) -> String {
    format!("{} – {}", quoted(names.id(u)), quoted(names.id(v)))
}

/// A titled, wrapped list. If it is long, its middle is left out, and `whole` says how to see that.
pub(super) fn list(
    title: impl Into<Message>,
    count: usize,
    item: impl Fn(usize) -> String,
    whole: Message,
) -> Message {
    let items: Vec<String> = if count <= LONGEST_LIST {
        (0..count).map(item).collect()
    } else {
        let gap = format!("… {} more …", grouped((count - 2 * END_OF_LIST) as u64));
        (0..END_OF_LIST).map(&item).chain([gap]).chain((count - END_OF_LIST..count).map(&item)).collect()
    };
    let mut text = String::from(":");
    let mut column = WIDTH;
    for (index, item) in items.iter().enumerate() {
        let length = item.chars().count() + 2;
        if column + length > WIDTH {
            text += "\n ";
            column = 1;
        }
        text += &format!(" {item}{}", if index + 1 < items.len() { "," } else { "" });
        column += length;
    }
    if count > LONGEST_LIST {
        message!["\n", title, text, "\n", whole, "\n"]
    } else {
        message!["\n", title, text, "\n"]
    }
}

pub(super) fn order(title: &str, names: &Names, order: &[Vertex]) -> Message {
    let whole = message![Advice::Order, " or ", Advice::Json, " prints the whole order."];
    list(title, order.len(), |place| names.shown(order[place]), whole)
}

/// The title of an order with few crossings. `counted` has their number and their noun.
pub(super) fn best_title(counted: &str, crossings: u64, lower_bound: u64) -> String {
    if crossings == lower_bound {
        format!("An optimal order, with {counted}")
    } else {
        format!("The best order found, with {counted} (none has fewer than {})", grouped(lower_bound))
    }
}

pub(super) fn c_planar_headline(is_c_planar: bool) -> String {
    let verdict = if is_c_planar { "Yes: it can" } else { "No: it cannot" };
    format!("{verdict} be drawn without crossings, with each cluster in a region of its own.")
}

pub(super) fn diagram_sentence(outcome: &p2be::diagram::Outcome) -> String {
    let crossings = counted(outcome.crossings, "crossing", "crossings");
    match outcome.lower_bound {
        0 => "A diagram without crossings.".to_owned(),
        bound if bound == outcome.crossings => format!("A diagram with {crossings}, and none has fewer."),
        bound => format!("A diagram with {crossings} (none has fewer than {}).", grouped(bound)),
    }
}

pub(super) fn why(reason: &str) -> String {
    format!("Why: {reason}.")
}

/// A sentence, wrapped, after an empty line.
pub(super) fn paragraph(sentence: &str) -> String {
    let mut text = String::new();
    let mut column = 0;
    for word in sentence.split(' ') {
        let length = word.chars().count();
        if column + length > WIDTH {
            column = 0;
        }
        text.push(if column == 0 { '\n' } else { ' ' });
        text += word;
        column += length + 1;
    }
    text + "\n"
}

/// An edge of an obstruction, with the word that its line begins with.
pub(super) struct Tagged<'a> {
    pub(super) from: Vertex,
    pub(super) to: Vertex,
    pub(super) tag: &'a str,
}

/// A reason, and the paths of a minimal obstruction.
pub(super) fn obstruction(reason: &str, names: &Names, edges: &[Tagged]) -> Message {
    let count = grouped(edges.len() as u64);
    let title = format!("These {count} edges alone are a \"no\", and a \"yes\" without any one of them");
    message![paragraph(&why(reason)), paths(&title, names, edges)]
}

/// A line for each run of one tag through vertices of degree 2.
pub(super) fn paths(title: &str, names: &Names, edges: &[Tagged]) -> Message {
    let mut degrees = vec![0_u8; names.count()];
    for v in edges.iter().flat_map(|edge| [edge.from, edge.to]) {
        degrees[v as usize] = degrees[v as usize].saturating_add(1);
    }
    let mut lines = Vec::new();
    for path in edges.chunk_by(|a, b| a.to == b.from && degrees[b.from as usize] == 2) {
        let runs = path.chunk_by(|a, b| a.tag == b.tag);
        if runs.clone().count() > MOST_RUNS {
            lines.push(("mixed", path));
        } else {
            lines.extend(runs.map(|run| (run[0].tag, run)));
        }
    }
    lines.sort_by_key(|&(tag, _)| tag);
    let width = lines.iter().map(|(tag, _)| tag.chars().count()).max().unwrap_or(0);
    let mut message = Message::from(format!("\n{title}:\n"));
    for (tag, run) in lines.iter().take(MOST_LINES) {
        let gap = if width > 0 { "  " } else { "" };
        message.push(format!("  {tag:<width$}{gap}{}\n", folded_path(names, run)));
    }
    if lines.len() > MOST_LINES {
        let more = grouped((lines.len() - MOST_LINES) as u64);
        message.push(message![format!("  … and {more} more paths; "), Advice::Json, " prints them all.\n"]);
    }
    message
}

fn folded_path(names: &Names, path: &[Tagged]) -> String {
    let stop = |index: usize| names.shown(path.get(index).map_or(path[path.len() - 1].to, |edge| edge.from));
    let stops: Vec<String> = match path.len() {
        short @ ..=LONGEST_PATH => (0..=short).map(stop).collect(),
        long => {
            vec![stop(0), stop(1), format!("({} more)", grouped(long as u64 - 3)), stop(long - 1), stop(long)]
        }
    };
    stops.join(" – ")
}
