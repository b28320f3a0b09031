//! The options that say what is written.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PathBufValueParser, TypedValueParser};

#[derive(Args)]
pub(crate) struct Output {
    /// Print JSON, for programs
    #[arg(long)]
    pub(crate) json: bool,
    /// Add sizes and the time of each phase
    #[arg(long)]
    pub(crate) stats: bool,
    /// On "no", skip the obstruction
    #[arg(long)]
    pub(crate) no_explain: bool,
    /// Write a picture: .svg, .png, .tex or .html; implies --minimize, or for clusters --layout
    #[arg(long, value_name = "OUT", value_parser = PathBufValueParser::new().try_map(picture))]
    pub(crate) draw: Option<PathBuf>,
}

impl Output {
    pub(crate) fn configure(&self, solver: p2be::Solver) -> p2be::Solver {
        solver.record_stats(self.stats).explain(!self.no_explain)
    }
}

#[derive(Args)]
pub(crate) struct View {
    /// Draw an arc diagram, chords in a circle, or a panel for each page [default: arcs]
    #[arg(long, value_name = "arcs|circle|pages", requires = "draw")]
    view: Option<p2be_draw::View>,
}

impl View {
    pub(crate) fn options(&self) -> p2be_draw::Options {
        let mut options = p2be_draw::Options::default();
        options.view = self.view;
        options
    }
}

/// Refuses before the work what would fail after it.
fn picture(path: PathBuf) -> Result<PathBuf, String> {
    p2be_draw::ImageFormat::of_path(&path).map_err(|error| error.to_string())?;
    let has_folder = path.parent().is_none_or(|folder| folder.as_os_str().is_empty() || folder.is_dir());
    if has_folder { Ok(path) } else { Err("its folder does not exist".to_owned()) }
}
