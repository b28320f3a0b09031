//! Putting the figures of the parts together.

use super::compact::{Figure, Role, VERTEX_MARGIN};
use super::geometry::{Diagram, Point, Rectangle, Size};
use super::instance::Instance;
use super::packing::pack;

/// The distance of two figures. Where there are edges, it is more than the length of a short one.
const GAP: i64 = 2 * VERTEX_MARGIN - 6;
const WIDE_GAP: i64 = 2 * VERTEX_MARGIN + 8;

/// The figures that lie in one region, each with the offset of its coordinates within their packing.
#[derive(Default)]
pub(super) struct Contents {
    size: [i64; 2],
    figures: Vec<(Figure, Point)>,
}

impl Contents {
    pub(super) fn of(figures: Vec<Figure>) -> Self {
        let extents: Vec<Rectangle> = figures.iter().map(Figure::extent).collect();
        let sizes: Vec<[i64; 2]> = extents.iter().map(|extent| [extent[2], extent[3]]).collect();
        let has_edges = figures.iter().any(|figure| !figure.routes.is_empty());
        let packing = pack(&sizes, if has_edges { WIDE_GAP } else { GAP });
        let offsets =
            packing.corners.iter().zip(extents).map(|([x, y], extent)| [x - extent[0], y - extent[1]]);
        Self { size: packing.size, figures: figures.into_iter().zip(offsets).collect() }
    }

    /// None if there is nothing.
    pub(super) fn size(&self) -> Option<Size> {
        (!self.figures.is_empty()).then(|| self.size.map(|length| length.try_into().unwrap_or(u32::MAX)))
    }
}

/// `inner` has the contents of each cluster.
pub(super) fn assemble(instance: &Instance, outermost: &Contents, inner: &[Contents]) -> Diagram {
    let [cluster_count, edge_count] = [inner.len(), instance.edges().len()];
    let mut diagram = Diagram {
        vertices: vec![[0; 4]; instance.graph().vertex_count()],
        clusters: vec![[0; 4]; cluster_count],
        edges: vec![Vec::new(); edge_count],
        titles: vec![None; cluster_count],
        labels: vec![None; edge_count],
    };
    let mut waiting = vec![(outermost, [0, 0])];
    while let Some((contents, origin)) = waiting.pop() {
        for (figure, offset) in &contents.figures {
            let moved = |[x, y]: Point| [x + origin[0] + offset[0], y + origin[1] + offset[1]];
            for own in figure.boxes.iter() {
                let [x, y, width, height] = figure.rectangle(own);
                let [x, y] = moved([x, y]);
                let rectangle = [x, y, width, height];
                match own.role {
                    Role::Vertex(vertex) => diagram.vertices[vertex as usize] = rectangle,
                    Role::Cluster(cluster) => diagram.clusters[cluster as usize] = rectangle,
                    Role::Title(cluster) => diagram.titles[cluster as usize] = Some(rectangle),
                    Role::Label(edge) => diagram.labels[edge as usize] = Some(rectangle),
                    Role::Contents(cluster) => {
                        let contents = &inner[cluster as usize];
                        let corner =
                            [x + (width - contents.size[0]) / 2, y + (height - contents.size[1]) / 2];
                        waiting.push((contents, corner));
                    }
                    Role::Frame => {}
                }
            }
            for route in &figure.routes {
                diagram.edges[route.edge as usize] = figure.points(route).map(moved).collect();
            }
        }
    }
    diagram
}
