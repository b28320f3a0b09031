//! The tuned constants of the search for layouts, each with what it trades. None can make an answer wrong.
//! *Work* is counted in about nanoseconds; what a loop costs stands beside that loop.

// Sharing the time with minimizing

/// The share of the time for deciding, and of the rest for shrinking: before a number of steps, and before all the time
/// that is left. More decides more, and leaves more crossings.
pub(super) const SHARES_BEFORE_STEPS: [f64; 2] = [0.75, 0.33];
pub(super) const SHARES_BEFORE_ALL_THE_TIME: [f64; 2] = [0.5, 0.1];

/// A graph beyond the SAT solver gets just the time of the exact cases, which may show a "no", and at least this share.
pub(super) const EXACT_SECONDS_PER_EDGE: f64 = 3e-6;
pub(super) const LEAST_SHARE: f64 = 0.05;

// Reductions

/// A graph is reduced from so many vertices on, and twins are looked for up to this degree: some passes against a smaller search.
pub(super) const LEAST_REDUCED_VERTICES: usize = 24;
pub(super) const MOST_TWIN_DEGREE: usize = 8;

// The search

/// With more edges a greedy layout is seldom on fewer than four stacks, and takes longer to find than those.
pub(super) const GREEDY_EDGES: usize = 500_000;

/// With fewer vertices, the starts that follow a graph's structure take longer than the annealer needs without them.
pub(super) const LEAST_STRUCTURED_VERTICES: usize = 24;

/// With so many edges for each that is named or pinned, the constraints are first met alone, with at most this work.
/// That delays the annealer, which would seldom come by them.
pub(super) const EDGES_PER_NAMED_EDGE: usize = 4;
pub(super) const DRAFT_WORK: u64 = 100_000_000;

/// The work that the method for two stacks gets before the others begin. It seldom needs more, and then has no rivals.
pub(super) const HEAD_START_PER_EDGE: u64 = 200_000;
pub(super) const LEAST_HEAD_START: u64 = 200_000_000;

/// So many tasks share a turn. With fewer, a hard one holds up easy ones; with more, each waits longer.
pub(super) const SHARING_TASKS: usize = 4;

/// From above, the first goal lies this part of the gap below the best layout. Leaps save rounds, and may be in vain.
pub(super) const FIRST_LEAP_DIVISOR: u32 = 4;

/// If both kinds of page are open, so many splits of their sum are tried from above. Each takes a share of the time.
pub(super) const NEAREST_SPLITS: usize = 4;

/// What was left undecided gets so many times the work in the next round. Less repeats more work, and more wastes more
/// on a hard case.
pub(super) const PATIENCE_GROWTH: u64 = 4;

// The methods

/// The steps for each vertex in the search for a Hamiltonian cycle, which are lost if there is none.
pub(super) const HAMILTONIAN_STEPS: usize = 30;

/// Up to so many vertices of at least this degree are set aside as hubs. Two of them cost a queue.
pub(super) const MOST_HUBS: usize = 16;
pub(super) const LEAST_HUB_DEGREE: usize = 9;

/// Layers must take so many times fewer stacks than any other start. Less helps more meshes, and slows the annealer on networks.
pub(super) const LAYERS_GAIN: usize = 2;

/// A planar graph is swept four times more for each time that it goes into so many edges: time against queues.
pub(super) const SWEPT_EDGES: usize = 1_000_000;

/// A tree decomposition is given up at a larger width, and a reflected path at a larger degree. Their time grows with the square
/// of the one and the cube of the other, and their layouts get worse.
pub(super) const MOST_WIDTH: usize = 12;
pub(super) const MOST_PRODUCT_DEGREE: usize = 24;

/// The pages that a greedy edge tries if it would spoil their shape, before it opens a new one: time against pages.
pub(super) const SHAPE_TRIES: usize = 32;

/// So many pairs of stacks are decided by their pinned edges alone, each in a pass: all pairs of eight.
pub(super) const PINNED_PAIRS: usize = 28;

/// Twists are looked for above so many gaps of the spine, those under the most edges: time against the bound.
pub(super) const TWIST_GAPS: usize = 16;

/// The edges that the search for cliques may look at: time against plainer obstructions.
pub(super) const CLIQUE_STEPS: usize = 20_000_000;

/// The first temperature of a round that forgets its start, and of one that only mends it.
pub(super) const HOT: f64 = 0.6;
pub(super) const MILD: f64 = 0.22;

/// The steps for each vertex in a first round; each further one has half as many again. Few end easy cases soon.
pub(super) const FIRST_SWEEPS: u64 = 10;

/// While the graph grows, a conflict gets so many steps for each sweep of the round: speed against conflicts that stay.
pub(super) const MENDING_STEPS: u64 = 10;

/// The vertices of the smallest ball, and the most edges of any. Larger ones hold more obstructions, and take longer.
pub(super) const SMALLEST_BALL: usize = 12;
pub(super) const MOST_BALL_EDGES: usize = 500;

/// The work of a ball in the first round, beyond its clauses; and once the whole formula is built, the part of the work
/// that balls get. Both trade a local "no" against the time for the whole.
pub(super) const BALL_WORK: u64 = 50_000_000;
pub(super) const BALLS_DIVISOR: u64 = 8;

/// Up to so many vertices, transitivity is given as clauses: n³ of those, but the solver learns shorter ones from them.
pub(super) const FEW_VERTICES: usize = 48;

/// Larger formulas are not built, which bounds the memory. This size is that of about 1,100 edges.
pub(super) const MOST_SOLVED_CLAUSES: u64 = 7_000_000;

// Rainbows

/// With fewer vertices the annealer is as quick. Larger rainbows make each step slow, and an entry takes eight bytes in each open task.
pub(super) const LEAST_WALKED_VERTICES: usize = 200;
pub(super) const LARGEST_RAINBOW: usize = 64;
pub(super) const MOST_GAP_ENTRIES: usize = 1 << 25;

/// There are so many walks. One ends after so many rounds without a gain, or once this share of the vertices is critical.
/// More finds more layouts, and takes turns from the annealer.
pub(super) const RAINBOW_WALKS: u32 = 8;
pub(super) const STUCK_ROUNDS: u32 = 30;
pub(super) const HOPELESS_SHARE: f64 = 0.33;

/// If the walks saved the last page, they get so many times the annealer's work. More suits meshes, and less suits networks.
pub(super) const LEAD_OF_WALKS: u64 = 8;

/// A round moves this part of the critical vertices, and at least so many. Long rounds move some in vain, and short ones
/// spend their time on listing.
pub(super) const ROUND_DIVISOR: usize = 4;
pub(super) const LEAST_ROUND_MOVES: usize = 16;

/// This share of the moves goes to a neighbour instead, which makes room.
pub(super) const NEIGHBOUR_SHARE: f64 = 0.2;

/// A vertex of a higher degree stays, since its step is slow and seldom gains. Others may go so far beyond their outermost
/// neighbours: longer edges pass over more rainbows.
pub(super) const MOST_MOVED_DEGREE: usize = 32;
pub(super) const SLOT_MARGIN: u32 = 4;

/// A rainbow costs so many times as much as one with an edge fewer. With less, walks drift; with far more, they ignore small ones.
pub(super) const RAINBOW_BASE: u64 = 8;

// Two stacks

/// A block of up to so many edges is one window. Otherwise a window takes so many blank ones, and a margin of coloured
/// ones. Larger windows fail less often, and cost more for each edge.
pub(super) const WHOLE_WINDOW: usize = 200;
pub(super) const WINDOW_EDGES: usize = 80;
pub(super) const WINDOW_MARGIN: usize = 8;

/// A window is given up after this much work for each edge, since a larger one is often easier.
pub(super) const WINDOW_WORK: u64 = 300_000;

/// After so many windows have failed in a row, their edges are decided alone, with this much work for each. That finds
/// a local "no" soon, and is lost on a "yes".
pub(super) const FAILURES_BEFORE_ALONE: u32 = 2;
pub(super) const LOCAL_WORK: u64 = 200_000;

/// A window at a hub looks at all its edges. The next takes one edge for so many of those: fewer looks, larger
/// formulas.
pub(super) const SCANS_PER_EDGE: usize = 64;

/// Around a vertex with up to so many colours, each alternation gets a clause. Beyond that a counter is smaller.
pub(super) const SHORT_ROTATION: usize = 7;

// Shrinking an obstruction

/// The first pass leaves out the edges in so many runs, with this much work for each. Longer runs shrink faster and
/// fail more often.
pub(super) const FIRST_TRIALS: usize = 8;
pub(super) const TRIAL_WORK: u64 = 30_000_000;

/// The work for finding a small ball to begin with: time against a smaller obstruction.
pub(super) const SMALLEST_BALL_WORK: u64 = 200_000_000;

/// An obstruction that needed no search is left as it is if it has more edges, since a trial costs more than it did.
pub(super) const MOST_SHRUNK_EDGES: usize = 300;

// Minimizing

/// The share and the work for the SAT solver's lower bound, with the most edges and conflicts at which it has a chance.
pub(super) const BOUND_SHARE: f64 = 0.1;
pub(super) const BOUND_WORK: u64 = 300_000_000;
pub(super) const BOUND_EDGES: usize = 80;
pub(super) const BOUND_CONFLICTS: u64 = 12;

// Short arcs

/// They get this part of the work of the search, and at least so much: time against length.
pub(super) const SHORTENING_DIVISOR: u64 = 16;
pub(super) const LEAST_SHORTENING_WORK: u64 = 500_000;

// Proofs

/// With a proof to follow, the share of the time for finding the fewest pages, and that of the rest for shrinking. Then the
/// shrunk obstruction gets this share, and the rest is kept for the one before, whose twins may make it easier.
pub(super) const SHARES_BEFORE_PROOF: [f64; 2] = [0.75, 0.4];
pub(super) const SHRUNK_PROOF_SHARE: f64 = 0.6;
/// Larger formulas are not refuted again, which bounds the memory.
pub(super) const MOST_PROVED_CLAUSES: u64 = 20_000_000;
/// Pages that a plain reason refutes are in a proof too if that takes no more work: one file against the time.
pub(super) const PLAIN_CASE_WORK: u64 = 200_000_000;
