//! Outlines of expressions and patterns.

use super::Show;
use super::outline::{Outline, leaf, node};
use crate::ast::*;
use crate::deep;

impl Show<'_> {
    pub(super) fn expr(self, id: ExprId) -> Outline {
        let Expr { kind, attributes, .. } = &self.0.exprs[id];
        // Most kinds are a label followed by their subexpressions.
        let plain = |label: &str| {
            let mut children = Vec::new();
            kind.for_each_child(|child| children.push(self.expr(child)));
            node(label, children)
        };
        let outline = deep(|| match kind {
            ExprKind::Literal(value) => literal(value),
            ExprKind::Variable(name) => leaf(name),
            ExprKind::Template(template) => {
                let texts = template.texts.iter().map(|text| leaf(format!("{:?}", text.value())));
                let mut holes = template.holes.iter().map(|&hole| self.expr(hole));
                let parts = texts.flat_map(|text| [Some(text), holes.next()]).flatten();
                node("template", template.tag.map(|tag| self.expr(tag))).with_all(parts)
            }
            ExprKind::Json(source) => node("json", [leaf(format!("{:?}", source.value()))]),
            ExprKind::Function(function) => self.function(function),
            ExprKind::Call(Call { callee, arguments, style }) => node("call", [self.expr(*callee)])
                .with_all(arguments.iter().map(|argument| labelled(argument.label, self.expr(argument.value))))
                .flagged("...", *style == CallStyle::Partial),
            ExprKind::Construct(name, _) => plain(&name.to_string()),
            ExprKind::Tag(name, _) => plain(&format!("#{name}")),
            ExprKind::Tuple(_) => plain("tuple"),
            ExprKind::Array(_) => plain("array"),
            ExprKind::List(elements, rest) => node("list", elements.iter().map(|&element| self.expr(element)))
                .with_all(rest.map(|rest| self.spread(rest))),
            ExprKind::Dict(entries) => {
                node("dict", entries.iter().map(|(key, value)| field(key.value(), false, self.expr(*value))))
            }
            ExprKind::Record { base, fields } => node("record", base.map(|base| self.spread(base)))
                .with_all(fields.iter().map(|each| field(each.name, each.optional, self.expr(each.value)))),
            ExprKind::Object(properties) => {
                node("object", properties.iter().map(|(key, value)| field(key.name, false, self.expr(*value))))
            }
            ExprKind::Field(_, name) => plain(&format!(".{name}")),
            ExprKind::SetField(_, name, _) => plain(&format!(".{name}=")),
            ExprKind::Property(_, key) => plain(&format!("[{:?}]", key.name)),
            ExprKind::SetProperty(_, key, _) => plain(&format!("[{:?}]=", key.name)),
            ExprKind::Block(statements, result) => {
                node("block", statements.iter().map(|statement| self.statement(statement))).with(self.expr(*result))
            }
            ExprKind::If { .. } => plain("if"),
            ExprKind::Switch(subject, cases) => self.cases("switch", *subject, cases),
            ExprKind::Try(body, cases) => self.cases("try", *body, cases),
            ExprKind::While(..) => plain("while"),
            ExprKind::For(range) => node(if range.upwards { "for" } else { "for-down" }, [self.pattern(range.index)])
                .with_all([range.start, range.end, range.body].map(|part| self.expr(part))),
            ExprKind::Annotated(_, ty) => plain(":").with(self.ty(*ty)),
            ExprKind::Coerce(_, ty) => plain(":>").with(self.ty(*ty)),
            ExprKind::Assert(_) => plain("assert"),
            ExprKind::Await(_) => plain("await"),
            ExprKind::Pack(module) => node("pack", [self.module(module)]),
            ExprKind::Raw(code) => node("%raw", [leaf(format!("{:?}", code.value()))]),
            ExprKind::Regex(source) => leaf(source.value()),
            ExprKind::Debugger => leaf("%debugger"),
            ExprKind::Todo(reason) => node("%todo", reason.clone().map(|text| literal(&Literal::String(text)))),
            ExprKind::Error => leaf("<error>"),
            ExprKind::Sugar(sugar) => self.sugar(sugar),
        });
        self.attributed(attributes, outline)
    }

    fn function(self, function: &Function) -> Outline {
        let parameters = function.parameters.iter().map(|parameter| {
            let default = parameter.default.map(|default| self.expr(default));
            let outline = labelled(parameter.label, self.pattern(parameter.pattern)).with_all(default);
            self.attributed(&parameter.attributes, outline)
        });
        let types = function.abstract_types.iter().map(|name| node("type", [leaf(name.name)]));
        leaf("function")
            .flagged("async", function.is_async)
            .with_all(types.chain(parameters))
            .with(self.expr(function.body))
    }

    fn statement(self, statement: &Statement) -> Outline {
        match statement {
            Statement::Expr(expr) => self.expr(*expr),
            Statement::Let(group) => self.bindings(group),
            Statement::Item(item) => self.item(item),
        }
    }

    pub(super) fn bindings(self, group: &Let) -> Outline {
        let bindings = group.bindings.iter().map(|binding| {
            let annotation = binding.annotation.map(|ty| node(":", [self.ty(ty)]));
            let outline =
                node(if group.unwraps { "let?" } else { "let" }, [self.pattern(binding.pattern)]).with_all(annotation);
            self.attributed(&binding.attributes, outline).with(self.expr(binding.value))
        });
        super::item::group(group.recursive, bindings.collect())
    }

    fn cases(self, keyword: &str, subject: ExprId, cases: &[Case]) -> Outline {
        node(keyword, [self.expr(subject)]).with_all(cases.iter().map(|case| {
            let guard = case.guard.map(|guard| node("if", [self.expr(guard)]));
            node("case", [self.pattern(case.pattern)]).with_all(guard).with(self.expr(case.body))
        }))
    }

    pub(super) fn pattern(self, id: PatternId) -> Outline {
        let Pattern { kind, attributes, .. } = &self.0.patterns[id];
        let plain = |label: &str| {
            let mut children = Vec::new();
            kind.for_each_child(|child| children.push(self.pattern(child)));
            node(label, children)
        };
        let outline = deep(|| match kind {
            PatternKind::Wildcard => leaf("_"),
            PatternKind::Variable(name) => leaf(name),
            PatternKind::Literal(value) => literal(value),
            PatternKind::CharRange(from, to) => node("..", [from, to].map(|&code| literal(&Literal::Char(code)))),
            PatternKind::Alias(_, alias) => plain("as").with(leaf(alias.name)),
            PatternKind::Or(_) => plain("or"),
            PatternKind::Tuple(_) => plain("tuple"),
            PatternKind::Array(_) => plain("array"),
            PatternKind::List(elements, rest) => node("list", elements.iter().map(|&element| self.pattern(element)))
                .with_all(rest.map(|rest| node("...", [self.pattern(rest)]))),
            PatternKind::Construct(name, _) => plain(&name.to_string()),
            PatternKind::Tag(name, _) => plain(&format!("#{name}")),
            PatternKind::Record { fields, open } => {
                let fields = fields.iter().map(|each| field(each.name, each.optional, self.pattern(each.pattern)));
                node("record", fields).flagged("_", *open)
            }
            PatternKind::Dict(entries) => node(
                "dict",
                entries.iter().map(|each| field(each.key.value(), each.optional, self.pattern(each.pattern))),
            ),
            PatternKind::TagsOf(ty) => leaf(format!("#...{ty}")),
            PatternKind::ConstructorsOf(ty) => leaf(format!("...{ty}")),
            PatternKind::Annotated(_, ty) => plain(":").with(self.ty(*ty)),
            PatternKind::Unpack(module) => node("unpack", [leaf(module.name)]),
            PatternKind::Exception(_) => plain("exception"),
            PatternKind::Error => leaf("<error>"),
            PatternKind::Sugar(sugar) => self.pattern_sugar(sugar),
        });
        self.attributed(attributes, outline)
    }
}

pub fn labelled(label: Label, value: Outline) -> Outline {
    match label {
        Label::Positional => value,
        Label::Named(name) => node(format!("~{name}"), [value]),
        Label::Optional(name) => node(format!("~{name}?"), [value]),
    }
}

pub fn field(name: impl std::fmt::Display, optional: bool, value: Outline) -> Outline {
    node(format!("{name}{}", if optional { "?:" } else { ":" }), [value])
}

fn literal(literal: &Literal) -> Outline {
    match literal {
        Literal::Int(value) => leaf(value),
        Literal::Float(digits) => leaf(digits),
        Literal::BigInt(digits) => leaf(format!("{digits}n")),
        Literal::String(text) => leaf(format!("{:?}", text.value())),
        Literal::Char(code) => leaf(format!("{:?}", char::from_u32(*code).unwrap_or(char::REPLACEMENT_CHARACTER))),
        Literal::Bool(value) => leaf(value),
        Literal::Unit => leaf("()"),
    }
}
