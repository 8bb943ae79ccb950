//! Type schemes: frozen types whose variables are all quantified.
//!
//! A type is a graph. Each node has a [`Shape`] and a list of children, so that copying,
//! generalising and the occurs check need no case for each kind of type. The graph has cycles
//! only through objects and polymorphic variants.
//!
//! `('a, ~by: int) => array<'a>` is
//!
//! ```text
//! Function ─┬─ Variable 'a ◄────────┐
//!           ├─ Labelled by ── int   │
//!           └─ Named array ─────────┘
//! ```

use super::Path;
use minires_syntax::Name;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Shape {
    /// A type variable, with the name that the user gave it.
    Variable(Option<Name>),
    /// A variable that stands for one unknown type, and so equals only itself.
    Rigid(Option<Name>),
    /// A declared type. The children are its arguments.
    Named(Path),
    /// The children are the parameters, then the result.
    Function,
    /// A function's parameter `~name: child`, or a package's `type name = child`.
    Labelled(Name),
    /// A function's parameter `~name: child=?`.
    Optional(Name),
    Tuple,
    /// `{"a": t}`. The child is a row whose members are the properties' types.
    /// A property `a` that can be set has a second member, called `a#=`.
    Object,
    /// `[#a | #b(t)]`. The child is a row whose members are `Present`, `Absent` or `Possible`.
    Tags,
    /// A row. The children are a member and the rest, which ends in `Closed` or, if the row is open, a variable.
    Row(Name),
    Closed,
    /// A tag that values may carry. The child, if any, is its payload.
    Present,
    /// A tag that values cannot carry.
    Absent,
    /// A tag that is accepted but not known to occur, as in `[< #a]`: a variable that may become
    /// `Present` or `Absent`. The children are the types that its payload would have to have.
    Possible {
        /// It would have to have no payload.
        constant: bool,
        /// It can become neither, like a `Rigid` variable.
        rigid: bool,
    },
    /// `'a 'b. body`. The children are the body, then its `Bound` variables.
    Forall,
    Bound(Option<Name>),
    /// A `Possible` tag that a `Forall` binds, as in `'a. ([< #on | #off] as 'a) => int`.
    BoundTag {
        constant: bool,
    },
    /// `module(S with type t = u)`. The children are `Labelled`, sorted by name.
    Package(Path),
    /// The type of an expression that has an error. It unifies with everything.
    Error,
    /// Only in a scheme: this node of the checker's arena, which was not generalised.
    Unsettled(u32),
    /// Only in the checker's arena: this node has been unified with another.
    Link(u32),
}

/// Most types have so few that they need no allocation of their own.
type Edges = SmallVec<[u32; 4]>;

/// One or more types that share their variables.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Scheme(Arc<Graph>);

#[derive(Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
struct Graph {
    nodes: Box<[SchemeNode]>,
    /// The roots, then the children of each node, as indices into `nodes`.
    edges: Edges,
    roots: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct SchemeNode {
    pub shape: Shape,
    pub first_edge: u32,
    pub edge_count: u32,
}

impl Scheme {
    pub fn new(nodes: Box<[SchemeNode]>, edges: &[u32], roots: usize) -> Scheme {
        Scheme(Arc::new(Graph { nodes, edges: Edges::from_slice(edges), roots: roots as u32 }))
    }

    pub fn roots(&self) -> &[u32] {
        &self.0.edges[..self.0.roots as usize]
    }

    pub fn nodes(&self) -> &[SchemeNode] {
        &self.0.nodes
    }

    pub fn edges(&self) -> &[u32] {
        &self.0.edges
    }

    pub fn shape(&self, node: u32) -> Shape {
        self.0.nodes[node as usize].shape
    }

    pub fn children(&self, node: u32) -> &[u32] {
        let node = self.0.nodes[node as usize];
        &self.0.edges[node.first_edge as usize..][..node.edge_count as usize]
    }

    /// The paths of the declared types and module types that the scheme mentions.
    pub fn paths(&self) -> impl Iterator<Item = Path> {
        self.nodes().iter().filter_map(|node| match node.shape {
            Shape::Named(path) | Shape::Package(path) => Some(path),
            _ => None,
        })
    }

    pub fn is_settled(&self) -> bool {
        !self.nodes().iter().any(|node| matches!(node.shape, Shape::Unsettled(_)))
    }

    /// The first `arity` roots, followed by the type at `path` applied to them.
    pub fn with_application(&self, path: Path, arity: usize) -> Scheme {
        let parameters = &self.roots()[..arity];
        let old_edges = &self.edges()[self.roots().len()..];
        let edges = [parameters, &[self.nodes().len() as u32], old_edges, parameters].concat();
        let moved =
            |&node: &SchemeNode| SchemeNode { first_edge: node.first_edge + arity as u32 + 1 - self.0.roots, ..node };
        let application = SchemeNode {
            shape: Shape::Named(path),
            first_edge: (edges.len() - arity) as u32,
            edge_count: arity as u32,
        };
        Scheme::new(self.nodes().iter().map(moved).chain([application]).collect(), &edges, arity + 1)
    }

    /// The same graph with only its first `count` roots.
    pub fn with_roots(&self, count: usize) -> Scheme {
        Scheme::new(self.0.nodes.clone(), self.edges(), count)
    }

    /// The same graph with other paths.
    pub fn map_paths(&self, mut replace: impl FnMut(Path) -> Path) -> Scheme {
        if self.paths().all(|path| replace(path) == path) {
            return self.clone();
        }
        let nodes = self.nodes().iter().map(|&node| match node.shape {
            Shape::Named(path) => SchemeNode { shape: Shape::Named(replace(path)), ..node },
            Shape::Package(path) => SchemeNode { shape: Shape::Package(replace(path)), ..node },
            _ => node,
        });
        Scheme::new(nodes.collect(), self.edges(), self.0.roots as usize)
    }
}

const SETTER_SUFFIX: &str = "#=";

/// The member of an object type which tells that `property` can be set.
pub fn setter_name(property: Name) -> Name {
    Name::new(&format!("{property}{SETTER_SUFFIX}"))
}

/// The property that `member` is the setter of, if it is one.
pub fn set_by(member: Name) -> Option<&'static str> {
    member.as_str().strip_suffix(SETTER_SUFFIX)
}
