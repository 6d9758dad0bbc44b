import { expect } from 'chai';
import { instanceToPlain, plainToClassFromExist, plainToInstance } from 'class-transformer';
import { Field, ItemId, OmitClass, PartialClass, PickClass } from 'declared-fields';
import { Transformable } from 'declared-fields/class-transformer';
import { byId, codec, DataClass, defineDataClass, fromPlain, toPlain } from 'declared-fields/serialize';
import { expectError, issuesOf } from '../../support/errors.js';

function expectAgreement(Model, good, bad) {
  const instance = plainToInstance(Model, good);
  expect(instance).to.be.instanceOf(Model).and.eql(fromPlain(Model, good));
  expect(JSON.stringify(instanceToPlain(instance))).to.equal(JSON.stringify(toPlain(instance)));
  expect(issuesOf(() => plainToInstance(Model, bad))).to.eql(issuesOf(() => fromPlain(Model, bad)));
  return instance;
}

describe('@Transformable on a data class', () => {
  it('follows its strictness, naming and unknown', () => {
    @Transformable
    @DataClass({ naming: 'snake_case', unknown: 'reject' })
    class User {
      @Field(String) firstName = '';
    }
    expect(expectAgreement(User, { first_name: 'Ada' }, { other: 1 }).firstName).to.equal('Ada');
  });

  it('runs check once, on the instance that is returned, which it may freeze', () => {
    const checked = [];
    @DataClass({ check: (range) => checked.push(Object.freeze(range)) && range.from <= range.to })
    @Transformable
    class Range {
      @Field(Number) from = 0;
      @Field(Number) to = 0;
    }
    const range = plainToInstance(Range, { from: 1, to: 2 });
    expect(checked).to.have.ordered.members([range]);
    expectAgreement(Range, { from: 1, to: 2 }, { from: 3, to: 2 });
  });

  it('reads what beforeDecode gives', () => {
    @Transformable
    @DataClass({ beforeDecode: ({ old, ...rest }) => ({ name: old, ...rest }) })
    class User {
      @Field(String) name = '';
    }
    expect(expectAgreement(User, { old: 'Ada' }, { old: 1 }).name).to.equal('Ada');
  });

  it('reads flattened fields, also of its own base class', () => {
    class Place {
      @Field(String) town = '';
    }
    @Transformable
    class Trip extends Place {
      @Field(Place, { flatten: 'to_' }) to = new Place();
    }
    const trip = expectAgreement(Trip, { town: 'Oslo', to_town: 'Bergen' }, { to_town: 1 });
    expect([trip.town, trip.to.town]).to.eql(['Oslo', 'Bergen']);
  });

  it('links references to the instance that is returned', () => {
    class Post {
      @Field(byId(() => Author)) author?: unknown;
    }
    @Transformable
    class Author {
      @ItemId(Number) id = 0;
      @Field([Post]) posts = [];
    }
    const author = expectAgreement(
      Author,
      { id: 1, posts: [{ author: 1 }] },
      { id: 1, posts: [{ author: 2 }] },
    );
    expect(author.posts[0].author).to.equal(author);
    const two = [{ id: 1, posts: [{ author: 2 }] }, { id: 2 }];
    expect(issuesOf(() => plainToInstance(Author, two))).to.have.length(1);
  });

  describe('with construct', () => {
    @Transformable
    @DataClass({ construct: (values) => new Point(values) })
    class Point {
      @Field(Number) x: number;
      constructor({ x }) {
        this.x = x;
        Object.freeze(this);
      }
    }

    it('writes it, and refuses to read it before its constructor can fail', () => {
      const point = fromPlain(Point, { x: 1 });
      expect(instanceToPlain(point)).to.eql({ x: 1 });
      expectError(
        () => plainToInstance(Point, { x: 1 }),
        'BAD_DECLARATION',
        'Point',
        'construct',
        'fromPlain',
      );
      expectError(() => plainToClassFromExist(point, { x: 2 }), 'BAD_DECLARATION', 'construct');
    });

    it('reads it in a declared field', () => {
      @Transformable
      class Pin {
        @Field(Point) at?: unknown;
      }
      expect(expectAgreement(Pin, { at: { x: 1 } }, { at: {} }).at).to.be.instanceOf(Point).and.frozen;
    });
  });

  describe('with tags', () => {
    @Transformable
    @DataClass({ tagKey: 'kind', unknown: 'reject' })
    class Pet {}
    @Transformable
    @DataClass({ tag: 'dog' })
    class Dog extends Pet {
      @Field(String) name = '';
    }

    it('reads and writes a subclass with its tag', () => {
      const dog = expectAgreement(Dog, { kind: 'dog', name: 'Rex' }, { kind: 'cat', name: 'Tom' });
      expect(instanceToPlain(dog)).to.eql({ kind: 'dog', name: 'Rex' });
    });

    it('refuses to read the base, except in a declared field', () => {
      const pet = { kind: 'dog', name: 'Rex' };
      expectError(
        () => plainToInstance(Pet, pet),
        'BAD_DECLARATION',
        'Pet',
        'tagged subclasses',
        'fromPlain',
      );
      @Transformable
      class Home {
        @Field(Pet) pet?: unknown;
      }
      expect(expectAgreement(Home, { pet }, { pet: {} }).pet).to.be.instanceOf(Dog);
    });
  });

  it('refuses a class with a codec, whichever comes first, and takes it in a declared field', () => {
    const make = () =>
      class Money {
        cents = 0;
      };
    const withCodec = (Money) =>
      defineDataClass(Money, {
        codec: codec({
          encode: ({ cents }) => cents,
          decode: (cents) => Object.assign(new Money(), { cents: BigInt(cents) }),
        }),
      });
    expectError(() => Transformable(withCodec(make())), 'BAD_DECLARATION', 'Money has a codec');
    expectError(() => withCodec(Transformable(make())), 'BAD_DECLARATION', 'Money has a codec');
    const Money = withCodec(make());
    @Transformable
    class Bill {
      @Field(Money) total?: unknown;
    }
    expect(expectAgreement(Bill, { total: '5' }, { total: 'x' }).total.cents).to.equal(5n);
  });

  it('refuses an instance that its constructor has frozen', () => {
    @Transformable
    class Fixed {
      @Field(Number) x = 0;
      constructor() {
        Object.freeze(this);
      }
    }
    expectError(() => plainToInstance(Fixed, { x: 1 }), 'NOT_WRITABLE', 'Fixed');
  });

  it("keeps a subclass's extra fields back only if the holder is a data class", () => {
    class Public {
      @Field(String) name = 'Ada';
    }
    class Private extends Public {
      @Field(Number) salary = 1;
    }
    @Transformable
    class Loose {
      @Field(() => Public) user = new Private();
    }
    @Transformable
    @DataClass
    class Strict {
      @Field(() => Public) user = new Private();
    }
    expect(instanceToPlain(new Loose())).to.eql({ user: { name: 'Ada', salary: 1 } });
    expect(instanceToPlain(new Strict())).to.eql({ user: { name: 'Ada' } });
  });
});

describe('@Transformable on a derived class', () => {
  @Transformable
  @DataClass
  class User {
    @Field(String, { wireName: 'user_name' }) name = '';
    @Field(String, { encode: false }) password = '';
    @Field(String, { decode: false }) role = 'user';
  }
  const input = { user_name: 'Ada', password: 'hush', role: 'admin', other: 1 };
  const derivations = {
    PartialClass: () => PartialClass(User),
    PickClass: () => PickClass(User, ['name', 'password']),
    OmitClass: () => OmitClass(User, ['password']),
  };

  for (const [name, derive] of Object.entries(derivations)) {
    it(`agrees with fromPlain and toPlain on a ${name}, and on a subclass of one`, () => {
      @Transformable
      class Edit extends derive() {}
      for (const Model of [Edit, derive()]) expectAgreement(Model, input, { user_name: 1 });
    });
  }

  it('is needed on a subclass of one, as on any other', () => {
    class Edit extends PartialClass(User) {}
    expectError(() => plainToInstance(Edit, input), 'BAD_DECLARATION', 'Edit', '@Transformable');
    expect(instanceToPlain(fromPlain(Edit, input))).to.eql({ user_name: 'Ada' });
  });
});
