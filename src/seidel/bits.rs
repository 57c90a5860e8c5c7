//! Sets of rows, as the bits of a word.

/// The most rows: one bit of a `u32` each.
pub(crate) const MAX_ROWS: usize = 32;

/// The indices of the set bits, lowest first.
pub(crate) fn members(mut set: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(lowest)
    })
}

/// The set of the indices below `n`.
pub(crate) fn below(n: usize) -> u32 {
    ((1_u64 << n) - 1) as u32
}

/// Every bit set if bit `index` of `set` is, and none otherwise.
pub(crate) fn spread_bit(set: u32, index: usize) -> u32 {
    (set >> index & 1).wrapping_neg()
}
