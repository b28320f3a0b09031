//! Where a row holds the ends of its edge: by the user's word, or by the first rule that holds.

use foldhash::HashSet;

use super::layout::Layout;
use super::words::{is_class_word, named_ends, word};
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::formats::delimited::{Options, Row, Rows, column};
use crate::message::{Notes, message};
use crate::text::quoted;
use crate::value::number;

/// A rule is told the column that the user will ask for as the class.
type Rule = fn(&Layout, Option<usize>) -> Option<Ends>;

const RULES: [Rule; 5] =
    [named_in_the_header, joined_by_cytoscape, around_an_arrow, beside_a_class, first_two_that_can_be];

/// Headers of a first column that numbers the rows. The short ones count only beside three more columns.
const ROW_NUMBERS: [&str; 4] = ["", "index", "edgeid", "unnamed0"];
const SHORT_ROW_NUMBERS: [&str; 5] = ["id", "x", "no", "nr", "row"];

const ARROWS: [&str; 8] = ["->", "--", "-", "<->", "-->", "=>", "→", "–"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ends {
    Columns([usize; 2]),
    /// One column holds `source (kind) target`, and another the kind alone.
    Joined {
        both: usize,
        kind: usize,
    },
}

impl Ends {
    /// Any choice but the first two columns is added to `notes`.
    pub(super) fn of(layout: &Layout, options: &Options, notes: &mut Notes) -> Result<Self> {
        if let Some([first, second]) = &options.ends {
            let ends = [layout.column(first)?, layout.column(second)?];
            if ends[0] == ends[1] {
                return Err(Error::new(message![Setting::Ends, " names one column twice"]));
            }
            return Ok(Self::Columns(ends));
        }
        let class = options.expected.as_ref().and_then(|name| layout.column(name).ok());
        let ends = RULES.iter().find_map(|rule| rule(layout, class)).unwrap_or(Self::Columns([0, 1]));
        if layout.header.iter().any(|cell| word(cell) == "sharedname")
            && named_ends(&layout.header).is_none()
            && matches!(ends, Self::Columns(_))
        {
            let help = "export the network from Cytoscape as GraphML, GML or SIF, or name the columns with ";
            return Err(Error::new("this table has no columns for the ends of its edges")
                .help(message![help, Setting::Ends]));
        }
        let shown =
            |end: usize| layout.header.get(end).map_or_else(|| (end + 1).to_string(), |cell| quoted(cell));
        let place = match ends {
            Self::Columns([0, 1] | [1, 0]) => return Ok(ends),
            Self::Columns([first, second]) => format!("the columns {} and {}", shown(first), shown(second)),
            Self::Joined { both, .. } => format!("the column {}, as Cytoscape joins them", shown(both)),
        };
        notes.push(message![format!("the ends are in {place}; "), Setting::Ends, " overrides that"]);
        Ok(ends)
    }

    pub(super) fn columns(self) -> [usize; 2] {
        match self {
            Self::Columns(columns) => columns,
            Self::Joined { both, .. } => [both; 2],
        }
    }

    /// An end that the row lacks is empty.
    #[inline]
    pub(super) fn in_row<'r>(self, row: &'r Row) -> [&'r str; 2] {
        match self {
            Self::Columns(columns) => columns.map(|column| row.field(column)),
            Self::Joined { both, kind } => parted(row.field(both), row.field(kind)).unwrap_or_default(),
        }
    }
}

fn parted<'a>(both: &'a str, kind: &str) -> Option<[&'a str; 2]> {
    both.split_once(&format!(" ({kind}) ")).map(Into::into)
}

/// `type,to,from`.
fn named_in_the_header(layout: &Layout, _: Option<usize>) -> Option<Ends> {
    named_ends(&layout.header).map(Ends::Columns)
}

/// `SUID,interaction,name` over `101,pp,Ash (pp) Elm`.
fn joined_by_cytoscape(layout: &Layout, _: Option<usize>) -> Option<Ends> {
    let find = |name: &str| layout.header.iter().position(|cell| word(cell) == name);
    let first = layout.sample.first()?;
    [["name", "interaction"], ["sharedname", "sharedinteraction"], ["sharedname", "interaction"]]
        .into_iter()
        .find_map(|[both, kind]| {
            let (both, kind) = find(both).zip(find(kind))?;
            parted(first.field(both), first.field(kind)).map(|_| Ends::Joined { both, kind })
        })
}

/// `a -> b`.
fn around_an_arrow(layout: &Layout, _: Option<usize>) -> Option<Ends> {
    let mut middles = column(layout.sample, 1).peekable();
    let are_arrows =
        layout.width > 2 && middles.peek().is_some() && middles.all(|field| ARROWS.contains(&field));
    are_arrows.then_some(Ends::Columns([0, 2]))
}

/// `pipe,water,Ash` or, under a header, `water,pipe,Ash`: of three columns, the last has more than two values,
/// and another has at most two, which stand nowhere else. Also, the first two columns must be poor ends: they
/// keep giving the same pair, or the last column has the names of one of them.
fn beside_a_class(layout: &Layout, asked: Option<usize>) -> Option<Ends> {
    if layout.width != 3 || asked.is_some() || layout.header.iter().any(|cell| is_class_word(cell)) {
        return None;
    }
    let distinct = |index| column(layout.sample, index).collect::<HashSet<&str>>();
    let last = distinct(2);
    if last.len() <= 2 {
        return None;
    }
    let values = [distinct(0), distinct(1), last];
    let pairs = |a: usize, b: usize| {
        let rows = layout.sample.iter().filter(|row| row.fields.len() > 2);
        rows.map(|row| (row.field(a), row.field(b))).collect::<HashSet<_>>().len()
    };
    let is_class = |class: usize, end: usize| {
        if values[class].len() > 2 {
            return false;
        }
        let is_apart = values[class].is_disjoint(&values[end]) && values[class].is_disjoint(&values[2]);
        let shares_names = 2 * values[2].intersection(&values[end]).count() >= values[2].len();
        let repeats_pairs =
            2 * pairs(0, 1) <= pairs(end, 2) && values[2].iter().all(|name| number(name).is_none());
        is_apart && (shares_names || repeats_pairs)
    };
    if is_class(0, 1) {
        return Some(Ends::Columns([1, 2]));
    }
    (!layout.header.is_empty() && is_class(1, 0)).then_some(Ends::Columns([0, 2]))
}

/// `id,page,p,q`: the first two that hold neither the numbers of the rows nor a class.
fn first_two_that_can_be(layout: &Layout, asked: Option<usize>) -> Option<Ends> {
    let words: Vec<String> = layout.header.iter().map(|cell| word(cell)).collect();
    let numbers_rows = words.first().is_some_and(|first| {
        ROW_NUMBERS.contains(&&**first)
            || layout.width > 3 && SHORT_ROW_NUMBERS.contains(&&**first) && words[1] != "y"
    });
    let holds_class =
        |column: usize| Some(column) == asked || words.get(column).is_some_and(|word| is_class_word(word));
    let mut free = (usize::from(numbers_rows)..layout.width).filter(|&column| !holds_class(column));
    Some(Ends::Columns([free.next()?, free.next()?]))
}

/// The two columns of ends in a table that is held by a program. `rows` are its first ones.
pub(crate) fn in_frame(
    header: &[String],
    rows: &[Vec<String>],
    options: &Options,
    notes: &mut Notes,
) -> Result<[usize; 2]> {
    let as_row = |fields| Row { fields, width: header.len(), ..Row::default() };
    let rows: Vec<Row> = rows
        .iter()
        .filter(|row| !row.is_empty())
        .map(|row| as_row(row.iter().map(Into::into).collect()))
        .collect();
    let layout = Layout::new(Rows::new("", b','), &rows, header.to_vec(), header.len());
    match Ends::of(&layout, options, notes)? {
        Ends::Columns(ends) if header.len() >= 2 => Ok(ends),
        _ => Err(Error::new("a table of edges needs a column for each end")),
    }
}
