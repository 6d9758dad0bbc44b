import { expect } from 'chai';
import { defineAnnotation, Field, fields, getFields, ItemId } from 'declared-fields';
import { expectError, names } from '../support/errors.js';
import { setup } from '../support/setups.js';

/** Standard decorators are not told their class. */
const label = (owner, member) => (setup.protocol === 'legacy' ? `${owner}.${member}` : member);

describe('@Field', () => {
  it('takes every form of arguments, and leaves values alone', () => {
    class Address {}
    class User {
      @Field bare = 1;
      @Field() empty = 2;
      @Field({ type: Number, required: true }) options = 3;
      @Field(Number, { wireName: 'n' }) both = 4;
      @Field(() => Address) late?: unknown;
      @Field([() => Address]) lateInside?: unknown;
      @Field(() => [[Address]]) lateOutside?: unknown;
    }
    const { bare, options, both, late, lateInside, lateOutside } = fields(User);
    expect(new User()).to.include({ bare: 1, empty: 2, options: 3, both: 4 });
    expect([bare.options, options.options, both.options]).to.eql([
      {},
      { type: Number, required: true },
      { type: Number, wireName: 'n' },
    ]);
    expect([late.type, lateInside.type, lateOutside.type]).to.eql([Address, [Address], [[Address]]]);
  });

  it('declares getters and static fields', () => {
    class Box {
      stored = 1;

      @Field() get size() {
        return 2;
      }
      @Field() get both() {
        return this.stored;
      }
      set both(value) {
        this.stored = value;
      }
      @Field() callback = () => 1;
      @Field static count = 3;
      @Field() static make = () => 1;
    }
    expect(getFields(Box).map((field) => [field.name, field.isStatic, field.isWritable])).to.eql([
      ['size', false, false],
      ['both', false, true],
      ['callback', false, true],
      ['count', true, true],
      ['make', true, true],
    ]);
  });

  it('makes one field of stacked decorators, in any order', () => {
    const Column = defineAnnotation('Column', { required: true, transient: true });
    class Row {
      @Column({ length: 20 }) @Field(String, { transient: false }) @ItemId() a = '';
      @Field(String, { transient: false }) @Column({ length: 20 }) b = '';
    }
    expect(names(getFields(Row))).to.eql(['a', 'b']);
    for (const field of getFields(Row)) {
      expect(field.options).to.eql({ type: String, required: true, transient: false });
      expect(field.getAnnotation(Column)).to.eql({ length: 20 });
    }
    expect(fields(Row).a.isId).to.equal(true);
  });

  it('keeps annotations of one name apart, and knows a marker without a value', () => {
    const [First, Second] = [defineAnnotation('Same'), defineAnnotation('Same')];
    class Row {
      @First() a = '';
    }
    expect(names(getFields(Row, { annotatedWith: First }))).to.eql(['a']);
    expect(getFields(Row, { annotatedWith: Second })).to.eql([]);
    expectError(() => fields(Row).a.getAnnotation(Second), 'BAD_DECLARATION', 'Row.a', '@Same');
  });

  it('refuses a method, a lone setter and a class', () => {
    expectError(
      () => {
        class _A {
          @Field save() {}
        }
      },
      'BAD_DECLARATION',
      label('_A', 'save'),
      'is a method',
    );
    expectError(
      () => {
        class _A {
          @Field() static save() {}
        }
      },
      'BAD_DECLARATION',
      'is a method',
    );
    expectError(
      () => {
        class _A {
          @Field() set x(_value) {}
        }
      },
      'BAD_DECLARATION',
      'is a setter',
    );
    expectError(
      () => {
        @Field()
        class _A {}
      },
      'BAD_DECLARATION',
      '_A is a class',
    );
    expectError(
      () => {
        @Field
        class A {}
        new A();
      },
      'BAD_DECLARATION',
      'A is a class',
    );
  });

  it('refuses bad arguments, and says how to mend them', () => {
    const refuse = (action, ...texts) => expectError(action, 'BAD_DECLARATION', ...texts);
    refuse(
      () => {
        class _A {
          @Field({ encoded: false }) x = 1;
        }
      },
      label('_A', 'x'),
      'Did you mean "encode"?',
    );
    refuse(() => {
      class _A {
        @Field({ groups: 'admin' }) x = 1;
      }
    }, 'an array of strings');
    refuse(
      () => {
        class _A {
          @Field(undefined) x = 1;
        }
      },
      'import cycle',
      '() => Type',
    );
    refuse(() => {
      class _A {
        @Field([String, Number]) x = 1;
      }
    }, '[Type]');
    refuse(() => {
      class _A {
        @Field('name') x = 1;
      }
    }, '"name" as its type');
    refuse(() => {
      class _A {
        @Field(String, 'wire') x = 1;
      }
    }, '"wire" as its options');
    refuse(() => {
      class _A {
        @Field(String) @Field(Number) x = 1;
      }
    }, '"type" twice');
    refuse(() => {
      class _A {
        @ItemId(7) x = 1;
      }
    }, 'make the field static');
    refuse(() => {
      class _A {
        @ItemId(NaN) static x = 1;
      }
    }, 'finite');
    refuse(() => {
      class _A {
        @ItemId x = 1;
        @ItemId y = 2;
      }
    }, 'both marked as the id');
  });

  it('tries a late type again after it has failed', () => {
    const loaded = {};
    class Team {
      @Field(() => loaded.Player) captain?: unknown;
    }
    expectError(() => fields(Team).captain.type, 'BAD_DECLARATION', 'Team.captain');
    loaded.Player = class {};
    expect(fields(Team).captain.type).to.equal(loaded.Player);
  });

  it('knows a type without being told only where the compiler emits it', () => {
    class User {
      @Field() email: string = '';
    }
    expect(fields(User).email.type).to.equal(setup.emitsTypes ? String : undefined);
  });
});
