//! Every way to add a line that keeps the four-line rule and the Grassmann-Plücker rule.
//!
//! The signs of the new line x are chosen one at a time: P(k,x), then χ(i,k,x) for each i < k, for k = 1, 2, ….
//! A rule is checked as soon as its last sign is chosen, for all lines at once.

use super::rules::{out_of_order, votes_alike};
use super::signs::Signs;
use crate::seidel::{self, MAX_ROWS, Seidel, below};

const K5_LINES: usize = 5;

impl Signs {
    /// The canonical signs of each type of one more line that has these as a part, with mirror images apart.
    pub(crate) fn grown(&self) -> Vec<Self> {
        let mut grown = Vec::new();
        if self.four_lines().is_none() && self.n() < MAX_ROWS {
            extensions(self, |_| true, |signs| grown.push(signs.canonical()));
        }
        grown.sort_unstable();
        grown.dedup();
        grown
    }
}

/// Calls `visit` with each extension of `parent` whose P `is_wanted`, up to the direction of the new line.
pub(super) fn extensions(parent: &Signs, is_wanted: impl Fn(&Seidel) -> bool, mut visit: impl FnMut(Signs)) {
    let x = parent.n();
    let complete = |row: u32, turns: &[u32; MAX_ROWS]| {
        let is_negative = |i, j: usize, k| if k == x { turns[j] >> i & 1 == 1 } else { parent.is_negative(i, j, k) };
        visit(Signs::from_fn(parent.chirality().extended(row), is_negative));
    };
    // P(0,x) = +1 fixes the direction. The rows are in the order in which their entries are chosen.
    let mut rows = Vec::new();
    if x < K5_LINES {
        rows.extend((0..1 << (x - 1)).map(|count: u32| count.reverse_bits() >> (MAX_ROWS - x)));
    } else {
        // The level of five, grown from every row, has no K5. So no larger type has one, and most rows need no trial.
        seidel::extensions(parent.chirality(), &mut |row| rows.push(row));
    }
    rows.retain(|&row| is_wanted(&parent.chirality().extended(row)));
    NewLine { parent, turns: [0; MAX_ROWS], complete }.choose_crossing(1, &rows);
}

struct NewLine<'a, F> {
    parent: &'a Signs,
    /// Bit k of entry i is set where χ(i,x,k) = −1. Bits that are not chosen yet hold anything.
    turns: [u32; MAX_ROWS],
    complete: F,
}

impl<F: FnMut(u32, &[u32; MAX_ROWS])> NewLine<'_, F> {
    /// `rows` are the wanted rows of P that agree with the choices so far.
    fn choose_crossing(&mut self, k: usize, rows: &[u32]) {
        if k == self.parent.n() {
            return rows.iter().for_each(|&row| (self.complete)(row, &self.turns));
        }
        let (positive, negative) = rows.split_at(rows.partition_point(|row| row >> k & 1 == 0));
        for rows in [positive, negative].into_iter().filter(|rows| !rows.is_empty()) {
            self.choose_turn(0, k, rows);
        }
    }

    fn choose_turn(&mut self, i: usize, k: usize, rows: &[u32]) {
        if i == k {
            return self.choose_crossing(k + 1, rows);
        }
        for negative in [0, 1] {
            self.turns[k] = self.turns[k] & !(1 << i) | negative << i;
            self.turns[i] = self.turns[i] & !(1 << k) | (negative ^ 1) << k;
            if self.keeps_rules(i, k, rows[0]) {
                self.choose_turn(i + 1, k, rows);
            }
        }
    }

    /// Checks the rules that χ(i,k,x) completes.
    fn keeps_rules(&self, i: usize, k: usize, row: u32) -> bool {
        let (parent, own) = (self.parent, &self.turns);
        let rows = [parent.chirality().row(i), parent.chirality().row(k), row];
        let alike = votes_alike([i, k], rows, [own[k], own[i], parent.turns(i, k)]);
        // The rule round a line says that the others are in cyclic order, so one of them serves as the base of every test.
        let base = usize::from(i == 0);
        let round_i = out_of_order([base, k], [parent.turns(i, base), parent.turns(i, k), own[i]]);
        let round_k = out_of_order([0, i], [parent.turns(k, 0), parent.turns(k, i), own[k]]);
        let round_x = out_of_order([0, i], [own[0], own[i], own[k]]);
        (alike | (round_k | round_x) & !1) & below(i) | round_i & below(k) & !(1 << i | 1 << base) == 0
    }
}
