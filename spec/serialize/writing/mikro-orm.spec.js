import { Collection, EntitySchema, MikroORM } from '@mikro-orm/libsql';
import { expect } from 'chai';
import { defineFields } from 'declared-fields';
import { byId, defineDataClass, patch, toPlain } from 'declared-fields/serialize';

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

class Blog {
  posts = new Collection(this);
}
class Post {}
defineDataClass(
  defineFields(Blog, { id: { type: Number, id: true }, posts: { type: [Post], decode: false } }),
);
defineDataClass(Post, { naming: 'snake_case' });
defineFields(Post, {
  postedAt: { type: Date },
  draftNote: { type: String, groups: ['admin'] },
  blog: { type: byId(Blog) },
});

const id = { type: 'number', primary: true };
const text = { type: 'string' };
const entities = [
  new EntitySchema({
    class: Blog,
    properties: { id, posts: { kind: '1:m', entity: () => Post, mappedBy: 'blog' } },
  }),
  new EntitySchema({
    class: Post,
    properties: {
      id,
      postedAt: { type: 'Date' },
      draftNote: text,
      blog: { kind: 'm:1', entity: () => Blog },
    },
  }),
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
    em.create(Blog, { id: 1, posts: [{ postedAt: new Date(0), draftNote: 'n' }] });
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

  it('a Collection of data classes is written as its elements are', async () => {
    const blog = await orm.em.fork().findOneOrFail(Blog, 1, { populate: ['posts'] });
    const posts = [{ posted_at: '1970-01-01T00:00:00.000Z', draft_note: 'n', blog: 1 }];
    expect(toPlain(blog, { groups: ['admin'] })).to.eql({ id: 1, posts });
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
