//! What is said about a division into classes: its errors and its notes.

use super::{Classes, Others, Subject, Tally};
use crate::advice::Setting;
use crate::error::Error;
use crate::message::{Notes, message};
use crate::text::{counted, quoted, some_of};
use crate::value::number;

pub(super) struct Report<'a> {
    pub(super) tally: &'a Tally<'a>,
    pub(super) options: &'a Classes,
    pub(super) subject: &'a Subject,
}

impl Report<'_> {
    fn attribute(&self) -> String {
        quoted(&self.tally.attribute.name)
    }

    pub(super) fn unknown_values(&self) -> Error {
        let Subject { item, class, .. } = self.subject;
        let listed = some_of(self.options.values.iter().map(|value| quoted(value)));
        Error::new(format!("no {item} has any of the values given for the {class}s: {listed}")).help(format!(
            "{} has {}",
            self.attribute(),
            self.tally.summary()
        ))
    }

    /// The error for values that belong to neither class. `describe` names an item.
    pub(super) fn strays(&self, strays: &[usize], describe: impl Fn(usize) -> String) -> Error {
        let Subject { item, items, class, .. } = self.subject;
        let value = &self.tally.values[strays[0]];
        let [first, second, drop] = ["1", "2", "drop"].map(|place| Setting::Others.to(place));
        let others = message![first, ", ", second, " or ", drop];
        if strays.len() == 1 && value.is_missing() {
            let lacking: Vec<usize> = self
                .tally
                .items()
                .enumerate()
                .filter(|&(_, own)| own == strays[0])
                .map(|(item, _)| item)
                .collect();
            let these = counted(lacking.len() as u64, &format!("{item} belongs"), &format!("{items} belong"));
            let cause = format!(
                "{these} to neither {class} of {}: {}",
                self.attribute(),
                some_of(lacking.into_iter().map(describe))
            );
            return Error::new(cause).at_line(value.line).help(message!["say where they go with ", others]);
        }
        let mut fault = "is not a number";
        let mut help = message![format!("say where such {items} go with "), others.clone()];
        if !self.options.by_sign {
            fault = "would be a third one";
            help = message!["pick two with ", self.subject.values, " and place the rest with ", others];
            if self.tally.values.iter().all(|value| number(value.text).is_some()) {
                help.push(message!["; or split the numbers with ", Setting::BySign.on()]);
            }
        }
        if self.subject.by == Setting::ClusterBy && !self.options.by_sign {
            help.push(message![
                "; or make each value a cluster with ",
                Setting::ClusterBy.to(&self.tally.attribute.name)
            ]);
        }
        let culprit = format!("the {class} of {item} {}, {}", describe(value.first_item), value.shown());
        let cause = format!("{culprit}, {fault}\n  {}: {}", self.attribute(), self.tally.summary());
        Error::new(cause).at_line(value.line).help(help)
    }

    /// Says what the user did not: the attribute and the classes, a value that is not there, and what was dropped.
    pub(super) fn note(&self, names: &[String; 2], strays: &[usize], notes: &mut Notes) {
        let Subject { item, items, class, .. } = self.subject;
        let options = self.options;
        if options.by.is_none() || options.values.is_empty() && !options.by_sign {
            let [first, second] =
                names.each_ref().map(|name| if name.is_empty() { "empty".into() } else { quoted(name) });
            notes.push(format!("{class}s by {}: 1 is {first}, 2 is {second}", self.attribute()));
        }
        for absent in options.values.iter().filter(|value| self.tally.find(value).is_none()) {
            notes.push(format!("no {item} has the value {}", quoted(absent)));
        }
        let dropped: usize = strays.iter().map(|&value| self.tally.values[value].count).sum();
        if options.others == Some(Others::Drop) && dropped > 0 {
            notes.push(format!("dropped {dropped} of the {items}, which belong to neither {class}"));
        }
    }
}
