//! A scene as PNG.

use resvg::tiny_skia;

use super::typeset;
use crate::Error;
use crate::scene::Scene;

/// Pixels for each unit of the scene, unless that would pass one of the caps.
const DETAIL: f64 = 2.5;
const LONGEST_SIDE: f64 = 8000.0;
const MOST_PIXELS: f64 = 24e6;

pub(crate) fn write(scene: &Scene) -> Result<Vec<u8>, Error> {
    let tree = typeset::tree(scene)?;
    let [width, height] = [tree.size().width(), tree.size().height()].map(f64::from);
    let scale = DETAIL.min(LONGEST_SIDE / width.max(height)).min((MOST_PIXELS / (width * height)).sqrt());
    let [columns, rows] = [width, height].map(|side| ((side * scale) as u32).max(1));
    let mut pixels =
        tiny_skia::Pixmap::new(columns, rows).ok_or_else(|| Error::internal("no room for the pixels"))?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(scale as f32, scale as f32), &mut pixels.as_mut());
    pixels.encode_png().map_err(Error::internal)
}
