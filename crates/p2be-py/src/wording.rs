//! Errors and advice in the terms of Python.

use p2be_io::{Advice, Message, Setting};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

/// `graph` is taken by the first argument of each function.
pub(crate) fn keyword(setting: Setting) -> &'static str {
    if setting == Setting::Graph { "graph_number" } else { setting.name() }
}

pub(crate) fn worded(message: &Message) -> String {
    message.worded(|advice| match advice {
        Advice::Choose(setting) => format!("{}=", keyword(*setting)),
        Advice::Give(setting, value) if value.parse::<u32>().is_ok() => {
            format!("{}={value}", keyword(*setting))
        }
        Advice::Give(setting, value) => format!("{}={value:?}", keyword(*setting)),
        Advice::Switch(setting, on) => {
            format!("{}={}", keyword(*setting), if *on { "True" } else { "False" })
        }
        Advice::Batch => "the command p2be batch".to_owned(),
        Advice::Embed => "p2be.embed".to_owned(),
        Advice::Draw => "draw()".to_owned(),
        Advice::Json => "to_json()".to_owned(),
        other => other.to_string(),
    })
}

pub(crate) fn from_io(error: p2be_io::Error) -> PyErr {
    let text = worded(&error.message());
    if error.is_internal() { PyRuntimeError::new_err(text) } else { PyValueError::new_err(text) }
}

pub(crate) fn from_core(error: p2be::Error) -> PyErr {
    from_io(error.into())
}

pub(crate) fn from_draw(error: p2be_draw::Error) -> PyErr {
    match &error {
        p2be_draw::Error::Write { source, .. } => {
            std::io::Error::new(source.kind(), error.to_string()).into()
        }
        p2be_draw::Error::Internal(_) => PyRuntimeError::new_err(error.to_string()),
        _ => PyValueError::new_err(error.to_string()),
    }
}

pub(crate) fn damaged() -> PyErr {
    PyValueError::new_err("the pickled graph is damaged")
}
