//! Packing rectangles in rows, the tallest first. Within a row, low ones are stacked.

use super::geometry::Point;

/// Pages and screens are wider than they are high.
pub(super) const ASPECT: f64 = 1.5;

/// The widths that are tried, in multiples of the side of a square with the area of all.
const WIDTHS: [f64; 9] = [0.8, 0.95, 1.1, 1.2, 1.3, 1.45, 1.6, 1.8, 2.1];

pub(super) struct Packing {
    pub(super) size: [i64; 2],
    pub(super) corners: Vec<Point>,
}

/// The side of a square that is as good a picture as a rectangle of this size: small, and not much longer than wide.
pub(super) fn bulk([width, height]: [i64; 2]) -> f64 {
    let [width, height] = [width as f64, height as f64];
    0.6 * (width * height).sqrt() + 0.4 * (width / ASPECT.sqrt()).max(height * ASPECT.sqrt())
}

pub(super) fn pack(sizes: &[[i64; 2]], gap: i64) -> Packing {
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    order.sort_by_key(|&item| -sizes[item][1]);
    let area: f64 = sizes.iter().map(|&[width, height]| (width + gap) as f64 * (height + gap) as f64).sum();
    let packings = WIDTHS.map(|factor| within((factor * area.sqrt()) as i64, sizes, &order, gap));
    let [first, others @ ..] = packings;
    others
        .into_iter()
        .fold(first, |best, other| if bulk(other.size) < bulk(best.size) { other } else { best })
}

fn within(most_width: i64, sizes: &[[i64; 2]], order: &[usize], gap: i64) -> Packing {
    let most_width = sizes.iter().map(|size| size[0]).fold(most_width, i64::max);
    let mut packing = Packing { size: [0; 2], corners: vec![[0; 2]; sizes.len()] };
    // The top of the current row, where its current column begins and ends, and how far down that is filled.
    let mut row_top = 0;
    let [mut left, mut right] = [0, -gap];
    let mut filled = i64::MAX / 2;
    for &item in order {
        let [width, height] = sizes[item];
        let fits_below = filled + gap + height <= packing.size[1] && left + width <= most_width;
        let corner = if fits_below {
            [left, filled + gap]
        } else if right + gap + width <= most_width {
            [right + gap, row_top]
        } else {
            row_top = packing.size[1] + gap;
            right = 0;
            [0, row_top]
        };
        left = corner[0];
        right = right.max(left + width);
        filled = corner[1] + height;
        packing.corners[item] = corner;
        packing.size = [packing.size[0].max(right), packing.size[1].max(filled)];
    }
    packing
}
