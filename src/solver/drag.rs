//! Dragging one value of the table while the other cylinders follow, without letting the radii run away.

use super::equations::Hold;
use super::flex::{Branch, MOST_WITH_FIXED_RADII, Pace};
use super::{Flexed, SolveError, Stop};
use crate::geometry::{Configuration, Cylinder, Field};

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
        let (mut free, goal) = (Branch::new(configuration)?, Hold { index, field, value });
        if self.began.len() != configuration.n() {
            self.began.clone_from(&free.cylinders);
        }
        let mut held = None;
        if configuration.n() <= MOST_WITH_FIXED_RADII && field != Field::R {
            let branch = held.insert(free.clone());
            branch.hold_radii_of(configuration);
            if branch.drag(pivot, goal, false, |_| Ok(()))?.is_none() {
                return Ok(Flexed { configuration: branch.configuration(), stopped: None });
            }
        }
        let most_rate = if held.is_some() { GENTLE } else { BRISK };
        let stopped = free.drag(pivot, goal, true, |pace| self.check(pace, goal, most_rate))?;
        // Radii that gave way for nothing are taken back.
        let reached = held.filter(|_| stopped.is_some()).unwrap_or(free);
        Ok(Flexed { configuration: reached.configuration(), stopped })
    }

    fn check(&self, Pace { from, to, distance }: Pace, goal: Hold, most_rate: f64) -> Result<(), Stop> {
        let dragged = (to[goal.index].radius / self.began[goal.index].radius).ln().abs();
        let allowed = MOST_FACTOR.ln() + if goal.field == Field::R { dragged } else { 0.0 };
        if radius_change(from, to) > most_rate * distance + 1e-6 {
            Err(Stop::Runaway)
        } else if radius_change(&self.began, to) > allowed {
            Err(Stop::Stretched)
        } else {
            Ok(())
        }
    }
}

/// The logarithm of the most that one radius has grown against another.
fn radius_change(from: &[Cylinder], to: &[Cylinder]) -> f64 {
    let growths = || from.iter().zip(to).map(|(from, to)| to.radius / from.radius);
    (growths().fold(0.0, f64::max) / growths().fold(f64::INFINITY, f64::min)).ln()
}

/// Moves one value of the table round `pivot` towards `value`, while the other cylinders follow and keep touching.
///
/// Up to seven cylinders keep their radii if that gets there. It stops where radii would change abruptly, or twofold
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
