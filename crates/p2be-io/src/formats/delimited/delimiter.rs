//! Finding what stands between the fields: what the user says, what the file says, or the first rule that holds.

use super::rows::{BLANKS, DELIMITERS, Row, Rows, split};
use super::{Options, Sample};
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::message;
use crate::value::number;

/// In this order, since names often hold the later delimiters. If none holds, the fields are between blanks.
const RULES: [fn(&Splits) -> Option<Choice>; 4] = [tabs, semicolons, commas, bars];

/// Up to this many rows, the last one decides: a header that is separated differently, or a title, must not
/// outvote it.
const FEW_ROWS: usize = 4;

/// Two ends and a class.
const FULL_ROW: usize = 3;

/// A text up to this size is first searched for each delimiter.
const SHORT_BYTES: usize = 1 << 20;

enum Choice {
    Delimiter(u8),
    CommasOrSemicolons,
}

/// The first rows of `text`, split at its delimiter.
pub(crate) fn first_rows<'a>(text: &'a str, options: &Options) -> Result<Sample<'a>> {
    let hint = excel_hint(text);
    let start = hint.map_or(0, |hint| hint.length);
    let split_at =
        |delimiter| Sample::take(Rows::new(text, delimiter).from(start, 1).comments(!options.no_comments));
    match (options.delimiter, hint) {
        (Some(given), _) if given.is_ascii() && !"\"\r\n".contains(given) => Ok(split_at(given as u8)),
        (Some(_), _) => Err(Error::new("a delimiter is one ASCII character, and no quote")),
        (None, Some(hint)) => Ok(split_at(hint.delimiter)),
        (None, None) => {
            // In a short file, sampling would otherwise take longer than reading.
            let is_absent =
                |delimiter| text.len() < SHORT_BYTES && memchr::memchr(delimiter, text.as_bytes()).is_none();
            let sample = |delimiter| match delimiter != BLANKS && is_absent(delimiter) {
                true => Sample::take(Rows::new("", delimiter)),
                false => split_at(delimiter),
            };
            Splits(DELIMITERS.map(sample)).choose()
        }
    }
}

/// The names on one line of a list, between tabs, semicolons, commas or blanks.
pub(crate) fn split_list(line: &str) -> Vec<std::borrow::Cow<'_, str>> {
    let mut splits = DELIMITERS.into_iter().map(|delimiter| split(line, delimiter));
    splits.find(|names| names.len() > 1).unwrap_or_else(|| split(line, BLANKS))
}

#[derive(Clone, Copy)]
struct Hint {
    delimiter: u8,
    length: usize,
}

/// `sep=;` on the first line.
fn excel_hint(text: &str) -> Option<Hint> {
    let line = text.split(['\n', '\r']).next()?;
    let [s, e, p, b'=', delimiter, ref padding @ ..] = *line.trim_matches(['"', ' ']).as_bytes() else {
        return None;
    };
    let is_hint = [s, e, p].eq_ignore_ascii_case(b"sep")
        && delimiter.is_ascii()
        && padding.iter().all(|byte| b"\",;\t".contains(byte));
    is_hint.then_some(Hint { delimiter, length: line.len() })
}

/// A sample for each of the [`DELIMITERS`].
struct Splits<'a>([Sample<'a>; 5]);

impl<'a> Splits<'a> {
    fn choose(self) -> Result<Sample<'a>> {
        let delimiter = match RULES.iter().find_map(|rule| rule(&self)) {
            Some(Choice::Delimiter(delimiter)) => delimiter,
            None => BLANKS,
            Some(Choice::CommasOrSemicolons) => {
                let line = self.at(b';').split_rows().next().map_or(0, |row| row.line);
                let help = message![
                    "say which with ",
                    Setting::Delimiter.to(","),
                    " or ",
                    Setting::Delimiter.to(";")
                ];
                return Err(Error::new("the rows can be split at commas or at semicolons")
                    .at_line(line)
                    .help(help));
            }
        };
        let [others @ .., blanks] = self.0;
        Ok(others.into_iter().find(|sample| sample.delimiter() == delimiter).unwrap_or(blanks))
    }

    fn at(&self, delimiter: u8) -> &Sample<'a> {
        let [others @ .., blanks] = &self.0;
        others.iter().find(|sample| sample.delimiter() == delimiter).unwrap_or(blanks)
    }

    /// The sample for a delimiter, if that splits enough rows to be considered.
    fn contender(&self, delimiter: u8) -> Option<&Sample<'a>> {
        let sample = self.at(delimiter);
        let [others @ .., blanks] = &self.0;
        let most = self.0.iter().map(|other| other.split).max().unwrap_or(0);
        let splits_most = 2 * sample.split > most;
        // Lone names such as `El Paso` split at their blanks, and may outnumber the rows.
        let only_names_split_more = sample.width >= FULL_ROW
            && others.iter().all(|other| other.split <= sample.split)
            && (blanks.width < FULL_ROW || blanks.even_rows() <= sample.even_rows());
        let splits_last_of_few =
            most <= FEW_ROWS && sample.rows.last().is_some_and(|row| row.fields.len() > 1);
        (splits_most || only_names_split_more || splits_last_of_few).then_some(sample)
    }
}

fn all_data(sample: &Sample, test: impl Fn(&str) -> bool) -> bool {
    sample.data_rows().all(|row| row.fields.iter().all(|field| test(field)))
}

/// Whether any comma in a field is a decimal one.
fn has_no_other_comma(field: &str) -> bool {
    !field.contains(',') || number(field).is_some()
}

/// `a⇥b⇥1`. But a tab after another delimiter only aligns, as in `a,⇥b`; and tabs that are mixed with spaces
/// are blanks, as in `1 2⇥-1`.
fn tabs(splits: &Splits) -> Option<Choice> {
    let tab = splits.contender(b'\t')?;
    let blanks = splits.at(BLANKS);
    if tab.split_rows().all(|row| row.fields[0].ends_with([',', ';'])) {
        return None;
    }
    let blanks_are_more_even = blanks.even_rows() > tab.even_rows()
        && blanks.even_rows() == blanks.split
        && blanks.width <= tab.width.max(FULL_ROW);
    let blanks_part_numbers = blanks.width > tab.width && all_data(blanks, |field| number(field).is_some());
    Some(Choice::Delimiter(if blanks_are_more_even || blanks_part_numbers { BLANKS } else { b'\t' }))
}

/// `Smith, J;Doe, A;1,5`. But `a,b;c,d` can be read either way.
fn semicolons(splits: &Splits) -> Option<Choice> {
    let semicolon = splits.contender(b';')?;
    let comma = splits.at(b',');
    let commas_do_as_well =
        comma.even_rows() >= semicolon.even_rows() && comma.width >= FULL_ROW && semicolon.width < FULL_ROW;
    let is_open = commas_do_as_well && !all_data(semicolon, has_no_other_comma);
    Some(if is_open { Choice::CommasOrSemicolons } else { Choice::Delimiter(b';') })
}

/// `a,b,1`. But in `a b 0,5` and `a b {'x': 1, 'y': 2}` the commas are within values.
fn commas(splits: &Splits) -> Option<Choice> {
    let comma = splits.contender(b',')?;
    let blanks = splits.at(BLANKS);
    let has_clean_ends =
        |row: &Row| row.fields.len() >= FULL_ROW && !row.fields[..2].iter().any(|end| end.contains(','));
    let are_within_values = blanks.split >= comma.split
        && blanks.data_rows().all(has_clean_ends)
        && all_data(blanks, |field| has_no_other_comma(field) || field.starts_with('{'));
    (!are_within_values).then_some(Choice::Delimiter(b','))
}

/// `a|b|1`. But not `sp|P1 sp|P2 1`, which blanks split as well.
fn bars(splits: &Splits) -> Option<Choice> {
    let bar = splits.contender(b'|')?;
    (bar.even_rows() > splits.at(BLANKS).even_rows()).then_some(Choice::Delimiter(b'|'))
}
