//! Dependencies: how they are found, what they show of themselves, and how they are imported.

use crate::sandbox::{Sandbox, config};
use serde_json::{Value, json};

/// Writes a package into `folder`, with the given modules in `src`.
fn install(sandbox: &Sandbox, folder: &str, settings: Value, modules: &[(&str, &str)]) {
    sandbox.write(&format!("{folder}/rescript.json"), config(settings));
    modules.iter().for_each(|(name, text)| sandbox.write(&format!("{folder}/src/{name}.res"), text));
}

fn app(dependencies: &[&str], main: &str) -> Sandbox {
    Sandbox::configured(json!({"dependencies": dependencies}), &[("src/Main.res", main)])
}

#[test]
fn scoped_and_hoisted_packages_are_built_with_the_roots_suffix() {
    let sandbox = app(&["@shop/cart"], "Console.log(Cart.total(2))");
    let settings = json!({"dependencies": ["money"], "suffix": ".bs.js"});
    install(&sandbox, "node_modules/@shop/cart", settings, &[("Cart", "let total = count => Money.times(count)")]);
    install(&sandbox, "node_modules/money", json!({}), &[("Money", "let times = count => count * 21")]);
    assert_eq!(sandbox.build_and_run(), "42\n");
    assert!(sandbox.read("src/Main.mjs").contains(r#"from "@shop/cart/src/Cart.mjs""#));
    sandbox.write("src/Main.res", "Console.log(Money.times(2))");
    sandbox.build().failed_with("error", "Money");
}

#[test]
fn of_two_installed_copies_the_nearest_is_used_everywhere() {
    let sandbox = app(&["user", "money"], "Console.log(Money.show(User.balance()))");
    let user = [("User", "let balance = () => Money.make()")];
    install(&sandbox, "node_modules/user", json!({"dependencies": ["money"]}), &user);
    for (folder, amount) in [("node_modules/user/node_modules/money", 1), ("node_modules/money", 2)] {
        let money = format!("type t = Cents(int)\nlet make = () => Cents({amount})\nlet show = (Cents(n)) => n");
        install(&sandbox, folder, json!({}), &[("Money", &money)]);
    }
    assert_eq!(sandbox.build().succeeded().codes(), ["W504"]);
    assert_eq!(sandbox.node("src/Main.mjs"), "2\n");
}

#[test]
fn pnpm_links_are_followed_even_through_an_alias() {
    let sandbox = app(&["outer"], "Console.log(Outer.Inner.answer())");
    let store = |name| format!("node_modules/.pnpm/{name}@1/node_modules/{name}");
    install(&sandbox, &store("outer"), json!({"dependencies": ["inner"]}), &[("Outer", "module Inner = Inner")]);
    install(&sandbox, &store("inner"), json!({}), &[("Inner", "let answer = () => 42")]);
    sandbox.link("node_modules/outer", ".pnpm/outer@1/node_modules/outer");
    sandbox.link("node_modules/.pnpm/outer@1/node_modules/inner", "../../inner@1/node_modules/inner");
    assert_eq!(sandbox.build_and_run(), "42\n");
}

#[test]
fn only_workspaces_show_warnings_and_build_their_dev_sources() {
    let sandbox = Sandbox::configured(json!({"sources": null, "dependencies": ["mine", "theirs"]}), &[]);
    let settings = json!({"sources": ["src", {"dir": "tests", "type": "dev"}]});
    for (folder, name) in [("packages/mine", "Mine"), ("node_modules/theirs", "Theirs")] {
        install(&sandbox, folder, settings.clone(), &[(name, "let f = unused => 1")]);
        sandbox.write(&format!("{folder}/tests/{name}Test.res"), "");
    }
    sandbox.link("node_modules/mine", "../packages/mine");
    let warnings = sandbox.build().succeeded().diagnostics();
    assert!(warnings.len() == 1 && warnings[0]["file"] == "packages/mine/src/Mine.res");
    let outputs =
        ["node_modules/theirs/src/Theirs.mjs", "packages/mine/src/Mine.mjs", "packages/mine/tests/MineTest.mjs"];
    assert_eq!(sandbox.outputs(), outputs);
}

#[test]
fn a_package_of_a_monorepo_is_written_as_the_root_says_even_when_built_alone() {
    let sandbox = Sandbox::configured(json!({"sources": null, "dependencies": ["listed"], "suffix": ".root.js"}), &[]);
    for name in ["listed", "stranger"] {
        install(&sandbox, name, json!({"name": name}), &[("A", "")]);
        sandbox.minires(&format!("build {name}")).succeeded();
    }
    assert_eq!(sandbox.outputs(), ["listed/src/A.root.js", "stranger/src/A.mjs"]);
}

#[test]
fn only_dev_sources_see_dev_dependencies() {
    let settings = json!({"sources": ["src", {"dir": "tests", "type": "dev"}], "dev-dependencies": ["expect"]});
    let sandbox = Sandbox::configured(settings, &[("src/Main.res", ""), ("tests/Test.res", "let ok = Expect.ok")]);
    install(&sandbox, "node_modules/expect", json!({"dev-dependencies": ["absent"]}), &[("Expect", "let ok = true")]);
    sandbox.build().succeeded();
    sandbox.write("src/Main.res", "let ok = Expect.ok");
    sandbox.build().failed_with("error", "Expect");
}

#[test]
fn namespaces_keep_equal_names_apart() {
    let sandbox = app(&["web-client", "db"], "Console.log((WebClient.Api.name(), Store.Api.name(), Utils.name))");
    sandbox.write("src/Utils.res", "let name = \"app\"");
    for (folder, settings) in
        [("web-client", json!({"name": "web-client", "namespace": true})), ("db", json!({"namespace": "store"}))]
    {
        let utils = format!("let name = {folder:?}");
        install(
            &sandbox,
            &format!("node_modules/{folder}"),
            settings,
            &[("Api", "let name = () => Utils.name"), ("Utils", &utils)],
        );
    }
    assert_eq!(sandbox.build_and_run(), "[ 'web-client', 'db', 'app' ]\n");
}

#[test]
fn a_namespace_is_named_after_the_package_or_as_given() {
    for (namespace, name) in [(json!(true), "MyShop"), (json!("true"), "MyShop"), (json!("webAPI-2"), "WebAPI2")] {
        let settings = json!({"name": "@my/shop", "namespace": namespace});
        let sandbox = Sandbox::configured(settings, &[("src/Main.res", "Console.log(__MODULE__)")]);
        assert_eq!(sandbox.build_and_run(), format!("Main-{name}\n"));
    }
}

#[test]
fn a_namespace_entry_is_all_that_other_packages_see() {
    let sandbox = app(&["kit"], "Console.log(Kit.Tools.hammer())");
    let modules = [("Kit", "module Tools = Tools"), ("Tools", "let hammer = () => 1"), ("Secret", "let code = 2")];
    install(&sandbox, "node_modules/kit", json!({"namespace": "Kit", "namespace-entry": "Kit"}), &modules);
    assert_eq!(sandbox.build_and_run(), "1\n");
    sandbox.write("src/Main.res", "Console.log(Kit.Secret.code)");
    sandbox.build().failed_with("error", "Secret");
}

#[test]
fn a_module_may_name_its_own_namespace_but_not_form_a_cycle_through_it() {
    let files = [("src/Main.res", "Console.log(App.Zebra.legs)"), ("src/Zebra.res", "let legs = 4")];
    let sandbox = Sandbox::configured(json!({"namespace": true}), &files);
    assert_eq!(sandbox.build_and_run(), "4\n");
    sandbox.write("src/Zebra.res", "let legs = App.Main.legs");
    sandbox.build().failed_with("E506", "cycle");

    // `Main` asks for a module that is in a cycle of its own, which is reported once.
    sandbox.write("src/Zebra.res", "let legs = Zoo.legs");
    sandbox.write("src/Zoo.res", "let legs = Zebra.legs");
    assert_eq!(sandbox.build().exited_with(1).codes(), ["E506"]);
}

#[test]
fn using_a_module_that_is_not_public_gets_a_warning() {
    let sandbox = app(&["dep"], "Console.log(Shown.n + Hidden.n)");
    let modules = [("Shown", "let n = Hidden.n"), ("Hidden", "let n = 1")];
    install(&sandbox, "node_modules/dep", json!({"sources": {"dir": "src", "public": ["Shown"]}}), &modules);
    assert_eq!(sandbox.build().succeeded().codes(), ["W502"]);
}

#[test]
fn packages_that_list_each_other_are_loaded_once() {
    let sandbox = app(&["a"], "Console.log(A.n)");
    install(&sandbox, "node_modules/a", json!({"dependencies": ["b"]}), &[("A", "let n = B.n")]);
    install(&sandbox, "node_modules/b", json!({"dependencies": ["a"]}), &[("B", "let n = 1")]);
    assert_eq!(sandbox.build_and_run(), "1\n");
}

#[test]
fn a_package_that_cannot_be_used_is_named() {
    let sandbox = app(&["dep"], "");
    sandbox.build().failed_with("E504", "npm install dep");
    sandbox.write("node_modules/dep/index.js", "");
    sandbox.build().failed_with("E500", "`dep` has no `rescript.json`");
    install(&sandbox, "node_modules/dep", json!({"sources": 1}), &[]);
    sandbox.build().failed_with("E502", "node_modules/dep/rescript.json");
    install(&sandbox, "node_modules/dep", json!({"allowed-dependents": ["other"]}), &[]);
    sandbox.build().failed_with("E502", "allowed-dependents");
}

#[test]
fn a_workspace_runs_its_post_build_command_and_what_that_rewrote_goes_with_its_source() {
    let sandbox = Sandbox::empty();
    install(&sandbox, "app", json!({"dependencies": ["beside"]}), &[("Main", "")]);
    install(&sandbox, "beside", json!({"js-post-build": {"cmd": "echo minified >"}}), &[("A", "")]);
    sandbox.link("node_modules/beside", "../beside");
    sandbox.minires("build app").succeeded();
    sandbox.write("beside/src/A.res", "let n = 1");
    assert!(!sandbox.minires("build app").succeeded().stderr.contains("Warning"));
    assert_eq!(sandbox.read("beside/src/A.mjs"), "minified\n");
    sandbox.remove("beside/src/A.res");
    sandbox.minires("build app").succeeded();
    assert_eq!(sandbox.outputs(), ["app/src/Main.mjs"]);
}
