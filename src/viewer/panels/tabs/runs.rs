//! The searches and the censuses, run in the background. Each choice keeps its own results.

use std::error::Error;
use std::sync::Arc;
use std::sync::mpsc::Sender;
use std::time::Instant;

use ncross::catalogue::{PossibleType, Tally, possible_types, tally};
use ncross::census::{Census, Rules};
use ncross::seidel::{self, Forbid, SearchProgress};

use crate::viewer::job::Job;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Choice {
    Classes(Forbid),
    Census(Rules),
}

/// One size of a run.
pub(super) enum Level {
    Classes(Arc<seidel::Level>),
    Types { n: usize, types: Vec<PossibleType>, tally: Tally },
}

impl Level {
    pub(super) fn n(&self) -> usize {
        match self {
            Self::Classes(level) => level.n(),
            Self::Types { n, .. } => *n,
        }
    }

    pub(super) fn count(&self) -> usize {
        match self {
            Self::Classes(level) => level.count(),
            Self::Types { types, .. } => types.len(),
        }
    }
}

pub(super) struct Run {
    choice: Choice,
    pub(super) levels: Vec<Level>,
    /// The conclusion or why there is none, once it has ended.
    pub(super) outcome: Option<Result<String, String>>,
}

enum News {
    Level(Level),
    End(Result<String, String>),
}

#[derive(Default)]
pub(super) struct Runs {
    runs: Vec<Run>,
    job: Job<(Choice, News)>,
    progress: Arc<SearchProgress>,
}

impl Drop for Runs {
    fn drop(&mut self) {
        self.cancel();
    }
}

impl Runs {
    pub(super) fn of(&self, choice: Choice) -> Option<&Run> {
        self.runs.iter().find(|run| run.choice == choice)
    }

    pub(super) fn is_running(&self) -> bool {
        self.job.is_running()
    }

    /// The size that is being grown, and the share of it that is done.
    pub(super) fn progress(&self) -> (usize, f64) {
        self.progress.current()
    }

    pub(super) fn cancel(&self) {
        self.progress.cancel();
    }

    /// Runs the choices in turn. `max` is the last size where nothing is forbidden.
    pub(super) fn start(&mut self, choices: Vec<Choice>, max: usize) {
        self.runs.retain(|run| !choices.contains(&run.choice));
        self.progress = Arc::default();
        let progress = Arc::clone(&self.progress);
        self.job = Job::streaming(move |news| {
            for choice in choices {
                let began = Instant::now();
                let outcome = grow(choice, max, &progress, news)
                    .map(|conclusion| format!("{conclusion} ({:.2} s)", began.elapsed().as_secs_f64()))
                    .map_err(|error| format!("Stopped: {error}"));
                drop(news.send((choice, News::End(outcome))));
            }
        });
    }

    pub(super) fn poll(&mut self) {
        for (choice, news) in self.job.poll() {
            let at = self.runs.iter().position(|run| run.choice == choice).unwrap_or(self.runs.len());
            if at == self.runs.len() {
                self.runs.push(Run { choice, levels: Vec::new(), outcome: None });
            }
            match news {
                News::Level(level) => self.runs[at].levels.push(level),
                News::End(outcome) => self.runs[at].outcome = Some(outcome),
            }
        }
    }
}

/// Sends each level, and returns the conclusion.
fn grow(
    choice: Choice,
    max: usize,
    progress: &SearchProgress,
    news: &Sender<(Choice, News)>,
) -> Result<String, Box<dyn Error>> {
    // A pool of its own, so that a figure can be drawn meanwhile.
    let pool = rayon::ThreadPoolBuilder::new().build()?;
    let mut conclusion = String::new();
    let mut send = |level: Level, so_far: String| {
        conclusion = so_far;
        drop(news.send((choice, News::Level(level))));
    };
    match choice {
        Choice::Classes(forbid) => {
            let search = seidel::Search::new(forbid, (forbid == Forbid::Nothing).then_some(max))?;
            let finished = |level: seidel::Level| {
                let so_far = search.conclusion(&level);
                send(Level::Classes(Arc::new(level)), so_far);
            };
            pool.install(|| search.run(progress, finished))?;
        }
        Choice::Census(rules) => {
            let census = Census::new(rules, None)?;
            pool.install(|| {
                census.run(progress, |level| {
                    send(
                        Level::Types { n: level.n(), types: possible_types(&level), tally: tally(&level) },
                        level.conclusion(),
                    );
                })
            })?;
        }
    }
    Ok(conclusion)
}
