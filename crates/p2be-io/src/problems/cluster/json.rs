//! The answer about two clusters, to JSON and back.

use std::collections::BTreeMap;
use std::io::Write;

use p2be::Vertex;
use p2be::cluster::{Cluster, Point};
use serde::Deserialize;

use super::tree::{CheckedTree, clockwise, is_same_cycle};
use super::{ClusterAnswer, Clustered, Drawing, Embedding, Line};
use crate::interner::GROUP;
use crate::json::{Json, JsonNames};
use crate::problems::lookup::{Lookup, check_class_names};
use crate::problems::obstruction::SavedEdge;
use crate::problems::saved::Name;
use crate::problems::saved_tree::SavedCluster;
use crate::problems::verdict::Finding;
use crate::problems::{Kind, Obstruction, Saved};

pub(super) fn write<W: Write>(
    json: &mut Json<W>,
    graph: &Clustered,
    answer: &ClusterAnswer,
) -> std::io::Result<()> {
    let names = graph.names();
    let pair = |json: &mut Json<W>, &(u, v): &(Vertex, Vertex)| {
        json.array([u, v], |json, end| json.string(names.id(end)))
    };
    let point = |json: &mut Json<W>, point: &Point| json.array(point, Json::plain);
    json.key("c_planar")?.plain(answer.embedding.is_some())?;
    json.key("vertices")?.plain(names.count())?;
    json.key("clusters")?.array(graph.clusters(), Json::string)?;
    if let Some(obstruction) = &answer.obstruction {
        obstruction.write(json, pair)?;
    }
    let json_names = JsonNames::of(&names.ids);
    let (tree, of_side) = graph.tree();
    tree.write(json, json_names, |json, entry| {
        let Some(embedding) = &answer.embedding else { return Ok(()) };
        let side = Cluster::BOTH.into_iter().find(|side| of_side[side.index()] == Some(entry));
        write_boundary(
            json,
            json_names,
            &side.map(|side| clockwise(&embedding.boundary, side)).unwrap_or_default(),
        )
    })?;
    let Some(embedding) = &answer.embedding else { return Ok(()) };
    write_rotation(json, json_names, names.count() as Vertex, embedding)?;
    write_boundary(json, json_names, &embedding.boundary)?;
    let Some(layout) = &embedding.layout else { return Ok(()) };
    json.key("layout")?.object(|json| {
        json.key("vertices")?.object(|json| {
            names.ids.iter().zip(&layout.positions).try_for_each(|(name, at)| point(json.key(name)?, at))
        })?;
        json.key("edges")?.array(&layout.lines, |json, line| {
            json.object(|json| {
                pair(json.key("ends")?, &line.ends)?;
                json.key("points")?.array(&line.points, point)
            })
        })
    })
}

fn write_rotation(
    json: &mut Json<impl Write>,
    names: JsonNames,
    count: Vertex,
    embedding: &Embedding,
) -> std::io::Result<()> {
    json.key("rotation")?.object(|json| {
        for first in (0..count).step_by(GROUP) {
            let group = first..count.min(first + GROUP as Vertex);
            names.warm(embedding.rotations(group.clone()));
            for v in group {
                json.name(names, v)?;
                json.colon()?.array(embedding.rotation(v), |json, &w| json.name(names, w))?;
            }
        }
        Ok(())
    })
}

fn write_boundary(
    json: &mut Json<impl Write>,
    names: JsonNames,
    boundary: &[(Vertex, Vertex)],
) -> std::io::Result<()> {
    json.key("boundary")?.list(|json| {
        for group in boundary.chunks(GROUP) {
            let edges: Vec<[Vertex; 2]> = group.iter().map(|&edge| edge.into()).collect();
            names.warm(edges.as_flattened());
            for edge in edges {
                json.array(edge, |json, end| json.name(names, end))?;
            }
        }
        Ok(())
    })
}

#[derive(Deserialize)]
struct Claims {
    c_planar: bool,
    vertices: Option<usize>,
    clusters: Option<[Name; 2]>,
    tree: Option<Vec<SavedCluster>>,
    obstruction: Option<Obstruction<SavedEdge>>,
    rotation: Option<BTreeMap<String, Vec<Name>>>,
    boundary: Option<Vec<SavedEdge>>,
    layout: Option<SavedLayout>,
}

#[derive(Deserialize)]
struct SavedLayout {
    vertices: BTreeMap<String, Point>,
    edges: Vec<SavedLine>,
}

#[derive(Deserialize)]
struct SavedLine {
    ends: SavedEdge,
    points: Vec<Point>,
}

pub(super) fn read(graph: &Clustered, saved: &Saved) -> Finding<ClusterAnswer> {
    let claims: Claims = saved.claims(Kind::Cluster)?;
    let lookup = Lookup::new(graph.names(), claims.vertices)?;
    let is_used = |index| graph.instance().clusters().iter().any(|cluster| cluster.index() == index);
    check_class_names("cluster", claims.clusters.as_ref(), graph.clusters(), is_used)?;
    let tree = claims.tree.map(|tree| CheckedTree::of(graph, &tree, &lookup)).transpose()?;
    let mut answer = ClusterAnswer::default();
    match (claims.c_planar, claims.obstruction) {
        (false, None) => {}
        (false, Some(obstruction)) => {
            if let (Some(tree), Some(needed)) = (&tree, &obstruction.clusters) {
                tree.check_needed(needed, &obstruction.kind)?;
            }
            answer.obstruction = Some(obstruction.resolved(|edge| edge.ends(&lookup))?)
        }
        (true, Some(_)) => return Err("the result's evidence contradicts its answer".into()),
        (true, None) => {
            let mut boundaries = tree.map(|tree| tree.boundaries).unwrap_or_default();
            if let Some(boundary) = claims.boundary {
                boundaries.push(boundary.iter().map(|edge| edge.ends(&lookup)).collect::<Finding<_>>()?);
            }
            let (Some(rotation), Some(boundary)) = (claims.rotation, boundaries.pop()) else {
                return Err("the result says yes, but lacks its rotation or its boundary".into());
            };
            let mut rotations = vec![Vec::new(); graph.names().count()];
            for (name, neighbours) in &rotation {
                rotations[lookup.vertex(name)? as usize] = lookup.vertices(neighbours)?;
            }
            if !boundaries.iter().all(|other| is_same_cycle(other, &boundary)) {
                return Err("the boundaries in the tree and the dividing curve have different orders".into());
            }
            let layout = claims.layout.map(|layout| drawing(graph, &lookup, layout)).transpose()?;
            answer.embedding =
                Some(Embedding::new(graph, rotations.iter().map(Vec::as_slice), boundary, layout));
        }
    }
    Ok(answer)
}

fn drawing(graph: &Clustered, lookup: &Lookup, layout: SavedLayout) -> Finding<Drawing> {
    let mut positions = vec![None; graph.names().count()];
    for (name, &point) in &layout.vertices {
        positions[lookup.vertex(name)? as usize] = Some(point);
    }
    let positions = positions.into_iter().collect::<Option<_>>().ok_or("the layout lacks a vertex")?;
    let mut lines = Vec::new();
    for SavedLine { ends, points } in layout.edges {
        lines.push(Line { ends: ends.ends(lookup)?, points });
    }
    Ok(Drawing { positions, lines })
}
