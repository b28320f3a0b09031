//! The `p2be` command.

mod args;
mod batch;
mod cluster;
mod failure;
mod generate;
mod info;
mod input;
mod manual;
mod memory;
mod pipeline;
mod search;
mod solve;
mod terminal;
mod text;
mod verify;
mod wording;

use std::process::ExitCode;

use args::{Cli, Command};
use clap::Parser;
use failure::Failure;

fn main() -> ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    memory::tune();
    let answer = match Cli::parse().command {
        Command::Solve(args) => solve::run(&args),
        Command::Cluster(args) => cluster::run(&args),
        Command::Verify(args) => verify::run(&args),
        Command::Generate(args) => generate::run(&args),
        Command::Batch(args) => batch::run(&args),
        Command::Info(args) => info::run(&args),
        Command::Completions { shell } => manual::completions(shell),
        Command::Man => manual::man(),
    };
    match answer {
        Ok(yes) => ExitCode::from(u8::from(!yes)),
        Err(Failure(message)) => {
            terminal::say("error", &message);
            ExitCode::from(2)
        }
    }
}
