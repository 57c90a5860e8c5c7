//! Seeded random inputs for the laws.

use fastrand::Rng;
use nalgebra::{Matrix3, Rotation3};
use ncross::catalogue::tables;
use ncross::geometry::{Colour, Configuration, Cylinder, Vector};
use ncross::seidel::Seidel;

pub fn vector(rng: &mut Rng) -> Vector {
    Vector::from_fn(|_, _| 2.0 * rng.f64() - 1.0)
}

pub fn table(rng: &mut Rng) -> Configuration {
    rng.choice(tables()).unwrap().entry.configuration.clone()
}

/// Cylinders that do not touch.
pub fn scattered(rng: &mut Rng, n: usize) -> Configuration {
    let cylinder =
        |index| Cylinder::new(vector(rng), vector(rng), 0.01 + 0.05 * rng.f64(), Colour::of_index(index)).unwrap();
    Configuration::new("scattered", (0..n).map(cylinder).collect()).unwrap()
}

/// The same axes and radii with ellipses of aspects up to 6, and a few circles after the first.
pub fn flattened(configuration: &Configuration, rng: &mut Rng) -> Configuration {
    let flatten = |(index, round): (usize, &Cylinder)| {
        let major = round.direction.cross(&vector(rng)).normalize() * round.radius * (1.1 + 4.9 * rng.f64());
        if index > 0 && rng.u8(..4) == 0 { *round } else { round.with_major(major).unwrap() }
    };
    Configuration::new("flattened", configuration.cylinders().iter().enumerate().map(flatten).collect()).unwrap()
}

/// The image under a linear map, in which what touched still touches.
pub fn stretched(configuration: &Configuration, rng: &mut Rng) -> Configuration {
    let map = Rotation3::new(3.0 * vector(rng)) * Matrix3::from_diagonal(&Vector::new(0.6, 1.0, 1.5 + rng.f64()));
    let image = |old: &Cylinder| {
        let direction = (map * old.direction).normalize();
        let [a, b] = old.semi_axes().map(|axis| map * axis - direction * direction.dot(&(map * axis)));
        let (sin, cos) = ((2.0 * a.dot(&b)).atan2(a.norm_squared() - b.norm_squared()) / 2.0).sin_cos();
        let round = Cylinder::new(map * old.point, direction, (b * cos - a * sin).norm(), old.colour).unwrap();
        round.with_major(a * cos + b * sin).unwrap()
    };
    Configuration::new("stretched", configuration.cylinders().iter().map(image).collect()).unwrap()
}

/// Moved, scaled, renumbered and flipped.
pub fn disguised(rng: &mut Rng, configuration: &Configuration, scale: f64) -> Configuration {
    let (rotation, shift) = (Rotation3::new(3.0 * vector(rng)), 50.0 * vector(rng));
    let mut moved = |old: &Cylinder| {
        let point = (rotation * old.at(10.0 * rng.f64()) + shift) * scale;
        let stretch = if rng.bool() { 2.5 } else { -0.4 };
        Cylinder::new(point, rotation * old.direction * stretch, old.radius * scale, old.colour).unwrap()
    };
    let mut cylinders: Vec<_> = configuration.cylinders().iter().map(&mut moved).collect();
    rng.shuffle(&mut cylinders);
    Configuration::new("disguised", cylinders).unwrap()
}

pub fn matrix(rng: &mut Rng, n: usize) -> Seidel {
    let bits: Vec<u32> = (0..n).map(|_| rng.u32(..)).collect();
    Seidel::from_fn(n, |i, k| bits[i] >> k & 1 == 1)
}

/// Switched and renumbered.
pub fn relabelled(rng: &mut Rng, matrix: &Seidel) -> Seidel {
    let mut order: Vec<usize> = (0..matrix.n()).collect();
    rng.shuffle(&mut order);
    (0..matrix.n()).filter(|_| rng.bool()).fold(matrix.select(&order), |matrix, index| matrix.switch(index))
}
