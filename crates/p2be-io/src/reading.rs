//! The options of a [`Reader`] by name, so that a front end can offer them all without listing them.

use std::num::NonZero;

use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::message;
use crate::text::quoted;
use crate::{Format, Reader};

/// What follows the name of an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Takes {
    /// A value, which help calls by this word.
    Value(&'static str),
    /// `true` or `false`.
    Switch {
        /// What it means to be off.
        off: &'static str,
    },
}

/// One of the ways to say how a file is read.
#[derive(Clone, Debug)]
pub struct ReadingOption {
    /// What it sets.
    pub setting: Setting,
    /// What follows its name.
    pub takes: Takes,
    /// What it means, in a line.
    pub about: String,
    apply: fn(Reader, &[&str]) -> Result<Reader>,
}

impl ReadingOption {
    /// All options, in the order in which help lists them.
    pub fn all() -> Vec<Self> {
        let option =
            |setting, takes, about: &str, apply| Self { setting, takes, about: about.to_owned(), apply };
        vec![
            option(
                Setting::Format,
                Takes::Value("NAME"),
                &format!("The file's format: {}", Format::names()),
                |reader, values| Ok(reader.format(one(values)?.parse::<Format>()?)),
            ),
            option(
                Setting::Encoding,
                Takes::Value("NAME"),
                "The file's encoding, such as windows-1250",
                |reader, values| Ok(reader.encoding(one(values)?)),
            ),
            option(
                Setting::Delimiter,
                Takes::Value("CHAR"),
                "What separates the fields of a table: one character, \"tab\" or \"space\"",
                |reader, values| Ok(reader.delimiter(character(one(values)?)?)),
            ),
            option(
                Setting::Header,
                Takes::Switch { off: "The first row of the table is data" },
                "The first row of the table is a header",
                |reader, values| Ok(reader.header(switch(values)?)),
            ),
            option(
                Setting::Ends,
                Takes::Value("A,B"),
                "The columns that hold the ends of each edge, by header or by number from 1",
                |reader, values| Ok(reader.ends(pair(values)?)),
            ),
            option(
                Setting::Comments,
                Takes::Switch { off: "Read rows that begin with # or % as data" },
                "Skip rows that begin with # or %, which is the default",
                |reader, values| Ok(reader.comments(switch(values)?)),
            ),
            option(
                Setting::Sheet,
                Takes::Value("NAME"),
                "The sheet of a workbook, by name or by number from 1",
                |reader, values| Ok(reader.sheet(one(values)?)),
            ),
            option(
                Setting::Graph,
                Takes::Value("N"),
                "Take the N-th graph of a file that has several",
                |reader, values| {
                    let number: NonZero<usize> =
                        one(values)?.parse().map_err(|_| Error::new("graphs are numbered from 1"))?;
                    Ok(reader.graph(number))
                },
            ),
        ]
    }

    /// Sets this option. A pair may be given as two values, or as one with a comma in it.
    ///
    /// # Errors
    ///
    /// If the values do not suit the option.
    pub fn apply(&self, reader: Reader, values: &[&str]) -> Result<Reader> {
        (self.apply)(reader, values).map_err(|error| {
            Error::new(message![
                self.setting,
                format!(" cannot be {}: ", quoted(&values.join(","))),
                error.message()
            ])
        })
    }
}

fn one<'a>(values: &[&'a str]) -> Result<&'a str> {
    match values {
        [value] => Ok(value),
        _ => Err(Error::new("give one value")),
    }
}

fn character(name: &str) -> Result<char> {
    match name {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        _ => name.parse().map_err(|_| Error::new("give one character, \"tab\" or \"space\"")),
    }
}

fn switch(values: &[&str]) -> Result<bool> {
    one(values)?.to_lowercase().parse().map_err(|_| Error::new("it is either true or false"))
}

fn pair<'a>(values: &[&'a str]) -> Result<[&'a str; 2]> {
    let found = match *values {
        [both] => both.split_once(','),
        [first, second] => Some((first, second)),
        _ => None,
    };
    found.map(Into::into).ok_or_else(|| Error::new("it must name two columns"))
}
