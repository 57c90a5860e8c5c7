//! The class search.

use std::collections::BTreeSet;

use ncross::seidel::{Forbid, Level, Search, SearchError, SearchProgress, Seidel};

use crate::seidel::has_minor;
use crate::{printed, rows};

fn levels(forbid: Forbid, max: Option<usize>) -> Vec<Level> {
    Search::new(forbid, max).unwrap().levels()
}

fn counts(levels: &[Level]) -> Vec<usize> {
    levels.iter().map(Level::count).collect()
}

fn assert_is_printed(level: &Level, key: &str) {
    let matrix = Seidel::from_rows(&rows(&printed("paper/matrices")[key])).unwrap();
    assert_eq!(level.classes().collect::<Vec<_>>(), [matrix.canonical()]);
}

#[test]
fn without_k5_it_ends_in_the_papers_18_by_18() {
    let levels = levels(Forbid::K5, None);
    assert_eq!(counts(&levels[4..]), [5, 10, 22, 51, 109, 177, 148, 67, 11, 6, 2, 1, 1, 1, 0]);
    let spectra: Vec<_> = levels[4..].iter().map(|level| level.spectra().unwrap()).collect();
    assert_eq!(spectra, [5, 10, 22, 51, 105, 172, 142, 61, 8, 5, 2, 1, 1, 1, 0]);
    assert_is_printed(&levels[17], "largest_without_K5");
}

#[test]
fn without_k5_or_p250_it_ends_in_the_papers_14_by_14() {
    let levels = levels(Forbid::K5AndP250, None);
    assert_eq!(counts(&levels[4..]), [5, 10, 20, 41, 44, 20, 2, 1, 1, 1, 0]);
    assert_is_printed(&levels[13], "largest_without_K5_or_P250");
}

#[test]
fn with_nothing_forbidden_it_gives_a002854() {
    assert_eq!(counts(&levels(Forbid::Nothing, Some(11))), [1, 1, 2, 3, 7, 16, 54, 243, 2038, 33120, 1182004]);
}

#[test]
fn it_agrees_with_brute_force() {
    for n in 3..=7 {
        // Every class has a matrix whose first row is all +1.
        let all = (0_u32..1 << ((n - 1) * (n - 2) / 2))
            .map(|bits| Seidel::from_fn(n, |i, k| i > 0 && bits >> ((k - 1) * (k - 2) / 2 + i - 1) & 1 == 1));
        let classes: std::collections::BTreeMap<String, Seidel> = all.map(|matrix| (matrix.class(), matrix)).collect();
        for (forbid, minors) in
            [(Forbid::Nothing, &[][..]), (Forbid::K5, &[(5, 4)]), (Forbid::K5AndP250, &[(5, 4), (7, 250)])]
        {
            let allowed =
                classes.iter().filter(|(_, matrix)| !minors.iter().any(|&(size, det)| has_minor(matrix, size, det)));
            let found: BTreeSet<String> =
                levels(forbid, Some(n))[n - 1].classes().map(|matrix| matrix.class()).collect();
            assert_eq!(found, allowed.map(|(class, _)| class.clone()).collect());
        }
    }
}

#[test]
fn any_number_of_threads_gives_the_same_classes() {
    let on = |threads| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| levels(Forbid::Nothing, Some(9)))
    };
    assert!(on(1) == on(2) && on(1) == on(5));
}

#[test]
fn it_can_be_cancelled_and_refuses_what_cannot_fit() {
    let progress = SearchProgress::default();
    let search = Search::new(Forbid::Nothing, Some(11)).unwrap();
    let mut last = 0;
    let outcome = search.run(&progress, |level| {
        last = level.n();
        if last == 8 {
            progress.cancel();
        }
    });
    assert_eq!((outcome, last), (Err(SearchError::Cancelled), 8));
    assert_eq!(
        [Some(12), None].map(|max| Search::new(Forbid::Nothing, max).unwrap_err()),
        [SearchError::TooLarge, SearchError::TooLarge]
    );
}
