// Every constructor must be a string.
type level = Low | @as(1) High
let text = (Low :> string)
