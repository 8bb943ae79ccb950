//! The members of a structure or a signature, while its items are being checked.

use crate::checker::Checker;
use crate::env::{ExtensionHome, Kind, Meaning};
use crate::model::{Member, Members, ModuleType, Namespace, Origin, Path, Signature, ValueDeclaration};
use crate::problems::ModuleProblem;
use crate::solver::ValueType;
use crate::typed::{self, Statement, VariableId};
use minires_diagnostics::Span;
use minires_syntax::Name;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Where a module stands.
#[derive(Clone, Copy, Default)]
pub struct Site {
    /// The path that it will have, if no signature or functor comes between.
    pub path: Option<Path>,
    /// How the identities of its exceptions start, as in `Http` or `Make(Item)`. Empty for the file itself.
    pub label: Option<Name>,
    /// The recursive module that it defines.
    pub anchor: Option<Path>,
}

impl Site {
    pub fn label_of(&self, member: Name) -> Name {
        self.label.filter(|label| !label.is_empty()).map_or(member, |label| Name::new(&format!("{label}.{member}")))
    }

    /// The site of the member at `path`.
    pub fn member(&self, path: Path) -> Site {
        let name = path.name();
        Site {
            path: Some(path),
            label: self.label.map(|_| self.label_of(name)),
            anchor: self.anchor.map(|anchor| anchor.member(name)),
        }
    }
}

pub struct Body {
    pub this: Path,
    pub site: Site,
    pub statements: Vec<Statement>,
    /// Inside `%%private`, members are in scope but are not the module's.
    pub is_private: bool,
    pub deprecated: Option<Name>,
    /// Absent where a value was shadowed.
    entries: Vec<Option<Entry>>,
    positions: FxHashMap<(Namespace, Name), usize>,
    /// Where each name that must be unique was declared.
    claims: FxHashMap<(Namespace, Name), Span>,
}

struct Entry {
    name: Name,
    content: Content,
    variable: Option<VariableId>,
}

enum Content {
    Member(Member),
    /// Its type stays in the arena, where later items may still settle its weak variables.
    Let(ValueType, Origin),
}

impl Body {
    pub fn reserve(&mut self, items: usize) {
        self.entries.reserve(items);
        self.positions.reserve(items);
        self.claims.reserve(items / 2);
    }

    fn add(&mut self, namespace: Namespace, entry: Entry) {
        if self.is_private {
            return;
        }
        if let Some(shadowed) = self.positions.insert((namespace, entry.name), self.entries.len()) {
            self.entries[shadowed] = None;
        }
        self.entries.push(Some(entry));
    }
}

impl Checker<'_> {
    pub(super) fn new_body(&mut self, site: Site) -> Body {
        Body {
            this: site.path.unwrap_or_else(|| self.definitions.new_this()),
            site,
            statements: Vec::new(),
            is_private: false,
            deprecated: None,
            entries: Vec::new(),
            positions: FxHashMap::default(),
            claims: FxHashMap::default(),
        }
    }

    /// The path for a new member other than a value. A path means one thing, so the name must be new.
    pub fn claim(&mut self, body: &mut Body, namespace: Namespace, name: Name, span: Span) -> Path {
        match body.claims.insert((namespace, name), span) {
            Some(first) => {
                self.report(span, ModuleProblem::DeclaredTwice { namespace, name, first });
                self.definitions.new_this().member(name)
            }
            None => body.this.member(name),
        }
    }

    /// Adds a statement that keeps `value` in a new variable.
    pub fn hold(&mut self, body: &mut Body, name: Name, value: typed::ExprKind, span: Span) -> VariableId {
        let value = self.emit(value, span);
        let (variable, statement) = self.emit_let(name, value, span);
        body.statements.push(statement);
        variable
    }

    /// Makes the value of a variable that is already in scope a member.
    pub fn add_let(&mut self, body: &mut Body, name: Name, ty: ValueType, origin: Origin, variable: VariableId) {
        self.origins.of_variables.insert(variable, origin);
        self.record_let(origin, body.this, &ty);
        body.add(Namespace::Value, Entry { name, content: Content::Let(ty, origin), variable: Some(variable) });
    }

    /// Defines a member and brings it into scope. `path` is the one that it claimed or, for a value, its module's.
    pub fn add_member(
        &mut self,
        body: &mut Body,
        name: Name,
        path: Path,
        member: Member,
        variable: Option<VariableId>,
    ) {
        self.record_member(path, &member);
        let declared = Meaning::Declared(path, member.origin());
        match &member {
            Member::Value(value) => self.scope.bind(Kind::Value, name, Meaning::Member(path, value.clone())),
            Member::Type(declaration) => {
                self.definitions.set_scope(path, self.types.level);
                self.definitions.define_type(path, declaration.clone());
                self.scope.bind(Kind::Type, name, declared);
                for ((part, name), index) in member.parts(name).zip(0..) {
                    self.scope.bind(Kind::of_part(part), name, Meaning::Part(path, index));
                }
            }
            Member::Extension(declaration) => {
                let home = variable.map_or(ExtensionHome::Module(body.this), ExtensionHome::Variable);
                self.scope.bind(Kind::Constructor, name, Meaning::Extension(declaration.clone(), home));
            }
            Member::Module(ty, _) => {
                self.introduce_module(path, ty.clone(), variable);
                self.scope.bind(Kind::Module, name, declared);
            }
            Member::ModuleType(definition, _) => {
                self.definitions.define_module_type(path, definition.clone());
                self.scope.bind(Kind::ModuleType, name, declared);
            }
        }
        body.add(member.namespace(), Entry { name, content: Content::Member(member), variable });
    }

    /// Defines the module at `path`. It starts a new level, so that no older type variable can come to mention it.
    pub(super) fn introduce_module(&mut self, path: Path, ty: ModuleType, variable: Option<VariableId>) {
        self.types.level += 1;
        self.definitions.set_scope(path, self.types.level);
        self.definitions.define_module(path, ty);
        self.module_variables.extend(variable.map(|variable| (path, variable)));
    }

    /// Ends a body, which from now on is the module at its own path.
    pub(super) fn finish_body(&mut self, body: Body) -> (Arc<Signature>, typed::Structure) {
        let mut members = Members::with_capacity_and_hasher(body.positions.len(), Default::default());
        let mut at_run_time = Vec::with_capacity(body.statements.len());
        for Entry { name, content, variable } in body.entries.into_iter().flatten() {
            let member = match content {
                Content::Member(member) => member,
                Content::Let(ty, origin) => {
                    let scheme = self.types.settle(&ty);
                    self.has_weak_values |= !scheme.is_settled();
                    Member::Value(ValueDeclaration { scheme, external: None, origin })
                }
            };
            if member.exists_at_run_time() {
                at_run_time.push((name, variable));
            }
            members.insert((member.namespace(), name), member);
        }
        let mut signature = Signature::new(body.this, members);
        signature.deprecated = body.deprecated;
        let signature = Arc::new(signature);
        self.definitions.define_module(body.this, ModuleType::Signature(signature.clone()));
        (signature, typed::Structure { statements: body.statements.into(), members: at_run_time.into() })
    }
}
