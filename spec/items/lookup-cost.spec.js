import { expect } from 'chai';
import { defineFields, defineItems, Enum } from 'declared-fields';
import { fromPlain, mapOf, toPlain } from 'declared-fields/serialize';

const SIZE = 1000;

/** An enum with the constants C0, C1, … and the ids 0, 1, …, and a way to see which slots an action reads. */
function watchedEnum() {
  let reads = [];
  class Numbered extends Enum {
    constructor(code) {
      super();
      this.code = code;
    }
  }
  defineFields(Numbered, { code: { id: true } });
  const rows = Array.from({ length: SIZE }, (_, code) => [`C${code}`, new Numbered(code)]);
  defineItems(Numbered, rows);
  for (const [name, constant] of rows)
    Object.defineProperty(Numbered, name, { get: () => (reads.push(name), constant) });
  Numbered.values();
  const readsOf = (action) => {
    reads = [];
    action();
    return reads;
  };
  return { Numbered, readsOf };
}

describe('a lookup in a large enum', () => {
  const { Numbered, readsOf } = watchedEnum();
  const constant = Numbered.C900;
  const hits = {
    getById: () => Numbered.getById(900),
    getByName: () => Numbered.getByName('C900'),
    'getByName in another case': () => Numbered.getByName('c900', { ignoreCase: true }),
    name: () => constant.name,
    id: () => constant.id,
    ordinal: () => constant.ordinal,
    toPlain: () => toPlain(constant),
    fromPlain: () => fromPlain(Numbered, 900),
    'fromPlain of a coerced name': () => fromPlain(Numbered, 'c900', { coerce: true }),
    "fromPlain of a map's key": () => fromPlain(mapOf(String, Numbered), { 900: '' }),
  };
  for (const [title, hit] of Object.entries(hits)) {
    it(`reads one slot for ${title}`, () => {
      expect(readsOf(hit)).to.eql(['C900']);
    });
  }

  it('reads two slots for a step or a comparison, also with a constant of a subclass', () => {
    class Extended extends Numbered {}
    const [extra] = defineItems(Extended, [['X', new Extended(-1)]])
      .values()
      .slice(-1);
    expect(readsOf(() => constant.next())).to.eql(['C900', 'C901']);
    expect(new Set(readsOf(() => constant.compareTo(extra)))).to.eql(new Set(['C900']));
  });

  it('reads each slot at most once for a miss', () => {
    expect(readsOf(() => Numbered.findById(-1))).to.have.length(SIZE);
    expect(readsOf(() => Numbered.findByName('x', { ignoreCase: true }))).to.eql([]);
  });

  it('is not made dearer by a change to another class', () => {
    const before = Numbered.values();
    class Other extends Enum {}
    defineItems(Other, [['A', new Other()]]).values();
    Other.A = new Other();
    expect(Other.A.name).to.equal('A');
    expect(readsOf(hits.getById)).to.eql(['C900']);
    expect(Numbered.values()).to.equal(before);
  });

  it('follows the filling of an earlier slot in an ordinal, and any assignment after values()', () => {
    const Large = defineFields(class extends Enum {}, { FIRST: { id: true } }, { static: true });
    defineItems(
      Large,
      Array.from({ length: SIZE }, (_, n) => [`C${n}`, new Large()]),
    );
    expect(Large.C900.ordinal).to.equal(900);
    Large.FIRST = new Large();
    expect(Large.C900.ordinal).to.equal(901);
    Large.C5 = undefined;
    expect([Large.values().length, Large.C900.ordinal]).to.eql([SIZE, 900]);
  });

  it('follows a slot that is read-only but can be redefined', () => {
    class Locked extends Enum {}
    defineItems(Locked, [['A', new Locked()]]);
    Object.defineProperty(Locked, 'A', { writable: false });
    Locked.values();
    Object.defineProperty(Locked, 'A', { value: new Locked() });
    expect(Object.freeze(Locked).getById('A')).to.equal(Locked.A);
  });
});
