//! The solver on its own. Types are written in prefix form: `array 'a`, `-> 'a int`, `* int bool`.

use super::*;
use crate::env::builtin_declaration;
use crate::model::{Builtin, Origin, PathKind, Scheme, Shape, Stamp};
use minires_diagnostics::FileKind;
use minires_syntax::ast::Label;
use rustc_hash::FxHashMap;

#[derive(Default)]
struct Declarations {
    types: FxHashMap<Path, Arc<TypeDeclaration>>,
    scopes: FxHashMap<Path, Level>,
}

impl Modules for Declarations {
    fn declaration(&mut self, path: Path) -> Option<&Arc<TypeDeclaration>> {
        path.as_builtin().map(builtin_declaration).or(self.types.get(&path))
    }

    fn scope_of(&self, path: Path) -> Level {
        self.scopes.get(&path).copied().unwrap_or(0)
    }

    fn is_opaque(&mut self, _: Path) -> bool {
        false
    }

    fn new_abstract_type(&mut self, name: Name, scope: Level) -> Path {
        let path = Path::new(PathKind::Local { name, unit: name, stamp: Stamp::Type(FileKind::Implementation, 0) });
        self.scopes.insert(path, scope);
        path
    }
}

struct World {
    types: TypeArena,
    equations: Equations,
    modules: Declarations,
    /// The variables and abstract types that have been named.
    named: FxHashMap<&'static str, TypeId>,
}

fn path(name: &str) -> Path {
    let builtin = Builtin::ALL.iter().find(|(_, own, _)| *own == name);
    builtin.map_or_else(|| Path::unit(Name::new("Test")).member(Name::new(name)), |(builtin, ..)| builtin.path())
}

impl World {
    fn new() -> World {
        let (equations, modules, named) = Default::default();
        World { types: TypeArena::new(64), equations, modules, named }
    }

    fn solver(&mut self) -> Solver<'_> {
        Solver { types: &mut self.types, equations: &mut self.equations, modules: &mut self.modules }
    }

    fn ty(&mut self, text: &'static str) -> TypeId {
        self.read(&mut text.split(' '))
    }

    /// Rows are `{ x int y int }` and `[ a b ]`. One that ends in `..` is open.
    fn read(&mut self, words: &mut dyn Iterator<Item = &'static str>) -> TypeId {
        match words.next().expect("a type") {
            word if let Some(&known) = self.named.get(word) => known,
            word if word.starts_with('\'') => *self.named.entry(word).or_insert(self.types.variable()),
            "->" => {
                let (parameter, result) = (self.read(words), self.read(words));
                self.types.function([(Label::Positional, parameter)], result)
            }
            "*" => {
                let parts = [self.read(words), self.read(words)];
                self.types.build(Shape::Tuple, &parts)
            }
            "{" => self.read_row(Shape::Object, words),
            "[" => self.read_row(Shape::Tags, words),
            name => {
                let arity = self.modules.declaration(path(name)).map_or(0, |found| found.arity());
                let arguments: Vec<_> = (0..arity).map(|_| self.read(words)).collect();
                self.types.build(Shape::Named(path(name)), &arguments)
            }
        }
    }

    fn read_row(&mut self, shape: Shape, words: &mut dyn Iterator<Item = &'static str>) -> TypeId {
        let mut members = Vec::new();
        let tail = loop {
            match words.next().expect("the end of a row") {
                "}" | "]" => break self.types.closed(),
                ".." => break self.types.variable(),
                tag if shape == Shape::Tags => members.push((Name::new(tag), self.types.build(Shape::Present, &[]))),
                name => members.push((Name::new(name), self.read(words))),
            }
        };
        self.types.row_type(shape, &members, tail)
    }

    /// `type name<'p> = body`
    fn abbreviate(&mut self, name: &str, body: &'static str) {
        let roots = [self.ty("'p"), self.ty(body)];
        let abstract_type =
            TypeDeclaration::new_abstract(self.types.freeze(&roots[..1]), Origin::of_unit(Name::new("Test")));
        let declaration = TypeDeclaration { head: self.types.freeze(&roots), ..abstract_type };
        self.modules.types.insert(path(name), Arc::new(declaration));
    }

    fn locally_abstract(&mut self, name: &'static str) {
        let variable = self.types.variable();
        self.solver().make_abstract(variable, Name::new(name));
        self.named.insert(name, variable);
    }

    fn unify(&mut self, actual: &'static str, expected: &'static str) -> Result<(), ClashKind> {
        let (actual, expected) = (self.ty(actual), self.ty(expected));
        self.solver().unify(actual, expected).map_err(|clash| clash.kind)
    }

    fn scheme(&mut self, text: &'static str) -> Scheme {
        let ty = self.ty(text);
        self.types.freeze(&[ty])
    }

    fn print(&self, scheme: &Scheme) -> String {
        crate::print::Printer::new(Name::new("Test")).root(scheme, 0)
    }

    fn show(&mut self, text: &'static str) -> String {
        let scheme = self.scheme(text);
        self.print(&scheme)
    }

    /// Infers `text` inside a `let`, runs `inside` there, and counts the variables that are then generalised.
    fn generalized(&mut self, text: &'static str, inside: impl FnOnce(&mut World), may_create_state: bool) -> usize {
        self.types.level += 1;
        let ty = self.ty(text);
        inside(self);
        self.types.level -= 1;
        if may_create_state {
            self.solver().restrict_to_outputs(ty);
        }
        let Ok(ValueType::Polymorphic(scheme)) = self.types.generalize(ty) else { return 0 };
        scheme.nodes().iter().filter(|node| matches!(node.shape, Shape::Variable(_))).count()
    }
}

#[test]
fn unification_binds_variables_on_both_sides() {
    let mut world = World::new();
    assert_eq!(world.unify("-> array 'a 'a", "-> array int 'b"), Ok(()));
    assert_eq!(world.show("* 'a 'b"), "(int, int)");
}

#[test]
fn a_clash_names_the_innermost_parts() {
    let mut world = World::new();
    let (actual, expected) = (world.ty("array option int"), world.ty("array option string"));
    let clash = world.solver().unify(actual, expected).unwrap_err();
    let shapes = [clash.actual, clash.expected].map(|part| world.types.shape(part));
    assert_eq!((clash.kind, shapes), (ClashKind::Different, ["int", "string"].map(|own| Shape::Named(path(own)))));
}

#[test]
fn a_failed_attempt_changes_nothing() {
    let mut world = World::new();
    let (actual, expected) = (world.ty("* 'a int"), world.ty("* bool string"));
    assert!(world.solver().try_unify(actual, expected).is_err());
    assert_eq!(world.show("'a"), "'a");
}

#[test]
fn the_occurs_check_allows_only_guarded_cycles() {
    assert_eq!(World::new().unify("'a", "-> 'a 'b"), Err(ClashKind::Cyclic));
    assert_eq!(World::new().unify("'a", "{ next 'a }"), Ok(()));
    // The node is met under the guard first, which must not excuse it outside.
    let mut world = World::new();
    let shared = world.ty("array 'a");
    world.named.insert("shared", shared);
    assert_eq!(world.unify("'a", "* { next shared } shared"), Err(ClashKind::Cyclic));
}

#[test]
fn the_occurs_check_sees_through_abbreviations() {
    let mut world = World::new();
    world.abbreviate("same", "'p");
    world.abbreviate("phantom", "int");
    world.abbreviate("many", "array 'p");
    assert_eq!(world.unify("'a", "same 'a"), Ok(()));
    assert_eq!(world.unify("'b", "array phantom 'b"), Ok(()));
    assert_eq!(world.show("'b"), "array<int>");
    assert_eq!(world.unify("'c", "many 'c"), Err(ClashKind::Cyclic));
}

#[test]
fn only_what_no_outer_variable_can_reach_is_generalised() {
    let mut world = World::new();
    world.ty("'outer");
    assert_eq!(world.generalized("-> 'a * 'outer 'b", |_| {}, false), 2);
    assert_eq!(world.generalized("-> 'c 'd", |world| world.unify("'outer", "array 'c").unwrap(), false), 1);
}

#[test]
fn the_value_restriction_keeps_inputs_weak() {
    assert_eq!(World::new().generalized("array 'a", |_| {}, true), 0);
    assert_eq!(World::new().generalized("list 'a", |_| {}, true), 1);
    assert_eq!(World::new().generalized("-> 'a 'b", |_| {}, true), 1);
}

#[test]
fn each_instance_has_variables_of_its_own() {
    let mut world = World::new();
    let identity = world.scheme("-> 'a 'a");
    for (text, fits) in [("-> int int", true), ("-> bool bool", true), ("-> int bool", false)] {
        let (instance, wanted) = (world.types.instantiate(&identity)[0], world.ty(text));
        assert_eq!(world.solver().unify(instance, wanted).is_ok(), fits, "{text}");
    }
}

#[test]
fn a_type_cannot_escape_its_scope() {
    let mut world = World::new();
    world.ty("'outer");
    world.types.level += 1;
    world.locally_abstract("t");
    assert_eq!(world.unify("'inner", "array t"), Ok(()));
    assert!(matches!(world.unify("'outer", "array t"), Err(ClashKind::Escape(path)) if path.name() == "t"));
}

#[test]
fn a_scheme_subsumes_its_instances() {
    let mut world = World::new();
    let [general, special, renamed] = ["-> 'a 'a", "-> array 'b array 'b", "-> 'c 'c"].map(|text| world.scheme(text));
    assert!(world.solver().subsume(&general, &special).is_ok());
    assert!(world.solver().subsume(&special, &general).is_err());
    assert!(world.solver().equate_schemes(&general, &renamed).is_ok());
}

#[test]
fn a_weak_variable_is_not_as_general_as_a_quantified_one() {
    let mut world = World::new();
    let weak = world.ty("array 'weak");
    let (weak, declared) = (world.types.settle(&ValueType::Monomorphic(weak)), world.scheme("array 'a"));
    assert_eq!(world.solver().subsume(&weak, &declared).unwrap_err().kind, ClashKind::RigidEscape);
}

#[test]
fn open_rows_gain_members_and_closed_ones_do_not() {
    let mut world = World::new();
    assert_eq!(world.unify("* 'r 'r", "* { x int .. { y 'a x 'a .."), Ok(()));
    assert_eq!(world.show("'r"), r#"{.."x": int, "y": int}"#);
    assert_eq!(world.unify("'r", "{ x int }"), Err(ClashKind::MissingProperty(Name::new("y"), Side::Expected)));
    assert_eq!(world.unify("[ a ..", "[ a b ]"), Ok(()));
    assert_eq!(world.unify("[ b ]", "[ a .."), Err(ClashKind::MissingTag(Name::new("a"), Side::Actual)));
}

#[test]
fn a_wide_row_behaves_like_a_narrow_one() {
    let mut world = World::new();
    let (int, tail) = (world.ty("int"), world.ty("'rest"));
    let members: Vec<_> = (0..100).map(|index| (Name::new(&format!("m{index}")), int)).collect();
    let wide = world.types.row_type(Shape::Object, &members, tail);
    world.named.insert("wide", wide);
    // Often enough for the row to get an index, which must follow its growth and an undo.
    for _ in 0..20 {
        assert_eq!(world.unify("{ m99 'a extra bool ..", "wide"), Ok(()));
        let failing = world.ty("{ undone int m98 string ..");
        assert!(world.solver().try_unify(wide, failing).is_err());
    }
    assert_eq!(world.show("'a"), "int");
    assert_eq!(world.types.row(wide).members.len(), 101);
    assert!(world.types.find_member(wide, Name::new("undone")).is_err());
    assert_eq!(world.unify("wide", "{ extra int .."), Err(ClashKind::Different));
}

#[test]
fn a_pattern_teaches_an_equation_that_unification_refuses() {
    let mut world = World::new();
    world.locally_abstract("a");
    assert_eq!(world.unify("array int", "array a"), Err(ClashKind::Different));
    let (constructed, matched) = (world.ty("array int"), world.ty("array a"));
    assert!(world.solver().refine(constructed, matched).is_ok());
    assert_eq!(world.unify("a", "int"), Ok(()));
    world.equations.local.clear();
    assert_eq!(world.unify("a", "int"), Err(ClashKind::Different));
}

#[test]
fn subtyping_follows_variance() {
    for (source, target, holds) in [
        ("{ x int y int }", "{ x int }", true),
        ("{ x int }", "{ x int y int }", false),
        ("list [ a ]", "list [ a b ]", true),
        ("array [ a ]", "array [ a b ]", false),
        ("-> [ a b ] int", "-> [ a ] float", true),
        ("-> [ a ] int", "-> [ a b ] int", false),
    ] {
        let mut world = World::new();
        let (one, other) = (world.ty(source), world.ty(target));
        assert_eq!(world.solver().subtype(one, other).is_ok(), holds, "{source} :> {target}");
    }
}

#[test]
fn module_types_are_left_to_the_caller() {
    let mut world = World::new();
    let [one, other] = ["S", "T"].map(|name| world.types.build(Shape::Package(path(name)), &[]));
    assert_eq!(world.solver().unify(one, other).unwrap_err().kind, ClashKind::ModuleTypes(path("S"), path("T")));
    world.equations.module_types.push((path("S"), path("T")));
    assert!(world.solver().unify(one, other).is_ok());
}

#[test]
fn steps_show_types_as_they_were() {
    let mut world = World::new();
    world.ty("'outer");
    world.types.level += 1;
    world.types.record_steps();
    world.unify("* 'outer 'a", "* array 'a int").unwrap();
    let steps = world.types.take_steps();
    let actions: Vec<Action> = steps.iter().map(|step| step.action).collect();
    use Action::*;
    assert_eq!(actions, [Decompose, OccursCheck, Lower(1), Bind, OccursCheck, Bind]);
    assert_eq!(world.print(&steps[0].types.scheme), "('a, 'b)");
    assert_eq!(steps[2].types.originals[0].1, 2);
}
