//! Outlines of what only the surface tree has. Parentheses and braces show as what is inside them.

use super::Show;
use super::expression::field;
use super::outline::{Outline, leaf, node};
use crate::surface::*;

impl Show<'_> {
    pub(super) fn sugar(self, sugar: &Sugar) -> Outline {
        let plain = |label: &str| {
            let mut children = Vec::new();
            sugar.for_each_child(|child| children.push(self.expr(child)));
            node(label, children)
        };
        let element = |&Element { spread, value }: &Element| if spread { self.spread(value) } else { self.expr(value) };
        match sugar {
            Sugar::Parens(inner) | Sugar::Braces(inner) => self.expr(*inner),
            Sugar::Ternary { .. } => plain("?:"),
            Sugar::Unary(sign, _) | Sugar::Binary(_, sign, _) => plain(&sign.name),
            Sugar::Index { .. } => plain("[]"),
            Sugar::Placeholder => leaf("_"),
            Sugar::Array(elements) => node("array", elements.iter().map(element)),
            Sugar::List(elements) => node("list", elements.iter().map(element)),
            Sugar::Dict(entries) => {
                node("dict", entries.iter().flat_map(|&(key, value)| [key, value]).map(|own| self.expr(own)))
            }
            Sugar::Jsx(element) => {
                let props = element.props.iter().map(|prop| match prop {
                    JsxProp::Named(prop) => field(prop.name, prop.optional, self.expr(prop.value)),
                    JsxProp::Spread(value, _) => self.spread(*value),
                });
                node("<>", [element.tag.map_or(leaf("fragment"), |tag| self.expr(tag))])
                    .with_all(props.chain(element.children.iter().map(|&child| self.expr(child))))
            }
            Sugar::Extension(extension) => self.with_payload("%", extension),
        }
    }

    pub(super) fn spread(self, value: ExprId) -> Outline {
        node("...", [self.expr(value)])
    }

    pub(super) fn pattern_sugar(self, sugar: &PatternSugar) -> Outline {
        match sugar {
            PatternSugar::Parens(inner) => self.pattern(*inner),
            PatternSugar::Range(from, to) => node("..", [self.pattern(*from), self.pattern(*to)]),
            PatternSugar::Types(names) => node("type", names.iter().map(|ty| leaf(ty.name))),
            PatternSugar::Extension(extension) => self.with_payload("%", extension),
        }
    }

    pub(super) fn type_sugar(self, sugar: &TypeSugar) -> Outline {
        match sugar {
            TypeSugar::Parens(inner) => self.ty(*inner),
            TypeSugar::Record(fields) => self.record(fields),
            TypeSugar::Extension(extension) => self.with_payload("%", extension),
        }
    }

    pub(super) fn module_sugar<Inner>(self, sugar: &ModuleSugar<Inner>, show: fn(Self, &Inner) -> Outline) -> Outline {
        match sugar {
            ModuleSugar::Parens(inner) => show(self, inner),
            ModuleSugar::Attributed(attributes, inner) => self.attributed(attributes, show(self, inner)),
            ModuleSugar::Extension(extension) => self.with_payload("%", extension),
        }
    }
}
