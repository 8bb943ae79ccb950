//! The intermediate representation as text, for people.

use super::*;
use minires_syntax::deep;
use std::fmt::{self, Display, Formatter, Result};

impl Display for Program {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        Printer { program: self, code: &self.code, out, depth: 0 }.lines(self.body)?;
        writeln!(out)
    }
}

impl Display for Constant {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match *self {
            Constant::Unit => write!(out, "()"),
            Constant::Undefined => write!(out, "undefined"),
            Constant::Null => write!(out, "null"),
            Constant::Bool(value) => write!(out, "{value}"),
            Constant::Int(number) => write!(out, "{number}"),
            Constant::Char(code) => write!(out, "{:?}", char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)),
            Constant::EmptyList => write!(out, "list{{}}"),
            Constant::Float(digits) => write!(out, "{digits}"),
            Constant::BigInt(digits) => write!(out, "{digits}n"),
            Constant::String(text) | Constant::Template(text) => write!(out, "text {}", u32::from(text.into_raw())),
            Constant::Tag(name) => write!(out, "{name:?}"),
        }
    }
}

struct Printer<'a, 'out> {
    program: &'a Program,
    code: &'a Code,
    out: &'a mut Formatter<'out>,
    depth: usize,
}

impl Printer<'_, '_> {
    /// Lets `write!` take the printer.
    fn write_fmt(&mut self, arguments: fmt::Arguments) -> Result {
        self.out.write_fmt(arguments)
    }

    fn new_line(&mut self) -> Result {
        write!(self.out, "\n{:1$}", "", 2 * self.depth.min(40))
    }

    fn separated<T: Copy>(&mut self, items: &[T], mut print: impl FnMut(&mut Self, T) -> Result) -> Result {
        items.iter().enumerate().try_for_each(|(index, &item)| {
            write!(self, "{}", if index == 0 { "" } else { ", " })?;
            print(self, item)
        })
    }

    fn parenthesized<T: Copy>(&mut self, items: &[T], print: impl FnMut(&mut Self, T) -> Result) -> Result {
        write!(self, "(")?;
        self.separated(items, print)?;
        write!(self, ")")
    }

    fn constant(&mut self, constant: Constant) -> Result {
        match self.code.as_text(constant) {
            Some(text) => write!(self.out, "{text:?}"),
            None => write!(self, "{constant}"),
        }
    }

    fn variable(&mut self, variable: VariableId) -> Result {
        write!(self.out, "{}/{}", self.code[variable].name, u32::from(variable.into_raw()))
    }

    fn indented(&mut self, contents: impl FnOnce(&mut Self) -> Result) -> Result {
        write!(self, "{{")?;
        self.depth += 1;
        contents(self)?;
        self.depth -= 1;
        self.new_line()?;
        write!(self, "}}")
    }

    fn braced(&mut self, before: &str, id: ExprId) -> Result {
        write!(self, "{before}")?;
        self.indented(|printer| printer.new_line().and_then(|()| printer.lines(id)))
    }

    /// Prints a block without its braces.
    fn lines(&mut self, id: ExprId) -> Result {
        let ExprKind::Block(statements, result) = self.code[id].kind else { return self.expr(id) };
        self.statements(statements, "let")?;
        deep(|| self.lines(result))
    }

    fn statements(&mut self, statements: List<Statement>, keyword: &str) -> Result {
        deep(|| {
            for &statement in &self.code[statements] {
                match statement {
                    Statement::Expr(value) => self.expr(value)?,
                    Statement::Let(variable, value) => {
                        write!(self, "{keyword} ")?;
                        self.variable(variable)?;
                        write!(self, " = ")?;
                        self.expr(value)?;
                    }
                    Statement::Recursive(group) => {
                        self.statements(group, "let rec")?;
                        continue;
                    }
                }
                self.new_line()?;
            }
            Ok(())
        })
    }

    fn after(&mut self, before: &str, id: ExprId) -> Result {
        write!(self, "{before}")?;
        self.expr(id)
    }

    fn expr(&mut self, id: ExprId) -> Result {
        let code = self.code;
        deep(|| match code[id].kind {
            ExprKind::Constant(constant) => self.constant(constant),
            ExprKind::Variable(variable) => self.variable(variable),
            ExprKind::Operation(operator, operands) => self.operation(operator, &code[operands]),
            ExprKind::Function(function) => {
                write!(self, "{}", if function.is_async { "async " } else { "" })?;
                let parameters: Vec<_> = function.this.iter().chain(&code[function.parameters]).copied().collect();
                self.parenthesized(&parameters, Self::variable)?;
                self.braced(" => ", function.body)
            }
            ExprKind::Block(..) => self.braced("", id),
            ExprKind::If(condition, then, otherwise) => {
                self.after("if ", condition)?;
                self.braced(" ", then)?;
                match code[otherwise].kind {
                    ExprKind::If(..) => self.after(" else ", otherwise),
                    _ => self.braced(" else ", otherwise),
                }
            }
            ExprKind::Logical(connective, left, right) => {
                self.infix(left, if connective == Connective::And { "&&" } else { "||" }, right)
            }
            ExprKind::Switch(value, arms) => {
                self.after("switch ", value)?;
                write!(self, " ")?;
                self.indented(|printer| code[arms].iter().try_for_each(|&arm| printer.arm(arm)))
            }
            ExprKind::Try { body, thrown, handler } => {
                self.braced("try ", body)?;
                write!(self, " catch ")?;
                self.variable(thrown)?;
                self.braced(" ", handler)
            }
            ExprKind::While(condition, body) => self.after("while ", condition).and_then(|()| self.braced(" ", body)),
            ExprKind::For { index, start, end, upwards, body } => {
                write!(self, "for ")?;
                self.variable(index)?;
                self.after(" in ", start)?;
                self.after(if upwards { " to " } else { " downto " }, end)?;
                self.braced(" ", body)
            }
            ExprKind::Join(join) => {
                self.braced("", join.body)?;
                write!(self, " join {}", join.label.0)?;
                self.parenthesized(&code[join.parameters], Self::variable)?;
                self.braced(" ", join.handler)
            }
            ExprKind::Jump(label, arguments) => {
                write!(self, "jump {}", label.0)?;
                self.parenthesized(&code[arguments], Self::expr)
            }
            ExprKind::Loop(body) => self.braced("loop ", body),
            ExprKind::Continue => write!(self, "continue"),
        })
    }

    fn arm(&mut self, arm: Arm) -> Result {
        self.new_line()?;
        write!(self, "{}", if arm.constants.is_empty() { "_" } else { "" })?;
        self.separated(&self.code[arm.constants], Self::constant)?;
        self.after(" => ", arm.body)
    }

    fn infix(&mut self, left: ExprId, symbol: &str, right: ExprId) -> Result {
        self.after("(", left)?;
        write!(self, " {symbol}")?;
        self.after(" ", right)?;
        write!(self, ")")
    }

    fn bracketed(&mut self, elements: &[ExprId]) -> Result {
        write!(self, "[")?;
        self.separated(elements, Self::expr)?;
        write!(self, "]")
    }

    fn properties(&mut self, opening: &str, keys: List<Name>, values: &[ExprId]) -> Result {
        write!(self, "{opening}")?;
        let properties: Vec<_> = self.code[keys].iter().zip(values).collect();
        self.separated(&properties, |printer, (key, &value)| printer.after(&format!("{key}: "), value))?;
        write!(self, "}}")
    }

    fn operation(&mut self, operator: Operator, operands: &[ExprId]) -> Result {
        match (operator, operands) {
            (Operator::Global(name, _), _) => return write!(self, "{name}"),
            (Operator::Regex(text), _) => return write!(self.out, "{}", self.code.texts[text].value()),
            (Operator::Module(source), _) => return self.source(source),
            (Operator::DynamicImport(source), _) => return write!(self, "import ").and_then(|()| self.source(source)),
            (Operator::Raw(text, _) | Operator::RawStatement(text), _) => {
                return write!(self.out, "raw({:?})", self.code.texts[text].value());
            }
            (Operator::Object(keys, _), _) => return self.properties("{", keys, operands),
            (Operator::Export(keys), _) => return self.properties("export {", keys, operands),
            (Operator::Update(keys), &[base, ref values @ ..]) => {
                self.after("{...", base)?;
                return self.properties(if values.is_empty() { "" } else { ", " }, keys, values);
            }
            (Operator::Member(key, _), &[object]) => return self.expr(object).and_then(|()| write!(self, ".{key}")),
            (Operator::SetMember(key), &[object, value]) => {
                return self.expr(object).and_then(|()| self.after(&format!(".{key} = "), value));
            }
            (Operator::Assign(variable), &[value]) => {
                return self.variable(variable).and_then(|()| self.after(" = ", value));
            }
            (Operator::Call(_), &[callee, ref arguments @ ..]) => {
                return self.expr(callee).and_then(|()| self.parenthesized(arguments, Self::expr));
            }
            (Operator::Compare(comparison, _), &[left, right]) => return self.infix(left, comparison.symbol(), right),
            (Operator::Int(arithmetic), &[left, right]) => return self.infix(left, arithmetic.symbol(), right),
            (Operator::Number(arithmetic), &[left, right]) => {
                return self.infix(left, &format!("{}.", arithmetic.symbol()), right);
            }
            (Operator::Concat, &[left, right]) => return self.infix(left, "++", right),
            (Operator::Array(_), _) => return self.bracketed(operands),
            (Operator::Element, &[array, index]) => return self.expr(array).and_then(|()| self.bracketed(&[index])),
            (Operator::Helper(helper), _) => write!(self, "{}.{}", helper.unit, helper.name)?,
            (Operator::Int(arithmetic), _) => write!(self, "Int.{arithmetic:?}")?,
            (Operator::Number(arithmetic), _) => write!(self, "Number.{arithmetic:?}")?,
            _ => write!(self, "{}", format!("{operator:?}").split('(').next().unwrap_or_default())?,
        }
        self.parenthesized(operands, Self::expr)
    }

    fn source(&mut self, source: Source) -> Result {
        match source {
            Source::Unit(unit) => write!(self, "{unit}"),
            Source::Foreign(index) => {
                let module = &self.program.foreign_modules[index as usize];
                write!(self.out, "module({:?}){}", module.specifier, if module.is_default { ".default" } else { "" })
            }
        }
    }
}
