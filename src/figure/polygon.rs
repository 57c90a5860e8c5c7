//! Convex polygons in a picture.

use super::marks::Pixel;

/// Andrew's monotone chain. The inside lies where `perp` of an edge and a point is positive.
pub(super) fn convex_hull(mut points: Vec<Pixel>) -> Vec<Pixel> {
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut hull: Vec<Pixel> = Vec::new();
    for _ in 0..2 {
        let start = hull.len();
        for &point in &points {
            while matches!(hull[start..], [.., a, b] if (b - a).perp(&(point - a)) <= 0.0) {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}

/// Sutherland and Hodgman's clipping of `polygon` to the convex `window`.
pub(super) fn intersect(mut polygon: Vec<Pixel>, window: &[Pixel]) -> Vec<Pixel> {
    if window.len() < 3 {
        return Vec::new();
    }
    for (a, b) in window.iter().zip(window.iter().cycle().skip(1)) {
        let inside = |point: &Pixel| (b - a).perp(&(point - a));
        let mut kept = Vec::new();
        for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            kept.extend((inside(from) >= 0.0).then_some(*from));
            kept.extend(
                (inside(from) * inside(to) < 0.0).then(|| from.lerp(to, inside(from) / (inside(from) - inside(to)))),
            );
        }
        polygon = kept;
    }
    polygon
}
