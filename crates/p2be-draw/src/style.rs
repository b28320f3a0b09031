//! Colours and strokes.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Color(pub(crate) u32);

impl Color {
    pub(crate) const WHITE: Self = Self(0xffffff);
    pub(crate) const INK: Self = Self(0x222222);
    pub(crate) const GREY: Self = Self(0x777777);
    pub(crate) const FAINT: Self = Self(0xe4e4e4);
    pub(crate) const HIGHLIGHT: Self = Self(0xffe27a);
    /// Orange and dark blue differ in lightness too, so they stay apart in greyscale and for any colour vision.
    pub(crate) const CLASSES: [Self; 2] = [Self(0xe66a00), Self(0x0b4a8f)];
    pub(crate) const REGIONS: [Self; 2] = [Self(0xfff1e2), Self(0xd3e2f4)];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pattern {
    Solid,
    Dotted,
    DashDotted,
    Dashed,
    LongDashed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub(crate) color: Color,
    pub(crate) width: f64,
    pub(crate) pattern: Pattern,
}

impl Stroke {
    pub(crate) const fn solid(color: Color, width: f64) -> Self {
        Self { color, width, pattern: Pattern::Solid }
    }

    pub(crate) const fn dashed(color: Color, width: f64) -> Self {
        Self { color, width, pattern: Pattern::Dashed }
    }
}

/// How one edge differs from the others of its page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct EdgeStyle {
    pub(crate) color: Option<Color>,
    /// In tenths.
    pub(crate) width: Option<u8>,
}

impl EdgeStyle {
    pub(crate) fn applied_to(self, stroke: Stroke) -> Stroke {
        let width = self.width.map_or(stroke.width, |tenths| f64::from(tenths) / 10.0);
        Stroke { color: self.color.unwrap_or(stroke.color), width, ..stroke }
    }
}

/// For groups, and for the values of an attribute. Neighbours in this list differ in hue and in lightness.
pub(crate) const CATEGORIES: [Color; 20] = [
    Color(0x2f6db5),
    Color(0xe8862a),
    Color(0x2e9e6b),
    Color(0xcf3f4a),
    Color(0x8a63c4),
    Color(0xc9a400),
    Color(0x27aec4),
    Color(0x8a5a3c),
    Color(0xe377b8),
    Color(0x7a9a1e),
    Color(0x1b2f6e),
    Color(0xf2a98a),
    Color(0x0d5c4a),
    Color(0x8c1d52),
    Color(0xa9a0ec),
    Color(0x6b6415),
    Color(0x8fc7ee),
    Color(0x50586a),
    Color(0xb526c9),
    Color(0x8fd67f),
];

/// The spine, or the rim of a circle. It is too wide and too pale to be taken for an edge.
pub(crate) const SPINE: Stroke = Stroke::solid(Color(0xefefef), 5.0);

pub(crate) const HALO: Stroke = Stroke::solid(Color::HIGHLIGHT, 6.0);

/// No more than four shades can be told apart in grey, so each row has the same four, and a pattern of its own.
/// Pages take turns above and below the spine, so every second one differs the most.
const PAGE_COLORS: [[Color; 4]; 3] = [
    [Color::CLASSES[0], Color::CLASSES[1], Color(0x111111), Color(0x7ccdf7)],
    [Color(0x009670), Color(0x6a2c91), Color(0x2b1500), Color(0xf5a3cb)],
    [Color(0x7d8f00), Color(0x9c1430), Color(0x001c24), Color(0xe3b520)],
];

/// The colour and the pattern of the page with this rank among those that are drawn. Dashes tell queues
/// from stacks, where there are both.
pub(crate) fn of_page(rank: usize, is_dashed: bool) -> (Color, Pattern) {
    let row = rank / 4;
    let pattern = if is_dashed {
        [Pattern::Dashed, Pattern::LongDashed][row % 2]
    } else {
        [Pattern::Solid, Pattern::Dotted, Pattern::DashDotted][row % 3]
    };
    (PAGE_COLORS[row % 3][rank % 4], pattern)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// CIE L*, for an eye with these weights of red, green and blue.
    fn lightness(color: Color, weights: [f64; 3]) -> f64 {
        let linear = |byte: u8| ((f64::from(byte) / 255.0 + 0.055) / 1.055).powf(2.4);
        let channels = &color.0.to_be_bytes()[1..];
        116.0 * channels.iter().zip(weights).map(|(&byte, weight)| weight * linear(byte)).sum::<f64>().cbrt()
            - 16.0
    }

    #[test]
    fn pages_of_one_pattern_differ_in_lightness_for_any_eye() {
        let [normal, without_red, without_green] =
            [[0.21, 0.72, 0.07], [0.11, 0.78, 0.11], [0.28, 0.69, 0.03]];
        for (is_queue, count) in [(false, 12), (true, 8)] {
            for (first, second) in (0..count).flat_map(|second| (0..second).map(move |first| (first, second)))
            {
                let [(one, one_pattern), (other, other_pattern)] =
                    [first, second].map(|rank| of_page(rank, is_queue));
                let gaps = [normal, without_red, without_green]
                    .map(|eye| (lightness(one, eye) - lightness(other, eye)).abs());
                assert!(
                    one_pattern != other_pattern || gaps.iter().all(|&gap| gap > 10.0),
                    "{first} {second} {gaps:?}"
                );
            }
        }
    }
}
