//! From a folder to built files: configuration, packages, the module graph, the scheduler and the cache.
//!
//! Start at `session.rs`, which builds a project.

mod builder;
mod config;
mod disk;
mod entry;
mod inspect;
mod model;
mod options;
mod outputs;
mod parallel;
mod problem;
mod progress;
mod report;
mod session;
mod watch;

pub use builder::Reason;
pub use entry::find_project;
pub use inspect::{Inspection, Subject, inspect};
pub use minires_driver::{Stage, View};
pub use model::Library;
pub use options::{Mode, Options};
pub use problem::Problem;
pub use progress::Progress;
pub use report::BuildReport;
pub use session::{Session, clean};
pub use watch::Watcher;
