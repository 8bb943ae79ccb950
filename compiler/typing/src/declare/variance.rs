//! Variance: whether a type's parameter describes values that come out of it, go into it, or both.
//!
//! It decides which coercions are safe, and which variables the value restriction lets go. In
//! `type t<'a, 'b> = 'a => array<'b>`, `'a` is contravariant, and `'b` invariant since arrays are
//! mutable. For a recursive group, the variances start empty and grow until nothing changes.

use super::types::Draft;
use crate::checker::Checker;
use crate::model::{ConstructorDeclaration, Definition, RecordDefinition, Scheme, Shape, TypeDeclaration, Variance};
use crate::problems::DeclarationProblem;
use minires_diagnostics::Span;
use minires_syntax::ast::{TypeParameter, VarianceMark};
use std::sync::Arc;

type Variances = Box<[Variance]>;

impl Checker<'_> {
    pub(super) fn infer_variances(&mut self, group: &mut [Draft]) {
        let mut group: Vec<&mut Draft> = group.iter_mut().filter(|draft| draft.declaration.arity() > 0).collect();
        for draft in &mut group {
            self.set_variances(draft, least_variances(&draft.declaration, &draft.written.parameters));
        }
        let mut is_stable = false;
        while !std::mem::replace(&mut is_stable, true) {
            for draft in &mut group {
                let mut variances = draft.declaration.variances.clone();
                self.add_uses(&draft.declaration, &mut variances);
                if variances != draft.declaration.variances {
                    is_stable = false;
                    self.set_variances(draft, variances);
                }
            }
            // Going to and fro settles a long chain of types at once, whichever way it points.
            group.reverse();
        }
        for draft in group {
            let marked: Variances = draft.written.parameters.iter().map(marked_variance).collect();
            self.require_variances(&draft.declaration.variances, &marked, draft.written.span);
        }
    }

    fn set_variances(&mut self, draft: &mut Draft, variances: Variances) {
        draft.declaration.variances = variances;
        self.definitions.define_type(draft.path, Arc::new(draft.declaration.clone()));
    }

    pub(super) fn require_variances(&mut self, actual: &[Variance], declared: &[Variance], span: Span) {
        let mut pairs = actual.iter().zip(declared).enumerate();
        if let Some((index, (&actual, &declared))) = pairs.find(|(_, (actual, declared))| !declared.allows(**actual)) {
            self.report(span, DeclarationProblem::WrongVariance { index, actual, declared });
        }
    }

    /// Widens `variances` by each use that the declaration makes of its parameters.
    fn add_uses(&mut self, declaration: &TypeDeclaration, variances: &mut [Variance]) {
        let arity = variances.len();
        self.add_uses_in(&declaration.head, variances, |root| (root >= arity).then_some(Variance::COVARIANT));
        match &declaration.definition {
            Definition::Record(record) => self.add_field_uses(record, variances),
            Definition::Variant(variant) => {
                variant.constructors.iter().for_each(|constructor| self.add_constructor_uses(constructor, variances));
            }
            Definition::Abstract | Definition::Extensible => {}
        }
    }

    fn add_field_uses(&mut self, record: &RecordDefinition, variances: &mut [Variance]) {
        let arity = variances.len();
        for (layout, field) in record.layout.fields.iter().zip(record.fields.iter()) {
            let own = if layout.mutable { Variance::INVARIANT } else { Variance::COVARIANT };
            self.add_uses_in(&field.scheme, variances, |root| (root >= arity).then_some(own));
        }
    }

    pub(super) fn add_constructor_uses(&mut self, constructor: &ConstructorDeclaration, variances: &mut [Variance]) {
        let (scheme, arity) = (&constructor.scheme, variances.len());
        let mut arguments = vec![Variance::COVARIANT; scheme.roots().len() - arity];
        if let Some(record) = constructor.inline_record.as_ref().and_then(|record| record.as_record()) {
            arguments.fill(Variance::default());
            self.add_field_uses(record, &mut arguments);
        }
        self.add_uses_in(scheme, variances, |root| root.checked_sub(arity).map(|argument| arguments[argument]));
        // Matching `Int: t<int>` proves an equation, which no coercion may make false.
        let results = &scheme.roots()[..arity];
        for (result, variance) in results.iter().zip(variances).filter(|_| constructor.generalized) {
            if !matches!(scheme.shape(*result), Shape::Variable(_))
                || results.iter().filter(|&other| other == result).count() > 1
            {
                *variance = Variance::INVARIANT;
            }
        }
    }

    /// The scheme's first roots are the parameters. `position` gives the variance of those roots that use them.
    fn add_uses_in(
        &mut self,
        scheme: &Scheme,
        variances: &mut [Variance],
        position: impl Fn(usize) -> Option<Variance>,
    ) {
        let mut reached = vec![Variance::default(); scheme.nodes().len()];
        let roots = scheme.roots().iter().enumerate();
        let mut pending: Vec<_> = roots.filter_map(|(index, &root)| Some((root, position(index)?))).collect();
        while let Some((node, variance)) = pending.pop() {
            let known = &mut reached[node as usize];
            if known.allows(variance) {
                continue;
            }
            *known = known.union(variance);
            for (index, &child) in scheme.children(node).iter().enumerate() {
                let inner = self.solver().variance(scheme.shape(node), index, scheme.children(node).len());
                pending.push((child, variance.compose(inner)));
            }
        }
        for (variance, &parameter) in variances.iter_mut().zip(scheme.roots()) {
            *variance = variance.union(reached[parameter as usize]);
        }
    }
}

fn marked_variance(parameter: &TypeParameter) -> Variance {
    match parameter.variance {
        Some(VarianceMark::Plus) => Variance::COVARIANT,
        Some(VarianceMark::Minus) => Variance::CONTRAVARIANT,
        None => Variance::INVARIANT,
    }
}

/// Where a declaration does not show all that it does with a parameter, the parameter's mark is taken at its word.
fn least_variances(declaration: &TypeDeclaration, parameters: &[TypeParameter]) -> Variances {
    let shows_all = match &declaration.definition {
        Definition::Abstract => declaration.has_manifest(),
        Definition::Record(_) => true,
        Definition::Variant(variant) => variant.constructors.iter().all(|constructor| !constructor.generalized),
        Definition::Extensible => false,
    };
    if shows_all && !declaration.private && declaration.has_plain_parameters() {
        vec![Variance::default(); parameters.len()].into()
    } else {
        parameters.iter().map(marked_variance).collect()
    }
}
