// A re-exported variant keeps its representation.
type level = | @as("low") Low | High
type copy = level = Low | High
