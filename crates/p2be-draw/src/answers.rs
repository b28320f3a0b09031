//! Which picture shows the answer of each problem.

use std::ops::ControlFlow;

use p2be::diagram::Diagrammer;
use p2be::linear::{Count, Embedder, Outcome};
use p2be::{Minimizer, Solver};
use p2be_io::problems::{
    BookAnswer, ClusterAnswer, Diagram, Linear, Nested, NestedAnswer, Observer, Problem, Solving,
};
use p2be_io::{Book, Clustered};

use crate::picture::NO_DIAGRAM;
use crate::{Error, ImageFormat, Picture, View, text_width};

const ONE_VIEW: Error = Error::View("clusters have only one view");

/// What a picture of an answer should show.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// On "no" about given pages, the obstruction alone.
    pub obstruction_only: bool,
    /// By default, arcs for given pages, and for open pages the view that reads best.
    pub view: Option<View>,
    /// The graph alone: no marks on crossings, no obstruction, and no words about them.
    pub plain: bool,
    /// Without the legend.
    pub no_legend: bool,
}

/// The searches by which [`Draw::complete`] finds what a picture lacks.
#[doc(hidden)]
#[derive(Clone, Debug, Default)]
pub struct Searches {
    pub minimizer: Minimizer,
    pub embedder: Embedder,
    pub diagrammer: Diagrammer,
}

/// A problem whose answers can be drawn.
pub trait Draw: Problem {
    /// Tells before any solving whether these options suit the instance.
    ///
    /// # Errors
    ///
    /// If the view cannot show it.
    fn admit(&self, _options: Options) -> Result<(), Error> {
        Ok(())
    }

    /// The same for a kind of file.
    ///
    /// # Errors
    ///
    /// If its pictures cannot be written so.
    fn admit_format(&self, format: ImageFormat) -> Result<(), Error> {
        if format == ImageFormat::Dot { Err(NO_DIAGRAM) } else { Ok(()) }
    }

    /// Finds whatever a picture needs that was not asked for at first.
    #[doc(hidden)]
    fn complete(
        &self,
        _: &mut Self::Answer,
        _: Options,
        _: &Searches,
        _: &mut Observer,
    ) -> Result<(), p2be_io::Error> {
        Ok(())
    }

    /// The picture of an answer of this instance; or none, if the answer lacks the evidence that it would show.
    ///
    /// # Errors
    ///
    /// If the answer is not one of this instance, or the options do not suit it.
    fn draw(&self, answer: &Self::Answer, options: Options) -> Result<Option<Picture>, Error>;
}

fn with_diagrams(diagrammer: Diagrammer) -> Solving {
    Solving::default().diagrams(diagrammer, text_width)
}

fn finished<P: Draw>(
    picture: Option<Picture>,
    problem: &P,
    answer: &P::Answer,
    options: Options,
) -> Result<Option<Picture>, Error> {
    problem.admit(options)?;
    let styled = |picture: Picture| {
        let picture = picture.viewed(options.view).with_legend(!options.no_legend);
        if options.plain { picture.plain() } else { picture.summarized(problem.summarize(answer)) }
    };
    Ok(picture.map(styled))
}

impl Draw for Book {
    fn complete(
        &self,
        answer: &mut BookAnswer,
        options: Options,
        searches: &Searches,
        observer: &mut Observer,
    ) -> Result<(), p2be_io::Error> {
        if answer.order.is_none() && answer.obstruction.is_none() {
            answer.obstruction = self.solve(&mut Solving::default(), observer)?.obstruction;
        }
        if answer.some_order().is_none() && !options.obstruction_only {
            self.improve(answer, &searches.minimizer, observer)?;
        }
        Ok(())
    }

    fn draw(&self, answer: &BookAnswer, options: Options) -> Result<Option<Picture>, Error> {
        let obstruction = answer.obstruction.as_ref().map(|found| &found.edges[..]);
        let needed =
            answer.obstruction.as_ref().and_then(|found| found.groups.as_deref()).unwrap_or_default();
        let picture = if options.obstruction_only && answer.order.is_none() {
            obstruction.map(|edges| Picture::of_grouped_obstruction(self, edges, needed))
        } else {
            answer
                .some_order()
                .map(|order| Picture::of_book(self, order, obstruction.unwrap_or_default(), needed))
        };
        finished(picture.transpose()?, self, answer, options)
    }
}

impl Draw for Clustered {
    fn admit(&self, options: Options) -> Result<(), Error> {
        options.view.map_or(Ok(()), |_| Err(ONE_VIEW))
    }

    fn complete(
        &self,
        answer: &mut ClusterAnswer,
        _: Options,
        _: &Searches,
        observer: &mut Observer,
    ) -> Result<(), p2be_io::Error> {
        let has_layout = answer.embedding.as_ref().is_some_and(|embedding| embedding.layout.is_some());
        if !has_layout && answer.obstruction.is_none() {
            *answer = self.solve(&mut Solving::new(Solver::new().layout(true)), observer)?;
        }
        Ok(())
    }

    fn draw(&self, answer: &ClusterAnswer, options: Options) -> Result<Option<Picture>, Error> {
        let layout = answer.embedding.as_ref().and_then(|embedding| embedding.layout.as_ref());
        let picture = match (layout, &answer.obstruction) {
            (Some(layout), _) => Some(Picture::of_layout(self, &layout.positions, layout.edges())?),
            // The picture of a "no" is its obstruction, so the graph alone takes a diagram.
            (None, _) if options.plain && answer.embedding.is_none() => {
                let diagram = Diagram::new(self.as_nested().map_err(Error::internal)?);
                let drawn =
                    diagram.solve(&mut with_diagrams(Diagrammer::new()), &mut |_| ControlFlow::Continue(()));
                return diagram.draw(&drawn.map_err(Error::internal)?, options);
            }
            (None, Some(obstruction)) => Some(Picture::of_cluster_obstruction(self, &obstruction.edges)?),
            (None, None) => None,
        };
        finished(picture, self, answer, options)
    }
}

impl Draw for Nested {
    fn admit(&self, options: Options) -> Result<(), Error> {
        options.view.map_or(Ok(()), |_| Err(ONE_VIEW))
    }

    fn admit_format(&self, _: ImageFormat) -> Result<(), Error> {
        Ok(())
    }

    fn complete(
        &self,
        answer: &mut NestedAnswer,
        _: Options,
        searches: &Searches,
        observer: &mut Observer,
    ) -> Result<(), p2be_io::Error> {
        if answer.diagram.is_none() {
            let earlier = answer.obstruction.take();
            *answer = self.solve(&mut with_diagrams(searches.diagrammer.clone()), observer)?;
            answer.obstruction = earlier.or(answer.obstruction.take());
        }
        Ok(())
    }

    fn draw(&self, answer: &NestedAnswer, options: Options) -> Result<Option<Picture>, Error> {
        let obstruction = answer.obstruction.as_ref().filter(|_| !options.plain);
        let picture =
            answer.diagram.as_ref().map(|found| Picture::of_diagram(self, &found.diagram, obstruction));
        finished(picture.transpose()?, self, answer, options)
    }
}

impl Draw for Diagram {
    fn admit(&self, options: Options) -> Result<(), Error> {
        self.graph().admit(options)
    }

    fn admit_format(&self, _: ImageFormat) -> Result<(), Error> {
        Ok(())
    }

    fn draw(&self, answer: &p2be::diagram::Outcome, options: Options) -> Result<Option<Picture>, Error> {
        finished(Some(Picture::of_diagram(self.graph(), &answer.diagram, None)?), self, answer, options)
    }
}

impl Draw for Linear {
    fn admit(&self, options: Options) -> Result<(), Error> {
        if options.view == Some(View::Circle) && self.instance().rules().queues != Count::Given(0) {
            return Err(Error::View(
                "a circle cannot show which edges of a queue nest; the views arcs and pages can",
            ));
        }
        Ok(())
    }

    fn complete(
        &self,
        answer: &mut Outcome,
        _: Options,
        searches: &Searches,
        observer: &mut Observer,
    ) -> Result<(), p2be_io::Error> {
        if answer.arrangement.is_none()
            && answer.best.is_none()
            && self.instance().rules().given_pages().is_some()
        {
            let embedder = searches.embedder.clone().minimize(true).explain(false);
            let found = self.solve(&mut Solving::with_embedder(embedder), observer)?;
            answer.arrangement = found.arrangement;
            answer.best = found.best;
        }
        Ok(())
    }

    fn draw(&self, answer: &Outcome, options: Options) -> Result<Option<Picture>, Error> {
        finished(Picture::of_outcome(self, answer, options.view, options.plain)?, self, answer, options)
    }
}
