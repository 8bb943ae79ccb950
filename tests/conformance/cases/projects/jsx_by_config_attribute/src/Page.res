@@config({flags: ["-bs-jsx", "4", "-bs-jsx-preserve"]})

let page = <div id="page" />
