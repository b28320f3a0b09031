//! The built-in font, and text made fit for a label.
//!
//! DejaVu Sans is wider than the fonts that a viewer may put in its place, so labels that fit in it fit.

use std::sync::LazyLock;

use skrifa::charmap::Charmap;
use skrifa::instance::{LocationRef, Size};
use skrifa::metrics::GlyphMetrics;
use skrifa::{FontRef, MetadataProvider};

pub(crate) const FAMILY: &str = "DejaVu Sans";

/// Longer labels are cut.
const LONGEST: usize = 32;

static TABLES: LazyLock<Option<(Charmap, GlyphMetrics)>> = LazyLock::new(|| {
    let font = FontRef::new(data()).ok()?;
    Some((font.charmap(), font.glyph_metrics(Size::new(1.0), LocationRef::default())))
});

pub(crate) fn data() -> &'static [u8] {
    dejavu::sans::regular()
}

/// The width of a character at size 1, if the font has it.
fn advance(c: char) -> Option<f64> {
    let (glyphs, metrics) = TABLES.as_ref()?;
    metrics.advance_width(glyphs.map(c)?).map(f64::from)
}

pub(crate) fn covers(text: &str) -> bool {
    text.chars().all(|c| advance(c).is_some())
}

pub(crate) fn width(text: &str, size: f64) -> f64 {
    size * text.chars().map(|c| advance(c).unwrap_or(1.1)).sum::<f64>()
}

/// The width of a line of text in the font of the pictures, at size 1. It makes the boxes of a diagram fit their labels.
pub fn text_width(text: &str) -> f64 {
    width(text, 1.0)
}

/// `text` on one line, and without characters that XML forbids.
pub(crate) fn printable_line(text: &str) -> String {
    let line =
        text.split_whitespace().collect::<Vec<_>>().join(" ").replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    p2be_io::printable(&line)
}

/// The same, and not too long.
pub(crate) fn fit(text: &str) -> String {
    let line = printable_line(text);
    match line.char_indices().nth(LONGEST - 1).filter(|_| line.chars().nth(LONGEST).is_some()) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}
