//! Handing an instance to another SAT solver, and reading what that found.

use std::collections::HashSet;
use std::io::Read;
use std::path::Path;

use p2be::linear::{Cnf, CnfError, Outcome, check_arrangement};

use super::Linear;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::message;
use crate::text::quoted;
use crate::{decode, write_whole};

impl Linear {
    fn cnf(&self) -> Result<Cnf<'_>> {
        Cnf::of(&self.instance).map_err(|fault| match fault {
            CnfError::FewestPages => Error::new(fault.to_string()).help(message![
                "give a number for ",
                Setting::Stacks,
                " or ",
                Setting::Queues
            ]),
            _ => Error::new(fault.to_string()),
        })
    }

    /// Writes the instance as a DIMACS formula, whole or not at all.
    ///
    /// # Errors
    ///
    /// If the pages are not given, the formula is too large, or the file cannot be written.
    pub fn save_cnf(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let cnf = self.cnf()?;
        write_whole(path, |out| cnf.write(out))
            .map_err(|error| Error::from(error).in_file(&path.to_string_lossy()))
    }

    /// The checked layout in a solver's output for [that formula](Self::save_cnf), as the SAT competition or
    /// MiniSat prints it. If it has no model the outcome is undecided, since a bare "no" cannot be checked.
    ///
    /// # Errors
    ///
    /// If it is no such output, or its model is no layout.
    pub fn read_model(&self, input: impl Read) -> Result<Outcome> {
        let cnf = self.cnf()?;
        let mut outcome = Outcome::default();
        if let Some(true_variables) = model(&decode::whole_text(input)?)? {
            let layout = cnf.decode(|variable| true_variables.contains(&variable));
            check_arrangement(&self.instance, &layout).map_err(|fault| {
                Error::new(format!("this model is no layout: {}", self.fault(&layout, fault)))
                    .help("give the same graph and options as for the formula")
            })?;
            outcome.arrangement = Some(layout);
        }
        Ok(outcome)
    }
}

/// The variables that are true, unless the solver says that it found no model.
fn model(text: &str) -> Result<Option<HashSet<u32>>> {
    let mut true_variables = None;
    for (number, line) in (1..).zip(text.lines()) {
        for word in line.split_whitespace().take_while(|&word| word != "c") {
            match (word, word.parse::<i32>()) {
                ("UNSATISFIABLE" | "UNSAT" | "UNKNOWN" | "INDET", _) => return Ok(None),
                ("s" | "v" | "SATISFIABLE" | "SAT", _) => {}
                (_, Ok(literal)) => {
                    true_variables.get_or_insert_with(HashSet::new).extend(u32::try_from(literal))
                }
                _ => {
                    return Err(Error::new(format!("{} cannot stand in a solver's model", quoted(word)))
                        .at_line(number));
                }
            }
        }
    }
    let lacking =
        || Error::new("it holds no model").help("let the solver print its model, in lines that begin with v");
    true_variables.map(Some).ok_or_else(lacking)
}
