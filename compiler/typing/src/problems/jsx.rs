//! Mistakes in JSX, told in terms of components, props and children and not of the calls and records behind them.

use super::source::{Advice, advised};
use super::words::{list, nearest};
use super::{MemberProblem, Mismatch, Wording};
use crate::attributes::visit_items;
use crate::env::Kind;
use crate::infer::Reason;
use crate::model::Builtin;
use crate::solver::TypeId;
use minires_diagnostics::{Diagnostic, Edit, Span};
use minires_syntax::Name;
use minires_syntax::ast::*;

/// An element, as it was before expansion.
pub(super) struct Element<'a> {
    span: Span,
    tag: &'a Expr,
    /// With its children as the last.
    props: &'a [RecordField],
}

impl Element<'_> {
    /// `<Card>` or `<div>`, in backticks.
    fn name(&self) -> String {
        match &self.tag.kind {
            ExprKind::Variable(path) if path.name == "jsxFragment" => "a fragment".to_owned(),
            ExprKind::Variable(path) => format!("`<{}>`", path.to_string().trim_end_matches(".make")),
            kind => format!("`<{}>`", kind.constant_text().map(|tag| tag.value().to_string()).unwrap_or_default()),
        }
    }
}

impl<'a> Wording<'_, 'a> {
    fn elements_around(&self, span: Span) -> impl Iterator<Item = Element<'a>> + use<'a> {
        let ast = self.ast;
        self.expressions().filter(move |own| own.span.contains(span)).filter_map(move |own| {
            let ExprKind::Call(Call { arguments, style: CallStyle::Jsx, .. }) = &own.kind else { return None };
            let props =
                if let ExprKind::Record { fields, .. } = &ast.exprs[arguments[1].value].kind { &**fields } else { &[] };
            Some(Element { span: own.span, tag: &ast.exprs[arguments[0].value], props })
        })
    }

    /// Whether the annotation at `span` is the one that `@react.component` puts on a function's body.
    pub(super) fn is_component_result(&self, span: Span) -> bool {
        let is_element = |ty: &TypeExpr| matches!(&ty.kind, TypeExprKind::Named(name, _) if name.name == "element");
        self.ast.types.iter().any(|(id, ty)| ty.span == span && self.ast.is_generated_type(id) && is_element(ty))
    }

    pub(super) fn is_tag(&self, span: Span) -> bool {
        self.elements_around(span).any(|element| element.tag.span == span)
    }

    /// The first written prop of any element that passes `test`.
    pub(super) fn prop_where(&self, test: impl Fn(&RecordField) -> bool) -> Option<&'a RecordField> {
        let calls =
            self.expressions().filter_map(|own| if let ExprKind::Call(call) = &own.kind { Some(call) } else { None });
        let props = calls.filter(|call| call.style == CallStyle::Jsx).flat_map(|call| {
            match &self.ast.exprs[call.arguments[1].value].kind {
                ExprKind::Record { fields, .. } => &fields[..],
                _ => &[],
            }
        });
        props.filter(|prop| !is_children(prop)).find(|prop| test(prop))
    }

    /// Whether the value at `span` is given to the prop `name`, or is among the children if that is `children`.
    pub(super) fn is_in_prop(&self, name: Name, span: Span) -> bool {
        let holds = |prop: &RecordField| prop.name.name == name && prop.span.contains(span);
        self.elements_around(span).next().is_some_and(|element| element.props.iter().any(holds))
    }

    /// The problem in other words, if its record is the props of an element.
    pub(super) fn describe_for_props(&mut self, problem: &MemberProblem, span: Span) -> Option<Diagnostic> {
        let is_meant = |element: &Element| match problem {
            MemberProblem::MissingFields { .. } | MemberProblem::EmptyRecordOfUnknownType => element.span == span,
            MemberProblem::NotInType { kind, name, .. } if *kind == Kind::Field => {
                element.props.iter().any(|prop| prop.name.span == span && prop.name.name == *name)
            }
            MemberProblem::FieldGivenTwice { .. } | MemberProblem::FieldIsNotOptional { .. } => {
                element.props.iter().any(|prop| prop.name.span == span)
            }
            _ => false,
        };
        let Some(element) = self.elements_around(span).find(is_meant) else {
            return self.describe_empty_child(problem, span);
        };
        let (tag, error) = (element.name(), |code, message: String| Diagnostic::error(code, span, message));
        Some(match *problem {
            MemberProblem::NotInType { name, ty, .. } if self.is_record(ty) => {
                self.describe_unknown_prop(&element, name, ty, span)
            }
            MemberProblem::MissingFields { ref missing, .. } if missing[..] == ["children"] => {
                error("E143", format!("{tag} needs children"))
                    .with_help("put them between an opening and a closing tag")
            }
            MemberProblem::MissingFields { ref missing, .. } => {
                let (noun, first) = (if missing.len() == 1 { "prop" } else { "props" }, missing[0]);
                error("E143", format!("{tag} lacks the {noun} {}", list(missing, "and")))
                    .with_help(format!("pass `{first}=…`, or give the component a default: `~{first}=…`"))
            }
            MemberProblem::FieldGivenTwice { name, first } => {
                error("E144", format!("the prop `{name}` of {tag} is given twice"))
                    .with_caption("again here")
                    .with_label(first, "first here")
            }
            MemberProblem::FieldIsNotOptional { name, .. } => {
                error("E148", format!("the prop `{name}` of {tag} is not optional"))
                    .with_help(format!("pass a value with no `?`, or let the component take `~{name}=?`"))
            }
            MemberProblem::NotInType { .. } => self.describe_plain_function(&element, "E140"),
            _ => self.describe_plain_function(&element, "E149"),
        })
    }

    fn describe_unknown_prop(&mut self, element: &Element, name: Name, props: TypeId, span: Span) -> Diagnostic {
        let known = self.concrete(props).map(|(_, path, _)| self.part_names(path)).unwrap_or_default();
        let (tag, is_builtin) = (element.name(), !matches!(element.tag.kind, ExprKind::Variable(_)));
        if name == "children" {
            return Diagnostic::error("E140", span, format!("{tag} takes no children"))
                .with_help("close the element with `/>`, or let the component take `~children`");
        }
        let meant = if name == "class" { known.iter().copied().find(|own| *own == "className") } else { None };
        let advice = match meant.or_else(|| nearest(name, known.iter().copied())) {
            meant if name.starts_with("data-") && meant.is_none_or(|meant| meant == "data") => {
                Some(Advice::new("to set a `data-` attribute, pass the element to `React.cloneElement` with an object"))
            }
            Some(meant) => Some(Advice::spelling(&meant, self.relabel(span, name, meant))),
            None if is_builtin => None,
            None if known.is_empty() => Some(Advice::new(format!("remove it, or let the component take `~{name}`"))),
            None => Some(Advice::new(format!("it takes {}", list(known, "and")))),
        };
        advised(
            Diagnostic::error("E140", span, format!("{tag} has no prop `{name}`")).with_caption("not found"),
            advice,
        )
    }

    /// `{/* comment */}` is an empty record.
    fn describe_empty_child(&self, problem: &MemberProblem, span: Span) -> Option<Diagnostic> {
        let is_child = matches!(problem, MemberProblem::EmptyRecordOfUnknownType)
            && self.is_in_prop(minires_syntax::name!("children"), span);
        let advice = Advice::new("a comment among children needs no braces, and nothing at all is `React.null`")
            .fixed("Remove the braces", super::source::rebracket(span, "", ""));
        is_child.then(|| advice.add_to(Diagnostic::error("E149", span, "these braces hold no child")))
    }

    /// A tag whose function takes no record of props.
    fn describe_plain_function(&mut self, element: &Element, code: &str) -> Diagnostic {
        self.covers = Some(element.span);
        let mut definitions = Vec::new();
        if let ExprKind::Variable(path) = &element.tag.kind {
            visit_items(&self.ast.items, &mut |item| {
                if let ItemKind::Module(module) = &item.kind
                    && path.modules.last() == Some(&module.name.name)
                    && let ModuleExprKind::Structure(items) = &module.body.kind
                {
                    definitions.extend(
                        items
                            .iter()
                            .filter_map(|item| self.declaration_in(item, Kind::Value, path.name).map(|_| item.span)),
                    );
                }
            });
        }
        let definition = definitions.into_iter().rfind(|own| own.end <= element.span.start);
        let message = format!("{} is a plain function, not a component", element.name());
        let edit = definition.map(|own| Edit::insert(own.start, "@react.component "));
        Advice::new("put `@react.component` before its `let`")
            .fixed("Add `@react.component`", edit)
            .add_to(Diagnostic::error(code, element.tag.span, message))
    }

    /// A name between tags that means nothing, or a tag that names no component.
    pub(super) fn describe_for_markup(&mut self, code: &str, kind: Kind, name: Name, span: Span) -> Option<Diagnostic> {
        let element = self.elements_around(span).next()?;
        if kind == Kind::Value && name == "make" && element.tag.span == span {
            let message = format!("{} is not a component, since its module has no `make`", element.name());
            return Some(Diagnostic::error(code, span, message).with_help("call the module's component `make`"));
        }
        let is_component = |module: std::sync::Arc<crate::model::Signature>| {
            module.meaning(Kind::Value, minires_syntax::name!("make")).is_some()
        };
        if kind == Kind::Constructor
            && self.scope.innermost_meaning(Kind::Module, name).is_some()
            && self.module_named(&[name]).is_some_and(is_component)
        {
            let advice = Advice::new(format!("write `<{name} />`"))
                .fixed(format!("Change to `<{name} />`"), [Edit::replace(span, format!("<{name} />"))]);
            return Some(advice.add_to(Diagnostic::error(
                code,
                span,
                format!("`{name}` is a component, not an element"),
            )));
        }
        let words = self.words_around(&element, span)?;
        if words.len() == 1 && kind == Kind::Value && nearest(name, self.scope.names(kind)).is_some() {
            return None;
        }
        let place = words.iter().fold(span, |place, &(word, _)| place.to(word));
        let text = Vec::from_iter(words.into_iter().map(|(_, word)| word)).join(" ");
        let written = format!("{{React.string(\"{text}\")}}");
        self.covers = Some(place);
        let advice =
            Advice::new(format!("write `{written}`")).fixed("Wrap in `React.string`", [Edit::replace(place, written)]);
        Some(advice.add_to(Diagnostic::error(code, place, "text between tags must be an expression")))
    }

    /// The run of bare words and numbers among the children that has the one at `span`.
    fn words_around(&self, element: &Element, span: Span) -> Option<Vec<(Span, String)>> {
        let mut children = vec![element.props.last().filter(|prop| is_children(prop))?.value];
        while let [made_up] = children[..]
            && self.ast.is_generated_expr(made_up)
        {
            children = match &self.ast.exprs[made_up].kind {
                ExprKind::Call(call) => vec![call.arguments[0].value],
                ExprKind::Array(all) => all.to_vec(),
                _ => return None,
            };
        }
        let word = |child: &ExprId| {
            let text = match &self.ast.exprs[*child].kind {
                ExprKind::Variable(name) if name.name == "children" => return None,
                ExprKind::Variable(name) => name.to_string(),
                ExprKind::Construct(name, arguments) if arguments.is_empty() => name.to_string(),
                ExprKind::Literal(Literal::Int(number)) => number.to_string(),
                _ => return None,
            };
            self.ast.bare_children.contains(child).then(|| (self.span_of(*child), text))
        };
        let words: Vec<_> = children.iter().map(word).collect();
        let run = words.split(Option::is_none).find(|run| run.iter().flatten().any(|&(place, _)| place == span))?;
        Some(run.iter().flatten().cloned().collect())
    }

    /// The mismatches that have a message of their own, since JavaScript allows what they do.
    pub(super) fn describe_for_elements(&mut self, mismatch: &Mismatch, span: Span) -> Option<Diagnostic> {
        let Mismatch { actual, expected, .. } = *mismatch;
        if let Some(element) = self.elements_around(span).find(|element| element.tag.span == span) {
            let function = self.expand(actual);
            return self.types.function_parts(function).map(|_| self.describe_plain_function(&element, "E100"));
        }
        if mismatch.is_pattern || !self.is_element(actual) {
            return None;
        }
        let parent = self.parent_of(span)?;
        match (expected.reason, &parent.kind) {
            (Reason::Operand { operator, other: sign }, ExprKind::Call(call)) if operator == "&&" => {
                self.covers = Some(parent.span);
                let edits = [Edit::replace(sign, "?"), Edit::insert(parent.span.end, " : React.null")];
                let advice = Advice::new("write `condition ? element : React.null`");
                let advice =
                    if call.arguments[1].span.contains(span) { advice.fixed("Change to `? :`", edits) } else { advice };
                Some(advice.add_to(Diagnostic::error(
                    "E100",
                    span,
                    "`&&` joins two `bool`s, and cannot show an element",
                )))
            }
            (Reason::Statement, ExprKind::Block(statements, result))
                if self.as_builtin(expected.ty) == Some(Builtin::Unit) =>
            {
                let is_element = |id: ExprId| matches!(&self.ast.exprs[id].kind, ExprKind::Call(call) if call.style == CallStyle::Jsx);
                let later = statements
                    .iter()
                    .rev()
                    .map_while(|own| if let Statement::Expr(id) = own { Some(*id) } else { None });
                later
                    .take_while(|&id| is_element(id))
                    .find(|&id| self.span_of(id) == span)
                    .filter(|_| is_element(*result))?;
                let roots = span.to(self.span_of(*result));
                self.covers = Some(Span::new(roots.start, self.span_of(*result).start));
                let advice = Advice::new("wrap them in a fragment: `<> … </>`")
                    .fixed("Wrap in a fragment", [Edit::insert(roots.start, "<> "), Edit::insert(roots.end, " </>")]);
                let diagnostic =
                    Diagnostic::error("E100", span, "a block gives only its last element, so this one is lost");
                Some(advice.add_to(diagnostic.with_label(self.span_of(*result), "the block gives this")))
            }
            _ => None,
        }
    }

    pub(super) fn is_element(&mut self, ty: TypeId) -> bool {
        self.is_called(ty, "Jsx.element")
    }
}

/// Whether expansion made this prop of what stands between the tags.
fn is_children(prop: &RecordField) -> bool {
    prop.name.name == "children" && prop.name.span == prop.span
}
