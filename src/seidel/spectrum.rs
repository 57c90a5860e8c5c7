//! Characteristic polynomial, determinant and eigenvalues.

use nalgebra::DMatrix;

use super::{MAX_ROWS, Seidel, members};

impl Seidel {
    /// The coefficients of det(x − P), leading term first.
    pub fn charpoly(&self) -> Vec<i128> {
        // Berkowitz's method never divides, so wrapping on the way is harmless: by Hadamard's bound
        // the coefficients of 32 rows stay under 1e30.
        let mut polynomial: Vec<i128> = vec![1];
        for size in 0..self.n {
            let mut walks = [0_i128; MAX_ROWS];
            let mut vector = [0_i128; MAX_ROWS];
            for (line, entry) in vector[..size].iter_mut().enumerate() {
                *entry = i128::from(self.get(line, size));
            }
            for walk in &mut walks[..size] {
                let total = vector[..size].iter().fold(0_i128, |sum, &entry| sum.wrapping_add(entry));
                let before = vector;
                let times_row = |line: usize| {
                    let negative = members(self.rows[line] & super::below(size))
                        .fold(0_i128, |sum, k| sum.wrapping_add(before[k]));
                    total.wrapping_sub(before[line]).wrapping_sub(negative << 1)
                };
                *walk = times_row(size);
                for (line, entry) in vector[..size].iter_mut().enumerate() {
                    *entry = times_row(line);
                }
            }
            polynomial.push(0);
            for degree in (2..=size + 1).rev() {
                let terms = (2..=degree).map(|step| walks[step - 2].wrapping_mul(polynomial[degree - step]));
                polynomial[degree] = terms.fold(polynomial[degree], i128::wrapping_sub);
            }
        }
        polynomial
    }

    /// det P, exactly.
    pub fn det(&self) -> i128 {
        let constant = self.charpoly()[self.n];
        if self.n.is_multiple_of(2) { constant } else { -constant }
    }

    /// The eigenvalues in floating point, least first.
    pub fn eigenvalues(&self) -> Vec<f64> {
        let matrix = DMatrix::from_fn(self.n, self.n, |i, k| self.get(i, k) as f64);
        let mut values: Vec<f64> = matrix.symmetric_eigenvalues().iter().copied().collect();
        values.sort_by(f64::total_cmp);
        values
    }
}

/// A polynomial in x for reading, from its coefficients with the leading term first.
pub fn polynomial_text(coefficients: &[i128]) -> String {
    const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let mut text = String::new();
    for (&coefficient, degree) in coefficients.iter().zip((0..coefficients.len()).rev()).filter(|term| *term.0 != 0) {
        text += match (text.is_empty(), coefficient < 0) {
            (true, true) => "−",
            (true, false) => "",
            (false, true) => " − ",
            (false, false) => " + ",
        };
        if coefficient.unsigned_abs() != 1 || degree == 0 {
            text += &coefficient.unsigned_abs().to_string();
        }
        if degree > 0 {
            text.push('x');
        }
        if degree > 1 {
            text.extend(degree.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]));
        }
    }
    text
}
