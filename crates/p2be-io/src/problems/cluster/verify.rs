//! Checking a saved result of two-cluster planarity.

use p2be::cluster::{self, EmbeddingError, LayoutError};

use crate::problems::saved::{Claims, Content, SavedEdge, SavedLayout};
use crate::problems::verify::{Finding, Lookup, Verdict};
use crate::{Clustered, Saved};

impl Clustered {
    /// Checks a saved embedding and its layout, or a saved obstruction.
    ///
    /// A "no" is checked without the default engine. If it has no obstruction, the whole graph serves as one.
    pub fn verify(&self, saved: &Saved) -> Verdict {
        Verdict(match &saved.0 {
            Content::Json(claims) if saved.is_clustered() => {
                self.check_claims(&Lookup::new(self.names()), claims)
            }
            _ => Err("this is not a result about clusters".to_owned()),
        })
    }

    fn check_claims(&self, lookup: &Lookup, claims: &Claims) -> Finding<String> {
        lookup.check_count(claims)?;
        match (claims.c_planar == Some(true), &claims.obstruction) {
            (true, None) => {
                self.check_embedding(lookup, claims)?;
                claims.layout.iter().try_for_each(|layout| self.check_layout(lookup, layout))?;
                let layout = if claims.layout.is_some() { ", and so does the layout" } else { "" };
                Ok(format!("the embedding keeps the clusters apart without crossings{layout}"))
            }
            (false, Some(obstruction)) => {
                let edges = lookup.pairs(&obstruction.edges)?;
                cluster::check_obstruction(self.instance(), &edges)
                    .map_err(|fault| lookup.obstruction_fault(&fault, &obstruction.edges))?;
                Ok(format!(
                    "the obstruction's {} edges are in the input, and are not c-planar (minimality is not checked)",
                    edges.len()
                ))
            }
            (false, None) => {
                let whole =
                    cluster::check_obstruction(self.instance(), &self.instance().edges().collect::<Vec<_>>());
                whole.map_err(|_| "the result says no, but the graph is c-planar")?;
                Ok("the graph is not c-planar".to_owned())
            }
            (true, Some(_)) => Err("the result's evidence contradicts its answer".to_owned()),
        }
    }

    fn check_embedding(&self, lookup: &Lookup, claims: &Claims) -> Finding<()> {
        let (Some(saved), Some(boundary)) = (&claims.rotation, &claims.boundary) else {
            return Err("the result says yes, but lacks its rotation or its boundary".to_owned());
        };
        let mut rotations = vec![Vec::new(); self.names().count()];
        for (name, neighbours) in saved {
            rotations[lookup.vertex(name)? as usize] = lookup.vertices(neighbours)?;
        }
        cluster::check_embedding(self.instance(), |v| &rotations[v as usize], &lookup.pairs(boundary)?)
            .map_err(|fault| match fault {
                EmbeddingError::Rotation(v) => {
                    format!("the rotation at {} does not list each neighbour once", lookup.name(v))
                }
                other => other.to_string(),
            })
    }

    fn check_layout(&self, lookup: &Lookup, layout: &SavedLayout) -> Finding<()> {
        let mut positions = vec![None; self.names().count()];
        for (name, &point) in &layout.vertices {
            positions[lookup.vertex(name)? as usize] = Some(point);
        }
        let positions: Vec<_> =
            positions.into_iter().collect::<Option<_>>().ok_or("the layout lacks a vertex")?;
        let edges = layout.edges.iter().map(|edge| {
            Ok((lookup.vertex(&edge.ends.0.0)?, lookup.vertex(&edge.ends.1.0)?, &edge.points[..]))
        });
        cluster::check_layout(self.instance(), &positions, edges.collect::<Finding<Vec<_>>>()?).map_err(
            |fault| match fault {
                LayoutError::WrongSide(v) => {
                    format!("in the layout, {} is not on the side of its cluster", lookup.name(v))
                }
                LayoutError::Detour(u, v) => {
                    format!("in the layout, {} meets the dividing line too often", lookup.pair(u, v))
                }
                other => other.to_string(),
            },
        )
    }
}

impl Lookup<'_> {
    fn pairs(&self, edges: &[SavedEdge]) -> Finding<Vec<(u32, u32)>> {
        edges.iter().map(|SavedEdge(u, v, _)| Ok((self.vertex(&u.0)?, self.vertex(&v.0)?))).collect()
    }
}
