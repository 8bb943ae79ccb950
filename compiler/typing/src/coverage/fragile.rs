//! Finds a variant that could gain a constructor without the match becoming incomplete.

use super::{Arm, PatternTypes, missing_cases};
use crate::representation::{ConstructorLayout, Encoding, PayloadLayout, VariantLayout};
use crate::typed::{Constructor, PatternId, PatternKind, Tree};
use indexmap::IndexMap;
use minires_syntax::name;
use std::sync::Arc;

/// A pattern of such a variant in an exhaustive match. The tree is changed only while this runs.
pub fn fragile_pattern(tree: &mut Tree, arms: &[Arm], types: &mut dyn PatternTypes) -> Option<PatternId> {
    let mut by_layout = IndexMap::<Arc<VariantLayout>, Vec<PatternId>>::new();
    let mut pending: Vec<PatternId> = arms.iter().map(|arm| arm.pattern).collect();
    while let Some(pattern) = pending.pop() {
        pending.extend(tree.patterns[pattern].kind.children());
        if let PatternKind::Construct(Constructor::Variant { layout, .. }, _) = &tree.patterns[pattern].kind
            && layout.encoding != Encoding::List
        {
            by_layout.entry(layout.clone()).or_default().push(pattern);
        }
    }
    by_layout.into_iter().find_map(|(layout, patterns)| {
        let added = ConstructorLayout {
            name: name!(""),
            payload: PayloadLayout::Tuple(0),
            ..layout.constructors.first()?.clone()
        };
        let constructors = layout.constructors.iter().cloned().chain([added]).collect();
        set_layout(tree, &patterns, &Arc::new(VariantLayout { constructors, ..*layout }));
        let is_fragile = missing_cases(tree, arms, types).is_empty();
        set_layout(tree, &patterns, &layout);
        is_fragile.then_some(patterns[0])
    })
}

fn set_layout(tree: &mut Tree, patterns: &[PatternId], replacement: &Arc<VariantLayout>) {
    for &pattern in patterns {
        if let PatternKind::Construct(Constructor::Variant { layout, .. }, _) = &mut tree.patterns[pattern].kind {
            *layout = replacement.clone();
        }
    }
}
