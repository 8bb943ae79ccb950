@@config({flags: ["-w", "+27", "-warn-error", "+27"]})

let constant = x => 1
