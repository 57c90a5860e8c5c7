//! The search for types: descents from random starts and from earlier finds.

use std::collections::HashMap;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use fastrand::Rng;

use super::descent::{Descent, Effort};
use super::equations::Equations;
use super::proposal::{Proposal, Proposer};
use super::{LEAST_ANGLE_RAD, MOST_RADIUS_RATIO, Obstruction, Radii, mean_radius};
use crate::census::{self, Rules};
use crate::geometry::{
    Colour, Configuration, Cylinder, GeometryError, MAX_CYLINDERS, MIN_CYLINDERS, Vector, contacts, least_angle_rad,
    max_relative_gap, radius_ratio,
};
use crate::invariants::{Type, chirality};
use crate::seidel::Seidel;

/// Above this many lines every matrix has a K5 or a P250.
const MOST_WITHOUT_OBSTRUCTION: usize = 14;

/// Most starts lead nowhere, and giving up on them early finds the most types a second.
const HASTY: Effort = Effort { goal: 1e-16, most_steps: 600, patience: 6, stall: 0.6 };
/// A few starts get longer, for types that lie at the end of a slow valley.
const PATIENT: Effort = Effort { patience: 20, stall: 0.8, ..HASTY };

/// Why a discovery cannot start.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum DiscoveryError {
    /// The number of cylinders is past a limit.
    #[error(transparent)]
    Geometry(#[from] GeometryError),
    /// So many cylinders cannot touch.
    #[error("no {0} cylinders can all touch: beyond {MOST_WITHOUT_OBSTRUCTION}, every matrix contains a K5 or a P250")]
    TooMany(usize),
    /// The given matrix has no solution.
    #[error(transparent)]
    Obstructed(#[from] Obstruction),
}

/// When a discovery ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Budget {
    /// After this many starts, over all threads.
    Tries(u64),
    /// After this long.
    Time(Duration),
    /// When it is cancelled.
    Unlimited,
}

/// Lets another thread watch and stop a discovery.
#[derive(Debug, Default)]
pub struct DiscoveryProgress {
    tries: AtomicU64,
    cancelled: AtomicBool,
}

impl DiscoveryProgress {
    /// The number of starts so far.
    pub fn tries(&self) -> u64 {
        self.tries.load(Relaxed)
    }

    /// Ends the discovery after the starts that are under way.
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }
}

/// A search for types of one size. With [`Budget::Tries`] and one thread, a seed always gives the same finds.
#[derive(Clone, Debug)]
pub struct Discovery {
    n: usize,
    radii: Radii,
    matrix: Option<Seidel>,
    /// When to stop.
    pub budget: Budget,
    /// Chooses the random starts.
    pub seed: u64,
    /// Runs with one seed and different shards try different starts.
    pub shard: u64,
    /// How many threads work.
    pub threads: usize,
}

impl Discovery {
    /// A search for `n` cylinders, on one thread and without end.
    pub fn new(n: usize, radii: Radii) -> Result<Self, DiscoveryError> {
        if !(MIN_CYLINDERS..=MAX_CYLINDERS).contains(&n) {
            return Err(GeometryError::Count(n).into());
        }
        if n > MOST_WITHOUT_OBSTRUCTION {
            return Err(DiscoveryError::TooMany(n));
        }
        Ok(Self { n, radii, matrix: None, budget: Budget::Unlimited, seed: 0, shard: 0, threads: 1 })
    }

    /// A search for cylinders whose P is in the class of `matrix`.
    pub fn of_matrix(matrix: Seidel, radii: Radii) -> Result<Self, DiscoveryError> {
        Obstruction::check(&matrix, radii)?;
        Ok(Self { matrix: Some(matrix), ..Self::new(matrix.n(), radii)? })
    }

    /// Why nothing can be found, if the census shows that. The first call for a size may take the census.
    pub fn ruled_out(&self) -> Option<String> {
        // So many are known to touch, which spares an ordinary search the census.
        let (rules, known) = if self.radii == Radii::Equal { (Rules::EqualRadii, 7) } else { (Rules::FourLines, 9) };
        let mut levels = (known + 1..=self.n).map(|n| census::level(n, rules));
        if let Some(empty) = levels.find(|level| level.count() == 0) {
            return Some(empty.conclusion());
        }
        let cylinders = if rules == Rules::EqualRadii { "cylinders of one radius" } else { "cylinders" };
        let matrix = self.matrix.filter(|matrix| census::with_class(matrix, rules).is_empty());
        matrix.map(|_| format!("No type of the census has this P, so no {cylinders} that have it can all touch."))
    }

    /// Calls `found` with each type, up to mirror, that is not among `known`, until the budget ends or `found` breaks.
    ///
    /// A find touches to 1e-10, has no radius 10,000 times another, and no two axes within 0.001 rad.
    pub fn run(
        &self,
        known: &[Configuration],
        progress: &DiscoveryProgress,
        found: impl FnMut(Configuration) -> ControlFlow<()> + Send,
    ) {
        let mut pool = Pool { places: HashMap::new(), parents: Vec::new(), found };
        for configuration in known.iter().filter(|configuration| configuration.n() == self.n) {
            if let Ok(kind) = Type::up_to_mirror(configuration.cylinders()) {
                pool.admit(kind, self.as_parent(configuration.cylinders()));
            }
        }
        // A resumed run must not repeat the starts of the run that it resumes.
        let mut seeds = Rng::with_seed(self.seed);
        for ingredient in [self.shard, known.len() as u64] {
            seeds = Rng::with_seed(seeds.u64(..) ^ ingredient);
        }
        let (pool, began) = (Mutex::new(pool), Instant::now());
        std::thread::scope(|scope| {
            for _ in 0..self.threads.max(1) {
                let proposer = Proposer { rng: seeds.fork(), n: self.n, radii: self.radii, matrix: self.matrix };
                scope.spawn(|| self.work(proposer, &pool, progress, began));
            }
        });
    }

    fn work<F: FnMut(Configuration) -> ControlFlow<()>>(
        &self,
        mut proposer: Proposer,
        pool: &Mutex<Pool<F>>,
        progress: &DiscoveryProgress,
        began: Instant,
    ) {
        let lock = || -> MutexGuard<'_, Pool<F>> { pool.lock().unwrap_or_else(PoisonError::into_inner) };
        let mut descent = Descent::default();
        while self.claim_try(progress, began) {
            let parent = lock().choose_parent(&mut proposer.rng);
            let Some(Proposal { mut cylinders, chirality }) = proposer.propose(parent) else { continue };
            let equations = Equations::keeping(chirality, self.radii);
            let effort = if proposer.rng.f64() < 0.05 { PATIENT } else { HASTY };
            let is_solved = descent.run(&equations, &mut cylinders, effort) <= effort.goal;
            if !is_solved
                || radius_ratio(&cylinders) > MOST_RADIUS_RATIO
                || least_angle_rad(&cylinders) < LEAST_ANGLE_RAD
            {
                continue;
            }
            normalise(&mut cylinders);
            descent.run(&equations, &mut cylinders, Effort::LAST_DIGITS);
            let Some(kind) = Type::up_to_mirror(&cylinders).ok().filter(|_| max_relative_gap(&cylinders) < 1e-10)
            else {
                continue;
            };
            let mut pool = lock();
            if pool.admit(kind, Some(cylinders.clone()))
                && let Ok(find) = Configuration::new(format!("find-{}-{}", self.n, pool.places.len()), cylinders)
                && (pool.found)(find).is_break()
            {
                progress.cancel();
            }
        }
    }

    fn claim_try(&self, progress: &DiscoveryProgress, began: Instant) -> bool {
        let allows = |tries: u64| match self.budget {
            Budget::Tries(most) => tries < most,
            Budget::Time(limit) => began.elapsed() < limit,
            Budget::Unlimited => true,
        };
        !progress.cancelled.load(Relaxed)
            && progress.tries.fetch_update(Relaxed, Relaxed, |tries| allows(tries).then_some(tries + 1)).is_ok()
    }

    /// An earlier find as a parent, if its children would be what this search is after.
    fn as_parent(&self, cylinders: &[Cylinder]) -> Option<Vec<Cylinder>> {
        let has_class = |matrix: Seidel| chirality(cylinders).is_ok_and(|own| own.canonical() == matrix.canonical());
        let fits = self.matrix.is_none_or(has_class) && (self.radii == Radii::Free || radius_ratio(cylinders) == 1.0);
        let mut parent = fits.then(|| cylinders.to_vec())?;
        normalise(&mut parent);
        Some(parent)
    }
}

struct Parent {
    cylinders: Vec<Cylinder>,
    /// How often its type has turned up.
    hits: u64,
}

struct Pool<F> {
    /// Every type seen, with its place among the parents if it has one.
    places: HashMap<Type, Option<usize>>,
    parents: Vec<Parent>,
    found: F,
}

impl<F> Pool<F> {
    /// Says whether the type is new. A known one takes the fresh cylinders, so that parents roam within their types.
    fn admit(&mut self, kind: Type, parent: Option<Vec<Cylinder>>) -> bool {
        let is_new = !self.places.contains_key(&kind);
        let place = self.places.entry(kind).or_default();
        match (*place, parent) {
            (Some(place), Some(cylinders)) => {
                self.parents[place] = Parent { cylinders, hits: self.parents[place].hits + 1 }
            }
            (None, Some(cylinders)) => {
                *place = Some(self.parents.len());
                self.parents.push(Parent { cylinders, hits: 0 });
            }
            (_, None) => {}
        }
        is_new
    }

    /// The rarest of a few parents, since rare types lie near rare types. Now and then none, for a fresh start.
    fn choose_parent(&self, rng: &mut Rng) -> Option<Vec<Cylinder>> {
        if rng.f64() < if self.parents.len() > 3 { 0.1 } else { 0.5 } {
            return None;
        }
        let draws = (0..rng.usize(1..=6)).filter_map(|_| rng.choice(&self.parents));
        draws.min_by_key(|parent| parent.hits).map(|parent| parent.cylinders.clone())
    }
}

/// Centres the contacts on the origin, makes the mean radius 1, and gives out the colours in order.
fn normalise(cylinders: &mut [Cylinder]) {
    let contacts = contacts(cylinders);
    let centre = contacts.iter().map(|contact| contact.point).sum::<Vector>() / contacts.len() as f64;
    let unit = if radius_ratio(cylinders) == 1.0 { cylinders[0].radius } else { mean_radius(cylinders) };
    for (index, cylinder) in cylinders.iter_mut().enumerate() {
        cylinder.point = (cylinder.point - centre) / unit;
        cylinder.radius /= unit;
        cylinder.colour = Colour::of_index(index);
    }
}
