// A property needs a type.
@obj external options: (~url: _, unit) => _ = ""
