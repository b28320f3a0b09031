//! Errors that name the file, the line, the cause and the way out.

use std::fmt;

use crate::advice::Setting;
use crate::message::{Message, Notes, message};
use crate::text::{counted, printable};

/// Why an input was refused.
///
/// It is displayed as `file: line N: cause`, followed by a line that begins with `help:` if there is a way
/// out. Text from the input appears with its control characters escaped. [`Error::message`] lets a front end
/// put the way out in its own words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Details {
    file: Option<String>,
    line: Option<u64>,
    cause: Message,
    help: Option<Message>,
    is_internal: bool,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub(crate) fn new(cause: impl Into<Message>) -> Self {
        Self(Box::new(Details { cause: cause.into(), ..Details::default() }))
    }

    pub(crate) fn cut_short(inside: &str) -> Self {
        Self::new(format!("the file ends inside {inside}"))
            .help("it seems to be cut short; copy or export it again")
    }

    pub(crate) fn unwritten(path: &std::path::Path, error: &std::io::Error) -> Self {
        Self::new(format!("cannot write it: {error}")).in_file(&path.to_string_lossy())
    }

    pub(crate) fn second_graph() -> Self {
        Self::new("the file holds more than one graph")
            .help(message![Setting::Graph.to("1"), " takes the first"])
    }

    pub(crate) fn no_such_graph(number: usize, count: usize) -> Self {
        Self::new(format!(
            "there is no graph {number}: the file holds {}",
            counted(count as u64, "graph", "graphs")
        ))
    }

    pub(crate) fn help(mut self, help: impl Into<Message>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// Adds another way out.
    pub(crate) fn more_help(mut self, more: impl Into<Message>) -> Self {
        self.0.help = Some(match self.0.help.take() {
            Some(help) => message![help, "\nhelp: ", more],
            None => more.into(),
        });
        self
    }

    /// Adds the notes that suggest another reading, since that may be the real way out.
    pub(crate) fn with_doubts(self, notes: &Notes) -> Self {
        let doubts = notes.messages().iter().filter(|note| note.advice().next().is_some());
        doubts.fold(self, |error, doubt| error.more_help(doubt.clone()))
    }

    pub(crate) fn or_help(self, help: impl Into<Message>) -> Self {
        if self.0.help.is_some() { self } else { self.help(help) }
    }

    /// Sets the line, counted from 1, in place of any other. For input that is one line of a larger stream.
    #[must_use]
    pub fn on_line(mut self, line: u64) -> Self {
        self.0.line = Some(line);
        self
    }

    /// Sets the line unless it is set already. Line 0 stands for an unknown place.
    pub(crate) fn at_line(mut self, line: u64) -> Self {
        self.0.line = self.0.line.or((line > 0).then_some(line));
        self
    }

    /// Sets the name of the file, unless it is set already.
    #[must_use]
    pub fn in_file(mut self, file: &str) -> Self {
        self.0.file.get_or_insert_with(|| printable(file));
        self
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// Whether the fault is in p2be, rather than in the input.
    pub fn is_internal(&self) -> bool {
        self.0.is_internal
    }

    /// All that is displayed, with the advice still a value.
    pub fn message(&self) -> Message {
        let mut message = Message::default();
        if let Some(file) = &self.0.file {
            message.push(format!("{file}: "));
        }
        if let Some(line) = self.0.line {
            message.push(format!("line {line}: "));
        }
        message.push(self.0.cause.clone());
        if let Some(help) = &self.0.help {
            message.push(message!["\nhelp: ", help.clone()]);
        }
        message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(out)
    }
}

impl std::error::Error for Error {}

impl From<p2be::Error> for Error {
    fn from(error: p2be::Error) -> Self {
        let mut converted = Self::new(error.to_string());
        converted.0.is_internal = matches!(error, p2be::Error::Internal(_));
        converted
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::new(format!("cannot read it: {error}"))
    }
}
