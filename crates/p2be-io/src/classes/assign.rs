//! Which value goes to which class.

use super::{Classes, Others, Subject, Tally};
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::{Message, Notes, message};
use crate::text::{quoted, some_of};
use crate::value::{NO_VALUE, key, number};

/// Pairs of values that keep this order, whichever comes first in the file.
const CONVENTIONS: [[&str; 2]; 4] = [["1", "2"], ["0", "1"], ["1", "-1"], ["red", "blue"]];

/// The class of each item, 0 or 1, or none if it is dropped.
pub(crate) struct Assignment<'a> {
    /// The names of the classes. That of a class without a value is empty.
    pub(crate) names: [String; 2],
    tally: Option<Tally<'a>>,
    items: usize,
    class_of_value: Vec<Option<usize>>,
}

impl<'a> Assignment<'a> {
    /// `describe` names an item for a message. What was chosen is added to `notes`.
    pub(crate) fn new(
        tally: Option<Tally<'a>>,
        items: usize,
        options: &Classes,
        subject: &Subject,
        describe: impl Fn(usize) -> String,
        notes: &mut Notes,
    ) -> Result<Self> {
        let Subject { class, .. } = subject;
        match &options.values[..] {
            [_, ..] if options.by_sign => {
                return Err(Error::new(message![
                    Setting::BySign.on(),
                    " and ",
                    subject.values,
                    " exclude each other"
                ]));
            }
            [_, _, _, ..] => return Err(Error::new(message![subject.values, " takes at most two values"])),
            [first, second] if key(first) == key(second) => {
                return Err(Error::new(message![subject.values, " names one value twice"]));
            }
            _ => {}
        }
        let others =
            options.others.map(|others| [Others::First, Others::Second].iter().position(|&o| o == others));
        let Some(tally) = tally else {
            let name =
                |class: usize| options.values.get(class).cloned().unwrap_or_else(|| (class + 1).to_string());
            return Ok(Self {
                names: [0, 1].map(name),
                tally: None,
                items,
                class_of_value: vec![others.flatten()],
            });
        };
        let (mut names, mut class_of_value) =
            if options.by_sign { by_sign(&tally) } else { by_value(&tally, options, subject, others)? };

        let strays: Vec<usize> =
            (0..tally.values.len()).filter(|&value| class_of_value[value].is_none()).collect();
        match others {
            None if strays.is_empty() => {}
            None => return Err(refuse(&tally, &strays, &class_of_value, options, subject, describe)),
            Some(class) => strays.iter().for_each(|&value| class_of_value[value] = class),
        }
        if let Some(class) = others.flatten().filter(|&class| names[class].is_empty() && !strays.is_empty()) {
            let only = &tally.values[strays[0]];
            names[class] =
                if strays.len() == 1 && !only.is_missing() { only.text } else { "others" }.to_owned();
        }
        if options.by.is_none() || options.values.is_empty() && !options.by_sign {
            let [first, second] =
                names.each_ref().map(|name| if name.is_empty() { "empty".into() } else { quoted(name) });
            notes.push(format!("{class}s by {}: 1 is {first}, 2 is {second}", quoted(&tally.attribute.name)));
        }
        for absent in options.values.iter().filter(|value| tally.find(value).is_none()) {
            notes.push(format!("no {} has the value {}", subject.item, quoted(absent)));
        }
        let dropped: usize = strays.iter().map(|&value| tally.values[value].count).sum();
        if others == Some(None) && dropped > 0 {
            notes
                .push(format!("dropped {dropped} of the {}, which belong to neither {class}", subject.items));
        }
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

type Division = ([String; 2], Vec<Option<usize>>);

fn by_sign(tally: &Tally) -> Division {
    let class = |text: &str| match text {
        "+" => Some(0),
        _ if text.parse::<f64>().is_ok_and(f64::is_infinite) => Some(usize::from(text.starts_with('-'))),
        "-" | "\u{2212}" => Some(1),
        _ => number(text).map(|value| usize::from(value < 0.0)),
    };
    (
        ["non-negative", "negative"].map(str::to_owned),
        tally.values.iter().map(|value| class(value.text)).collect(),
    )
}

fn by_value(
    tally: &Tally,
    options: &Classes,
    subject: &Subject,
    others: Option<Option<usize>>,
) -> Result<Division> {
    let mut chosen: [Option<&str>; 2] = [0, 1].map(|class| options.values.get(class).map(String::as_str));
    match &options.values[..] {
        [] => chosen = natural(tally, others.is_some() || options.missing_is_stray),
        listed if others.flatten().is_none() && listed.iter().all(|value| tally.find(value).is_none()) => {
            let listed = some_of(listed.iter().map(|value| quoted(value)));
            let cause = format!(
                "no {} has any of the values given for the {}s: {listed}",
                subject.item, subject.class
            );
            return Err(Error::new(cause).help(format!(
                "{} has {}",
                quoted(&tally.attribute.name),
                tally.summary()
            )));
        }
        [only] if others.is_none() && tally.values.len() == 2 => {
            chosen[1] = tally
                .values
                .iter()
                .map(|value| value.text)
                .find(|text| key(text) != key(only) && !(text.is_empty() && options.missing_is_stray));
        }
        _ => {}
    }
    // One value against all the others.
    if let Some(class) =
        others.flatten().filter(|&class| chosen[class].is_some() && chosen[1 - class].is_none())
    {
        let alone = tally.values.len() == 1;
        chosen.swap(class, if alone || options.values.is_empty() { class } else { 1 - class });
    }
    let mut class_of_value = vec![None; tally.values.len()];
    let mut names = [String::new(), String::new()];
    for (class, text) in chosen.into_iter().enumerate() {
        let Some(text) = text else { continue };
        let value = tally.find(text).inspect(|&value| class_of_value[value] = Some(class));
        let spelling = value.map_or(text, |value| tally.values[value].text);
        names[class] = if spelling.is_empty() { NO_VALUE } else { spelling }.to_owned();
    }
    Ok((names, class_of_value))
}

/// The two values to take when none are listed: a conventional pair, or else the first two.
fn natural<'a>(tally: &Tally<'a>, missing_is_other: bool) -> [Option<&'a str>; 2] {
    let present = || tally.values.iter().filter(|value| !value.is_missing());
    let has_missing = present().count() < tally.values.len();
    let needed =
        if has_missing && !missing_is_other || present().count() == 0 { 2 } else { present().count().min(2) };
    let convention = CONVENTIONS
        .iter()
        .find(|pair| pair.iter().filter(|text| tally.find(text).is_some()).count() >= needed);
    if let Some(pair) = convention {
        return pair.map(Some);
    }
    let counts = !missing_is_other && tally.values.len() <= 2;
    let mut values =
        tally.values.iter().filter(|value| counts || !value.is_missing()).map(|value| value.text);
    [values.next(), values.next()]
}

fn refuse(
    tally: &Tally,
    strays: &[usize],
    class_of_value: &[Option<usize>],
    options: &Classes,
    subject: &Subject,
    describe: impl Fn(usize) -> String,
) -> Error {
    let Subject { item, items, class, .. } = subject;
    let name = quoted(&tally.attribute.name);
    let value = &tally.values[strays[0]];
    let [first, second, drop] = ["1", "2", "drop"].map(|value| Setting::Others.to(value));
    let others = message![first, ", ", second, " or ", drop];
    if strays.len() == 1 && value.is_missing() {
        let lacking = tally.items().enumerate().filter(|&(_, value)| class_of_value[value].is_none());
        let lacking: Vec<usize> = lacking.map(|(item, _)| item).collect();
        let subject = if lacking.len() == 1 {
            format!("1 {item} belongs")
        } else {
            format!("{} {items} belong", lacking.len())
        };
        let cause =
            format!("{subject} to neither {class} of {name}: {}", some_of(lacking.into_iter().map(describe)));
        return Error::new(cause).at_line(value.line).help(message!["say where they go with ", others]);
    }
    let (what, help) = if options.by_sign {
        ("is not a number", message![format!("say where such {items} go with "), others])
    } else {
        let numeric = tally.values.iter().all(|value| number(value.text).is_some());
        let by_sign = if numeric {
            message!["; or split the numbers with ", Setting::BySign.on()]
        } else {
            Message::default()
        };
        (
            "would be a third one",
            message!["pick two with ", subject.values, " and place the rest with ", others, by_sign],
        )
    };
    let first = describe(value.first_item);
    let shown = value.shown();
    let cause = format!("the {class} of {item} {first}, {shown}, {what}\n  {name}: {}", tally.summary());
    Error::new(cause).at_line(value.line).help(help)
}
