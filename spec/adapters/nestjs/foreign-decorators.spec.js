import { expect } from 'chai';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { defineFields } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { FieldsInterceptor, FieldsPipe, Returns } from 'declared-fields/nestjs';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { of } from 'rxjs';
import { expectError } from '../../support/errors.js';

function halfMoved(decorator, options) {
  class Half {
    pin = '1234';
  }
  decorator(Half.prototype, 'pin');
  return defineFields(Half, { pin: { type: String, ...options } });
}

const holderOf = (Half) =>
  defineFields(
    class Holder {
      all = [new Half()];
    },
    { all: { type: [Half] } },
  );

const read = (metatype, body) => new FieldsPipe().transform(body, { type: 'body', metatype });

function write(value, options) {
  let written, failure;
  new FieldsInterceptor(options)
    .intercept(new ExecutionContextHost([], class {}, () => value), { handle: () => of(value) })
    .subscribe({ next: (each) => (written = each), error: (error) => (failure = error) });
  if (failure) throw failure;
  return written;
}

describe("class-transformer's decorators on a declared field, in the pipe and the interceptor", () => {
  const pin = { pin: '1234' };

  for (const [what, name, decorator] of [
    ['@Exclude', '@Exclude', Exclude()],
    ['@Expose with groups', '@Expose', Expose({ groups: ['admin'] })],
    ['@Expose with a name', '@Expose', Expose({ name: 'code' })],
    ['@Transform', '@Transform', Transform(() => '***')],
    ['@Exclude on the class', '@Exclude on the class', ({ constructor }) => Exclude()(constructor)],
  ]) {
    it(`refuses ${what} in both directions, at any depth`, () => {
      const Half = halfMoved(decorator);
      const Holder = holderOf(Half);
      for (const action of [
        () => write({ data: new Half() }),
        () => write(new Holder()),
        () => write([pin], { as: Half }),
        () => read(Half, pin),
        () => read(Holder, { all: [pin] }),
      ])
        expectError(action, 'BAD_DECLARATION', 'Half.pin', name);
    });
  }

  it('refuses one that is inherited', () => {
    class Heir extends halfMoved(Exclude()) {}
    expectError(() => write(new Heir()), 'BAD_DECLARATION', 'Heir.pin');
  });

  it('refuses only in the direction that the decorator acts in', () => {
    const Half = halfMoved(Exclude({ toPlainOnly: true }));
    expect(read(Half, { pin: '1' }).pin).to.equal('1');
    expectError(() => write(new Half()), 'BAD_DECLARATION', 'Half.pin');
  });

  it('accepts what changes nothing', () => {
    for (const Half of [
      halfMoved(Expose()),
      halfMoved(Type(() => String)),
      Transformable(halfMoved(() => {})),
    ])
      expect(write(read(Half, pin))).to.eql(pin);
    expect(write(new (halfMoved(Exclude(), { encode: false }))())).to.eql({});
  });
});

describe("class-transformer's @Expose on a getter that is not declared", () => {
  function personWith(decorator, fields) {
    class Person {
      first = 'Ada';
      get full() {
        return 'Ada King';
      }
    }
    decorator(Person.prototype, 'full');
    return defineFields(Person, { first: { type: String }, ...fields });
  }
  function returned(value, type, options) {
    const descriptor = { value: () => value };
    Returns(type, options)({}, 'read', descriptor);
    return descriptor.value();
  }

  it('is refused by @Returns, since it would vanish', () => {
    const Person = personWith(Expose());
    const Holder = holderOf(Person);
    const Limited = personWith(Expose({ groups: ['admin'] }));
    for (const action of [
      () => returned([{ first: 'Ada' }], [Person]),
      () => returned(new Holder(), Holder),
      () => returned(new Limited(), Limited, { groups: ['admin'] }),
    ])
      expectError(action, 'BAD_DECLARATION', 'Person.full', '@Field');
  });

  it('passes where nothing is lost', () => {
    const whole = { first: 'Ada', full: 'Ada King' };
    const Card = defineFields(class Card {}, { first: { type: String }, full: { type: String } });
    const asItself = (owner) => returned(new owner(), owner);
    expect(returned(new (personWith(Expose()))(), Card)).to.eql(whole);
    expect(asItself(personWith(Expose(), { full: { type: String } }))).to.eql(whole);
    for (const options of [{ toClassOnly: true }, { groups: ['admin'] }])
      expect(asItself(personWith(Expose(options)))).to.eql({ first: 'Ada' });
  });

  it('is left out by FieldsInterceptor, as every undeclared property is', () => {
    expect(write(new (personWith(Expose()))())).to.eql({ first: 'Ada' });
  });
});
