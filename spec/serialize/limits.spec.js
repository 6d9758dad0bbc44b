import { expect } from 'chai';
import { defineFields, getField } from 'declared-fields';
import { fromPlain, mapOf, patch, recordOf, setCodegen, toPlain } from 'declared-fields/serialize';
import { expectError, issuesOf } from '../support/errors.js';

const Link = defineFields(class Link {}, { next: { type: () => Link }, count: { type: Number } });
const chain = (length) => Array.from({ length: length - 1 }).reduce((next) => ({ next }), {});

describe('depth and size', () => {
  it('allows maxDepth levels and not one more, in every call', () => {
    const link = fromPlain(Link, chain(256));
    expect(toPlain(link)).to.eql(chain(256));
    expect(issuesOf(() => fromPlain(Link, chain(257)))).to.have.length(1);
    expectError(() => fromPlain(Object, [[[]]], { maxDepth: 2 }), 'DECODE', 'deeper than 2');
    expectError(() => patch(link, chain(4), { maxDepth: 3 }), 'DECODE', 'deeper than 3');
    expectError(() => toPlain([link]), 'ENCODE', 'deeper than 256');
  });

  it('allows maxDigits digits in a bigint and not one more', () => {
    const options = { maxDigits: 3 };
    expect(fromPlain([BigInt], ['999', '-999'], options)).to.eql([999n, -999n]);
    expectError(() => fromPlain(BigInt, '1000', options), 'DECODE', 'more than 3 digits', 'maxDigits');
    expectError(
      () => fromPlain(mapOf(String, BigInt), { 1000: '' }, options),
      'DECODE',
      'more than 3 digits',
    );
    expect(fromPlain(BigInt, '1'.padEnd(100_002, '0'))).to.equal(10n ** 100_001n);
  });

  it('refuses a collection type that holds itself', () => {
    const Tree = recordOf(() => [Tree]);
    expectError(() => fromPlain(Tree, {}), 'BAD_DECLARATION', 'holds itself');
  });

  it('refuses a list type that holds itself', () => {
    const Nested = [() => Nested];
    const Outline = defineFields(class Outline {}, { items: { type: Nested } });
    expectError(() => fromPlain(Outline, {}), 'BAD_DECLARATION', 'Outline.items', 'holds itself');
    expectError(() => getField(Outline, 'items').type, 'BAD_DECLARATION', 'Outline.items', 'holds itself');
  });

  it('refuses deep input without reading the rest', () => {
    let reads = 0;
    const later = {
      get count() {
        return ++reads;
      },
    };
    expect(issuesOf(() => fromPlain([Link], [chain(100_000), later]))).to.have.length(1);
    expect(reads).to.equal(0);
  });

  it('reports the end of the call stack when maxDepth is lifted', () => {
    expectError(() => fromPlain(Link, chain(200_000), { maxDepth: Infinity }), 'DECODE', 'call stack');
    expectError(() => toPlain(chain(200_000), { maxDepth: Infinity }), 'ENCODE', 'call stack');
  });

  for (const size of [100_000, 1_000_000]) {
    it(`reads each of ${size} records once`, () => {
      let reads = 0;
      const record = {
        get count() {
          return ++reads;
        },
      };
      const plain = toPlain(fromPlain([Link], Array(size).fill(record)));
      expect([reads, plain.length, plain.at(-1)]).to.eql([size, size, { count: size }]);
    });
  }
});

describe('awkward names', () => {
  const awkward = [
    '"',
    "'",
    '\\',
    '\n',
    '\u2028',
    '`${x}`',
    '"];throw 1;//',
    '*/',
    '',
    '\ud800',
    ...Object.getOwnPropertyNames(Object.prototype),
  ];

  it('work as field names and as wire names', () => {
    for (const name of awkward) {
      for (const [key, options] of [
        [name, {}],
        ['field', { wireName: name }],
      ]) {
        const Odd = defineFields(class Odd {}, {
          [key]: { type: [Number], ...options },
          other: { type: Number },
        });
        for (const plain of [{ [name]: [1] }, { [name]: [1], other: 2 }, {}]) {
          const odd = fromPlain(Odd, plain);
          expect(Object.getPrototypeOf(odd), name).to.equal(Odd.prototype);
          expect(getField(Odd, key).get(odd), name).to.eql(Object.values(plain)[0]);
          expect(JSON.stringify(toPlain(odd)), name).to.equal(JSON.stringify(plain));
          expect(JSON.stringify(toPlain([patch(new Odd(), plain)])), name).to.equal(JSON.stringify([plain]));
        }
      }
    }
  });

  it('need a wire name when they are symbols', () => {
    const key = Symbol('tag');
    const Tagged = defineFields(class Tagged {}, { [key]: { type: Number } });
    expectError(() => toPlain(new Tagged()), 'BAD_DECLARATION', 'Tagged.Symbol(tag)', 'wireName');
    defineFields(Tagged, { [key]: { wireName: 'tag' } });
    expect(toPlain(fromPlain(Tagged, { tag: 1 }))).to.eql({ tag: 1 });
  });
});

describe('the two routes', () => {
  afterEach(() => setCodegen(true));

  it('are really two: compiled unless forbidden or switched off', () => {
    const Spy = defineFields(
      class Spy {
        get stack() {
          return new Error().stack;
        }
      },
      { stack: {} },
    );
    const isCompiled = () => toPlain(new Spy()).stack.includes('eval at');
    expect(isCompiled()).to.equal(!process.execArgv.includes('--disallow-code-generation-from-strings'));
    setCodegen(false);
    expect(isCompiled()).to.equal(false);
  });
});
