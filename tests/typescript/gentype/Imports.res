@genType.import("./Tax") type rate<'a>
@genType.import(("./Tax", "Region")) type region
@genType.import("./Tax") external round: float => float = "round"
@genType.import(("./Tax", "Tables.vat")) external vat: float => float = "vat"
@genType.import("./Tax") @react.component
external make: (~label: string) => React.element = "default"

@genType let total = (amount, _: region, _: rate<int>) => round(amount + vat(amount))
