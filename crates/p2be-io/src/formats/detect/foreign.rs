//! Formats that p2be does not read, and that would pass for a table.

use std::collections::{HashMap, HashSet};

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::lines::{Line, is_whole, lines};
use crate::formats::{dimacs, pairs};
use crate::message::message;
use crate::value::number;

/// How much of the text is looked at.
const MOST_LINES: usize = 2000;
const MOST_BYTES: usize = 1 << 20;

const EXPORT: &str = "save the graph as an edge table, GraphML, GML or DOT";
const NO_GRAPH: &str = "write its edges as a table, one a row";

struct Foreign {
    name: &'static str,
    test: fn(&Start) -> bool,
    way_out: &'static str,
}

const FOREIGN: [Foreign; 16] = [
    Foreign {
        name: "Markdown with a block of JSON",
        test: fenced_json,
        way_out: "save what is between the lines of backticks as a file of its own",
    },
    Foreign { name: "LEDA", test: |start| start.opens("leda.graph"), way_out: EXPORT },
    Foreign {
        name: "GDF",
        test: |start| start.opens("nodedef>") || start.opens("edgedef>"),
        way_out: EXPORT,
    },
    Foreign { name: "Tulip", test: |start| start.opens("(tlp "), way_out: EXPORT },
    Foreign { name: "UCINET DL", test: ucinet, way_out: EXPORT },
    Foreign { name: "a DIMACS formula (CNF)", test: formula, way_out: NO_GRAPH },
    Foreign {
        name: "an RNA structure",
        test: |start| dot_bracket(start) || base_pairs(start),
        way_out: NO_GRAPH,
    },
    Foreign { name: "TGF", test: trivial_graph_format, way_out: EXPORT },
    Foreign { name: "LGL", test: large_graph_layout, way_out: EXPORT },
    Foreign { name: "plantri's ASCII code", test: plantri_ascii, way_out: "run plantri without -a" },
    Foreign { name: "plantri's double code", test: plantri_double, way_out: "run plantri without -T" },
    Foreign {
        name: "the output of showg",
        test: |start| start.lines.first().is_some_and(pairs::is_title),
        way_out: "give p2be the graph6 itself, or run showg with -e",
    },
    Foreign {
        name: "a hypergraph of PACE",
        test: |start| dimacs::kind(start.text) == Some("hs"),
        way_out: NO_GRAPH,
    },
    Foreign { name: "SteinLib's STP", test: steiner, way_out: EXPORT },
    Foreign { name: "a file with sections for nodes and edges", test: sections, way_out: EXPORT },
    Foreign {
        name: "a printed list",
        test: printed_list,
        way_out: "write one edge a row without brackets, or save the list as JSON",
    },
];

pub(super) fn refuse(text: &str) -> Result<()> {
    let text = (0..=MOST_BYTES).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or_default();
    let start = Start { text, lines: lines(text, "").take(MOST_LINES).collect() };
    let Some(Foreign { name, way_out, .. }) = FOREIGN.iter().find(|foreign| (foreign.test)(&start)) else {
        return Ok(());
    };
    let help = message![*way_out, "; ", Setting::Format.to("table"), " reads it as a table anyway"];
    Err(Error::new(format!("this looks like {name}, which p2be does not read")).help(help))
}

/// The start of a file, and its first lines with the comments among them.
struct Start<'a> {
    text: &'a str,
    lines: Vec<Line<'a>>,
}

impl<'a> Start<'a> {
    fn without_comments(&self) -> impl Iterator<Item = Line<'a>> + Clone {
        self.lines.iter().copied().filter(|line| !line.text.starts_with(['#', '%']))
    }

    fn opens(&self, opening: &str) -> bool {
        self.without_comments().next().is_some_and(|line| line.begins(opening))
    }
}

/// A table between fences is read, since the fences are passed over.
fn fenced_json(start: &Start) -> bool {
    let mut below_fence = start.text.lines().skip_while(|line| !line.starts_with("```")).skip(1);
    below_fence.next().is_some_and(|line| line.trim_start().starts_with(['{', '[']))
}

/// `dl n=5`, or `DL` alone.
fn ucinet(start: &Start) -> bool {
    let is_setting = |line: Line| line.text.contains('=') || line.text.ends_with(':');
    let mut lines = start.without_comments();
    lines.next().is_some_and(|first| {
        let is_dl =
            first.text.split([' ', '\t', ',']).next().is_some_and(|word| word.eq_ignore_ascii_case("dl"));
        is_dl && (is_setting(first) || lines.next().is_some_and(is_setting))
    })
}

/// `p cnf 3 2`.
fn formula(start: &Start) -> bool {
    dimacs::kind(start.text).is_some_and(|kind| ["cnf", "wcnf", "sat", "dnf"].contains(&kind))
}

fn is_bases(word: &str) -> bool {
    word.bytes().all(|base| b"ACGUTNIPRYX&".contains(&base.to_ascii_uppercase()))
}

/// `((..))`, alone or below its sequence; or a Stockholm alignment.
fn dot_bracket(start: &Start) -> bool {
    let is_structure = |word: &str| {
        let is_drawn = word.bytes().all(|mark| b".()[]{}<>-&".contains(&mark) || mark.is_ascii_alphabetic());
        is_drawn && word.len() > 3 && 2 * word.matches(['.', '(', ')']).count() > word.len()
    };
    let is_pair = |pair: &[Line]| is_bases(pair[0].text) && is_structure(pair[1].first_word());
    start.lines.windows(2).any(is_pair)
        || start.lines.first().is_some_and(|line| {
            line.begins("# stockholm") || is_structure(line.text) && line.text.contains('(')
        })
}

/// BPSEQ's `1 G 9` and CT's `1 G 0 2 9 1`: the bases are numbered, and each partner points back.
fn base_pairs(start: &Start) -> bool {
    let is_first = |line: &Line| {
        line.first_word() == "1" && line.words().nth(1).is_some_and(|base| base.len() == 1 && is_bases(base))
    };
    let Some(first) = start.lines.iter().take(20).position(is_first) else { return false };
    let mut partners = Vec::new();
    for line in &start.lines[first..] {
        let words: Vec<&str> = line.words().collect();
        let (&[index, base, partner] | &[index, base, _, _, partner, _]) = &words[..] else { break };
        if index.parse() != Ok(partners.len() + 1) || base.len() > 1 || !base.starts_with(char::is_alphabetic)
        {
            break;
        }
        let Ok(partner) = partner.parse::<usize>() else { return false };
        partners.push(partner);
    }
    let points_back = |(index, &partner): (usize, &usize)| {
        partner == 0 || partner != index && partners.get(partner - 1).is_none_or(|&back| back == index)
    };
    partners.len() > 3 && (1..).zip(&partners).all(points_back)
}

/// Nodes with their labels, a line with only `#`, and edges between those nodes. In a table that has such a
/// line for a comment, what would be the labels are other nodes.
fn trivial_graph_format(start: &Start) -> bool {
    if !start.text.contains('#') {
        return false;
    }
    let mut lines = lines(start.text, "");
    let mut labels = HashMap::new();
    loop {
        match lines.next() {
            Some(line) if line.text == "#" => break,
            Some(line)
                if !line.begins("#") && labels.insert(line.first_word(), line.words().nth(1)).is_none() => {}
            _ => return false,
        }
    }
    let is_edge = |(id, label): &(&&str, &Option<&str>)| {
        label.is_some_and(|label| label != **id && labels.contains_key(label))
    };
    let has_labels = labels.values().any(Option::is_some);
    let mut edges = lines.take(MOST_LINES).peekable();
    let joins_nodes = |line: Line| line.words().take(2).filter(|end| labels.contains_key(end)).count() == 2;
    has_labels
        && 2 * labels.iter().filter(is_edge).count() < labels.len()
        && edges.peek().is_some()
        && edges.all(joins_nodes)
}

/// `# a` and below it the neighbours of `a`, each alone or with a weight.
fn large_graph_layout(start: &Start) -> bool {
    let is_head = |line: &&Line| line.first_word() == "#" && line.words().count() == 2;
    if !start.lines.first().is_some_and(|line| is_head(&line)) {
        return false;
    }
    let heads: HashSet<&str> = start.lines.iter().filter(is_head).map(|line| line.text[1..].trim()).collect();
    let rows = start.lines.iter().filter(|line| !is_head(line));
    let mut weights = rows.clone().filter_map(|line| line.words().nth(1));
    let has_shape =
        rows.clone().all(|line| line.words().count() <= 2 && !line.text.contains([',', ';', '|']))
            && weights.clone().all(|weight| number(weight).is_some());
    let is_headed = |line: &Line| heads.contains(line.first_word());
    let shows_it = weights.clone().next().is_none()
        || rows.clone().any(is_headed)
        || heads.len() > 1 && !weights.all(is_whole);
    has_shape && shows_it && rows.count() > 0
}

/// `4 bcd,adc,abd,acb`.
fn plantri_ascii(start: &Start) -> bool {
    let is_code = |line: &Line| {
        let lists = line
            .text
            .split_once(' ')
            .filter(|(_, lists)| lists.bytes().all(|byte| byte == b',' || byte >= b'a'));
        lists.is_some_and(|(count, lists)| {
            count.parse() == Ok(lists.split(',').count()) && lists.matches(',').count() > 2
        })
    };
    !start.lines.is_empty() && start.lines.iter().all(is_code)
}

/// `4 ABC DEA FDB EFC 4 ADB BFC CEA DEF`: the edges around each vertex, and then around each face.
fn plantri_double(start: &Start) -> bool {
    let is_code = |line: &Line| {
        let words: Vec<&str> = line.words().collect();
        let count = |place: usize| words.get(place)?.parse::<u16>().ok().map(usize::from);
        let Some((n, faces)) = count(0).and_then(|n| Some((n, count(n + 1)?))) else { return false };
        let edge_ends = |lists: &[&str]| lists.iter().map(|list| list.chars().count()).sum::<usize>();
        words.len() == n + faces + 2
            && edge_ends(&words[1..=n]) == edge_ends(&words[n + 2..])
            && edge_ends(&words[1..=n]) + 4 == 2 * (n + faces)
            && words[1].starts_with('A')
    };
    !start.lines.is_empty() && start.lines.iter().all(is_code)
}

/// `SECTION Graph`, perhaps below a line with its magic number.
fn steiner(start: &Start) -> bool {
    let counts_nodes = |line: &Line| line.begins("nodes ") && line.words().skip(1).all(is_whole);
    start.opens("33D32945") || start.opens("section ") && start.lines.iter().any(counts_nodes)
}

/// `[nodes]` and `[edges]`, `@nodes` and `@arcs`, `*Node data` and `*Tie data`.
fn sections(start: &Start) -> bool {
    let has = |titles: &[&str]| {
        start.without_comments().any(|line| {
            let title = line.text.trim_matches(|c: char| !c.is_alphanumeric());
            titles.iter().any(|known| known.eq_ignore_ascii_case(title))
        })
    };
    has(&["edges", "links", "arcs", "tie data"])
        && (has(&["nodes", "vertices", "node data"]) || start.opens("*"))
}

/// `[(1, 2),` or `(1, 2)`: a bracket opens the first line, and is still open at its first comma.
fn printed_list(start: &Start) -> bool {
    let is_open = |line: Line| {
        let before = line.text.split([',', ':']).next().unwrap_or_default();
        let has_other_delimiter = line.text.contains(['\t', ';', '|', '"']);
        !has_other_delimiter
            && before.matches(['(', '[', '{']).count() > before.matches([')', ']', '}']).count()
    };
    let mut lines = start.without_comments().take(20);
    let is_wrapped = |line: &Line| {
        line.text.starts_with(['(', '[', '{']) || line.text.contains("[(") || line.text.contains("{(")
    };
    let Some(first) = lines.next().filter(is_wrapped) else { return false };
    let closes = |line: Line| line.text.trim_end_matches(',').ends_with([')', ']', '}']);
    is_open(first) && (closes(first) || lines.any(closes))
}
