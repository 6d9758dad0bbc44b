import { expect } from 'chai';
import { join } from 'node:path';
import { runTsc } from '../../support/compile.js';
import { createProject, tarball } from '../outside.js';

const MOBX = `
import { clone, equals, Field, withFields } from 'declared-fields';
import { patch, toPlain } from 'declared-fields/serialize';
import { autorun, configure, makeAutoObservable, observable } from 'mobx';

configure({ enforceActions: 'never' });
class Address {
  @Field(String) city = 'Oslo';
  isEditing = false;
  constructor() { makeAutoObservable(this); }
}
class Store {
  @Field(Address) address = new Address();
  @Field([String]) tags = ['a'];
  constructor() { makeAutoObservable(this); }
}
class Place {
  @Field(String) @observable accessor city = 'Oslo';
  @observable accessor isEditing = false;
}
class Shop {
  @Field(Place) @observable accessor address = new Place();
  @Field([String]) @observable accessor tags = ['a'];
}

console.log(JSON.stringify([new Store(), new Shop()].map((store) => {
  const seen: string[] = [];
  autorun(() => seen.push(store.address.city));
  store.address.isEditing = true;
  patch(store, { address: { city: 'Bergen' } });
  const copy = clone(store);
  const isEqual = equals(copy, store);
  copy.tags.push('b');
  return { seen, isEditing: store.address.isEditing, isEqual, plain: toPlain(store), changed: toPlain(withFields(store, { tags: [] })).tags };
})));`;

const EFFECT = `
import { describeType, Field } from 'declared-fields';
import { DataClass, fromPlain, schemaOf, toPlain } from 'declared-fields/serialize';
import { Schema } from 'effect';

const Name = Schema.standardSchemaV1(Schema.Trim.pipe(Schema.minLength(2)));
@DataClass
class User {
  @Field(Name) name!: string;
  @Field(() => [Name]) aliases!: string[];
}
const verdict = schemaOf(User)['~standard'].validate({ name: 'A', aliases: [5] });
console.log(JSON.stringify({
  kind: describeType(Name).kind,
  plain: toPlain(fromPlain(User, { name: ' Al ', aliases: ['Bo '] })),
  paths: verdict.issues?.map(({ path }) => path),
}));`;

describe('beside MobX and Effect', () => {
  let project;
  before(async () => {
    project = createProject([tarball, 'mobx@7.1.8', 'effect@3.22.6'], {
      'mobx.mts': MOBX,
      'effect.mts': EFFECT,
    });
    const files = ['mobx.mts', 'effect.mts'].map((file) => join(project.folder, file));
    await runTsc('tsc7', join(project.folder, 'tsconfig.json'), files, { types: [] });
  });

  it('a patch keeps the other state of an observable object, and a clone is its own', () => {
    const result = {
      seen: ['Oslo', 'Bergen'],
      isEditing: true,
      isEqual: true,
      plain: { address: { city: 'Bergen' }, tags: ['a'] },
      changed: [],
    };
    expect(JSON.parse(project.node('mobx.mjs'))).to.eql([result, result]);
  });

  it("Effect's schema, which is a class, is taken for a schema", () => {
    expect(JSON.parse(project.node('effect.mjs'))).to.eql({
      kind: 'schema',
      plain: { name: 'Al', aliases: ['Bo'] },
      paths: [['name'], ['aliases', 0]],
    });
  });
});
