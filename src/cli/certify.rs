//! `ncross certify`.

use ncross::solver::{Radii, certify};
use serde_json::json;

use super::output::{Failure, Outcome, print_json, print_line};
use super::source::Source;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  ncross certify a0a\n  ncross certify a89 --equal-radii --json")]
pub(super) struct Arguments {
    /// Prove a solution whose radii are exactly equal
    #[arg(long)]
    equal_radii: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    source: Source,
}

pub(super) fn run(arguments: &Arguments) -> Outcome {
    let configuration = arguments.source.load_noting()?.configuration;
    let outcome = certify(&configuration, if arguments.equal_radii { Radii::Equal } else { Radii::Free });
    match &outcome {
        Ok(certificate) if arguments.json => {
            let centre: Vec<[f64; 7]> =
                certificate.centre.cylinders().iter().map(|cylinder| cylinder.coordinates()).collect();
            print_json(&json!({"certified": true, "radius": certificate.radius, "centre": centre}))?;
        }
        Err(refusal) if arguments.json => {
            print_json(&json!({"certified": false, "radius": null, "reason": refusal.to_string()}))?
        }
        Ok(certificate) => print_line(format!(
            "certified: {} cylinders of this type{} touch exactly, within {:.1e} of the polished coordinates",
            configuration.n(),
            if arguments.equal_radii { " and of one radius" } else { "" },
            certificate.radius
        ))?,
        Err(_) => {}
    }
    outcome.map(drop).map_err(|refusal| Failure::Negative(format!("not certified: {refusal}")))
}
