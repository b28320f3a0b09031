//! Handing an instance to another SAT solver, and reading what that found.

use std::collections::HashSet;
use std::io::{BufReader, BufWriter, Read, Seek, Write};
use std::ops::ControlFlow;
use std::path::Path;

use p2be::Progress;
use p2be::linear::{
    Cnf, CnfError, Obstruction, ObstructionError, Outcome, ProofError, Reason, check_arrangement,
};

use super::Linear;
use super::proof::open;
use crate::advice::Setting;
use crate::error::{Error, Result};
use crate::message::message;
use crate::problems::Observer;
use crate::text::quoted;
use crate::write::MOST_IN_MEMORY;
use crate::{decode, write_whole};

const SAME: &str = "give the same graph and options as for the formula";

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
        let write = self.cnf_writer()?;
        write_whole(path, write).map_err(|error| Error::unwritten(path, &error))
    }

    /// What writes that formula to any stream.
    ///
    /// # Errors
    ///
    /// If the pages are not given, or the formula is too large.
    #[doc(hidden)]
    pub fn cnf_writer(&self) -> Result<impl FnOnce(&mut dyn Write) -> std::io::Result<()>> {
        let cnf = self.cnf()?;
        Ok(move |out: &mut dyn Write| cnf.write_named(out, |vertex| self.name_in_formula(vertex)))
    }

    /// The checked layout in a solver's output for [that formula](Self::save_cnf), as the SAT competition or
    /// MiniSat prints it. If it has no model the outcome is undecided, since a bare "no" cannot be checked.
    ///
    /// # Errors
    ///
    /// If it is no such output, or its model is no layout.
    pub fn read_model(&self, input: impl Read) -> Result<Outcome> {
        self.read_model_or_proof(input, None, &mut |_| ControlFlow::Continue(()))
    }

    /// The same, but if the solver says "unsatisfiable", its DRAT `proof` is checked, as text or binary. The outcome is
    /// then a "no", or undecided if the observer breaks.
    ///
    /// # Errors
    ///
    /// Also if the proof cannot be read, or does not refute the formula.
    pub fn read_model_or_proof(
        &self,
        input: impl Read,
        proof: Option<&Path>,
        observer: &mut Observer,
    ) -> Result<Outcome> {
        let cnf = self.cnf()?;
        let mut outcome = Outcome::default();
        match (report(&decode::whole_text(input)?)?, proof) {
            (Report::Model(true_variables), _) => {
                let layout = cnf.decode(|variable| true_variables.contains(&variable));
                check_arrangement(&self.instance, &layout).map_err(|fault| {
                    Error::new(format!("this model is no layout: {}", self.fault(&layout, fault))).help(SAME)
                })?;
                outcome.arrangement = Some(layout);
            }
            (Report::Unsatisfiable, Some(proof)) => {
                outcome.obstruction = self.refuted_by(cnf, proof, observer)?;
                outcome.is_proved = outcome.obstruction.is_some();
            }
            _ => {}
        }
        Ok(outcome)
    }

    /// The whole instance as an obstruction, unless the observer breaks.
    fn refuted_by(&self, cnf: Cnf, proof: &Path, observer: &mut Observer) -> Result<Option<Obstruction>> {
        let refutation = open(proof)?;
        let mut formula = BufWriter::new(tempfile::spooled_tempfile(MOST_IN_MEMORY));
        let formula = cnf
            .write_named(&mut formula, |vertex| self.name_in_formula(vertex))
            .and_then(|()| formula.rewind())
            .map(|()| BufReader::new(formula.get_mut()))
            .map_err(|error| Error::unwritten(&std::env::temp_dir(), &error))?;
        let groups = self.instance.rules().groups.iter().flat_map(|groups| groups.all());
        let whole = Obstruction::new(Reason::Search, 0..self.instance.edges().len()).with_groups(groups);
        match self.follow_proof((&whole, None), formula, refutation, || observer(Progress::default())) {
            Ok(()) => Ok(Some(whole)),
            Err(ProofError::Obstruction(ObstructionError::Stopped)) => Ok(None),
            Err(fault) => Err(Error::new(fault.to_string()).help(SAME).in_file(&proof.to_string_lossy())),
        }
    }
}

/// What a solver says.
enum Report {
    /// The variables that are true.
    Model(HashSet<u32>),
    Unsatisfiable,
    Undecided,
}

fn report(text: &str) -> Result<Report> {
    let mut true_variables = None;
    let mut promises_model = false;
    for (number, line) in (1..).zip(text.lines()) {
        for word in line.split_whitespace().take_while(|&word| word != "c") {
            match (word, word.parse::<i32>()) {
                ("UNSATISFIABLE" | "UNSAT", _) => return Ok(Report::Unsatisfiable),
                ("UNKNOWN" | "INDETERMINATE" | "INDET", _) => return Ok(Report::Undecided),
                ("SATISFIABLE" | "SAT", _) => promises_model = true,
                ("s" | "v", _) => {}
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
    match true_variables {
        Some(true_variables) => Ok(Report::Model(true_variables)),
        None if promises_model => Err(Error::new("it holds no model")
            .help("let the solver print its model, in lines that begin with v")),
        None => Ok(Report::Undecided),
    }
}
