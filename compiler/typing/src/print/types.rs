//! Type graphs as text.
//!
//! Text is a tree, so an object or a polymorphic variant needs a name when it holds itself, or when
//! it occurs twice and could still change: `([> #a] as 'a) => 'a`.

use super::spelling::{Identifier, Quoted, TagName, VariableName, separated};
use super::{Printer, angled};
use crate::model::set_by;
use crate::model::{Builtin, Path, PathKind, Scheme, Shape};
use minires_syntax::{Name, deep};
use rustc_hash::{FxHashMap, FxHashSet};

/// The names of a scheme's variables, by node.
pub struct Variables {
    names: FxHashMap<u32, String>,
    given: FxHashSet<String>,
    /// The user's own names, which invented ones avoid.
    reserved: FxHashSet<&'static str>,
    invented: usize,
}

impl Variables {
    pub fn of(scheme: &Scheme) -> Variables {
        let reserved = scheme.nodes().iter().filter_map(|node| written_name(node.shape)).map(Name::as_str).collect();
        Variables { names: FxHashMap::default(), given: FxHashSet::default(), reserved, invented: 0 }
    }

    /// Has `node` printed as `text`.
    pub fn assign(&mut self, node: u32, text: String) {
        self.given.insert(text.clone());
        self.names.insert(node, text);
    }

    fn name(&mut self, node: u32, shape: Shape) -> String {
        if let Some(known) = self.names.get(&node) {
            return known.clone();
        }
        let mut text = written_name(shape).map_or_else(|| self.invent(), |name| VariableName(name).to_string());
        while self.given.contains(&text) {
            text = self.invent();
        }
        self.assign(node, text.clone());
        text
    }

    /// The next of `'a` … `'z`, `'a1` … that the user has not taken.
    fn invent(&mut self) -> String {
        loop {
            let (round, letter) = (self.invented / 26, char::from(b'a' + (self.invented % 26) as u8));
            self.invented += 1;
            let name = if round == 0 { letter.to_string() } else { format!("{letter}{round}") };
            if !self.reserved.contains(name.as_str()) {
                return format!("'{name}");
            }
        }
    }
}

fn is_this_callback(path: Path) -> bool {
    matches!(path.root(), PathKind::Unit(unit) if unit == "Js_OO")
        && path.parent().is_some_and(|own| own.name() == "Callback")
}

fn written_name(shape: Shape) -> Option<Name> {
    match shape {
        Shape::Variable(name) | Shape::Rigid(name) | Shape::Bound(name) => name,
        _ => None,
    }
}

/// The members of an object or a polymorphic variant, sorted by name.
struct Row {
    members: Vec<(Name, u32)>,
    is_open: bool,
    /// What may still change, if anything. Two types that share it are one.
    unknown: Option<u32>,
}

impl Row {
    fn of(scheme: &Scheme, node: u32) -> Row {
        let (mut members, mut rest) = (Vec::new(), scheme.children(node)[0]);
        while let (Shape::Row(name), &[member, next]) = (scheme.shape(rest), scheme.children(rest)) {
            members.extend((scheme.shape(member) != Shape::Absent).then_some((name, member)));
            rest = next;
        }
        members.sort_by_key(|&(name, _)| name);
        members.dedup_by_key(|&mut (name, _)| name);
        let is_open = scheme.shape(rest) != Shape::Closed;
        let possible = members
            .iter()
            .map(|&(_, member)| member)
            .find(|&own| matches!(scheme.shape(own), Shape::Possible { .. } | Shape::BoundTag { .. }));
        Row { unknown: is_open.then_some(rest).or(possible), members, is_open }
    }

    /// The property whose `@set` stands for this member: it is a setter, and takes the type that reading gives.
    fn set_by(&self, scheme: &Scheme, (name, setter): (Name, u32)) -> Option<Name> {
        let wanted = set_by(name)?;
        let (property, read) = self.members[self.members.binary_search_by(|(own, _)| own.as_str().cmp(wanted)).ok()?];
        let taken = scheme.children(setter).first()?;
        // `@get({null: true})` wraps the type for reading alone.
        (scheme.shape(read) == scheme.shape(*taken) && !scheme.children(read).contains(taken)).then_some(property)
    }

    /// Leaves out the setters that `@set` on their properties stands for.
    fn written(&self, scheme: &Scheme) -> impl Iterator<Item = (Name, u32)> {
        self.members.iter().copied().filter(|&member| self.set_by(scheme, member).is_none())
    }
}

impl Printer {
    /// The type `node`, where each open row that ends in one of these variables shows it: `{..} as 'r`.
    pub fn with_rows_named(&self, scheme: &Scheme, node: u32, variables: impl Iterator<Item = u32>) -> String {
        let mut writer = TypeWriter::new(self, scheme, Variables::of(scheme), &[node]);
        writer.aliases.extend(variables.map(|variable| (variable, false)));
        writer.ty(node)
    }
}

pub struct TypeWriter<'a> {
    printer: &'a Printer,
    pub scheme: &'a Scheme,
    pub variables: Variables,
    /// The rows that need a name, each with whether it has been written out.
    aliases: FxHashMap<u32, bool>,
    /// The constrained parameters of a declaration, which go by their names.
    parameters: FxHashSet<u32>,
    nodes_left: usize,
    /// The text is the type of a record's field, where a nested record is written out.
    pub in_field: bool,
}

impl<'a> TypeWriter<'a> {
    /// A writer for the types `roots`, which are to stand in one piece of text.
    pub fn new(printer: &'a Printer, scheme: &'a Scheme, variables: Variables, roots: &[u32]) -> TypeWriter<'a> {
        let mut writer = TypeWriter {
            printer,
            scheme,
            variables,
            aliases: FxHashMap::default(),
            parameters: FxHashSet::default(),
            nodes_left: printer.most_nodes,
            in_field: false,
        };
        let mut seen = FxHashSet::default();
        roots.iter().for_each(|&root| writer.find_aliases(root, &mut seen));
        writer.nodes_left = printer.most_nodes;
        writer
    }

    fn has_room(&mut self) -> bool {
        self.nodes_left = self.nodes_left.saturating_sub(1);
        self.nodes_left > 0
    }

    fn find_aliases(&mut self, node: u32, seen: &mut FxHashSet<u32>) {
        deep(|| {
            if !self.has_room() {
                return;
            }
            if !matches!(self.scheme.shape(node), Shape::Object | Shape::Tags) {
                return self.scheme.children(node).iter().for_each(|&child| deep(|| self.find_aliases(child, seen)));
            }
            let row = Row::of(self.scheme, node);
            let identity = row.unknown.unwrap_or(node);
            if !seen.insert(identity) {
                self.aliases.insert(identity, false);
                return;
            }
            if matches!(self.scheme.shape(identity), Shape::Bound(_) | Shape::BoundTag { .. }) {
                self.aliases.insert(identity, false);
            }
            row.written(self.scheme).for_each(|(_, own)| self.find_aliases(own, seen));
            if row.unknown.is_none() && !self.aliases.contains_key(&identity) {
                seen.remove(&identity);
            }
        })
    }

    /// What the parameter `node` must be. Afterwards it goes by `name`.
    pub fn constraint(&mut self, node: u32, name: &str) -> String {
        let is_row = matches!(self.scheme.shape(node), Shape::Object | Shape::Tags);
        self.name_parameter(node, name);
        if is_row {
            let row = Row::of(self.scheme, node);
            return if self.scheme.shape(node) == Shape::Object { self.object(&row) } else { self.tags(&row) };
        }
        self.parameters.remove(&node);
        let text = self.ty(node);
        self.parameters.insert(node);
        text
    }

    /// Has the type `node`, a parameter of a declaration, written as `name` from now on.
    pub fn name_parameter(&mut self, node: u32, name: &str) {
        self.variables.assign(node, name.to_owned());
        self.parameters.insert(node);
        if matches!(self.scheme.shape(node), Shape::Object | Shape::Tags)
            && let Some(unknown) = Row::of(self.scheme, node).unknown
        {
            self.variables.assign(unknown, name.to_owned());
            self.aliases.insert(unknown, true);
        }
    }

    pub fn variable(&mut self, node: u32) -> String {
        self.variables.name(node, self.scheme.shape(node))
    }

    pub fn types(&mut self, nodes: &[u32]) -> Vec<String> {
        let mut texts = Vec::new();
        for &node in nodes {
            let is_last = self.nodes_left <= 1;
            texts.push(self.ty(node));
            if is_last {
                break;
            }
        }
        texts
    }

    pub fn ty(&mut self, node: u32) -> String {
        if !self.has_room() {
            return "…".to_owned();
        }
        let children = self.scheme.children(node);
        deep(|| match self.scheme.shape(node) {
            Shape::Variable(_) | Shape::Rigid(_) | Shape::Bound(_) => self.variable(node),
            _ if self.parameters.contains(&node) => self.variable(node),
            Shape::Named(path) if is_this_callback(path) => format!("@this ({})", self.types(children).concat()),
            Shape::Named(path) => {
                let arguments = self.types(children);
                match self.printer.nested_records.get(&path).filter(|_| self.in_field) {
                    Some(record) => self.printer.record(record, &arguments),
                    None => self.printer.path(path) + &angled(&arguments),
                }
            }
            Shape::Function => self.function(children),
            Shape::Labelled(label) => format!("~{}: {}", Identifier(label), self.ty(children[0])),
            Shape::Optional(label) => format!("~{}: {}=?", Identifier(label), self.ty(children[0])),
            Shape::Tuple => format!("({})", self.types(children).join(", ")),
            Shape::Object | Shape::Tags => self.row(node),
            Shape::Forall => {
                // Of a row's bound tags, one stands for the whole row.
                let is_named = |node: &&u32| {
                    matches!(self.scheme.shape(**node), Shape::Bound(_)) || self.aliases.contains_key(node)
                };
                let named: Vec<u32> = children[1..].iter().filter(is_named).copied().collect();
                let bound = separated(named.into_iter().map(|bound| self.variable(bound)), " ");
                if bound.is_empty() { self.ty(children[0]) } else { format!("{bound}. {}", self.ty(children[0])) }
            }
            Shape::Package(path) => {
                format!("module({}{})", self.printer.path(path), self.package_constraints(children))
            }
            _ => "_".to_owned(),
        })
    }

    /// The `t` of `option<t>`, which is how the type of an optional field is written.
    pub fn without_option(&mut self, node: u32) -> String {
        match (self.scheme.shape(node), self.scheme.children(node)) {
            (Shape::Named(path), &[content]) if path.is(Builtin::Option) => self.ty(content),
            _ => self.ty(node),
        }
    }

    fn function(&mut self, children: &[u32]) -> String {
        let Some((&result, parameters)) = children.split_last() else { return "_".to_owned() };
        let is_bare = matches!(parameters, &[only]
            if !matches!(self.scheme.shape(only), Shape::Function | Shape::Tuple | Shape::Labelled(_) | Shape::Optional(_)));
        let parameters = self.types(parameters).join(", ");
        let result = self.ty(result);
        if is_bare && !parameters.starts_with(['(', '@']) {
            format!("{parameters} => {result}")
        } else {
            format!("({parameters}) => {result}")
        }
    }

    fn package_constraints(&mut self, constraints: &[u32]) -> String {
        let mut text = String::new();
        for &constraint in constraints {
            if let (Shape::Labelled(name), &[ty]) = (self.scheme.shape(constraint), self.scheme.children(constraint)) {
                text += &format!(" {} type {name} = {}", if text.is_empty() { "with" } else { "and" }, self.ty(ty));
            }
        }
        text
    }

    fn row(&mut self, node: u32) -> String {
        let row = Row::of(self.scheme, node);
        let identity = row.unknown.unwrap_or(node);
        let alias = match self.aliases.get_mut(&identity).map(|written| std::mem::replace(written, true)) {
            Some(true) => return self.variable(identity),
            Some(false) => Some(self.variable(identity)),
            None => None,
        };
        let text = if self.scheme.shape(node) == Shape::Object { self.object(&row) } else { self.tags(&row) };
        match alias {
            Some(alias) => format!("({text} as {alias})"),
            None => text,
        }
    }

    fn members(&mut self, row: &Row, mut write: impl FnMut(&mut Self, Name, u32) -> String) -> Vec<String> {
        let mut texts = Vec::new();
        for (name, member) in row.written(self.scheme) {
            if !self.has_room() {
                texts.push("…".to_owned());
                break;
            }
            texts.push(write(self, name, member));
        }
        texts
    }

    fn object(&mut self, row: &Row) -> String {
        let settable = FxHashSet::from_iter(row.members.iter().filter_map(|&member| row.set_by(self.scheme, member)));
        let properties = self.members(row, |writer, name, ty| {
            format!("{}{}: {}", if settable.contains(&name) { "@set " } else { "" }, Quoted(&name), writer.ty(ty))
        });
        let mark = if row.is_open {
            ".."
        } else if properties.is_empty() {
            "."
        } else {
            ""
        };
        format!("{{{mark}{}}}", properties.join(", "))
    }

    fn tags(&mut self, row: &Row) -> String {
        let tags = self.members(row, Self::tag).join(" | ");
        let present = row.members.iter().filter(|&&(_, member)| self.scheme.shape(member) == Shape::Present);
        let present = separated(present.map(|&(name, _)| TagName(name)), " ");
        match (row.is_open, row.unknown) {
            (true, _) => format!("[> {tags}]"),
            (false, None) => format!("[{tags}]"),
            (false, Some(_)) if present.is_empty() => format!("[< {tags}]"),
            (false, Some(_)) => format!("[< {tags} > {present}]"),
        }
    }

    /// The tag `name` of the polymorphic variant `node`, with its payload.
    pub fn tag_of(&mut self, node: u32, name: Name) -> String {
        let members =
            if self.scheme.shape(node) == Shape::Tags { Row::of(self.scheme, node).members } else { Vec::new() };
        let member = members.into_iter().find(|&(own, _)| own == name);
        member.map_or_else(|| TagName(name).to_string(), |(_, member)| self.tag(name, member))
    }

    fn tag(&mut self, name: Name, member: u32) -> String {
        let payloads = self.scheme.children(member).iter().map(|&payload| match self.scheme.shape(payload) {
            Shape::Tuple => self.ty(payload),
            _ => format!("({})", self.ty(payload)),
        });
        let payloads = separated(payloads, " & ");
        let is_also_constant = matches!(
            self.scheme.shape(member),
            Shape::Possible { constant: true, .. } | Shape::BoundTag { constant: true }
        ) && !payloads.is_empty();
        format!("{}{}{payloads}", TagName(name), if is_also_constant { " & " } else { "" })
    }
}
