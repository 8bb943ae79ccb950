//! `cargo bench`: each phase on one module, then whole builds of a project on disk.

mod in_memory;

use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};
use in_memory::{Library, check, generate, lower, parse};
use minires_diagnostics::FileKind;
use minires_project::{Mode, Options, Session};
use std::fs;
use std::path::Path;
use std::process::Command;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const CORE: &str = include_str!("../project/Core.res");
const FEATURE: &str = include_str!("../project/Feature.res");

/// Throughput is in lines of source.
fn phases(criterion: &mut Criterion) {
    let source = format!("module Core = {{\n{CORE}}}\nlet inherited = [1]\n{FEATURE}");
    let library = Library::default();
    let parsed = parse(&source, FileKind::Implementation);
    let checked = check(&parsed, &library);
    assert!(parsed.diagnostics.is_empty() && checked.diagnostics.is_empty(), "the benchmark's source has mistakes");
    let lowered = lower(&checked.module, &source, &library);

    let mut group = criterion.benchmark_group("phase");
    group.throughput(Throughput::Elements(source.lines().count() as u64));
    group.bench_function("parse", |bencher| bencher.iter(|| parse(&source, FileKind::Implementation)));
    group.bench_function("check", |bencher| bencher.iter(|| check(&parsed, &library)));
    group.bench_function("lower", |bencher| bencher.iter(|| lower(&checked.module, &source, &library)));
    group.bench_function("generate", |bencher| bencher.iter(|| generate(&lowered.program, None)));
    group.bench_function("generate with map", |bencher| bencher.iter(|| generate(&lowered.program, Some(&source))));
}

/// A project of 100 modules on the embedded library.
fn builds(criterion: &mut Criterion) {
    let folder = &Path::new(env!("CARGO_TARGET_TMPDIR")).join("benchmark-project");
    let generator = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/project.mjs");
    let generated = Command::new("node").args([generator, "100"]).arg(folder).status();
    assert!(generated.is_ok_and(|status| status.success()), "Node could not write the benchmark project");

    let build = |()| assert!(!Session::new(Options::new(Mode::Build)).build(folder).has_errors());
    let clean = || assert!(!minires_project::clean(folder).has_errors());
    let mut factor = 33;
    let mut edit_body = || {
        factor += 2;
        let edited = CORE.replace("contents * 33", &format!("contents * {factor}"));
        fs::write(folder.join("src/Core.res"), edited).expect("the project is writable");
    };

    let mut group = criterion.benchmark_group("build");
    group.sample_size(20);
    group.bench_function("cold", |bencher| bencher.iter_batched(clean, build, BatchSize::PerIteration));
    group.bench_function("body edit", |bencher| bencher.iter_batched(&mut edit_body, build, BatchSize::PerIteration));
    group.bench_function("no change", |bencher| bencher.iter(|| build(())));
}

criterion_group!(benches, phases, builds);
criterion_main!(benches);
