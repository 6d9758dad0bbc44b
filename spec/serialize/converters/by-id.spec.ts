import { expect } from 'chai';
import { defineFields, describeType, Field, ItemId } from 'declared-fields';
import {
  byId,
  codec,
  DataClass,
  defineDataClass,
  fromPlain,
  mapOf,
  nullable,
  patch,
  setOf,
  toPlain,
} from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

@DataClass({ check: (post) => post.author.name !== 'banned' })
class Post {
  @ItemId(String) slug = '';
  @Field(byId(() => Author)) author!: unknown;
}
@DataClass
class Author {
  @ItemId(BigInt) id = 0n;
  @Field(String) name = '';
  @Field([Post]) posts: Post[] = [];
  @Field(setOf(byId(Post)), { required: false }) likes?: Set<Post>;
}
const author = (id, posts = [], rest = {}) => ({ id, name: 'a', posts, ...rest });

describe('byId', () => {
  it('writes the id, and links it to the object before or after it in the input', () => {
    const plain = [
      author('1', [{ slug: 'p', author: '1' }], { likes: ['q', 'p'] }),
      author('2', [{ slug: 'q', author: '1' }]),
    ];
    const [one, two] = fromPlain([Author], plain);
    expect([one.posts[0].author, two.posts[0].author, ...one.likes]).to.have.ordered.members([
      one,
      one,
      two.posts[0],
      one.posts[0],
    ]);
    expect(toPlain([one, two])).to.eql(plain);
    expect(describeType(byId(() => Post))).to.eql({ kind: 'byId', owner: Post });
  });

  it('asks resolve first, with the decoded id', () => {
    const stored = new Author();
    const resolve = (owner, id) => (owner === Author && id === 9n ? stored : null);
    const { posts } = fromPlain(
      Author,
      author('1', [
        { slug: 'p', author: '9' },
        { slug: 'q', author: '1' },
      ]),
      { resolve },
    );
    expect([posts[0].author === stored, posts[1].author.id]).to.eql([true, 1n]);
    expect(fromPlain(mapOf(byId(Author)), { a: '9' }, { resolve }).get('a')).to.equal(stored);
    const read = (answer) => () => fromPlain(Post, { slug: 'p', author: '9' }, { resolve: answer });
    expectError(
      read(async () => stored),
      'BAD_DECLARATION',
      'Post.author',
      'resolve',
    );
    expectError(
      read(() => ({})),
      'BAD_TARGET',
      'Author',
    );
    expectError(
      read(() => expect.fail('down')),
      'DECODE',
      'Post.author',
      'down',
    );
  });

  it('makes an issue of none, of two and of an id of the wrong type', () => {
    const issues = (id) =>
      issuesOf(() => fromPlain([Author], [author('1'), author('1', [{ slug: 'p', author: id }])]));
    expect([issues('7'), issues('1'), issues({})].flat().map((each) => each.slice(0, 40))).to.eql([
      '1.posts.0.author: refers to an unknown i',
      '1.posts.0.author: refers to an id that o',
      '1.posts.0.author: expected an integer as',
    ]);
    expectError(() => fromPlain(byId(Author), '1'), 'DECODE', 'refers to no Author');
  });

  it('runs check after linking', () => {
    const plain = [author('1', [{ slug: 'p', author: '2' }]), author('2', [], { name: 'banned' })];
    expect(issuesOf(() => fromPlain([Author], plain))).to.eql(['0.posts.0: is not valid']);
  });

  it('gives construct finished objects, and makes an issue of a cycle through it', () => {
    @DataClass({
      construct: (values) =>
        Object.freeze(Object.assign(new Step(), values, { depth: (values.after?.depth ?? 0) + 1 })),
    })
    class Step {
      @ItemId(Number) id = 0;
      @Field(nullable(byId(() => Step))) after: unknown;
      depth = 0;
    }
    const steps = (last) => [
      { id: 1, after: 2 },
      { id: 2, after: 3 },
      { id: 3, after: last },
    ];
    expect(fromPlain([Step], steps(null)).map(({ depth }) => depth)).to.eql([3, 2, 1]);
    expect(issuesOf(() => fromPlain([Step], steps(2))).map((each) => each.slice(0, 18))).to.eql([
      '1: lies on a cycle',
      '2: lies on a cycle',
    ]);
    expect(issuesOf(() => fromPlain([Step], steps(3)))).to.have.length(1);
  });

  it('finds a subclass, and an id that is a getter or an object', () => {
    const Key = codec({ encode: (key) => key.text, decode: (text) => ({ text }) });
    class Seat {
      @Field(String) row = '';
      @ItemId(Key) get key() {
        return { text: `${this.row}1` };
      }
    }
    const Hall = defineFields(class Hall {}, {
      best: { type: byId(Seat) },
      seats: { type: [class extends Seat {}] },
    });
    const hall = fromPlain(Hall, { best: 'A1', seats: [{ row: 'A', key: 'A1' }] });
    expect([hall.best === hall.seats[0], toPlain(hall).best]).to.eql([true, 'A1']);
  });

  it('is replaced by a patch, and never merged into', () => {
    const one = fromPlain(Author, author('1', [{ slug: 'p', author: '1' }]));
    const [post] = one.posts;
    const other = new Author();
    expectError(() => patch(post, { author: { name: 'b' } }), 'DECODE', 'Post.author');
    expect([patch(post, { author: '0' }, { resolve: () => other }).author, one.name]).to.have.ordered.members(
      [other, 'a'],
    );
    expect(patch(one, { posts: [{ slug: 'new', author: '1' }] }).posts[0].author).to.equal(one);
    expectError(() => patch(one, { name: 'b', likes: ['gone'] }), 'DECODE', 'likes[0]');
    expect(one.name).to.equal('a');
  });

  it('cannot write an id that is missing or hidden, nor refer to a class without one', () => {
    for (const [options, id] of [
      [{}, undefined],
      [{ encode: false }, 1],
      [{ groups: ['admin'] }, 1],
      [{ transient: true }, 1],
    ]) {
      const Target = defineFields(class Target {}, { id: { type: Number, id: true, ...options } });
      const Holder = defineDataClass(defineFields(class Holder {}, { to: { type: byId(Target) } }));
      expectError(
        () => toPlain(Object.assign(new Holder(), { to: Object.assign(new Target(), { id }) })),
        'ENCODE',
        'Holder.to',
        'missing or hidden',
      );
    }
    expectError(() => fromPlain(byId(class Bare {}), 1), 'BAD_DECLARATION', 'Bare', '@ItemId');
  });

  it('never quotes a hidden id that it cannot read or resolve', () => {
    const Session = defineFields(class Session {}, { token: { type: String, id: true, encode: false } });
    const Visit = defineFields(class Visit {}, { page: { type: Number }, session: { type: byId(Session) } });
    const resolve = (_, id) => {
      throw new Error(`no session ${id}`);
    };
    expect(issuesOf(() => fromPlain(Visit, { page: 'one', session: 4711 }))).to.eql([
      'page: expected a number, got "one"',
      'session: expected a string',
    ]);
    const error = expectError(() => fromPlain(Visit, { session: 'hush' }, { resolve }), 'DECODE');
    expect([error.issues, error.cause]).to.eql([[{ path: ['session'], message: 'is not valid' }], undefined]);
  });
});
