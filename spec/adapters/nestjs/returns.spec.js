import { Get, Res, StreamableFile } from '@nestjs/common';
import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { Returns } from 'declared-fields/nestjs';
import { mapOf, nullable, outputSchemaOf, recordOf, schemaOf, setOf } from 'declared-fields/serialize';
import { model } from '../../support/classes.js';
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

const User = model(
  class User {},
  {
    id: Number,
    nickName: { type: String, required: false, wireName: 'nick' },
    bannedAt: { type: Date, required: false, groups: ['admin'] },
    password: { type: String, encode: false },
  },
  {},
);
const row = () => ({ id: 1, nickName: 'ada', bannedAt: new Date(0), password: 'hush', extra: 1 });
const USER = { id: 1, nick: 'ada' };
const EPOCH = '1970-01-01T00:00:00.000Z';

describe('@Returns, when its handler is called', () => {
  it('refuses a result of another kind for an ordinary class too', () => {
    const Loose = defineFields(class Loose {}, { id: { type: Number } });
    const bytes = Buffer.from('abc');
    for (const result of [[{ id: 1 }], null, '{"id":1}', bytes, new StreamableFile(bytes)])
      expectError(() => written(result, Loose), 'ENCODE');
    expectError(() => written({ items: [], total: 0 }, [Loose]), 'ENCODE', 'is not an array');
    expect(written({ id: null }, Loose)).to.eql({ id: null });
  });

  it('refuses a route whose metadata a decorator above has dropped', () => {
    class Routes {
      read() {}
    }
    const replacing = (_, __, { value }) => ({
      value() {
        return value.call(this);
      },
    });
    decorate(Routes, 'read', Returns(User), replacing, Get());
    expectError(() => new Routes().read(), 'BAD_DECLARATION', 'Routes.read has lost its @Returns');
  });

  it('refuses a route with @Res() each time, also without an interceptor', () => {
    class Routes {
      read() {
        expect.fail('The handler ran');
      }
    }
    Res()(Routes.prototype, 'read', 0);
    decorate(Routes, 'read', Returns(User), Get());
    for (const routes of [new Routes(), new Routes()])
      expectError(() => routes.read(), 'BAD_DECLARATION', 'Routes.read', 'passthrough');
  });

  it('takes schemaOf and outputSchemaOf for their type, also in a collection', () => {
    const schema = outputSchemaOf(User);
    for (const type of [schema, schemaOf(User), () => schema, nullable(schema), schemaOf(schema)])
      expect(written(row(), type)).to.eql(USER);
    for (const type of [outputSchemaOf([User]), [schema], setOf(schema)])
      expect(written([row()], type)).to.eql([USER]);
    for (const type of [recordOf(schema), mapOf(schema)])
      expect(written({ ada: row() }, type)).to.eql({ ada: USER });
    expectError(() => written({}, schema), 'ENCODE', 'User.id');
  });

  it("follows such a schema's options, under its own", () => {
    const schema = outputSchemaOf(User, { groups: ['admin'], naming: 'snake_case' });
    expect(written(row(), schema)).to.eql({ ...USER, banned_at: EPOCH });
    expect(written(row(), schema, { groups: [] })).to.eql(USER);
  });
});

describe('@Returns, given what another has written', () => {
  const admin = { groups: ['admin'] };
  const Page = model(
    class Page {},
    { items: [User], owner: { type: User, flatten: 'owner_', required: false } },
    {},
  );

  it('writes what that was written from, by its own options', () => {
    expect(written(written(written(row(), User), User), User)).to.eql(USER);
    for (const inner of [admin, {}])
      expect(written(written(row(), User, inner), User, admin)).to.eql({ ...USER, bannedAt: EPOCH });
    expect(written(written(row(), User, admin), User)).to.eql(USER);
  });

  it('does so in a list and in a page, and for the elements of a list', () => {
    const one = written(row(), User);
    expect(written([one, row()], [User])).to.eql([USER, USER]);
    const items = written([row(), { id: 2 }, { id: 3 }], [User])
      .reverse()
      .slice(1);
    const page = { items: [{ id: 2 }, USER], owner_id: 1, owner_nick: 'ada' };
    expect(written(written({ items, owner: one }, Page), Page)).to.eql(page);
    expect(written(items[1], User)).to.eql(USER);
  });

  it('refuses what was changed since, at any depth, and a part', () => {
    const page = () => written({ items: [row()] }, Page);
    const changed = page();
    delete changed.items[0].nick;
    for (const action of [
      () => written(Object.assign(written(row(), User), { id: 2 }), User),
      () => written(changed, Page),
      () => written(page().items, [User]),
    ])
      expectError(action, 'ENCODE', 'a changed result of Routes.read', 'a method without @Returns');
  });
});
