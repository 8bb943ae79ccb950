type t = {owner: string, balance: float}
let make = (~owner, balance) => {owner, balance}
@genType let balance = account => account.balance
