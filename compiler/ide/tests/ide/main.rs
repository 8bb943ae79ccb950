//! Each test is annotated source passed to one helper. `$0` marks the cursor, and `//- Name.res` starts a file.

mod actions;
mod completion;
mod diagnostics;
mod fixture;
mod information;
mod interface;
mod navigation;
mod outline;
mod rename;
