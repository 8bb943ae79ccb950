// Uses the modules beside it as a TypeScript program would. It is checked, and then run.
import assert from "node:assert/strict";
// @ts-expect-error The types of react-dom are not installed.
import { renderToStaticMarkup } from "react-dom/server";
import type { FC } from "react";
import { Choices, Framed, Later, make as Card, focus } from "./Card.res.mjs";
import * as Corners from "./Corners.res.mjs";
import * as Money from "./Money.res.mjs";
import * as Sets from "./Sets.res.mjs";
import kind, * as Order from "./shop/Order.res.mjs";

/** Holds a value against its declared type, and against the literal that it must equal. */
function is<T>(actual: T, expected: NoInfer<T>) {
  assert.deepEqual(actual, expected);
}

const price = Money.fromCents(250);
const tea = Order.line("tea", price);
tea.count += 1;
is(tea, { "product-name": "tea", price, count: 2 });
is(Money.format(Order.total([tea, { ...tea, note: "green" }]), "$"), "$5.00");
is<string>(Money.euro, "EUR");

const paid = Order.pay([tea]);
is(paid, { TAG: "Paid", _0: price, _1: new Date(0) });
is(typeof paid === "object" && paid.TAG === "Paid" && paid._1.getTime(), 0);
is(Order.describe({ TAG: "Cancelled", reason: "late" }), "late");
is(Order.apply(Order.apply([], { kind: "add", line: tea }), null), [tea]);
is([Order.saving("Free"), Order.saving(10), Order.saving("SPRING")], [100, 10, 5]);
is([Order.channel(2), Order.channel(0)], [{ NAME: "shop", VAL: 2 }, 404]);

const failure: Order.OutOfStock = { RE_EXN_ID: Order.OutOfStock, name: "x" };
is([Order.parse("1"), Order.parse("x")], [{ TAG: "Ok", _0: 1 }, { TAG: "Error", _0: failure }]);
is(Order.names([tea]), { hd: "tea", tl: 0 });
is([await Order.load({ a: [1, null] }), await Order.load(1)], [{ a: [1, null] }, null]);
is<number | undefined>(Order.last([1, 2]), 2);
is(Order.wrap(undefined), { BS_PRIVATE_NESTED_SOME_NONE: 0 });
is(Order.label({ id: 1, colour: "red" })[1].colour, "red");
is([Order.$$new(), kind, Order.$$Object.$$delete], ["Draft", "order", true]);

const Numbers = Sets.Make({ compare: (a: number, b: number) => a - b });
is(Numbers.toArray(Numbers.add(Numbers.add(Numbers.empty, 2), 1)), [1, 2]);
is(Sets.Words.toArray(Sets.Words.add(Sets.Words.empty, "a")), ["a"]);
is<number | undefined>(Sets.Stack.top(Sets.Stack.push(Sets.Stack.empty, 1)), 1);
is(Sets.least({ compare: (a: string, b: string) => a.length - b.length }, "long", "ab"), "ab");

const page = (
  <Card key="card" title="Tea" onClick={(event) => event.clientX}>
    <Choices.make items={[tea]} show={(line) => line["product-name"]} /> and <Later.make text="more" />
  </Card>
);
is<string>(renderToStaticMarkup(page), '<button tabindex="1" title="Tea">tea and more</button>');
const Icon: FC<{ text: string }> = ({ text }) => <b>{text}</b>;
is<string>(renderToStaticMarkup(<Framed.make icon={Icon} />), "<b>!</b>");
is(Corners.Money.Money.$$default([price, 0], price)[1], price);

export function misuse(id: Order.id, input: HTMLInputElement, words: Sets.Stack.t<string>) {
  focus(input).select();
  // @ts-expect-error An abstract type cannot be made…
  Money.format(250);
  // @ts-expect-error …nor looked into…
  Math.abs(price);
  // @ts-expect-error …nor taken for another.
  Money.format(id);
  // @ts-expect-error A private type can be read but not made.
  "USD" satisfies Money.code;
  // @ts-expect-error The interface hides it.
  void Money.hidden;
  // @ts-expect-error The field is immutable.
  tea.price = price;
  // @ts-expect-error The field goes by its `@as` name.
  void tea.name;
  // @ts-expect-error An optional field may be missing.
  void tea.note.length;
  // @ts-expect-error A labelled parameter is required.
  Order.line("tea");
  // @ts-expect-error A labelled parameter is not a property.
  Order.line("tea", { price });
  // @ts-expect-error There is no such constructor.
  Order.describe("Sent");
  // @ts-expect-error The payload is missing.
  Order.describe({ TAG: "Cancelled" });
  // @ts-expect-error The constructor must be tested first.
  void paid._0;
  // @ts-expect-error The tag has another key.
  Order.apply([], { TAG: "Add", line: tea });
  // @ts-expect-error No payload is a boolean.
  Order.saving(true);
  // @ts-expect-error The tag is a number.
  "404" satisfies Order.channel;
  // @ts-expect-error The result may be `None`.
  Order.last([1]).toFixed();
  // @ts-expect-error `None` is not `null`.
  Order.line("tea", price, null);
  // @ts-expect-error `Some(None)` is an object.
  Order.wrap<number | undefined>(1) satisfies number | undefined;
  // @ts-expect-error The promise must be awaited.
  void Order.load(1).a;
  // @ts-expect-error A function is not JSON.
  void Order.load(() => 1);
  // @ts-expect-error The object needs an `id`.
  Order.label({ colour: "red" });
  // @ts-expect-error The functor was given numbers.
  Numbers.add(Numbers.empty, "one");
  // @ts-expect-error Each application has its own type.
  Sets.Words.add(Numbers.empty, "one");
  // @ts-expect-error The argument of an abstract type counts.
  words satisfies Sets.Stack.t<number>;
  // @ts-expect-error A document is no element.
  focus(input.ownerDocument);
  return [
    // @ts-expect-error A prop is missing.
    <Card key={1}>text</Card>,
    // @ts-expect-error There is no such prop.
    <Later.make key={2} text="a" colour="red" />,
    // @ts-expect-error The two props must agree.
    <Choices.make key={3} items={[1]} show={(item: string) => item} />,
  ];
}
