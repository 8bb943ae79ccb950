/*** The older home of JavaScript's global functions. */

@@warning("-3")

@deprecated type timeoutId = Stdlib_Global.timeoutId
@deprecated @val external setTimeout: (unit => unit, int) => timeoutId = "setTimeout"
@deprecated @val external setTimeoutFloat: (unit => unit, float) => timeoutId = "setTimeout"
@deprecated @val external clearTimeout: timeoutId => unit = "clearTimeout"

@deprecated type intervalId = Stdlib_Global.intervalId
@deprecated @val external setInterval: (unit => unit, int) => intervalId = "setInterval"
@deprecated @val external setIntervalFloat: (unit => unit, float) => intervalId = "setInterval"
@deprecated @val external clearInterval: intervalId => unit = "clearInterval"

@deprecated @val external encodeURI: string => string = "encodeURI"
@deprecated @val external decodeURI: string => string = "decodeURI"
@deprecated @val external encodeURIComponent: string => string = "encodeURIComponent"
@deprecated @val external decodeURIComponent: string => string = "decodeURIComponent"
