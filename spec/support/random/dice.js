import fc from 'fast-check';

/** Choices that follow from one number. A model's classes cannot shrink, so a failure reports that number. */
export class Dice {
  constructor(seed) {
    this.state = seed;
  }
  /** From 0 up to, but not including, `limit`. */
  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d) >>> 0;
    return Math.floor((mixed / 2 ** 32) * limit);
  }
  oneIn(count) {
    return this.below(count) === 0;
  }
  pick(...choices) {
    return choices[this.below(choices.length)];
  }
  /** Up to `most` results. */
  some(most, make) {
    return Array.from({ length: this.below(most + 1) }, (_, index) => make(index));
  }
}

export const seeds = fc.noShrink(fc.noBias(fc.nat()));
