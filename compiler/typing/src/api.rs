//! What the rest of the compiler sees of the checker.

use crate::analysis::{Analysis, Request};
use crate::checker::Checker;
use crate::model::{Member, Members, ModuleType, Namespace, Origin, Path, Places, Signature};
use crate::modules::Flaws;
use crate::problems::words::nearest;
use crate::trace::TraceStep;
use crate::typed;
use minires_diagnostics::{Diagnostic, FileKind, WarningSettings};
use minires_syntax::{Name, Parsed};
use serde::{Deserialize, Serialize};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

/// What a file shows to others.
///
/// It is stored as its [contract](Interface::contract) followed by its places.
#[derive(Clone, Debug, Deserialize)]
pub struct Interface {
    #[serde(with = "crate::model::sharing")]
    pub(crate) signature: Arc<Signature>,
    pub(crate) flaws: Flaws,
    pub(crate) places: Arc<Places>,
}

#[derive(Serialize)]
struct Contract<'a>(#[serde(with = "crate::model::sharing")] &'a Signature, Flaws);

/// The same in every process, and wherever in the file its declarations stand.
impl Hash for Interface {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.signature, self.flaws).hash(state);
    }
}

impl Interface {
    /// All but the places, to be stored.
    pub fn contract(&self) -> impl Serialize {
        Contract(&self.signature, self.flaws)
    }

    /// All that the types of the file's dependents can rely on.
    pub fn signature(&self) -> &Arc<Signature> {
        &self.signature
    }

    /// The places in the `.resi` file or, if there is none, in the `.res` file.
    pub fn places(&self) -> &Places {
        &self.places
    }

    /// A module that only has aliases, each a visible name for a unit: a package's namespace.
    pub fn of_aliases(unit: Name, aliases: impl IntoIterator<Item = (Name, Name)>) -> Interface {
        let origin = Origin::of_unit(unit);
        let alias =
            |(name, target)| ((Namespace::Module, name), Member::Module(ModuleType::Alias(Path::unit(target)), origin));
        let signature = Signature::new(Path::unit(unit), aliases.into_iter().map(alias).collect::<Members>());
        Interface { signature: Arc::new(signature), places: Arc::default(), flaws: Flaws::default() }
    }
}

/// How the checker reaches other files.
///
/// A *unit name* identifies a file in a whole build. It is the module's name, followed by `-` and
/// anything else where that is needed to tell files apart, as in `Cart-MyShop`.
pub trait Imports {
    /// The unit that this file means by the top-level module `name`. Loads nothing.
    fn resolve(&self, name: Name) -> Option<Name>;

    /// The interface of any unit of the build, visible from this file or not. Absent if it cannot be read.
    fn interface(&self, unit: Name) -> Option<Interface>;

    /// The names that `resolve` knows, for spelling suggestions.
    fn visible_modules(&self) -> Vec<Name>;

    /// The one of those that is spelled most like `name`, if any is close.
    fn nearest_module(&self, name: Name) -> Option<Name> {
        nearest(name, self.visible_modules())
    }

    /// Whether `path`, such as `Belt.Map`, is missing only because the embedded library is in use.
    fn needs_official_library(&self, path: &str) -> bool;
}

/// A world without other files.
pub struct NoImports;

impl Imports for NoImports {
    fn resolve(&self, _: Name) -> Option<Name> {
        None
    }

    fn interface(&self, _: Name) -> Option<Interface> {
        None
    }

    fn visible_modules(&self) -> Vec<Name> {
        Vec::new()
    }

    fn needs_official_library(&self, _: &str) -> bool {
        false
    }
}

#[derive(Clone, Debug)]
pub struct Options {
    /// The file's unit name.
    pub unit: Name,
    /// The file's name without its folder and its extension.
    pub file_stem: Name,
    /// The modules that are open from the start, in order. A name may be dotted.
    pub opens: Vec<Name>,
    pub warnings: WarningSettings,
    /// Whether to record each step of inference.
    pub trace: bool,
    /// Whether to keep what tools need.
    pub analysis: Option<Request>,
}

/// A checked `.resi` file.
pub struct CheckedInterface {
    pub interface: Interface,
    pub diagnostics: Vec<Diagnostic>,
    pub analysis: Option<Box<Analysis>>,
}

/// A checked `.res` file.
pub struct Checked {
    /// The declared interface, or else the inferred one.
    pub interface: Interface,
    /// Fit to compile only if no diagnostic is an error.
    pub module: typed::Module,
    /// Errors, perhaps in other files, have left gaps in what the module relies on. Then it is not fit to compile
    /// either, and its warnings may be false.
    pub rests_on_flaws: bool,
    pub diagnostics: Vec<Diagnostic>,
    /// Empty unless [`Options::trace`] is set.
    pub trace: Vec<TraceStep>,
    /// The type of each variable of a `let`, local or not. Empty unless [`Options::trace`] is set.
    pub bindings: Vec<TraceStep>,
    pub analysis: Option<Box<Analysis>>,
}

/// Checks a `.resi` file. The diagnostics include the parser's, since `@warning` applies to those too.
pub fn check_interface(file: &Parsed, options: &Options, imports: &dyn Imports) -> CheckedInterface {
    let mut checker = Checker::new(&file.ast, FileKind::Interface, options, imports);
    checker.problems.count_syntax_errors(file);
    let interface = checker.check_interface_file();
    let diagnostics: Vec<_> =
        checker.finish_problems(file).into_iter().map(|own| own.in_file(FileKind::Interface)).collect();
    let interface = checker.with_flaws(interface, file, &diagnostics);
    CheckedInterface { diagnostics, analysis: checker.into_analysis(&interface), interface }
}

/// Checks a `.res` file, against its interface if it has one. The diagnostics include the parser's.
pub fn check_implementation(
    file: &Parsed,
    declared: Option<&Interface>,
    options: &Options,
    imports: &dyn Imports,
) -> Checked {
    let mut checker = Checker::new(&file.ast, FileKind::Implementation, options, imports);
    checker.problems.count_syntax_errors(file);
    let (interface, module) = checker.check_implementation_file(declared);
    let (diagnostics, (trace, bindings)) = (checker.finish_problems(file), checker.finish_trace());
    let interface = if declared.is_some() { interface } else { checker.with_flaws(interface, file, &diagnostics) };
    let rests_on_flaws = interface.flaws.exist() || !checker.definitions.flawed_imports.is_empty();
    Checked {
        module,
        rests_on_flaws,
        diagnostics,
        trace,
        bindings,
        analysis: checker.into_analysis(&interface),
        interface,
    }
}
