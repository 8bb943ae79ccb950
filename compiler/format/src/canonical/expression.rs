//! The canonical form of expressions.

use minires_diagnostics::Span;
use minires_syntax::surface::*;
use minires_syntax::{Name, name};
use rustc_hash::FxHashSet;
use std::mem::{replace, take};

struct Rewriter<'a> {
    tree: &'a mut Ast,
    text: &'a str,
    /// The operands of the pipes met so far.
    piped: FxHashSet<ExprId>,
    piped_into: FxHashSet<ExprId>,
}

/// Rewrites parents before their children.
pub fn rewrite(tree: &mut Ast, text: &str) {
    let ids = Vec::from_iter(tree.exprs.iter().rev().map(|(id, _)| id));
    let mut rewriter = Rewriter { tree, text, piped: FxHashSet::default(), piped_into: FxHashSet::default() };
    ids.into_iter().for_each(|id| rewriter.rewrite(id));
}

impl Rewriter<'_> {
    fn rewrite(&mut self, id: ExprId) {
        let replacement = match self.tree.exprs[id].kind {
            ExprKind::Sugar(Sugar::Braces(inner)) => Some(ExprKind::Sugar(Sugar::Braces(self.inside_braces(inner)))),
            ExprKind::Sugar(Sugar::Unary(sign, operand)) => self.signed_number(id, sign, operand),
            ExprKind::Sugar(Sugar::Extension(ref extension)) => self.regex(extension),
            ExprKind::Call(ref call) if !self.piped_into.contains(&id) => self.operator_call(call),
            ExprKind::Sugar(Sugar::Binary(left, operator, right)) if operator.name == "->" => {
                return self.pipe(id, left, right);
            }
            ExprKind::Block(..) => return self.flatten_block(id),
            ExprKind::If { otherwise: Some(otherwise), .. } => return self.continue_conditional(otherwise),
            ExprKind::Function(_) => return self.function(id),
            _ => None,
        };
        if let Some(kind) = replacement {
            self.tree.exprs[id].kind = kind;
        }
    }

    /// What `expr` is, unless it has attributes, which no rewrite may drop.
    fn bare(&self, expr: ExprId) -> Option<&ExprKind> {
        let Expr { kind, attributes, .. } = &self.tree.exprs[expr];
        attributes.is_empty().then_some(kind)
    }

    /// Takes an expression out of any number of braces.
    fn inside_braces(&mut self, mut expr: ExprId) -> ExprId {
        while let Some(&ExprKind::Sugar(Sugar::Braces(inner))) = self.bare(expr) {
            self.tree.exprs[expr].kind = ExprKind::Error;
            expr = inner;
        }
        expr
    }

    /// The content of `expr` if it is in braces, or else `expr`.
    fn content(&mut self, expr: ExprId) -> ExprId {
        let Some(&ExprKind::Sugar(Sugar::Braces(inner))) = self.bare(expr) else { return expr };
        let inner = self.inside_braces(inner);
        self.tree.exprs[expr].kind = ExprKind::Sugar(Sugar::Braces(inner));
        inner
    }

    /// A number has no plus sign, and at most one minus sign, without a dot.
    fn signed_number(&mut self, id: ExprId, sign: Ident, mut number: ExprId) -> Option<ExprKind> {
        let mut signs = vec![sign.name];
        if let &ExprKind::Sugar(Sugar::Unary(inner, operand)) = self.bare(number)? {
            signs.push(inner.name);
            number = operand;
        }
        let ExprKind::Literal(literal) = self.bare(number)? else { return None };
        let literal = literal.clone();
        let applies = |sign: &Name| match literal {
            Literal::Int(_) | Literal::BigInt(_) => matches!(sign.as_str(), "+" | "-"),
            Literal::Float(_) => matches!(sign.as_str(), "+" | "-" | "+." | "-."),
            _ => false,
        };
        if !signs.iter().all(applies) {
            return None;
        }
        if signs.iter().filter(|sign| sign.starts_with('-')).count() == 1 {
            return Some(ExprKind::Sugar(Sugar::Unary(Ident { name: name!("-"), ..sign }, number)));
        }
        self.tree.exprs[id].span = self.tree.exprs[number].span;
        Some(ExprKind::Literal(literal))
    }

    fn regex(&self, extension: &Extension) -> Option<ExprKind> {
        let (Payload::Expr(payload), "re") = (extension.payload, extension.name.as_str()) else { return None };
        let (ExprKind::Literal(Literal::String(_)) | ExprKind::Template(_)) = self.bare(payload)? else { return None };
        let quoted = &self.text[self.tree.exprs[payload].span.range()];
        let source = quoted.strip_prefix(['"', '`'])?.strip_suffix(['"', '`'])?;
        let is_one_token = matches!(tokens(source)[..], [Token { kind: TokenKind::Regex, span, .. }, _] if span.range() == (0..source.len()));
        (is_one_token && !source.contains("${")).then(|| ExprKind::Regex(Text::new(source)))
    }

    fn operator_call(&self, Call { callee, arguments, style }: &Call) -> Option<ExprKind> {
        let ExprKind::Variable(LongName { modules, name, span }) = self.bare(*callee)? else { return None };
        let sugar = match (&modules[..], name.as_str(), &arguments[..]) {
            ([], "not", [operand]) => Sugar::Unary(Ident { name: name!("!"), span: *span }, operand.value),
            ([module], "get", [array, index]) | ([module], "set", [array, index, _]) if *module == "Array" => {
                let assigned = arguments.get(2).map(|assigned| assigned.value);
                Sugar::Index { array: array.value, index: index.value, brackets: *span, assigned }
            }
            _ => return None,
        };
        let is_plain = |argument: &Argument| argument.label == Label::Positional && !self.is_placeholder(argument);
        (*style == CallStyle::Plain && arguments.iter().all(is_plain)).then_some(ExprKind::Sugar(sugar))
    }

    fn is_placeholder(&self, argument: &Argument) -> bool {
        matches!(self.tree.exprs[argument.value].kind, ExprKind::Sugar(Sugar::Placeholder))
    }

    /// Only a pipe that is no part of a chain loses its placeholder.
    fn pipe(&mut self, id: ExprId, left: ExprId, right: ExprId) {
        self.piped.insert(left);
        let target = self.content(right);
        self.piped_into.insert(target);
        if let Some(ExprKind::Tuple(targets)) = self.bare(target) {
            self.piped_into.extend(targets.clone());
        }
        if let Some(ExprKind::Call(Call { arguments, style: CallStyle::Plain, .. })) = self.bare(right)
            && let [first @ Argument { label: Label::Positional, .. }, others @ ..] = &arguments[..]
            && self.is_placeholder(first)
            && !others.is_empty()
            && !others.iter().any(|other| self.is_placeholder(other))
            && !self.piped.contains(&id)
            && !matches!(self.tree.exprs[left].kind, ExprKind::Sugar(Sugar::Binary(..)))
            && let ExprKind::Call(call) = &mut self.tree.exprs[right].kind
        {
            call.arguments = call.arguments[1..].into();
        }
    }

    fn flatten_block(&mut self, id: ExprId) {
        let ExprKind::Block(statements, mut result) = replace(&mut self.tree.exprs[id].kind, ExprKind::Error) else {
            return;
        };
        let mut statements = statements.into_vec();
        while let content = self.content(result)
            && let Some(ExprKind::Block(..)) = self.bare(content)
            && let ExprKind::Block(more, last) = replace(&mut self.tree.exprs[content].kind, ExprKind::Error)
        {
            statements.extend(more);
            result = last;
        }
        self.tree.exprs[id].kind = ExprKind::Block(statements.into(), result);
    }

    fn continue_conditional(&mut self, otherwise: ExprId) {
        let content = self.content(otherwise);
        if let Some(&ExprKind::Sugar(Sugar::Ternary { condition, then, otherwise })) = self.bare(content) {
            self.tree.exprs[content].kind = ExprKind::If { condition, then, otherwise: Some(otherwise) };
        }
    }

    fn function(&mut self, id: ExprId) {
        let ExprKind::Function(function) = &mut self.tree.exprs[id].kind else { return };
        let (body, parameters) = (function.body, take(&mut function.parameters));
        let mut parameters = self.with_types_first(parameters);
        parameters.iter_mut().for_each(|parameter| self.move_attributes_to_alias(parameter));
        if let ExprKind::Function(function) = &mut self.tree.exprs[id].kind {
            function.parameters = parameters;
        }

        let content = self.content(body);
        if let Some(&ExprKind::Annotated(value, ty)) = self.bare(content).filter(|_| content != body) {
            let span = self.tree.exprs[body].span;
            self.tree.exprs[content] =
                Expr { kind: ExprKind::Sugar(Sugar::Braces(value)), span, attributes: Default::default() };
            self.tree.exprs[body].kind = ExprKind::Annotated(content, ty);
        }
    }

    fn move_attributes_to_alias(&mut self, parameter: &mut Parameter) {
        let Some(label) = parameter.label.name().filter(|_| !parameter.attributes.is_empty()) else { return };
        let patterns = &mut self.tree.patterns;
        let alias = if let PatternKind::Annotated(inner, _) = patterns[parameter.pattern].kind {
            inner
        } else {
            parameter.pattern
        };
        if matches!(patterns[alias].kind, PatternKind::Variable(name) if name != label) {
            prepend(take(&mut parameter.attributes), &mut patterns[alias].attributes);
        }
    }

    /// Gathers the `type` parameters into one, which some other parameter must follow.
    fn with_types_first(&mut self, parameters: Box<[Parameter]>) -> Box<[Parameter]> {
        let patterns = &mut self.tree.patterns;
        let declares_types = |parameter: &Parameter| {
            parameter.attributes.is_empty()
                && matches!(patterns[parameter.pattern].kind, PatternKind::Sugar(PatternSugar::Types(_)))
        };
        if !parameters.iter().any(declares_types) {
            return parameters;
        }
        let (mut types, mut values): (Vec<_>, Vec<_>) = parameters.into_iter().partition(declares_types);
        let names = types.iter().flat_map(|parameter| match &patterns[parameter.pattern].kind {
            PatternKind::Sugar(PatternSugar::Types(names)) => &names[..],
            _ => &[],
        });
        patterns[types[0].pattern].kind = PatternKind::Sugar(PatternSugar::Types(names.copied().collect()));
        types.truncate(1);
        if values.is_empty() {
            let span = Span::new(types[0].span.end, types[0].span.end);
            let pattern = patterns.alloc(Pattern {
                kind: PatternKind::Literal(Literal::Unit),
                span,
                attributes: Default::default(),
            });
            values.push(Parameter { pattern, span, ..types[0].clone() });
        }
        types.into_iter().chain(values).collect()
    }
}
