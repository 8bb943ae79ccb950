/*** The older bindings to `Object`. */

@deprecated @obj external empty: unit => {..} = ""
@deprecated @val external assign: ({..}, {..}) => {..} = "Object.assign"
@deprecated @val external keys: {..} => array<string> = "Object.keys"
