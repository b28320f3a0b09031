//! What GraphML and GEXF share: walking through XML, with lines.

use quick_xml::events::{BytesStart, Event};

use super::entities;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::quoted;

/// Is told of each element and of all text.
pub(super) trait Handler {
    fn start(&mut self, element: &BytesStart, line: u64) -> Result<()>;
    fn end(&mut self, line: u64) -> Result<()>;
    /// Where text is to be added, if the open element wants it.
    fn text(&mut self) -> Option<&mut String>;
}

/// The name of the first element, without its prefix.
pub(super) fn root(text: &str) -> Option<String> {
    let mut reader = quick_xml::Reader::from_str(text);
    loop {
        match reader.read_event().ok()? {
            Event::Start(element) | Event::Empty(element) => {
                return Some(element.local_name().as_ref().to_owned());
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}

/// The text of each element at the top, as in files that were joined.
pub(super) fn documents(text: &str) -> Vec<&str> {
    elements(text, false).into_iter().map(|(_, text)| text).collect()
}

/// The text of each element `graph` that is directly in the root.
pub(super) fn graphs(text: &str) -> Vec<&str> {
    elements(text, true).into_iter().filter(|(name, _)| name == "graph").map(|(_, text)| text).collect()
}

/// The name and the text of those at the top or in the root, as far as the XML is well-formed.
fn elements(text: &str, mut enters_root: bool) -> Vec<(String, &str)> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().allow_dangling_amp = true;
    let mut elements = Vec::new();
    loop {
        let start = reader.buffer_position() as usize;
        let element = match reader.read_event() {
            Ok(Event::Start(_)) if std::mem::take(&mut enters_root) => continue,
            Ok(Event::Start(element)) if reader.read_to_end(element.name()).is_ok() => element,
            Ok(Event::Empty(element)) => element,
            Ok(Event::Start(_) | Event::Eof) | Err(_) => return elements,
            Ok(_) => continue,
        };
        let own = text.get(start..reader.buffer_position() as usize);
        elements.extend(own.map(|own| (element.local_name().as_ref().to_owned(), own)));
    }
}

/// Returns a note if the file declares entities.
pub(super) fn walk(text: &str, handler: &mut impl Handler) -> Result<Option<&'static str>> {
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().allow_dangling_amp = true;
    let mut note = None;
    let mut depth = 0;
    let mut line = 1;
    let mut counted = 0;
    loop {
        let position = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..position].iter().filter(|&&byte| byte == b'\n').count() as u64;
        counted = position;
        let step = match reader.read_event() {
            Ok(Event::Start(element)) => {
                depth += 1;
                limits::nesting(depth).and_then(|()| handler.start(&element, line))
            }
            Ok(Event::Empty(element)) => handler.start(&element, line).and_then(|()| handler.end(line)),
            Ok(Event::End(_)) => {
                depth -= 1;
                handler.end(line)
            }
            Ok(Event::Eof) if depth == 0 => return Ok(note),
            Ok(Event::Eof) => Err(Error::cut_short("an element")),
            Ok(Event::DocType(declarations)) if declarations.contains("<!ENTITY") => {
                note = Some("the entities that the file declares are not expanded");
                Ok(())
            }
            Ok(event) => {
                handler.text().into_iter().for_each(|content| add_text(content, &event));
                Ok(())
            }
            Err(error) => {
                Err(Error::new(format!("the XML is malformed or cut short: {}", quoted(&error.to_string()))))
            }
        };
        step.map_err(|error| error.at_line(line))?;
    }
}

fn add_text(content: &mut String, event: &Event) {
    match event {
        Event::Text(text) => content.push_str(text),
        Event::CData(text) => content.push_str(text),
        Event::GeneralRef(name) => content.push_str(&entities::resolve(&format!("&{};", &**name))),
        _ => {}
    }
}

/// Calls `visit` with the name and value of each XML attribute.
pub(super) fn each_attribute(
    element: &BytesStart,
    mut visit: impl FnMut(&str, &str) -> Result<()>,
) -> Result<()> {
    element.attributes().with_checks(false).try_for_each(|attribute| {
        let attribute = attribute.map_err(|error| Error::new(format!("the XML is malformed: {error}")))?;
        visit(attribute.key.as_ref(), &entities::resolve(&attribute.value))
    })
}

/// The values of some XML attributes. An absent one is empty.
pub(super) fn attributes<const N: usize>(element: &BytesStart, names: [&str; N]) -> Result<[String; N]> {
    let mut values = [const { String::new() }; N];
    each_attribute(element, |name, value| {
        names
            .iter()
            .zip(&mut values)
            .filter(|(wanted, _)| **wanted == name)
            .for_each(|(_, slot)| value.clone_into(slot));
        Ok(())
    })?;
    Ok(values)
}
