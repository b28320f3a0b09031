//! The `p2be` command.

mod commands;
mod driver;
mod failure;
mod memory;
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
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    memory::tune();
    match Cli::parse().run() {
        Ok(end) => ExitCode::from(end as u8),
        Err(Failure(message)) => {
            terminal::say("error", &message);
            ExitCode::from(2)
        }
    }
}
