//! The constructors of a variant.

use super::head::Parameters;
use super::types::Draft;
use crate::checker::Checker;
use crate::env::{Heading, Kind, Use};
use crate::model::{
    ConstructorDeclaration, Definition, Origin, Path, RecordDefinition, Shape, TypeDeclaration, VariantDefinition,
};
use crate::problems::DeclarationProblem;
use crate::representation::layout::{can_be_unboxed, constructor_tag, is_unboxed, variant_layout};
use crate::representation::untagged::{PayloadType, instance_class, payload_kind};
use crate::representation::{ConstructorLayout, Encoding, PayloadKind, PayloadLayout};
use crate::solver::{TypeId, TypeList};
use minires_diagnostics::Span;
use minires_syntax::ast::{self, ConstructorArguments, Spreadable, TypeExprId};
use smallvec::smallvec;
use std::sync::Arc;

/// The type that a constructor is declared for.
pub(super) struct Owner<'a> {
    pub path: Path,
    pub parameters: &'a Parameters,
    pub span: Span,
    /// The constructor is the only one of an `@unboxed` type.
    pub is_transparent: bool,
}

pub(super) struct Constructor {
    pub declaration: ConstructorDeclaration,
    pub payload: PayloadLayout,
    /// The type of the only payload, unless that is an inline record.
    only_argument: Option<TypeId>,
}

impl Checker<'_> {
    pub(super) fn define_variant(
        &mut self,
        written: &[Spreadable<ast::ConstructorDeclaration>],
        draft: &Draft,
    ) -> VariantDefinition {
        let (ast, attributes, span) = (self.ast, &draft.written.attributes, draft.written.span);
        let unboxed = is_unboxed(attributes);
        let owner = Owner {
            path: draft.path,
            parameters: &draft.parameters,
            span,
            is_transparent: unboxed && written.len() == 1,
        };
        let (mut layouts, mut spreads) = (Vec::with_capacity(written.len()), Vec::new());
        let mut constructors = Vec::with_capacity(written.len());
        for member in written {
            match member {
                Spreadable::Member(own) => {
                    let origin = self.origin(Kind::Constructor, Heading::of_constructor(own));
                    let constructor = self.translate_constructor(own, origin, &owner);
                    let layout = ConstructorLayout {
                        name: own.name.name,
                        tag: self.reporting(|problems| constructor_tag(ast, own, problems)),
                        kind: if unboxed { self.kind_of_payload(&constructor) } else { None },
                        payload: constructor.payload,
                    };
                    layouts.push((layout, own.span));
                    constructors.push(constructor.declaration);
                }
                Spreadable::Spread(spread) => {
                    let Some(variant) = self.spread_variant(*spread) else { continue };
                    let span = ast.types[*spread].span;
                    spreads.push((variant.layout.encoding, span));
                    for (layout, original) in variant.layout.constructors.iter().zip(variant.constructors.iter()) {
                        self.mark_used(Use::Built, original.origin);
                        layouts.push((layout.clone(), span));
                        constructors.push(self.adopt_constructor(original, &draft.parameters.types));
                    }
                }
            }
        }

        let layout = self.reporting(|problems| variant_layout(ast, attributes, layouts, span, problems));
        for (spread, span) in spreads.into_iter().filter(|&(encoding, _)| encoding != layout.encoding) {
            self.report(span, DeclarationProblem::SpreadOfOtherEncoding { spread, own: layout.encoding });
        }
        VariantDefinition { layout: Arc::new(layout), constructors: constructors.into() }
    }

    fn spread_variant(&mut self, spread: TypeExprId) -> Option<VariantDefinition> {
        let ty = self.with_parameters(&Parameters::default(), |checker| checker.translate_type(spread));
        let declaration = self.concrete(ty).map(|(_, _, found)| found).filter(|found| found.arity() == 0);
        let variant = declaration.and_then(|found| found.as_variant().cloned());
        let variant =
            variant.filter(|variant| matches!(variant.layout.encoding, Encoding::Tagged(_) | Encoding::Untagged));
        if variant.is_none() && !self.types.is_error(ty) {
            let wanted = "a variant that is already defined and has no type parameters";
            self.report(self.ast.types[spread].span, DeclarationProblem::CannotSpread { ty, wanted });
        }
        variant
    }

    /// A constructor of a type without parameters, as one of a type with these.
    fn adopt_constructor(
        &mut self,
        original: &ConstructorDeclaration,
        parameters: &[TypeId],
    ) -> ConstructorDeclaration {
        let arguments = self.types.thaw(&original.scheme, self.types.level);
        ConstructorDeclaration { scheme: self.types.freeze_after(parameters, &arguments), ..original.clone() }
    }

    pub(super) fn translate_constructor(
        &mut self,
        written: &ast::ConstructorDeclaration,
        origin: Origin,
        owner: &Owner,
    ) -> Constructor {
        self.note_warning_attributes(&written.attributes, written.span);
        // The variables of a constructor that names its result are its own.
        let none = Parameters::default();
        self.with_parameters(if written.result.is_some() { &none } else { owner.parameters }, |checker| {
            let close = |checker: &mut Self, ty| match written.result {
                Some(_) => ty,
                None => checker.closed_by(&owner.parameters.types, ty, owner.span),
            };
            let (arguments, record): (TypeList, _) = match &written.arguments {
                ConstructorArguments::Tuple(parts) => {
                    (checker.translate_types(parts).into_iter().map(|ty| close(checker, ty)).collect(), None)
                }
                ConstructorArguments::Record(members) if let Some(object) = checker.object_of_spreads(members) => {
                    (smallvec![close(checker, object)], None)
                }
                ConstructorArguments::Record(fields) => {
                    let mut fields = checker.inside(origin, |checker| checker.translate_fields(fields));
                    fields.iter_mut().for_each(|field| field.ty = close(checker, field.ty));
                    let variables = match written.result {
                        Some(_) => checker.types.free_variables(&Vec::from_iter(fields.iter().map(|field| field.ty))),
                        None => owner.parameters.types.clone(),
                    };
                    let unboxed = owner.is_transparent
                        && can_be_unboxed(&Vec::from_iter(fields.iter().map(|field| field.layout.clone())));
                    let record = checker.freeze_record(fields, &variables, unboxed, written.span);
                    (variables, Some(RecordDefinition { inline: true, ..record }))
                }
            };
            let result = written.result.map(|result| checker.result_arguments(result, owner));
            let scheme = checker.types.freeze_after(result.as_ref().unwrap_or(&owner.parameters.types), &arguments);
            Constructor {
                payload: record.as_ref().map_or(PayloadLayout::Tuple(arguments.len() as u32), |record| {
                    PayloadLayout::Record(record.layout.clone())
                }),
                only_argument: arguments.first().copied().filter(|_| record.is_none()),
                declaration: ConstructorDeclaration {
                    scheme,
                    inline_record: record.map(|record| checker.declare_inline_record(record, &arguments, origin)),
                    generalized: result.is_some(),
                    origin,
                },
            }
        })
    }

    fn declare_inline_record(
        &mut self,
        record: RecordDefinition,
        parameters: &[TypeId],
        origin: Origin,
    ) -> Arc<TypeDeclaration> {
        let head = self.types.freeze(parameters);
        Arc::new(TypeDeclaration {
            definition: Definition::Record(record),
            ..TypeDeclaration::new_abstract(head, origin)
        })
    }

    /// The `int` of `A: t<int>`.
    fn result_arguments(&mut self, result: TypeExprId, owner: &Owner) -> TypeList {
        let ty = self.translate_type(result);
        if self.types.shape(ty) == Shape::Named(owner.path) {
            return self.types.child_list(ty);
        }
        if !self.types.is_error(ty) {
            self.report(
                self.ast.types[result].span,
                DeclarationProblem::ForeignResult { result: ty, owner: owner.path },
            );
        }
        owner.parameters.types.iter().map(|_| self.types.error()).collect()
    }

    fn kind_of_payload(&mut self, constructor: &Constructor) -> Option<PayloadKind> {
        if let PayloadLayout::Record(record) = &constructor.payload {
            return Some(payload_kind(if record.unboxed { PayloadType::Other } else { PayloadType::InlineRecord }));
        }
        let mut ty = constructor.only_argument?;
        while let Shape::Named(path) = self.types.shape(ty) {
            if let Some(class) = instance_class(path) {
                return Some(PayloadKind::Instance(class));
            }
            let Some(expansion) = self.expand_once(ty) else { break };
            ty = expansion;
        }
        Some(payload_kind(match self.types.shape(ty) {
            Shape::Named(path) => path.as_builtin().map(PayloadType::Builtin).unwrap_or_else(|| {
                let declaration = self.definitions.type_declaration(path);
                let record = declaration.and_then(|found| found.as_record());
                let is_variant = declaration.is_some_and(|found| found.as_variant().is_some());
                PayloadType::Declared {
                    path,
                    is_record: record.is_some_and(|record| !record.layout.unboxed),
                    is_variant,
                }
            }),
            Shape::Function => PayloadType::Function,
            Shape::Tuple => PayloadType::Tuple,
            Shape::Object => PayloadType::Object,
            Shape::Tags => PayloadType::Tags,
            _ => PayloadType::Other,
        }))
    }
}
