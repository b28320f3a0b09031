//! What a file holds, so that a user can pick an attribute.

use std::io::Write;

use p2be::{Instance, Page};

use crate::advice::Setting;
use crate::classes::Tally;
use crate::error::Result;
use crate::json::Json;
use crate::message::{Message, message};
use crate::network::attribute::Attribute;
use crate::text::{counted, quoted};
use crate::{Format, Network};

/// How many values of each attribute are listed.
const LISTED: usize = 20;

/// The format, the counts and the attributes of a [`Network`]. It is displayed as text for people.
#[derive(Clone, Debug)]
pub struct Summary {
    format: Format,
    /// The names and numbers of vertices, edges, pairs and loops.
    counts: [(&'static str, usize); 4],
    edge_attributes: Vec<Column>,
    vertex_attributes: Vec<Column>,
    clusters: Option<Column>,
}

#[derive(Clone, Debug)]
struct Column {
    name: String,
    distinct: usize,
    /// The first values with their counts. The missing one is empty.
    values: Vec<(String, usize)>,
    text: String,
}

impl Column {
    fn of(attribute: &Attribute, items: usize) -> Self {
        let tally = Tally::of(attribute, items);
        let values =
            tally.values.iter().take(LISTED).map(|value| (value.text.to_owned(), value.count)).collect();
        Self { name: attribute.name.clone(), distinct: tally.values.len(), values, text: tally.summary() }
    }

    fn write(&self, json: &mut Json<impl Write>) -> std::io::Result<()> {
        json.object(|json| {
            json.key("name")?.string(&self.name)?;
            json.key("distinct")?.plain(self.distinct)?;
            json.key("values")?.array(&self.values, |json, (value, count)| {
                json.object(|json| {
                    if value.is_empty() {
                        json.key("value")?.plain("null")
                    } else {
                        json.key("value")?.string(value)
                    }?;
                    json.key("count")?.plain(count)
                })
            })
        })
    }
}

impl Network {
    /// Counts what there is. O(n + m) for each attribute.
    ///
    /// # Errors
    ///
    /// If a limit is exceeded.
    pub fn summary(&self) -> Result<Summary> {
        let n = self.names.count();
        let body = &self.body;
        let simple = Instance::new(n, body.edges.iter().map(|&[u, v]| (u, v, Page::Red)))?;
        let columns = |attributes: &[Attribute], items| {
            attributes
                .iter()
                .filter(|attribute| attribute.code_count() > 0)
                .map(|attribute| Column::of(attribute, items))
                .collect()
        };
        Ok(Summary {
            format: self.format,
            counts: [
                ("vertices", n),
                ("edges", body.edges.len()),
                ("pairs", simple.edge_count()),
                ("loops", simple.dropped_loops()),
            ],
            edge_attributes: columns(&body.edge_attributes.list, body.edges.len()),
            vertex_attributes: columns(&body.vertex_attributes.list, n),
            clusters: (!body.groups.is_empty()).then(|| Column::of(&body.groups.attribute(&[]), n)),
        })
    }
}

impl Summary {
    /// All that is displayed, with the advice still a value.
    pub fn message(&self) -> Message {
        let mut message = Message::from(format!("format    {}\n", self.format.name()));
        for (name, count) in self.counts {
            message.push(format!("{name:<10}{count}\n"));
        }
        let sections = [
            ("Edge", Setting::PageBy, &self.edge_attributes),
            ("Vertex", Setting::ClusterBy, &self.vertex_attributes),
        ];
        for (owner, setting, columns) in sections {
            let none = if columns.is_empty() { " none" } else { "" };
            message.push(message![format!("\n{owner} attributes, for "), setting, format!(":{none}\n")]);
            for Column { name, distinct, text, .. } in columns {
                let values = counted(*distinct as u64, "value", "values");
                message.push(format!("  {}, {values}: {text}\n", quoted(name)));
            }
        }
        if let Some(Column { text, .. }) = &self.clusters {
            message.push(message![
                "\nThe file's own clusters, for ",
                Setting::Clusters,
                format!(":\n  {text}\n")
            ]);
        }
        message
    }

    /// Writes one line of JSON.
    ///
    /// # Errors
    ///
    /// Those of the writer.
    pub fn write_json(&self, out: impl Write) -> std::io::Result<()> {
        Json::new(out).document(|json| {
            json.key("format")?.string(self.format.name())?;
            self.counts.iter().try_for_each(|(name, count)| json.key(name)?.plain(count))?;
            json.key("edge_attributes")?.array(&self.edge_attributes, |json, column| column.write(json))?;
            json.key("vertex_attributes")?
                .array(&self.vertex_attributes, |json, column| column.write(json))?;
            self.clusters.iter().try_for_each(|column| column.write(json.key("clusters")?))
        })
    }
}

impl std::fmt::Display for Summary {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.message().fmt(out)
    }
}
