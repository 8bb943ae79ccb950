let window: option<unknown> = %external(window)
