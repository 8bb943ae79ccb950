//! Builds that are interrupted, that race, or that meet a hostile file system.

use crate::sandbox::{Finished, Sandbox};
use serde_json::json;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;
use std::{fs, thread};

/// A chain of modules, each of which uses the one before.
fn chain(length: usize) -> Sandbox {
    let sandbox = Sandbox::project(&[("src/M0.res", "let n = 0")]);
    (1..length).for_each(|n| sandbox.write(&format!("src/M{n}.res"), format!("let n = M{}.n + 1", n - 1)));
    sandbox
}

#[test]
fn a_damaged_cache_costs_only_time() {
    let sandbox = chain(3);
    sandbox.build().succeeded();
    let (expected, cache) = (sandbox.tree(), fs::read(sandbox.path("lib/minires/cache")).unwrap());
    let mut flipped = cache.clone();
    flipped[cache.len() / 2] ^= 1;
    for damaged in [&[][..], &cache[..5], &cache[..cache.len() - 1], &flipped] {
        sandbox.write("lib/minires/cache", damaged);
        assert_eq!(sandbox.build().succeeded().compiled().len(), 3);
        assert_eq!(sandbox.tree(), expected);
    }
}

#[test]
fn builds_at_once_all_succeed() {
    let (sandbox, alone) = (chain(50), chain(50));
    thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(|| sandbox.build().succeeded())));
    alone.build().succeeded();
    assert_eq!(sandbox.tree(), alone.tree());
}

#[test]
fn the_outputs_of_a_killed_build_are_not_forgotten() {
    let (sandbox, expected) = (chain(20), chain(2));
    // The build kills itself just after it has written this output.
    let fatal = r#"f() { case "$1" in */M10.mjs) kill -KILL $PPID;; esac; }; f"#;
    sandbox.configure(json!({"js-post-build": {"cmd": fatal}}));
    assert_eq!(sandbox.command("build").output().unwrap().status.signal(), Some(9));
    assert!(sandbox.has("src/M10.mjs") && !sandbox.has("src/M11.mjs") && !sandbox.has("lib/minires/cache"));
    // As if it had been stopped in the middle of these.
    sandbox.write("src/M1.mjs", &sandbox.read("src/M1.mjs")[..10]);
    sandbox.write("src/M11.mjs", "");
    sandbox.configure(json!({}));
    (2..20).for_each(|n| sandbox.remove(&format!("src/M{n}.res")));
    sandbox.build().succeeded();
    expected.build().succeeded();
    assert_eq!(sandbox.tree(), expected.tree());
}

#[test]
fn an_output_that_cannot_be_written_is_named_and_others_still_are() {
    let sandbox = Sandbox::project(&[("src/A.res", ""), ("src/B.res", ""), ("src/A.mjs/in-the-way", "")]);
    sandbox.build().failed_with("E510", "src/A.mjs");
    assert!(sandbox.has("src/B.mjs"));
    Sandbox::project(&[("src/A.res", ""), ("lib", "")]).build().failed_with("E510", "lib/minires");
}

#[test]
fn links_are_followed_but_never_in_circles() {
    let sandbox = Sandbox::project(&[("src/real/A.res", ""), ("shared/B.res", ""), ("other/Unlisted.res", "")]);
    for (link, target) in [
        ("src/real/up", ".."),
        ("src/root", ".."),
        ("src/again", "real"),
        ("src/self", "self"),
        ("src/in", "../shared"),
    ] {
        sandbox.link(link, target);
    }
    sandbox.build().succeeded();
    assert_eq!(sandbox.outputs(), ["shared/B.mjs", "src/real/A.mjs"]);
    sandbox.link("src/Loop.res", "Loop.res");
    sandbox.build().failed_with("E507", "src/Loop.res");
}

#[test]
fn a_file_past_the_size_limit_is_refused() {
    let sandbox = Sandbox::project(&[("src/Huge.res", ""), ("src/Small.res", "")]);
    fs::File::options().append(true).open(sandbox.path("src/Huge.res")).unwrap().set_len(1 << 33).unwrap();
    sandbox.build().failed_with("E509", "32 MiB");
    assert!(sandbox.has("src/Small.mjs"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_build_fits_in_a_limited_address_space() {
    let sandbox = chain(10);
    let script = format!("ulimit -v 2000000 && '{}' build", env!("CARGO_BIN_EXE_minires"));
    Finished::of(Command::new("sh").args(["-c", &script]).current_dir(sandbox.path(""))).succeeded();
}

#[test]
fn a_build_that_runs_out_of_room_is_mended_by_the_next() {
    let source = format!("let text = \"{}\"", "x".repeat(100_000));
    let (sandbox, expected) = (chain(2), chain(2));
    sandbox.build().succeeded();
    [&sandbox, &expected].iter().for_each(|project| project.write("src/M1.res", &source));
    let script = format!("trap '' XFSZ; ulimit -f 20 && '{}' build", env!("CARGO_BIN_EXE_minires"));
    Finished::of(Command::new("sh").args(["-c", &script]).current_dir(sandbox.path(""))).failed_with("E510", "M1.mjs");
    assert_eq!(sandbox.build().succeeded().stdout, expected.build().stdout);
    assert_eq!(sandbox.tree(), expected.tree());
}

#[test]
fn a_link_in_the_place_of_a_cache_file_is_not_written_through() {
    for name in ["cache", "interfaces"] {
        let sandbox = chain(2);
        sandbox.write("notes.txt", "mine");
        sandbox.link(&format!("lib/minires/{name}"), "../../notes.txt");
        sandbox.build().succeeded();
        sandbox.write("src/M1.res", "let n = M0.n + 2");
        assert_eq!(sandbox.build().succeeded().compiled().len(), 1);
        assert_eq!(sandbox.read("notes.txt"), "mine");
    }
}
