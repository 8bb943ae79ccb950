// A field cannot have the key of the tag.
@tag("kind") type shape = Circle({kind: string}) | Square({side: int})
