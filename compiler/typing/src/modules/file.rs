//! A whole file: a structure or a signature whose path is the file's unit.

use super::expression::CheckedModule;
use super::{Site, signature_match::Demand};
use crate::api::Interface;
use crate::attributes::string_payload;
use crate::checker::Checker;
use crate::external::check_misplaced_attributes;
use crate::model::{Member, ModuleType, Namespace, Path, Signature};
use crate::problems::ModuleProblem;
use crate::typed::{self, ExprKind as Typed};
use minires_diagnostics::Span;
use minires_syntax::ast::{Item, ItemKind};
use minires_syntax::name;
use std::sync::Arc;

impl Checker<'_> {
    fn file_site(&self) -> Site {
        Site { path: Some(Path::unit(self.options.unit)), label: Some(name!("")), anchor: None }
    }

    pub fn check_interface_file(&mut self) -> Interface {
        let signature = self.check_signature(&self.ast.items, self.file_site());
        self.mark_exported(&ModuleType::Signature(signature.clone()));
        self.finish_file();
        self.export(signature)
    }

    fn export(&mut self, signature: Arc<Signature>) -> Interface {
        Interface { signature, places: Arc::new(self.origins.places.finish()), flaws: Default::default() }
    }

    pub fn check_implementation_file(&mut self, declared: Option<&Interface>) -> (Interface, typed::Module) {
        self.origins.declared = declared.map(|declared| declared.places.clone()).unwrap_or_default();
        let (signature, structure) = self.check_structure(&self.ast.items, self.file_site());
        let (span, signature_of_file) = (Span::default(), signature.clone());
        let mut root = self.emit(Typed::Structure(Box::new(structure)), span);
        let exported = match declared {
            Some(declared) => {
                let module =
                    CheckedModule { value: root, ty: ModuleType::Alias(signature.this), home: Some(signature.this) };
                root = self.coerce_module(
                    &module,
                    &ModuleType::Signature(declared.signature.clone()),
                    Demand::InterfaceFile,
                );
                declared.signature.clone()
            }
            None => {
                self.mark_exported(&ModuleType::Signature(signature.clone()));
                self.settle_exports(signature)
            }
        };
        self.check_exported_names(&signature_of_file, &exported);
        self.finish_file();
        self.fill_runtime_types();
        let interface = declared.cloned().unwrap_or_else(|| self.export(exported));
        let directive = |item: &Item| match &item.kind {
            ItemKind::Attribute(attribute) if attribute.name == "directive" => {
                Some(string_payload(self.ast, attribute)?.name())
            }
            _ => None,
        };
        let directives = self.ast.items.iter().filter_map(directive).collect();
        (interface, typed::Module { tree: std::mem::take(&mut self.tree), root, directives })
    }

    /// An exception and a module may share a name, but a JavaScript module has one export of each name.
    fn check_exported_names(&mut self, own: &Signature, exported: &Signature) {
        for (name, _) in exported.iter().filter(|(_, member)| matches!(member, Member::Extension(_))) {
            if exported.get(Namespace::Module, name).is_some()
                && let Some(module) = own.get(Namespace::Module, name).map(Member::origin)
                && let Some(exception) = own.get(Namespace::Extension, name).map(Member::origin)
            {
                let span = self.span_here(module).unwrap_or_default();
                self.report(span, ModuleProblem::ExportedTwice { name, exception });
            }
        }
    }

    fn finish_file(&mut self) {
        self.require_room(Span::default());
        if self.definitions.is_full() && self.problems.error_count() == 0 {
            self.report(Span::default(), ModuleProblem::TooLarge);
        }
        let ast = self.ast;
        self.reporting(|problems| check_misplaced_attributes(ast, problems));
        // Code that has an error may be the only user of something.
        if self.problems.error_count() == 0 {
            self.report_unused();
        }
    }
}
