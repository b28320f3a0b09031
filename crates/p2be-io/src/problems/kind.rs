//! Which problem a result is about.

/// A problem, as results name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// That of a [`Book`](crate::Book).
    Book,
    /// That of a [`Clustered`](crate::Clustered) or a [`Nested`](super::Nested) graph.
    Cluster,
    /// That of a [`Linear`](super::Linear) layout.
    Linear,
    /// That of a [`Diagram`](super::Diagram).
    Diagram,
}

impl Kind {
    const ALL: [Self; 4] = [Self::Book, Self::Cluster, Self::Linear, Self::Diagram];

    /// The value of `"problem"` in JSON, which is the name of its command: `solve`, `cluster`, `embed` or `diagram`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Book => "solve",
            Self::Cluster => "cluster",
            Self::Linear => "embed",
            Self::Diagram => "diagram",
        }
    }

    /// The problem with this [name](Kind::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }
}
