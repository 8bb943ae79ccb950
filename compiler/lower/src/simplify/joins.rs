//! Removes a join whose handler can stand in place of its jumps: there is only one, or the handler is tiny.

use super::prune::Pruner;
use super::size::is_within;
use crate::ir::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// The size up to which a handler is written out at each jump.
const TINY_HANDLER: u32 = 6;

#[derive(Default)]
struct Jumps {
    all: SmallVec<[ExprId; 4]>,
    /// One of them leaves the body of a `try`, which must not catch what the handler throws.
    leaves_try: bool,
}

impl Jumps {
    /// Whether a handler with this effect may stand in their place.
    fn admit(&self, effect: Effect) -> bool {
        !self.leaves_try || effect != Effect::Writes
    }
}

/// A match has a join for each case with alternatives, one inside the other. One search serves them all.
#[derive(Default)]
struct JumpsByLabel(FxHashMap<Label, Jumps>);

impl JumpsByLabel {
    fn search(&mut self, code: &Code, id: ExprId) {
        let mut tails = SmallVec::<[_; 16]>::from_slice(&[(id, false)]);
        while let Some((tail, is_in_try)) = tails.pop() {
            match code[tail].kind {
                ExprKind::Jump(label, _) => {
                    let jumps = self.0.entry(label).or_default();
                    jumps.all.push(tail);
                    jumps.leaves_try |= is_in_try;
                }
                ExprKind::Try { body, handler, .. } => tails.extend([(body, true), (handler, is_in_try)]),
                kind => code.for_each_tail(kind, &mut |inner| tails.push((inner, is_in_try))),
            }
        }
    }

    fn take(&mut self, label: Label) -> Jumps {
        self.0.remove(&label).unwrap_or_default()
    }
}

impl Pruner<'_> {
    pub fn join(&mut self, outermost: Join) -> ExprId {
        let (mut joins, body) = self.code.nested_joins(outermost);
        let mut found = JumpsByLabel::default();
        // Doing it before anything else lets the branches of the body merge with what they lead to.
        if joins.iter().any(|join| join.parameters.is_empty()) {
            found.search(self.code, outermost.body);
            joins.retain(|join| !(join.parameters.is_empty() && self.dissolve_early(*join, found.take(join.label))));
            found.0.clear();
        }
        let mut body = self.rewrite(body);
        if !joins.is_empty() {
            found.search(self.code, body);
        }
        for &join in joins.iter().rev() {
            if let Some(handler) = self.dissolve(join, &mut found) {
                body = self.code.add(ExprKind::Join(Join { body, handler, ..join }), self.code[body].span);
            }
        }
        body
    }

    /// Puts the handler, as it is, in place of the jumps. False if that cannot be done.
    fn dissolve_early(&mut self, Join { handler, .. }: Join, jumps: Jumps) -> bool {
        let fits = jumps.admit(self.code[handler].effect) && (jumps.all.len() <= 1 || is_tiny(self.code, handler));
        if fits {
            jumps.all.into_iter().for_each(|jump| self.replace(jump, handler));
        }
        fits
    }

    /// Rewrites the handler and puts it in place of the jumps. Gives it back if the join has to stay.
    fn dissolve(&mut self, join: Join, found: &mut JumpsByLabel) -> Option<ExprId> {
        let jumps = Some(found.take(join.label)).filter(|jumps| !jumps.all.is_empty())?;
        let handler = self.rewrite(join.handler);
        let is_admitted = jumps.admit(self.code[handler].effect);
        match *jumps.all {
            [only] if is_admitted => {
                let entered = self.enter(join.parameters, only, handler);
                self.replace(only, entered);
            }
            _ if is_admitted
                && is_tiny(self.code, handler)
                && jumps.all.iter().all(|&jump| self.may_substitute(join, jump)) =>
            {
                for &jump in &jumps.all {
                    let arguments = &self.code[arguments(self.code, jump)];
                    self.arguments.extend(self.code[join.parameters].iter().copied().zip(arguments.iter().copied()));
                    let copy = self.rewrite(handler);
                    self.replace(jump, copy);
                }
            }
            _ => {
                found.search(self.code, handler);
                return Some(handler);
            }
        }
        jumps.all.iter().for_each(|&replaced| found.search(self.code, replaced));
        None
    }

    /// Whether the arguments of `jump` may be written wherever the handler has its parameters.
    fn may_substitute(&self, join: Join, jump: ExprId) -> bool {
        self.code[join.parameters].iter().zip(&self.code[arguments(self.code, jump)]).all(|(&parameter, &argument)| {
            let is_simple = self.code[argument].effect == Effect::None && is_tiny(self.code, argument);
            is_simple && (self.use_count(parameter) <= 1 || self.code.as_variable(argument).is_some())
        })
    }

    /// The handler, after definitions that give its parameters the arguments of `jump`.
    fn enter(&mut self, parameters: List<VariableId>, jump: ExprId, handler: ExprId) -> ExprId {
        let arguments = arguments(self.code, jump);
        self.block(handler, self.code[jump].span, |pass, rest| {
            for index in (0..parameters.len()).rev() {
                pass.define_parameter(pass.code[parameters][index], pass.code[arguments][index], rest);
            }
        })
    }
}

fn arguments(code: &Code, jump: ExprId) -> List<ExprId> {
    match code[jump].kind {
        ExprKind::Jump(_, arguments) => arguments,
        _ => List::EMPTY,
    }
}

/// The copies share their nodes, so they must not bind a variable.
fn is_tiny(code: &Code, handler: ExprId) -> bool {
    let binds = |kind| match kind {
        ExprKind::Block(statements, _) => {
            code[statements].iter().any(|statement| !matches!(statement, Statement::Expr(_)))
        }
        _ => matches!(kind, ExprKind::Function(_)),
    };
    is_within(code, handler, TINY_HANDLER) && !code.contains(handler, &binds)
}
