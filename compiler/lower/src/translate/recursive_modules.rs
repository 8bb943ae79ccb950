//! Recursive modules. Each starts as a placeholder whose functions throw, and is filled in once its body has run.
//!
//! In `module rec A: S = Make(B) and B: T = {…}` the functor gets the placeholder of `B`, and any
//! coercion on the way copies its functions. So a placeholder that is passed on as a whole has
//! functions that forward to whatever takes their place.

use super::{Operands, Statements, Translator};
use crate::helper;
use crate::identifier::identifier;
use crate::ir::*;
use minires_diagnostics::Span;
use minires_syntax::ast::Text;
use minires_syntax::{Name, deep, name};
use minires_typing::typed::{self, Placeholder, RecursiveModule};

/// A module whose body has yet to run.
pub(super) struct Unfilled<'t> {
    placeholder: &'t Placeholder,
    is_passed_on: bool,
}

impl<'t> Translator<'t> {
    pub(super) fn recursive_modules(&mut self, modules: &'t [RecursiveModule], block: &mut Statements) {
        let variables: Vec<_> = modules.iter().map(|module| self.declare(module.variable)).collect();
        let are_structures =
            modules.iter().all(|module| self.as_structure(&self.tree.exprs[module.body].kind).is_some());
        for (module, &variable) in modules.iter().zip(&variables) {
            let stand_in = match &module.placeholder {
                None => continue,
                // A module of types alone needs no filling in. Its value is the official compiler's.
                Some(empty) if is_empty(empty) && are_structures => {
                    self.code.object(&[], &[], Mutability::Immutable, module.span)
                }
                Some(empty) if is_empty(empty) => self.code.constant(Constant::Undefined, module.span),
                Some(placeholder) => {
                    self.unfilled.insert(module.variable, Unfilled { placeholder, is_passed_on: false });
                    let arguments =
                        [self.location(self.tree.exprs[module.body].span), self.shape(placeholder, module.span)];
                    self.call_helper(helper!("Primitive_module", "init", Reads), &arguments, module.span)
                }
            };
            block.push(Statement::Let(variable, stand_in));
        }
        let after_placeholders = block.len();
        for (module, &variable) in modules.iter().zip(&variables) {
            let (body, span) = (self.expr(module.body), module.span);
            if self.unfilled.remove(&module.variable).is_some_and(|unfilled| unfilled.is_passed_on) {
                block.insert(after_placeholders, Statement::Expr(self.make_forwarding(variable, span)));
            }
            block.push(match &module.placeholder {
                None => Statement::Let(variable, body),
                Some(empty) if is_empty(empty) => Statement::Expr(body),
                Some(placeholder) => {
                    let arguments = [self.shape(placeholder, span), self.code.read(variable, span), body];
                    Statement::Expr(self.call_helper(helper!("Primitive_module", "update", Writes), &arguments, span))
                }
            });
        }
    }

    /// Notes a use of what is at `path` in a module, which may be a placeholder.
    pub(super) fn note_early_use(&mut self, variable: typed::VariableId, path: &[Name]) {
        let Some(unfilled) = self.unfilled.get_mut(&variable) else { return };
        let used = path.iter().try_fold(unfilled.placeholder, |module, name| match module {
            Placeholder::Module(members) => members.iter().find(|(own, _)| own == name).map(|(_, member)| member),
            Placeholder::Function => None,
        });
        unfilled.is_passed_on |= matches!(used, Some(Placeholder::Module(_)));
    }

    fn make_forwarding(&mut self, placeholder: VariableId, span: Span) -> ExprId {
        let source = self.code.text(&Text::new(
            r#"function forward(early) {
  for (let member in early) {
    let stub = early[member];
    if (typeof stub === "object") {
      forward(stub);
    } else {
      let proxy = early[member] = (...rest) => (early[member] === proxy ? stub : early[member])(...rest);
    }
  }
}"#,
        ));
        let operands = [
            self.code.operation(Operator::Raw(source, RawShape::Function), &[], span),
            self.code.read(placeholder, span),
        ];
        self.code.operation(Operator::Call(CallStyle::Plain), &operands, span)
    }

    /// A placeholder as the run-time library describes it.
    fn shape(&mut self, placeholder: &Placeholder, span: Span) -> ExprId {
        deep(|| {
            let Placeholder::Module(members) = placeholder else {
                return self.code.constant(Constant::Tag(name!("Function")), span);
            };
            let pair = |(name, member): &(_, Placeholder)| {
                let pair = [self.shape(member, span), self.code.constant(Constant::Tag(identifier(*name)), span)];
                self.code.operation(Operator::Array(Mutability::Immutable), &pair, span)
            };
            let members: Operands = members.iter().map(pair).collect();
            let members = self.code.operation(Operator::Array(Mutability::Mutable), &members, span);
            let tag = self.code.constant(Constant::Tag(name!("Module")), span);
            self.code.object(&[name!("TAG"), name!("_0")], &[tag, members], Mutability::Immutable, span)
        })
    }
}

fn is_empty(placeholder: &Placeholder) -> bool {
    matches!(placeholder, Placeholder::Module(members) if members.is_empty())
}
