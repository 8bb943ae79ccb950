//! What `gentypeconfig` asks for, and the library types that genType describes in its own way.

use crate::types::{Property, Target, Type};
use minires_js::Format;
use minires_syntax::Name;
use minires_typing::model::{Builtin, Path, PathKind};

#[derive(Clone, Debug, Hash)]
pub struct GenType {
    /// How the generated file loads the JavaScript.
    pub format: Format,
    /// Whether records and objects are interfaces, with an `I` in front of their names.
    pub exports_interfaces: bool,
    /// Modules whose types are written by hand, each with the string by which to import those.
    pub shims: Vec<(Name, String)>,
}

/// The library's types that genType translates even where their module has a shim.
const NEVER_SHIMMED: &str = "Belt.Result.t Js.Array2.t Js.Date.t Js.Dict.t Js.Null.t Js.Null_undefined.t Js.Nullable.t \
    Js.Promise.t Js.Re.t Js.String.t Js.String2.t Js.Undefined.t Js.null Js.null_undefined Js.nullable Js.t Js.undefined \
    Jsx.element React.component React.componentLike React.element";

impl GenType {
    pub(crate) fn library_type(&self, path: Path, arguments: &[Type]) -> Option<Type> {
        let first = || arguments.first().cloned().unwrap_or_else(Type::unknown);
        let react = |name, argument| Type::Reference(Target::React(name), vec![argument]);
        Some(match &*format!("{path:?}") {
            "Stdlib.JSON.t" => Type::unknown(),
            "React.ref" => Type::Object(vec![Property::mutable("current", first().or("null"))]),
            "React.Context.t" => react("Context", first()),
            "ReactDOM.domRef" | "ReactDOM.Ref.t" => react("Ref", Type::unknown()),
            "ReactDOM.Ref.currentDomRef" => Type::word("any"),
            "ReactEvent.Mouse.t" => Type::Reference(Target::Dom("MouseEvent"), Vec::new()),
            _ => self.shim(path).map(|_| Type::Reference(Target::Type(path), arguments.to_vec()))?,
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
        NEVER_SHIMMED.split(' ').all(|own| own != spelled).then_some(specifier)
    }
}
