//! From a folder to built files: configuration, packages, the module graph, the scheduler and the cache.
//!
//! Start at `session.rs`, which builds a project. A tool that only reads one starts at [`Project`] or [`Entry`].

mod builder;
mod config;
mod entry;
mod files;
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
pub use config::{Config, OutputSpec};
pub use entry::{Entry, find_project, project_in};
pub use files::stamp::FileStamp;
pub use files::text::{Decoded, decode};
pub use files::{Disk, EntryKind, FileSystem, Footprint, Memory, Metadata};
pub use inspect::{Inspection, Subject, inspect};
pub use minires_driver::{Stage, View};
pub use model::{Content, Library, Package, PackageId, Project, Role, Unit, UnitId};
pub use options::{Mode, Options};
pub use parallel::guard::catch_panic;
pub use parallel::workers::Workers;
pub use problem::Problem;
pub use progress::Progress;
pub use report::{BuildReport, attach_files};
pub use session::{Runnable, Session};
pub use watch::Watcher;
