//! What a user can do about an error or a note, as a value. Each front end puts it in its own words.

use std::fmt;

/// Something that a user can set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// The format of a file.
    Format,
    /// The encoding of a file.
    Encoding,
    /// What separates the fields of a table.
    Delimiter,
    /// Whether a table has a header.
    Header,
    /// The columns that hold the ends of the edges.
    Ends,
    /// Whether lines that begin with `#` or `%` are comments.
    Comments,
    /// The sheet of a workbook.
    Sheet,
    /// The format of the lines of a stream.
    LineFormat,
    /// A table of the vertices.
    Nodes,
    /// The attribute that gives the pages.
    PageBy,
    /// The values of the two pages.
    Pages,
    /// The attribute that gives the clusters.
    ClusterBy,
    /// The values of the clusters.
    Clusters,
    /// Where further values go.
    Others,
    /// Whether the sign of a number gives its class.
    BySign,
    /// Whether each end of an edge is a cluster.
    Bipartite,
    /// Whether a "no" comes with the fewest crossings.
    Minimize,
    /// Whether a "yes" about clusters comes with coordinates.
    Layout,
    /// The stacks of a linear layout.
    Stacks,
    /// Its queues.
    Queues,
    /// How long a search may take.
    TimeLimit,
    /// What separates the parts of a path of clusters.
    ClusterSeparator,
    /// The attribute that gives the groups on the spine.
    GroupBy,
    /// What separates the parts of a path of groups.
    GroupSeparator,
    /// The attribute that colours the vertices.
    ColorBy,
    /// The attribute that gives the widths of the edges.
    WidthBy,
    /// Which graph is read, of a file that has several.
    Graph,
}

impl Setting {
    /// Its name, and where a Rust program sets it.
    fn spellings(self) -> (&'static str, &'static str) {
        match self {
            Self::Format => ("format", "Reader::format"),
            Self::Encoding => ("encoding", "Reader::encoding"),
            Self::Delimiter => ("delimiter", "Reader::delimiter"),
            Self::Header => ("header", "Reader::header"),
            Self::Ends => ("ends", "Reader::ends"),
            Self::Comments => ("comments", "Reader::comments"),
            Self::Sheet => ("sheet", "Reader::sheet"),
            Self::Graph => ("graph", "Reader::graph"),
            Self::LineFormat => ("format", "LineParser::new"),
            Self::Nodes => ("nodes", "Reader::add_vertex_table"),
            Self::PageBy => ("page_by", "Classes::by"),
            Self::Pages => ("pages", "Classes::values"),
            Self::ClusterBy => ("cluster_by", "Classes::by"),
            Self::Clusters => ("clusters", "Classes::values"),
            Self::Others => ("others", "Classes::others"),
            Self::BySign => ("by_sign", "Classes::by_sign"),
            Self::Bipartite => ("bipartite", "Classes::bipartite"),
            Self::Minimize => ("minimize", "Solving::minimizer"),
            Self::Layout => ("layout", "Solver::layout"),
            Self::Stacks => ("stacks", "LinearOptions::stacks"),
            Self::Queues => ("queues", "LinearOptions::queues"),
            Self::TimeLimit => ("time_limit", "Embedder::time_limit"),
            Self::ClusterSeparator => ("cluster_separator", "Classes::separator"),
            Self::GroupBy => ("group_by", "Network::keep_together"),
            Self::GroupSeparator => ("group_separator", "Classes::separator"),
            Self::ColorBy => ("color_by", "Network::color_by"),
            Self::WidthBy => ("width_by", "Network::width_by"),
        }
    }

    /// Its name in lower case, with underscores between the words.
    pub fn name(self) -> &'static str {
        self.spellings().0
    }

    pub(crate) fn to(self, value: impl Into<String>) -> Advice {
        Advice::Give(self, value.into())
    }

    pub(crate) fn on(self) -> Advice {
        Advice::Switch(self, true)
    }

    pub(crate) fn off(self) -> Advice {
        Advice::Switch(self, false)
    }
}

/// A step that a [`Message`](crate::Message) suggests. It is displayed in the terms of a Rust program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Advice {
    /// Give the setting a value of one's choice.
    Choose(Setting),
    /// Give the setting this value.
    Give(Setting, String),
    /// Turn the setting on or off.
    Switch(Setting, bool),
    /// Read the input as a stream of instances.
    Batch,
    /// Let the program choose the pages.
    Embed,
    /// Ask for the result as JSON.
    Json,
    /// Ask for the bare order.
    Order,
    /// Ask for a picture.
    Draw,
}

impl fmt::Display for Advice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Choose(setting) => write!(out, "`{}`", setting.spellings().1),
            Self::Give(setting, value) => write!(out, "`{}` set to {value:?}", setting.spellings().1),
            Self::Switch(setting, on) => write!(out, "`{}({on})`", setting.spellings().1),
            Self::Batch => out.write_str("`batch::LineParser`"),
            Self::Embed => out.write_str("`problems::Linear`"),
            Self::Json => out.write_str("`Problem::write_json`"),
            Self::Draw => out.write_str("`p2be_draw::Draw`"),
            Self::Order => out.write_str("`BookAnswer::order`"),
        }
    }
}
