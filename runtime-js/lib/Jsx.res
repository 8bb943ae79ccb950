/*** The types that JSX libraries share. */

@notUndefined type element

type componentLike<'props, 'return> = 'props => 'return
type component<'props> = componentLike<'props, element>

@val external null: element = "null"
external int: int => element = "%identity"
external float: float => element = "%identity"
external string: string => element = "%identity"
external array: array<element> => element = "%identity"
external promise: promise<element> => element = "%identity"
external component: componentLike<'props, element> => component<'props> = "%identity"
