//! A scene as PNG, by way of its SVG.

use resvg::{tiny_skia, usvg};

use super::svg;
use crate::scene::{Item, Scene};
use crate::{Error, font};

/// Pixels for each unit of the scene, unless that would pass one of the caps.
const DETAIL: f64 = 2.5;
const LONGEST_SIDE: f64 = 8000.0;
const MOST_PIXELS: f64 = 24e6;

pub(crate) fn write(scene: &Scene) -> Result<Vec<u8>, Error> {
    let internal = |fault: &dyn std::fmt::Display| Error::Internal(fault.to_string());
    let mut fonts = usvg::fontdb::Database::new();
    fonts.load_font_data(font::data().to_vec());
    // The system's fonts take long to list, and are needed only for scripts that the built-in one lacks.
    if scene.items.iter().any(|item| matches!(item, Item::Text { text, .. } if !font::covers(text))) {
        fonts.load_system_fonts();
    }
    let resolvers = usvg::Resolvers { font: &usvg::FontdbResolver::new(|| fonts), ..Default::default() };
    let tree = usvg::Tree::from_str(&svg::write(scene), &usvg::Options::default(), &resolvers)
        .map_err(|fault| internal(&fault))?;
    let [width, height] = scene.size.map(f64::ceil);
    let scale = DETAIL.min(LONGEST_SIDE / width.max(height)).min((MOST_PIXELS / (width * height)).sqrt());
    let [columns, rows] = [width, height].map(|side| ((side * scale) as u32).max(1));
    let mut pixels =
        tiny_skia::Pixmap::new(columns, rows).ok_or_else(|| internal(&"no room for the pixels"))?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(scale as f32, scale as f32), &mut pixels.as_mut());
    pixels.encode_png().map_err(|fault| internal(&fault))
}
