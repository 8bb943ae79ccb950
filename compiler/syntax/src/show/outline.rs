//! A tree of labels, written on one line where it fits and indented where it does not.

use crate::deep;

const LINE_WIDTH: usize = 80;

pub struct Outline {
    label: String,
    children: Vec<Outline>,
    /// How wide it is on one line.
    width: usize,
}

pub fn leaf(label: impl ToString) -> Outline {
    let label = label.to_string();
    Outline { width: label.len(), label, children: Vec::new() }
}

pub fn node(label: impl ToString, children: impl IntoIterator<Item = Outline>) -> Outline {
    leaf(label).with_all(children)
}

impl PartialEq for Outline {
    fn eq(&self, other: &Outline) -> bool {
        self.label == other.label && deep(|| self.children == other.children)
    }
}

impl Drop for Outline {
    fn drop(&mut self) {
        if !self.children.is_empty() {
            deep(|| self.children.clear());
        }
    }
}

impl Outline {
    pub fn with(mut self, child: Outline) -> Outline {
        self.width += child.width + if self.children.is_empty() { "( )".len() } else { " ".len() };
        self.children.push(child);
        self
    }

    pub fn with_all(self, children: impl IntoIterator<Item = Outline>) -> Outline {
        children.into_iter().fold(self, Outline::with)
    }

    /// Adds a word if `present`.
    pub fn flagged(self, word: &str, present: bool) -> Outline {
        self.with_all(present.then(|| leaf(word)))
    }

    pub fn write(&self, indent: usize, out: &mut String) {
        if self.children.is_empty() {
            return out.push_str(&self.label);
        }
        // Indentation stops growing, so that the text of a very deep tree stays linear in its size.
        let inner = LINE_WIDTH.min(indent + 2);
        let fits = indent + self.width <= LINE_WIDTH;
        let leading_words = self.children.iter().take(2).take_while(|child| child.children.is_empty()).count();
        out.push('(');
        out.push_str(&self.label);
        for (index, child) in self.children.iter().enumerate() {
            if fits || index < leading_words {
                out.push(' ');
            } else {
                out.push('\n');
                out.extend(std::iter::repeat_n(' ', inner));
            }
            deep(|| child.write(if fits { 0 } else { inner }, out));
        }
        out.push(')');
    }
}
