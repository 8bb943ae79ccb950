//! From a sketch of types to text and trees, with the names that the trace has given their variables.

use super::{DrawnType, TypeTree, TypeVariable, VariableState};
use crate::checker::Checker;
use crate::model::{Scheme, SchemeNode, Shape};
use crate::print::Printer;
use crate::print::spelling::{Quoted, TagName};
use crate::solver::{Level, Sketch, TypeId};
use minires_syntax::{Name, deep};
use rustc_hash::FxHashMap;

const LARGEST_TREE: usize = 60;

#[derive(Default)]
pub(super) struct Names {
    unknowns: FxHashMap<TypeId, Name>,
    weak: FxHashMap<TypeId, Name>,
    /// How many of each have been made.
    unknown_count: usize,
    weak_count: usize,
}

impl Names {
    pub fn start_item(&mut self) {
        self.unknowns.clear();
        self.unknown_count = 0;
    }

    pub fn get(&self, variable: TypeId) -> Option<Name> {
        self.weak.get(&variable).or(self.unknowns.get(&variable)).copied()
    }

    pub fn is_weak(&self, variable: TypeId) -> bool {
        self.weak.contains_key(&variable)
    }

    pub fn name(&mut self, variable: TypeId) -> Name {
        self.get(variable).unwrap_or_else(|| {
            self.unknown_count += 1;
            *self.unknowns.entry(variable).or_insert(Name::new(&format!("t{}", self.unknown_count)))
        })
    }

    pub fn weaken(&mut self, variable: TypeId) -> Name {
        *self.weak.entry(variable).or_insert_with(|| {
            self.weak_count += 1;
            Name::new(&format!("_weak{}", self.weak_count))
        })
    }

    /// Has `heir`, which is nameless, go by the name of a variable that was bound to it.
    pub fn hand_on(&mut self, variable: TypeId, heir: TypeId) {
        for names in [&mut self.unknowns, &mut self.weak] {
            names.extend(names.get(&variable).map(|&name| (heir, name)));
        }
    }
}

/// What each variable of a sketch is called, by its node.
pub(super) type Legend = FxHashMap<u32, TypeVariable>;

impl Sketch {
    /// The node in the arena of one of the sketched types.
    pub(super) fn original(&self, root: usize) -> (TypeId, Level) {
        self.originals[self.scheme.roots()[root] as usize]
    }

    pub(super) fn shape(&self, root: usize) -> Shape {
        self.scheme.shape(self.scheme.roots()[root])
    }

    /// The nodes of the variables inside `roots`, from left to right.
    pub(super) fn variables(&self, roots: &[u32]) -> Vec<u32> {
        let (mut found, mut seen) = (Vec::new(), vec![false; self.originals.len()]);
        let mut pending: Vec<u32> = roots.iter().rev().copied().collect();
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut seen[node as usize], true) {
                found.extend(matches!(self.scheme.shape(node), Shape::Variable(_) | Shape::Rigid(_)).then_some(node));
                pending.extend(self.scheme.children(node).iter().rev());
            }
        }
        found
    }

    /// Gives letters to the variables that `legend` lacks, as general ones. A name that the user wrote is kept.
    pub(super) fn name_the_rest(&self, legend: &mut Legend) {
        let variables = self.variables(self.scheme.roots());
        let written = |node: u32| match self.scheme.shape(node) {
            Shape::Variable(name) | Shape::Rigid(name) | Shape::Bound(name) => name.map(|name| name.to_string()),
            _ => None,
        };
        let reserved: Vec<String> = (0..self.originals.len() as u32).filter_map(written).collect();
        let mut letters = (0..).map(|index: u32| match (char::from(b'a' + (index % 26) as u8), index / 26) {
            (letter, 0) => letter.to_string(),
            (letter, round) => format!("{letter}_{round}"),
        });
        for node in variables {
            if !legend.contains_key(&node) {
                let is_free = |name: &String| legend.values().all(|other| other.name != *name);
                let invented = || letters.find(|letter| is_free(letter) && !reserved.contains(letter));
                let name = written(node).filter(is_free).or_else(invented).unwrap_or_default();
                let is_rigid = matches!(self.scheme.shape(node), Shape::Rigid(_));
                let state = if is_rigid { VariableState::Rigid } else { VariableState::General };
                legend.insert(node, TypeVariable { name, level: None, state });
            }
        }
    }
}

impl Checker<'_> {
    /// Names the variables of a sketch. Those that are `general` get letters.
    pub(super) fn legend(&mut self, sketch: &Sketch, is_general: impl Fn(TypeId, Level) -> bool) -> Legend {
        let mut legend = Legend::default();
        for node in sketch.variables(sketch.scheme.roots()) {
            let (original, level) = sketch.originals[node as usize];
            let (name, state) = match sketch.scheme.shape(node) {
                Shape::Rigid(Some(name)) => (name, VariableState::Rigid),
                Shape::Rigid(None) => (self.trace.names.name(original), VariableState::Rigid),
                _ if is_general(original, level) => continue,
                _ if self.trace.names.is_weak(original) => (self.trace.names.name(original), VariableState::Weak),
                _ => (self.trace.names.name(original), VariableState::Unknown),
            };
            let level = Some(self.trace.shown_level(level));
            legend.insert(node, TypeVariable { name: name.to_string(), level, state });
        }
        sketch.name_the_rest(&mut legend);
        legend
    }

    /// The first types of a sketch, under these labels, with all their variables as unknowns.
    pub(super) fn draw<const COUNT: usize>(&mut self, sketch: &Sketch, labels: [&str; COUNT]) -> [DrawnType; COUNT] {
        let legend = self.legend(sketch, |_, _| false);
        std::array::from_fn(|root| self.draw_node(sketch, &legend, sketch.scheme.roots()[root], labels[root]))
    }

    /// A scheme, whose weak variables have the names that they were given.
    pub(super) fn draw_scheme(&mut self, scheme: &Scheme, label: &str) -> DrawnType {
        let roots = self.types.thaw(scheme, Level::MAX);
        let sketch = self.types.sketch(&roots[..1]);
        let legend = self.legend(&sketch, |_, level| level == Level::MAX);
        self.draw_node(&sketch, &legend, sketch.scheme.roots()[0], label)
    }

    pub(super) fn draw_node(&self, sketch: &Sketch, legend: &Legend, node: u32, label: &str) -> DrawnType {
        let named = sketch.scheme.nodes().iter().zip(0..).map(|(&own, node)| match legend.get(&node) {
            Some(variable) => SchemeNode { shape: Shape::Variable(Some(Name::new(&variable.name))), ..own },
            None => own,
        });
        let scheme = Scheme::new(named.collect(), sketch.scheme.edges(), sketch.scheme.roots().len());
        // The variable of an open row is not written, unless a step may come to speak of it.
        let unknowns = legend.iter().filter(|(_, variable)| variable.level.is_some()).map(|(&node, _)| node);
        let printer = self.printer();
        let text = printer.with_rows_named(&scheme, node, unknowns);
        let mut drawing = Drawing { printer, scheme: &scheme, legend, enclosing: Vec::new(), room: LARGEST_TREE };
        DrawnType { label: label.to_owned(), text, tree: drawing.tree(node) }
    }
}

struct Drawing<'a> {
    printer: Printer,
    scheme: &'a Scheme,
    legend: &'a Legend,
    enclosing: Vec<u32>,
    room: usize,
}

fn branch(label: impl ToString, children: Vec<TypeTree>) -> TypeTree {
    TypeTree { label: label.to_string(), children, variable: None }
}

impl Drawing<'_> {
    fn tree(&mut self, node: u32) -> TypeTree {
        deep(|| {
            if let Some(variable) = self.legend.get(&node) {
                return TypeTree {
                    variable: Some(variable.clone()),
                    ..branch(format!("'{}", variable.name), Vec::new())
                };
            }
            if self.room == 0 || self.enclosing.contains(&node) {
                return branch("…", Vec::new());
            }
            self.room -= 1;
            self.enclosing.push(node);
            let children = self.scheme.children(node);
            let tree = match self.scheme.shape(node) {
                Shape::Named(path) => branch(self.printer.path(path), self.trees(children)),
                Shape::Package(path) => branch(format!("module({})", self.printer.path(path)), self.trees(children)),
                Shape::Function => branch("=>", self.trees(children)),
                Shape::Tuple => branch("(,)", self.trees(children)),
                Shape::Labelled(name) => branch(format!("~{name}"), self.trees(children)),
                Shape::Optional(name) => branch(format!("~{name}=?"), self.trees(children)),
                Shape::Object => branch("{}", self.row(children[0])),
                Shape::Tags => branch("[]", self.row(children[0])),
                Shape::Forall => branch("∀", self.trees(&children[..1])),
                Shape::Bound(name) => branch(name.map_or("'_".to_owned(), |name| format!("'{name}")), Vec::new()),
                Shape::Row(_) => branch("row", self.row(node)),
                Shape::Closed => branch("closed", Vec::new()),
                _ => branch("_", Vec::new()),
            };
            self.enclosing.pop();
            tree
        })
    }

    fn trees(&mut self, nodes: &[u32]) -> Vec<TypeTree> {
        let shown = nodes.len().min(self.room + 1);
        let mut trees: Vec<TypeTree> = nodes[..shown].iter().map(|&node| self.tree(node)).collect();
        trees.extend((shown < nodes.len()).then(|| branch("…", Vec::new())));
        trees
    }

    /// A tag that is accepted, but not known to occur, ends in `?`.
    fn row(&mut self, mut rest: u32) -> Vec<TypeTree> {
        let mut members = Vec::new();
        while let (Shape::Row(name), &[member, next]) = (self.scheme.shape(rest), self.scheme.children(rest))
            && self.room > 0
        {
            self.room -= 1;
            let payloads = self.scheme.children(member);
            members.extend(match self.scheme.shape(member) {
                Shape::Absent => None,
                Shape::Present => Some(branch(TagName(name), self.trees(payloads))),
                Shape::Possible { .. } | Shape::BoundTag { .. } => {
                    Some(branch(format!("{}?", TagName(name)), self.trees(payloads)))
                }
                _ => Some(branch(Quoted(&name), self.trees(&[member]))),
            });
            rest = next;
        }
        members.extend((self.scheme.shape(rest) != Shape::Closed).then(|| self.tree(rest)));
        members
    }
}
