import { expect } from 'chai';
import { defineItems, Enum, getItemId, ItemId } from 'declared-fields';
import { inspect } from 'node:util';
import { expectError } from '../support/errors.js';
import { setup } from '../support/setups.js';

class Sign extends Enum {
  @ItemId(-1) static readonly MINUS = new Sign();
  @ItemId(0) static readonly ZERO = new Sign();
  @ItemId(1) static readonly PLUS = new Sign();
  private constructor() {
    super();
  }
}

describe('Enum', () => {
  it('finds each constant by its own id, and never takes a name for one', () => {
    expect([-1, 0, 1].map((id) => Sign.getById(id))).to.have.ordered.members([
      Sign.MINUS,
      Sign.ZERO,
      Sign.PLUS,
    ]);
    expect([Sign.findById('ZERO'), Sign.findById('0'), Sign.findByName('0')]).to.eql(
      Array(3).fill(undefined),
    );
    expect(Sign.getByName('plus', { ignoreCase: true })).to.equal(Sign.PLUS);
    expectError(() => Sign.getById(2), 'NO_SUCH_ITEM', 'Sign', '-1, 0, 1');
  });

  it('gives a constant its name, ordinal, id and printed forms', () => {
    const { MINUS } = Sign;
    expect([MINUS.name, MINUS.ordinal, MINUS.id, getItemId(MINUS)]).to.eql(['MINUS', 0, -1, -1]);
    expect([`${MINUS}`, JSON.stringify([MINUS]), inspect({ sign: MINUS })]).to.eql([
      'MINUS',
      '[-1]',
      '{ sign: Sign.MINUS }',
    ]);
  });

  it('steps and compares', () => {
    expect([
      Sign.ZERO.next(),
      Sign.ZERO.previous(),
      Sign.PLUS.next(),
      Sign.MINUS.previous(),
    ]).to.have.ordered.members([Sign.PLUS, Sign.MINUS, undefined, undefined]);
    expect(Sign.PLUS.next({ wrap: true })).to.equal(Sign.MINUS);
    expect(Sign.MINUS.previous({ wrap: true })).to.equal(Sign.PLUS);
    expect(Sign.values().map((sign) => sign.compareTo(Sign.ZERO))).to.eql([-1, 0, 1]);
  });

  it('lets subclasses add constants, which compare with the parent but not with each other', () => {
    class Level extends Enum {
      @ItemId() static LOW = new Level();
    }
    class Left extends Level {
      @ItemId() static HIGH = new Left();
    }
    class Right extends Level {
      @ItemId() static HIGH = new Right();
    }
    expect([Level.values().map(String), Left.values().map(String)]).to.eql([['LOW'], ['LOW', 'HIGH']]);
    expect([Level.LOW.compareTo(Left.HIGH), Left.HIGH.compareTo(Level.LOW), Level.LOW.next()]).to.eql([
      -1,
      1,
      undefined,
    ]);
    expectError(() => Left.HIGH.compareTo(Right.HIGH), 'BAD_TARGET', 'Left.HIGH', 'Right.HIGH');
    expectError(() => Level.LOW.compareTo(Sign.ZERO), 'BAD_TARGET');
    expectError(() => Level.LOW.compareTo(null), 'BAD_TARGET');
  });

  it('lets a constant have a body', () => {
    class Operation extends Enum {
      @ItemId() static SAME = new Operation();
      @ItemId() static TWICE = new (class extends Operation {
        apply(n) {
          return 2 * n;
        }
      })();
      apply(n) {
        return n;
      }
    }
    const { TWICE } = Operation;
    expect([TWICE.apply(2), TWICE.ordinal, inspect(TWICE), TWICE.previous().name]).to.eql([
      4,
      1,
      'Operation.TWICE',
      'SAME',
    ]);
  });

  const classDecorators = {
    nothing: () => {},
    'a subclass': (target) => class extends target {},
    'a Proxy': (target) => new Proxy(target, {}),
  };
  for (const [result, decorator] of Object.entries(classDecorators)) {
    it(`works under a class decorator that returns ${result}`, function () {
      // With or without this library, that setup cannot build a decorated class in its own static initializer.
      if (setup.name === 'babel-standard-assign') this.skip();
      @decorator
      class Size extends Enum {
        @ItemId('s') static SMALL = new Size();
        @ItemId('l') static LARGE = new Size();
      }
      expect(Size.getById('l')).to.equal(Size.LARGE);
      expect([Size.LARGE.name, Size.LARGE.ordinal, Size.SMALL.next().id]).to.eql(['LARGE', 1, 'l']);
    });
  }

  it('names both constants of a duplicate id', () => {
    class Clash extends Enum {
      @ItemId(1) static A = new Clash();
      @ItemId(1) static B = new Clash();
    }
    expectError(() => Clash.values(), 'DUPLICATE', 'Clash.A and Clash.B');
  });

  it('prints an instance that is no constant, but gives it no name', () => {
    const stray = new Sign();
    expect([inspect(stray), String(stray)]).to.eql(['Sign {}', '(unlisted Sign)']);
    expectError(() => stray.name, 'NO_SUCH_ITEM', '@ItemId');
  });

  it('takes rows named like members of the class without harm', () => {
    class Row extends Enum {}
    const { prototype } = Row;
    const rowNames = ['prototype', 'values', '__proto__', 'name', 'constructor', 'getById', 'plain'];
    defineItems(
      Row,
      rowNames.map((name) => [name, new Row()]),
    );
    expect(Row.values().map(String)).to.eql(rowNames);
    expect(rowNames.map((name) => Row.getById(name).name)).to.eql(rowNames);
    expect([Row.prototype, Row.name, Object.getPrototypeOf(Row), Row.values]).to.have.ordered.members([
      prototype,
      'Row',
      Enum,
      Enum.values,
    ]);
  });

  it('follows assignments to earlier slots in ordinals and steps', () => {
    class Step extends Enum {
      @ItemId() static A = new Step();
      @ItemId() static B?: Step;
      @ItemId() static C = new Step();
    }
    const place = () => [Step.C.ordinal, Step.C.previous()?.name, Step.C.next({ wrap: true }).name];
    expect(place()).to.eql([1, 'A', 'A']);
    Step.B = new Step();
    expect(place()).to.eql([2, 'B', 'A']);
    Step.A = undefined;
    expect(place()).to.eql([1, 'B', 'B']);
    Step.B = undefined;
    expect(place()).to.eql([0, undefined, 'C']);
  });
});
