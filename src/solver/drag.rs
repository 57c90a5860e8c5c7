//! Dragging one value of the table while the other cylinders follow, without letting the radii run away.

use super::flex::{Branch, Goal, MOST_WITH_FIXED_RADII, Pace};
use super::{Flexed, SolveError, Stop};
use crate::geometry::{Configuration, Cylinder, Field, Shape};

/// The most by which one drag changes a radius against another, besides the change of a radius that is dragged.
const MOST_FACTOR: f64 = 2.0;

/// The most change of log radii for each radian, where radii have to follow. Ordinary drags of nine take 2 to 50.
const BRISK: f64 = 100.0;
/// The same where radii could be held until now, and only give way so that the drag can go on.
const GENTLE: f64 = 10.0;

/// One drag, made of any number of steps. It remembers the radii that it began with.
#[derive(Clone, Debug, Default)]
pub struct Drag {
    began: Vec<Cylinder>,
}

impl Drag {
    /// One step of the drag. It is [`follow`], with the limit on the radii counted from the drag's first step.
    pub fn follow(
        &mut self,
        configuration: &Configuration,
        pivot: usize,
        index: usize,
        field: Field,
        value: f64,
    ) -> Result<Flexed, SolveError> {
        self.step(configuration, [pivot, index], Goal::Value(field, value))
    }

    /// One step of a drag of the aspect or the twist of cylinder `index`, as [`Configuration::shapes`] gives them.
    ///
    /// That cylinder keeps its radius, and twists by the shorter way.
    pub fn follow_shape(
        &mut self,
        configuration: &Configuration,
        pivot: usize,
        index: usize,
        shape: Shape,
    ) -> Result<Flexed, SolveError> {
        self.step(configuration, [pivot, index], Goal::Shape(shape))
    }

    fn step(
        &mut self,
        configuration: &Configuration,
        [pivot, index]: [usize; 2],
        goal: Goal,
    ) -> Result<Flexed, SolveError> {
        let mut free = Branch::new(configuration)?;
        if self.began.len() != configuration.n() {
            self.began.clone_from(&free.cylinders);
        }
        let mut held = None;
        if configuration.n() <= MOST_WITH_FIXED_RADII && !matches!(goal, Goal::Value(Field::R, _)) {
            let branch = held.insert(free.clone());
            branch.hold_radii_of(configuration);
            if branch.drag([pivot, index], goal, false, |_| Ok(()))?.is_none() {
                return Ok(Flexed { configuration: branch.configuration(), stopped: None });
            }
        }
        let most_rate = if held.is_some() { GENTLE } else { BRISK };
        let stopped = free.drag([pivot, index], goal, true, |pace| self.check(pace, index, goal, most_rate))?;
        // Radii that gave way for nothing are taken back.
        let reached = held.filter(|_| stopped.is_some()).unwrap_or(free);
        Ok(Flexed { configuration: reached.configuration(), stopped })
    }

    fn check(&self, Pace { from, to, distance }: Pace, index: usize, goal: Goal, most_rate: f64) -> Result<(), Stop> {
        let dragged = match goal {
            Goal::Value(Field::R, _) => to[index].radius / self.began[index].radius,
            Goal::Value(..) => 1.0,
            Goal::Shape(_) => to[index].aspect() / self.began[index].aspect(),
        };
        let allowed = MOST_FACTOR.ln() + dragged.ln().abs();
        if radius_change(from, to) > most_rate * distance + 1e-6 {
            Err(Stop::Runaway)
        } else if radius_change(&self.began, to) > allowed {
            Err(Stop::Stretched)
        } else {
            Ok(())
        }
    }
}

/// The logarithm of the most that one radius, or one major semi-axis, has grown against another.
fn radius_change(from: &[Cylinder], to: &[Cylinder]) -> f64 {
    let both = |(from, to): (&Cylinder, &Cylinder)| {
        [1.0, to.aspect() / from.aspect()].map(|flattening| flattening * to.radius / from.radius)
    };
    let growths = || from.iter().zip(to).flat_map(both);
    (growths().fold(0.0, f64::max) / growths().fold(f64::INFINITY, f64::min)).ln()
}

/// Moves one value of the table round `pivot` towards `value`, while the other cylinders follow and keep touching.
///
/// Up to seven cylinders keep their radii and aspects if that gets there. It stops where radii would change abruptly, or twofold
/// against each other. For a motion in many steps, [`Drag`] applies that limit to the whole.
pub fn follow(
    configuration: &Configuration,
    pivot: usize,
    index: usize,
    field: Field,
    value: f64,
) -> Result<Flexed, SolveError> {
    Drag::default().follow(configuration, pivot, index, field, value)
}
