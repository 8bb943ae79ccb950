//! Weak type variables at the end of a file.
//!
//! `let cell = ref(None)` has a type that later code must settle. Other files cannot, since each
//! might settle it differently, so nothing may be exported with such a variable left in its type.

use super::Rewrite;
use crate::checker::Checker;
use crate::model::{Member, ModuleType, Scheme, Signature};
use crate::problems::ModuleProblem;
use crate::solver::{TypeArena, ValueType};
use minires_syntax::deep;
use std::sync::Arc;

struct Settling<'a>(&'a mut TypeArena);

impl Rewrite for Settling<'_> {
    fn scheme(&mut self, scheme: &Scheme) -> Scheme {
        self.0.settle(&ValueType::Polymorphic(scheme.clone()))
    }
}

impl Checker<'_> {
    /// The signature with all that is known of its weak variables. Reports those that are left.
    pub(super) fn settle_exports(&mut self, signature: Arc<Signature>) -> Arc<Signature> {
        if !self.has_weak_values {
            return signature;
        }
        let settled = Settling(&mut self.types).signature(&signature);
        // An error may have kept the code that settles a variable from doing so.
        if self.is_flawless() {
            self.report_weak_values(&ModuleType::Signature(settled.clone()), None);
        }
        settled
    }

    /// `module` is the member of the file that holds `ty`.
    fn report_weak_values(&mut self, ty: &ModuleType, module: Option<minires_diagnostics::Span>) {
        deep(|| match ty {
            ModuleType::Signature(signature) => {
                for (name, member) in signature.iter() {
                    match member {
                        Member::Value(value) if !value.scheme.is_settled() => {
                            let own = self.span_here(value.origin);
                            let inside = own.filter(|&own| module.is_none_or(|module| module.contains(own)));
                            let span = inside.or(module).unwrap_or_default();
                            self.report(span, ModuleProblem::WeakValue { name, scheme: value.scheme.clone() });
                        }
                        Member::Module(inner, origin) | Member::ModuleType(Some(inner), origin) => {
                            self.report_weak_values(inner, module.or(self.span_here(*origin)));
                        }
                        _ => {}
                    }
                }
            }
            ModuleType::Functor(functor) => self.report_weak_values(&functor.result, module),
            ModuleType::Named(_) | ModuleType::Alias(_) | ModuleType::Error => {}
        })
    }
}
