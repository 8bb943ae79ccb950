//! The built-in and library types that TypeScript has a name for.

use super::Translator;
use crate::types::{Parameter, Property, Target, Type};
use minires_syntax::Name;
use minires_typing::model::{Builtin, Path, PathKind};

/// `Stdlib_Date.t` is a `Date`, and so on.
const CLASSES: &str = "ArrayBuffer AsyncIterator BigInt64Array BigUint64Array DataView Date Float32Array Float64Array \
    Int16Array Int32Array Int8Array Iterator Map RegExp Set Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap \
    WeakSet Intl.Collator Intl.DateTimeFormat Intl.ListFormat Intl.Locale Intl.NumberFormat Intl.PluralRules \
    Intl.RelativeTimeFormat Intl.Segmenter Intl.Segments";

const OTHER_GLOBALS: &str = "ArrayBufferView ArrayLike Blob Error File Promise";

/// Each is the type of `Dom` that has the same letters.
const DOM_CLASSES: &str = "AnimationEvent Attr CSSStyleDeclaration CSSStyleSheet ClipboardEvent CloseEvent Comment \
    CompositionEvent CustomEvent DOMRect DOMTokenList DataTransfer Document DocumentFragment DragEvent Element Event \
    EventTarget FocusEvent HTMLAnchorElement HTMLAudioElement HTMLButtonElement HTMLCanvasElement HTMLCollection \
    HTMLDialogElement HTMLDivElement HTMLElement HTMLFormElement HTMLIFrameElement HTMLImageElement HTMLInputElement \
    HTMLLabelElement HTMLSelectElement HTMLSpanElement HTMLTextAreaElement HTMLVideoElement History InputEvent \
    IntersectionObserver IntersectionObserverEntry KeyboardEvent Location MouseEvent MutationObserver MutationRecord \
    Node NodeList PointerEvent PopStateEvent ProgressEvent Range ResizeObserver ResizeObserverEntry Selection ShadowRoot \
    StorageEvent Text TouchEvent TransitionEvent UIEvent WheelEvent Window";

/// `JsxEvent.Mouse.t` is a `React.MouseEvent`, and so on.
const REACT_EVENTS: &str = "AnimationEvent ClipboardEvent CompositionEvent FocusEvent KeyboardEvent MouseEvent \
    PointerEvent TouchEvent TransitionEvent UIEvent WheelEvent";

fn find(list: &'static str, is_wanted: impl Fn(&str) -> bool) -> Option<&'static str> {
    list.split(' ').find(|name| is_wanted(name))
}

pub fn is_global(name: &str) -> bool {
    name.len() > 1
        && [CLASSES, OTHER_GLOBALS, DOM_CLASSES].into_iter().any(|list| find(list, |own| own == name).is_some())
}

/// The unit of a path, the module in between if there is one, and its last name.
fn parts(path: Path) -> Option<(&'static str, &'static str, &'static str)> {
    let (parent, name) = (path.parent()?, path.name().as_str());
    match (parent.kind(), parent.parent().map(Path::kind)) {
        (PathKind::Unit(unit), _) => Some((unit.as_str(), "", name)),
        (_, Some(PathKind::Unit(unit))) => Some((unit.as_str(), parent.name().as_str(), name)),
        _ => None,
    }
}

impl Translator<'_> {
    pub(super) fn library_type(&mut self, path: Path, arguments: &[Type]) -> Option<Type> {
        let first = || arguments.first().cloned().unwrap_or_else(Type::unknown);
        if let Some(builtin) = path.as_builtin() {
            return self.builtin(builtin, first());
        }
        let react = |name, arguments| Type::Reference(Target::React(name), arguments);
        let has_react = self.module.has_react_types;
        Some(match parts(path)? {
            ("Primitive_js_extern", "", "null") => first().or("null"),
            ("Primitive_js_extern", "", "undefined") => first().or("undefined"),
            ("Primitive_js_extern", "", "nullable") => first().or("null").or("undefined"),
            ("Primitive_object_extern", "", "t") => Type::unknown(),
            ("Stdlib_Symbol", "", "t") => Type::word("symbol"),
            ("Stdlib_Type", "Classify", "object") => Type::word("object"),
            ("Stdlib_JsError", "", "t") => Type::global("Error", Vec::new()),
            ("Stdlib_Array", "", "arrayLike") => Type::global("ArrayLike", vec![first()]),
            ("Stdlib_TypedArray", "", "t") => Type::Intersection(vec![
                Type::global("ArrayBufferView", Vec::new()),
                Type::global("ArrayLike", vec![first()]),
            ]),
            ("Js_blob", "", "t") => Type::Reference(Target::Dom("Blob"), Vec::new()),
            ("Js_file", "", "t") => Type::Reference(Target::Dom("File"), Vec::new()),
            ("Js_typed_array2", class, "t") => Type::global(find(CLASSES, |own| own == class)?, Vec::new()),
            ("Js_OO", "Callback", _) => method(first()),
            ("Jsx", "", "element") if self.gentype.is_some() => react("JSX.Element", Vec::new()),
            ("Jsx", "", "element") if has_react => react("ReactNode", Vec::new()),
            ("Jsx", "", "component") if has_react && self.gentype.is_none() => self.any_component(first()),
            ("JsxEvent", "", "synthetic") if has_react => react(react_event(&first()), Vec::new()),
            ("JsxDOM", "", "domRef") if has_react => react("Ref", vec![Type::unknown()]),
            ("React", "Context", "t") if has_react => react("Context", vec![first()]),
            ("Dom", "", _) if self.definitions.type_declaration(path).is_some_and(|own| !own.has_manifest()) => {
                Type::Reference(
                    Target::Dom(dom_class(path, arguments).filter(|_| !path.name().starts_with('_'))?),
                    Vec::new(),
                )
            }
            (unit, "", "t") => {
                let wanted = unit.strip_prefix("Stdlib_")?.replace('_', ".");
                let (class, mut arguments) = (find(CLASSES, |own| own == wanted)?, arguments.to_vec());
                if let Some(key) = arguments.first_mut().filter(|_| class.starts_with("Weak"))
                    && !matches!(key, Type::Array(_) | Type::Tuple(_) | Type::Object(_) | Type::Function(_))
                {
                    *key = Type::Intersection(vec![key.clone(), Type::word("object")]);
                }
                Type::global(class, arguments)
            }
            _ => return None,
        })
    }

    fn builtin(&mut self, builtin: Builtin, argument: Type) -> Option<Type> {
        Some(match builtin {
            Builtin::Int | Builtin::Float | Builtin::Char => Type::word("number"),
            Builtin::BigInt => Type::word("bigint"),
            Builtin::String => Type::word("string"),
            Builtin::Bool => Type::word("boolean"),
            Builtin::Unit => Type::word("void"),
            Builtin::Unknown | Builtin::ExtensionConstructor => Type::unknown(),
            Builtin::Array => Type::Array(Box::new(argument)),
            Builtin::Option => self.option(argument),
            Builtin::Dict => Type::Object(vec![Property { key: None, ..Property::mutable("", argument) }]),
            Builtin::Promise => Type::global("Promise", vec![argument]),
            Builtin::Exn | Builtin::List | Builtin::Result => return None,
        })
    }

    pub(super) fn is_element(&self, ty: &Type) -> bool {
        match ty {
            Type::Reference(Target::React(name), _) => matches!(*name, "ReactNode" | "JSX.Element"),
            Type::Reference(Target::Type(path), _) => {
                *path == Path::unit(Name::new("Jsx")).member(Name::new("element"))
            }
            _ => false,
        }
    }
}

/// A `@this` function takes its first parameter as `this`.
fn method(ty: Type) -> Type {
    let Type::Function(mut function) = ty else { return Type::unknown() };
    let mut parameters = function.parameters.into_iter();
    function.this = parameters.next().map(|Parameter { ty, .. }| ty);
    function.parameters = parameters.collect();
    Type::Function(function)
}

/// `Dom` encodes subclasses in phantom arguments: an element is an `eventTarget_like<_node<_element<_baseClass>>>`.
/// This finds the innermost that is known.
fn dom_class(path: Path, arguments: &[Type]) -> Option<&'static str> {
    let subclass = match arguments {
        [Type::Reference(Target::Type(inner), arguments)] if inner.parent() == path.parent() => {
            dom_class(*inner, arguments)
        }
        _ => None,
    };
    let name = path.name().as_str().trim_start_matches('_').trim_end_matches("_like");
    subclass.or_else(|| find(DOM_CLASSES, |class| class.eq_ignore_ascii_case(name)))
}

fn react_event(tag: &Type) -> &'static str {
    let kind = if let Type::Reference(Target::Type(path), _) = tag { parts(*path) } else { None };
    let event = kind.and_then(|(_, kind, _)| find(REACT_EVENTS, |event| event.strip_suffix("Event") == Some(kind)));
    event.unwrap_or("SyntheticEvent")
}
