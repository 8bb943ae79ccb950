//! The `minires` executable. The compiler is in `compiler/`.

/// A compiler makes many small allocations on every core, which this allocator serves faster than the system's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    minires_cli::main()
}
