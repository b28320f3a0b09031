//! Any text, for LaTeX to set as it is.

use unicode_normalization::UnicodeNormalization;

/// A character that pdfLaTeX cannot set: XeLaTeX and LuaLaTeX get the character, and pdfLaTeX its number.
pub(super) const FOREIGN: &str = r##"\def\foreign#1#2{\ifdefined\Umathchar\symbol{"#1#2}\else\resizebox{.7em}{.7em}{\shortstack{#1\\#2}}\,\fi}"##;

/// The Greek letters from α and from Α on. Capitals that look Latin are set so.
const GREEK: [&str; 2] = [
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega",
    "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P S Sigma T Upsilon Phi X Psi Omega",
];

/// Combining accents, with their commands in text and in a formula.
const ACCENTS: [(char, &str, Option<&str>); 15] = [
    ('\u{300}', "`", Some("grave")),
    ('\u{301}', "'", Some("acute")),
    ('\u{302}', "^", Some("hat")),
    ('\u{303}', "~", Some("tilde")),
    ('\u{304}', "=", Some("bar")),
    ('\u{306}', "u", Some("breve")),
    ('\u{307}', ".", Some("dot")),
    ('\u{308}', "\"", Some("ddot")),
    ('\u{30a}', "r", None),
    ('\u{30b}', "H", None),
    ('\u{30c}', "v", Some("check")),
    ('\u{323}', "d", None),
    ('\u{326}', "textcommabelow", None),
    ('\u{327}', "c", None),
    ('\u{331}', "b", None),
];

const FIRST_BELOW: char = '\u{323}';

pub(super) fn escaped(text: &str) -> String {
    text.nfc().map(|c| character(c).or_else(|| accented(c)).unwrap_or_else(|| foreign(c))).collect()
}

fn foreign(c: char) -> String {
    format!("\\foreign{{{:02X}}}{{{:02X}}}", u32::from(c) >> 8, u32::from(c) & 0xff)
}

/// A letter that is another with accents.
fn accented(c: char) -> Option<String> {
    let mut parts = std::iter::once(c).nfd();
    let mut letter = character(parts.next()?)?;
    // An accent above needs a plain letter, so those below come last.
    let mut accents: Vec<char> = parts.collect();
    accents.sort_by_key(|&accent| accent >= FIRST_BELOW);
    for accent in accents {
        let &(_, in_text, in_formula) = ACCENTS.iter().find(|known| known.0 == accent)?;
        letter = match letter.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')) {
            Some(formula) => format!("$\\{}{{{formula}}}$", in_formula?),
            None => format!("\\{in_text}{{{letter}}}"),
        };
    }
    Some(letter)
}

/// None if it has no command or glyph of its own.
fn character(c: char) -> Option<String> {
    let named = |name: &str| format!("\\text{name}{{}}");
    Some(match c {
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
        _ => return None,
    })
}
