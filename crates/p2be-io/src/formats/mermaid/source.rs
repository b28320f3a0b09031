//! Where a diagram begins, in a file of its own or in Markdown, and what kind it is.

use crate::error::{Error, Result};
use crate::formats::scanner::Scanner;
use crate::text::quoted;

const FLOWCHARTS: [&str; 3] = ["flowchart-elk", "flowchart", "graph"];
const DIRECTIONS: [&str; 10] = ["TB", "TD", "BT", "LR", "RL", "BR", "<", ">", "^", "v"];

/// Other kinds of diagram, less any `-beta` or `-v2`. The first are no words that a table would begin with.
const COINED_KINDS: [&str; 14] = [
    "sequenceDiagram",
    "classDiagram",
    "stateDiagram",
    "erDiagram",
    "requirementDiagram",
    "quadrantChart",
    "gitGraph",
    "C4Context",
    "C4Container",
    "C4Component",
    "C4Dynamic",
    "C4Deployment",
    "zenuml",
    "xychart",
];
const PLAIN_KINDS: [&str; 12] = [
    "architecture",
    "block",
    "gantt",
    "journey",
    "kanban",
    "mindmap",
    "packet",
    "pie",
    "radar",
    "sankey",
    "timeline",
    "treemap",
];

/// Skips blanks, comments and directives.
pub(super) fn skip_comments(scanner: &mut Scanner) {
    loop {
        scanner.skip_space();
        let rest = scanner.rest();
        match rest.strip_prefix("%%{").and_then(|_| rest.find("}%%")) {
            Some(end) => drop(scanner.take_lines(end + "}%%".len())),
            None if rest.starts_with("%%") => scanner.skip_line(),
            None => return,
        }
    }
}

/// Skips front matter and comments, and takes the word that names the kind of diagram.
fn kind<'a>(scanner: &mut Scanner<'a>) -> &'a str {
    skip_comments(scanner);
    if let Some(matter) = scanner.rest().strip_prefix("---").filter(|rest| rest.starts_with(['\r', '\n'])) {
        let mut length = "---".len();
        for line in matter.split_inclusive('\n') {
            length += line.len();
            if line.trim() == "---" {
                scanner.take_lines(length);
                break;
            }
        }
        skip_comments(scanner);
    }
    scanner.take_while(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
}

fn stem(kind: &str) -> &str {
    kind.trim_end_matches("-beta").trim_end_matches("-v2")
}

/// Takes what follows the first word of a flowchart. None if that is something else than a direction.
fn direction<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    scanner.take_while(|byte| byte == b' ' || byte == b'\t');
    let word = scanner.take_while(|byte| !b" \t\r\n;%".contains(&byte));
    (word.is_empty() || DIRECTIONS.contains(&word)).then_some(word)
}

/// Whether no more of a statement follows on this line.
fn is_at_end(scanner: &Scanner) -> bool {
    let rest = scanner.rest().trim_start_matches([' ', '\t', '\u{a0}']);
    rest.is_empty() || rest.starts_with(['\r', '\n', ';', '%'])
}

/// Whether `text` begins with the name of any kind of diagram.
pub(in crate::formats) fn names_a_kind(text: &str) -> bool {
    let kind = stem(kind(&mut Scanner::new(text)));
    FLOWCHARTS.iter().chain(&COINED_KINDS).chain(&PLAIN_KINDS).any(|&known| known == kind)
}

/// Whether `text` begins like a diagram, and unlike DOT or a table.
pub(in crate::formats) fn begins(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    let kind = kind(&mut scanner);
    if FLOWCHARTS.contains(&kind) {
        let Some(direction) = direction(&mut scanner).filter(|_| is_at_end(&scanner)) else { return false };
        let rest = scanner.rest().trim_start();
        let is_dot = kind == "graph" && (rest.is_empty() || rest.starts_with(['{', '/', '#']));
        return !is_dot
            && (!direction.is_empty() || ["--", "==", "-."].iter().any(|link| rest.contains(link)));
    }
    if !PLAIN_KINDS.contains(&stem(kind)) {
        let has_options =
            matches!(stem(kind), "gitGraph" | "xychart") && scanner.rest().starts_with([' ', ':']);
        return COINED_KINDS.contains(&stem(kind)) && (is_at_end(&scanner) || has_options);
    }
    let mut lines = scanner.rest().lines();
    let opening = lines.next().unwrap_or_default().trim();
    let next = lines.find(|line| !line.trim().is_empty()).unwrap_or_default();
    let goes_on_as_one =
        ["title ", "section ", "dateFormat ", " ", "\t", "\""].iter().any(|start| next.starts_with(start));
    kind != stem(kind)
        || opening.is_empty() && goes_on_as_one
        || opening.starts_with("title ")
        || opening.starts_with("showData")
}

/// The fenced blocks of Mermaid in Markdown. One that is not closed is an error.
fn blocks(text: &str) -> Vec<Result<Scanner<'_>>> {
    let mut blocks = Vec::new();
    // The fence of the open block, and if that is Mermaid, its first offset and line.
    let mut open: Option<(&str, Option<(usize, u64)>)> = None;
    let mut offset = 0;
    for (number, line) in (1..).zip(text.split_inclusive('\n')) {
        let trimmed = line.trim();
        let info = trimmed.trim_start_matches(['`', '~', ':']);
        let fence = &trimmed[..trimmed.len() - info.len()];
        match open {
            Some((opening, start)) if fence.starts_with(opening) && info.is_empty() => {
                blocks.extend(start.map(|(start, line)| Ok(Scanner::at_line(&text[start..offset], line))));
                open = None;
            }
            None if fence.len() >= 3 => {
                let is_mermaid = info.split([' ', '{', '}']).find(|word| !word.is_empty()) == Some("mermaid");
                let start = is_mermaid.then_some((offset + line.len(), number + 1));
                open =
                    (is_mermaid || !fence.starts_with(':') && !info.contains('`')).then_some((fence, start));
            }
            _ => {}
        }
        offset += line.len();
    }
    if let Some((_, Some((_, line)))) = open {
        blocks.push(Err(Error::cut_short("a block of Mermaid").at_line(line)));
    }
    blocks
}

pub(in crate::formats) fn is_in_markdown(text: &str) -> bool {
    text.contains("mermaid") && !blocks(text).is_empty()
}

/// The text of each flowchart in Markdown.
pub(in crate::formats) fn flowcharts(text: &str) -> Vec<&str> {
    let is_flowchart = |block: &Scanner| FLOWCHARTS.contains(&kind(&mut block.clone()));
    blocks(text).into_iter().flatten().filter(is_flowchart).map(|block| block.rest()).collect()
}

/// The statements of the one flowchart in `text`, and its direction.
pub(super) fn flowchart(text: &str) -> Result<(Scanner<'_>, &str)> {
    let mut diagrams =
        if begins(text) { Vec::new() } else { blocks(text).into_iter().collect::<Result<_>>()? };
    if diagrams.is_empty() {
        diagrams.push(Scanner::new(text));
    }
    let kinds: Vec<&str> = diagrams.iter_mut().map(kind).collect();
    let mut flowcharts = diagrams.iter().zip(&kinds).filter(|(_, kind)| FLOWCHARTS.contains(kind));
    match (flowcharts.next(), flowcharts.next()) {
        (Some((scanner, _)), None) => {
            let mut statements = scanner.clone();
            let direction =
                direction(&mut statements).ok_or_else(|| scanner.expected("a direction such as TD or LR"))?;
            Ok((statements, direction))
        }
        (Some(_), Some((second, _))) => Err(Error::second_graph().at_line(second.line)),
        (None, _) if names_a_kind(kinds[0]) => {
            let cause = format!("this is a Mermaid {} diagram", quoted(kinds[0]));
            Err(diagrams[0]
                .error(cause)
                .help("of Mermaid, p2be reads flowcharts, which begin with flowchart or graph"))
        }
        (None, _) => {
            Err(diagrams[0].error(format!("expected flowchart or graph, but found {}", quoted(kinds[0]))))
        }
    }
}
