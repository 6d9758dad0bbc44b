import { expect } from 'chai';
import { defineFields, IntersectionClass, OmitClass, PartialClass, PickClass } from 'declared-fields';
import { FieldsPipe } from 'declared-fields/nestjs';
import {
  byId,
  DecodeError,
  defineDataClass,
  fromPlain,
  jsonSchemaOf,
  nullable,
  oneOf,
  patch,
  schemaOf,
  setCodegen,
  wireFieldsOf,
} from 'declared-fields/serialize';
import { z } from 'zod';

const ON = { nullAsMissing: true };
const data = (owner, fields, settings) => defineDataClass(defineFields(owner, fields), settings);
const optional = (type, more) => ({ type, required: false, ...more });

const userWith = (settings) =>
  data(
    class User {
      bio = 'none';
      tags = ['new'];
      nick = 'anon';
    },
    {
      name: { type: String },
      bio: optional(String, { min: 1 }),
      tags: optional([String]),
      nick: optional(nullable(String)),
    },
    settings,
  );
const row = { name: 'a', bio: null, tags: null, nick: null };
const read = { name: 'a', bio: 'none', tags: ['new'], nick: null };

/** The path and the code of each issue. */
function issuesOf(call) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return error.issues.map(({ path, code }) => `${path.join('.')} ${code}`);
  }
  return [];
}

for (const isCompiled of [true, false]) {
  describe(`nullAsMissing, ${isCompiled ? 'with' : 'without'} code generation`, () => {
    before(() => setCodegen(isCompiled));
    after(() => setCodegen(true));

    it('keeps the initializer of an optional field, and the null of a nullable one', () => {
      expect({ ...fromPlain(userWith(), row, ON) }).to.eql(read);
      expect({ ...fromPlain(userWith(ON), row) }).to.eql(read);
      expect(issuesOf(() => fromPlain(userWith(), row))).to.eql(['bio type', 'tags type']);
    });

    it('says of a required field what it says of a missing key', () => {
      const { validate } = schemaOf(userWith(), ON)['~standard'];
      expect(validate({ name: null }).issues).to.eql([{ path: ['name'], message: 'is required' }]);
      expect(validate({ name: null }).issues[0].code).to.equal('required');
    });

    it('leaves the null that a plain class keeps, and the elements of a collection', () => {
      const Note = defineFields(class Note {}, { text: { type: String } });
      expect(fromPlain(Note, { text: null }, ON).text).to.equal(null);
      expect(issuesOf(() => fromPlain(userWith(ON), { name: 'a', tags: [null] }))).to.eql(['tags.0 type']);
    });

    it("lets a class's setting win over the call's, for its own fields", () => {
      expect({ ...fromPlain(userWith(ON), row, { nullAsMissing: false }) }).to.eql(read);
      expect(issuesOf(() => fromPlain(userWith({ nullAsMissing: false }), row, ON))).to.have.length(2);
      const Team = data(class Team {}, { lead: { type: userWith() }, motto: optional(String) }, ON);
      expect(issuesOf(() => fromPlain(Team, { lead: row, motto: null }))).to.eql([
        'lead.bio type',
        'lead.tags type',
      ]);
    });

    it('is passed on to subclasses and derived classes', () => {
      const User = userWith(ON);
      const Paging = data(class Paging {}, { page: optional(Number) }, ON);
      const derived = [PickClass(User, ['bio']), OmitClass(User, ['tags']), IntersectionClass(User, Paging)];
      for (const owner of [class extends User {}, ...derived])
        expect(fromPlain(owner, row).bio).to.equal('none');
      expect(() => IntersectionClass(userWith(), Paging)).to.throw(
        /User and Paging, whose "nullAsMissing" differs/,
      );
    });

    it('is ignored by a partial class, but not by the fields that its subclass adds', () => {
      const Update = data(class Update extends PartialClass(userWith(ON)) {}, { why: optional(String) });
      expect(issuesOf(() => fromPlain(Update, { bio: null, nick: null, why: null }, ON))).to.eql([
        'bio type',
      ]);
    });

    it('is ignored by patch, also in an object that the patch creates', () => {
      const User = userWith(ON);
      const Team = data(class Team {}, { lead: optional(User) }, ON);
      expect(issuesOf(() => patch(new User(), { bio: null }, ON))).to.eql(['bio type']);
      expect(issuesOf(() => patch(new Team(), { lead: { name: 'a', bio: null } }, ON))).to.eql([
        'lead.bio type',
      ]);
    });

    it('takes the value under one name where another has null', () => {
      const Box = data(class Box {}, {
        size: { type: Number, aliases: ['sz'] },
        lid: optional(nullable(Number), { aliases: ['top'] }),
      });
      for (const plain of [
        { size: null, sz: 1 },
        { size: 1, sz: null },
      ]) {
        expect(fromPlain(Box, plain, ON).size).to.equal(1);
        expect(issuesOf(() => fromPlain(Box, plain))).to.include('size ambiguous');
      }
      expect(issuesOf(() => fromPlain(Box, { size: 1, lid: null, top: 2 }, ON))).to.eql(['lid ambiguous']);
    });

    it('reads the columns of a flattened class, and builds a required one though all are null', () => {
      const Style = data(
        class Style {
          ink = 'black';
        },
        { ink: optional(String) },
      );
      const Post = data(class Post {}, {
        style: { type: Style, flatten: true },
        by: optional(userWith(), { flatten: 'by_' }),
      });
      const post = fromPlain(Post, { ink: null, by_name: 'a', by_bio: null }, ON);
      expect([post.style.ink, post.by.bio]).to.eql(['black', 'none']);
      expect(fromPlain(Post, { ink: null, by_name: null, by_bio: null }, ON).by).to.equal(undefined);
      expect(issuesOf(() => fromPlain(Post, { ink: null, by_name: null, by_bio: 'b' }, ON))).to.eql([
        'by_name required',
      ]);
    });

    it('reads the variants of a union, and a null tag as none', () => {
      const Shape = defineDataClass(class Shape {}, { ...ON, tagKey: 'kind', unknown: 'reject' });
      const Dot = data(class Dot extends Shape {}, { size: optional(Number) }, { tag: 'dot' });
      expect(fromPlain(Shape, { kind: 'dot', size: null })).to.eql(new Dot());
      expect(fromPlain(Dot, { kind: null })).to.eql(new Dot());
      expect(jsonSchemaOf(Dot).properties.kind.enum).to.eql(['dot', null]);
      const union = oneOf('kind', { user: userWith() });
      expect({ ...fromPlain(union, { kind: 'user', ...row }, ON) }).to.eql(read);
      for (const type of [Shape, union])
        expect(issuesOf(() => fromPlain(type, { kind: null }, ON))).to.eql(
          issuesOf(() => fromPlain(type, {}, ON)),
        );
    });

    it('looks for no object where a reference is null', () => {
      const Node = class Node {};
      data(Node, { id: { type: Number, id: true }, parent: optional(byId(Node)) }, ON);
      const [root, leaf] = fromPlain(
        [Node],
        [
          { id: 1, parent: null },
          { id: 2, parent: 1 },
        ],
      );
      expect(Object.keys(root)).to.eql(['id']);
      expect(leaf.parent).to.equal(root);
    });

    it('asks a schema about a missing value only if it refuses null', () => {
      const Query = data(
        class Query {
          note = 'none';
        },
        {
          limit: { type: z.number().default(10) },
          note: { type: z.string().optional() },
          after: { type: z.string().nullable().default('start') },
          text: { type: z.string() },
        },
      );
      const plain = { limit: null, note: null, after: null, text: 'a' };
      expect({ ...fromPlain(Query, plain, ON) }).to.eql({ limit: 10, note: 'none', after: null, text: 'a' });
      expect(issuesOf(() => fromPlain(Query, { ...plain, text: null }, ON))).to.eql(['text required']);
      const { properties } = jsonSchemaOf(Query, ON);
      const takesNull = (key) => JSON.stringify(properties[key]).includes('"null"');
      expect(Object.keys(plain).filter(takesNull)).to.eql(['limit', 'note', 'after']);
    });

    it('goes with coerce', () => {
      const plain = { NAME: ' a ', BIO: null, tags: null, nick: null };
      expect({ ...fromPlain(userWith(), plain, { ...ON, coerce: true }) }).to.eql(read);
    });

    it('reaches FieldsPipe from its options and from a schema', () => {
      const User = userWith();
      expect({ ...new FieldsPipe(ON).transform(row, { type: 'body', metatype: User }) }).to.eql(read);
      expect({ ...new FieldsPipe().transform(row, { type: 'body', schema: schemaOf(User, ON) }) }).to.eql(
        read,
      );
    });
  });
}

describe('nullAsMissing, as it is described', () => {
  const typesOf = ({ properties }) => Object.values(properties).map(({ type }) => String(type));

  it('lets the input of an optional field be null, and no output', () => {
    expect(typesOf(jsonSchemaOf(userWith(ON)))).to.eql([
      'string',
      'string,null',
      'array,null',
      'string,null',
    ]);
    expect(jsonSchemaOf(userWith(), ON)).to.eql(jsonSchemaOf(userWith(ON)));
    const others = [jsonSchemaOf(userWith(ON), { side: 'output' }), jsonSchemaOf(PartialClass(userWith(ON)))];
    for (const schema of others) expect(typesOf(schema)).to.eql(['string', 'string', 'array', 'string,null']);
  });

  it('makes no field nullable for wireFieldsOf', () => {
    expect(wireFieldsOf(userWith(ON)).map(({ isNullable }) => isNullable)).to.eql([
      false,
      false,
      false,
      true,
    ]);
  });

  it('must be true or false', () => {
    expect(() => userWith({ nullAsMissing: 1 })).to.throw(/User has .*nullAsMissing/);
    expect(() => fromPlain(userWith(), row, { nullAsMissing: 'yes' })).to.throw(/nullAsMissing/);
  });
});
