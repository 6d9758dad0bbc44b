import { expect } from 'chai';
import { Field, ItemId } from 'declared-fields';
import { fromPlain } from 'declared-fields/serialize';
import { expectError } from '../support/errors.js';

describe("a decorator on a constructor's parameter", () => {
  it('is refused with the declaration to write, in its own name', () => {
    expectError(
      () => {
        class _Point {
          constructor(@Field(Number) readonly x: number) {}
        }
      },
      'BAD_DECLARATION',
      'Argument 1 of the constructor of _Point',
      'class _Point { @Field(…) readonly x: T; constructor(x: T) { this.x = x; } }',
    );
    expectError(
      () => {
        class _Row {
          constructor(
            _note: string,
            @ItemId readonly id: number,
          ) {}
        }
      },
      'BAD_DECLARATION',
      'Argument 2',
      '@ItemId(…) readonly',
    );
  });

  it('works once it is moved as the message says', () => {
    class Point {
      @Field(Number) readonly x: number;
      constructor(x: number) {
        this.x = x;
      }
    }
    expect(fromPlain(Point, { x: 1 })).to.eql(new Point(1));
  });
});
