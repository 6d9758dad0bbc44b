import { StreamableFile } from '@nestjs/common';
import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { Returns } from 'declared-fields/nestjs';
import { expectError } from '../../support/errors.js';

describe('@Returns, when it is declared', () => {
  const Card = defineFields(class Card {}, { id: { type: Number } });
  function decorated(...decorators) {
    class Cards {
      read(id, _more) {
        return { id, pin: 1 };
      }
    }
    const descriptor = Object.getOwnPropertyDescriptor(Cards.prototype, 'read');
    for (const decorate of decorators) decorate(Cards.prototype, 'read', descriptor);
    return descriptor.value;
  }

  it('gives a handler of the same name and length, which stays synchronous', () => {
    const read = decorated(Returns(Card));
    expect([read.name, read.length, read(7)]).to.eql(['read', 2, { id: 7 }]);
  });

  it('refuses a missing type, a bad status and an unknown option', () => {
    expectError(() => Returns(undefined), 'BAD_DECLARATION', '@Returns');
    for (const status of [99, 200.5, '200'])
      expect(() => Returns(Card, { status })).to.throw('a status from 200 to 599');
    expect(() => Returns(Card, { naming: 'snake_case' })).to.throw('naming');
  });

  it('refuses to stand twice on a handler, or on anything else', () => {
    expectError(
      () => decorated(Returns(Card), Returns(Card)),
      'BAD_DECLARATION',
      'Cards.read has @Returns twice',
    );
    expectError(() => Returns(Card)(Card), 'BAD_TARGET', 'a method of a controller');
  });
});

/** Applies method decorators, the lowest first, as compiled code does. */
function decorate(owner, key, ...decorators) {
  const descriptor = decorators.reduce(
    (each, decorator) => decorator(owner.prototype, key, each) ?? each,
    Object.getOwnPropertyDescriptor(owner.prototype, key),
  );
  Object.defineProperty(owner.prototype, key, descriptor);
  return owner;
}

/** What a handler with this `@Returns` makes of a result. */
function written(result, type, options) {
  class Routes {
    read() {
      return result;
    }
  }
  return new (decorate(Routes, 'read', Returns(type, options)))().read();
}

describe('@Returns, when its handler is called', () => {
  it('refuses a result of another kind for an ordinary class too', () => {
    const Loose = defineFields(class Loose {}, { id: { type: Number } });
    const bytes = Buffer.from('abc');
    for (const result of [[{ id: 1 }], null, '{"id":1}', bytes, new StreamableFile(bytes)])
      expectError(() => written(result, Loose), 'ENCODE');
    expectError(() => written({ items: [], total: 0 }, [Loose]), 'ENCODE', 'is not an array');
    expect(written({ id: null }, Loose)).to.eql({ id: null });
  });
});
