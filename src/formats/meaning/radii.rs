//! Radii for lines that come without any.

use nalgebra::{DMatrix, DVector};

use crate::geometry::{Contact, Cylinder, TOUCH_TOLERANCE, pairs};

/// The radii that bring rᵢ + rₖ nearest to the distances of the axes, each pair for its size: equal ones where those
/// touch. There are none if axes meet, or if a radius would not be positive.
pub(super) fn fit(cylinders: &[Cylinder]) -> Option<Vec<f64>> {
    let n = cylinders.len();
    let lines: Vec<Cylinder> = cylinders.iter().map(|&cylinder| Cylinder { radius: 0.0, ..cylinder }).collect();
    let distances: Vec<f64> = pairs(n).map(|(i, k)| Contact::between(&lines, i, k).gap).collect();
    let mean = distances.iter().sum::<f64>() / distances.len() as f64;
    let radii = if distances.iter().all(|distance| (distance - mean).abs() <= TOUCH_TOLERANCE * mean) {
        vec![mean / 2.0; n]
    } else {
        // The normal equations of Σ ((rᵢ + rₖ) / distance − 1)².
        let (mut left, mut right) = (DMatrix::<f64>::zeros(n, n), DVector::<f64>::zeros(n));
        for ((i, k), distance) in pairs(n).zip(distances) {
            for (row, other) in [(i, k), (k, i)] {
                left[(row, row)] += distance.powi(-2);
                left[(row, other)] += distance.powi(-2);
                right[row] += distance.recip();
            }
        }
        left.cholesky()?.solve(&right).as_slice().to_vec()
    };
    radii.iter().all(|radius| (1e-60..1e60).contains(radius)).then_some(radii)
}
