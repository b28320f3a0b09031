//! The arcs of each page, kept as flat arrays from one step to the next.

use crate::arrangement::{Pages, Span, conflicts};

#[derive(Clone, Default)]
pub(super) struct Sheet {
    /// The places of the left and the right end of each arc.
    pub(super) spans: Vec<[u32; 2]>,
    pub(super) weights: Vec<u32>,
    edges: Vec<u32>,
}

pub(super) struct Sheets {
    pub(super) pages: Vec<Sheet>,
    /// Where each edge is in its sheet.
    index: Vec<u32>,
}

impl Sheets {
    pub(super) fn new(page_count: u32, edge_count: usize) -> Self {
        Self { pages: vec![Sheet::default(); page_count as usize], index: vec![0; edge_count] }
    }

    #[inline]
    pub(super) fn insert(&mut self, edge: usize, page: u32, span: Span, weight: u32) {
        let sheet = &mut self.pages[page as usize];
        self.index[edge] = sheet.edges.len() as u32;
        sheet.spans.push([span.left, span.right]);
        sheet.weights.push(weight);
        sheet.edges.push(edge as u32);
    }

    #[inline]
    pub(super) fn remove(&mut self, edge: usize, page: u32) {
        let sheet = &mut self.pages[page as usize];
        let index = self.index[edge] as usize;
        sheet.spans.swap_remove(index);
        sheet.weights.swap_remove(index);
        sheet.edges.swap_remove(index);
        if let Some(&moved) = sheet.edges.get(index) {
            self.index[moved as usize] = index as u32;
        }
    }

    pub(super) fn conflicts(&self, pages: Pages, vertex_count: usize) -> u64 {
        let mut arcs = Vec::new();
        for (page, sheet) in (0..).zip(&self.pages) {
            let own = sheet.spans.iter().zip(&sheet.weights);
            arcs.extend(own.map(|(&[left, right], &weight)| (page, Span { left, right }, weight)));
        }
        conflicts(pages, vertex_count, arcs)
    }

    /// Follows a vertex without arcs from one place to another. The loop has no branch, so that it is vectorized.
    pub(super) fn shift(&mut self, from: u32, to: u32) {
        let first = from.min(to);
        let width = from.abs_diff(to);
        let step = if from < to { u32::MAX } else { 1 };
        for sheet in &mut self.pages {
            for end in sheet.spans.as_flattened_mut() {
                *end = end.wrapping_add(if end.wrapping_sub(first) <= width { step } else { 0 });
            }
        }
    }
}
