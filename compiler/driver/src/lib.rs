//! The compiler's phases, put together. Nothing here reads a file or starts a thread, so it runs in a browser too.
//!
//! | Module | Job |
//! | --- | --- |
//! | `compile` | One module, from its parsed files to its outputs. Start here |
//! | `source`, `settings` | What goes into that |
//! | `typescript` | Its declarations and its genType file |
//! | `stages` | What each phase makes of a file, as text |
//! | `cycles` | Modules that depend on each other |
//! | `library` | The embedded library |
//! | `program` | A few files in memory, compiled against a library |

mod compile;
mod cycles;
mod library;
mod program;
mod settings;
mod source;
mod stages;
mod typescript;

pub use compile::{Checked, Compiled, Output, OutputKind, Surroundings, check, compile, has_errors};
pub use cycles::{CYCLE_CODE, Link, Mention, describe_cycle, find_cycles};
pub use library::{Library, embedded_opens, is_built_in, standard_opens};
pub use minires_js::{Format, SourceMapLink};
pub use minires_lower::View;
pub use minires_typescript::{GenType, declarations_name};
pub use program::{Built, Program, ProgramOptions};
pub use settings::{Goal, MapTarget, Settings, Target};
pub use source::{File, Source, module_of_file};
pub use stages::{Shown, Stage, show, show_dependencies};
pub use typescript::{GenTypeSurroundings, TypeScript};
