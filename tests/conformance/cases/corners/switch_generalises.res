// The variables of a case are polymorphic if the matched value is.
let f = () => switch (None, list{}) { | (n, l) => (n == Some(1), n == Some("a"), list{1, ...l}, list{"a", ...l}) }
