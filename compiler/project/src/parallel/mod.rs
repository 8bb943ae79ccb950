//! Running work on every core. Nothing here knows about ReScript.

pub mod guard;
pub mod memo;
pub mod scheduler;
mod spawn;
pub mod workers;
