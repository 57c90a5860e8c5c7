//! Where a picture is taken from.

use nalgebra::UnitQuaternion;

use super::Vector;

/// A view. In view space x points right, y up and z at the viewer, and 1 is half the picture's shorter side.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Camera {
    /// The point at the middle of the picture.
    pub target: Vector,
    /// Turns view directions into world directions.
    pub world_from_view: UnitQuaternion<f64>,
    /// The world length that half the picture's shorter side spans at the target.
    pub half_extent: f64,
    /// Whether nearer things look larger.
    pub perspective: bool,
}

impl Camera {
    /// An orthographic view of `target` from the side that `towards_viewer` points to, with z up where it can be.
    pub fn new(target: Vector, towards_viewer: Vector, half_extent: f64) -> Self {
        let back = towards_viewer.try_normalize(0.0).unwrap_or_else(Vector::z);
        let right = Vector::z().cross(&back).try_normalize(1e-9).unwrap_or_else(Vector::x);
        let world_from_view = UnitQuaternion::from_basis_unchecked(&[right, back.cross(&right), back]);
        Self { target, world_from_view, half_extent, perspective: false }
    }

    /// The unit direction from the target to the viewer.
    pub fn towards_viewer(&self) -> Vector {
        self.world_from_view * Vector::z()
    }

    /// A world point in view space.
    pub fn view_from_world(&self, point: Vector) -> Vector {
        self.world_from_view.inverse_transform_vector(&(point - self.target)) / self.half_extent
    }

    /// A point of view space in the world.
    pub fn to_world(&self, in_view: Vector) -> Vector {
        self.target + self.world_from_view * in_view * self.half_extent
    }

    /// Turns the scene about the target, as if its near side were pushed right and up.
    pub fn orbit(&mut self, right_rad: f64, up_rad: f64) {
        self.turn(Vector::new(up_rad, -right_rad, 0.0));
    }

    /// Turns the scene anticlockwise in the picture.
    pub fn roll(&mut self, angle_rad: f64) {
        self.turn(Vector::new(0.0, 0.0, -angle_rad));
    }

    /// Moves the scene by a distance in view space.
    pub fn pan(&mut self, right: f64, up: f64) {
        self.target = self.to_world(Vector::new(-right, -up, 0.0));
    }

    /// Magnifies by `factor`, leaving the point (`x`, `y`) of view space where it is.
    pub fn zoom(&mut self, factor: f64, x: f64, y: f64) {
        self.target = self.to_world(Vector::new(x, y, 0.0) * (1.0 - 1.0 / factor));
        self.half_extent /= factor;
    }

    /// The camera that sees the mirror image of a configuration as this one's picture, left for right.
    pub fn mirrored(self) -> Self {
        let reflect = |vector: Vector| Vector::new(vector.x, -vector.y, vector.z);
        let [right, up, back] =
            [-Vector::x(), Vector::y(), Vector::z()].map(|axis| reflect(self.world_from_view * axis));
        Self {
            target: reflect(self.target),
            world_from_view: UnitQuaternion::from_basis_unchecked(&[right, up, back]),
            ..self
        }
    }

    /// The camera `share` of the way to `goal`. It turns and zooms evenly, and pans at an even pace on the screen.
    pub fn towards(&self, goal: &Self, share: f64) -> Self {
        let half_extent = self.half_extent * (goal.half_extent / self.half_extent).powf(share);
        let zoom = goal.half_extent - self.half_extent;
        let is_zooming = zoom.abs() > 1e-6 * self.half_extent;
        let panned = if is_zooming { (half_extent - self.half_extent) / zoom } else { share };
        let turn = (self.world_from_view.inverse() * goal.world_from_view).scaled_axis();
        Self {
            target: self.target.lerp(&goal.target, panned),
            world_from_view: self.world_from_view * UnitQuaternion::from_scaled_axis(turn * share),
            half_extent,
            perspective: goal.perspective,
        }
    }

    /// The camera that is turned, moved and zoomed from `to` as this one is from `from`.
    pub fn carried(&self, from: &Self, to: &Self) -> Self {
        Self {
            target: to.to_world(from.view_from_world(self.target)),
            world_from_view: to.world_from_view * from.world_from_view.inverse() * self.world_from_view,
            half_extent: self.half_extent * to.half_extent / from.half_extent,
            perspective: self.perspective,
        }
    }

    fn turn(&mut self, axis_in_view: Vector) {
        self.world_from_view *= UnitQuaternion::from_scaled_axis(axis_in_view);
        self.world_from_view.renormalize();
    }
}
