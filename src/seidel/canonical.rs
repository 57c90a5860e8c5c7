//! The canonical form under switching and renumbering, by individualisation and refinement.
//!
//! Lines are sorted by what switching cannot change. Where that leaves ties, each line of a tie is tried
//! in turn, and the least matrix reached is the canonical one. Two branches that reach the same matrix
//! reveal a symmetry, which prunes the rest. The hashes only steer the search: a collision costs time, never
//! correctness. They do decide which matrix is least, so changing one changes every canonical text.

use std::collections::BTreeMap;

use super::{MAX_ROWS, Seidel, members};

type PerLine<T> = [T; MAX_ROWS];

impl Seidel {
    /// The one matrix that stands for this one's class under switching and renumbering.
    pub fn canonical(&self) -> Self {
        self.relabelled(&canonical_order(self, None))
    }

    /// A text that is equal exactly when the classes are: the graph6 of [`Self::canonical`].
    pub fn class(&self) -> String {
        self.canonical().graph6()
    }

    /// Renumbered by `order`, then switched so that row 0 is all +1.
    pub(crate) fn relabelled(&self, order: &PerLine<u8>) -> Self {
        let switched = self.switched_to_plus(usize::from(order[0]));
        Self::from_fn(self.n, |i, k| switched.is_negative(usize::from(order[i]), usize::from(order[k])))
    }
}

/// The canonical numbering of `matrix` together with `labels`, a square table that switching leaves alone.
pub(crate) fn canonical_order(matrix: &Seidel, labels: Option<&[Vec<i64>]>) -> PerLine<u8> {
    Labeller::new(matrix, labels).order()
}

/// Lines in cells, in order. `start[line]` is the place in `order` where its cell begins.
#[derive(Clone, Copy)]
struct Partition {
    order: PerLine<u8>,
    start: PerLine<u8>,
    cells: usize,
}

impl Partition {
    /// The members of the first of the smallest cells that have at least `least` of them.
    fn smallest_cell(&self, n: usize, least: u32) -> u32 {
        let mut cells: PerLine<u32> = [0; MAX_ROWS];
        for line in 0..n {
            cells[usize::from(self.start[line])] |= 1 << line;
        }
        cells[..n]
            .iter()
            .copied()
            .filter(|cell| cell.count_ones() >= least)
            .min_by_key(|cell| cell.count_ones())
            .unwrap_or(0)
    }

    /// Gives `line` a cell of its own, in front of the rest of `cell`.
    fn individualise(mut self, line: usize, cell: u32) -> Self {
        let first = usize::from(self.start[line]);
        self.order[first] = line as u8;
        let rest = cell & !(1 << line);
        for (offset, other) in members(rest).enumerate() {
            self.order[first + 1 + offset] = other as u8;
            self.start[other] += 1;
        }
        self.cells += usize::from(rest != 0);
        self
    }
}

struct Leaf {
    order: PerLine<u8>,
    path: Vec<u8>,
}

struct Labeller<'a> {
    matrix: &'a Seidel,
    labels: Option<&'a [Vec<i64>]>,
    /// A hash of what switching leaves of each ordered pair.
    weights: PerLine<PerLine<u32>>,
    leaves: BTreeMap<(Seidel, Vec<i64>), Leaf>,
    symmetries: Vec<PerLine<u8>>,
    path: Vec<u8>,
}

const fn scramble(value: u32) -> u32 {
    let value = (value ^ 0x5bd1_e995).wrapping_mul(0x9e37_79b1);
    let value = (value ^ value >> 15).wrapping_mul(0x85eb_ca6b);
    value ^ value >> 13
}

impl<'a> Labeller<'a> {
    fn new(matrix: &'a Seidel, labels: Option<&'a [Vec<i64>]>) -> Self {
        let mut weights = [[0; MAX_ROWS]; MAX_ROWS];
        for i in 0..matrix.n {
            for k in 0..i {
                let triangles = matrix.negative_triangles(i, k).count_ones();
                let [forth, back] = labels.map_or([0, 0], |labels| [labels[i][k] as u32, labels[k][i] as u32]);
                weights[i][k] = scramble(triangles ^ forth << 6 ^ back << 18);
                weights[k][i] = scramble(triangles ^ back << 6 ^ forth << 18);
            }
        }
        Self { matrix, labels, weights, leaves: BTreeMap::new(), symmetries: Vec::new(), path: Vec::new() }
    }

    fn order(&mut self) -> PerLine<u8> {
        let mut partition = Partition { order: std::array::from_fn(|line| line as u8), start: [0; MAX_ROWS], cells: 1 };
        self.refine(&mut partition, None);
        if partition.cells < self.matrix.n {
            self.branch(&partition, None);
        }
        self.leaves.first_key_value().map_or(partition.order, |(_, leaf)| leaf.order)
    }

    /// Splits cells until the lines of each see every cell alike. Signs count once a line has fixed the switching.
    fn refine(&self, partition: &mut Partition, signs: Option<&Seidel>) {
        let n = self.matrix.n;
        while partition.cells < n {
            let mut cell_hashes: PerLine<u32> = [0; MAX_ROWS];
            for (hash, &start) in cell_hashes[..n].iter_mut().zip(&partition.start) {
                *hash = scramble(u32::from(start) << 8) | 1;
            }
            let mut keys: PerLine<u64> = [0; MAX_ROWS];
            for (line, key) in keys[..n].iter_mut().enumerate() {
                let weighted =
                    self.weights[line][..n].iter().zip(&cell_hashes).map(|(weight, hash)| weight.wrapping_mul(*hash));
                let negative =
                    members(signs.map_or(0, |signs| signs.rows[line])).map(|other| cell_hashes[other].rotate_left(11));
                let view = weighted.chain(negative).fold(0, u32::wrapping_add);
                *key = u64::from(partition.start[line]) << 40 | u64::from(view) << 8 | line as u64;
            }
            keys[..n].sort_unstable();
            let before = std::mem::take(&mut partition.cells);
            let mut start = 0;
            for place in 0..n {
                if place == 0 || keys[place] >> 8 != keys[place - 1] >> 8 {
                    start = place as u8;
                    partition.cells += 1;
                }
                partition.order[place] = keys[place] as u8;
                partition.start[usize::from(keys[place] as u8)] = start;
            }
            if partition.cells == before {
                return;
            }
        }
    }

    /// Tries each line of one cell. Returns the depth at which the search should go on.
    fn branch(&mut self, partition: &Partition, signs: Option<&Seidel>) -> usize {
        let depth = self.path.len();
        let cell = partition.smallest_cell(self.matrix.n, if signs.is_some() { 2 } else { 1 });
        let mut covered = 0_u32;
        for line in members(cell) {
            if covered >> line & 1 == 1 {
                continue;
            }
            let signs = signs.copied().unwrap_or_else(|| self.matrix.switched_to_plus(line));
            let mut finer = partition.individualise(line, cell);
            self.refine(&mut finer, Some(&signs));
            self.path.push(line as u8);
            let resume = if finer.cells == self.matrix.n {
                self.reach_leaf(finer.order)
            } else {
                self.branch(&finer, Some(&signs))
            };
            self.path.pop();
            if resume < depth {
                return resume;
            }
            covered = self.orbit(covered | 1 << line);
        }
        depth
    }

    fn reach_leaf(&mut self, order: PerLine<u8>) -> usize {
        let lines = &order[..self.matrix.n];
        let labels = self.labels.iter().flat_map(|labels| {
            lines.iter().flat_map(move |&i| lines.iter().map(move |&k| labels[usize::from(i)][usize::from(k)]))
        });
        let form = (self.matrix.relabelled(&order), labels.collect());
        let Some(twin) = self.leaves.get(&form) else {
            self.leaves.insert(form, Leaf { order, path: self.path.clone() });
            return self.path.len();
        };
        let mut symmetry = [0; MAX_ROWS];
        for (&from, &to) in twin.order.iter().zip(lines) {
            symmetry[usize::from(from)] = to;
        }
        self.symmetries.push(symmetry);
        // From where the two paths part, this branch is an image of one that is done.
        twin.path.iter().zip(&self.path).take_while(|(theirs, ours)| theirs == ours).count()
    }

    /// All images of `lines` under the known symmetries that fix the path.
    fn orbit(&self, mut lines: u32) -> u32 {
        let fixes_path = |symmetry: &&PerLine<u8>| self.path.iter().all(|&line| symmetry[usize::from(line)] == line);
        loop {
            let before = lines;
            for symmetry in self.symmetries.iter().filter(fixes_path) {
                lines = members(lines).fold(lines, |images, line| images | 1 << symmetry[line]);
            }
            if lines == before {
                return lines;
            }
        }
    }
}
