//! The options that say which pictures are written, and how they look.

use std::ops::ControlFlow;
use std::path::PathBuf;

use clap::Args;
use clap::builder::{PathBufValueParser, TypedValueParser};
use p2be_draw::{Draw, ImageFormat, Options, Picture, Searches};
use p2be_io::printable;

use crate::failure::Failure;

/// In a stream, this stands for the index of an instance.
const INDEX: &str = "{}";

pub(crate) const NOTHING_FOUND: &str = "nothing was drawn: no order and pages that obey the rules were found";

#[derive(Args, Clone)]
pub(crate) struct Drawing {
    /// Write a picture: .svg, .pdf, .png, .tex or .html; it may be repeated, and implies --minimize, or for clusters --layout
    #[arg(long, value_name = "OUT", value_parser = PathBufValueParser::new().try_map(picture))]
    draw: Vec<PathBuf>,
    /// Draw the graph alone: no marks on crossings, no obstruction, and no words about them
    #[arg(long, requires = "draw")]
    plain: bool,
    /// Put this above the picture
    #[arg(long, value_name = "TEXT", requires = "draw")]
    title: Option<String>,
    /// Leave out the legend below the picture
    #[arg(long, requires = "draw")]
    no_legend: bool,
}

#[derive(Args)]
pub(crate) struct View {
    /// Draw an arc diagram, chords in a circle, or a panel for each page [default: arcs, or for open pages what reads best]
    #[arg(long, value_name = "arcs|circle|pages", requires = "draw")]
    view: Option<p2be_draw::View>,
}

impl View {
    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.view = self.view;
        options
    }
}

fn picture(path: PathBuf) -> Result<PathBuf, p2be_draw::Error> {
    ImageFormat::of_path(&path).map(|_| path)
}

fn refusal(path: &std::path::Path, cause: &str) -> Failure {
    Failure(format!("cannot write {}: {cause}", printable(&path.to_string_lossy())))
}

impl Drawing {
    pub(crate) fn is_wanted(&self) -> bool {
        !self.draw.is_empty()
    }

    /// Refuses before any reading what would fail after the work.
    pub(crate) fn require_folders(&self) -> Result<(), Failure> {
        let lacks_folder = |path: &&PathBuf| {
            path.parent().is_some_and(|folder| !folder.as_os_str().is_empty() && !folder.is_dir())
        };
        self.draw
            .iter()
            .find(lacks_folder)
            .map_or(Ok(()), |path| Err(refusal(path, "its folder does not exist")))
    }

    /// The same for a stream, in which one picture must not replace another.
    pub(crate) fn require_index(&self) -> Result<(), Failure> {
        let lacks_index = |path: &&PathBuf| path.to_str().is_none_or(|path| !path.contains(INDEX));
        let cause = "for a stream, the name must be UTF-8 and hold {} for the index, as in 'out/{}.svg'";
        self.draw.iter().find(lacks_index).map_or(Ok(()), |path| Err(refusal(path, cause)))
    }

    /// The same once the instance is known.
    pub(crate) fn admit(&self, problem: &impl Draw, options: Options) -> Result<(), Failure> {
        problem.admit(options)?;
        self.draw.iter().try_for_each(|path| Ok(problem.admit_format(ImageFormat::of_path(path)?)?))
    }

    /// Those for one instance of a stream. Their folders are made.
    pub(crate) fn for_index(&self, index: u64) -> Result<Self, Failure> {
        let filled = |text: &str| text.replace(INDEX, &index.to_string());
        let draw: Vec<PathBuf> =
            self.draw.iter().map(|path| filled(&path.to_string_lossy()).into()).collect();
        for path in &draw {
            path.parent()
                .map_or(Ok(()), std::fs::create_dir_all)
                .map_err(|error| refusal(path, &error.to_string()))?;
        }
        Ok(Self { draw, title: self.title.as_deref().map(filled), ..*self })
    }

    fn picture<P: Draw>(
        &self,
        problem: &P,
        answer: &P::Answer,
        mut options: Options,
    ) -> Result<Option<Picture>, Failure> {
        options.plain = self.plain;
        options.no_legend = self.no_legend;
        Ok(problem.draw(answer, options)?.map(|picture| picture.titled(self.title.as_deref())))
    }

    /// Returns false if the answer lacks what a picture would show.
    pub(crate) fn save<P: Draw>(
        &self,
        problem: &P,
        answer: &P::Answer,
        options: Options,
    ) -> Result<bool, Failure> {
        let Some(picture) = self.picture(problem, answer, options)? else { return Ok(false) };
        self.draw.iter().try_for_each(|path| picture.save(path))?;
        Ok(true)
    }

    /// The same for an answer that was not made for a picture.
    pub(crate) fn complete_and_save<P: Draw>(
        &self,
        problem: &P,
        mut answer: P::Answer,
        options: Options,
        searches: &Searches,
    ) -> Result<bool, Failure> {
        self.admit(problem, options)?;
        problem.complete(&mut answer, options, searches, &mut |_| ControlFlow::Continue(()))?;
        self.save(problem, &answer, options)
    }
}
