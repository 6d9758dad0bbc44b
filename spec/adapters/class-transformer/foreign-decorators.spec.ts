import { expect } from 'chai';
import { Exclude, Expose, instanceToPlain, plainToInstance } from 'class-transformer';
import { defineFields, Field, ItemId } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import {
  byId,
  DataClass,
  defineDataClass,
  mapOf,
  nullable,
  oneOf,
  recordOf,
  setOf,
  toPlain,
} from 'declared-fields/serialize';
import { expectError } from '../../support/errors.js';

function holderOf(options, value) {
  class Outer {
    inner = value;
  }
  defineFields(Outer, { inner: options });
  return Transformable(Outer);
}

describe("class-transformer's decorators below a @Transformable class", () => {
  class Inner {
    @Field(String) pin = '1234';
  }
  Exclude()(Inner.prototype, 'pin');
  class Middle {
    @Field(Inner) inner = new Inner();
  }

  const holdings = {
    'a field': [{ type: Inner }, new Inner()],
    'a field that holds a plain object': [{ type: Inner }, { pin: '1234' }],
    'a class between': [{ type: Middle }, new Middle()],
    'a list': [{ type: [Inner] }, [new Inner()]],
    'a set': [{ type: setOf(Inner) }, new Set([new Inner()])],
    'a map': [{ type: mapOf(Inner) }, new Map([['a', new Inner()]])],
    'a record': [{ type: recordOf(nullable(Inner)) }, { a: new Inner() }],
    'a union': [{ type: oneOf('kind', { inner: Inner }) }, new Inner()],
    'a flattened field': [{ type: Inner, flatten: true }, new Inner()],
  };
  for (const [place, [options, value]] of Object.entries(holdings)) {
    it(`are refused in ${place}, in both directions`, () => {
      const Outer = holderOf(options, value);
      expectError(() => instanceToPlain(new Outer()), 'BAD_DECLARATION', 'Inner.pin', 'encode: false');
      expectError(() => plainToInstance(Outer, {}), 'BAD_DECLARATION', 'Inner.pin');
    });
  }

  it('are refused in an untyped field', () => {
    for (const options of [{}, { type: Object }]) {
      const Outer = holderOf(options, { rows: [new Map([['a', new Inner()]])] });
      expectError(() => instanceToPlain(new Outer()), 'BAD_DECLARATION', 'Inner.pin');
    }
  });

  it('are refused on a subclass or an entity that turns up at run time', () => {
    class Open {
      @ItemId(String) pin = '1234';
    }
    class Closed extends Open {}
    class Row {
      pin = '1234';
    }
    Exclude({ toPlainOnly: true })(Closed.prototype, 'pin');
    Expose({ groups: ['admin'] })(Row.prototype, 'pin');
    const all = [
      { type: Open },
      { type: Open, flatten: true },
      { type: oneOf('kind', { open: Open }) },
      { type: byId(Open) },
    ];
    for (const options of all) {
      for (const Outer of [holderOf(options, new Closed()), defineDataClass(holderOf(options, new Closed()))])
        expectError(() => instanceToPlain(new Outer()), 'BAD_DECLARATION', 'Closed.pin');
    }
    const Strict = defineDataClass(holderOf({ type: Open }, new Row()));
    expectError(() => instanceToPlain(new Strict()), 'BAD_DECLARATION', 'Row.pin');
  });

  it('are refused on a tagged subclass that loads later', () => {
    @DataClass({ tagKey: 'kind' })
    class Pay {}
    const Outer = holderOf({ type: Pay, required: false }, undefined);
    expect(plainToInstance(Outer, {})).to.be.instanceOf(Outer);
    @DataClass({ tag: 'card' })
    class Card extends Pay {
      @Field(String) pin = '';
    }
    Exclude()(Card.prototype, 'pin');
    expectError(
      () => plainToInstance(Outer, { inner: { kind: 'card', pin: '1' } }),
      'BAD_DECLARATION',
      'Card.pin',
    );
  });

  it('mean nothing to toPlain, nor on a property that is not declared', () => {
    expect(toPlain(new (holderOf({ type: Inner }, new Inner()))())).to.eql({ inner: { pin: '1234' } });
    class Half {
      @Field(String) name = 'a';
      pin = '1234';
    }
    Exclude()(Half.prototype, 'pin');
    expect(instanceToPlain(new (holderOf({ type: Half }, new Half()))())).to.eql({ inner: { name: 'a' } });
  });
});
