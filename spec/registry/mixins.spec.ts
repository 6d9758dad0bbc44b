import { expect } from 'chai';
import { annotationsOf, defineClassAnnotation, Field, getFields, getHierarchy } from 'declared-fields';
import { DataClass, fromPlain, toPlain } from 'declared-fields/serialize';
import { expectError, names } from '../support/errors.js';
import { setup } from '../support/setups.js';

/** As the TypeScript handbook's, it copies `constructor` too. */
function applyMixins(mixed, sources) {
  for (const { prototype } of sources) {
    for (const name of Object.getOwnPropertyNames(prototype))
      Object.defineProperty(mixed.prototype, name, Object.getOwnPropertyDescriptor(prototype, name));
  }
}

describe('a class whose constructor property a mixin has overwritten', () => {
  class Jumping {
    @Field(Number) height = 1;
  }
  function mixedClass() {
    class Sprite {
      @Field(Number) x = 0;
    }
    applyMixins(Sprite, [Jumping]);
    return Sprite;
  }

  it('keeps its own fields, for the class and its instances', () => {
    const Sprite = mixedClass();
    expect([names(getFields(Sprite)), names(getFields(new Sprite()))]).to.eql([['x'], ['x']]);
    expect(toPlain(fromPlain(Sprite, { x: 2 }))).to.eql({ x: 2 });
    expect([getHierarchy(new Sprite()), names(getFields(Jumping))]).to.eql([[Sprite], ['height']]);
  });

  it('passes them on to a subclass', () => {
    class Hero extends mixedClass() {
      @Field(Number) lives = 3;
    }
    expect(toPlain(new Hero())).to.eql({ x: 0, lives: 3 });
  });

  it('is known by an instance alone, once any decorator has been shown the class', () => {
    const Table = defineClassAnnotation('Table');
    @DataClass
    class Data {
      @Field(Number) x = 0;
    }
    @Table('t')
    class Annotated {}
    for (const mixed of [Data, Annotated]) applyMixins(mixed, [Jumping]);
    expect([JSON.stringify(new Data()), annotationsOf(new Annotated()).getAnnotation(Table)]).to.eql([
      '{"x":0}',
      't',
    ]);
    // A standard decorator of a field is not shown the class.
    expect(names(getFields(new (mixedClass())()))).to.eql(setup.protocol === 'legacy' ? ['x'] : []);
  });
});

describe("a data class's toJSON on a class that declares no fields", () => {
  @DataClass
  class Secret {
    @Field(String, { encode: false }) mixedPassword = '';
    @Field(String, { groups: ['admin'] }) mixedNote = '';
  }
  class Mixed {}
  applyMixins(Mixed, [Secret]);
  const write = (values) => JSON.stringify(Object.assign(new Mixed(), values));

  it('refuses what a class keeps back, at any depth', () => {
    for (const values of [
      { mixedPassword: 'hush' },
      { mixedNote: 'hush' },
      { mixedList: [{ mixedPassword: 'hush' }] },
    ]) {
      const { message } = expectError(() => write(values), 'BAD_DECLARATION', 'declares no fields', '"mixed');
      expect(message).not.to.include('hush');
    }
  });

  it('writes anything else as it is', () => {
    expect(write({ mixedName: 'a', mixedPassword: undefined, mixedSecret: new Secret() })).to.equal(
      '{"mixedName":"a","mixedSecret":{}}',
    );
  });
});
