//! Whole builds of projects in memory. What needs a process, Node or a real disk is tested in `tests/cli`.
#![cfg(unix)]
#![allow(clippy::unwrap_used, reason = "a failed step should fail its test")]

mod cache;
mod configuration;
mod model;
mod outputs;
mod random_edits;
mod repository;
mod sharing;
