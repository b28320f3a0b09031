//! How vertices are numbered, and how large an instance can be. Within these limits every index fits `u32`.

/// The most vertices that an instance can have.
pub const MAX_VERTICES: usize = 100_000_000;

/// The most edges that an instance can have.
pub const MAX_EDGES: usize = 300_000_000;

/// How often the edges of an instance with any clusters may cross their borders, in all. An edge is copied for
/// each border that it crosses.
pub const MAX_BORDER_CROSSINGS: u64 = 50_000_000;

/// The most crossings that a diagram may have before they are improved on. Repeated edges count once.
pub const MAX_DIAGRAM_CROSSINGS: u64 = 50_000;

/// A vertex. Those of an instance are numbered from 0.
pub type Vertex = u32;
