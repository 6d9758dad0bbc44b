import { expect } from 'chai';
import {
  clone,
  defineAnnotation,
  defineFields,
  equals,
  Field,
  fields,
  formatFields,
  getFields,
  ItemId,
  OmitClass,
  PartialClass,
} from 'declared-fields';
import { DataClass, fromPlain, jsonSchemaOf, patch, toPlain } from 'declared-fields/serialize';
import { expectError, names } from '../support/errors.js';

const listed = (ref) => ref.getAnnotations().map(({ annotation, value }) => [annotation.name, value]);

describe("a field's annotations", () => {
  const Marker = defineAnnotation('Marker');
  const Length = defineAnnotation('Length');
  const Index = defineAnnotation('Index', { repeatable: true });
  class Base {
    @Index('a') @Marker @Index(['b']) @Field(String) @Length(1) email = '';
    @Index('c') name = '';
  }

  it('tell a marker that is there from one that is not', () => {
    expect([fields(Base).email.hasAnnotation(Marker), fields(Base).name.hasAnnotation(Marker)]).to.eql([
      true,
      false,
    ]);
  });

  it('come in source order, and a repeated one as a frozen list', () => {
    expect(listed(fields(Base).email)).to.eql([
      ['Index', ['a', ['b']]],
      ['Marker', undefined],
      ['Length', 1],
    ]);
    expect(fields(Base).name.getAnnotation(Index)).to.eql(['c']).and.be.frozen;
    expect(fields(Base).email.getAnnotation(Index)).to.be.frozen;
    const Plain = defineFields(class {}, {
      email: { annotations: [Index('a'), Marker(), Index(['b']), Length(1)] },
    });
    expect(listed(fields(Plain).email)).to.eql(listed(fields(Base).email));
  });

  it('have the inherited ones first, and a subclass replaces a list', () => {
    class Child extends Base {
      @Marker() @Index('x') @Index('y') name = '';
    }
    expect(listed(fields(Child).name)).to.eql([
      ['Index', ['x', 'y']],
      ['Marker', undefined],
    ]);
    expect(listed(fields(Base).name)).to.eql([['Index', ['c']]]);
  });

  it('refuse to repeat unless they say so, and refuse bad settings', () => {
    expectError(
      () => {
        class _A {
          @Length(1) @Length(2) x = 1;
        }
      },
      'BAD_DECLARATION',
      '"Length" twice',
    );
    expectError(() => defineAnnotation('A', { repeatable: 1 }), 'BAD_DECLARATION', '@A', 'true or false');
    expectError(
      () => defineAnnotation('A', { exposed: false }),
      'BAD_DECLARATION',
      'Did you mean "exposes"?',
    );
    expectError(() => defineAnnotation('A', 'text'), 'BAD_DECLARATION', '@A', 'as its options');
  });
});

describe('exposes: false', () => {
  const Column = defineAnnotation('Column', { exposes: false, type: String });
  const Indexed = defineAnnotation('Indexed', { exposes: false });
  const Secret = defineAnnotation('Secret', { exposes: false, encode: false });
  const Open = defineAnnotation('Open');
  @DataClass
  class User {
    @Column() @ItemId id = 'u';
    @Field @Column() above = 'a';
    @Column() @Open() other = 'o';
    @Column() @Indexed() salt = 's';
    @Secret() @Column() hash = 'h';
  }
  const sent = { id: '1', above: '2', other: '3', salt: '4', hash: '5' };

  it('keeps a field out of plain data, in both directions', () => {
    expect(toPlain(new User())).to.eql({ id: 'u', above: 'a', other: 'o' });
    for (const user of [fromPlain(User, sent), patch(new User(), sent)])
      expect({ ...user }).to.eql({ ...sent, salt: 's', hash: 'h' });
    expect(jsonSchemaOf(User).properties).to.have.keys('id', 'above', 'other');
    expect(fields(User).salt.options).to.eql({ type: String, encode: false, decode: false });
    expect(fields(User).above.options).to.eql({ type: String });
  });

  it('still lists, compares, copies and shows it', () => {
    const user = Object.assign(new User(), { salt: 'pepper' });
    expect(names(getFields(User))).to.eql(['id', 'above', 'other', 'salt', 'hash']);
    expect([equals(user, new User()), clone(user).salt]).to.eql([false, 'pepper']);
    expect(formatFields(user)).to.match(/salt .*unexposed.*"pepper"\nhash .*\(hidden\)/);
  });

  it('gives way to a @Field above or below, but not to one beside, and keeps what is hidden on purpose', () => {
    class Opened extends User {
      @Field() salt = 's';
      @Field() hash = 'h';
      @Indexed() above = 'a';
    }
    class Sibling extends User {
      @Indexed() salt = 's';
    }
    expect(toPlain(new Opened())).to.eql({ id: 'u', above: 'a', other: 'o', salt: 's' });
    expect({ ...fromPlain(Opened, sent) }).to.eql(sent);
    for (const owner of [User, Sibling]) expect(toPlain(new owner())).to.have.keys('id', 'above', 'other');
  });

  it('holds in defineFields for annotations alone, and follows a late declaration', () => {
    class Row {
      a = 'a';
      b = 'b';
    }
    class Child extends Row {}
    defineFields(Row, { a: { annotations: [Column()] }, b: { type: String, annotations: [Column()] } });
    defineFields(Child, { a: { annotations: [Indexed()] } });
    expect(toPlain(new Child())).to.eql({ b: 'b' });
    defineFields(Row, { a: {} });
    expect(toPlain(new Child())).to.eql({ a: 'a', b: 'b' });
  });

  it('is kept by a derived class, whose subclass can open the field', () => {
    const Update = PartialClass(OmitClass(User, ['id']));
    class Opened extends Update {
      @Field() salt = 's';
      @Field() hash = 'h';
    }
    expect({ ...fromPlain(Update, sent) }).to.eql({ above: '2', other: '3' });
    expect(toPlain(fromPlain(Opened, { salt: '4', hash: '5' }))).to.eql({ salt: '4' });
  });
});
