//! Tests that use the `minires` executable as a person would, on projects in temporary folders.
#![cfg(unix)]
#![allow(clippy::unwrap_used, reason = "a failed step should fail its test")]

mod commands;
mod configuration;
mod explanations;
mod formatting;
mod incremental;
mod messages;
mod official;
mod packages;
mod robustness;
mod sandbox;
mod saved_files;
mod watch;
