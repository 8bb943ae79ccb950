//! Files: naming, reading, noticing changes to and writing them.

pub mod ledger;
pub mod paths;
pub mod state_folder;
pub mod text;
pub mod witness;
