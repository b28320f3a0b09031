//! Which value goes to which class. The first rule that holds picks a value for each class. Any other value is a
//! *stray*, and goes where the user says.

use super::report::Report;
use super::{Classes, Others, Subject, Tally};
use crate::error::Result;
use crate::message::Notes;
use crate::value::{NO_VALUE, key, number};

/// Pairs of values that keep this order, whichever comes first in the file.
const CONVENTIONS: [[&str; 2]; 4] = [["1", "2"], ["0", "1"], ["1", "-1"], ["red", "blue"]];

/// The value for each class.
type Picks<'a> = [Option<&'a str>; 2];

const RULES: [for<'a> fn(&Tally<'a>, &'a Classes) -> Option<Picks<'a>>; 5] =
    [one_against_the_others, one_of_two, listed, conventional, first_two];

/// The class of each item, 0 or 1, or none if it is dropped.
pub(crate) struct Assignment<'a> {
    /// The names of the classes. That of a class without a value is empty.
    pub(crate) names: [String; 2],
    /// None if the items have no attribute, and so all count as one value.
    tally: Option<Tally<'a>>,
    items: usize,
    class_of_value: Vec<Option<usize>>,
}

impl<'a> Assignment<'a> {
    /// `describe` names an item for a message. What was chosen is added to `notes`.
    pub(crate) fn new(
        tally: Option<Tally<'a>>,
        items: usize,
        options: &'a Classes,
        subject: &Subject,
        describe: impl Fn(usize) -> String,
        notes: &mut Notes,
    ) -> Result<Self> {
        options.check(subject)?;
        let class_of_strays = options.others.and_then(Others::class);
        let Some(tally) = tally else {
            let names = [0, 1]
                .map(|class| options.values.get(class).cloned().unwrap_or_else(|| (class + 1).to_string()));
            return Ok(Self { names, tally: None, items, class_of_value: vec![class_of_strays] });
        };
        let report = Report { tally: &tally, options, subject };
        let is_known = |value: &String| tally.find(value).is_some();
        if !options.values.is_empty() && !options.values.iter().any(is_known) && class_of_strays.is_none() {
            return Err(report.unknown_values());
        }
        let Division { mut names, mut class_of_value } =
            if options.by_sign { by_sign(&tally) } else { by_value(&tally, options) };

        let strays: Vec<usize> =
            (0..tally.values.len()).filter(|&value| class_of_value[value].is_none()).collect();
        if !strays.is_empty() && options.others.is_none() {
            return Err(report.strays(&strays, describe));
        }
        for &value in &strays {
            class_of_value[value] = class_of_strays;
        }
        if let Some(class) = class_of_strays.filter(|&class| names[class].is_empty()) {
            names[class] = match strays[..] {
                [] => "",
                [only] if !tally.values[only].is_missing() => tally.values[only].text,
                _ => "others",
            }
            .to_owned();
        }
        report.note(&names, &strays, notes);
        Ok(Self { names, tally: Some(tally), items, class_of_value })
    }

    pub(crate) fn classes(&self) -> Vec<Option<u8>> {
        let class = |value: usize| self.class_of_value[value].map(|class| class as u8);
        match &self.tally {
            Some(tally) => tally.items().map(class).collect(),
            None => vec![class(0); self.items],
        }
    }
}

struct Division {
    names: [String; 2],
    /// None for a stray.
    class_of_value: Vec<Option<usize>>,
}

fn by_sign(tally: &Tally) -> Division {
    let class = |text: &str| match text {
        "+" => Some(0),
        "-" | "\u{2212}" => Some(1),
        _ if text.parse::<f64>().is_ok_and(f64::is_infinite) => Some(usize::from(text.starts_with('-'))),
        _ => number(text).map(|value| usize::from(value < 0.0)),
    };
    Division {
        names: ["non-negative", "negative"].map(str::to_owned),
        class_of_value: tally.values.iter().map(|value| class(value.text)).collect(),
    }
}

fn by_value<'a>(tally: &Tally<'a>, options: &'a Classes) -> Division {
    let picks = RULES.iter().find_map(|rule| rule(tally, options)).unwrap_or_default();
    let mut division = Division { names: Default::default(), class_of_value: vec![None; tally.values.len()] };
    for (class, pick) in picks.into_iter().enumerate() {
        let Some(mut spelling) = pick else { continue };
        if let Some(value) = tally.find(spelling) {
            division.class_of_value[value] = Some(class);
            spelling = tally.values[value].text;
        }
        division.names[class] = if spelling.is_empty() { NO_VALUE } else { spelling }.to_owned();
    }
    division
}

/// `y` is listed, and the others go to class 1: so `y` is class 2.
fn one_against_the_others<'a>(tally: &Tally<'a>, options: &'a Classes) -> Option<Picks<'a>> {
    let [only] = &options.values[..] else { return None };
    (options.others == Some(Others::First) && tally.values.len() > 1).then_some([None, Some(only)])
}

/// `y` is listed, and the file has just `x` and `y`: so `x` is class 2.
fn one_of_two<'a>(tally: &Tally<'a>, options: &'a Classes) -> Option<Picks<'a>> {
    let ([only], [_, _], None) = (&options.values[..], &tally.values[..], options.others) else {
        return None;
    };
    let mut candidates =
        tally.values.iter().filter(|value| !(value.is_missing() && options.missing_is_stray));
    Some([Some(only), candidates.find(|value| key(value.text) != key(only)).map(|value| value.text)])
}

/// The values as they are listed.
fn listed<'a>(_: &Tally<'a>, options: &'a Classes) -> Option<Picks<'a>> {
    (!options.values.is_empty()).then(|| [0, 1].map(|class| options.values.get(class).map(String::as_str)))
}

/// Whether the missing value may be a class of its own.
fn missing_counts(options: &Classes) -> bool {
    options.others.is_none() && !options.missing_is_stray
}

/// `blue` and `red`, or `2` alone. But `2` and the missing value are two classes as they come.
fn conventional<'a>(tally: &Tally<'a>, options: &'a Classes) -> Option<Picks<'a>> {
    let present = tally.values.iter().filter(|value| !value.is_missing()).count();
    let is_alone = present == 1 && (tally.values.len() == 1 || !missing_counts(options));
    let needed = if is_alone { 1 } else { 2 };
    let is_there =
        |pair: &&[&str; 2]| pair.iter().filter(|text| tally.find(text).is_some()).count() >= needed;
    CONVENTIONS.iter().find(is_there).map(|pair| pair.map(Some))
}

/// `z` and `y`, as they first appear. The missing value is one of them only if there is no third.
fn first_two<'a>(tally: &Tally<'a>, options: &'a Classes) -> Option<Picks<'a>> {
    let takes_missing = missing_counts(options) && tally.values.len() <= 2;
    let mut values =
        tally.values.iter().filter(|value| takes_missing || !value.is_missing()).map(|value| value.text);
    Some([values.next(), values.next()])
}
