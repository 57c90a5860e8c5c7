//! The census, grown one line at a time.
//!
//! The rules hold for every part of a type, so each type arises from what is left without its lightest line. An extension
//! is kept only if the new line is a lightest one. What is kept is sorted, so the number of threads does not matter.

use std::sync::OnceLock;

use rayon::prelude::*;

use super::extend::extensions;
use super::level::Level;
use super::rules::Rules;
use super::signs::Signs;
use crate::seidel::{MAX_ROWS, SearchProgress, Seidel};

/// The size of the first level that a census reports. No rule concerns fewer lines.
pub const FIRST_LEVEL: usize = 4;

/// Why a census did not run to its end.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CensusError {
    /// The size is outside what a census covers.
    #[error("the census takes {FIRST_LEVEL} to {MAX_ROWS} cylinders, not {0}")]
    Size(usize),
    /// [`SearchProgress::cancel`] was called.
    #[error("the census was cancelled")]
    Cancelled,
}

/// A census that is yet to be taken.
#[derive(Clone, Copy, Debug)]
pub struct Census {
    rules: Rules,
    max: usize,
}

impl Census {
    /// A census up to `max` lines, or until no type is left.
    pub fn new(rules: Rules, max: Option<usize>) -> Result<Self, CensusError> {
        let max = max.unwrap_or(MAX_ROWS);
        if (FIRST_LEVEL..=MAX_ROWS).contains(&max) { Ok(Self { rules, max }) } else { Err(CensusError::Size(max)) }
    }

    /// Every level from n = 4. If the types run out, the last level is the empty one.
    pub fn levels(&self) -> Vec<Level> {
        let mut levels = Vec::new();
        // Only a cancellation fails, and nobody else holds this progress.
        let _ = self.run(&SearchProgress::default(), |level| levels.push(level));
        levels
    }

    /// Grows the levels of [`Self::levels`] from nothing, and hands each over as it is finished. It works on the current
    /// rayon pool.
    pub fn run(&self, progress: &SearchProgress, mut finished: impl FnMut(Level)) -> Result<(), CensusError> {
        let mut level = only_type(1, self.rules);
        while level.n() < self.max && level.count() > 0 {
            level = next(&level, progress);
            if progress.is_cancelled() {
                return Err(CensusError::Cancelled);
            }
            if level.n() >= FIRST_LEVEL {
                finished(level.clone());
            }
        }
        Ok(())
    }
}

/// The level of `n` lines, which is grown when first asked for and then kept.
///
/// # Panics
/// If `n` is over 32.
pub fn level(n: usize, rules: Rules) -> &'static Level {
    static LEVELS: [[OnceLock<Level>; MAX_ROWS + 1]; 2] = [const { [const { OnceLock::new() }; MAX_ROWS + 1] }; 2];
    let kept = &LEVELS[rules as usize][n];
    kept.get().unwrap_or_else(|| {
        // Grown outside the lock: while it waits for rayon, this thread may run a task that asks for the same level.
        let grown = if n < 2 { only_type(n, rules) } else { next(level(n - 1, rules), &SearchProgress::default()) };
        kept.get_or_init(|| grown)
    })
}

/// The types of the census whose P is in the class of `matrix`, with mirror images apart.
pub fn with_class(matrix: &Seidel, rules: Rules) -> &'static [Signs] {
    level(matrix.n(), rules).with_class(matrix)
}

/// The level of one line, or of none.
fn only_type(n: usize, rules: Rules) -> Level {
    let signs = Signs::from_fn(Seidel::from_fn(n, |_, _| false), |_, _, _| false);
    Level::new(n, rules, vec![[signs.clone(), signs]])
}

fn next(parents: &Level, progress: &SearchProgress) -> Level {
    let (n, rules) = (parents.n() + 1, parents.rules());
    progress.begin(n, parents.count());
    let wanted = parents.types().par_iter().filter(|_| !progress.is_cancelled());
    let mut children: Vec<Signs> = wanted
        .flat_map_iter(|parent| {
            progress.advance();
            let mut children = Vec::new();
            extensions(parent, is_last_lightest, |child| children.push(child.canonical()));
            children
        })
        .collect();
    children.sort_unstable();
    children.dedup();
    let kept = children.into_par_iter().filter(|child| rules != Rules::EqualRadii || child.five_lines().is_none());
    let with_mirror = |child: Signs| {
        let mut pair = [child.mirrored().canonical(), child];
        pair.sort_unstable();
        pair
    };
    Level::new(n, rules, kept.map(with_mirror).collect())
}

/// A line's weight is the sum of the squares of its row of P², which a mirror leaves alone.
fn is_last_lightest(matrix: &Seidel) -> bool {
    let n = matrix.n();
    let square = |i: usize, k: usize| (n as i32 - 2 - 2 * matrix.negative_triangles(i, k).count_ones() as i32).pow(2);
    let weight = |i: usize| (0..n).map(|k| square(i, k)).sum::<i32>();
    let last = weight(n - 1);
    (0..n - 1).all(|line| weight(line) >= last)
}
