//! A scene as paths and positioned glyphs, by way of its SVG.

use resvg::usvg;

use super::svg;
use crate::scene::{Item, Scene};
use crate::{Error, font};

pub(super) fn tree(scene: &Scene) -> Result<usvg::Tree, Error> {
    let mut fonts = usvg::fontdb::Database::new();
    fonts.load_font_source(usvg::fontdb::Source::Binary(std::sync::Arc::new(font::data())));
    // The system's fonts take long to list, and are needed only for scripts that the built-in one lacks.
    if scene.items.iter().any(|item| matches!(item, Item::Text { text, .. } if !font::covers(text))) {
        fonts.load_system_fonts();
    }
    let resolvers = usvg::Resolvers { font: &usvg::FontdbResolver::new(|| fonts), ..Default::default() };
    usvg::Tree::from_str(&svg::write(scene), &usvg::Options::default(), &resolvers).map_err(Error::internal)
}
