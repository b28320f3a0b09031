//! Mermaid's flowcharts. This file has their statements.

mod chart;
mod css;
mod link;
mod node;
mod source;
mod text;

use chart::Chart;
use node::{Node, skip_blanks};
pub(super) use source::{begins, flowcharts, is_in_markdown, names_a_kind};
use text::{shown, take_until};

use super::scanner::Scanner;
use crate::error::Result;
use crate::network::Body;
use crate::texts::Texts;

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    // Text that was pasted from a web page often has no-break spaces.
    let text = &text.replace('\u{a0}', " ");
    let (scanner, direction) = source::flowchart(text)?;
    body.hints.is_directed = true;
    body.hints.set_direction(direction);
    let mut parser = Parser { scanner, chart: Chart::new(body), namesakes: 1 };
    loop {
        source::skip_comments(&mut parser.scanner);
        parser.chart.line = parser.scanner.line;
        match parser.scanner.peek() {
            None => return parser.chart.finish(),
            Some(b';') => drop(parser.scanner.take(1)),
            Some(_) => parser.statement().map_err(|error| error.at_line(parser.chart.line))?,
        }
    }
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    chart: Chart<'a>,
    /// The last number that was added to a title to make it an id.
    namesakes: usize,
}

impl<'a> Parser<'a> {
    fn statement(&mut self) -> Result<()> {
        let mut ahead = self.scanner.clone();
        let word = node::take_id(&mut ahead);
        let is_alone = ahead.rest().is_empty() || ahead.rest().starts_with([' ', '\t', '\r', '\n', ';', '%']);
        let is_description = matches!(word.split(':').next(), Some("accTitle" | "accDescr"));
        let is_keyword = matches!(
            word,
            "end" | "subgraph" | "direction" | "style" | "class" | "classDef" | "linkStyle" | "click"
        );
        // Mermaid lets `direction` be a node too.
        let is_node = word == "direction" && link::take(&mut ahead.clone())?.is_some();
        if !(is_keyword && is_alone && !is_node || is_description) {
            return self.chain();
        }
        self.scanner = ahead;
        skip_blanks(&mut self.scanner);
        match word {
            "end" => self.chart.close_subgraph(),
            "subgraph" => self.subgraph(),
            "style" | "classDef" | "linkStyle" => {
                let statement = self.rest_of_statement();
                let (targets, declarations) = statement.split_once([' ', '\t']).unwrap_or((statement, ""));
                for target in targets.split(',').filter(|target| !target.is_empty()) {
                    match word {
                        "style" => self.chart.style_node(target, declarations)?,
                        "classDef" => self.chart.define_class(target, declarations),
                        _ => self.chart.style_link(target, declarations),
                    }
                }
                Ok(())
            }
            "class" => {
                let (ids, class) = self.rest_of_statement().rsplit_once([' ', '\t']).unwrap_or_default();
                ids.split(',').try_for_each(|id| self.chart.set_class(id.trim(), class))
            }
            _ if is_description => self.description(),
            _ => {
                self.rest_of_statement();
                Ok(())
            }
        }
    }

    fn rest_of_statement(&mut self) -> &'a str {
        let ends_it = |rest: &str| rest.starts_with(['\n', '\r', ';']) || rest.starts_with("%%");
        let rest = take_until(&mut self.scanner, ends_it);
        rest.unwrap_or_else(|| self.scanner.take_while(|byte| byte != b'\n')).trim()
    }

    /// The text for screen readers: to the end of the line, or in braces.
    fn description(&mut self) -> Result<()> {
        if self.scanner.peek() != Some(b'{') {
            self.scanner.skip_line();
            return Ok(());
        }
        let end = self.scanner.rest().find('}').ok_or_else(|| self.scanner.cut_short("a description"))?;
        self.scanner.take_lines(end + 1);
        Ok(())
    }

    /// `subgraph id`, `subgraph id [title]`, or `subgraph a title`, which is then named by that.
    fn subgraph(&mut self) -> Result<()> {
        let ends_name = |rest: &str| rest.starts_with(['\n', '\r', ';', '[']) || rest.starts_with("%%");
        let name = take_until(&mut self.scanner, ends_name)
            .ok_or_else(|| self.scanner.cut_short("this subgraph"))?;
        let mut title = Node::default();
        node::take_shape(&mut self.scanner, &mut title)?;
        self.rest_of_statement();
        let name = name.trim();
        let is_id = title.label.is_some() || !name.is_empty() && !name.contains(char::is_whitespace);
        if is_id {
            return self.chart.open_subgraph(name.trim_matches('"'), title.label);
        }
        // Two subgraphs with one title are different.
        let title = shown(name);
        let mut id = title.replace('\n', " ");
        while id.is_empty() || self.chart.has_node(&id) {
            self.namesakes += 1;
            id = format!("{} ({})", title.replace('\n', " "), self.namesakes).trim_start().to_owned();
        }
        self.chart.open_subgraph(&id, Some(title))
    }

    /// Nodes with links between them.
    fn chain(&mut self) -> Result<()> {
        let mut sources = self.nodes()?;
        while let Some(link) = link::take(&mut self.scanner)? {
            let targets = self.nodes()?;
            self.chart.add_links(&sources, &link, &targets)?;
            sources = targets;
        }
        skip_blanks(&mut self.scanner);
        let rest = self.scanner.rest();
        if rest.is_empty() || rest.starts_with(['\r', '\n', ';']) || rest.starts_with("%%") {
            Ok(())
        } else {
            Err(self
                .scanner
                .expected("a link or the end of the line")
                .help("put a text with brackets or spaces in double quotes, as in a[\"text\"]"))
        }
    }

    /// One node, or several with `&` between them.
    fn nodes(&mut self) -> Result<Vec<u32>> {
        let mut vertices = Vec::new();
        loop {
            let node = node::take(&mut self.scanner)?;
            if !self.chart.is_link(node.id) {
                vertices.push(self.chart.add_node(&node)?);
            }
            skip_blanks(&mut self.scanner);
            if self.scanner.peek() != Some(b'&') {
                return Ok(vertices);
            }
            self.scanner.take(1);
            self.scanner.skip_space();
        }
    }
}
