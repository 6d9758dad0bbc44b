import { expect } from 'chai';
import { Field, fields, getFields } from 'declared-fields';
import { decorateFields, Inject, injectFields, injectFieldsAsync } from 'declared-fields/inject';
import { toPlain } from 'declared-fields/serialize';
import { expectError } from '../../support/errors.js';

class Mailer {}
const CLOCK = Symbol('clock');

describe('@Inject', () => {
  class Service {
    @Inject(Mailer) byClass?: unknown;
    @Inject('url') byString?: unknown;
    @Inject(CLOCK) bySymbol?: unknown;
    @Inject(() => Mailer) late?: unknown;
    @Inject @Field(Mailer) byType?: unknown;
    @Inject('shared') static shared?: unknown;
  }

  it('takes every kind of token, and implies transient', () => {
    const service = injectFields(new Service(), (token) => token);
    expect(Object.values(service)).to.eql([Mailer, 'url', CLOCK, Mailer, Mailer]);
    expect([toPlain(service), Service.shared]).to.eql([{}, undefined]);
    expect(injectFields(Service, (token) => token).shared).to.equal('shared');
    expect(fields(Service).late.getAnnotation(Inject)).to.eql({ token: Mailer, optional: false });
  });

  it('sets falsy values, and keeps the default of an optional field', () => {
    class Config {
      @Inject('port') port = 80;
      @Inject('host', { optional: true }) host = 'localhost';
    }
    expect({ ...injectFields(new Config(), (token) => ({ port: 0 })[token]) }).to.eql({
      port: 0,
      host: 'localhost',
    });
    expectError(() => injectFields(new Config(), () => undefined), 'INJECT', 'Config.port', '"port"');
  });

  it('sets nothing when a field cannot be written', async () => {
    class Fixed {
      @Inject('a') first = 'before';
      @Inject('b') get second() {
        return 1;
      }
    }
    const fixed = new Fixed();
    expectError(() => injectFields(fixed, () => 'after'), 'INJECT', 'Fixed.second');
    expect(await injectFieldsAsync(fixed, async () => 'after').catch((error) => error.code)).to.equal(
      'INJECT',
    );
    expect(fixed.first).to.equal('before');
  });

  it('refuses a promise, a missing token and a bad resolver', () => {
    class Vague {
      @Inject() what?: unknown;
    }
    expectError(
      () => injectFields(new Service(), () => Promise.reject(new Error())),
      'INJECT',
      'injectFieldsAsync',
    );
    expectError(() => injectFields(new Vague(), () => 1), 'BAD_DECLARATION', 'Vague.what');
    expectError(
      () => {
        class _A {
          @Inject(undefined) x?: unknown;
        }
      },
      'BAD_DECLARATION',
      'import cycle',
    );
    expectError(() => injectFields(new Service(), new Map()), 'BAD_TARGET');
  });
});

describe('decorateFields', () => {
  it('calls a legacy decorator as tsc would, for the chosen fields', () => {
    class Base {
      @Field() inherited = 1;
    }
    class Child extends Base {
      @Field() skipped = 1;
      @Field() get computed() {
        return 1;
      }
      @Field() static count = 1;
    }
    const calls = [];
    const spy = (target, key, descriptor) => (calls.push([target, key]), descriptor && { get: () => 2 });
    expect(decorateFields(Child, (field) => (field.name === 'skipped' ? undefined : spy))).to.equal(Child);
    expect(calls).to.eql([
      [Child.prototype, 'inherited'],
      [Child.prototype, 'computed'],
      [Child, 'count'],
    ]);
    expect([new Child().computed, getFields(Child).length]).to.eql([2, 4]);
  });
});
