//! The fonts of a PDF. Each is cut down to the glyphs that are used, and says what text those stand for.

use std::collections::BTreeMap;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Finish, Name, Rect, Ref, Str};
use resvg::usvg::layout::PositionedGlyph;
use resvg::usvg::{FontKey, Tree};
use skrifa::instance::{LocationRef, Size};
use skrifa::string::StringId;
use skrifa::{FontRef, GlyphId, MetadataProvider};
use subsetter::GlyphRemapper;

use super::file::File;
use crate::Error;

/// A code is the number of a glyph in the subset.
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// PDF measures glyphs at this size.
const EM: f32 = 1000.0;
/// The usual width of a stem. It matters only to a viewer that puts another font in its place.
const STEM: f32 = 80.0;

#[derive(Default)]
pub(super) struct Fonts(BTreeMap<FontKey, Subset>);

#[derive(Default)]
struct Subset {
    glyphs: GlyphRemapper,
    /// By code.
    texts: BTreeMap<u16, String>,
}

/// What the page calls a font.
pub(super) fn name(key: FontKey) -> String {
    format!("F{}", key.0)
}

impl Fonts {
    /// Adds a glyph to its font's subset.
    pub(super) fn code(&mut self, glyph: &PositionedGlyph) -> u16 {
        let subset = self.0.entry(glyph.font).or_default();
        let code = subset.glyphs.remap(u16::try_from(glyph.id.0).unwrap_or(0));
        if code > 0 && !glyph.text.is_empty() {
            subset.texts.entry(code).or_insert_with(|| glyph.text.clone());
        }
        code
    }

    /// Returns the name and the reference of each.
    pub(super) fn embed(&self, tree: &Tree, file: &mut File) -> Result<Vec<(String, Ref)>, Error> {
        let mut embedded = Vec::new();
        for (&key, subset) in &self.0 {
            let data = tree.font(key).ok_or_else(|| Error::internal("a font has gone"))?;
            embedded.push((name(key), subset.embed(data.as_bytes(), data.index, file)?));
        }
        Ok(embedded)
    }
}

impl Subset {
    /// Six letters that tell this subset from others, and the font's own name.
    fn full_name(&self, font: &FontRef) -> String {
        let mut hash =
            self.glyphs.remapped_gids().fold(0_u32, |hash, id| hash.wrapping_mul(65_599) ^ u32::from(id));
        let mut name = String::new();
        for _ in 0..6 {
            name.push(char::from(b'A' + (hash % 26) as u8));
            hash /= 26;
        }
        let own = font.localized_strings(StringId::POSTSCRIPT_NAME).english_or_first();
        format!("{name}+{}", own.map(|own| own.to_string()).unwrap_or_default())
    }

    fn embed(&self, data: &[u8], index: u32, file: &mut File) -> Result<Ref, Error> {
        let font = FontRef::from_index(data, index).map_err(Error::internal)?;
        let program = subsetter::subset(data, index, &self.glyphs).map_err(Error::internal)?;
        let is_cff = program.starts_with(b"OTTO");
        let name = self.full_name(&font);
        let name = Name(name.as_bytes());
        let [whole, glyphs, descriptor, outlines, texts] = file.references();
        let mut entry = file.pdf.type0_font(whole);
        entry
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(texts);
        entry.finish();

        let advances = font.glyph_metrics(Size::new(EM), LocationRef::default());
        let width = |id: u16| advances.advance_width(GlyphId::from(id)).unwrap_or(EM);
        let mut entry = file.pdf.cid_font(glyphs);
        entry.subtype(if is_cff { CidFontType::Type0 } else { CidFontType::Type2 });
        entry.base_font(name).system_info(IDENTITY).font_descriptor(descriptor);
        if !is_cff {
            entry.cid_to_gid_map_predefined(Name(b"Identity"));
        }
        entry.widths().consecutive(0, self.glyphs.remapped_gids().map(width));
        entry.finish();

        let metrics = font.metrics(Size::new(EM), LocationRef::default());
        let bounds = metrics.bounds.unwrap_or_default();
        let mut entry = file.pdf.font_descriptor(descriptor);
        entry.name(name).flags(FontFlags::SYMBOLIC).italic_angle(metrics.italic_angle).stem_v(STEM);
        entry.bbox(Rect::new(bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max));
        entry
            .ascent(metrics.ascent)
            .descent(metrics.descent)
            .cap_height(metrics.cap_height.unwrap_or(metrics.ascent));
        entry.pair(Name(if is_cff { b"FontFile3" } else { b"FontFile2" }), outlines);
        entry.finish();

        file.add_stream(outlines, &program, |stream| match is_cff {
            true => _ = stream.pair(Name(b"Subtype"), Name(b"OpenType")),
            false => _ = stream.pair(Name(b"Length1"), program.len() as i32),
        })?;
        let mut map = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        self.texts.iter().for_each(|(&code, text)| map.pair_with_multiple(code, text.chars()));
        file.add_stream(texts, &map.finish(), |_| {})?;
        Ok(whole)
    }
}
