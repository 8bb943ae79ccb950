// Integer and float arithmetic, local refs, tail calls and mutable records.

let countPrimes = limit => {
  let composite = Array.make(~length=limit + 1, false)
  let count = ref(0)
  for candidate in 2 to limit {
    if !(composite->Array.getUnsafe(candidate)) {
      count := count.contents + 1
      let multiple = ref(candidate * 2)
      while multiple.contents <= limit {
        composite[multiple.contents] = true
        multiple := multiple.contents + candidate
      }
    }
  }
  count.contents
}

let rec collatz = (n, ~steps=0) =>
  n <= 1 ? steps : collatz(mod(n, 2) == 0 ? n / 2 : 3 * n + 1, ~steps=steps + 1)

let longestCollatz = limit => {
  let longest = ref(0)
  for start in 1 to limit {
    longest := max(longest.contents, collatz(start))
  }
  longest.contents
}

type spring = {mutable position: float, mutable speed: float}

let simulate = steps => {
  let springs = Array.fromInitializer(~length=100, at => {position: Int.toFloat(at), speed: 0.})
  let square = x => x *. x
  for _ in 1 to steps {
    springs->Array.forEach(spring => {
      let (pull, drag) = (-.spring.position, square(spring.speed) *. 1e-6)
      spring.speed = spring.speed +. (pull -. drag) *. 0.01
      spring.position = spring.position +. spring.speed *. 0.01
    })
  }
  springs->Array.reduce(0., (energy, {position, speed}) =>
    energy +. square(position) +. square(speed)
  )
}

Console.log3(countPrimes(3000000), longestCollatz(300000), simulate(200000))
