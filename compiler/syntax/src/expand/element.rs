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

use super::Builder;
use crate::ast::*;
use crate::error::{Collection, SyntaxError};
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
    pub fn new(written: &str) -> JsxModule {
        let path: Rc<[Name]> = crate::name::capitalized(written).split('.').map(Name::new).collect();
        let builtins =
            if *path == [name!("React")] { vec![name!("ReactDOM")] } else { [&*path, &[name!("Elements")]].concat() };
        JsxModule { path, builtins: builtins.into() }
    }
}

pub struct JsxElement {
    pub tag: JsxTag,
    pub props: Vec<JsxProp>,
    pub children: Vec<ExprId>,
    pub span: Span,
}

pub enum JsxTag {
    Fragment,
    /// `<div>`
    Builtin(Ident),
    /// `<Card>`, which stands for `Card.make`.
    Module(LongName),
    /// `<Card.header>`
    Value(LongName),
}

pub enum JsxProp {
    Named(RecordField),
    Spread(ExprId),
}

#[derive(Default)]
struct Props {
    base: Option<ExprId>,
    key: Option<RecordField>,
    fields: Vec<RecordField>,
}

impl Builder {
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
                    self.jsx_module = Some(JsxModule::new(&module.value));
                }
                _ => {}
            }
        }
    }

    pub fn jsx_element(&mut self, JsxElement { tag, props, children, span }: JsxElement) -> ExprId {
        let Some(module) = self.jsx_module.clone() else {
            self.report(SyntaxError::JsxDisabled, span);
            // Once is enough for a file.
            self.jsx_module = Some(JsxModule::new("React"));
            return self.expr(ExprKind::Error, span);
        };
        let is_builtin = matches!(tag, JsxTag::Builtin(_));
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
            _ => self.expr(ExprKind::Record { base, fields: fields.into() }, span),
        };
        let mut arguments = vec![self.argument(component), self.argument(props)];
        if let Some(RecordField { name, value, optional }) = key {
            let label = if optional { Label::Optional(name.name) } else { Label::Named(name.name) };
            let unit = self.unit(span);
            arguments.extend([Argument { label, ..self.argument(value) }, self.argument(unit)]);
        }
        let callee = self.member(runtime, function, self.ast.exprs[component].span);
        self.expr(ExprKind::Call(Call { callee, arguments: arguments.into(), style: CallStyle::Jsx }), span)
    }

    fn component_of(&mut self, tag: JsxTag, module: &[Name], element: Span) -> ExprId {
        match tag {
            JsxTag::Fragment => self.member(module, name!("jsxFragment"), element),
            JsxTag::Builtin(tag) => self.string(tag.name, tag.span),
            JsxTag::Module(path) => self.member(&[&*path.modules, &[path.name]].concat(), name!("make"), path.span),
            JsxTag::Value(path) => self.member(&path.modules, path.name, path.span),
        }
    }

    fn sort_props(&mut self, written: Vec<JsxProp>) -> Props {
        let mut props = Props::default();
        for prop in written {
            match prop {
                JsxProp::Named(key) if key.name.name == name!("key") => props.key = Some(key),
                JsxProp::Named(field) => props.fields.push(field),
                JsxProp::Spread(base) if props.base.is_none() && props.fields.is_empty() => props.base = Some(base),
                JsxProp::Spread(late) => {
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
            ([_], Some(builtins)) => (self.call(builtins, name!("someElement"), children, span), true),
            _ => {
                let array = self.expr(ExprKind::Array(children.into()), span);
                (self.call(module, name!("array"), &[array], span), false)
            }
        };
        Some(RecordField { name: LongName::local(name!("children"), span), value, optional })
    }
}
