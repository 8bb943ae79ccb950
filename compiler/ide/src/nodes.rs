//! Finding the nodes of a syntax tree: by their place, or wherever they stand.

use minires_diagnostics::Span;
use minires_syntax::ast::*;
use minires_typing::analysis::{visit_items, visit_module};

pub fn touches(span: Span, offset: u32) -> bool {
    span.start <= offset && offset <= span.end
}

/// The expressions around `offset` that the user wrote, from the innermost outwards.
pub fn expressions_at(ast: &Ast, offset: u32) -> Vec<ExprId> {
    let around = ast.exprs.iter().filter(|&(id, expr)| touches(expr.span, offset) && !ast.is_generated_expr(id));
    // A node that its parentheses have absorbed is left as an error.
    let mut found: Vec<ExprId> =
        around.filter(|(_, expr)| !matches!(expr.kind, ExprKind::Error)).map(|(id, _)| id).collect();
    found.sort_by_key(|&id| ast.exprs[id].span.range().len());
    found
}

/// The innermost pattern around `offset` that the user wrote.
pub fn pattern_at(ast: &Ast, offset: u32) -> Option<PatternId> {
    let around = ast.patterns.iter().filter(|&(id, own)| touches(own.span, offset) && !ast.is_generated_pattern(id));
    around.min_by_key(|(_, pattern)| pattern.span.range().len()).map(|(id, _)| id)
}

/// Visits every item, those inside expressions too.
pub fn visit_all_items(ast: &Ast, visit: &mut dyn FnMut(&Item)) {
    visit_items(&ast.items, visit);
    for expr in ast.exprs.values() {
        match &expr.kind {
            ExprKind::Pack(module) => visit_module(module, visit),
            ExprKind::Block(statements, _) => {
                for statement in statements {
                    if let Statement::Item(item) = statement {
                        visit_items(std::slice::from_ref(item), visit);
                    }
                }
            }
            _ => {}
        }
    }
}

/// Visits the bindings of every `let`.
pub fn visit_bindings(ast: &Ast, visit: &mut dyn FnMut(&Binding)) {
    visit_all_items(ast, &mut |item| {
        if let ItemKind::Let(group) = &item.kind {
            group.bindings.iter().for_each(&mut *visit);
        }
    });
    for expr in ast.exprs.values() {
        let ExprKind::Block(statements, _) = &expr.kind else { continue };
        for statement in statements {
            if let Statement::Let(group) = statement {
                group.bindings.iter().for_each(&mut *visit);
            }
        }
    }
}

/// What an expression comes to, without the annotations and the statements around that.
pub fn core_of(ast: &Ast, mut id: ExprId) -> &ExprKind {
    while let ExprKind::Annotated(inner, _) | ExprKind::Block(_, inner) = ast.exprs[id].kind {
        id = inner;
    }
    &ast.exprs[id].kind
}

/// Whether a binding is a component, whose type is not that of the function as it is written.
pub fn is_component(binding: &Binding) -> bool {
    binding.attributes.iter().any(|attribute| attribute.name.contains(".component"))
}

/// The white space at the start of the line that holds `offset`.
pub fn indentation_at(text: &str, offset: u32) -> &str {
    let line = &text[text[..offset as usize].rfind('\n').map_or(0, |end| end + 1)..];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}
