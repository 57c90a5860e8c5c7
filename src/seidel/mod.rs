//! Seidel matrices: switching, canonical form, spectrum, forbidden submatrices and the search for classes.

mod bits;
mod canonical;
mod forbidden;
mod matrix;
mod search;
mod spectrum;

pub use forbidden::Forbid;
pub use matrix::{Seidel, SeidelError};
pub use search::{Level, MAX_UNRESTRICTED, Search, SearchError, SearchProgress};
pub use spectrum::polynomial_text;

pub(crate) use bits::{MAX_ROWS, below, members, spread_bit};
pub(crate) use canonical::canonical_order;
pub(crate) use forbidden::extensions;
