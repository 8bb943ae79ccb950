//! Members of signatures, and module types.

use super::spelling::Identifier;
use super::{Printer, indent};
use crate::model::{Member, ModuleType, Signature};
use minires_syntax::Name;

impl Printer {
    /// The member as it would be declared in a signature.
    pub fn member(&mut self, name: Name, member: &Member) -> String {
        match member {
            Member::Value(value) => match &value.external {
                Some(external) => self.external(name, &value.scheme, external),
                None => format!("let {}: {}", Identifier(name), self.writer(&value.scheme).ty(value.scheme.roots()[0])),
            },
            Member::Type(declaration) => self.type_declaration("type", name, declaration),
            Member::Extension(extension) => self.extension(name, extension),
            Member::Module(ModuleType::Alias(target), _) => format!("module {name} = {}", self.path(*target)),
            Member::Module(ty, _) => format!("module {name}: {}", self.module_type(ty)),
            Member::ModuleType(Some(ty), _) => format!("module type {name} = {}", self.module_type(ty)),
            Member::ModuleType(None, _) => format!("module type {name}"),
        }
    }

    pub fn module_type(&mut self, ty: &ModuleType) -> String {
        match ty {
            ModuleType::Signature(signature) if signature.members.is_empty() => "{}".to_owned(),
            ModuleType::Signature(signature) => format!("{{\n{}\n}}", indent(&self.members(signature))),
            ModuleType::Functor(functor) => {
                let parameter = functor
                    .parameter_type
                    .as_ref()
                    .map(|ty| format!("{}: {}", functor.parameter.name(), self.module_type(ty)));
                format!("({}) => {}", parameter.unwrap_or_default(), self.module_type(&functor.result))
            }
            ModuleType::Named(path) => self.path(*path),
            ModuleType::Alias(path) => format!("module type of {}", self.path(*path)),
            ModuleType::Error => "_".to_owned(),
        }
    }

    fn members(&mut self, signature: &Signature) -> String {
        self.scopes.push(signature.this);
        let lines: Vec<String> = signature.iter().map(|(name, member)| self.member(name, member)).collect();
        self.scopes.pop();
        lines.join("\n")
    }
}
