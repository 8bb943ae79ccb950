//! `cargo bench`: each phase on one module, then whole builds of a project on disk.

use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};
use minires_diagnostics::FileKind;
use minires_driver::{Goal, Library, Program, ProgramOptions, Source, SourceMapLink, Target, check};
use minires_project::{Mode, Options, Session};
use minires_syntax::Name;
use std::fs;
use std::path::Path;
use std::process::Command;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const CORE: &str = include_str!("../project/Core.res");
const FEATURE: &str = include_str!("../project/Feature.res");

/// Throughput is in lines of source.
fn phases(criterion: &mut Criterion) {
    let text = format!("module Core = {{\n{CORE}}}\nlet inherited = [1]\n{FEATURE}");
    let (library, main) = (Library::embedded(), Name::new("Main"));
    let options = ProgramOptions { source_map: Some(SourceMapLink::Linked), ..ProgramOptions::default() };
    let program = Program::new(&library, options, &[("Main.res", &text)]);
    let (source, settings) = (program.source(main), program.settings(main));
    let module = check(source, &settings, &library).module.expect("the benchmark's source has no mistakes");
    let lower = || minires_lower::lower(&module, &settings.context(source), &library);
    let lowered = lower().program;
    let generate =
        |target| minires_js::generate(&lowered, &settings.js_options(target, source), &|unit| unit.to_string());
    let Goal::JavaScript(targets) = &settings.goal else { unreachable!("a program is compiled to JavaScript") };
    let (mapped, plain) = (&targets[0], &Target { source_map: None, ..targets[0] });
    let parse = || Source::default().add(FileKind::Implementation, text.clone(), &settings.syntax);

    let mut group = criterion.benchmark_group("phase");
    group.throughput(Throughput::Elements(text.lines().count() as u64));
    group.bench_function("parse", |bencher| bencher.iter(parse));
    group.bench_function("check", |bencher| bencher.iter(|| check(source, &settings, &library)));
    group.bench_function("lower", |bencher| bencher.iter(lower));
    group.bench_function("generate", |bencher| bencher.iter(|| generate(plain)));
    group.bench_function("generate with map", |bencher| bencher.iter(|| generate(mapped)));
}

/// A project of 100 modules on the embedded library.
fn builds(criterion: &mut Criterion) {
    let folder = &Path::new(env!("CARGO_TARGET_TMPDIR")).join("benchmark-project");
    let generator = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/project.mjs");
    let generated = Command::new("node").args([generator, "100"]).arg(folder).status();
    assert!(generated.is_ok_and(|status| status.success()), "Node could not write the benchmark project");

    let build = |()| assert!(!Session::new(Options::new(Mode::Build)).build(folder).has_errors());
    let clean = || assert!(!Session::new(Options::new(Mode::Build)).clean(folder).has_errors());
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
