let same = (x: '_a) => x
