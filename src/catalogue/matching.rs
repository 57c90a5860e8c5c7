//! The order and the flips that bring one pair (P, R) nearest to another, by branch and bound.
//!
//! Only orders branch. A partial order carries the number of differing crossings under every choice of flips.

use crate::invariants::RingMatrix;
use crate::seidel::Seidel;

type Matrices<'a> = (&'a Seidel, &'a RingMatrix);

/// The line of `b` for each line of `a`, and a bit for each line of `a` whose partner is reversed.
type Match = (Vec<usize>, u32);

/// Lines that differ in nothing can tie in millions of orders.
const MOST_TIES: usize = 256;

/// The best matches, which are all as good.
pub(super) fn best_matches(a: Matrices, b: Matrices) -> Vec<Match> {
    let n = a.0.n();
    let choices = 1 << (n - 2);
    let mismatches =
        (0..2 * choices).flat_map(|row| (0..choices).map(move |flips: usize| (row ^ flips << 1).count_ones()));
    let mut search = Search {
        a,
        b,
        choices,
        mismatches: mismatches.map(|count| count as u8).collect(),
        order: Vec::with_capacity(n),
        least: (u8::MAX, usize::MAX),
        best: Vec::new(),
    };
    let mut costs: Vec<Vec<u8>> = (0..n).map(|placed| vec![0; 1 << placed]).collect();
    for first in 0..n {
        search.order = vec![first];
        search.extend(1 << first, 0, &mut costs);
    }
    search.best
}

struct Search<'a> {
    a: Matrices<'a>,
    b: Matrices<'a>,
    choices: usize,
    /// Entry `choices` × row + flips counts the bits in which the two differ. Line 0 is never flipped, and has no bit.
    mismatches: Vec<u8>,
    order: Vec<usize>,
    /// The differences in P and in R that the best matches leave.
    least: (u8, usize),
    best: Vec<Match>,
}

impl Search<'_> {
    /// `costs` begins with those of the present order, and has room for those of each longer one.
    fn extend(&mut self, used: u32, ring_cost: usize, costs: &mut [Vec<u8>]) {
        let [own, longer @ ..] = costs else { return };
        if longer.is_empty() {
            let (flips, &cost) = own.iter().enumerate().min_by_key(|(_, cost)| **cost).expect("no list is empty");
            if std::mem::replace(&mut self.least, (cost, ring_cost)) != (cost, ring_cost) {
                self.best.clear();
            }
            return self.best.push((self.order.clone(), (flips as u32) << 1));
        }
        let (place, (rings, other_rings)) = (self.order.len(), (self.a.1.rows(), self.b.1.rows()));
        for line in (0..self.a.0.n()).filter(|line| used >> line & 1 == 0) {
            let (mut row, mut ring_cost) = (0, ring_cost);
            for (earlier, &partner) in self.order.iter().enumerate() {
                row |=
                    usize::from(self.a.0.is_negative(place, earlier) != self.b.0.is_negative(line, partner)) << earlier;
                ring_cost += usize::from(rings[place][earlier] != other_rings[line][partner])
                    + usize::from(rings[earlier][place] != other_rings[partner][line]);
            }
            let added = &self.mismatches[self.choices * row..][..own.len()];
            let either_way = own.iter().zip(added).map(|(cost, &added)| cost + added.min(place as u8 - added));
            let bound = (either_way.fold(u8::MAX, u8::min), ring_cost);
            if bound > self.least || bound == self.least && self.best.len() == MOST_TIES {
                continue;
            }
            let (kept, reversed) = longer[0].split_at_mut(own.len());
            for (((kept, reversed), cost), added) in kept.iter_mut().zip(reversed).zip(own.iter()).zip(added) {
                (*kept, *reversed) = (cost + added, cost + place as u8 - added);
            }
            self.order.push(line);
            self.extend(used | 1 << line, ring_cost, longer);
            self.order.pop();
        }
    }
}
