/*** The older bindings to `console`. */

@deprecated @val @scope("console") external log: 'a => unit = "log"
@deprecated @val @scope("console") external log2: ('a, 'b) => unit = "log"
@deprecated @val @scope("console") external log3: ('a, 'b, 'c) => unit = "log"
@deprecated @val @scope("console") external log4: ('a, 'b, 'c, 'd) => unit = "log"
@deprecated @val @variadic @scope("console") external logMany: array<'a> => unit = "log"

@deprecated @val @scope("console") external info: 'a => unit = "info"
@deprecated @val @scope("console") external info2: ('a, 'b) => unit = "info"
@deprecated @val @scope("console") external info3: ('a, 'b, 'c) => unit = "info"
@deprecated @val @scope("console") external info4: ('a, 'b, 'c, 'd) => unit = "info"
@deprecated @val @variadic @scope("console") external infoMany: array<'a> => unit = "info"

@deprecated @val @scope("console") external warn: 'a => unit = "warn"
@deprecated @val @scope("console") external warn2: ('a, 'b) => unit = "warn"
@deprecated @val @scope("console") external warn3: ('a, 'b, 'c) => unit = "warn"
@deprecated @val @scope("console") external warn4: ('a, 'b, 'c, 'd) => unit = "warn"
@deprecated @val @variadic @scope("console") external warnMany: array<'a> => unit = "warn"

@deprecated @val @scope("console") external error: 'a => unit = "error"
@deprecated @val @scope("console") external error2: ('a, 'b) => unit = "error"
@deprecated @val @scope("console") external error3: ('a, 'b, 'c) => unit = "error"
@deprecated @val @scope("console") external error4: ('a, 'b, 'c, 'd) => unit = "error"
@deprecated @val @variadic @scope("console") external errorMany: array<'a> => unit = "error"

@deprecated @val @scope("console") external table: 'a => unit = "table"
@deprecated @val @scope("console") external trace: unit => unit = "trace"
@deprecated @val @scope("console") external timeStart: string => unit = "time"
@deprecated @val @scope("console") external timeEnd: string => unit = "timeEnd"
