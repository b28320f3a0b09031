//! Attributes: named columns of text over the vertices or the edges.

use std::borrow::Cow;

use crate::error::{Error, Result};
use crate::interner::Interner;
use crate::limits;
use crate::texts::Texts;

/// The code of an absent value.
pub(crate) const MISSING: u32 = u32::MAX;

/// One attribute. Each distinct spelling of a value is stored once, and has a *code*.
#[derive(Clone, Debug)]
pub(crate) struct Attribute {
    pub(crate) name: String,
    /// For a table, the number of the column, from 1.
    pub(crate) column: Option<usize>,
    values: Interner,
    /// For each code, the line where it first stood.
    lines: Vec<u64>,
    /// The codes of the first items; then, so that a rare attribute costs little, pairs of item and code.
    dense: Vec<u32>,
    sparse: Vec<[u32; 2]>,
    /// The code of items that were given none.
    pub(crate) default: u32,
    /// For one-byte values such as `1` or `+`, the code.
    by_byte: [u32; 128],
}

impl Attribute {
    pub(crate) fn new(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            column: None,
            values: Interner::default(),
            lines: Vec::new(),
            dense: Vec::new(),
            sparse: Vec::new(),
            default: MISSING,
            by_byte: [MISSING; 128],
        }
    }

    /// The code for a value. A blank one is missing.
    #[inline]
    pub(crate) fn code(&mut self, value: &str, line: u64) -> u32 {
        let &[byte] = value.as_bytes() else { return self.intern(value, line) };
        let byte = usize::from(byte & 127);
        if self.by_byte[byte] == MISSING {
            self.by_byte[byte] = self.intern(value, line);
        }
        self.by_byte[byte]
    }

    fn intern(&mut self, value: &str, line: u64) -> u32 {
        let value = value.trim();
        if value.is_empty() {
            return MISSING;
        }
        let code = self.values.intern(value);
        if code as usize == self.lines.len() {
            self.lines.push(line);
        }
        code
    }

    /// Gives an item a value, in place of any earlier one.
    #[inline]
    pub(crate) fn set(&mut self, item: u32, value: &str, line: u64) {
        let code = self.code(value, line);
        self.set_code(item, code);
    }

    #[inline]
    pub(crate) fn set_code(&mut self, item: u32, code: u32) {
        if item as usize == self.dense.len() && self.sparse.is_empty() {
            self.dense.push(code);
        } else if let Some(slot) = self.dense.get_mut(item as usize) {
            *slot = code;
        } else {
            self.sparse.push([item, code]);
        }
    }

    /// The code of each of `count` items.
    pub(crate) fn codes(&self, count: usize) -> Cow<'_, [u32]> {
        if self.dense.len() == count {
            return Cow::Borrowed(&self.dense);
        }
        let mut codes = self.dense.clone();
        codes.resize(count, self.default);
        for &[item, code] in &self.sparse {
            codes[item as usize] = code;
        }
        Cow::Owned(codes)
    }

    /// Takes over the values of `other`, whose items are numbered from `first_item` on here.
    fn append(&mut self, other: &Self, first_item: u32) {
        let codes: Vec<u32> = other
            .values
            .texts()
            .iter()
            .zip(&other.lines)
            .map(|(text, &line)| self.code(text, line))
            .collect();
        self.dense.reserve_exact(other.dense.len());
        for [item, code] in
            (0..).zip(&other.dense).map(|(item, &code)| [item, code]).chain(other.sparse.iter().copied())
        {
            self.set_code(first_item + item, codes.get(code as usize).copied().unwrap_or(MISSING));
        }
    }

    pub(crate) fn code_count(&self) -> usize {
        self.lines.len()
    }

    /// The spelling for a code. That of [`MISSING`] is empty.
    pub(crate) fn text(&self, code: u32) -> &str {
        if code == MISSING { "" } else { self.values.texts().get(code) }
    }

    /// The line where a code first stood, or 0.
    pub(crate) fn line(&self, code: u32) -> u64 {
        self.lines.get(code as usize).copied().unwrap_or(0)
    }
}

/// The attributes of the vertices, or those of the edges.
#[derive(Clone, Debug, Default)]
pub(crate) struct Attributes {
    pub(crate) list: Vec<Attribute>,
    names: Interner,
}

impl Attributes {
    /// The place in the list of the attribute of this name, which is added if it is new.
    pub(crate) fn index(&mut self, name: &str) -> Result<usize> {
        // Most files have a few attributes, and name them millions of times.
        if let Some(index) = self.list.iter().take(4).position(|attribute| attribute.name == name) {
            return Ok(index);
        }
        let index = self.names.intern(name) as usize;
        if index == self.list.len() {
            limits::name(name)?;
            if index == limits::ATTRIBUTES {
                return Err(Error::new(format!(
                    "there are more than the limit of {} attributes",
                    limits::ATTRIBUTES
                )));
            }
            self.list.push(Attribute::new(name));
        }
        Ok(index)
    }

    pub(crate) fn set(&mut self, name: &str, item: u32, value: &str, line: u64) -> Result<()> {
        let index = self.index(name).map_err(|error| error.at_line(line))?;
        self.list[index].set(item, value, line);
        Ok(())
    }

    /// The values of the attribute called `label`, or else of the one called `name`, for `count` items.
    pub(crate) fn labels(&self, count: usize) -> Option<Texts> {
        let called =
            |name| self.list.iter().find(|a| a.name.eq_ignore_ascii_case(name) && a.code_count() > 0);
        let attribute = called("label").or_else(|| called("name"))?;
        Some(attribute.codes(count).iter().map(|&code| attribute.text(code)).collect())
    }

    /// The values of an attribute, if they tell all `count` items apart.
    pub(crate) fn distinct_values(&self, name: &str, count: usize) -> Option<Interner> {
        let attribute =
            self.list.iter().find(|attribute| attribute.name == name && attribute.code_count() >= count)?;
        Interner::of_distinct(attribute.codes(count).iter().map(|&code| attribute.text(code)))
    }

    /// Keeps the values of some items, which are then numbered anew.
    pub(crate) fn retain(&mut self, is_kept: &[bool]) {
        let mut numbers = Vec::with_capacity(is_kept.len());
        let mut count = 0;
        for &is_kept in is_kept {
            numbers.push(count);
            count += u32::from(is_kept);
        }
        for attribute in &mut self.list {
            let mut is_next_kept = is_kept.iter();
            attribute.dense.retain(|_| is_next_kept.next() == Some(&true));
            attribute.sparse.retain(|&[item, _]| is_kept[item as usize]);
            for [item, _] in &mut attribute.sparse {
                *item = numbers[*item as usize];
            }
        }
    }

    /// Takes over the values of `others`, whose items are numbered from `first_item` on here.
    pub(crate) fn append(&mut self, others: Self, first_item: u32) -> Result<()> {
        for other in others.list {
            let index = self.index(&other.name)?;
            self.list[index].append(&other, first_item);
        }
        Ok(())
    }

    pub(crate) fn add_coded(
        &mut self,
        name: &str,
        values: &[impl AsRef<str>],
        places: impl Iterator<Item = u32>,
    ) -> Result<()> {
        let index = self.index(name)?;
        let attribute = &mut self.list[index];
        let codes: Vec<u32> = values.iter().map(|value| attribute.code(value.as_ref(), 0)).collect();
        for (item, place) in (0..).zip(places) {
            attribute.set_code(item, codes.get(place as usize).copied().unwrap_or(MISSING));
        }
        Ok(())
    }

    /// Adds a column of a table. Columns stay apart even if their headers are equal.
    pub(crate) fn add_column(&mut self, header: Option<&str>, number: usize) -> Result<usize> {
        let name = match header.filter(|header| !header.is_empty()) {
            Some(header) if self.names.find(header).is_none() => header.to_owned(),
            Some(header) => format!("{header} (column {number})"),
            None => format!("column {number}"),
        };
        let index = self.index(&name)?;
        self.list[index].column = Some(number);
        Ok(index)
    }
}
