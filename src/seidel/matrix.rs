//! The matrix itself and what can be read off its rows.

use super::{MAX_ROWS, below, spread_bit};

/// Why a table of integers is not a Seidel matrix. Rows and columns count from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SeidelError {
    /// There are too few or too many rows.
    #[error("the limit is 2 to {MAX_ROWS} rows, and this matrix has {0}")]
    Size(usize),
    /// A row has the wrong length.
    #[error("row {row} has {entries} entries, but the matrix has {rows} rows: it must be square")]
    NotSquare {
        /// The row.
        row: usize,
        /// Its length.
        entries: usize,
        /// The number of rows.
        rows: usize,
    },
    /// An entry is not what its place demands.
    #[error("entry ({row}, {column}), counting from 0, is {value}, but {rule}")]
    Entry {
        /// The entry's row.
        row: usize,
        /// The entry's column.
        column: usize,
        /// Its value.
        value: i64,
        /// The rule it breaks.
        rule: String,
    },
}

/// A symmetric matrix of ±1 with a zero diagonal, of at most 32 rows.
///
/// Methods that take an index panic if it is out of range, as slices do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Seidel {
    pub(super) n: usize,
    /// Bit k of row i is set where P(i,k) = −1.
    pub(super) rows: [u32; MAX_ROWS],
}

impl Seidel {
    /// The matrix with −1 where `is_negative(i, k)`, which is asked once for each i < k, column by column.
    ///
    /// # Panics
    /// If `n` is over 32.
    pub fn from_fn(n: usize, mut is_negative: impl FnMut(usize, usize) -> bool) -> Self {
        assert!(n <= MAX_ROWS, "a Seidel matrix has at most {MAX_ROWS} rows");
        let mut rows = [0; MAX_ROWS];
        for k in 0..n {
            for i in 0..k {
                let bit = u32::from(is_negative(i, k));
                rows[i] |= bit << k;
                rows[k] |= bit << i;
            }
        }
        Self { n, rows }
    }

    /// Checks a table of integers, and names the first entry that is wrong.
    pub fn from_rows(rows: &[Vec<i64>]) -> Result<Self, SeidelError> {
        let n = rows.len();
        if !(2..=MAX_ROWS).contains(&n) {
            return Err(SeidelError::Size(n));
        }
        if let Some(row) = rows.iter().position(|row| row.len() != n) {
            return Err(SeidelError::NotSquare { row, entries: rows[row].len(), rows: n });
        }
        for (row, entries) in rows.iter().enumerate() {
            for (column, &value) in entries.iter().enumerate() {
                let opposite = rows[column][row];
                let rule = if row == column && value != 0 {
                    "the diagonal must be 0".to_owned()
                } else if row != column && value != 1 && value != -1 {
                    "entries off the diagonal must be 1 or -1".to_owned()
                } else if column < row && value != opposite {
                    format!("entry ({column}, {row}) is {opposite}: the matrix must be symmetric")
                } else {
                    continue;
                };
                return Err(SeidelError::Entry { row, column, value, rule });
            }
        }
        Ok(Self::from_fn(n, |i, k| rows[i][k] < 0))
    }

    /// The number of rows.
    pub fn n(&self) -> usize {
        self.n
    }

    /// P(i,k).
    pub fn get(&self, i: usize, k: usize) -> i64 {
        assert!(i < self.n && k < self.n, "({i}, {k}) is outside a matrix of {} rows", self.n);
        if i == k { 0 } else { 1 - 2 * i64::from(self.is_negative(i, k)) }
    }

    /// All entries, row by row.
    pub fn to_rows(&self) -> Vec<Vec<i64>> {
        self.tabulate(|i, k| self.get(i, k))
    }

    /// Negates row and column `index`, as reversing that cylinder does.
    pub fn switch(&self, index: usize) -> Self {
        assert!(index < self.n, "{index} is outside a matrix of {} rows", self.n);
        self.switch_set(1 << index)
    }

    /// Switches so that row `index` is all +1.
    pub fn switched_to_plus(&self, index: usize) -> Self {
        self.switch_set(self.rows[..self.n][index])
    }

    /// Negates the one pair of entries P(i,k) and P(k,i).
    pub fn switch_crossing(&self, i: usize, k: usize) -> Self {
        let mut switched = *self;
        switched.rows[..self.n][i] ^= 1 << k;
        switched.rows[..self.n][k] ^= 1 << i;
        switched
    }

    /// −P, the matrix of the mirror image.
    pub fn mirrored(&self) -> Self {
        Self::from_fn(self.n, |i, k| !self.is_negative(i, k))
    }

    /// The rows and columns at `indices`, in that order: a submatrix or a renumbering.
    pub fn select(&self, indices: &[usize]) -> Self {
        Self::from_fn(indices.len(), |i, k| self.get(indices[i], indices[k]) < 0)
    }

    /// Q(i,k) = 1 + P(i,k) (P²)(i,k) and Q(i,i) = n − 1: the column sums of P once row i is switched to all +1.
    pub fn q_matrix(&self) -> Vec<Vec<i64>> {
        let last = self.n as i64 - 1;
        self.tabulate(
            |i, k| if i == k { last } else { last - 2 * i64::from(self.negative_triangles(i, k).count_ones()) },
        )
    }

    /// The pairs in equal environment: |(P²)(i,k)| = n − 2, so their rows agree up to sign away from the pair.
    pub fn equal_environment(&self) -> Vec<[usize; 2]> {
        let agree =
            |&[i, k]: &[usize; 2]| [0, self.n - 2].contains(&(self.negative_triangles(i, k).count_ones() as usize));
        (0..self.n).flat_map(|i| (i + 1..self.n).map(move |k| [i, k])).filter(agree).collect()
    }

    /// The matrix in nauty's graph6, with an edge for each −1.
    pub fn graph6(&self) -> String {
        let edges: Vec<bool> = (0..self.n).flat_map(|k| (0..k).map(move |i| self.is_negative(i, k))).collect();
        let sextets =
            edges.chunks(6).map(|six| six.iter().enumerate().map(|(at, &edge)| u8::from(edge) << (5 - at)).sum());
        std::iter::once(self.n as u8).chain(sextets).map(|sextet: u8| char::from(63 + sextet)).collect()
    }

    pub(crate) fn is_negative(&self, i: usize, k: usize) -> bool {
        self.rows[i] >> k & 1 == 1
    }

    /// The columns where row `i` is −1.
    pub(crate) fn row(&self, i: usize) -> u32 {
        self.rows[i]
    }

    /// One more row and column, with −1 at the members of `row`.
    pub(crate) fn extended(&self, row: u32) -> Self {
        let mut grown = Self { n: self.n + 1, rows: self.rows };
        grown.rows[self.n] = row;
        for i in 0..self.n {
            grown.rows[i] |= (row >> i & 1) << self.n;
        }
        grown
    }

    /// The lines j with P(i,k) P(k,j) P(j,i) = −1. Switching does not change them.
    pub(crate) fn negative_triangles(&self, i: usize, k: usize) -> u32 {
        (self.rows[i] ^ self.rows[k] ^ spread_bit(self.rows[i], k)) & below(self.n) & !(1 << i | 1 << k)
    }

    fn switch_set(&self, set: u32) -> Self {
        let mut switched = *self;
        for i in 0..self.n {
            switched.rows[i] ^= (set ^ spread_bit(set, i)) & below(self.n);
        }
        switched
    }

    fn tabulate(&self, entry: impl Fn(usize, usize) -> i64) -> Vec<Vec<i64>> {
        (0..self.n).map(|i| (0..self.n).map(|k| entry(i, k)).collect()).collect()
    }
}
