//! The stretches of source in which `@warning` and `@@warning` change the warning settings.
//!
//! Settings are applied to a warning by its place, once the whole file has been checked, since
//! some warnings, such as those for unused names, are only known then.

use super::Warning;
use crate::attributes::string_payload;
use crate::checker::Checker;
use minires_diagnostics::{Diagnostic, Span, WarningSettings};
use minires_syntax::Name;
use minires_syntax::ast::Attribute;
use std::cmp::Reverse;

#[derive(Default)]
pub struct Regions {
    all: Vec<Region>,
    /// What the regions would each make of silence, without repetition.
    turned_on: Vec<WarningSettings>,
}

struct Region {
    span: Span,
    change: fn(&mut WarningSettings, &str),
    spec: Name,
}

impl Checker<'_> {
    /// Has any `@warning` among `attributes` apply to `span`. For `@@warning` that is the rest of the module.
    #[inline]
    pub fn note_warning_attributes(&mut self, attributes: &[Attribute], span: Span) {
        attributes.iter().for_each(|attribute| self.note_warning_attribute(attribute, span));
    }

    #[inline(never)]
    fn note_warning_attribute(&mut self, attribute: &Attribute, span: Span) {
        let change = match attribute.name.as_str() {
            "warning" | "ocaml.warning" => WarningSettings::enable,
            "warnerror" | "ocaml.warnerror" => WarningSettings::make_errors,
            _ => return,
        };
        match string_payload(self.ast, attribute).filter(|spec| WarningSettings::is_valid(spec.value())) {
            Some(spec) => {
                self.problems.regions.add(Region { span: span.to(attribute.span), change, spec: spec.name() })
            }
            None => self.report(attribute.span, Warning::InvalidWarningSetting),
        }
    }

    /// Whether warning `number` could be on, for the warnings that take work to find.
    pub fn may_warn(&self, number: u8) -> bool {
        self.problems
            .regions
            .turned_on
            .iter()
            .chain([&self.options.warnings])
            .any(|settings| settings.severity(number).is_some())
    }
}

impl Regions {
    fn add(&mut self, region: Region) {
        let mut alone = WarningSettings::silent();
        (region.change)(&mut alone, &region.spec);
        if !self.turned_on.contains(&alone) {
            self.turned_on.push(alone);
        }
        self.all.push(region);
    }

    /// Drops the warnings that are off and promotes those that are errors. `diagnostics` are in source order.
    pub fn apply(&mut self, defaults: &WarningSettings, mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
        self.all.sort_by_key(|region| (region.span.start, Reverse(region.span.end)));
        let mut regions = self.all.iter().peekable();
        // The regions that have begun, outermost first: where each ends, and the settings inside it.
        let mut around = Vec::<(u32, WarningSettings)>::new();
        let settings_at = |around: &mut Vec<(u32, WarningSettings)>, position: u32| {
            while around.pop_if(|(end, _)| *end <= position).is_some() {}
            around.last().map_or(defaults, |(_, settings)| settings).clone()
        };
        diagnostics.retain_mut(|diagnostic| {
            let Some(number) = diagnostic.number else { return true };
            while let Some(region) = regions.next_if(|region| region.span.start <= diagnostic.span.start) {
                let mut settings = settings_at(&mut around, region.span.start);
                (region.change)(&mut settings, &region.spec);
                around.push((region.span.end, settings));
            }
            let severity = settings_at(&mut around, diagnostic.span.start).severity(number);
            severity.map(|severity| diagnostic.severity = severity).is_some()
        });
        diagnostics
    }
}
