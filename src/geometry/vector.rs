//! Points and directions.

/// A point or a direction in space.
pub type Vector = nalgebra::Vector3<f64>;

/// Unit vectors u, v with u × v = `direction`. For the z axis they are the x and y axes.
pub(crate) fn perpendiculars(direction: &Vector) -> [Vector; 2] {
    let helper = if direction.y.abs() < 0.8 { Vector::y() } else { Vector::x() };
    let first = helper.cross(direction).normalize();
    [first, direction.cross(&first)]
}
