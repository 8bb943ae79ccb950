//! The one thing that the language needs to know of the JavaScript in `%raw`.

use crate::deep;

/// Whether `source` is a function expression, so that evaluating it does nothing. Errs towards no.
pub fn is_raw_function(source: &str) -> bool {
    deep(|| {
        let source = without_leading_comments(source).trim_end().trim_end_matches(';');
        if let Some(inside) = source.strip_prefix('(')
            && after_closing_parenthesis(inside) == Some("")
        {
            return is_raw_function(&inside[..inside.len() - 1]);
        }
        let source = source.strip_prefix("async ").unwrap_or(source);
        let after_word = source.trim_start_matches(|own: char| own.is_alphanumeric() || matches!(own, '_' | '$'));
        if &source[..source.len() - after_word.len()] == "function" {
            return source.ends_with('}');
        }
        let after_parameters = source.strip_prefix('(').map_or(Some(after_word), after_closing_parenthesis);
        after_parameters.is_some_and(|rest| rest.trim_start().starts_with("=>"))
    })
}

fn without_leading_comments(mut source: &str) -> &str {
    loop {
        source = source.trim_start();
        let end = match source.get(..2) {
            Some("//") => "\n",
            Some("/*") => "*/",
            _ => return source,
        };
        source = source[2..].split_once(end).map_or("", |(_, after)| after);
    }
}

fn after_closing_parenthesis(inside: &str) -> Option<&str> {
    let mut depth = 1;
    let closes = |own| {
        depth += i32::from(own == '(') - i32::from(own == ')');
        depth == 0
    };
    inside.split_once(closes).map(|(_, after)| after)
}

#[cfg(test)]
mod tests {
    use super::is_raw_function;

    #[test]
    fn functions_are_told_from_calls() {
        for function in ["x => x", "/* two */ (a = f(), b) => a", "\n function () { run() }\n", "((x) => 1)"] {
            assert!(is_raw_function(function), "{function}");
        }
        for other in ["Object.keys", "function () { run() }()", "(() => run())()", "functional({})"] {
            assert!(!is_raw_function(other), "{other}");
        }
    }
}
