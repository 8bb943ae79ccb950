/*** The older bindings to `Date`, which give every part as a float. */

@@warning("-3")

@deprecated type t = Stdlib_Date.t

@deprecated @val("Date.now") external now: unit => float = ""
@deprecated @new external make: unit => t = "Date"
@deprecated @new external fromFloat: float => t = "Date"
@deprecated @new external fromString: string => t = "Date"
@deprecated @val("parse") @scope("Date") external parseAsFloat: string => float = ""
@deprecated @new external makeWithYM: (~year: float, ~month: float, unit) => t = "Date"
@deprecated @new
external makeWithYMD: (~year: float, ~month: float, ~date: float, unit) => t = "Date"
@deprecated @new
external makeWithYMDH: (~year: float, ~month: float, ~date: float, ~hours: float, unit) => t =
  "Date"
@deprecated @new
external makeWithYMDHM: (
  ~year: float,
  ~month: float,
  ~date: float,
  ~hours: float,
  ~minutes: float,
  unit,
) => t = "Date"
@deprecated @new
external makeWithYMDHMS: (
  ~year: float,
  ~month: float,
  ~date: float,
  ~hours: float,
  ~minutes: float,
  ~seconds: float,
  unit,
) => t = "Date"
@deprecated @val("Date.UTC") external utcWithYM: (~year: float, ~month: float, unit) => float = ""
@deprecated @val("Date.UTC")
external utcWithYMD: (~year: float, ~month: float, ~date: float, unit) => float = ""
@deprecated @val("Date.UTC")
external utcWithYMDH: (~year: float, ~month: float, ~date: float, ~hours: float, unit) => float = ""
@deprecated @val("Date.UTC")
external utcWithYMDHM: (
  ~year: float,
  ~month: float,
  ~date: float,
  ~hours: float,
  ~minutes: float,
  unit,
) => float = ""
@deprecated @val("Date.UTC")
external utcWithYMDHMS: (
  ~year: float,
  ~month: float,
  ~date: float,
  ~hours: float,
  ~minutes: float,
  ~seconds: float,
  unit,
) => float = ""

@deprecated @send external valueOf: t => float = "valueOf"
@deprecated @send external getTime: t => float = "getTime"
@deprecated @send external getTimezoneOffset: t => float = "getTimezoneOffset"
@deprecated @send external getFullYear: t => float = "getFullYear"
@deprecated @send external getMonth: t => float = "getMonth"
@deprecated @send external getDate: t => float = "getDate"
@deprecated @send external getDay: t => float = "getDay"
@deprecated @send external getHours: t => float = "getHours"
@deprecated @send external getMinutes: t => float = "getMinutes"
@deprecated @send external getSeconds: t => float = "getSeconds"
@deprecated @send external getMilliseconds: t => float = "getMilliseconds"
@deprecated @send external getUTCFullYear: t => float = "getUTCFullYear"
@deprecated @send external getUTCMonth: t => float = "getUTCMonth"
@deprecated @send external getUTCDate: t => float = "getUTCDate"
@deprecated @send external getUTCDay: t => float = "getUTCDay"
@deprecated @send external getUTCHours: t => float = "getUTCHours"
@deprecated @send external getUTCMinutes: t => float = "getUTCMinutes"
@deprecated @send external getUTCSeconds: t => float = "getUTCSeconds"
@deprecated @send external getUTCMilliseconds: t => float = "getUTCMilliseconds"

@send external setTime: (t, float) => float = "setTime"
@deprecated @send external setFullYear: (t, float) => float = "setFullYear"
@deprecated @send external setMonth: (t, float) => float = "setMonth"
@deprecated @send external setDate: (t, float) => float = "setDate"
@deprecated @send external setHours: (t, float) => float = "setHours"
@deprecated @send external setMinutes: (t, float) => float = "setMinutes"
@deprecated @send external setSeconds: (t, float) => float = "setSeconds"
@deprecated @send external setMilliseconds: (t, float) => float = "setMilliseconds"
@deprecated @send external setUTCFullYear: (t, float) => float = "setUTCFullYear"
@deprecated @send external setUTCMonth: (t, float) => float = "setUTCMonth"
@deprecated @send external setUTCDate: (t, float) => float = "setUTCDate"
@deprecated @send external setUTCHours: (t, float) => float = "setUTCHours"
@deprecated @send external setUTCMinutes: (t, float) => float = "setUTCMinutes"
@deprecated @send external setUTCSeconds: (t, float) => float = "setUTCSeconds"
@deprecated @send external setUTCMilliseconds: (t, float) => float = "setUTCMilliseconds"

@deprecated @send external toString: t => string = "toString"
@deprecated @send external toDateString: t => string = "toDateString"
@deprecated @send external toTimeString: t => string = "toTimeString"
@deprecated @send external toISOString: t => string = "toISOString"
@deprecated @send external toUTCString: t => string = "toUTCString"
@deprecated @send external toLocaleString: t => string = "toLocaleString"
@deprecated @send external toLocaleDateString: t => string = "toLocaleDateString"
@deprecated @send external toLocaleTimeString: t => string = "toLocaleTimeString"
@deprecated @send external toJSONUnsafe: t => string = "toJSON"
