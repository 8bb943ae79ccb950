//! Adding the fields that a record lacks, and the props that an element lacks.

use super::{TODO, fix};
use crate::document::Document;
use crate::nodes::{indentation_at, touches};
use minires_diagnostics::{Edit, Fix, Span};
use minires_syntax::Name;
use minires_syntax::ast::{CallStyle, ExprId, ExprKind, RecordField};
use minires_typing::analysis::spelling::Identifier;

impl Document<'_> {
    pub(super) fn add_missing_fields(&mut self, offset: u32) -> Option<Fix> {
        let ast = self.ast;
        let mut around: Vec<_> = ast.exprs.iter().filter(|(_, expr)| touches(expr.span, offset)).collect();
        around.sort_by_key(|(_, expr)| expr.span.range().len());
        around.into_iter().find_map(|(id, expr)| match &expr.kind {
            ExprKind::Call(call) if call.style == CallStyle::Jsx => {
                self.add_props(ast.exprs[call.arguments.first()?.value].span, call.arguments.get(1)?.value)
            }
            ExprKind::Record { .. } if !ast.is_generated_expr(id) => self.add_fields(id),
            _ => None,
        })
    }

    /// The fields that a record has, and the required ones that it lacks, if there are any.
    fn missing_fields(&mut self, id: ExprId) -> Option<(&[RecordField], Vec<Name>)> {
        let ExprKind::Record { base: None, fields } = &self.ast.exprs[id].kind else { return None };
        let (_, declaration, _) = self.concrete(self.type_of(id)?)?;
        let required = declaration.as_record()?.layout.fields.iter().filter(|own| !own.optional).map(|own| own.name);
        let missing: Vec<Name> = required.filter(|&name| fields.iter().all(|field| field.name.name != name)).collect();
        (!missing.is_empty()).then_some((fields, missing))
    }

    fn add_fields(&mut self, id: ExprId) -> Option<Fix> {
        let (text, whole) = (self.text, self.ast.exprs[id].span);
        let (fields, missing) = self.missing_fields(id)?;
        let added = missing.iter().map(|&name| format!("{}: {TODO}", Identifier(name)));
        let edit = match fields.last() {
            None => Edit::insert(whole.start + 1, added.collect::<Vec<_>>().join(", ")),
            Some(last) => {
                let separator = separator(text, whole, last.span);
                Edit::insert(last.span.end, added.map(|field| format!(",{separator}{field}")).collect::<String>())
            }
        };
        Some(fix(title("field", &missing), edit))
    }

    fn add_props(&mut self, tag: Span, props: ExprId) -> Option<Fix> {
        let text = self.text;
        let (fields, mut missing) = self.missing_fields(props)?;
        missing.retain(|&name| name != "children");
        let last = fields
            .iter()
            .rfind(|field| text.get(field.name.span.range()) == Some(&field.name.name))
            .map_or(tag, |field| field.span);
        let separator = separator(text, tag, last);
        let added: String = missing.iter().map(|&name| format!("{separator}{}={{{TODO}}}", Identifier(name))).collect();
        (!missing.is_empty()).then(|| fix(title("prop", &missing), Edit::insert(last.end, added)))
    }
}

/// A new line if the last member has one of its own, and else a space.
fn separator(text: &str, whole: Span, last: Span) -> String {
    let is_on_own_line =
        text.get(whole.start as usize..last.start as usize).is_some_and(|before| before.contains('\n'));
    if is_on_own_line { format!("\n{}", indentation_at(text, last.start)) } else { " ".to_owned() }
}

fn title(noun: &str, missing: &[Name]) -> String {
    match missing {
        [only] => format!("Add the missing {noun} `{only}`"),
        _ => format!("Add the {} missing {noun}s", missing.len()),
    }
}
