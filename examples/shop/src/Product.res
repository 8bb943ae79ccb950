/*** What the shop sells, and what a number of each costs. */

// No tag is needed at run time: an offer is `null`, a number or an object, as it would be in JSON.
@unboxed
type offer =
  | @as(null) FullPrice
  | PercentOff(int)
  | Bundle({take: int, pay: int})

type t = {name: string, price: Money.t, offer: offer}

let make = (name, ~cents, ~offer=FullPrice) => {name, price: Money.fromCents(cents), offer}
let key = product => product.name

let discount = ({price, offer}, ~count) =>
  switch offer {
  | FullPrice => Money.zero
  | PercentOff(rate) => price->Money.times(count)->Money.percent(rate)
  | Bundle({take, pay}) => price->Money.times(count / take * (take - pay))
  }

let describeOffer = offer =>
  switch offer {
  | FullPrice => None
  | PercentOff(rate) => Some(`${Int.toString(rate)}% off`)
  | Bundle({take, pay}) => Some(`${Int.toString(take)} for ${Int.toString(pay)}`)
  }
