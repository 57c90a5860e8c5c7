//! The contact equations P(i,k) d(i,k) / (rᵢ + rₖ) − 1 = 0, and their derivatives.

use super::Radii;
use crate::geometry::{Cylinder, Field, PivotFrame, Vector, pairs, perpendiculars};
use crate::seidel::Seidel;

/// A cylinder's unknowns: two tilts, two shifts and the logarithm of its radius.
pub(super) const UNKNOWNS: usize = 5;

/// A value for each unknown of one cylinder.
pub(super) type Motion = [f64; UNKNOWNS];

/// Local coordinates for the motions of one cylinder.
#[derive(Clone, Copy, Default)]
pub(super) struct Chart {
    across: [Vector; 2],
    /// Where on the axis it tilts: amid its contacts, so that tilting and shifting do different things.
    hinge: f64,
    /// The size of a unit step in each unknown. It is zero for one that is held.
    pub(super) unit: Motion,
}

impl Chart {
    pub(super) fn apply(&self, cylinder: &Cylinder, step: &Motion) -> Cylinder {
        if self.unit == [0.0; UNKNOWNS] {
            return *cylinder;
        }
        let [tilt_u, tilt_v, shift_u, shift_v, growth] = std::array::from_fn(|at| step[at] * self.unit[at]);
        let [u, v] = self.across;
        Cylinder {
            // The hinge may be far off, and a point there would lose digits.
            point: cylinder.point + (shift_u - self.hinge * tilt_u) * u + (shift_v - self.hinge * tilt_v) * v,
            direction: (cylinder.direction + tilt_u * u + tilt_v * v).normalize(),
            radius: cylinder.radius * growth.exp(),
            ..*cylinder
        }
    }
}

/// A row of the Jacobian. An equation involves two cylinders at most.
#[derive(Clone, Copy)]
pub(super) struct Gradient {
    pub(super) cylinders: [usize; 2],
    pub(super) slopes: [Motion; 2],
}

/// One more equation: a table value of one cylinder is to be `value`.
#[derive(Clone, Copy)]
pub(super) struct Hold {
    pub(super) index: usize,
    pub(super) field: Field,
    pub(super) value: f64,
}

impl Hold {
    fn residual(&self, pivot: &Cylinder, cylinder: &Cylinder) -> f64 {
        let excess = PivotFrame::new(pivot).locate(cylinder).0.get(self.field) - self.value;
        match self.field {
            Field::T | Field::P => excess - std::f64::consts::TAU * (excess / std::f64::consts::TAU).round(),
            Field::Z => excess / (pivot.radius + self.value.abs()),
            Field::R => excess / self.value,
        }
    }
}

/// What is to be solved.
#[derive(Clone)]
pub(super) struct Equations {
    pub(super) chirality: Seidel,
    pub(super) radii_are_free: bool,
    /// A cylinder that does not move, and the table values round it that are held.
    pub(super) pivot: Option<(usize, Vec<Hold>)>,
}

impl Equations {
    /// Contact alone, with every unknown free.
    pub(super) fn contact(chirality: Seidel) -> Self {
        Self { chirality, radii_are_free: true, pivot: None }
    }

    /// Contact with the radii as they are.
    pub(super) fn fixed_radii(chirality: Seidel) -> Self {
        Self { radii_are_free: false, ..Self::contact(chirality) }
    }

    /// Contact, for cylinders whose radii are as `radii` asks already.
    pub(super) fn keeping(chirality: Seidel, radii: Radii) -> Self {
        if radii == Radii::Equal { Self::fixed_radii(chirality) } else { Self::contact(chirality) }
    }

    /// Fills `residuals` and returns their sum of squares.
    pub(super) fn residuals(&self, cylinders: &[Cylinder], residuals: &mut Vec<f64>) -> f64 {
        residuals.clear();
        for (i, first) in cylinders.iter().enumerate() {
            for (k, second) in cylinders.iter().enumerate().skip(i + 1) {
                residuals.push(self.sign(i, k) * signed_reach(first, second) - 1.0);
            }
        }
        if let Some((pivot, holds)) = &self.pivot {
            residuals.extend(holds.iter().map(|hold| hold.residual(&cylinders[*pivot], &cylinders[hold.index])));
        }
        residuals.iter().map(|residual| residual * residual).sum()
    }

    /// Chooses a chart for each cylinder, and fills `gradients` with the Jacobian in those charts.
    pub(super) fn linearise(&self, cylinders: &[Cylinder], charts: &mut Vec<Chart>, gradients: &mut Vec<Gradient>) {
        charts.clear();
        charts.extend(
            cylinders.iter().map(|cylinder| Chart { across: perpendiculars(&cylinder.direction), ..Chart::default() }),
        );
        gradients.clear();
        // For each cylinder: the sums of w², w² s and w² s² over its contacts at s, with w = 1 / (rᵢ + rₖ).
        let mut moments = [[0.0; 3]; crate::geometry::MAX_CYLINDERS];
        for (i, k) in pairs(cylinders.len()) {
            let (first, second) = (&cylinders[i], &cylinders[k]);
            let (offset, normal) = (first.point - second.point, first.direction.cross(&second.direction));
            let (per_sine, weight) = (1.0 / normal.norm(), 1.0 / (first.radius + second.radius));
            let pull = normal * (self.sign(i, k) * weight * per_sine);
            let (reach, lever) = (offset.dot(&pull) * weight, offset.cross(&normal) * (per_sine * per_sine));
            let slopes = [(i, second, 1.0), (k, first, -1.0)].map(|(own, other, side)| {
                let along = lever.dot(&other.direction);
                let [u, v] = charts[own].across.map(|across| side * pull.dot(&across));
                moments[own][0] += weight * weight;
                moments[own][1] += weight * weight * along;
                moments[own][2] += weight * weight * along * along;
                [along * u, along * v, u, v, -reach * cylinders[own].radius]
            });
            gradients.push(Gradient { cylinders: [i, k], slopes });
        }
        for (index, (chart, [mass, first, second])) in charts.iter_mut().zip(moments).enumerate() {
            chart.hinge = first / mass;
            // A unit tilt or shift opens the gaps by about one sum of radii, whatever the cylinder's size.
            let tilt = 2.0 / ((second - first * chart.hinge).max(0.0) + 1.0).sqrt();
            let shift = mass.sqrt().recip();
            let is_pivot = self.pivot.as_ref().is_some_and(|(pivot, _)| *pivot == index);
            let growth = if self.radii_are_free { 1.0 } else { 0.0 };
            chart.unit = if is_pivot { [0.0; UNKNOWNS] } else { [tilt, tilt, shift, shift, growth] };
        }
        for gradient in gradients.iter_mut() {
            for (slope, index) in gradient.slopes.iter_mut().zip(gradient.cylinders) {
                let Chart { hinge, unit, .. } = &charts[index];
                slope[0] -= hinge * slope[2];
                slope[1] -= hinge * slope[3];
                slope.iter_mut().zip(unit).for_each(|(slope, unit)| *slope *= unit);
            }
        }
        if let Some((pivot, holds)) = &self.pivot {
            gradients.extend(holds.iter().map(|hold| {
                let slope = std::array::from_fn(|unknown| {
                    let at = |step: f64| {
                        let moved = charts[hold.index].apply(&cylinders[hold.index], &nudge(unknown, step));
                        hold.residual(&cylinders[*pivot], &moved)
                    };
                    (at(NUDGE) - at(-NUDGE)) / (2.0 * NUDGE)
                });
                Gradient { cylinders: [*pivot, hold.index], slopes: [[0.0; UNKNOWNS], slope] }
            }));
        }
    }

    fn sign(&self, i: usize, k: usize) -> f64 {
        if self.chirality.is_negative(i, k) { -1.0 } else { 1.0 }
    }
}

/// The step of a numerical derivative, in a chart's units.
pub(super) const NUDGE: f64 = 1e-5;

/// A motion in one unknown alone.
pub(super) fn nudge(unknown: usize, step: f64) -> Motion {
    std::array::from_fn(|at| if at == unknown { step } else { 0.0 })
}

/// d(i,k) / (rᵢ + rₖ), which is ±1 where they touch.
pub(super) fn signed_reach(first: &Cylinder, second: &Cylinder) -> f64 {
    let normal = first.direction.cross(&second.direction);
    (first.point - second.point).dot(&normal) / (normal.norm() * (first.radius + second.radius))
}
