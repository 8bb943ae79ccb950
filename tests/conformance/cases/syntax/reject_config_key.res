@@config({other: 1})
