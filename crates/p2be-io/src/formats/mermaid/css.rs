//! The styles of nodes and links, as the attributes that Graphviz would have for them.

/// Takes declarations such as `fill:#f9f,stroke-width:4px`.
pub(super) fn attributes(declarations: &str) -> impl Iterator<Item = (&'static str, &str)> {
    let mut depth = 0;
    let is_between = move |letter: char| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        letter == ',' && depth == 0
    };
    declarations.split(is_between).filter_map(|declaration| {
        let (property, value) = declaration.split_once(':')?;
        let value = value.trim().trim_end_matches("!important").trim();
        match property.trim() {
            "fill" => Some(("fill", value)),
            "stroke" => Some(("color", value)),
            "color" => Some(("fontcolor", value)),
            "stroke-width" => Some(("penwidth", value.trim_end_matches("px"))),
            "stroke-dasharray" => (!matches!(value, "0" | "none")).then_some(("style", "dashed")),
            _ => None,
        }
    })
}
