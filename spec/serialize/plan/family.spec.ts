import { expect } from 'chai';
import { describeType, Field } from 'declared-fields';
import { DataClass, defineDataClass, fromPlain, oneOf, patch, toPlain } from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

@DataClass({ tagKey: 'shapeKind', naming: 'snake_case', unknown: 'reject' })
abstract class Shape {}
@DataClass({ tag: 'circle' })
class Circle extends Shape {
  @Field(Number) radius = 1;
  @Field(String, { encode: false, required: false }) pin = 'hush';
}
abstract class Polygon extends Shape {
  @Field(Number) side = 2;
}
@DataClass({ tag: 3 })
class Triangle extends Polygon {}
@DataClass({ tag: 4 })
class Square extends Polygon {}
class Drawing {
  @Field([Shape]) shapes: unknown[] = [];
  @Field(Shape) main?: unknown;
  @Field(Circle) dot?: unknown;
}
const drawing = (values) => Object.assign(new Drawing(), values);
const circle = { shape_kind: 'circle', radius: 1 };
const square = { shape_kind: 4, side: 2 };

describe('a base class with a tagKey', () => {
  it('reads and writes each subclass with its tag, in a field and at the top', () => {
    const plain = toPlain(drawing({ shapes: [new Circle(), new Square()], dot: new Circle() }));
    expect(JSON.stringify(plain)).to.equal(JSON.stringify({ shapes: [circle, square], dot: circle }));
    expect(fromPlain(Drawing, plain).shapes.map((each) => each.constructor)).to.eql([Circle, Square]);
    expect(fromPlain(Shape, JSON.parse(JSON.stringify(new Triangle())))).to.be.instanceOf(Triangle);
    expect(fromPlain(Shape, { 'Shape Kind': ' 4', side: '2' }, { coerce: true })).to.be.instanceOf(Square);
  });

  it("lists the known tags for one that is missing, unknown or outside the expected class's subtree", () => {
    for (const shape_kind of [undefined, 'oval', '4'])
      expect(issuesOf(() => fromPlain(Shape, { shape_kind }))[0]).to.include(
        'shape_kind: expected one of the tags "circle", 3, 4',
      );
    expect(issuesOf(() => fromPlain(Polygon, circle))).to.eql([
      'shape_kind: expected one of the tags 3, 4, got "circle"',
    ]);
    expectError(() => fromPlain(Circle, square), 'DECODE', 'tags "circle"');
    expect(fromPlain(Circle, { radius: 2 })).to.be.instanceOf(Circle);
  });

  it('writes an untagged subclass as its nearest tagged ancestor, or refuses', () => {
    class Ring extends Circle {
      @Field(Number) hole = 1;
    }
    expect([toPlain(new Ring()), toPlain(drawing({ main: new Ring() })).main]).to.eql([circle, circle]);
    expectError(
      () => toPlain(drawing({ main: new (class Blob extends Shape {})() })),
      'ENCODE',
      'Drawing.main',
      'Blob',
      'no tag',
    );
  });

  it('writes a plain object by the tag that it holds', () => {
    const copy = { ...new Circle() };
    expect(toPlain(drawing({ main: { shapeKind: 'circle', ...copy }, dot: copy }))).to.deep.include({
      main: circle,
      dot: circle,
    });
    for (const values of [{ main: copy }, { dot: square }, { dot: new Square() }])
      expectError(() => toPlain(drawing(values)), 'ENCODE', 'none of the tags');
  });

  it("does not take a subclass's fields for the entries of a map", () => {
    expectError(() => toPlain(drawing({ main: new Map(Object.entries(new Circle())) })), 'ENCODE', '"pin"');
  });

  it('merges a patch of the same tag, replaces for another, and refuses that at the top', () => {
    const main = new Circle();
    const patched = (plain) => patch(drawing({ main }), { main: plain }).main;
    expect([patched({ radius: 5 }), patched({ ...circle, radius: 6 })]).to.have.ordered.members([main, main]);
    expect([patched(square).constructor, patch(main, { shape_kind: 'circle' }).radius]).to.eql([Square, 6]);
    expectError(() => patch(main, square), 'DECODE', 'shape_kind: is not the tag of Circle');
  });

  it('takes a subclass that loads after its first use', () => {
    @DataClass({ tagKey: 'type', beforeDecode: ({ kind, ...rest }) => ({ type: kind, ...rest }) })
    class Event {
      @Field(String) type = '';
    }
    expectError(() => fromPlain([Event], [{ type: 'late' }]), 'DECODE', 'import the modules');
    @DataClass({ tag: 'late' })
    class Late extends Event {}
    expect(fromPlain([Event], [{ kind: 'late' }])).to.eql([Object.assign(new Late(), { type: 'late' })]);
    expectError(() => toPlain(new Late()), 'ENCODE', 'contradicts');
  });

  it('builds a subclass through a Proxy that stands in for it', () => {
    const Base = defineDataClass(class Base {}, { tagKey: 'kind' });
    const construct = (target) => Object.assign(new target(), { isStamped: true });
    const Stamped = defineDataClass(new Proxy(class Stamped extends Base {}, { construct }), {
      tag: 'stamped',
    });
    expect([{ ...fromPlain(Base, { kind: 'stamped' }) }, toPlain(new Stamped())]).to.eql([
      { isStamped: true },
      { kind: 'stamped' },
    ]);
  });

  it('is a oneOf to reflection', () => {
    expect(describeType(Polygon)).to.eql({
      kind: 'oneOf',
      tagKey: 'shapeKind',
      variants: new Map([
        [3, Triangle],
        [4, Square],
      ]),
    });
    expect(describeType(Circle)).to.eql({ kind: 'class', owner: Circle });
  });

  it('refuses a taken tag, a tag without a key, a second key, and a place in a oneOf', () => {
    class Other extends Shape {}
    for (const tag of ['circle', '3'])
      expectError(() => defineDataClass(Other, { tag }), 'DUPLICATE', 'and Other');
    expectError(
      () => defineDataClass(Other, { tagKey: 'type', tag: 'other' }),
      'BAD_DECLARATION',
      'Other',
      'shapeKind',
    );
    expectError(() => defineDataClass(class Lone {}, { tag: 'a' }), 'BAD_DECLARATION', 'Lone', 'tagKey');
    expectError(
      () => fromPlain(oneOf('kind', { circle: Circle }), {}),
      'BAD_DECLARATION',
      'Circle',
      'base class',
    );
    expect(describeType(Shape).variants.size).to.equal(3);
  });
});
