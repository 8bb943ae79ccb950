//! Which numbered warnings are shown, and which of them stop a build.
//!
//! Settings are written as in the official compiler: `+a-4-9..12@8` turns every warning on, turns
//! 4 and 9 to 12 off, and makes 8 an error. A letter stands for a group of numbers; without a sign,
//! a capital turns its group on and a small letter turns it off.

use crate::Severity;

/// A set of warning numbers, one bit each.
type Numbers = u128;

const LAST_NUMBER: u32 = 110;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WarningSettings {
    enabled: Numbers,
    errors: Numbers,
}

impl Default for WarningSettings {
    fn default() -> WarningSettings {
        let mut settings = WarningSettings::silent();
        settings.enable("+a-4-9-20-41-50-102");
        settings.make_errors("+5+6+101+109");
        settings
    }
}

impl WarningSettings {
    /// No warnings at all.
    pub fn silent() -> WarningSettings {
        WarningSettings { enabled: 0, errors: 0 }
    }

    /// Whether `spec` is well formed. A malformed one changes no setting.
    pub fn is_valid(spec: &str) -> bool {
        parse(spec).is_some()
    }

    /// Turns warnings on and off, as `warnings.number` and `@warning` do.
    pub fn enable(&mut self, spec: &str) {
        self.apply(spec, |settings| &mut settings.enabled);
    }

    /// Chooses the warnings that are errors, as `warnings.error` and `--warn-error` do.
    pub fn make_errors(&mut self, spec: &str) {
        self.apply(spec, |settings| &mut settings.errors);
    }

    /// How warning `number` is reported, if it is on.
    pub fn severity(&self, number: u8) -> Option<Severity> {
        let bit = range(number.into(), number.into());
        (self.enabled & bit != 0).then_some(if self.errors & bit != 0 { Severity::Error } else { Severity::Warning })
    }

    fn apply(&mut self, spec: &str, target: fn(&mut WarningSettings) -> &mut Numbers) {
        for (change, numbers) in parse(spec).unwrap_or_default() {
            match change {
                Change::Add => *target(self) |= numbers,
                Change::Remove => *target(self) &= !numbers,
                Change::EnableAsError => {
                    self.enabled |= numbers;
                    self.errors |= numbers;
                }
            }
        }
    }
}

enum Change {
    Add,
    Remove,
    EnableAsError,
}

fn parse(spec: &str) -> Option<Vec<(Change, Numbers)>> {
    let mut rest = spec.trim();
    let mut changes = Vec::new();
    while let Some(first) = rest.chars().next() {
        let change = match first {
            '+' | 'A'..='Z' => Change::Add,
            '-' | 'a'..='z' => Change::Remove,
            '@' => Change::EnableAsError,
            _ => return None,
        };
        if !first.is_ascii_alphabetic() {
            rest = &rest[1..];
        }
        changes.push((change, take_numbers(&mut rest)?));
    }
    Some(changes)
}

/// Reads a letter, a number or a range such as `9..12`.
fn take_numbers(rest: &mut &str) -> Option<Numbers> {
    if let Some(letter) = rest.chars().next().filter(char::is_ascii_alphabetic) {
        *rest = &rest[1..];
        return Some(group(letter.to_ascii_lowercase()));
    }
    let first = take_number(rest)?;
    let Some(after_dots) = rest.strip_prefix("..") else { return Some(range(first, first)) };
    *rest = after_dots;
    take_number(rest).filter(|&last| first <= last).map(|last| range(first, last))
}

fn take_number(rest: &mut &str) -> Option<u32> {
    let (digits, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    *rest = after;
    digits.parse().ok()
}

fn range(first: u32, last: u32) -> Numbers {
    (first..=last.min(LAST_NUMBER)).fold(0, |numbers, number| numbers | 1 << number)
}

fn group(letter: char) -> Numbers {
    let (first, last) = match letter {
        'a' => (1, LAST_NUMBER),
        'c' => (1, 2),
        'd' => (3, 3),
        'e' => (4, 4),
        'f' => (5, 5),
        'k' => (32, 39),
        'l' => (6, 6),
        'm' => (7, 7),
        'p' => (8, 8),
        'r' => (9, 9),
        's' => (10, 10),
        'u' => (11, 12),
        'v' => (13, 13),
        'x' => return range(14, 24) | range(30, 30),
        'y' => (26, 26),
        'z' => (27, 27),
        _ => return 0,
    };
    range(first, last)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn severities(settings: &WarningSettings, numbers: &[u8]) -> String {
        let letter = |&number: &u8| match settings.severity(number) {
            None => '-',
            Some(Severity::Warning) => 'w',
            Some(Severity::Error) => 'e',
        };
        numbers.iter().map(letter).collect()
    }

    #[test]
    fn defaults_are_the_official_ones() {
        assert_eq!(severities(&WarningSettings::default(), &[3, 4, 5, 6, 8, 9, 101, 102, 109, 255]), "w-eew-e-e-");
    }

    #[test]
    fn signs_ranges_and_letters_apply_in_order() {
        let mut settings = WarningSettings::default();
        settings.enable("+a-4-9..12@8k");
        assert_eq!(severities(&settings, &[4, 8, 9, 12, 13, 32, 102]), "-e--w-w");
        settings.make_errors("A-8");
        assert_eq!(severities(&settings, &[4, 8, 13]), "-we");
    }

    #[test]
    fn a_malformed_spec_changes_nothing() {
        for spec in ["-8,9", "8", "+", "-9..3", "-8é", "-99999999999"] {
            let mut settings = WarningSettings::default();
            settings.enable(spec);
            assert!(!WarningSettings::is_valid(spec), "{spec}");
            assert_eq!(settings, WarningSettings::default());
        }
    }
}
