//! Which box lies in which, given that no two borders meet.

use std::collections::BTreeMap;

use super::fault::DiagramError;
use super::strokes::{self, Meeting, Owner, Stroke};
use crate::diagram::geometry::{Diagram, Rectangle};
use crate::diagram::instance::Instance;
use crate::nested::End;

/// The place of the rectangle directly around each. Looking up from its top left corner, one sees either the top of that,
/// or the bottom of another that lies in the same.
fn enclosing(rectangles: &[Rectangle]) -> Vec<Option<usize>> {
    let mut events = Vec::new();
    for (place, &[x, y, width, _]) in rectangles.iter().enumerate() {
        events.extend([(x, false, y, place), (x + width, true, y, place)]);
    }
    events.sort_unstable();
    let mut around = vec![None; rectangles.len()];
    // For each side that the sweep meets, the rectangle that lies just below it.
    let mut below: BTreeMap<i64, Option<usize>> = BTreeMap::new();
    for (_, is_end, top, place) in events {
        let bottom = top + rectangles[place][3];
        if is_end {
            below.remove(&top);
            below.remove(&bottom);
        } else {
            around[place] = below.range(..top).next_back().and_then(|(_, &around)| around);
            below.extend([(top, Some(place)), (bottom, around[place])]);
        }
    }
    around
}

pub(super) fn check_nesting(instance: &Instance, diagram: &Diagram) -> Result<(), DiagramError> {
    let (ends, rectangles): (Vec<End>, Vec<Rectangle>) = strokes::boxes(diagram).unzip();
    let expected = instance.graph().homes().iter().chain(instance.graph().parents());
    for ((&end, around), cluster) in ends.iter().zip(enclosing(&rectangles)).zip(expected) {
        if around.map(|place| ends[place]) != cluster.map(End::Cluster) {
            return Err(DiagramError::Misplaced(end));
        }
    }
    Ok(())
}

/// The sides of a text may lie on other lines, so its inside is checked: nothing meets that, it holds nothing, and it lies
/// in no vertex. A title lies directly in its cluster.
pub(super) fn check_texts(diagram: &Diagram, others: &[Stroke]) -> Result<(), DiagramError> {
    let titles = (0..).zip(&diagram.titles).filter_map(|(cluster, title)| Some((Some(cluster), (*title)?)));
    let texts: Vec<(Option<u32>, Rectangle)> =
        titles.chain(diagram.labels.iter().flatten().map(|&label| (None, label))).collect();
    if texts.is_empty() {
        return Ok(());
    }
    let (ends, mut rectangles): (Vec<End>, Vec<Rectangle>) = strokes::boxes(diagram).unzip();
    let mut all = others.to_vec();
    for (place, &(_, text @ [x, y, width, height])) in texts.iter().enumerate() {
        if !strokes::has_area(text) || width.min(height) < 3 {
            return Err(DiagramError::CoveredText);
        }
        let inside = [x + 1, y + 1, width - 2, height - 2];
        all.extend(strokes::sides(Owner::Text(place), inside));
        rectangles.push(inside);
    }
    all.sort_unstable();
    strokes::check_apart(&all)?;
    strokes::for_each_meeting(&all, |Meeting { pair: [one, other], .. }| match other.owner {
        Owner::Text(_) if one.owner != other.owner => Err(DiagramError::CoveredText),
        _ => Ok(()),
    })?;
    let around = enclosing(&rectangles);
    let is_in_text = |around: &Option<usize>| around.is_some_and(|place| place >= ends.len());
    let is_misplaced = |(&(title_of, _), around): (&(Option<u32>, Rectangle), &Option<usize>)| match around
        .and_then(|place| ends.get(place))
    {
        Some(End::Vertex(_)) => true,
        cluster => title_of.is_some_and(|own| cluster != Some(&End::Cluster(own))),
    };
    if around.iter().any(is_in_text) || texts.iter().zip(&around[ends.len()..]).any(is_misplaced) {
        return Err(DiagramError::CoveredText);
    }
    Ok(())
}
