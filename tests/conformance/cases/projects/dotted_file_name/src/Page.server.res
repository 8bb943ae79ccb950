exception Gone
let name = `${__MODULE__} ${Obj.magic(Gone)["RE_EXN_ID"]}`
