//! The key below a picture, and the title above it.

use crate::font;
use crate::scene::{Item, MARGIN, Scene};
use crate::style::{Color, Stroke};

const SIZE: f64 = 11.0;
const TITLE_SIZE: f64 = 15.0;
const ROW: f64 = 18.0;
const SAMPLE: f64 = 22.0;
const GAP: f64 = 18.0;
/// From one line of text to the next, in sizes of its font.
const LEADING: f64 = 1.4;

/// A narrower picture is widened rather than given a key of many rows.
const LEAST_WIDTH: f64 = 380.0;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Sample {
    Line(Stroke),
    /// A line that is as wide as in the picture, however large the key is.
    Width(Stroke),
    Patch(Color, Color),
    Crossing,
    None,
}

/// What to call a class: the user's name, unless that is a bare number or missing.
pub(crate) fn class_name(kind: &str, index: usize, name: &str) -> String {
    match font::fit(name) {
        name if name.is_empty() || name == (index + 1).to_string() => format!("{kind} {}", index + 1),
        name if name.parse::<f64>().is_ok() => format!("{kind} {}: {name}", index + 1),
        name => name,
    }
}

/// The same for a cluster.
pub(crate) fn cluster_name(index: usize, name: &str) -> String {
    after_prefix(name).map_or_else(|| class_name("cluster", index, name), |_| without_prefix(name))
}

fn after_prefix(name: &str) -> Option<&str> {
    let (prefix, rest) = name.split_at_checked("cluster_".len())?;
    (prefix.eq_ignore_ascii_case("cluster_") && !rest.is_empty()).then_some(rest)
}

/// A name without the prefix that DOT asks of a cluster.
pub(crate) fn without_prefix(name: &str) -> String {
    match after_prefix(name) {
        Some(rest) if rest.parse::<f64>().is_ok() => font::fit(&format!("cluster {rest}")),
        rest => font::fit(rest.unwrap_or(name)),
    }
}

pub(crate) fn crossing_mark(at: [f64; 2], radius: f64) -> Item {
    Item::disc(at, radius, Color::INK, Some(Stroke::solid(Color::WHITE, radius / 3.0)))
}

/// Adds the entries below the scene, in as many rows as they need.
pub(crate) fn add(scene: &mut Scene, entries: impl IntoIterator<Item = (Sample, String)>) {
    scene.begin_key();
    let zoom = zoom(scene.size[0]);
    let [size, sample_width] = [SIZE, SAMPLE].map(|length| zoom * length);
    let most = scene.size[0].max(LEAST_WIDTH) - MARGIN;
    let mut x = MARGIN;
    let mut y = scene.size[1] + size / 2.0;
    for (sample, text) in entries {
        let lead = match sample {
            Sample::None => 0.0,
            Sample::Crossing => size,
            _ => sample_width + size / 2.0,
        };
        let width = lead + font::width(&text, size);
        if x > MARGIN && x + width > most {
            (x, y) = (MARGIN, y + zoom * ROW);
        }
        scene.items.extend(match sample {
            Sample::Line(stroke) | Sample::Width(stroke) => {
                let growth = if matches!(sample, Sample::Line(_)) { zoom } else { 1.0 };
                let stroke = Stroke { width: growth * stroke.width, ..stroke };
                Some(Item::Line { points: vec![[x + 2.0, y], [x + sample_width - 2.0, y]], stroke })
            }
            Sample::Patch(fill, edge) => {
                let stroke = Some(Stroke::solid(edge, 1.0));
                Some(Item::Box {
                    center: [x + sample_width / 2.0, y],
                    size: [sample_width, size],
                    radius: 3.0,
                    fill,
                    stroke,
                })
            }
            Sample::Crossing => Some(crossing_mark([x + 4.0, y], 3.0 * zoom)),
            Sample::None => None,
        });
        scene.items.push(Item::caption([x + lead, y], &text, size, Color::INK));
        scene.size[0] = scene.size[0].max(x + width + MARGIN);
        x += width + zoom * GAP;
    }
    scene.size[1] = y + size / 2.0 + MARGIN;
}

/// Adds keys that each begin on a row of their own.
pub(crate) fn add_rows(scene: &mut Scene, rows: &[Vec<(Sample, String)>]) {
    for row in rows.iter().filter(|row| !row.is_empty()) {
        scene.size[1] -= MARGIN / 3.0;
        add(scene, row.iter().cloned());
    }
}

/// Adds a title above the scene, in as many lines as it needs.
pub(crate) fn add_title(scene: &mut Scene, title: &str) {
    scene.begin_key();
    let size = TITLE_SIZE * zoom(scene.size[0]);
    let lines = wrapped(title.split_whitespace().map(font::printable_line), size, scene, usize::MAX);
    scene.headroom = (MARGIN + LEADING * size * lines.len() as f64).ceil();
    for (row, line) in (0..).zip(&lines) {
        let y = MARGIN - scene.headroom + (f64::from(row) * LEADING + 0.5) * size;
        scene.items.push(Item::caption([MARGIN, y], line, size, Color::INK));
    }
}

/// The words in lines, for which the scene is widened if need be.
fn wrapped(
    mut words: impl Iterator<Item = String>,
    size: f64,
    scene: &mut Scene,
    most_lines: usize,
) -> Vec<String> {
    let most = scene.size[0].max(LEAST_WIDTH) - 2.0 * MARGIN;
    let mut lines = Vec::new();
    let mut line = words.next().unwrap_or_default();
    for word in words {
        if font::width(&line, size) + font::width(&word, size) + 1.5 * size <= most {
            line += &format!(" {word}");
        } else if lines.len() + 1 < most_lines {
            lines.push(std::mem::replace(&mut line, word));
        } else {
            line.push('…');
            break;
        }
    }
    lines.push(line);
    scene.size[0] =
        lines.iter().map(|line| font::width(line, size) + 2.0 * MARGIN).fold(scene.size[0], f64::max);
    lines
}

/// A wide picture is mostly seen reduced, so what must be seen at a glance grows by this factor.
pub(crate) fn zoom(width: f64) -> f64 {
    (width / 1200.0).max(1.0).mul_add(4.0, 0.5).floor() / 4.0
}

/// Adds a list in small print below the scene.
pub(crate) fn add_small_print(
    scene: &mut Scene,
    title: &str,
    entries: impl ExactSizeIterator<Item = String>,
) {
    let count = entries.len();
    let listed = (1..).zip(entries).map(|(number, entry)| if number < count { entry + "," } else { entry });
    add_words(scene, std::iter::once(title.to_owned()).chain(listed));
}

/// Adds small print below the scene: as many of the words as fit into a few lines.
pub(crate) fn add_words(scene: &mut Scene, words: impl Iterator<Item = String>) {
    scene.begin_key();
    let size = 9.0;
    for line in wrapped(words, size, scene, 8) {
        scene.items.push(Item::caption([MARGIN, scene.size[1]], &line, size, Color::GREY));
        scene.size[1] += LEADING * size;
    }
    scene.size[1] += MARGIN / 2.0;
}
