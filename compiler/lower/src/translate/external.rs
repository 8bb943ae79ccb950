//! Externals: each use becomes the JavaScript that the external describes, with no wrapper.

use super::arguments::Argument;
use super::{Operands, Statements, Translator};
use crate::identifier::is_identifier;
use crate::ir::*;
use minires_diagnostics::Span;
use minires_syntax::{Name, deep, name};
use minires_typing::external::{Import, Operation, Reference, ResultConversion};
use minires_typing::typed::{self, ExternalUse};

impl<'t> Translator<'t> {
    /// The external that `callee` names, if calling it needs no function value.
    pub(super) fn external_function(&self, callee: typed::ExprId) -> Option<&'t ExternalUse> {
        match &self.tree.exprs[callee].kind {
            typed::ExprKind::External(used) if !used.external.parameters.is_empty() => Some(used),
            _ => None,
        }
    }

    /// React only describes an element, so its siblings may be computed before it. Another library may render it at once.
    pub(super) fn effect_of_jsx(&self, callee: typed::ExprId) -> Effect {
        match self.external_function(callee).map(|used| &used.external.operation) {
            Some(Operation::Value(reference)) if is_from_react(reference) => Effect::None,
            _ => Effect::Writes,
        }
    }

    /// The JavaScript function that `tag` names, if it is a `@taggedTemplate` external.
    pub(super) fn template_tag(&self, tag: typed::ExprId) -> Option<&'t Reference> {
        match (&self.tree.exprs[tag].kind, self.external_function(tag).map(|used| &used.external.operation)) {
            (typed::ExprKind::Variable(variable), _) => self.template_tags.get(variable).copied(),
            (_, Some(Operation::TaggedTemplate(reference))) => Some(reference),
            _ => None,
        }
    }

    /// An external that is not called. A function is wrapped, since it may convert its arguments or need a `this`.
    pub(super) fn external_value(&mut self, used: &ExternalUse, span: Span) -> ExprId {
        if used.external.parameters.is_empty() {
            return self.call_external(used, &[], CallStyle::Plain, span);
        }
        let arity = used.external.arity();
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for (index, parameter) in used.external.given_parameters().enumerate() {
            let name = if arity == 1 { name!("prim") } else { Name::new(&format!("prim{index}")) };
            let variable = self.code.new_variable(name, Role::Named);
            let value = self.code.read(variable, span);
            parameters.push(variable);
            arguments.push(if parameter.label.is_optional() {
                Argument::Optional(value)
            } else {
                Argument::Given(value)
            });
        }
        self.function_depth += 1;
        let body = self.call_external(used, &arguments, CallStyle::Plain, span);
        self.function_depth -= 1;
        self.lambda(&parameters, body, span)
    }

    pub(super) fn call_external(
        &mut self,
        used: &ExternalUse,
        arguments: &[Argument],
        style: CallStyle,
        span: Span,
    ) -> ExprId {
        let external = &*used.external;
        if let Operation::Primitive(primitive) = external.operation {
            let mut operands = Operands::new();
            arguments.iter().for_each(|&argument| operands.push(self.as_option(argument, span)));
            return self.primitive(primitive, self.tree.runtime_types[used.operand].class, &operands, span);
        }
        let mut slots = self.slots(external, arguments, span);
        let mut statements = Statements::new();
        if slots.iter().any(|slot| self.is_evaluated_apart(slot, &external.operation)) {
            for slot in &mut slots {
                if let Argument::Given(value) | Argument::Optional(value) = &mut slot.argument {
                    *value = self.evaluate_once(*value, slot.key.unwrap_or(name!("tmp")), &mut statements);
                }
            }
        }
        let result = match &external.operation {
            Operation::Object => self.object_from_slots(&slots, span),
            operation => {
                let operands = self.javascript_arguments(&slots, span);
                let style = if external.variadic { CallStyle::Variadic } else { style };
                self.perform(operation, external.parameters.is_empty(), operands, style, span)
            }
        };
        let result = self.convert_result(result, external.result, span);
        self.code.block(&statements, result, span)
    }

    fn as_option(&mut self, argument: Argument, span: Span) -> ExprId {
        match argument {
            Argument::Omitted => self.code.constant(Constant::Undefined, span),
            Argument::Given(value) | Argument::Optional(value) => value,
        }
    }

    fn perform(
        &mut self,
        operation: &Operation,
        is_value: bool,
        mut operands: Operands,
        style: CallStyle,
        span: Span,
    ) -> ExprId {
        let (operator, target) = match operation {
            Operation::Constant(literal) => return self.literal(literal, span),
            Operation::Value(reference) | Operation::TaggedTemplate(reference) if is_value => {
                let access = if is_from_react(reference) { Access::Immutable } else { Access::Mutable };
                return self.reference(reference, access, span);
            }
            Operation::Value(reference) => (Operator::Call(style), self.reference(reference, Access::Callee, span)),
            Operation::New(reference) => (Operator::New(style), self.reference(reference, Access::Callee, span)),
            Operation::TaggedTemplate(reference) => {
                (Operator::Call(CallStyle::Variadic), self.reference(reference, Access::Callee, span))
            }
            Operation::Send(path) => (Operator::Call(style), self.receiver(&mut operands, path, Access::Callee, span)),
            Operation::Get(path) => return self.receiver(&mut operands, path, Access::Foreign, span),
            Operation::GetIndex(scope) => {
                (Operator::Element, self.receiver(&mut operands, scope, Access::Foreign, span))
            }
            Operation::SetIndex(scope) => {
                (Operator::SetElement, self.receiver(&mut operands, scope, Access::Foreign, span))
            }
            Operation::Set(path) => {
                let (scope, key) = path.split_at(path.len() - 1);
                (Operator::SetMember(key[0]), self.receiver(&mut operands, scope, Access::Foreign, span))
            }
            Operation::Primitive(_) | Operation::Object => {
                return self.report(crate::error::LowerError::Unchecked, span);
            }
        };
        operands.insert(0, target);
        if let Operator::Element | Operator::SetMember(_) | Operator::SetElement = operator {
            // An argument of type `unit` is not passed, but here its place must be filled.
            let arity = if operator == Operator::SetElement { 3 } else { 2 };
            operands.resize_with(arity, || self.code.constant(Constant::Undefined, span));
        }
        self.code.operation(operator, &operands, span)
    }

    /// Takes the first operand, and follows `path` from it.
    fn receiver(&mut self, operands: &mut Operands, path: &[Name], access: Access, span: Span) -> ExprId {
        let object =
            if operands.is_empty() { self.code.constant(Constant::Undefined, span) } else { operands.remove(0) };
        self.properties(object, path, access, span)
    }

    fn convert_result(&mut self, result: ExprId, conversion: ResultConversion, span: Span) -> ExprId {
        let absence = match conversion {
            ResultConversion::None => return result,
            ResultConversion::Unit => return self.code.ignore(result),
            ResultConversion::NullableToOption => Absence::NullOrUndefined,
            ResultConversion::NullToOption => Absence::Null,
            ResultConversion::UndefinedToOption => Absence::Undefined,
        };
        self.code.operation(Operator::ToOption(absence), &[result], span)
    }

    pub(super) fn reference(&mut self, reference: &Reference, access: Access, span: Span) -> ExprId {
        let (root, path) = match (&reference.module, &*reference.path) {
            (Some(import), path) => {
                let is_default = path == [name!("default")];
                let source = self.foreign_module(import, is_default);
                if self.function_depth == 0 && !is_from_react(reference) {
                    self.required.insert(source);
                }
                (self.code.operation(Operator::Module(source), &[], span), &path[usize::from(is_default)..])
            }
            (None, [global, path @ ..]) => (self.global(*global, access, span), path),
            (None, []) => (self.builtin(name!("globalThis"), span), &[][..]),
        };
        self.properties(root, path, access, span)
    }

    /// A global's name may be a path, as in `"Math.PI"`.
    fn global(&mut self, name: Name, access: Access, span: Span) -> ExprId {
        deep(|| {
            let path = if name.is_word() { None } else { name.split_once('.') };
            let Some((first, rest)) = path.filter(|(_, rest)| rest.split('.').all(is_identifier)) else {
                return self.code.operation(Operator::Global(name, access), &[], span);
            };
            let root = self.global(Name::new(first), access, span);
            self.properties(root, &rest.split('.').map(Name::new).collect::<Vec<_>>(), access, span)
        })
    }

    pub(super) fn properties(&mut self, object: ExprId, path: &[Name], access: Access, span: Span) -> ExprId {
        path.iter().fold(object, |object, &key| self.code.member(object, key, access, span))
    }

    pub(super) fn foreign_module(&mut self, import: &Import, is_default: bool) -> Source {
        let Import { specifier, binding, attributes } = import.clone();
        let (index, _) = self.foreign_modules.insert_full(ForeignModule { specifier, binding, attributes, is_default });
        Source::Foreign(index as u32)
    }
}

fn is_from_react(reference: &Reference) -> bool {
    reference.module.as_ref().is_some_and(|import| matches!(import.specifier.as_str(), "react" | "react/jsx-runtime"))
}
