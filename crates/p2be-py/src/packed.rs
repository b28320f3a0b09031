//! Arrays of numbers cross the border as bytes, four to a number, least significant first.

pub(crate) fn numbers(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks().0.iter().map(|&number| u32::from_le_bytes(number))
}

pub(crate) fn pairs(bytes: &[u8]) -> impl Iterator<Item = (u32, u32)> {
    numbers(bytes).step_by(2).zip(numbers(bytes).skip(1).step_by(2))
}

pub(crate) fn packed(pairs: impl Iterator<Item = (u32, u32)>) -> Vec<u8> {
    pairs.flat_map(|(u, v)| [u, v]).flat_map(u32::to_le_bytes).collect()
}
