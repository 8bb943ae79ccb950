type unit_ = Piece | Weight({grams: float}) | Pack(int, string)

/** What the shop sells. */
@genType
type t<'extra> = {
  /** Never empty. */
  name: string,
  @as("unit-price") price: float,
  mutable stock: int,
  sold: unit_,
  note?: string,
  barcode: option<bigint>,
  extra: 'extra,
}

@genType type id = private int
@genType type shelf<'a, 'b>
@genType.opaque type secret = {cost: float}
@genType @genType.as("Size") type size<'a> = ('a, 'a)
@genType("Label") type label' = string
type unused = int

@genType let name = item => item.name
@genType let restock = (item, ~count, ~limit=10, ()) => item.stock = min(limit, item.stock + count)
@genType.as("reveal") let cost = secret => secret.cost
@genType let (least, most) = (1, 99)
let hidden = 1
