//! Text for people, in which advice stays a value until a front end words it.

use std::fmt;

use crate::advice::{Advice, Setting};
use crate::text::counted;

/// Joins texts, [`Advice`], [`Setting`]s and other messages into a [`Message`].
macro_rules! message {
    ($($part:expr),* $(,)?) => {{
        let mut message = $crate::message::Message::default();
        $(message.push($part);)*
        message
    }};
}
pub(crate) use message;

/// Text with [`Advice`] in it. It is displayed in the terms of a Rust program.
///
/// ```
/// use p2be_io::{Advice, Reader, Setting};
///
/// let message = Reader::new().read("".as_bytes()).unwrap_err().message();
/// assert!(message.advice().eq([&Advice::Give(Setting::Format, "table".to_owned())]));
/// assert!(message.worded(|_| "the menu".to_owned()).ends_with("use the menu"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message(Vec<Part>);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Part {
    Text(String),
    Advice(Advice),
}

impl Message {
    pub(crate) fn push(&mut self, more: impl Into<Self>) {
        self.0.extend(more.into().0);
    }

    /// The steps that it suggests.
    pub fn advice(&self) -> impl Iterator<Item = &Advice> {
        self.0.iter().filter_map(|part| match part {
            Part::Advice(advice) => Some(advice),
            Part::Text(_) => None,
        })
    }

    /// The text, with each step as `word` puts it.
    pub fn worded(&self, word: impl Fn(&Advice) -> String) -> String {
        let mut whole = String::new();
        for part in &self.0 {
            match part {
                Part::Text(text) => whole += text,
                Part::Advice(advice) => whole += &word(advice),
            }
        }
        whole
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.worded(Advice::to_string))
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self(vec![Part::Text(text)])
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<Advice> for Message {
    fn from(advice: Advice) -> Self {
        Self(vec![Part::Advice(advice)])
    }
}

impl From<Setting> for Message {
    fn from(setting: Setting) -> Self {
        Advice::Choose(setting).into()
    }
}

/// What was assumed, chosen or dropped: each as a message, and as that is displayed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Notes {
    messages: Vec<Message>,
    texts: Vec<String>,
}

impl Notes {
    pub(crate) fn push(&mut self, note: impl Into<Message>) {
        let note = note.into();
        self.texts.push(note.to_string());
        self.messages.push(note);
    }

    pub(crate) fn append(&mut self, later: Self) {
        self.messages.extend(later.messages);
        self.texts.extend(later.texts);
    }

    pub(crate) fn dropped(&mut self, loops: usize, repeats: usize) {
        let loops_text = || counted(loops as u64, "loop", "loops");
        let repeats_text = || counted(repeats as u64, "repeated edge", "repeated edges");
        let what = match (loops, repeats) {
            (0, 0) => return,
            (_, 0) => loops_text(),
            (0, _) => repeats_text(),
            _ => format!("{} and {}", loops_text(), repeats_text()),
        };
        self.push(format!("dropped {what}, which cannot change the answer"));
    }

    pub(crate) fn messages(&self) -> &[Message] {
        &self.messages
    }

    pub(crate) fn texts(&self) -> &[String] {
        &self.texts
    }
}
