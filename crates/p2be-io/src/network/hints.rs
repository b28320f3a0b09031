//! What a file says about its picture, beside the attributes of its vertices and edges.

use std::collections::HashMap;

use p2be::diagram::Direction;

#[derive(Clone, Debug, Default)]
pub(crate) struct Hints {
    /// Whether an edge has an arrow unless it says otherwise.
    pub(crate) is_directed: bool,
    pub(crate) direction: Direction,
    /// The edges that do, with whether they have a head at each end.
    pub(crate) heads: HashMap<u32, [bool; 2]>,
    pub(crate) background: String,
    /// DOT's labels are kept on one line. These are the true lines of those of edges and clusters, and of the vertices.
    pub(crate) line_breaks: HashMap<String, String>,
    pub(crate) vertex_lines: HashMap<u32, String>,
    /// The vertices that are to show no text, not even their names.
    pub(crate) blank: Vec<u32>,
}

impl Hints {
    /// Takes DOT's and Mermaid's words, such as `LR`, and ELK's, such as `RIGHT`.
    pub(crate) fn set_direction(&mut self, word: &str) {
        self.direction = match word.to_ascii_uppercase().as_str() {
            "LR" | "RIGHT" | ">" => Direction::Right,
            "RL" | "LEFT" | "<" => Direction::Left,
            "BT" | "UP" | "^" => Direction::Up,
            _ => Direction::Down,
        };
    }
}
