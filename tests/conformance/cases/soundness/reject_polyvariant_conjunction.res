// Two functions that want different payloads leave no value for the tag.
let asInt = tag => switch tag { | #value(n) => n + 1 }
let asText = tag => switch tag { | #value(s) => String.length(s) }
let both = tag => asInt(tag) + asText(tag)
let wrong = both(#value(1))
