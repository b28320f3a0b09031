//! The DOT language of Graphviz. This file has its grammar, with an explicit stack for subgraphs.

mod clusters;
mod graph;
mod labels;
mod lexer;

use std::borrow::Cow;

use crate::error::{Error, Result};
use crate::network::Body;
use crate::texts::Texts;
use graph::{EDGES, Graph, Header, NODES, Operand, Setting};
use lexer::{Keyword, Lexer, Token};

/// Whether `text` has all of DOT's first words, up to the brace.
pub(super) fn has_header(text: &str) -> bool {
    Lexer::new(text).is_ok_and(|mut lexer| header(&mut lexer).is_ok())
}

/// Whether `text` begins like DOT, or like DOT that is cut short.
pub(super) fn begins(text: &str) -> bool {
    let Ok(mut lexer) = Lexer::new(text) else { return text.starts_with("/*") };
    let is_keyword =
        matches!(lexer.token, Token::Keyword(Keyword::Strict | Keyword::Graph | Keyword::Digraph));
    let is_whole = is_keyword && header(&mut lexer).is_ok();
    let is_cut = is_keyword && lexer.is_near_end() || lexer.token == Token::End && text.starts_with('/');
    is_whole || is_cut || text.starts_with("/*")
}

pub(super) fn read(text: &str, body: &mut Body) -> Result<Texts> {
    // `{…} -- {…}` can make far more edges than the text has bytes. If it does, they are counted first, so
    // that too many are refused before any memory goes into them.
    let mut attempt = body.clone();
    let most_edges = text.len() as u64;
    let (ids, edge_count) = parse(text, &mut attempt, most_edges)?;
    if edge_count > most_edges {
        return Ok(parse(text, body, u64::MAX)?.0);
    }
    *body = attempt;
    Ok(ids)
}

/// The text of each graph. Where that is malformed, the last has all the rest.
pub(super) fn graphs(text: &str) -> Vec<&str> {
    let Ok(mut lexer) = Lexer::new(text) else { return Vec::new() };
    let mut starts = vec![0];
    let mut depth = 0;
    while let Ok(token) = lexer.advance() {
        depth += i64::from(token == Token::Mark(b'{')) - i64::from(token == Token::Mark(b'}'));
        match (token, &lexer.token) {
            (Token::End, _) => break,
            (Token::Mark(b'}' | b';'), Token::Keyword(_)) if depth == 0 => {
                starts.push(text.len() - lexer.rest().len())
            }
            _ => {}
        }
    }
    super::lines::pieces(text, starts)
}

/// Reads up to the first brace.
fn header(lexer: &mut Lexer) -> Result<Header> {
    let is_strict = lexer.accept(&Token::Keyword(Keyword::Strict))?;
    let is_directed = lexer.accept(&Token::Keyword(Keyword::Digraph))?;
    if !is_directed && !lexer.accept(&Token::Keyword(Keyword::Graph))? {
        return Err(lexer.expected("graph or digraph"));
    }
    let name = if lexer.at_id() { lexer.id("a name")?.into_owned() } else { String::new() };
    if lexer.token == Token::Mark(b'{') {
        Ok(Header { name, is_strict, is_directed })
    } else {
        Err(lexer.expected("{"))
    }
}

fn parse(text: &str, body: &mut Body, most_edges: u64) -> Result<(Texts, u64)> {
    let mut lexer = Lexer::new(text)?;
    let header = header(&mut lexer)?;
    lexer.advance()?;
    let graph = Graph::new(body, header, most_edges);
    let mut parser = Parser {
        lexer,
        graph,
        chain: Vec::new(),
        chain_start: 0,
        suspended: Vec::new(),
        settings: Vec::new(),
    };
    while parser.step().map_err(|error| error.at_line(parser.lexer.line()))? {}
    parser.lexer.accept_mark(b';')?;
    match parser.lexer.token {
        Token::End => {
            let edge_count = parser.graph.edge_count;
            Ok((parser.graph.finish()?, edge_count))
        }
        Token::Keyword(_) => Err(Error::second_graph().at_line(parser.lexer.line())),
        _ => Err(parser.lexer.expected("the end of the file")),
    }
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    graph: Graph<'a>,
    /// The operands of all unfinished statements. Those of the innermost begin at `chain_start`.
    chain: Vec<Operand>,
    chain_start: usize,
    suspended: Vec<usize>,
    settings: Vec<Setting>,
}

impl<'a> Parser<'a> {
    /// Reads a short statement, one operand of a long one, or a brace. Returns false after the last brace.
    fn step(&mut self) -> Result<bool> {
        let line = self.lexer.line();
        let after_arrow = self.chain.len() > self.chain_start;
        let operand = match self.lexer.token {
            Token::Keyword(Keyword::Subgraph) | Token::Mark(b'{') => {
                let is_named = self.lexer.accept(&Token::Keyword(Keyword::Subgraph))? && self.lexer.at_id();
                let name = if is_named { self.lexer.id("a name")? } else { Cow::default() };
                if !self.lexer.accept_mark(b'{')? {
                    return Err(self.lexer.expected("{"));
                }
                self.suspended.push(std::mem::replace(&mut self.chain_start, self.chain.len()));
                return self.graph.open(&name, line).map(|()| true);
            }
            Token::Id(_) | Token::Html(_) => {
                let id = self.lexer.id("a name")?;
                if !after_arrow && self.lexer.accept_mark(b'=')? {
                    let value = self.value(&id, None)?;
                    self.graph.describe(&id, &value);
                    return Ok(true);
                }
                self.nodes(id)?
            }
            _ if after_arrow => return Err(self.lexer.expected("a node or a subgraph")),
            Token::Mark(b'}') => {
                self.lexer.advance()?;
                let (Some(subgraph), Some(start)) = (self.graph.close(), self.suspended.pop()) else {
                    return Ok(false);
                };
                self.chain_start = start;
                subgraph
            }
            Token::Mark(b';' | b',') => return self.lexer.advance().map(|_| true),
            Token::Keyword(keyword @ (Keyword::Graph | Keyword::Node | Keyword::Edge)) => {
                return self.defaults(keyword).map(|()| true);
            }
            _ => return Err(self.lexer.expected("a statement or }")),
        };
        self.chain.push(operand);
        if !self.lexer.accept(&Token::Arrow)? {
            self.finish_statement()?;
        }
        Ok(true)
    }

    /// One node, or several with commas between them. Ports are passed over.
    fn nodes(&mut self, mut id: Cow<'a, str>) -> Result<Operand> {
        let start = self.graph.listed.len();
        loop {
            self.graph.mention(&id)?;
            for _ in 0..2 {
                if self.lexer.accept_mark(b':')? {
                    self.lexer.id("a port")?;
                }
            }
            if !self.lexer.accept_mark(b',')? || !self.lexer.at_id() {
                return Ok(Operand::Nodes(start, self.graph.listed.len()));
            }
            id = self.lexer.id("a name")?;
        }
    }

    fn finish_statement(&mut self) -> Result<()> {
        let is_edge = self.chain.len() > self.chain_start + 1;
        self.attributes(Some(if is_edge { EDGES } else { NODES }))?;
        if is_edge {
            self.graph.connect(&self.chain[self.chain_start..], &self.settings)?;
        } else {
            self.graph.set_on_nodes(self.chain[self.chain_start], &self.settings);
        }
        self.chain.truncate(self.chain_start);
        if self.chain.is_empty() {
            self.graph.listed.clear();
        }
        Ok(())
    }

    fn defaults(&mut self, keyword: Keyword) -> Result<()> {
        self.lexer.advance()?;
        if self.lexer.token != Token::Mark(b'[') {
            return Err(self
                .lexer
                .expected("[")
                .help("a node called graph, node or edge needs double quotes"));
        }
        let whose = [Keyword::Node, Keyword::Edge].iter().position(|&other| other == keyword);
        self.attributes(whose)?;
        whose.into_iter().for_each(|whose| self.graph.set_defaults(whose, &self.settings));
        Ok(())
    }

    /// Reads any lists in brackets: into `settings` for nodes or edges, or else for the open subgraph.
    fn attributes(&mut self, whose: Option<usize>) -> Result<()> {
        self.settings.clear();
        while self.lexer.accept_mark(b'[')? {
            while !self.lexer.accept_mark(b']')? {
                let line = self.lexer.line();
                let name = self.lexer.id("an attribute or ]")?;
                let value =
                    if self.lexer.accept_mark(b'=')? { self.value(&name, whose)? } else { "true".into() };
                match whose {
                    Some(whose) => self.settings.push(self.graph.setting(whose, &name, &value, line)?),
                    None => self.graph.describe(&name, &value),
                }
                while self.lexer.accept_mark(b',')? || self.lexer.accept_mark(b';')? {}
            }
        }
        Ok(())
    }

    /// The value of an attribute. The label of an edge becomes plain text here, and the others later.
    fn value(&mut self, name: &str, whose: Option<usize>) -> Result<Cow<'a, str>> {
        let is_html = matches!(self.lexer.token, Token::Html(_));
        let mut value = self.lexer.id("a value")?;
        if name == "label" && is_html {
            value = labels::of_html(&value).into();
        }
        if name == "label" && whose == Some(EDGES) && value.contains(['\\', '&']) {
            value = self.graph.edge_label(&value).into();
        }
        // An empty line tells a blank label from none.
        if name == "label" && whose == Some(NODES) && value.trim().is_empty() {
            value = "\\n".into();
        }
        Ok(value)
    }
}
