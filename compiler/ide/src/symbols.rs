//! The outline of a file, from its surface tree alone.

use minires_diagnostics::{FileKind, Span};
use minires_syntax::deep;
use minires_syntax::surface::*;

/// Modules and records inside more than this many others are left out.
const MOST_LEVELS: u32 = 32;

#[derive(Debug)]
pub struct Symbol {
    pub name: Ident,
    pub kind: SymbolKind,
    /// Of the whole declaration.
    pub span: Span,
    pub children: Vec<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Value,
    Function,
    Type,
    Record,
    Variant,
    Field,
    Constructor,
    Module,
    ModuleType,
}

/// What a file declares, in order, with the members of modules and types inside them.
pub fn symbols(text: &str, file: FileKind) -> Vec<Symbol> {
    symbols_of(&minires_syntax::parse(text, file).tree)
}

pub(crate) fn symbols_of(tree: &Ast) -> Vec<Symbol> {
    Outline { tree, level: 0, symbols: Vec::new() }.inside(|outline| outline.items(&tree.items))
}

struct Outline<'a> {
    tree: &'a Ast,
    level: u32,
    symbols: Vec<Symbol>,
}

impl Outline<'_> {
    /// The symbols that `collect` adds one level further in.
    fn inside(&self, collect: impl FnOnce(&mut Self)) -> Vec<Symbol> {
        let mut inner = Outline { tree: self.tree, level: self.level + 1, symbols: Vec::new() };
        if inner.level <= MOST_LEVELS {
            collect(&mut inner);
        }
        inner.symbols
    }

    fn add(&mut self, name: Ident, kind: SymbolKind, span: Span, children: Vec<Symbol>) {
        // A name that has not been typed yet is empty.
        if !name.name.trim().is_empty() && name.span.start < name.span.end {
            let span = Span::new(span.start.min(name.span.start), span.end.max(name.span.end));
            self.symbols.push(Symbol { name, kind, span, children });
        }
    }

    fn items(&mut self, items: &[Item]) {
        items.iter().for_each(|item| deep(|| self.item(item)));
    }

    fn item(&mut self, item: &Item) {
        match &item.kind {
            ItemKind::Let(group) => {
                for binding in &group.bindings {
                    let is_function = matches!(self.tree.exprs[binding.value].kind, ExprKind::Function(_));
                    self.variables(binding.pattern, value_kind(is_function), binding.span);
                }
            }
            ItemKind::External { name, ty, .. } | ItemKind::Value(name, ty) => {
                let is_function = matches!(self.tree.types[*ty].kind, TypeExprKind::Function(..));
                self.add(*name, value_kind(is_function), item.span, Vec::new());
            }
            ItemKind::Types { declarations, .. } => declarations.iter().for_each(|each| self.declaration(each)),
            ItemKind::TypeExtension(extension) => {
                extension.constructors.iter().for_each(|each| self.constructor(&each.declaration));
            }
            ItemKind::Exception(exception) => self.constructor(&exception.declaration),
            ItemKind::Module(binding) => self.module_binding(binding),
            ItemKind::RecursiveModules(bindings) => bindings.iter().for_each(|each| self.module_binding(each)),
            ItemKind::ModuleDeclaration(declaration) => self.module_declaration(declaration),
            ItemKind::RecursiveModuleDeclarations(all) => all.iter().for_each(|each| self.module_declaration(each)),
            ItemKind::ModuleType(name, ty) => {
                let members = self.inside(|outline| ty.iter().for_each(|ty| outline.module_type(ty)));
                self.add(*name, SymbolKind::ModuleType, item.span, members);
            }
            ItemKind::Include(module) => self.module(module),
            ItemKind::IncludeSignature(ty) => self.module_type(ty),
            ItemKind::Extension(Attribute { name, payload: Payload::Other(payload), .. }) if *name == "private" => {
                if let OtherPayload::Structure(items) = &self.tree.payloads[*payload] {
                    self.items(items);
                }
            }
            _ => {}
        }
    }

    fn variables(&mut self, pattern: PatternId, kind: SymbolKind, span: Span) {
        let Pattern { kind: shape, span: own, .. } = &self.tree.patterns[pattern];
        match shape {
            PatternKind::Variable(name) => self.add(Ident { name: *name, span: *own }, kind, span, Vec::new()),
            PatternKind::Alias(_, name) => self.add(*name, kind, span, Vec::new()),
            // Each alternative binds the same names.
            PatternKind::Or(alternatives) => return deep(|| self.variables(alternatives[0], kind, span)),
            _ => {}
        }
        shape.for_each_child(|child| deep(|| self.variables(child, kind, span)));
    }

    fn declaration(&mut self, declaration: &TypeDeclaration) {
        let (kind, members) = match &declaration.definition {
            TypeDefinition::Record(fields) => (SymbolKind::Record, self.fields(fields)),
            TypeDefinition::Variant(constructors) => {
                let written = Spreadable::written(constructors);
                (SymbolKind::Variant, self.inside(|outline| written.for_each(|each| outline.constructor(each))))
            }
            TypeDefinition::Abstract | TypeDefinition::Extensible => (SymbolKind::Type, Vec::new()),
        };
        self.add(declaration.name, kind, declaration.span, members);
    }

    fn fields(&self, fields: &[Spreadable<FieldDeclaration>]) -> Vec<Symbol> {
        self.inside(|outline| {
            for field in Spreadable::written(fields) {
                let inner = match &self.tree.types[field.ty].kind {
                    TypeExprKind::Sugar(TypeSugar::Record(inner)) => outline.fields(inner),
                    _ => Vec::new(),
                };
                outline.add(field.name, SymbolKind::Field, field.span, inner);
            }
        })
    }

    fn constructor(&mut self, constructor: &ConstructorDeclaration) {
        let fields = match &constructor.arguments {
            ConstructorArguments::Record(fields) => self.fields(fields),
            ConstructorArguments::Tuple(_) => Vec::new(),
        };
        self.add(constructor.name, SymbolKind::Constructor, constructor.span, fields);
    }

    fn module_binding(&mut self, ModuleBinding { name, body, span, .. }: &ModuleBinding) {
        self.add(*name, SymbolKind::Module, *span, self.inside(|outline| outline.module(body)));
    }

    fn module_declaration(&mut self, ModuleDeclaration { name, ty, span, .. }: &ModuleDeclaration) {
        self.add(*name, SymbolKind::Module, *span, self.inside(|outline| outline.module_type(ty)));
    }

    fn module(&mut self, module: &ModuleExpr) {
        match &module.kind {
            ModuleExprKind::Structure(items) => self.items(items),
            ModuleExprKind::Functor(_, inner) | ModuleExprKind::Sealed(inner, _) => deep(|| self.module(inner)),
            ModuleExprKind::Sugar(sugar) => {
                if let ModuleSugar::Parens(inner) | ModuleSugar::Attributed(_, inner) = &**sugar {
                    deep(|| self.module(inner));
                }
            }
            _ => {}
        }
    }

    fn module_type(&mut self, ty: &ModuleTypeExpr) {
        match &ty.kind {
            ModuleTypeKind::Signature(items) => self.items(items),
            ModuleTypeKind::Functor(_, inner) | ModuleTypeKind::With(inner, _) => deep(|| self.module_type(inner)),
            ModuleTypeKind::Sugar(sugar) => {
                if let ModuleSugar::Parens(inner) | ModuleSugar::Attributed(_, inner) = &**sugar {
                    deep(|| self.module_type(inner));
                }
            }
            _ => {}
        }
    }
}

fn value_kind(is_function: bool) -> SymbolKind {
    if is_function { SymbolKind::Function } else { SymbolKind::Value }
}
