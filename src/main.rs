//! The `ncross` program: a command line, and a window behind the feature `viewer`.

mod cli;
#[cfg(feature = "viewer")]
mod viewer;

fn main() -> std::process::ExitCode {
    cli::run()
}
