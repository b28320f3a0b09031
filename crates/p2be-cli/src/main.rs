//! The `p2be` command.

mod commands;
mod driver;
mod failure;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod memory;
#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
mod memory {
    pub(crate) fn tune() {}
    pub(crate) fn share_heap() {}
}
mod options;
mod pipeline;
mod search;
mod terminal;
mod wording;

use std::process::ExitCode;

use clap::Parser;
use commands::Cli;
use failure::Failure;

fn main() -> ExitCode {
    memory::tune();
    match Cli::parse().run() {
        Ok(end) => ExitCode::from(end as u8),
        Err(Failure(message)) => {
            terminal::say("error", &message);
            ExitCode::from(2)
        }
    }
}
