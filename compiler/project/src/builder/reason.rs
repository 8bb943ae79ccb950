//! Why a module could not be taken from the cache, as `build -v` tells it.

use super::cache::{Aspect, Observation};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reason(pub(super) Cause);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    NotCached,
    Settings,
    Source,
    Output,
    Outdated(Observation),
}

impl fmt::Display for Reason {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Cause::NotCached => write!(out, "it is not in the cache"),
            Cause::Settings => write!(out, "its settings changed"),
            Cause::Source => write!(out, "its source changed"),
            Cause::Output => write!(out, "its output is missing or was changed"),
            Cause::Outdated(Observation::Meaning { name, .. }) => write!(out, "the meaning of `{name}` changed"),
            Cause::Outdated(Observation::Aspect { unit, aspect, .. }) => {
                let aspect = match aspect {
                    Aspect::Interface => "interface",
                    Aspect::Summary => "load-time effects",
                    Aspect::Location => "path",
                    Aspect::Text => "text",
                    Aspect::GenType => "genType exports",
                };
                write!(out, "the {aspect} of `{unit}` changed")
            }
        }
    }
}
