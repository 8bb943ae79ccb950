let a = 1
@@config({flags: ["-noassert"]})
