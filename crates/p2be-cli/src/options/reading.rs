//! A flag for each of the reader's options.

use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use p2be_io::batch::LineFormat;
use p2be_io::{Reader, ReadingOption, Setting, Takes};

use crate::wording::{flag, worded};

pub(super) struct Reading {
    pub(super) reader: Reader,
    /// What --format means beside --batch.
    pub(super) line_format: Option<LineFormat>,
}

impl Args for Reading {
    fn augment_args(mut command: Command) -> Command {
        for ReadingOption { setting, takes, about, .. } in ReadingOption::all() {
            let name = flag(setting);
            let named = |name: &str| Arg::new(name.to_owned()).long(name.to_owned());
            let arg = named(&name).help(about);
            command = match takes {
                Takes::Switch { off } => {
                    let negation = format!("no-{name}");
                    command
                        .arg(arg.action(ArgAction::SetTrue).overrides_with(negation.clone()))
                        .arg(named(&negation).help(off).action(ArgAction::SetTrue))
                }
                Takes::Value(word) => command.arg(arg.value_name(word)),
                _ => command.arg(arg),
            };
        }
        command
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Reading {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut reader = Reader::new();
        let mut line_format = None;
        let is_stream = matches!(matches.try_get_one("batch"), Ok(Some(true)));
        for option in ReadingOption::all() {
            let name = flag(option.setting);
            let given = match option.takes {
                Takes::Switch { .. } if matches.get_flag(&format!("no-{name}")) => Some("false"),
                Takes::Switch { .. } => matches.get_flag(&name).then_some("true"),
                _ => matches.get_one::<String>(&name).map(String::as_str),
            };
            if let Some(value) = given {
                let refuse = |error: p2be_io::Error| {
                    clap::Error::raw(ErrorKind::ValueValidation, worded(&error.message()))
                };
                match option.setting {
                    Setting::Format if is_stream => line_format = Some(value.parse().map_err(refuse)?),
                    _ if is_stream => {
                        let cause = format!("--{name} is for one graph, and not for a stream");
                        return Err(clap::Error::raw(ErrorKind::ArgumentConflict, cause));
                    }
                    _ => reader = option.apply(reader, &[value]).map_err(refuse)?,
                }
            }
        }
        Ok(Self { reader, line_format })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
