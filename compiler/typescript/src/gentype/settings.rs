//! What `gentypeconfig` asks for, and the library types that genType describes in its own way.

use crate::types::{Property, Target, Type};
use minires_js::Format;
use minires_syntax::Name;
use minires_typing::Definitions;
use minires_typing::model::{Builtin, Member, ModuleType, Path, PathKind};

#[derive(Clone, Debug, Hash)]
pub struct GenType {
    /// How the generated file loads the JavaScript.
    pub format: Format,
    /// Whether records and objects are interfaces, with an `I` in front of their names.
    pub exports_interfaces: bool,
    /// Modules whose types are written by hand, each with the string by which to import those.
    pub shims: Vec<(Name, String)>,
}

/// The modules that give the library's files the names by which shims know them: `Js_json` is `Js.Json`.
const UMBRELLAS: [&str; 3] = ["Js", "Belt", "Stdlib"];

/// The library's types that genType translates even where their module has a shim.
const NEVER_SHIMMED: &str = "Belt.Result.t Js.Array2.t Js.Date.t Js.Dict.t Js.Null.t Js.Null_undefined.t Js.Nullable.t \
    Js.Promise.t Js.Re.t Js.String.t Js.String2.t Js.Undefined.t Js.null Js.null_undefined Js.nullable Js.t Js.undefined \
    Jsx.element React.component React.componentLike React.element";

/// It translates most of `Stdlib`, but not these.
const SHIMMED_IN_STDLIB: &str = "Stdlib.Array.t Stdlib.Exn.t Stdlib.Float.t Stdlib.Int.t Stdlib.JsExn.t Stdlib.Lazy.t \
    Stdlib.List.t Stdlib.Option.t";

impl GenType {
    pub(crate) fn library_type(&self, path: Path, arguments: &[Type]) -> Option<Type> {
        let first = || arguments.first().cloned().unwrap_or_else(Type::unknown);
        let react = |name, argument| Type::Reference(Target::React(name), vec![argument]);
        Some(match &*format!("{path:?}") {
            "Stdlib_JSON.t" => Type::unknown(),
            "ImmutableArray.t" => Type::global("ReadonlyArray", vec![first()]),
            "React.ref" => Type::Object(vec![Property::mutable("current", first().or("null"))]),
            "React.Context.t" => react("Context", first()),
            "ReactDOM.domRef" | "ReactDOM.Ref.t" => react("Ref", Type::unknown()),
            "ReactDOM.Ref.currentDomRef" => Type::word("any"),
            "ReactEvent.Mouse.t" => Type::Reference(Target::Dom("MouseEvent"), Vec::new()),
            _ => return None,
        })
    }

    /// The path by which a shim knows the type at `path`, if one describes it.
    pub(crate) fn shimmed(&self, definitions: &mut Definitions, path: Path) -> Option<Path> {
        Some(self.through_umbrella(definitions, path).unwrap_or(path)).filter(|&path| self.shim(path).is_some())
    }

    /// The way to `path` through a module that has a shim, if there is one.
    fn through_umbrella(&self, definitions: &mut Definitions, path: Path) -> Option<Path> {
        let file = Path::new(path.root());
        self.shims.iter().filter(|(module, _)| UMBRELLAS.contains(&&**module)).find_map(|&(module, _)| {
            let umbrella = definitions.signature(Path::unit(module))?;
            let is_alias =
                |member: &Member| matches!(member, Member::Module(ModuleType::Alias(target), _) if *target == file);
            let (alias, _) = umbrella.iter().find(|(_, member)| is_alias(member))?;
            Some(path.members_from(file)?.into_iter().fold(umbrella.this.member(alias), Path::member))
        })
    }

    /// The string by which to import the shim that describes the type at `path`.
    pub(crate) fn shim(&self, path: Path) -> Option<&str> {
        let module = match path.root() {
            PathKind::Builtin(Builtin::List) => "RescriptPervasives",
            PathKind::Unit(unit) if !path.is_in_application() => crate::names::module_name(unit),
            _ => return None,
        };
        let (_, specifier) = self.shims.iter().find(|(shimmed, _)| *shimmed == module)?;
        let spelled = format!("{path:?}");
        let is_listed = |list: &str| list.split(' ').any(|own| own == spelled);
        (if module == "Stdlib" { is_listed(SHIMMED_IN_STDLIB) } else { !is_listed(NEVER_SHIMMED) }).then_some(specifier)
    }
}
