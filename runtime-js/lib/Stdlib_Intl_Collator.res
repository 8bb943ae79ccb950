/*** The options of `String.localeCompare`. The rest of `Intl` is in `@rescript/runtime` only. */

type options = {
  localeMatcher?: [#lookup | #"best fit"],
  usage?: [#sort | #search],
  sensitivity?: [#base | #accent | #case | #variant],
  ignorePunctuation?: bool,
  numeric?: bool,
  caseFirst?: [#upper | #lower | #"false"],
}
