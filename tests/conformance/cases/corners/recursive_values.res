// Constructors, records and closures can be recursive.
type rec node = {label: string, next: unit => node, self: option<node>}
type rec ring = Link(int, ring)
let rec ones = list{1, 2, ...ones}
let rec ring = Link(1, other)
and other = Link(2, ring)
let rec node = {label: "a", next: () => node, self: None}
let rec table = [() => Array.length(table)]
let rec counter = {
  let calls = ref(0)
  n => {
    calls := calls.contents + 1
    n == 0 ? calls.contents : counter(n - 1)
  }
}
let Link(_, Link(_, Link(third, _))) = ring
Console.log4(List.get(ones, 5), third, node.next().next().label, counter(3))
Console.log(table->Array.map(size => size()))
