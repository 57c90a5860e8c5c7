//! The canonical form under renumbering and reversing lines.
//!
//! Seen along one line, the others are in cyclic order. So a first line, a second and a sense number them all, and only
//! 2n(n − 1) numberings need comparing. P then fixes the directions, up to reversing all of them, which negates χ.

use super::signs::Signs;
use crate::seidel::{MAX_ROWS, below, members, spread_bit};

impl Signs {
    /// The signs that stand for all that differ from these by renumbering and reversing lines.
    ///
    /// That holds for signs that keep the Grassmann-Plücker rule, as those of real directions and of the census do.
    pub fn canonical(&self) -> Self {
        let n = self.n();
        let starts = || (0..n).flat_map(|first| members(below(n) & !(1 << first)).map(move |second| (first, second)));
        // Only pairs that stand out by what neither renumbering nor reversing changes are tried.
        let triangles = |i: usize, k: usize| self.chirality().negative_triangles(i, k).count_ones();
        let weights: Vec<u32> = (0..n).map(|i| (0..n).map(|k| triangles(i, k).pow(3)).sum()).collect();
        let rank = |&(first, second): &(usize, usize)| (weights[first], weights[second], triangles(first, second));
        let least = starts().map(|start| rank(&start)).min();
        let mut best: Option<Self> = None;
        for (first, second) in starts().filter(|start| Some(rank(start)) == least) {
            let mut order = self.order_round(first, second);
            for _sense in 0..2 {
                let chirality = self.chirality().relabelled(&order);
                if best.as_ref().is_none_or(|best| chirality <= *best.chirality()) {
                    let candidate = Self::from_fn(chirality, self.relabelled_turns(&order));
                    best = best.into_iter().chain([candidate]).min();
                }
                order[2..n].reverse();
            }
        }
        best.unwrap_or_else(|| self.clone())
    }

    /// `first`, then the others as they lie round it from `second` on.
    fn order_round(&self, first: usize, second: usize) -> [u8; MAX_ROWS] {
        let (others, side) = (below(self.n()) & !(1 << first | 1 << second), self.turns(first, second));
        let earlier = |line: usize| {
            ((self.turns(first, line) ^ side ^ spread_bit(side, line)) & others & !(1 << line)).count_ones()
        };
        let mut order = [0; MAX_ROWS];
        for (place, line) in order.iter_mut().zip([first, second].into_iter().chain(members(others))) {
            *place = line as u8;
        }
        order[2..self.n()].sort_unstable_by_key(|&line| earlier(line.into()));
        order
    }

    /// χ once the lines are in `order`, row 0 of P is all +1, and χ(0,1,2) is +1.
    fn relabelled_turns(&self, order: &[u8; MAX_ROWS]) -> impl Fn(usize, usize, usize) -> bool {
        let reversed = self.chirality().row(order[0].into());
        let is_negative = move |i: usize, j: usize, k: usize| {
            let [i, j, k] = [i, j, k].map(|place| usize::from(order[place]));
            self.is_negative(i, j, k) ^ ((reversed >> i ^ reversed >> j ^ reversed >> k) & 1 == 1)
        };
        let reverses_all = is_negative(0, 1, 2);
        move |i, j, k| is_negative(i, j, k) ^ reverses_all
    }
}
