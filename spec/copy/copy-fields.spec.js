import { expect } from 'chai';
import { copyFields, defineFields, OmitClass, PartialClass } from 'declared-fields';
import { expectError } from '../support/errors.js';

describe('copyFields between ordinary properties', () => {
  const Point = defineFields(class Point {}, { x: {}, 'y"': {}, z: {} });
  const point = (values) => Object.assign(new Point(), values);
  const source = () => point({ x: 1, 'y"': 2, z: 3 });

  it('copies each, whatever its name', () => {
    expect({ ...copyFields(source(), new Point()) }).to.eql({ x: 1, 'y"': 2, z: 3 });
  });

  it('puts back what it changed, and removes what it added, when the last is read-only', () => {
    const to = Object.defineProperty(point({ x: undefined }), 'z', { value: 0, enumerable: true });
    expectError(() => copyFields(source(), to), 'NOT_WRITABLE', 'Point.z');
    expect(Object.entries(to)).to.eql([
      ['x', undefined],
      ['z', 0],
    ]);
  });

  it('names the field that cannot be read, and changes nothing', () => {
    const from = Object.defineProperty(source(), 'z', { get: () => expect.fail('not loaded') });
    const to = point({ x: 0 });
    expectError(() => copyFields(from, to), 'BAD_TARGET', 'Point.z could not be read');
    expect({ ...to }).to.eql({ x: 0 });
  });

  it('puts back a property that took its value before it threw', () => {
    const set = (target, key, value) => {
      target[key] = value;
      if (value === 3) throw new RangeError('too far');
      return true;
    };
    const to = new Proxy(point({ x: 0, z: 0 }), { set });
    expect(() => copyFields(source(), to)).to.throw(RangeError, 'too far');
    expect({ ...to }).to.eql({ x: 0, z: 0 });
  });

  it('skips what a subclass of a partial class declares and was not given', () => {
    class Update extends PartialClass(OmitClass(Point, ['z'])) {
      x;
      z;
    }
    defineFields(Update, { x: { max: 9 }, z: { required: false } });
    const update = Object.assign(new Update(), { 'y"': 7 });
    expect({ ...copyFields(update, source()) }).to.eql({ x: 1, 'y"': 7, z: 3 });
  });
});
