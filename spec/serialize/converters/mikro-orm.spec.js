import { Collection, EntitySchema, MikroORM } from '@mikro-orm/libsql';
import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { patch, toPlain } from 'declared-fields/serialize';

class User {}
class Team {
  members = new Collection(this);
}
defineFields(User, {
  id: { type: Number, id: true },
  name: { type: String },
  password: { type: String, encode: false },
});
defineFields(Team, {
  name: { type: String },
  members: { type: [User], decode: false },
  lead: { type: User },
});

const id = { type: 'number', primary: true };
const text = { type: 'string' };
const entities = [
  new EntitySchema({
    class: User,
    properties: {
      id,
      name: text,
      password: text,
      salt: text,
      team: { kind: 'm:1', entity: () => Team, nullable: true },
    },
  }),
  new EntitySchema({
    class: Team,
    properties: {
      id,
      name: text,
      members: { kind: '1:m', entity: () => User, mappedBy: 'team' },
      lead: { kind: 'm:1', entity: () => User, nullable: true },
    },
  }),
];

describe('beside MikroORM', function () {
  let orm;
  before(async function () {
    // MikroORM generates code of its own.
    if (process.execArgv.includes('--disallow-code-generation-from-strings')) this.skip();
    orm = await MikroORM.init({ entities, dbName: ':memory:' });
    await orm.schema.createSchema();
    const em = orm.em.fork();
    const ada = em.create(User, { id: 1, name: 'ada', password: 'hush', salt: 'hush' });
    em.create(Team, { id: 1, name: 'core', members: [ada], lead: ada });
    await em.flush();
  });
  after(() => orm?.close());
  const load = (em) => em.findOneOrFail(Team, 1, { populate: ['members', 'lead'] });

  it('a Collection is written through the declared class', async () => {
    const team = await load(orm.em.fork());
    const ada = { id: 1, name: 'ada' };
    expect(JSON.stringify(team.members)).to.include('hush');
    expect(toPlain(team)).to.eql({ name: 'core', members: [ada], lead: ada });
  });

  it('a patch keeps a related entity the one that the ORM knows', async () => {
    const em = orm.em.fork();
    const team = await load(em);
    const { lead } = team;
    expect(patch(team, { lead: { name: 'Ada' } }).lead).to.equal(lead);
    await em.flush();
    expect((await orm.em.fork().findAll(User)).map(({ name }) => name)).to.eql(['Ada']);
  });
});
