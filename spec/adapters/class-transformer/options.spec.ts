import { expect } from 'chai';
import { Expose, instanceToPlain, plainToClassFromExist, plainToInstance, Type } from 'class-transformer';
import { Field } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { patch } from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

describe('plainToClassFromExist on a @Transformable class', () => {
  class Home {
    @Field(String) street = '';
    @Field(String) town = '';
  }
  @Transformable
  class Owner {
    @Field(String, { required: true }) name?: string;
    @Field(Home) home = Object.assign(new Home(), { street: 'Default' });
  }
  const owner = () => plainToInstance(Owner, { name: 'Ada', home: { street: 'High', town: 'Bath' } });
  const change = { home: { town: 'York' } };

  for (const options of [
    {},
    { exposeDefaultValues: true },
    { exposeUnsetFields: false },
    { enableCircularCheck: true },
  ]) {
    it(`merges as patch does, where plainToInstance replaces, with ${JSON.stringify(options)}`, () => {
      for (const prototype of [Object.prototype, null]) {
        const plain = (values) => Object.assign(Object.create(prototype), values);
        const existing = owner();
        const { home } = existing;
        expect(plainToClassFromExist(existing, plain(change), options))
          .to.equal(existing)
          .and.eql(patch(owner(), change));
        expect(existing.home).to.equal(home).and.include({ street: 'High', town: 'York' });
        expect(plainToInstance(Owner, plain({ name: 'Ada', ...change }), options).home.street).to.equal('');
      }
    });
  }

  it('merges below a holder that has not moved', () => {
    class Deed {
      owner = owner();
    }
    Type(() => Owner)(Deed.prototype, 'owner');
    expect(plainToClassFromExist(new Deed(), { owner: change }).owner).to.eql(patch(owner(), change));
  });

  it('changes nothing if a value is bad, or a required one is on neither side', () => {
    const existing = owner();
    expect(issuesOf(() => plainToClassFromExist(existing, { name: 1, ...change }))).to.have.length(1);
    expect(Reflect.ownKeys(existing)).to.have.members(['name', 'home']);
    expect(existing).to.eql(owner());
    const blank = new Owner();
    expect(issuesOf(() => plainToClassFromExist(blank, change))).to.eql(['name: is required']);
    expect(blank).to.eql(new Owner());
  });

  it('refuses a plain object in the place of an instance', () => {
    class Deed {
      owner = { name: 'Ada' };
    }
    Type(() => Owner)(Deed.prototype, 'owner');
    expectError(() => plainToClassFromExist(new Deed(), { owner: change }), 'BAD_TARGET', 'a plain object');
  });
});

describe('excludePrefixes on a @Transformable class', () => {
  class Inner {
    @Field(String) _note = 'inner';
  }
  @Transformable
  class Doc {
    @Field(String, { required: true }) title?: string;
    @Field(String) _note = 'outer';
    @Field(String, { wireName: '_id' }) id = 'a';
    @Field(String, { wireName: 'rev' }) _rev = 'a';
    @Field([Inner]) parts = [new Inner()];
    @Field(Number, { groups: ['admin'] }) level = 0;
  }

  it('leaves out fields by their names when writing, at any depth, and only in that call', () => {
    expect(instanceToPlain(new Doc(), { excludePrefixes: ['_'] })).to.eql({ _id: 'a', parts: [{}] });
    expect(instanceToPlain(new Doc())).to.include({ _note: 'outer' });
  });

  it('leaves out fields by their wire names when reading', () => {
    const input = { title: 't', _note: 'x', _id: 'x', rev: 'x', parts: [{ _note: 'x' }] };
    const doc = plainToInstance(Doc, input, { excludePrefixes: ['_'] });
    expect(doc).to.include({ _note: 'outer', id: 'a', _rev: 'x' });
    expect(doc.parts[0]._note).to.equal('inner');
  });

  it('keeps the bridge on, whatever the prefix', () => {
    const options = { excludePrefixes: ['p', 'c'], groups: ['admin'] };
    expect(issuesOf(() => plainToInstance(Doc, {}, options))).to.eql(['title: is required']);
    const doc = plainToInstance(Doc, { title: 't', level: 1 }, options);
    expect(instanceToPlain(doc, options))
      .to.have.keys('title', '_note', '_id', 'rev', 'level')
      .and.include({ level: 1 });
  });

  it('refuses to exclude a required field, or to go on without seeing the options', () => {
    const input = { title: 't' };
    expectError(
      () => plainToInstance(Doc, input, { excludePrefixes: ['t'] }),
      'BAD_DECLARATION',
      'Doc.title',
    );
    plainToInstance(Doc, input);
    const options = { excludePrefixes: ['p'], exposeDefaultValues: true };
    expectError(() => plainToInstance(Doc, input, options), 'BAD_TARGET', 'Doc', 'exposeDefaultValues');
  });

  it('leaves the keys of data alone', () => {
    @Transformable
    class Bag {
      @Field(Object) data = { _key: 1 };
    }
    expect(instanceToPlain(new Bag(), { excludePrefixes: ['_'] })).to.eql({ data: { _key: 1 } });
  });
});

describe('a class-level @Expose on a @Transformable class', () => {
  it('is refused, since it lets any key in', () => {
    @Transformable
    class User {
      @Field(String, { decode: false }) role = 'user';
    }
    Expose()(User);
    expectError(() => plainToInstance(User, { role: 'admin' }), 'BAD_DECLARATION', 'User', '@Expose');
  });
});
