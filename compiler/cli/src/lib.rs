//! The command line of minires.
