//! A minimal sublist with some property that is kept when items are added, such as being a "no".

/// Leaves items out in batches that halve, the last first. With k items that are needed, a round has about 2k batches
/// and halves what is left, so all rounds cost a few times k tests of the whole.
///
/// If a test gives no answer, it ends with the items that are left.
pub(crate) fn minimal_sublist<T: Clone, E>(
    mut items: Vec<T>,
    mut suffices: impl FnMut(&[T]) -> Result<Option<bool>, E>,
) -> Result<Vec<T>, E> {
    let mut batch = items.len();
    while batch > 1 {
        batch = batch.div_ceil(2);
        for first in (0..items.len()).step_by(batch).rev() {
            let rest = [&items[..first], &items[items.len().min(first + batch)..]].concat();
            match suffices(&rest)? {
                Some(true) => items = rest,
                Some(false) => {}
                None => return Ok(items),
            }
        }
    }
    Ok(items)
}
