//! Advice in the terms of the command line.

use p2be_io::{Advice, Message, Setting};

pub(crate) fn worded(message: &Message) -> String {
    message.worded(|advice| match advice {
        Advice::Choose(setting) | Advice::Switch(setting, true) => format!("--{}", flag(*setting)),
        Advice::Switch(setting, false) => format!("--no-{}", flag(*setting)),
        Advice::Give(setting, value) => format!("--{} {}", flag(*setting), for_a_shell(value)),
        Advice::Batch => "p2be batch".to_owned(),
        Advice::Embed => "p2be embed".to_owned(),
        Advice::Draw => "--draw".to_owned(),
        Advice::Json => "--json".to_owned(),
        Advice::Order => "--order".to_owned(),
        other => other.to_string(),
    })
}

pub(crate) fn flag(setting: Setting) -> String {
    setting.name().replace('_', "-")
}

fn for_a_shell(value: &str) -> String {
    let is_plain = value.starts_with(char::is_alphanumeric)
        && value.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-' | '.' | ','));
    if is_plain { value.to_owned() } else { format!("'{}'", value.replace('\'', "'\\''")) }
}
