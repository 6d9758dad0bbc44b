import { Field } from 'declared-fields';
import { DataClass, defineDataClass } from 'declared-fields/serialize';
import { typeOf } from './same-type.js';

@DataClass
export class Bare {}

@DataClass()
export abstract class Empty {}

@DataClass({
  naming: 'snake_case',
  construct(values) {
    typeOf(values).is<{ readonly cents: number; readonly note?: string }>();
    return Money.of(values.cents);
  },
  check: (money) => typeOf(money).is<Money>(),
  beforeDecode: ({ old, ...rest }) => ({ cents: old, ...rest }),
})
export class Money {
  @Field(Number) readonly cents: number;
  @Field(String) note?: string;
  private constructor(cents: number) {
    this.cents = cents;
  }
  static of(cents: number) {
    return new Money(cents);
  }
  add(): void {}
}

@DataClass({ construct: ({ x }) => new Point(x) })
export class Point {
  constructor(readonly x: number) {}
}

// @ts-expect-error no such field
@DataClass({ construct: ({ y }) => new Misspelt(y) })
export class Misspelt {
  constructor(readonly x: number) {}
}

// @ts-expect-error a number has no length
@DataClass({ construct: ({ x }) => new Mistyped(x.length) })
export class Mistyped {
  constructor(readonly x: number) {}
}

// @ts-expect-error it builds another class
@DataClass({ construct: () => new Point(1) })
export class Other {
  y = '';
}

// @ts-expect-error no such setting
@DataClass({ nameing: 'snake_case' })
export class Unknown {}

export class Misplaced {
  // @ts-expect-error not for fields
  @DataClass x = 1;
}

typeOf(defineDataClass(Point, { construct: ({ x }) => new Point(x) })).is<typeof Point>();
// @ts-expect-error no such field
defineDataClass(Point, { check: (point) => point.y });
