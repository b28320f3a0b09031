//! C-planarity by trying all drawings: each edge in turn takes every place at its ends and on its borders.

/// An instance in which all edges join vertices.
#[derive(Clone, Debug)]
pub(super) struct Case {
    pub(super) parents: Vec<Option<u32>>,
    pub(super) homes: Vec<Option<u32>>,
    pub(super) edges: Vec<(u32, u32)>,
}

/// A vertex or a border that an edge meets, with the edge's darts there. A border has one on each side.
#[derive(Clone)]
struct Stop {
    list: usize,
    darts: Vec<usize>,
}

struct Search {
    /// The stops of each edge, and the number of darts up to it.
    routes: Vec<(Vec<Stop>, usize)>,
    /// What lies around each vertex, and then along each border.
    lists: Vec<Vec<Vec<usize>>>,
}

impl Case {
    pub(super) fn around(&self, home: Option<u32>) -> Vec<u32> {
        std::iter::successors(home, |&cluster| self.parents[cluster as usize]).collect()
    }

    pub(super) fn is_c_planar_by_trying(&self) -> bool {
        let mut search =
            Search { routes: vec![], lists: vec![vec![]; self.homes.len() + self.parents.len()] };
        let mut dart = 0;
        for (u, v) in self.edges_that_close_cycles_early() {
            let [left, entered] = [u, v].map(|end| self.around(self.homes[end as usize]));
            let mut stops = vec![Stop { list: u as usize, darts: vec![dart] }];
            let outwards = left.iter().filter(|cluster| !entered.contains(cluster)).map(|c| (c, [1, 2]));
            let inwards = entered.iter().rev().filter(|cluster| !left.contains(cluster)).map(|c| (c, [2, 1]));
            for (&cluster, inner_and_outer) in outwards.chain(inwards) {
                let darts = inner_and_outer.map(|step| dart + step).into();
                stops.push(Stop { list: self.homes.len() + cluster as usize, darts });
                dart += 2;
            }
            stops.push(Stop { list: v as usize, darts: vec![dart + 1] });
            dart += 2;
            search.routes.push((stops, dart));
        }
        search.extend(0, 0)
    }

    fn edges_that_close_cycles_early(&self) -> Vec<(u32, u32)> {
        let mut rest = self.edges.clone();
        let mut is_met = vec![false; self.homes.len()];
        let mut ordered = Vec::new();
        let known_ends =
            |is_met: &[bool], (u, v): (u32, u32)| is_met[u as usize] as u8 + is_met[v as usize] as u8;
        while let Some(best) = (0..rest.len()).max_by_key(|&place| known_ends(&is_met, rest[place])) {
            let (u, v) = rest.swap_remove(best);
            (is_met[u as usize], is_met[v as usize]) = (true, true);
            ordered.push((u, v));
        }
        ordered
    }
}

impl Search {
    fn extend(&mut self, edge: usize, stop: usize) -> bool {
        let Some((stops, dart_count)) = self.routes.get(edge) else { return true };
        let Some(Stop { list, darts }) = stops.get(stop).cloned() else {
            return self.is_plane(*dart_count) && self.extend(edge + 1, 0);
        };
        (0..self.lists[list].len().max(1)).any(|place| {
            self.lists[list].insert(place, darts.clone());
            let is_done = self.extend(edge, stop + 1);
            self.lists[list].remove(place);
            is_done
        })
    }

    fn is_plane(&self, dart_count: usize) -> bool {
        let mut next = vec![0; dart_count];
        let mut vertices = 0;
        for list in self.lists.iter().filter(|list| !list.is_empty()) {
            vertices += list[0].len();
            for (before, after) in list.iter().zip(list.iter().cycle().skip(1)) {
                next[before[0]] = after[0];
                if before.len() == 2 {
                    next[after[1]] = before[1];
                }
            }
        }
        let faces = orbits(dart_count, |dart| [next[dart ^ 1]; 2]);
        vertices + faces == dart_count / 2 + 2 * orbits(dart_count, |dart| [next[dart], dart ^ 1])
    }
}

fn orbits(count: usize, neighbours: impl Fn(usize) -> [usize; 2]) -> usize {
    let mut is_seen = vec![false; count];
    let mut orbits = 0;
    let mut stack = Vec::new();
    for start in 0..count {
        orbits += usize::from(!is_seen[start]);
        stack.push(start);
        while let Some(item) = stack.pop() {
            if !std::mem::replace(&mut is_seen[item], true) {
                stack.extend(neighbours(item));
            }
        }
    }
    orbits
}
