//! What `inspect` and `interface` print.
