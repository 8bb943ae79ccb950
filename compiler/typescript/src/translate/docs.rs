//! Finds the doc comment of a member: beside its name in this file, or else where it was first declared.

use super::Translator;
use crate::outline::{Entry, Outline, comment, with_deprecation};
use minires_diagnostics::FileKind;
use minires_syntax::deep;
use minires_typing::Imports;
use minires_typing::model::{Namespace, Origin, Path, PathKind};

impl<'a> Translator<'a> {
    /// What the source says of the member at `path`, if that is in this file.
    pub fn written(&self, namespace: Namespace, path: Path) -> Option<&Entry<'a>> {
        deep(|| self.outline_of(path.parent()?))?.get(namespace, path.name())
    }

    fn outline_of(&self, module: Path) -> Option<&Outline<'a>> {
        match module.kind() {
            PathKind::Unit(unit) if unit == self.module.unit => Some(&self.outline),
            PathKind::Member(..) => Some(&self.written(Namespace::Module, module)?.inner),
            PathKind::Apply(functor, _) => deep(|| self.outline_of(functor)),
            _ => Some(&self.written(Namespace::ModuleType, self.placeholders.module_type_of(module)?)?.inner),
        }
    }

    pub fn doc(&mut self, namespace: Namespace, path: Path, origin: Origin) -> Option<String> {
        let written = self.written(namespace, path).and_then(|entry| entry.doc.clone());
        self.doc_or(written, origin)
    }

    /// A member that came by an `include`, a spread or a functor is written elsewhere.
    pub(super) fn doc_or(&mut self, written: Option<String>, origin: Origin) -> Option<String> {
        with_deprecation(written.or_else(|| self.doc_at(origin)), origin.deprecated.as_deref())
    }

    fn doc_at(&mut self, Origin { unit, file, id, .. }: Origin) -> Option<String> {
        let module = self.module;
        let text = match (file, module.interface_file) {
            // A built-in declaration is in no file.
            _ if unit.is_empty() => return None,
            (FileKind::Interface, Some(own)) if unit == module.unit => own.text,
            (FileKind::Implementation, None) if unit == module.unit => module.implementation_file.text,
            _ if unit == module.unit => return None,
            _ => self.texts.entry(unit).or_insert_with(|| (module.text)(unit, file)).as_deref()?,
        };
        comment(text, module.interface(unit)?.places().get(id)?.doc?)
    }
}
