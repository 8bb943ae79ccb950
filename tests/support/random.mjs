// A small seeded generator (Marsaglia's xorshift), so that every random test can be repeated.

export class Random {
  /** @param {number} seed */
  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    // Neighbouring seeds start alike.
    for (let step = 0; step < 8; step++) this.below(1);
  }

  /** @param {number} limit */
  below(limit) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  /** @param {number} times */
  oneIn(times) {
    return this.below(times) === 0;
  }

  /**
   * @template Item
   * @param {Item[]} items
   */
  pick(items) {
    return items[this.below(items.length)];
  }

  /**
   * From `least` to `most` results of `make`.
   * @template Item
   * @param {number} least
   * @param {number} most
   * @param {(index: number) => Item} make
   */
  several(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  /**
   * @template Item
   * @param {Item[]} items
   */
  shuffled(items) {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.below(rest.length), 1));
  }
}
