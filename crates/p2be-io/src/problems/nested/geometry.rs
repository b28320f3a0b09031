//! The field `diagram` of a result: making it, writing it, reading it back and checking it.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::io::Write;

use p2be::diagram::{self, Diagram, DiagramError, Outcome};
use p2be::nested::End;
use serde::Deserialize;

use super::Nested;
use super::instance::with_names;
use crate::error::Result;
use crate::json::{Json, JsonNames};
use crate::problems::lookup::Lookup;
use crate::problems::saved_tree::SavedEnd;
use crate::problems::verdict::{Finding, Rejection};
use crate::problems::{Observer, Solving};
use crate::text::{counted, grouped, quoted};

/// Coordinates that are not whole are read to this fraction of a point.
const FRACTIONS: f64 = 1000.0;

#[derive(Deserialize)]
pub(in crate::problems) struct SavedDiagram {
    vertices: BTreeMap<String, [f64; 4]>,
    #[serde(default)]
    clusters: Vec<[f64; 4]>,
    #[serde(default)]
    titles: Vec<Option<[f64; 4]>>,
    edges: Vec<SavedEdge>,
    crossings: u64,
    #[serde(default)]
    lower_bound: u64,
}

#[derive(Deserialize)]
struct SavedEdge {
    ends: [SavedEnd; 2],
    points: Vec<[f64; 2]>,
    label: Option<[f64; 4]>,
}

pub(super) fn write_end(json: &mut Json<impl Write>, names: JsonNames, end: End) -> std::io::Result<()> {
    match end {
        End::Vertex(vertex) => json.name(names, vertex),
        End::Cluster(cluster) => json.object(|json| json.key("cluster")?.plain(cluster)),
    }
}

impl Nested {
    pub(in crate::problems) fn make_diagram(
        &self,
        solving: &mut Solving,
        observer: &mut Observer,
    ) -> Result<Outcome> {
        let (diagrammer, width) = solving.diagrams.get_or_insert_with(|| (Default::default(), usual_width));
        let drawn = self.sized_diagram(*width).and_then(|instance| diagrammer.draw_with(&instance, observer));
        drawn.map_err(|error| with_names(error, &self.clusters))
    }

    pub(in crate::problems) fn write_diagram<W: Write>(
        &self,
        json: &mut Json<W>,
        outcome: &Outcome,
    ) -> std::io::Result<()> {
        let names = JsonNames::of(&self.names.ids);
        let Diagram { vertices, clusters, edges, titles, labels, .. } = &outcome.diagram;
        let numbers = |json: &mut Json<W>, numbers: &[i64]| json.array(numbers, Json::plain);
        json.key("diagram")?.object(|json| {
            json.key("vertices")?.object(|json| {
                self.names.ids.iter().zip(vertices).try_for_each(|(name, own)| numbers(json.key(name)?, own))
            })?;
            json.key("clusters")?.array(clusters, |json, own| numbers(json, own))?;
            json.key("titles")?.array(titles, |json, title| match title {
                Some(own) => numbers(json, own),
                None => json.plain("null"),
            })?;
            json.key("edges")?.array(
                self.drawn_edges().into_iter().zip(edges).zip(labels),
                |json, ((ends, points), label)| {
                    json.object(|json| {
                        json.key("ends")?
                            .array(<[End; 2]>::from(ends), |json, end| write_end(json, names, end))?;
                        json.key("points")?.array(points, |json, point| numbers(json, point))?;
                        label.iter().try_for_each(|own| numbers(json.key("label")?, own))
                    })
                },
            )?;
            json.key("crossings")?.plain(outcome.crossings)?;
            json.key("lower_bound")?.plain(outcome.lower_bound)
        })
    }

    /// Its edges may come in any order and either direction. It is c-planar if it claims no crossing.
    pub(in crate::problems) fn read_diagram(
        &self,
        saved: &SavedDiagram,
        lookup: &Lookup,
    ) -> Finding<Outcome> {
        let boxes = saved.vertices.values().chain(&saved.clusters).flatten();
        let mut numbers = boxes.chain(saved.edges.iter().flat_map(|edge| edge.points.as_flattened()));
        let scale = if numbers.all(|number| number.fract() == 0.0) { 1.0 } else { FRACTIONS };
        let whole = |number: f64| (number * scale).round() as i64;
        let rectangle = |[x, y, width, height]: [f64; 4]| {
            [
                whole(x),
                whole(y),
                whole(x + width).saturating_sub(whole(x)),
                whole(y + height).saturating_sub(whole(y)),
            ]
        };
        let mut outcome = Outcome::default();
        (outcome.crossings, outcome.lower_bound) = (saved.crossings, saved.lower_bound);
        outcome.is_c_planar = saved.crossings == 0;
        let diagram = &mut outcome.diagram;
        let mut vertices = vec![None; self.names.count()];
        for (name, &own) in &saved.vertices {
            vertices[lookup.vertex(name)? as usize] = Some(rectangle(own));
        }
        diagram.vertices = vertices.into_iter().collect::<Option<_>>().ok_or("the diagram lacks a vertex")?;
        diagram.clusters = saved.clusters.iter().copied().map(rectangle).collect();
        diagram.titles = saved.titles.iter().map(|title| title.map(rectangle)).collect();
        diagram.titles.resize(diagram.clusters.len(), None);

        let drawn = self.drawn_edges();
        if saved.edges.len() != drawn.len() {
            return Err(format!(
                "the diagram has {} edges, but the input has {}",
                saved.edges.len(),
                drawn.len()
            )
            .into());
        }
        let mut unmatched: HashMap<(End, End), VecDeque<usize>> = HashMap::new();
        for (edge, &(u, v)) in drawn.iter().enumerate() {
            unmatched.entry((u.min(v), u.max(v))).or_default().push_back(edge);
        }
        diagram.edges = vec![Vec::new(); drawn.len()];
        diagram.labels = vec![None; drawn.len()];
        for SavedEdge { ends, points, label } in &saved.edges {
            let [u, v] = [ends[0].resolved(lookup)?, ends[1].resolved(lookup)?];
            let edge = unmatched.get_mut(&(u.min(v), u.max(v))).and_then(VecDeque::pop_front);
            let edge =
                edge.ok_or_else(|| format!("the input has no further edge {}", self.edge_named((u, v))))?;
            diagram.edges[edge] = points.iter().map(|point| point.map(whole)).collect();
            if drawn[edge].0 != u {
                diagram.edges[edge].reverse();
            }
            diagram.labels[edge] = label.map(rectangle);
        }
        Ok(outcome)
    }

    /// Says what was confirmed. A diagram with a crossing must be of a graph that needs one.
    pub(in crate::problems) fn check_diagram(&self, outcome: &Outcome) -> Finding<String> {
        let undecided = |error: p2be::Error| Rejection::Undecided(error.to_string());
        let instance = self.bare_diagram().map_err(undecided)?;
        let crossings = diagram::check_diagram(&instance, &outcome.diagram);
        let crossings = crossings.map_err(|fault| self.diagram_fault(fault, instance.edges()))?;
        if crossings != outcome.crossings || outcome.lower_bound > crossings {
            let claim = format!(
                "{} and a lower bound of {}",
                grouped(outcome.crossings),
                grouped(outcome.lower_bound)
            );
            return Err(format!(
                "the diagram has {}, but claims {claim}",
                counted(crossings, "crossing", "crossings")
            )
            .into());
        }
        if crossings > 0
            && p2be::Solver::new()
                .explain(false)
                .solve_nested(instance.graph())
                .map_err(undecided)?
                .is_c_planar()
        {
            return Err("the diagram has a crossing, but the graph is c-planar".into());
        }
        Ok(format!(
            "the diagram follows the tree of the clusters, with {}",
            counted(crossings, "crossing", "crossings")
        ))
    }

    pub(super) fn edge_named(&self, (u, v): (End, End)) -> String {
        format!("{} – {}", self.end_named(u), self.end_named(v))
    }

    fn end_named(&self, end: End) -> String {
        match end {
            End::Vertex(vertex) => quoted(self.names.id(vertex)),
            End::Cluster(cluster) if (cluster as usize) < self.clusters.count() => {
                format!("cluster {}", quoted(self.clusters.id(cluster)))
            }
            End::Cluster(cluster) => format!("cluster {cluster}"),
        }
    }

    fn diagram_fault(&self, fault: DiagramError, edges: &[(End, End)]) -> String {
        let end = |end| self.end_named(end);
        let edge = |edge: usize| format!("the edge {}", self.edge_named(edges[edge]));
        match fault {
            DiagramError::Flat(own) => format!("the box of {} has no area", end(own)),
            DiagramError::Overlap(one, other) => format!("the boxes of {} and {} meet", end(one), end(other)),
            DiagramError::Misplaced(own) => format!("the box of {} is not where the tree has it", end(own)),
            DiagramError::Slanted(own) => format!("{} is not made of upright and level segments", edge(own)),
            DiagramError::Detached(own) => format!("{} does not run from border to border", edge(own)),
            DiagramError::Obstructed(own, by) => {
                format!("{} runs through or along the box of {}", edge(own), end(by))
            }
            DiagramError::Touching(one, other) => format!("{} touches {}", edge(one), edge(other)),
            DiagramError::Borders(own) => {
                format!("{} does not cross just the borders between its ends, each once", edge(own))
            }
            other => other.to_string(),
        }
    }
}

/// Without a font, each character is taken to be about as wide as a digit, or twice that beyond the alphabets.
fn usual_width(text: &str) -> f64 {
    text.chars().map(|c| if c < '\u{1100}' { 0.64 } else { 1.1 }).sum()
}
