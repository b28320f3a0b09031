//! `p2be completions` and `p2be man`.

use std::io::Write;

use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::failure::{End, Exit};
use crate::terminal::print;

pub(crate) fn completions(mut program: Command, shell: Shell) -> Exit {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program, "p2be", &mut script);
    print(|out| out.write_all(&script)).map(|_| End::Yes)
}

/// One page for the whole program, with a section for each command.
pub(crate) fn man(program: Command) -> Exit {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    let mut page = Vec::new();
    let overview = Man::new(program.clone());
    overview.render_title(&mut page)?;
    overview.render_name_section(&mut page)?;
    overview.render_synopsis_section(&mut page)?;
    overview.render_description_section(&mut page)?;
    overview.render_extra_section(&mut page)?;
    let mut page = String::from_utf8_lossy(&page).replace(".SH EXTRA", ".SH USAGE");
    for command in program.get_subcommands() {
        let section = Man::new(command.clone());
        let mut text = Vec::new();
        section.render_synopsis_section(&mut text)?;
        section.render_description_section(&mut text)?;
        section.render_options_section(&mut text)?;
        if command.get_after_help().is_some() {
            section.render_extra_section(&mut text)?;
        }
        let text = String::from_utf8_lossy(&text).replace(".SH EXTRA", ".PP").replace(".SH ", ".SS ");
        page += &format!(".SH P2BE {}\n{text}", command.get_name().to_uppercase());
    }
    print(|out| out.write_all(page.as_bytes())).map(|_| End::Yes)
}
