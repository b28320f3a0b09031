//! From a result to a scene. A view only draws: all that it shows has been solved before.

mod arcs;
mod bands;
pub(crate) mod books;
pub(crate) mod boxes;
mod circle;
pub(crate) mod clusters;
mod detour;
mod diagram;
mod labels;
pub(crate) mod layouts;
mod legend;
mod panels;
mod ring;
mod scales;
mod spine;
mod thinning;

use crate::View;
use crate::scene::{Medium, Scene};
use diagram::Diagram;
pub(crate) use legend::add_title;

/// What a picture shows, before it is laid out for a medium.
#[derive(Clone, Debug)]
pub(crate) enum Subject {
    Order(Diagram, View),
    Clusters(clusters::Map),
    Boxes(boxes::Boxes),
}

impl Subject {
    pub(crate) fn scene(&self, medium: Medium, has_legend: bool) -> Scene {
        match self {
            Self::Clusters(map) => map.scene(medium, has_legend),
            Self::Boxes(boxes) => boxes.scene(has_legend),
            Self::Order(diagram, view) => {
                let (mut shown, isolated) = diagram.reduced(*view, medium);
                shown.has_legend = has_legend;
                let mut scene = match view {
                    View::Arcs => arcs::scene(&shown),
                    View::Circle => circle::scene(&shown),
                    View::Pages => panels::scene(&shown),
                };
                shown.complete(&mut scene, &isolated);
                scene
            }
        }
    }

    pub(crate) fn names(&self) -> &p2be_io::Names {
        match self {
            Self::Order(diagram, _) => &diagram.names,
            Self::Clusters(map) => &map.names,
            Self::Boxes(boxes) => &boxes.names,
        }
    }
}
