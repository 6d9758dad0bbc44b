import { expect } from 'chai';
import {
  defineAnnotation,
  defineFields,
  Field,
  fields,
  getFields,
  getItemId,
  IntersectionClass,
  ItemId,
  OmitClass,
  PartialClass,
  PickClass,
} from 'declared-fields';
import { DataClass, fromPlain, toPlain } from 'declared-fields/serialize';
import { z } from 'zod';
import { expectError, issuesOf, names } from '../support/errors.js';

const Column = defineAnnotation('Column');

@DataClass({ naming: 'snake_case', unknown: 'reject', tagKey: 'kind', tag: 'user', check: () => false })
class User {
  @ItemId(Number, { decode: false }) id = 1;
  @Column('n') @Field(String) fullName = '';
  @Field(z.string().default('member')) role = '';
  @Field([String], { required: false, order: -1 }) tags = ['new'];
  @Field(String, { encode: false }) password = '';
  @Field(String) get initial() {
    return this.fullName[0];
  }
  greet() {}
}
defineFields(User, { table: { type: String } }, { static: true });

describe('PickClass and OmitClass', () => {
  class Card extends PickClass(User, ['initial', 'fullName', 'tags', 'id']) {}

  it('keep the chosen fields with their options, annotations and order, and nothing else', () => {
    expect(names(getFields(Card))).to.eql(['tags', 'id', 'fullName', 'initial']);
    expect(names(getFields(OmitClass(User, ['id', 'initial'])))).to.eql([
      'tags',
      'fullName',
      'role',
      'password',
    ]);
    expect([
      fields(Card).fullName.getAnnotation(Column),
      getItemId(new Card()),
      'greet' in new Card(),
    ]).to.eql(['n', 1, false]);
    expect(fields(Card).initial).to.deep.include({
      isWritable: true,
      options: { type: String, decode: false },
    });
    expect(new Card()).not.to.be.instanceOf(User);
  });

  it('make a data class with the same rules, but without hooks or tags', () => {
    expect(JSON.stringify(fromPlain(Card, { full_name: 'Ada', initial: 'X' }))).to.equal(
      '{"tags":["new"],"id":1,"full_name":"Ada"}',
    );
    expect(issuesOf(() => fromPlain(Card, { role: 'admin' })).map((each) => each.split(':')[0])).to.eql([
      'role',
      'full_name',
    ]);
  });

  it('give each instance fresh defaults, unless the source has a construct', () => {
    expect(new Card().tags).to.eql(['new']).and.not.equal(new Card().tags);
    @DataClass({ construct: () => expect.fail('built') })
    class Built {
      @Field(Number) n = expect.fail('built');
    }
    expect({ ...new (PickClass(Built, ['n']))() }).to.eql({});
    const Needy = defineFields(
      class Needy {
        constructor({ n }) {
          this.n = n;
        }
      },
      { n: {} },
    );
    expectError(() => new (PickClass(Needy, ['n']))(), 'BAD_DECLARATION', 'new Needy()', 'construct');
  });

  it('refuse a misspelt name, and one that the parent brings back', () => {
    for (const derive of [PickClass, OmitClass]) {
      expectError(() => derive(User, ['pasword']), 'NO_SUCH_FIELD', 'Did you mean "password"?');
      expectError(() => derive(User, 'password'), 'BAD_TARGET', 'array');
      expectError(() => derive(User, ['id'], { extends: User }), 'BAD_DECLARATION', 'would inherit User.');
      expectError(() => derive(User, ['id'], { extends: undefined }), 'BAD_DECLARATION', 'extends');
    }
  });
});

describe('PartialClass', () => {
  class Update extends PartialClass(OmitClass(User, ['password'])) {}

  it('gives an instance only the keys that were sent', () => {
    expect({ ...fromPlain(Update, {}) }).to.eql({});
    const stored = Object.assign(new User(), { role: 'admin', tags: ['old'] });
    expect(Object.assign(stored, fromPlain(Update, { full_name: 'Ada' }))).to.deep.include({
      fullName: 'Ada',
      role: 'admin',
      tags: ['old'],
    });
    expect({ ...fromPlain(PickClass(Update, ['role', 'tags']), {}) }).to.eql({});
  });

  it('still refuses the null that its source refuses', () => {
    class Plain {
      @Field(String, { required: true }) name = '';
      @Field(String) note = '';
    }
    expectError(() => fromPlain(Update, { full_name: null }), 'DECODE', 'full_name');
    expect(issuesOf(() => fromPlain(PartialClass(PartialClass(Plain)), { name: null, note: null }))).to.eql([
      'name: is required, got null',
    ]);
    expect(toPlain(fromPlain(PartialClass(Plain), {}))).to.eql({});
  });

  it('lets a subclass require fields of its own, or one of these again', () => {
    class Versioned extends Update {
      @Field(Number) version!: number;
    }
    defineFields(Versioned, { fullName: { required: true }, role: { groups: undefined } });
    expect(issuesOf(() => fromPlain(Versioned, {})).map((each) => each.split(':')[0])).to.eql([
      'full_name',
      'version',
    ]);
    expect(fromPlain(Versioned, { full_name: '', version: 1 })).not.to.have.property('role');
  });

  it("drops a parent's defaults for its fields, and keeps the rest of it", () => {
    class Base {
      role = 'default';
      other = 1;
    }
    const update = new (PartialClass(User, { extends: Base }))();
    expect([{ ...update }, update instanceof Base]).to.eql([{ other: 1 }, true]);
  });

  it('calls no arrow type before it is needed', () => {
    class Early {
      @Field(() => Later) later?: unknown;
    }
    const Derived = PartialClass(Early);
    class Later {}
    expect(fields(Derived).later.type).to.equal(Later);
  });
});

describe('IntersectionClass', () => {
  const Hidden = defineAnnotation('Hidden', { exposes: false });
  @DataClass({ naming: 'snake_case' })
  class Entity {
    @ItemId(Number) id = 1;
  }
  @DataClass({ check: () => false })
  class Paging extends Entity {
    @Field(Number, { required: false }) pageSize = 20;
    @Hidden() cursor = 'c';
  }
  class Filter extends Entity {
    @Column('t') @Field([String], { required: false }) tags = ['new'];
    @Field(String, { encode: false }) token = '';
  }

  it("has the fields and defaults of all in order, an ancestor's once, and no hooks", () => {
    class Search extends IntersectionClass(Paging, Filter) {}
    expect(names(getFields(Search))).to.eql(['id', 'pageSize', 'cursor', 'tags', 'token']);
    const search = fromPlain(Search, { id: 2, token: 'hush', cursor: 'x' });
    expect({ ...search }).to.eql({ id: 2, pageSize: 20, cursor: 'c', tags: ['new'], token: 'hush' });
    expect(JSON.stringify(search)).to.equal('{"id":2,"page_size":20,"tags":["new"]}');
    expect([getItemId(search), fields(Search).tags.getAnnotation(Column)]).to.eql([2, 't']);
    expect(new Search().tags).not.to.equal(search.tags);
  });

  it('keeps the fields of a partial source partial, and only those', () => {
    const Mixed = IntersectionClass(Entity, PartialClass(OmitClass(Filter, ['id'])));
    expect({ ...fromPlain(Mixed, { id: 3 }) }).to.eql({ id: 3 });
    expectError(() => fromPlain(Mixed, {}), 'DECODE', 'id');
  });

  it('refuses two fields of one name, also if one redeclares the other', () => {
    class Shy extends Entity {
      @Field({ encode: false }) id = 1;
    }
    expectError(() => IntersectionClass(Paging, Shy), 'DUPLICATE', 'Entity.id and Shy.id', 'OmitClass');
  });

  it('refuses sources whose settings differ, and what is no class', () => {
    for (const settings of [{ strict: false }, { naming: 'kebab-case' }, { unknown: 'reject' }]) {
      @DataClass(settings)
      class Other extends Entity {}
      expectError(
        () => IntersectionClass(Paging, Filter, Other),
        'BAD_DECLARATION',
        'Paging and Other',
        `"${Object.keys(settings)}"`,
      );
    }
    for (const sources of [[], [Paging, undefined], [Paging, { extends: Entity }]])
      expectError(() => IntersectionClass(...sources), 'BAD_TARGET', 'IntersectionClass');
  });
});

describe('a derived class whose parent has another naming than its source', () => {
  class Place {
    @Field(String) zipCode = 'z';
  }
  @DataClass({ naming: 'snake_case' })
  class Stamped {
    @Field(Number) createdAt = 1;
  }
  @DataClass
  class Source {
    @Field(String) email = 'e';
    @Field(String) fullName = 'f';
    @Field(String, { wireName: 'nickName' }) nickName = 'n';
    @Field(Place, { flatten: true }) place = new Place();
  }

  it("keeps the parent's keys if the source's fields do not mind", () => {
    const Derived = PickClass(Source, ['email', 'nickName'], { extends: Stamped });
    const plain = { created_at: 2, email: 'a', nickName: 'b' };
    expect(toPlain(fromPlain(Derived, plain))).to.eql(plain);
  });

  it("keeps the source's keys if the parent's fields do not mind", () => {
    @DataClass({ naming: 'snake_case' })
    class Spelt {
      @Field(Number) created_at = 1;
    }
    expect(toPlain(new (PickClass(Source, ['fullName'], { extends: Spelt }))())).to.eql({
      created_at: 1,
      fullName: 'f',
    });
  });

  it('is refused if a key would change either way', () => {
    @DataClass({ naming: 'kebab-case' })
    class Kebab extends Source {}
    for (const source of [Source, Kebab]) {
      for (const name of ['fullName', 'place'])
        expectError(
          () => PickClass(source, [name], { extends: Stamped }),
          'BAD_DECLARATION',
          'Stamped.createdAt',
          `Source.${name}`,
        );
    }
  });
});
