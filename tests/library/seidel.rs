//! Seidel matrices against slow and obvious definitions.

use fastrand::Rng;
use ncross::seidel::{Seidel, polynomial_text};

use crate::{printed, random, rows};

fn from_paper(key: &str) -> Seidel {
    Seidel::from_rows(&rows(&printed("paper/matrices")[key])).unwrap()
}

pub fn has_minor(matrix: &Seidel, size: u32, det: i128) -> bool {
    let sets = (0_u32..1 << matrix.n()).filter(|set| set.count_ones() == size);
    sets.map(|set| (0..matrix.n()).filter(|at| set >> at & 1 == 1).collect::<Vec<_>>())
        .any(|set| matrix.select(&set).det().abs() == det)
}

#[test]
fn the_class_survives_switching_and_renumbering() {
    let mut rng = Rng::with_seed(1);
    let symmetric = [
        Seidel::from_fn(32, |_, _| false),
        Seidel::from_fn(32, |_, _| true),
        Seidel::from_fn(32, |i, k| i / 2 == k / 2),
        Seidel::from_fn(32, |i, k| i / 4 == k / 4),
        Seidel::from_fn(32, |i, k| (i ^ k).count_ones() == 1),
        Seidel::from_fn(25, |i, k| i / 5 == k / 5 || i % 5 == k % 5),
        Seidel::from_fn(30, |i, k| i > 0 && (1..29).any(|root| root * root % 29 == k - i)),
        from_paper("largest_without_K5"),
        from_paper("largest_without_K5_or_P250"),
    ];
    let scattered: Vec<_> = (0..300).map(|round| random::matrix(&mut rng, 2 + round % 31)).collect();
    for matrix in symmetric.iter().chain(&symmetric).chain(&scattered) {
        let other = random::relabelled(&mut rng, matrix);
        assert_eq!(other.class(), matrix.class());
        assert_eq!(matrix.canonical().charpoly(), other.charpoly());
    }
}

#[test]
fn witnesses_are_found_exactly_where_there_are_any() {
    let mut rng = Rng::with_seed(2);
    let p250 = from_paper("P250");
    let mut found = [0, 0];
    for round in 0..600 {
        let noise = random::matrix(&mut rng, 5 + round % 5);
        let planted =
            Seidel::from_fn(
                noise.n(),
                |i, k| if k < 7 && round % 3 == 0 { p250.get(i, k) < 0 } else { noise.get(i, k) < 0 },
            );
        let matrix = random::relabelled(&mut rng, &if round % 2 == 0 { planted } else { planted.mirrored() });
        assert_eq!(matrix.k5().map(|five| matrix.select(&five).det().abs()), has_minor(&matrix, 5, 4).then_some(4));
        assert_eq!(
            matrix.p250().map(|seven| matrix.select(&seven).det().abs()),
            has_minor(&matrix, 7, 250).then_some(250)
        );
        found = [found[0] + usize::from(matrix.k5().is_some()), found[1] + usize::from(matrix.p250().is_some())];
    }
    assert!(found.iter().all(|count| (50..550).contains(count)), "{found:?}");
}

#[test]
fn q_is_the_column_sums_of_the_switched_matrix() {
    let mut rng = Rng::with_seed(3);
    for n in 2..=32 {
        let matrix = random::matrix(&mut rng, n);
        for (i, row) in matrix.q_matrix().iter().enumerate() {
            let switched = matrix.switched_to_plus(i);
            assert!((0..n).all(|k| k == i || switched.get(i, k) == 1));
            assert_eq!(*row, (0..n).map(|k| (0..n).map(|j| switched.get(j, k)).sum()).collect::<Vec<i64>>());
        }
    }
}

#[test]
fn equal_environment_means_rows_that_agree_up_to_sign() {
    let mut rng = Rng::with_seed(4);
    for round in 0..200 {
        let (n, matrix) = (4 + round % 5, random::matrix(&mut rng, 4 + round % 5));
        let agree = |&(i, k): &(usize, usize)| {
            [1, -1].iter().any(|sign| (0..n).all(|j| j == i || j == k || matrix.get(i, j) == sign * matrix.get(k, j)))
        };
        assert_eq!(
            matrix.equal_environment(),
            ncross::geometry::pairs(n).filter(agree).map(|(i, k)| [i, k]).collect::<Vec<_>>()
        );
    }
}

#[test]
fn the_spectrum_is_exact_up_to_32_rows() {
    let text = polynomial_text(&from_paper("largest_without_K5").charpoly());
    assert!(text.starts_with("x¹⁸ − 153x¹⁶ + 10404x¹⁴") && text.ends_with(&format!("− {}", 17_i64.pow(9))), "{text}");
    assert_eq!(from_paper("largest_without_K5_or_P250").det(), -13_i128.pow(7));
    assert_eq!(Seidel::from_fn(32, |_, _| false).det(), -31);
    let conference = Seidel::from_fn(30, |i, k| i > 0 && (1..29).any(|root| root * root % 29 == k - i));
    assert_eq!(conference.det(), -29_i128.pow(15));
    let mut rng = Rng::with_seed(5);
    for n in (2..=32).step_by(2) {
        let matrix = random::matrix(&mut rng, n);
        let (det, product) = (matrix.det(), matrix.eigenvalues().iter().product::<f64>());
        assert!((product / det as f64 - 1.0).abs() < 1e-7, "{det} and {product}");
        assert_eq!(matrix.charpoly()[..3], [1, 0, -((n * (n - 1) / 2) as i128)]);
        assert_eq!(matrix.charpoly()[n], det);
    }
}
