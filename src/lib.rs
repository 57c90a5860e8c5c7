//! Configurations of mutually touching infinite cylinders, after Pikhitsa and Pikhitsa.
//!
//! ```
//! use ncross::catalogue::{Report, resolve};
//! use ncross::solver::{Radii, certify};
//!
//! let a89 = resolve("a89")?.configuration;
//! let report = Report::of(&a89);
//! assert_eq!(report.invariants.det, Some(-18));
//! assert_eq!(report.invariants.wp.unwrap().own.to_string(), "577/41");
//! assert!(report.identity.paper.contains(&"b47".to_owned()));
//!
//! // Seven cylinders of exactly one radius touch, very close to the printed table.
//! assert!(certify(&a89, Radii::Equal)?.radius < 1e-12);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Each module uses only those before it: [`geometry`], [`seidel`], [`census`], [`invariants`], [`solver`],
//! [`formats`], [`catalogue`], [`figure`]. The library holds no window: depend on it with `default-features = false`,
//! and Bevy is not compiled.

pub mod catalogue;
pub mod census;
pub mod figure;
pub mod formats;
pub mod geometry;
pub mod invariants;
pub mod seidel;
pub mod solver;
