import { expect } from 'chai';
import { Enum, ItemId } from 'declared-fields';
import { enumOf, fromPlain, mapOf } from 'declared-fields/serialize';
import { issuesOf } from '../support/errors.js';

const AMBIGUOUS = /ambiguous.*got "(1|true)"/;

describe('ids that are written alike', () => {
  it("make the plain value of '1' and 1n an issue, and leave the other constants alone", () => {
    class Code extends Enum {
      @ItemId('1') static TEXT = new Code();
      @ItemId(1n) static BIG = new Code();
      @ItemId(1) static NUMBER = new Code();
      @ItemId(2n) static TWO = new Code();
    }
    for (const coerce of [false, true]) {
      expect(issuesOf(() => fromPlain(Code, '1', { coerce })).join()).to.match(AMBIGUOUS);
      expect(fromPlain([Code], [1, '2'], { coerce })).to.have.ordered.members([Code.NUMBER, Code.TWO]);
    }
    expect(fromPlain(Code, 'big', { coerce: true })).to.equal(Code.BIG);
  });

  it("make the key of 1 and '1' an issue in a map, though not the values", () => {
    class Code extends Enum {
      @ItemId(1) static NUMBER = new Code();
      @ItemId('1') static TEXT = new Code();
      @ItemId(2) static TWO = new Code();
    }
    const type = mapOf(Code, Code);
    expect(issuesOf(() => fromPlain(type, { 1: 2 })).join()).to.match(AMBIGUOUS);
    expect(fromPlain(type, { 2: 1 }).get(Code.TWO)).to.equal(Code.NUMBER);
    expect(fromPlain(type, { 2: '1' }).get(Code.TWO)).to.equal(Code.TEXT);
    expect(fromPlain(type, { two: 1 }, { coerce: true }).get(Code.TWO)).to.equal(Code.NUMBER);
  });

  it('make such a key an issue among literals too', () => {
    const type = mapOf(Number, enumOf([1, '1', true, 'true', false, 2]));
    for (const key of ['1', 'true'])
      expect(issuesOf(() => fromPlain(type, { [key]: 0 })).join()).to.match(AMBIGUOUS);
    expect([...fromPlain(type, { 2: 0, false: 0 }).keys()]).to.eql([2, false]);
  });

  it('are no issue where they stand for one item', () => {
    enum Level {
      Low = 1,
      // eslint-disable-next-line @typescript-eslint/no-duplicate-enum-values -- an alias is the case under test
      Default = 1,
    }
    expect([...fromPlain(mapOf(enumOf(Level), enumOf(Level)), { 1: 1 })]).to.eql([[1, 1]]);
  });
});
