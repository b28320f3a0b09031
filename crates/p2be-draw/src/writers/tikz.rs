//! A scene as a LaTeX document with one TikZ picture.

use std::collections::BTreeSet;

use crate::scene::{BASELINE, Color, Item, Scene, Stroke, Xy, short};

/// Points for each unit of the scene, unless the picture would pass the largest size that TeX can compute with.
const POINTS: f64 = 0.75;
const LONGEST_SIDE: f64 = 7000.0;

const PREAMBLE: &str = r"% Compile this by itself, \input it with the standalone package, or copy the tikzpicture.
\documentclass{standalone}
\usepackage{tikz}
\ifdefined\Umathchar\else\usepackage[T1]{fontenc}\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}\fi
\begin{document}
";

/// A character that pdfLaTeX cannot set: XeLaTeX and LuaLaTeX get the character, and pdfLaTeX its number.
const FOREIGN: &str = r##"\def\foreign#1#2{\ifdefined\Umathchar\symbol{"#1#2}\else\resizebox{.7em}{.7em}{\shortstack{#1\\#2}}\,\fi}"##;

/// The Greek letters from α and from Α on. Capitals that look Latin are set so.
const GREEK: [&str; 2] = [
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega",
    "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P S Sigma T Upsilon Phi X Psi Omega",
];

pub(crate) fn write(scene: &Scene) -> String {
    let writer = Writer { scale: POINTS.min(LONGEST_SIDE / scene.size[0].max(scene.size[1])) };
    let colors: BTreeSet<u32> = scene.items.iter().flat_map(colors).flatten().map(|color| color.0).collect();
    let mut tex = format!(
        "{PREAMBLE}\\begin{{tikzpicture}}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0]\n{FOREIGN}\n"
    );
    tex.extend(colors.iter().map(|color| format!("\\definecolor{{c{color:06X}}}{{HTML}}{{{color:06X}}}\n")));
    tex += &format!("\\useasboundingbox (0,0) rectangle {};\n", writer.point(scene.size));
    tex.extend(scene.items.iter().map(|item| writer.command(item) + ";\n"));
    tex + "\\end{tikzpicture}\n\\end{document}\n"
}

fn colors(item: &Item) -> [Option<Color>; 2] {
    match *item {
        Item::Line { stroke, .. } | Item::Arc { stroke, .. } => [Some(stroke.color), None],
        Item::Box { fill, stroke, .. } => [Some(fill), stroke.map(|stroke| stroke.color)],
        Item::Text { color, .. } => [Some(color), None],
    }
}

struct Writer {
    scale: f64,
}

impl Writer {
    fn length(&self, value: f64) -> f64 {
        short(self.scale * value)
    }

    fn point(&self, [x, y]: Xy) -> String {
        format!("({},{})", self.length(x), self.length(y))
    }

    fn stroke(&self, Stroke { color, width, dashed }: Stroke) -> String {
        format!(
            "draw=c{:06X}, line width={}pt{}",
            color.0,
            self.length(width),
            if dashed { ", dashed" } else { "" }
        )
    }

    fn command(&self, item: &Item) -> String {
        match *item {
            Item::Line { ref points, stroke } => {
                format!(
                    "\\path[{}] {}",
                    self.stroke(stroke),
                    points.iter().map(|&at| self.point(at)).collect::<Vec<_>>().join(" -- ")
                )
            }
            Item::Arc { left, right, y, rise, stroke } => {
                let across = self.length((right - left) / 2.0);
                let up = self.length(rise.abs());
                let end = if rise > 0.0 { 0 } else { 360 };
                format!(
                    "\\path[{}] {} arc (180:{end}:{across}pt and {up}pt)",
                    self.stroke(stroke),
                    self.point([left, y])
                )
            }
            Item::Box { center, size, radius, fill, stroke } => {
                let style = format!(
                    "fill=c{:06X}{}",
                    fill.0,
                    stroke.map(|stroke| format!(", {}", self.stroke(stroke))).unwrap_or_default()
                );
                if size == [2.0 * radius; 2] {
                    return format!(
                        "\\path[{style}] {} circle ({}pt)",
                        self.point(center),
                        self.length(radius)
                    );
                }
                let [from, to] =
                    [-0.5, 0.5].map(|sign| self.point([0, 1].map(|axis| center[axis] + sign * size[axis])));
                format!(
                    "\\path[{style}, rounded corners={}pt] {from} rectangle {to}",
                    self.length(radius.min(size[0].min(size[1]) / 2.0))
                )
            }
            Item::Text { at: [x, y], ref text, size, color, centered, upright } => {
                let (at, turn) = if upright {
                    ([x + BASELINE * size, y], ", rotate=90")
                } else {
                    ([x, y + BASELINE * size], "")
                };
                let anchor = if centered { "base" } else { "base west" };
                let size = self.length(size);
                let font = format!("\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont");
                format!(
                    "\\node[anchor={anchor}{turn}, text=c{:06X}, font={font}] at {} {{{}}}",
                    color.0,
                    self.point(at),
                    escaped(text)
                )
            }
        }
    }
}

fn escaped(text: &str) -> String {
    text.chars().map(character).collect()
}

fn character(c: char) -> String {
    let named = |name: &str| format!("\\text{name}{{}}");
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => named("backslash"),
        '^' => named("asciicircum"),
        '~' => named("asciitilde"),
        '<' => named("less"),
        '>' => named("greater"),
        '|' => named("bar"),
        '"' => named("quotedbl"),
        '\'' => named("quotesingle"),
        '`' => named("asciigrave"),
        // These would join the next character in a ligature.
        '-' | ',' => format!("{c}{{}}"),
        '\u{2212}' => "$-$".to_owned(),
        'α'..='ω' | 'Α'..='Ω' => {
            let (names, first) = if c >= 'α' { (GREEK[0], 'α') } else { (GREEK[1], 'Α') };
            let name = names.split(' ').nth(c as usize - first as usize).unwrap_or_default();
            if name.len() > 1 { format!("$\\{name}$") } else { name.to_owned() }
        }
        ' '..='\u{17e}' if !"ĦħĸĿŀŉŦŧ".contains(c) => c.to_string(),
        '–' | '—' | '‘' | '’' | '“' | '”' | '…' | '€' => c.to_string(),
        _ => format!("\\foreign{{{:02X}}}{{{:02X}}}", u32::from(c) >> 8, u32::from(c) & 0xff),
    }
}
