//! A scene as a PDF of one page. It has no date, so the same scene gives the same bytes.

mod file;
mod fonts;

use pdf_writer::types::{LineCapStyle, LineJoinStyle};
use pdf_writer::{Content, Finish, Name, Rect, Str};
use resvg::tiny_skia::PathSegment;
use resvg::usvg::{self, Node, Paint, Transform};

use super::typeset;
use crate::Error;
use crate::scene::Scene;
use file::File;
use fonts::Fonts;

/// Points for each unit of the scene, unless the page would pass the largest that viewers open.
const POINTS: f32 = 0.75;
const LONGEST_SIDE: f32 = 14_400.0;

pub(crate) fn write(scene: &Scene) -> Result<Vec<u8>, Error> {
    let tree = typeset::tree(scene)?;
    let size = tree.size();
    let scale = POINTS.min(LONGEST_SIDE / size.width().max(size.height()));
    let [width, height] = [size.width(), size.height()].map(|side| scale * side);
    let mut page = Page { content: Content::new(), fonts: Fonts::default() };
    page.content.transform([scale, 0.0, 0.0, -scale, 0.0, height]);
    page.content.set_line_cap(LineCapStyle::RoundCap).set_line_join(LineJoinStyle::RoundJoin);
    let mut waiting: Vec<&Node> = tree.root().children().iter().rev().collect();
    while let Some(node) = waiting.pop() {
        match node {
            Node::Group(group) => waiting.extend(group.children().iter().rev()),
            Node::Path(path) => page.add_path(path),
            Node::Text(text) => page.add_text(text),
            Node::Image(_) => {}
        }
    }

    let mut file = File::new();
    let [catalog, pages, only_page, content] = file.references();
    let fonts = page.fonts.embed(&tree, &mut file)?;
    file.pdf.catalog(catalog).pages(pages);
    file.pdf.pages(pages).kids([only_page]).count(1);
    let mut entry = file.pdf.page(only_page);
    entry.parent(pages).media_box(Rect::new(0.0, 0.0, width, height)).contents(content);
    entry.resources().fonts().pairs(fonts.iter().map(|(name, font)| (Name(name.as_bytes()), *font)));
    entry.finish();
    file.add_stream(content, &page.content.finish(), |_| {})?;
    Ok(file.pdf.finish())
}

struct Page {
    content: Content,
    fonts: Fonts,
}

fn matrix(Transform { sx, ky, kx, sy, tx, ty }: Transform) -> [f32; 6] {
    [sx, ky, kx, sy, tx, ty]
}

/// A scene has no gradients.
fn rgb(paint: &Paint) -> [f32; 3] {
    let Paint::Color(color) = paint else { return [0.0; 3] };
    [color.red, color.green, color.blue].map(|byte| f32::from(byte) / 255.0)
}

impl Page {
    fn set_fill(&mut self, fill: Option<&usvg::Fill>) {
        if let Some([red, green, blue]) = fill.map(|fill| rgb(fill.paint())) {
            self.content.set_fill_rgb(red, green, blue);
        }
    }

    fn add_path(&mut self, path: &usvg::Path) {
        self.set_fill(path.fill());
        if let Some(stroke) = path.stroke() {
            let [red, green, blue] = rgb(stroke.paint());
            self.content.set_stroke_rgb(red, green, blue).set_line_width(stroke.width().get());
            self.content.set_dash_pattern(stroke.dasharray().unwrap_or_default().iter().copied(), 0.0);
        }
        // Only text is turned or scaled, so widths need no transform.
        let Some(moved) = path.data().clone().transform(path.abs_transform()) else { return };
        for segment in moved.segments() {
            match segment {
                PathSegment::MoveTo(to) => self.content.move_to(to.x, to.y),
                // A scene has no quadratic curves.
                PathSegment::LineTo(to) | PathSegment::QuadTo(_, to) => self.content.line_to(to.x, to.y),
                PathSegment::CubicTo(a, b, to) => self.content.cubic_to(a.x, a.y, b.x, b.y, to.x, to.y),
                PathSegment::Close => self.content.close_path(),
            };
        }
        match (path.fill(), path.stroke()) {
            (Some(_), Some(_)) => self.content.fill_nonzero_and_stroke(),
            (Some(_), None) => self.content.fill_nonzero(),
            (None, Some(_)) => self.content.stroke(),
            (None, None) => self.content.end_path(),
        };
    }

    /// Each glyph is put where shaping has left it.
    fn add_text(&mut self, text: &usvg::Text) {
        for span in text.layouted() {
            self.set_fill(span.fill.as_ref());
            self.content.begin_text();
            let mut current = None;
            for glyph in &span.positioned_glyphs {
                if current.replace(glyph.font) != Some(glyph.font) {
                    self.content.set_font(Name(fonts::name(glyph.font).as_bytes()), glyph.font_size());
                }
                // Its own transform scales from the font's units, which the font's size does here.
                let own = glyph.transform();
                let placed = text.abs_transform().pre_translate(own.tx, own.ty).pre_scale(1.0, -1.0);
                self.content.set_text_matrix(matrix(placed));
                self.content.show(Str(&self.fonts.code(glyph).to_be_bytes()));
            }
            self.content.end_text();
        }
    }
}
