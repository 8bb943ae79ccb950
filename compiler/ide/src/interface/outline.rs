//! The members that a file declares, each with the modules around it and its parts in the text.

use minires_diagnostics::{Edit, FileKind, Span};
use minires_syntax::surface::*;
use minires_syntax::{Name, deep, parse};
use minires_typing::analysis::Kind;

pub struct Outline {
    pub text: String,
    /// In the order of the text. A module comes before its members.
    pub members: Vec<Member>,
    /// Each type that is named, with its place.
    pub named_types: Vec<LongName>,
}

#[derive(Clone)]
pub struct Member {
    pub modules: Vec<Name>,
    pub kind: Kind,
    pub name: Ident,
    /// With its doc comment and its attributes. The types of a recursive group have one item.
    pub item: Span,
    /// Its own part of the item.
    pub span: Span,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    /// With the span of its type.
    Value {
        ty: Span,
        is_external: bool,
        is_component: bool,
    },
    /// With the parts that an abstract type lacks.
    Type {
        definition: Vec<Span>,
    },
    /// With the span of the braces around its members.
    Signature(Span),
    Other,
}

impl Member {
    pub fn is(&self, modules: &[Name], kind: Kind, name: Name) -> bool {
        self.modules == modules && self.kind == kind && self.name.name == name
    }

    /// The edits that leave a type abstract.
    pub fn hiding(&self) -> Vec<Edit> {
        if let Form::Type { definition } = &self.form {
            definition.iter().copied().map(Edit::delete).collect()
        } else {
            Vec::new()
        }
    }
}

impl Outline {
    pub fn of_interface(text: String) -> Outline {
        Outline::new(text, FileKind::Interface)
    }

    pub fn new(text: String, kind: FileKind) -> Outline {
        let tree = parse(&text, kind).tree;
        let mut reader = Reader { tree: &tree, tokens: tokens(&text), modules: Vec::new(), members: Vec::new() };
        reader.items(&tree.items);
        let named = tree
            .types
            .values()
            .filter_map(|ty| if let TypeExprKind::Named(name, _) = &ty.kind { Some(*name) } else { None });
        Outline { members: reader.members, named_types: named.collect(), text }
    }

    pub fn find(&self, modules: &[Name], kind: Kind, name: Name) -> Option<&Member> {
        self.members.iter().rfind(|member| member.is(modules, kind, name))
    }

    /// The member of this outline that is `member` in another.
    pub fn counterpart(&self, member: &Member) -> Option<&Member> {
        self.find(&member.modules, member.kind, member.name.name)
    }

    /// The innermost member around `span`.
    pub fn member_at(&self, span: Span) -> Option<&Member> {
        let around = || self.members.iter().filter(|member| member.item.contains(span));
        let innermost = around().next_back()?.item;
        around().rfind(|member| member.item == innermost && member.span.start < span.end).or(around().next_back())
    }

    /// A part of the text, after those of `edits` that are inside it.
    pub fn part(&self, span: Span, edits: Vec<Edit>) -> String {
        let inside = edits.into_iter().filter(|edit| span.contains(edit.span));
        let moved = inside
            .map(|edit| Edit::replace(Span::new(edit.span.start - span.start, edit.span.end - span.start), edit.text));
        super::applied(&self.text[span.range()], moved)
    }

    /// The types of this outline that `member` names, but for those of its own item.
    pub fn types_named_by(&self, member: &Member) -> Vec<&Member> {
        let resolve = |name: &LongName| {
            let within = |depth| self.find(&[&member.modules[..depth], &name.modules].concat(), Kind::Type, name.name);
            (0..=member.modules.len()).rev().filter_map(within).find(|own| own.item.start < member.item.start)
        };
        self.named_types.iter().filter(|name| member.item.contains(name.span)).filter_map(resolve).collect()
    }

    /// The edit that removes an item, with its lines if it has them to itself.
    pub fn removal(&self, item: Span) -> Edit {
        let (before, after) = (&self.text[..item.start as usize], &self.text[item.end as usize..]);
        let (start, rest) = (before.trim_end_matches([' ', '\t']), after.trim_start_matches([' ', '\t', '\r', ';']));
        match rest.strip_prefix('\n').filter(|_| start.is_empty() || start.ends_with('\n')) {
            Some(rest) => Edit::delete(Span::new(start.len() as u32, (self.text.len() - rest.len()) as u32)),
            None => Edit::delete(Span::new(item.start, (self.text.len() - rest.len()) as u32)),
        }
    }
}

/// Those of an item, which for some kinds its first declaration holds.
fn attributes_of(item: &Item) -> &[Attribute] {
    match &item.kind {
        ItemKind::Types { declarations, .. } => declarations.first().map_or(&[], |first| &first.attributes),
        ItemKind::Exception(own) => &own.declaration.attributes,
        ItemKind::ModuleDeclaration(own) => &own.attributes,
        ItemKind::RecursiveModuleDeclarations(group) => group.first().map_or(&[], |first| &first.attributes),
        _ => &item.attributes,
    }
}

struct Reader<'a> {
    tree: &'a Ast,
    tokens: Vec<Token>,
    modules: Vec<Name>,
    members: Vec<Member>,
}

impl Reader<'_> {
    fn items(&mut self, items: &[Item]) {
        items.iter().for_each(|item| deep(|| self.item(item)));
    }

    fn add(&mut self, kind: Kind, name: Ident, item: &Item, span: Span, form: Form) {
        // A doc comment stands outside the span of what it describes.
        let whole = attributes_of(item).iter().fold(item.span, |whole, attribute| whole.to(attribute.span));
        self.members.push(Member { modules: self.modules.clone(), kind, name, item: whole, span, form });
    }

    fn item(&mut self, item: &Item) {
        match &item.kind {
            &ItemKind::Value(name, ty) | &ItemKind::External { name, ty, .. } => {
                let is_component = item.attributes.iter().any(|attribute| attribute.name.contains(".component"));
                let is_external = matches!(item.kind, ItemKind::External { .. });
                self.add(
                    Kind::Value,
                    name,
                    item,
                    item.span,
                    Form::Value { ty: self.tree.types[ty].span, is_external, is_component },
                );
            }
            ItemKind::Let(group) => {
                for pattern in group.bindings.iter().map(|binding| &self.tree.patterns[binding.pattern]) {
                    if let PatternKind::Variable(name) = pattern.kind {
                        self.add(Kind::Value, Ident { name, span: pattern.span }, item, item.span, Form::Other);
                    }
                }
            }
            ItemKind::Types { declarations, .. } => {
                for own in declarations {
                    let span = own.attributes.iter().fold(own.span, |span, attribute| span.to(attribute.span));
                    self.add(Kind::Type, own.name, item, span, Form::Type { definition: self.definition(own) });
                }
            }
            ItemKind::Exception(own) => self.add(Kind::Constructor, own.declaration.name, item, item.span, Form::Other),
            ItemKind::TypeExtension(extension) => {
                extension
                    .constructors
                    .iter()
                    .for_each(|own| self.add(Kind::Constructor, own.declaration.name, item, item.span, Form::Other));
            }
            ItemKind::ModuleType(name, _) => self.add(Kind::ModuleType, *name, item, item.span, Form::Other),
            ItemKind::Module(own) => {
                let items = if let ModuleExprKind::Structure(items) = &own.body.kind { Some(&items[..]) } else { None };
                self.module(own.name, item, own.body.span, items);
            }
            ItemKind::ModuleDeclaration(own) => {
                let items = if let ModuleTypeKind::Signature(items) = &own.ty.kind { Some(&items[..]) } else { None };
                self.module(own.name, item, own.ty.span, items);
            }
            ItemKind::RecursiveModuleDeclarations(group) => {
                group.iter().for_each(|own| self.add(Kind::Module, own.name, item, item.span, Form::Other))
            }
            _ => {}
        }
    }

    fn module(&mut self, name: Ident, item: &Item, braces: Span, items: Option<&[Item]>) {
        self.add(Kind::Module, name, item, item.span, items.map_or(Form::Other, |_| Form::Signature(braces)));
        self.modules.push(name.name);
        self.items(items.unwrap_or_default());
        self.modules.pop();
    }

    /// All from the `=` on, and the attributes that describe that.
    fn definition(&self, own: &TypeDeclaration) -> Vec<Span> {
        let first = self.tokens.partition_point(|token| token.span.start < own.name.span.end);
        let inside = self.tokens[first..].iter().take_while(|token| token.span.end <= own.span.end);
        let Some(equal) = inside.clone().position(|token| token.kind == TokenKind::Equal) else { return Vec::new() };
        let attributes =
            own.attributes.iter().filter(|attribute| matches!(&*attribute.name, "unboxed" | "tag" | "deriving"));
        attributes
            .map(|attribute| attribute.span)
            .chain([Span::new(self.tokens[first + equal - 1].span.end, own.span.end)])
            .collect()
    }
}
