//! One claim and how it fares.

/// How a claim fares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The computation agrees.
    Holds,
    /// A known error of the paper. The detail gives the right value.
    Slip,
    /// No configuration that ships bears it out, and none refutes it.
    NotFound,
    /// The computation disagrees.
    Fails,
}

impl Status {
    /// The word for it in reports.
    pub fn word(self) -> &'static str {
        match self {
            Self::Holds => "holds",
            Self::Slip => "slip",
            Self::NotFound => "not found",
            Self::Fails => "fails",
        }
    }
}

/// One claim and its verdict.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Claim {
    /// What the paper says.
    pub claim: String,
    /// The verdict.
    pub status: Status,
    /// What was computed.
    pub detail: String,
}

impl Claim {
    pub(super) fn check(claim: impl Into<String>, holds: bool, detail: impl Into<String>) -> Self {
        Self { claim: claim.into(), status: if holds { Status::Holds } else { Status::Fails }, detail: detail.into() }
    }

    /// A slip counts as known only while the computation shows exactly that slip.
    pub(super) fn slip(claim: impl Into<String>, is_as_known: bool, detail: impl Into<String>) -> Self {
        Self { status: if is_as_known { Status::Slip } else { Status::Fails }, ..Self::check(claim, false, detail) }
    }
}
