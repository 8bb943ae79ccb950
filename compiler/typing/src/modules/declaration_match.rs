//! Comparing one declaration of a module with that of a signature.
//!
//! A value may be more general than the signature says. A type may be more precise, but whatever
//! the signature shows of it must be exactly so, down to how its values look in JavaScript: code
//! on both sides of the signature builds them.

use crate::checker::Checker;
use crate::model::{
    ConstructorDeclaration, Definition, ExtensionDeclaration, Origin, Path, RecordDefinition, Shape, TypeDeclaration,
    ValueDeclaration, VariantDefinition,
};
use crate::problems::Warning;
use crate::representation::PayloadLayout;
use crate::solver::{Action, Clash, TypeId};
use crate::typed::{Coercion, MemberSource};
use minires_syntax::Name;

#[derive(Clone, Copy, Debug)]
pub enum Difference {
    Type(Clash),
    /// The signature declares an external or a constant, and the module does not declare the same one.
    External,
    Arity,
    Constraints,
    Privacy,
    Variance,
    /// One is a record and the other a variant, or the like.
    Sort,
    /// `@unboxed` or `@tag`.
    Encoding,
    /// A field or a constructor that only one side has.
    OnlyInOne(Name),
    /// The first position in which the fields or constructors differ holds these two.
    Order(Name, Name),
    /// A field or a constructor that differs in this respect.
    Part(Name, &'static str),
    ModuleType,
    Alias,
}

type Compared = Result<(), Difference>;

fn require(holds: bool, otherwise: Difference) -> Compared {
    if holds { Ok(()) } else { Err(otherwise) }
}

impl Checker<'_> {
    pub(super) fn compare_values(
        &mut self,
        actual: &ValueDeclaration,
        expected: &ValueDeclaration,
    ) -> Result<MemberSource, Difference> {
        let instance = self.subsume(&actual.scheme, &expected.scheme).map_err(Difference::Type)?;
        require(expected.external.is_none() || expected.external == actual.external, Difference::External)?;
        Ok(match &actual.external {
            Some(external) if expected.external.is_none() => {
                MemberSource::External(self.use_external(external.clone(), instance))
            }
            _ => MemberSource::Member(Coercion::Identity),
        })
    }

    /// Compares the type at `path` with what a signature says of it.
    pub(super) fn compare_types(&mut self, path: Path, expected: &TypeDeclaration) -> Compared {
        let Some(actual) = self.definitions.type_declaration(path).cloned() else { return Ok(()) };
        require(actual.arity() == expected.arity(), Difference::Arity)?;
        if !(actual.has_plain_parameters() && expected.has_plain_parameters()) {
            let [own, wanted] = [&*actual, expected].map(|declaration| {
                let roots = self.types.instantiate(&declaration.head);
                self.types.freeze(&roots[..declaration.arity()])
            });
            require(self.are_equivalent(&own, &wanted), Difference::Constraints)?;
        }
        if expected.has_manifest() {
            self.deeper(|checker| checker.compare_manifests(path, expected))?;
        }
        if !matches!(expected.definition, Definition::Abstract) {
            self.compare_definitions(&actual, expected)?;
        }
        let takes_marks_on_trust = expected.private
            || matches!(expected.definition, Definition::Extensible)
            || !expected.has_manifest() && matches!(expected.definition, Definition::Abstract);
        let is_allowed = expected.variances.iter().zip(&actual.variances).all(|(wanted, &own)| wanted.allows(own));
        require(is_allowed || !takes_marks_on_trust, Difference::Variance)
    }

    fn compare_manifests(&mut self, path: Path, expected: &TypeDeclaration) -> Compared {
        let mut parameters = self.types.instantiate_rigidly(&expected.head);
        let Some(manifest) = parameters.pop() else { return Ok(()) };
        let mut own = self.types.build(Shape::Named(path), &parameters);
        self.loosen_row(manifest, path, &parameters);
        if expected.is_abbreviation() {
            self.types.note(Action::Compare, &[own, manifest]);
            return self.unify(own, manifest).map_err(Difference::Type);
        }
        // A private abbreviation may stand for another.
        loop {
            let Err(clash) = self.undoing_on_failure(|checker| checker.unify(own, manifest)) else { return Ok(()) };
            let head = self.expand(own);
            own = self.manifest(head).ok_or(Difference::Type(clash))?;
        }
    }

    /// A private row of the type at `path` stands for any row that fits it.
    fn loosen_row(&mut self, ty: TypeId, path: Path, parameters: &[TypeId]) {
        let fixed = self.types.nodes_above(parameters, 0);
        for node in self.types.nodes_above(&[ty], 0).into_iter().filter(|node| !fixed.contains(node)) {
            match self.types.shape(node) {
                Shape::Named(rest) if rest == path.private_row() => {
                    let variable = self.types.variable();
                    self.types.link(node, variable);
                }
                Shape::Possible { constant, .. } => {
                    self.types.set_shape(node, Shape::Possible { constant, rigid: false })
                }
                _ => {}
            }
        }
    }

    pub fn compare_definitions(&mut self, actual: &TypeDeclaration, expected: &TypeDeclaration) -> Compared {
        match (&actual.definition, &expected.definition) {
            (Definition::Record(own), Definition::Record(wanted)) => self.compare_records(own, wanted)?,
            (Definition::Variant(own), Definition::Variant(wanted)) => {
                self.compare_variants(own, wanted, actual.arity())?
            }
            (Definition::Extensible, Definition::Extensible) => {}
            _ => return Err(Difference::Sort),
        }
        require(expected.private || !actual.private, Difference::Privacy)
    }

    fn compare_records(&mut self, actual: &RecordDefinition, expected: &RecordDefinition) -> Compared {
        compare_fields(actual, expected)?;
        let mut pairs = actual.layout.fields.iter().zip(actual.fields.iter().zip(expected.fields.iter()));
        pairs.try_for_each(|(layout, (own, wanted))| {
            require(self.are_equivalent(&own.scheme, &wanted.scheme), Difference::Part(layout.name, "its type"))
        })
    }

    fn compare_variants(&mut self, actual: &VariantDefinition, expected: &VariantDefinition, arity: usize) -> Compared {
        let (own, wanted) = (&actual.layout.constructors, &expected.layout.constructors);
        compare_names(
            own.iter().map(|layout| layout.name).collect(),
            wanted.iter().map(|layout| layout.name).collect(),
        )?;
        require(actual.layout.encoding == expected.layout.encoding, Difference::Encoding)?;
        for (index, (own, wanted)) in own.iter().zip(wanted).enumerate() {
            if own.tag != wanted.tag {
                require(own.payload.arity() > 0, Difference::Part(own.name, "its `@as`"))?;
                self.warn_of_two_tags(own.name, [actual, expected].map(|side| side.constructors[index].origin));
            }
            let sides = [(&actual.constructors[index], &own.payload), (&expected.constructors[index], &wanted.payload)];
            self.compare_constructors(own.name, sides, arity)?;
        }
        Ok(())
    }

    /// The official compiler compares the tags of constant constructors only, and published code relies on that.
    fn warn_of_two_tags(&mut self, constructor: Name, [one, other]: [Origin; 2]) {
        let mut sides = [(one, other), (other, one)].into_iter();
        if let Some((span, other)) = sides.find_map(|(here, other)| Some((self.span_here(here)?, other))) {
            self.report(span, Warning::TwoTags { constructor, other });
        }
    }

    pub(super) fn compare_extensions(
        &mut self,
        actual: &ExtensionDeclaration,
        expected: &ExtensionDeclaration,
    ) -> Compared {
        require(self.original_type(actual.extended) == self.original_type(expected.extended), Difference::Sort)?;
        let arity = self.definitions.type_declaration(actual.extended).map_or(0, |extended| extended.arity());
        let sides = [actual, expected].map(|extension| (&extension.constructor, &extension.payload));
        self.compare_constructors(minires_syntax::name!(""), sides, arity)?;
        require(expected.private || !actual.private, Difference::Privacy)
    }

    /// `arity` is that of the constructors' type.
    fn compare_constructors(
        &mut self,
        name: Name,
        sides: [(&ConstructorDeclaration, &PayloadLayout); 2],
        arity: usize,
    ) -> Compared {
        let [(actual, own), (expected, wanted)] = sides;
        match (
            actual.inline_record.as_ref().and_then(|found| found.as_record()),
            expected.inline_record.as_ref().and_then(|found| found.as_record()),
        ) {
            (Some(own), Some(wanted)) => compare_fields(own, wanted)?,
            _ => require(own == wanted, Difference::Part(name, "its number of arguments"))?,
        }
        require(
            actual.generalized == expected.generalized,
            Difference::Part(name, "whether it names its result type"),
        )?;
        let [own, wanted] = [actual, expected].map(|constructor| {
            let mut roots = self.types.instantiate(&constructor.scheme);
            roots.truncate(arity);
            let payload = self.payload_types(constructor, &roots);
            self.types.freeze(&[&roots[..], &payload].concat())
        });
        require(self.are_equivalent(&own, &wanted), Difference::Part(name, "its type"))
    }
}

/// Compares all but the types of two records' fields.
fn compare_fields(actual: &RecordDefinition, expected: &RecordDefinition) -> Compared {
    let (own, wanted) = (&actual.layout.fields, &expected.layout.fields);
    compare_names(own.iter().map(|field| field.name).collect(), wanted.iter().map(|field| field.name).collect())?;
    for (own, wanted) in own.iter().zip(wanted) {
        require(own.mutable == wanted.mutable, Difference::Part(own.name, "whether it is `mutable`"))?;
        require(own.optional == wanted.optional, Difference::Part(own.name, "whether it is optional"))?;
        require(own.key == wanted.key, Difference::Part(own.name, "its `@as`"))?;
    }
    require(actual.layout.unboxed == expected.layout.unboxed, Difference::Encoding)
}

fn compare_names(actual: Vec<Name>, expected: Vec<Name>) -> Compared {
    if actual == expected {
        return Ok(());
    }
    let lone = actual.iter().chain(&expected).find(|name| !(actual.contains(name) && expected.contains(name)));
    let swapped = actual.iter().zip(&expected).find(|(own, wanted)| own != wanted);
    Err(match (lone, swapped) {
        (Some(&name), _) => Difference::OnlyInOne(name),
        (None, Some((&own, &wanted))) => Difference::Order(own, wanted),
        (None, None) => Difference::Sort,
    })
}
