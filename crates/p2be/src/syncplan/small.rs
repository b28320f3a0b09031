//! ConvertSmall. Up to two edges have one rotation, and three have two, so such a pipe is at most a cell.
//! Nothing has to be undone.

use super::history::History;
use super::instance::{Constraint, Instance, Node, is_ascending};

/// Pipes of more edges than this remain.
pub(super) const SMALL_DEGREE: u32 = 3;

pub(super) fn convert(instance: &mut Instance, history: &mut History, [u, v]: [Node; 2]) {
    history.operations.convert_small += 1;
    if instance.degree(u) < SMALL_DEGREE {
        instance.constrain(u, Constraint::Free);
        instance.constrain(v, Constraint::Free);
        return;
    }
    let first = instance.dart_range(u).start;
    let image = [0, 1, 2].map(|place| instance.across[first + place]);
    let flip = instance.cells.add();
    instance.constrain(u, Constraint::Cell(flip));
    instance.constrain(v, Constraint::Cell(if is_ascending(image) { !flip } else { flip }));
}
