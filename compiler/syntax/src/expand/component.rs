//! `@react.component` on a function, whose labelled parameters become the fields of one record.
//!
//! In `Card.res`, `@react.component let make = (~title, ~size=1) => body` means
//!
//! ```rescript
//! type props<'title, 'size> = {title: 'title, size?: 'size}
//! let make = {
//!   let \"Card" = (props: props<_, _>) =>
//!     switch props {
//!     | {title, size: ?__size} =>
//!       let size = switch __size { | Some(size) => size | None => 1 }
//!       (body: React.element)
//!     }
//!   \"Card"
//! }
//! ```
//!
//! The inner name is the one that React shows in its tools and warnings.

use super::props::{ComponentMark, Prop};
use super::{Expander, Scope};
use crate::ast::*;
use crate::error::{Component, SyntaxError};
use crate::{Name, name};
use minires_diagnostics::Span;

/// The function in a binding's value.
struct Located {
    expr: ExprId,
    function: Function,
    /// Whether it is the argument of `forwardRef`, and so takes a second parameter.
    forwards_ref: bool,
}

/// What the parameters of a component turn into.
#[derive(Default)]
struct Unpacked {
    props: Vec<Prop>,
    fields: Vec<FieldPattern>,
    defaults: Vec<Statement>,
    forwarded_ref: Option<PatternId>,
}

impl Expander<'_> {
    pub(super) fn add_bindings(&mut self, scope: &mut Scope, mut item: Item) {
        if let ItemKind::Let(group) = &mut item.kind {
            for binding in &mut group.bindings {
                if let Some(mark) = self.component_mark(&binding.attributes)
                    && let Err(misuse) = self.expand_component(scope, binding, &mark)
                {
                    binding.value = self.error_expr(SyntaxError::Component(misuse), binding.span);
                }
            }
        }
        scope.items.push(item);
    }

    fn expand_component(
        &mut self,
        scope: &mut Scope,
        binding: &mut Binding,
        mark: &ComponentMark,
    ) -> Result<(), Component> {
        let PatternKind::Variable(name) = self.ast.patterns[binding.pattern].kind else {
            return Err(Component::NotAName);
        };
        let Located { expr, mut function, forwards_ref } = self.locate_function(binding.value)?;
        let span = self.ast.exprs[expr].span;
        if mark.with_props {
            if expr != binding.value {
                return Err(Component::WrappedWithProps);
            }
            function.body = self.as_element(function.body, mark);
        } else {
            // An annotation describes the function as it was written, of which only `type a.` still applies.
            if let Some(TypeExprKind::ForallAbstract(names, _)) =
                binding.annotation.take().map(|ty| &self.ast.types[ty].kind)
            {
                function.abstract_types = [&**names, &function.abstract_types].concat().into();
            }
            self.absorb_inner_functions(&mut function);
            let Unpacked { props, fields, mut defaults, forwarded_ref } =
                self.unpack(&function.parameters, forwards_ref);
            let props_type = self.declare_props(scope, mark, props, binding.span);
            let record = if fields.is_empty() {
                PatternKind::Wildcard
            } else {
                PatternKind::Record { fields: fields.into(), open: true }
            };
            let record = self.ast.pattern(record, span);
            let record = self.ast.annotate_pattern(record, Some(props_type), span);
            function.parameters = [record].into_iter().chain(forwarded_ref).map(|it| self.ast.parameter(it)).collect();
            defaults.push(Statement::Expr(self.as_element(function.body, mark)));
            function.body = self.ast.block(defaults, span);
        }
        self.name_parameter(&mut function, expr);
        self.ast.exprs[expr].kind = self.named_function(name, function, expr);
        Ok(())
    }

    /// Looks through annotations, blocks and wrappers such as `React.memo(…)`.
    fn locate_function(&self, mut expr: ExprId) -> Result<Located, Component> {
        let mut forwards_ref = false;
        loop {
            expr = match &self.ast.exprs[expr].kind {
                ExprKind::Function(function) => {
                    return Ok(Located { expr, function: (**function).clone(), forwards_ref });
                }
                ExprKind::Annotated(inner, _) | ExprKind::Block(_, inner) => *inner,
                ExprKind::Call(Call { callee, arguments, .. }) if arguments.len() == 1 => {
                    forwards_ref =
                        matches!(&self.ast.exprs[*callee].kind, ExprKind::Variable(it) if it.name == "forwardRef");
                    arguments[0].value
                }
                _ => return Err(Component::NotAFunction),
            };
        }
    }

    /// `(~a) => ref => body` counts as `(~a, ref) => body`.
    pub(super) fn absorb_inner_functions(&self, function: &mut Function) {
        let mut parameters = std::mem::take(&mut function.parameters).into_vec();
        while let ExprKind::Function(inner) = &self.ast.exprs[function.body].kind {
            parameters.extend_from_slice(&inner.parameters);
            function.body = inner.body;
        }
        function.parameters = parameters.into();
    }

    fn unpack(&mut self, parameters: &[Parameter], forwards_ref: bool) -> Unpacked {
        let mut unpacked = Unpacked::default();
        for parameter in parameters {
            let (bare, _) = self.split_annotation(parameter.pattern);
            match (parameter.label.name(), &self.ast.patterns[bare].kind) {
                (Some(name), _) => self.unpack_prop(name, parameter, &mut unpacked),
                (None, PatternKind::Literal(Literal::Unit)) => {}
                (None, _) if forwards_ref => self.unpack_ref(parameter, &mut unpacked),
                (None, PatternKind::Wildcard) => {}
                (None, _) => {
                    let value = self.error_expr(SyntaxError::Component(Component::PositionalPattern), parameter.span);
                    unpacked.defaults.push(Statement::Let(Let::single(parameter.pattern, value, parameter.span)));
                }
            }
        }
        unpacked
    }

    fn split_annotation(&self, pattern: PatternId) -> (PatternId, Option<TypeExprId>) {
        match self.ast.patterns[pattern].kind {
            PatternKind::Annotated(bare, ty) => (bare, Some(ty)),
            _ => (pattern, None),
        }
    }

    fn unpack_prop(&mut self, name: Name, parameter: &Parameter, unpacked: &mut Unpacked) {
        let (span, optional) = (parameter.span, parameter.label.is_optional());
        if name == name!("key") {
            self.report(SyntaxError::Component(Component::Key), span);
        }
        let (mut pattern, annotation) = self.split_annotation(parameter.pattern);
        if matches!(self.ast.patterns[pattern].kind, PatternKind::Unpack(_)) {
            pattern = parameter.pattern;
        }
        let ty = match annotation {
            Some(ty) if optional && parameter.default.is_none() => self.without_option(ty),
            Some(ty) if optional => self.argument_of(ty, "option").unwrap_or(ty),
            Some(ty) => ty,
            None => self.ast.ty(TypeExprKind::Wildcard, span),
        };
        if let Some(default) = parameter.default {
            let given = Name::new(&format!("__{name}"));
            let value = self.given_or_default(given, name, default, span);
            unpacked.defaults.push(Statement::Let(Let::single(pattern, value, span)));
            pattern = self.ast.variable_pattern(given, span);
        }
        unpacked.fields.push(FieldPattern {
            name: LongName::local(name, parameter.label_span),
            pattern,
            optional,
            span,
        });
        unpacked.props.push(Prop {
            name: Ident { name, span: parameter.label_span },
            span,
            optional,
            ty,
            attributes: parameter.attributes.clone(),
        });
    }

    /// The `t` of `~x: option<t>=?`
    fn without_option(&mut self, ty: TypeExprId) -> TypeExprId {
        self.argument_of(ty, "option").unwrap_or_else(|| {
            self.report(SyntaxError::Component(Component::OptionalWithoutOption), self.ast.types[ty].span);
            ty
        })
    }

    /// The `t` of `container<t>`, if the type is spelt just so.
    fn argument_of(&self, ty: TypeExprId, container: &str) -> Option<TypeExprId> {
        let TypeExprKind::Named(name, arguments) = &self.ast.types[ty].kind else { return None };
        let parts = name.modules.iter().chain([&name.name]).map(|part| part.as_str());
        (arguments.len() == 1 && parts.eq(container.split('.'))).then(|| arguments[0])
    }

    /// `switch given { | Some(name) => name | None => default }`
    fn given_or_default(&mut self, given: Name, name: Name, default: ExprId, span: Span) -> ExprId {
        let payload = self.ast.variable_pattern(name, span);
        let cases = [(name!("Some"), Some(payload), self.ast.variable(name, span)), (name!("None"), None, default)]
            .map(|(constructor, payload, body)| Case {
                pattern: self.ast.constructor_pattern(constructor, payload, span),
                guard: None,
                body,
                span,
            });
        let given = self.ast.variable(given, span);
        self.ast.expr(ExprKind::Switch(given, cases.into()), span)
    }

    /// The second parameter of `forwardRef`. When it is called `ref`, elements get a prop of that name.
    fn unpack_ref(&mut self, parameter: &Parameter, unpacked: &mut Unpacked) {
        let (mut pattern, span) = (parameter.pattern, parameter.span);
        let (bare, annotation) = self.split_annotation(pattern);
        if matches!(self.ast.patterns[bare].kind, PatternKind::Variable(name) if name == name!("ref")) {
            let ty = annotation.unwrap_or_else(|| self.ast.ty(TypeExprKind::Variable(name!("ref")), span));
            if annotation.is_none() {
                let nullable = self.ast.named_type(name!("nullable"), &[ty], span);
                pattern = self.ast.annotate_pattern(pattern, Some(nullable), span);
            }
            let (name, ty) = (Ident { name: name!("ref"), span }, self.argument_of(ty, "Js.Nullable.t").unwrap_or(ty));
            unpacked.props.push(Prop { name, span, optional: true, ty, attributes: Attributes::default() });
        }
        unpacked.forwarded_ref = Some(pattern);
    }

    /// `props`, unless that would hide a variable that the function uses.
    fn name_for_props(&self, function: ExprId) -> Name {
        let span = self.ast.exprs[function].span;
        // The nodes inside a function were made just before it.
        let earlier = (0..function.into_raw().into_u32()).rev().map(|index| ExprId::from_raw(index.into()));
        let mut inside = earlier.take_while(|&id| span.contains(self.ast.exprs[id].span));
        let is_taken = inside.any(|id| self.ast.local_variable(id) == Some(name!("props")));
        if is_taken { name!("props$1") } else { name!("props") }
    }

    fn as_element(&mut self, body: ExprId, mark: &ComponentMark) -> ExprId {
        let span = self.ast.exprs[body].span;
        let element = self.ast.member_type(&mark.module.path, name!("element"), &[], span);
        self.ast.annotate(body, Some(element), span)
    }

    /// Gives the first parameter a name, and matches its pattern in the body.
    fn name_parameter(&mut self, function: &mut Function, original: ExprId) {
        let Parameter { label, pattern, span, .. } = function.parameters[0];
        let (pattern, annotation) = self.split_annotation(pattern);
        if label != Label::Positional || matches!(self.ast.patterns[pattern].kind, PatternKind::Variable(_)) {
            return;
        }
        let name = self.name_for_props(original);
        let variable = self.ast.variable_pattern(name, span);
        let variable = self.ast.annotate_pattern(variable, annotation, span);
        function.parameters[0] = self.ast.parameter(variable);
        let record = self.ast.variable(name, span);
        let case = Case { pattern, guard: None, body: function.body, span };
        function.body = self.ast.expr(ExprKind::Switch(record, [case].into()), self.ast.exprs[original].span);
    }

    /// `{ let \"File$Module" = function; \"File$Module" }`
    fn named_function(&mut self, binding: Name, function: Function, original: ExprId) -> ExprKind {
        let span = self.ast.exprs[original].span;
        let (is_async, arity) = (function.is_async, function.parameters.len());
        let mut value = self.ast.expr(ExprKind::Function(Box::new(function)), span);
        self.ast.exprs[value].attributes = std::mem::take(&mut self.ast.exprs[original].attributes);
        let mut statements = Vec::new();
        if is_async {
            statements.push(Statement::Let(self.ast.generated_let(binding, value, span)));
            value = self.promise_as_element(binding, arity, span);
        }
        let name = self.display_name(binding);
        statements.push(Statement::Let(self.ast.generated_let(name, value, span)));
        ExprKind::Block(statements.into(), self.ast.variable(name, span))
    }

    /// `((function: 'props => _) :> 'props => Jsx.element)`. React tells an `async` function by looking at it, so it
    /// gets another type and no wrapper.
    fn promise_as_element(&mut self, function: Name, arity: usize, span: Span) -> ExprId {
        let names = [name!("props$"), name!("ref$")].into_iter().take(arity);
        let parameters: Vec<_> = names.map(|name| self.ast.ty(TypeExprKind::Variable(name), span)).collect();
        let results = [
            self.ast.ty(TypeExprKind::Wildcard, span),
            self.ast.member_type(&[name!("Jsx")], name!("element"), &[], span),
        ];
        let [source, target] = results.map(|result| self.ast.function_type(&parameters, result, span));
        let function = self.ast.variable(function, span);
        let function = self.ast.annotate(function, Some(source), span);
        self.ast.expr(ExprKind::Coerce(function, target), span)
    }

    fn display_name(&self, binding: Name) -> Name {
        let file = self.options.module_name.as_str();
        let file = file.split_once('-').map_or(file, |(file, _namespace)| file);
        let inner = self.module_path.iter().chain(Some(&binding).filter(|&&name| name != name!("make")));
        Name::new(&[file].into_iter().chain(inner.map(|name| name.as_str())).collect::<Vec<_>>().join("$"))
    }
}
