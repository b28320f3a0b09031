//! What the JSON results of all problems share.

use std::io::{Result, Write};
use std::time::Duration;

use p2be::{Stats, Vertex};

use super::Kind;
use crate::Names;
use crate::json::{Json, JsonNames};

/// What a JSON result holds beside the answer. By default, that is the name of the problem.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extras<'a> {
    stats: Option<(&'a Stats, Duration)>,
    is_bare: bool,
    index: Option<u64>,
    lacks_evidence: bool,
}

impl<'a> Extras<'a> {
    /// Nothing, not even the name of the problem. For the lines of a stream.
    pub fn none() -> Self {
        Self { is_bare: true, ..Self::default() }
    }

    /// Adds the solver's sizes and times, and the time that reading took.
    #[must_use]
    pub fn stats(self, stats: impl Into<Option<(&'a Stats, Duration)>>) -> Self {
        Self { stats: stats.into(), ..self }
    }

    /// Whether a linear layout's "no" or lower bound comes with its edges, as it does by default.
    #[must_use]
    pub fn evidence(self, evidence: bool) -> Self {
        Self { lacks_evidence: !evidence, ..self }
    }

    /// Adds the place of the instance in its stream, from 1.
    #[must_use]
    pub fn index(self, index: u64) -> Self {
        Self { index: Some(index), ..self }
    }

    pub(super) fn has_evidence(self) -> bool {
        !self.lacks_evidence
    }

    /// Writes a result, whose own fields come first.
    pub(super) fn write<W: Write>(
        self,
        kind: Kind,
        out: W,
        fields: impl FnOnce(&mut Json<W>) -> Result<()>,
    ) -> Result<()> {
        Json::new(out).document(|json| {
            fields(json)?;
            if !self.is_bare {
                json.key("problem")?.string(kind.name())?;
            }
            if let Some(index) = self.index {
                json.key("index")?.plain(index)?;
            }
            match self.stats {
                Some((stats, reading)) => json.key("stats")?.object(|json| write_stats(json, stats, reading)),
                None => Ok(()),
            }
        })
    }
}

pub(super) fn write_vertices(json: &mut Json<impl Write>, names: &Names, vertices: &[Vertex]) -> Result<()> {
    json.names(JsonNames::of(&names.ids), vertices)
}

/// A count whose name has a dot goes into an object named by what is before the dot.
fn write_stats(json: &mut Json<impl Write>, stats: &Stats, reading: Duration) -> Result<()> {
    let counts: Vec<(&str, u64)> = stats.counts().collect();
    let group_of = |name: &'static str| name.split_once('.').map(|(group, _)| group);
    for run in counts.chunk_by(|a, b| group_of(a.0) == group_of(b.0)) {
        let write = |json: &mut Json<_>| {
            run.iter()
                .try_for_each(|(name, count)| json.key(name.rsplit('.').next().unwrap_or(name))?.plain(count))
        };
        match group_of(run[0].0) {
            Some(group) => json.key(group)?.object(write)?,
            None => write(json)?,
        }
    }
    let mut times = [("read", reading)].into_iter().chain(stats.times());
    json.key("seconds")?
        .object(|json| times.try_for_each(|(name, time)| json.key(name)?.plain(time.as_secs_f64())))
}
