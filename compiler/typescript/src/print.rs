//! Lays out types: on one line where that fits, and otherwise with a line for each part.

use crate::names::module_name;
use crate::types::{Alias, Function, Parameter, Property, Target, Type, quoted};
use minires_lower::{identifier, is_identifier};
use minires_syntax::{Name, deep};
use rustc_hash::FxHashSet;

const WIDTH: usize = 100;

pub struct Printer<'a> {
    text: String,
    /// Where the current line starts.
    line: usize,
    depth: usize,
    /// While one line is tried, whether that is still possible.
    fits: Option<bool>,
    spell: &'a mut dyn FnMut(Target) -> String,
}

impl<'a> Printer<'a> {
    pub fn new(depth: usize, spell: &'a mut dyn FnMut(Target) -> String) -> Printer<'a> {
        Printer { text: "  ".repeat(depth), line: 0, depth, fits: None, spell }
    }

    /// The text, as whole lines.
    pub fn finish(self) -> String {
        self.text + "\n"
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.text += text;
        if self.fits.is_some() && self.text.len() - self.line > WIDTH {
            self.fits = Some(false);
        }
        self
    }

    fn new_line(&mut self) -> &mut Self {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
        self.line = self.text.len();
        self.text.extend(std::iter::repeat_n("  ", self.depth));
        self
    }

    /// Prints on one line if possible. Otherwise prints nothing, and gives false.
    fn on_one_line(&mut self, print: impl FnOnce(&mut Self)) -> bool {
        if self.fits.is_some() {
            print(self);
            return true;
        }
        let start = self.text.len();
        self.fits = Some(true);
        print(self);
        let fits = self.fits.take() == Some(true);
        if !fits {
            self.text.truncate(start);
        }
        fits
    }

    /// A doc comment, on lines of its own.
    pub fn doc(&mut self, doc: Option<&str>) -> &mut Self {
        let Some(doc) = doc.map(|doc| doc.replace("*/", "*\\/")) else { return self };
        if self.fits.is_some() {
            self.fits = Some(false);
            return self;
        }
        if !doc.contains('\n') {
            return self.text("/** ").text(&doc).text(" */").new_line();
        }
        self.text("/**").new_line();
        doc.lines().for_each(|line| _ = self.text(" * ").text(line).new_line());
        self.text(" */").new_line()
    }

    /// `type name<A> = body;`
    pub fn alias(&mut self, name: &str, alias: &Alias) -> &mut Self {
        self.text("type ").text(name).variables(&alias.variables).text(" = ").ty(&alias.body).text(";")
    }

    pub fn variables(&mut self, variables: &[Name]) -> &mut Self {
        if !variables.is_empty() {
            self.list(["<", ",", ">"], variables, |printer, variable| _ = printer.text(variable));
        }
        self
    }

    pub fn ty(&mut self, ty: &Type) -> &mut Self {
        deep(|| _ = self.shape(ty));
        self
    }

    fn shape(&mut self, ty: &Type) -> &mut Self {
        match ty {
            _ if self.fits == Some(false) => self,
            Type::Word(word) | Type::Variable(word) => self.text(word),
            Type::Reference(target, arguments) => {
                let name = (self.spell)(*target);
                self.text(&name).arguments(arguments)
            }
            Type::Array(element) => {
                self.operand(element, needs_parentheses(element));
                self.text("[]")
            }
            Type::Tuple(elements) => self.list(["[", ",", "]"], elements, |printer, own| _ = printer.ty(own)),
            Type::Object(properties) if properties.is_empty() => self.text("{}"),
            Type::Object(properties) => self.list(["{ ", ";", " }"], properties, Self::property),
            Type::Function(function) => self.signature(function, " => "),
            Type::Union(members) => self.union(members),
            Type::Intersection(members) => {
                self.separated(" & ", members, |printer, member| printer.operand(member, needs_parentheses(member)))
            }
            Type::Documented(_, inner) => self.ty(inner),
        }
    }

    fn arguments(&mut self, arguments: &[Type]) -> &mut Self {
        match arguments {
            [] => self,
            _ => self.text("<").separated(", ", arguments, |printer, own| _ = printer.ty(own)).text(">"),
        }
    }

    fn operand(&mut self, ty: &Type, is_wrapped: bool) {
        let line = self.line;
        self.text(if is_wrapped { "(" } else { "" }).ty(ty);
        if is_wrapped && self.line != line && matches!(ty, Type::Union(_)) {
            self.new_line();
        }
        self.text(if is_wrapped { ")" } else { "" });
    }

    fn separated<T>(&mut self, separator: &str, items: &[T], print: impl Fn(&mut Self, &T)) -> &mut Self {
        for (index, item) in items.iter().enumerate() {
            if self.fits == Some(false) {
                break;
            }
            print(self.text(if index == 0 { "" } else { separator }), item);
        }
        self
    }

    fn list<T>(&mut self, [open, mark, close]: [&str; 3], items: &[T], print: impl Fn(&mut Self, &T)) -> &mut Self {
        if self.on_one_line(|printer| _ = printer.text(open).separated(&format!("{mark} "), items, &print).text(close))
        {
            return self;
        }
        self.lines([open, mark, close], items, print)
    }

    fn lines<T>(&mut self, [open, mark, close]: [&str; 3], items: &[T], print: impl Fn(&mut Self, &T)) -> &mut Self {
        self.text(open).depth += 1;
        for item in items {
            print(self.new_line(), item);
            self.text(mark);
        }
        self.depth -= 1;
        self.new_line().text(close.trim_start())
    }

    fn union(&mut self, members: &[Type]) -> &mut Self {
        let member = |printer: &mut Self, member: &Type| match member {
            Type::Documented(_, inner) => printer.operand(inner, matches!(**inner, Type::Function(_))),
            _ => printer.operand(member, matches!(member, Type::Function(_))),
        };
        let with_doc = |printer: &mut Self, own: &Type| member(printer.doc(doc_of(own)), own);
        if self.on_one_line(|printer| _ = printer.separated(" | ", members, with_doc)) {
            return self;
        }
        for own in members {
            self.depth += 1;
            self.new_line().doc(doc_of(own)).text("| ").depth += 1;
            member(self, own);
            self.depth -= 2;
        }
        self
    }

    fn property(&mut self, property: &Property) {
        self.doc(property.doc.as_deref()).text(if property.is_mutable { "" } else { "readonly " });
        match property.key {
            None => self.text("[key: string]"),
            Some(key) if is_identifier(&key) => self.text(&key),
            Some(key) => self.text(&quoted(&key)),
        };
        self.text(if property.is_optional { "?: " } else { ": " }).ty(&property.ty);
    }

    /// `<A>(value: A)`, then `arrow` and the result.
    pub fn signature(&mut self, function: &Function, arrow: &str) -> &mut Self {
        let parameters = labels(function);
        let print = |printer: &mut Self, (label, ty): &(String, &Type)| _ = printer.text(label).ty(ty);
        self.variables(&function.variables);
        let in_line = |printer: &mut Self| _ = printer.text("(").separated(", ", &parameters, print).text(")");
        let whole = |printer: &mut Self| {
            in_line(printer);
            printer.text(arrow).ty(&function.result);
        };
        if self.on_one_line(whole) {
            return self;
        }
        // An object reads well when it is broken, so the rest may stay on the line.
        match (&parameters[..], &function.result) {
            ([], _) => self.text("()"),
            (_, Type::Object(_)) if self.on_one_line(in_line) => self,
            ([(label, Type::Object(properties))], _) if !properties.is_empty() => {
                self.text("(").text(label).lines(["{", ";", "}"], properties, Self::property).text(")")
            }
            _ => self.lines(["(", ",", ")"], &parameters, print),
        };
        self.text(arrow).ty(&function.result)
    }
}

fn doc_of(member: &Type) -> Option<&str> {
    if let Type::Documented(doc, _) = member { Some(doc) } else { None }
}

fn needs_parentheses(ty: &Type) -> bool {
    match ty {
        Type::Documented(_, inner) => needs_parentheses(inner),
        _ => matches!(ty, Type::Function(_) | Type::Union(_) | Type::Intersection(_)),
    }
}

/// A name for a parameter that has none: `money` for a `Money.t`, or `state` for a `State`.
fn name_after(ty: &Type) -> Option<Name> {
    let name = match *ty {
        Type::Variable(name) if name.len() > 2 => name,
        Type::Reference(Target::Type(path), _) if path.name() == "t" => path.parent()?.name(),
        Type::Reference(Target::Type(path), _) => path.name(),
        Type::Reference(Target::React(name) | Target::Dom(name), _) if name.ends_with("Event") => Name::new("event"),
        _ => return None,
    };
    let mut word = module_name(name).rsplit('_').next().filter(|word| is_identifier(word))?.to_owned();
    let capitals = word.bytes().take_while(u8::is_ascii_uppercase).count();
    word[..capitals].make_ascii_lowercase();
    Some(Name::new(&word))
}

/// Each parameter's type, with the text in front of it.
fn labels(function: &Function) -> Vec<(String, &Type)> {
    let parameters = &function.parameters;
    let required = parameters.iter().rposition(|parameter| !parameter.is_optional).map_or(0, |last| last + 1);
    let mut taken = FxHashSet::<String>::default();
    let mut label = |index: usize, Parameter { name, ty, .. }: &Parameter| {
        let mut label = match name.or_else(|| name_after(ty).filter(|own| !taken.contains(own.as_str()))) {
            Some(name) if let Some(keyword) = identifier(name).strip_prefix("$$").filter(|own| is_identifier(own)) => {
                format!("{keyword}_")
            }
            Some(name) => identifier(name).to_string(),
            None if ty.is("void") => "_".to_owned(),
            None if parameters.len() == 1 => "value".to_owned(),
            None => format!("arg{}", index + 1),
        };
        while !taken.insert(label.clone()) {
            label += &(index + 1).to_string();
        }
        label + if index < required { ": " } else { "?: " }
    };
    let this = function.this.iter().map(|ty| ("this: ".to_owned(), ty));
    this.chain(parameters.iter().enumerate().map(|(index, own)| (label(index, own), &own.ty))).collect()
}
