//! Joins, in a language that has no `goto`.
//!
//! A jump is the last thing that the body of its join does, so the handler can simply follow the
//! body. If the body can also finish without jumping, a flag tells the two apart:
//!
//! ```text
//! let exit = 0;
//! if (a) { if (b) { first(); } else { exit = 1; } } else { exit = 1; }
//! if (exit === 1) { second(); }
//! ```

use super::{Destination, Generator};
use crate::ast::*;
use minires_diagnostics::Span;
use minires_lower::ir::{self, Comparison, Constant, ExprKind as Ir, Join, Label, List, Operator, Order};
use minires_syntax::name;
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

/// What a jump has to do.
#[derive(Clone, Copy)]
pub(super) struct Target {
    parameters: List<ir::VariableId>,
    flag: Option<Flag>,
}

/// A variable, and the value in it that stands for one join.
#[derive(Clone, Copy)]
pub(super) struct Flag {
    symbol: SymbolId,
    number: i32,
}

impl Generator<'_> {
    /// Joins that lie directly in each other are a group, and share a variable for their flags.
    pub(super) fn join(&mut self, outermost: Join, destination: Destination) {
        let (joins, body) = self.code.nested_joins(outermost);
        let mut latest = None;
        for (&join, needs_flag) in joins.iter().zip(self.need_flags(&joins, destination)) {
            let flag = needs_flag.then(|| self.next_flag(&mut latest, self.code[join.body].span));
            self.open(join, flag);
        }
        self.deliver(body, destination);
        joins.iter().rev().for_each(|&join| self.handle(join, &mut latest, destination));
    }

    /// Writes the handler, after the body. `latest` is the group's latest flag.
    fn handle(&mut self, mut join: Join, latest: &mut Option<Flag>, destination: Destination) {
        let (span, flag) = (self.code[join.body].span, self.joins[&join.label].flag);
        let Some(mut flag) = flag else { return self.deliver(join.handler, destination) };
        // A join that is the whole handler follows its predecessor, so that a long match does not nest.
        while let Ir::Join(next) = self.code[join.handler].kind
            && self.need_flags(&[next], destination)[0]
        {
            let next_flag = self.next_flag(latest, span);
            self.open(next, Some(next_flag));
            self.when_flagged(flag, next.body, destination);
            (join, flag) = (next, next_flag);
        }
        self.when_flagged(flag, join.handler, destination);
    }

    pub(super) fn next_flag(&mut self, latest: &mut Option<Flag>, span: Span) -> Flag {
        let flag = latest.unwrap_or_else(|| {
            let (symbol, zero) =
                (self.new_symbol(name!("exit"), Origin::Invented), self.constant(Constant::Int(0), span));
            self.output.push(Statement::Let(symbol, Some(zero)));
            Flag { symbol, number: 0 }
        });
        *latest.insert(Flag { number: flag.number + 1, ..flag })
    }

    /// Gets ready for the jumps to `join`.
    fn open(&mut self, join: Join, flag: Option<Flag>) {
        let code = self.code;
        for &parameter in &code[join.parameters] {
            let declaration = Statement::Let(self.symbol(parameter), None);
            self.output.push(declaration);
        }
        self.joins.insert(join.label, Target { parameters: join.parameters, flag });
    }

    pub(super) fn when_flagged(
        &mut self,
        Flag { symbol, number }: Flag,
        handler: ir::ExprId,
        destination: Destination,
    ) {
        let span = self.code[handler].span;
        let (actual, expected) = (self.read(symbol, span), self.constant(Constant::Int(number), span));
        let has_jumped = self.binary(Binary::Compare(Comparison::Equal, Order::Total), actual, expected);
        let handler = self.block_for(handler, destination);
        self.output.push(Statement::If(has_jumped, handler, Block::EMPTY));
    }

    /// For each join of a group, whether its body can reach its end other than by a jump to it.
    fn need_flags(&self, group: &[Join], destination: Destination) -> SmallVec<[bool; 4]> {
        let positions: FxHashMap<Label, usize> = group.iter().map(|join| join.label).zip(0..).collect();
        // The joins from this position inwards are left by some way out of the code that has been searched.
        let mut first_left = group.len();
        let mut tails = SmallVec::<[_; 16]>::from_iter(group.last().map(|innermost| innermost.body));
        let mut needs = smallvec![false; group.len()];
        for (position, join) in group.iter().enumerate().rev() {
            while let Some(tail) = tails.pop().filter(|_| first_left > 0) {
                match self.code[tail].kind {
                    Ir::Jump(label, _) if let Some(target) = positions.get(&label) => {
                        first_left = first_left.min(target + 1);
                    }
                    Ir::Jump(label, _) if self.joins.contains_key(&label) => first_left = 0,
                    Ir::Jump(..) | Ir::Continue | Ir::Operation(Operator::Throw, _) => {}
                    Ir::Try { body, handler, .. } => tails.extend([body, handler]),
                    kind @ (Ir::Block(..) | Ir::If(..) | Ir::Switch(..) | Ir::Join(_)) => {
                        self.code.for_each_tail(kind, &mut |inner| tails.push(inner));
                    }
                    _ if destination != Destination::Return => first_left = 0,
                    _ => {}
                }
            }
            needs[position] = first_left <= position;
            tails.push(join.handler);
        }
        needs
    }

    pub(super) fn jump(&mut self, label: Label, arguments: List<ir::ExprId>, span: Span) {
        let (code, Target { parameters, flag }) = (self.code, self.joins[&label]);
        for (&parameter, &argument) in code[parameters].iter().zip(&code[arguments]) {
            let parameter = self.symbol(parameter);
            self.deliver(argument, Destination::Assign(parameter));
        }
        if let Some(flag) = flag {
            self.raise(flag, span);
        }
    }

    pub(super) fn raise(&mut self, Flag { symbol, number }: Flag, span: Span) {
        self.send_constant(Constant::Int(number), span, Destination::Assign(symbol));
    }
}
