//! JSX elements, which are calls of the JSX module: `React`, unless the project or the file names another.
//!
//! | Written | Means |
//! | --- | --- |
//! | `<Card a=1 />` | `React.jsx(Card.make, {a: 1})` |
//! | `<Card key=k> x y </Card>` | `React.jsxsKeyed(Card.make, {children: React.array([x, y])}, ~key=k, ())` |
//! | `<div> x </div>` | `ReactDOM.jsx("div", {children: ?ReactDOM.someElement(x)})` |
//! | `<> x </>` | `React.jsx(React.jsxFragment, {children: x})` |
//!
//! For a module `M` other than React, `M.Elements` takes the place of `ReactDOM`.

use super::Expander;
use crate::error::{Collection, SyntaxError};
use crate::surface::*;
use crate::{Name, name};
use minires_diagnostics::Span;
use std::rc::Rc;

/// The module that elements call, such as `React` or `Toolkit.Jsx`.
#[derive(Clone)]
pub(super) struct JsxModule {
    pub path: Rc<[Name]>,
    /// The module of built-in elements.
    builtins: Rc<[Name]>,
}

impl JsxModule {
    pub(super) fn new(written: &str) -> JsxModule {
        let path: Rc<[Name]> = crate::name::capitalized(written).split('.').map(Name::new).collect();
        let builtins =
            if *path == [name!("React")] { vec![name!("ReactDOM")] } else { [&*path, &[name!("Elements")]].concat() };
        JsxModule { path, builtins: builtins.into() }
    }
}

#[derive(Default)]
struct Props {
    base: Option<ExprId>,
    key: Option<RecordField>,
    fields: Vec<RecordField>,
}

impl Expander<'_> {
    /// Obeys `@@jsxConfig({version: 4, module_: "M"})` for the rest of the current module.
    pub(super) fn configure_jsx(&mut self, attribute: &Attribute) {
        let Payload::Expr(settings) = attribute.payload else { return };
        let ExprKind::Record { fields, .. } = &self.ast.exprs[settings].kind else { return };
        for field in fields {
            match (field.name.name.as_str(), &self.ast.exprs[field.value].kind) {
                ("version", ExprKind::Literal(Literal::Int(4))) => {
                    self.jsx_module.get_or_insert_with(|| JsxModule::new("React"));
                }
                ("module_" | "module", ExprKind::Literal(Literal::String(module))) => {
                    self.jsx_module = Some(JsxModule::new(module.value()));
                }
                _ => {}
            }
        }
    }

    pub(super) fn jsx_element(&mut self, element: JsxElement, span: Span) -> ExprKind {
        let JsxElement { tag, props, children, closing, .. } = element;
        let Some(module) = self.jsx_module.clone() else {
            self.report(SyntaxError::JsxDisabled, span);
            // Once is enough for a file.
            self.jsx_module = Some(JsxModule::new("React"));
            return ExprKind::Error;
        };
        self.ast.closing_tags.extend(tag.zip(closing.map(|closing| closing.name)));
        let is_builtin = tag.is_some_and(|tag| self.ast.local_variable(tag).is_some());
        let runtime = if is_builtin { &*module.builtins } else { &*module.path };
        let Props { base, key, mut fields } = self.sort_props(props);
        fields.extend(self.children_prop(&children, &module.path, is_builtin.then_some(runtime)));
        let function = match (children.len() > 1, key.is_some()) {
            (false, false) => name!("jsx"),
            (true, false) => name!("jsxs"),
            (false, true) => name!("jsxKeyed"),
            (true, true) => name!("jsxsKeyed"),
        };
        let component = self.component_of(tag, &module.path, span);
        let props = match base {
            Some(base) if fields.is_empty() => base,
            _ => self.ast.expr(ExprKind::Record { base, fields: fields.into() }, span),
        };
        let mut arguments = vec![self.ast.argument(component), self.ast.argument(props)];
        if let Some(RecordField { name, value, optional, .. }) = key {
            let label = if optional { Label::Optional(name.name) } else { Label::Named(name.name) };
            let unit = self.ast.unit(span);
            arguments.extend([
                Argument { label, label_span: name.span, ..self.ast.argument(value) },
                self.ast.argument(unit),
            ]);
        }
        let callee = self.ast.member(runtime, function, self.ast.exprs[component].span);
        ExprKind::Call(Call { callee, arguments: arguments.into(), style: CallStyle::Jsx })
    }

    /// Turns a tag into what it names: a string for `<div>`, and `Card.make` for `<Card>`.
    fn component_of(&mut self, tag: Option<ExprId>, module: &[Name], element: Span) -> ExprId {
        let Some(tag) = tag else { return self.ast.member(module, name!("jsxFragment"), element) };
        let kind = &mut self.ast.exprs[tag].kind;
        match kind {
            ExprKind::Variable(path) if path.modules.is_empty() => {
                *kind = ExprKind::Literal(Literal::String(Text::new(&path.name)))
            }
            ExprKind::Construct(path, _) => {
                let modules = [&*path.modules, &[path.name]].concat()[..].into();
                *kind = ExprKind::Variable(LongName { modules, name: name!("make"), span: path.span });
            }
            _ => {}
        }
        tag
    }

    fn sort_props(&mut self, written: Box<[JsxProp]>) -> Props {
        let mut props = Props::default();
        for prop in written {
            match prop {
                JsxProp::Named(key) if key.name.name == name!("key") => props.key = Some(key),
                JsxProp::Named(field) => props.fields.push(field),
                JsxProp::Spread(base, _) if props.base.is_none() && props.fields.is_empty() => props.base = Some(base),
                JsxProp::Spread(late, _) => {
                    self.report(SyntaxError::MisplacedSpread(Collection::Props), self.ast.exprs[late].span);
                }
            }
        }
        props
    }

    /// `builtins` is the module of built-in elements, if the parent is one.
    fn children_prop(
        &mut self,
        children: &[ExprId],
        module: &[Name],
        builtins: Option<&[Name]>,
    ) -> Option<RecordField> {
        let span = self.ast.exprs[*children.first()?].span.to(self.ast.exprs[*children.last()?].span);
        let (value, optional) = match (children, builtins) {
            ([only], None) => (*only, false),
            ([_], Some(builtins)) => (self.ast.call(builtins, name!("someElement"), children, span), true),
            _ => {
                let array = self.ast.expr(ExprKind::Array(children.into()), span);
                (self.ast.call(module, name!("array"), &[array], span), false)
            }
        };
        Some(RecordField { name: LongName::local(name!("children"), span), value, optional, span })
    }
}
