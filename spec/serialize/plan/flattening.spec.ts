import { expect } from 'chai';
import { defineFields, Field } from 'declared-fields';
import {
  codec,
  DataClass,
  defineDataClass,
  fromPlain,
  nullable,
  oneOf,
  patch,
  toPlain,
  wireFieldsOf,
} from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

class Pool {
  @Field(Number, { aliases: ['limit'] }) maxSize = 5;
}
@DataClass({ check: ({ port }) => port !== 0 })
class Database {
  @Field(String) hostName = '';
  @Field(Number, { required: false }) port = 5432;
  @Field(String, { encode: false, required: false }) password = 'hush';
  @Field(Pool, { flatten: 'pool_', required: false }) pool?: Pool;
}
@DataClass({ naming: 'snake_case', unknown: 'reject' })
class Settings {
  @Field(Database, { flatten: 'db_' }) main!: Database;
  @Field(Database, { flatten: 'Replica.', required: false }) replica?: Database;
  @Field(Pool, { flatten: true, required: false }) pool?: Pool;
}
const row = { db_host_name: 'a', db_port: 1, db_pool_max_size: 2, max_size: 3 };

describe('flatten', () => {
  it("puts the nested keys in the parent, behind a literal prefix and in the parent's naming", () => {
    const settings = fromPlain(Settings, row);
    expect([settings.main.pool.maxSize, settings.pool.maxSize, settings.replica]).to.eql([2, 3, undefined]);
    expect(JSON.stringify(settings)).to.equal(JSON.stringify(row));
    expect(
      fromPlain(Settings, { DB_HOST_NAME: 'a', DB_POOL_LIMIT: '7' }, { coerce: true }).main.pool.maxSize,
    ).to.equal(7);
  });

  it('names the flat key in an issue', () => {
    expect(
      issuesOf(() => fromPlain(Settings, { db_host_name: 1, db_prot: 1, 'Replica.port': 1 })).map(
        (each) => each.split(';')[0],
      ),
    ).to.eql([
      'db_prot: is not expected. Did you mean "db_port"?',
      'db_host_name: expected a string, got 1',
      'Replica.host_name: is required',
    ]);
    expectError(() => fromPlain(Settings, {}), 'DECODE', 'Settings.main', 'is required', '"db_host_name"');
    expectError(() => fromPlain(Settings, { ...row, db_port: 0 }), 'DECODE', 'Settings.main', 'check');
  });

  it('merges in a patch', () => {
    const settings = fromPlain(Settings, row);
    const { main } = settings;
    patch(settings, { db_pool_max_size: 9, 'Replica.host_name': 'b' });
    expect([settings.main, main.port, main.pool.maxSize, settings.replica.port]).to.have.ordered.members([
      main,
      1,
      9,
      5432,
    ]);
    expectError(() => patch(settings, { db_port: 0, max_size: 1 }), 'DECODE', 'check');
    expect([main.port, settings.pool.maxSize]).to.eql([1, 3]);
  });

  it('writes any object through the declared class, and nothing else', () => {
    const holding = (main) => toPlain(Object.assign(new Settings(), { main }));
    expect(holding({ hostName: 'a', password: 'hush', salt: 'hush' })).to.eql({ db_host_name: 'a' });
    for (const main of [null, 'text', [new Database()]])
      expectError(() => holding(main), 'ENCODE', 'Settings.main');
  });

  it('lists the nested fields in wireFieldsOf', () => {
    const all = wireFieldsOf(Settings);
    expect([...all[3].holders, all[3].field].map(({ name }) => name)).to.eql(['main', 'pool', 'maxSize']);
    expect(all.map(({ wireName }) => wireName).slice(0, 5)).to.eql([
      'db_host_name',
      'db_port',
      'db_password',
      'db_pool_max_size',
      'Replica.host_name',
    ]);
    expect(all.filter(({ isRequired }) => isRequired).map(({ wireName }) => wireName)).to.eql([
      'db_host_name',
    ]);
  });

  it('follows a later change to the nested class, and keeps its own naming', () => {
    const Inner = defineDataClass(
      defineFields(
        class Inner {
          someKey = 1;
        },
        { someKey: { type: Number } },
      ),
      { naming: 'kebab-case' },
    );
    const Outer = defineFields(
      class Outer {
        inner = new Inner();
      },
      { inner: { type: Inner, flatten: true } },
    );
    expect(toPlain(new Outer(), { naming: 'snake_case' })).to.eql({ 'some-key': 1 });
    defineFields(Inner, { someKey: { encode: false } });
    expect(toPlain(new Outer(), { naming: 'snake_case' })).to.eql({});
  });

  it('refuses a clash, and each type that cannot be flattened with the reason', () => {
    const flattening =
      (type, options = {}) =>
      () =>
        toPlain(
          new (defineFields(class Outer {}, { maxSize: {}, inner: { type, flatten: true, ...options } }))(),
        );
    const like = (settings) =>
      defineDataClass(defineFields(class Like {}, { x: { type: Number } }), settings);
    const Ring = defineFields(class Ring {}, { next: { type: () => Ring, flatten: 'next_' } });
    const reasons = [
      [like({ tagKey: 'kind', tag: 'a' }), 'tagged'],
      [oneOf('kind', { pool: Pool }), 'tagged'],
      [like({ codec: codec({ encode: String, decode: String }) }), 'codec'],
      [like({ beforeDecode: Object }), 'beforeDecode'],
      [nullable(Database), 'nullable'],
      [Ring, 'recursive'],
      [[Database], 'no class'],
    ];
    for (const [type, reason] of reasons) expectError(flattening(type), 'BAD_DECLARATION', reason);
    expectError(flattening(Database, { wireName: 'db' }), 'BAD_DECLARATION', 'Outer.inner', 'wireName');
    expectError(flattening(Pool), 'DUPLICATE', 'Outer.maxSize and Pool.maxSize');
  });
});
