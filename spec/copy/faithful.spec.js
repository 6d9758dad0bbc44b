import { expect } from 'chai';
import { clone, equals, withFields } from 'declared-fields';
import { patch, setCodegen } from 'declared-fields/serialize';
import { make, model } from '../support/classes.js';
import { expectError } from '../support/errors.js';

const hash = (text) => `#${text}`;

/** Patches an object that a getter and a setter stand before, and gives the result. */
function patchBehindSetter(object, data) {
  class Holder {
    #held = object;
    get held() {
      return this.#held;
    }
    set held(value) {
      this.#held = value;
    }
  }
  return patch(new (model(Holder, { held: object.constructor }))(), { held: data }).held;
}

/** Each gives the object with its name changed to Bo. */
const RENAMERS = {
  clone: (object) => Object.assign(clone(object), { name: 'Bo' }),
  withFields: (object) => withFields(object, { name: 'Bo' }),
  patch: (object) => patchBehindSetter(object, { name: 'Bo' }),
};

for (const isCompiled of [true, false])
  for (const [call, rename] of Object.entries(RENAMERS)) {
    describe(`${call}, ${isCompiled ? 'with' : 'without'} code generation`, () => {
      beforeEach(() => setCodegen(isCompiled));
      after(() => setCodegen(true));
      const BANNED = { name: String, banned: { type: Boolean, decode: false } };

      it('keeps a value that construct drops', () => {
        class Account {
          banned = false;
          constructor(name) {
            this.name = name;
          }
        }
        model(Account, BANNED, { construct: ({ name }) => new Account(name) });
        expect({ ...rename(Object.assign(new Account('Al'), { banned: true })) }).to.eql({
          name: 'Bo',
          banned: true,
        });
      });

      it('refuses that only if the instance is frozen and the value would differ', () => {
        class Account {
          constructor(name, banned = false) {
            Object.freeze(Object.assign(this, { name, banned }));
          }
        }
        model(Account, BANNED, { construct: ({ name }) => new Account(name) });
        const copy = call === 'clone' ? clone : rename;
        expect(copy(new Account('Al')).banned).to.equal(false);
        expectError(
          () => copy(new Account('Al', true)),
          'BAD_DECLARATION',
          'Account.banned',
          'values.banned',
        );
      });

      it('keeps what construct makes anew each time, and what it hashes', () => {
        let count = 0;
        class Account {
          constructor({ name, password }) {
            this.name = name;
            this.serial = ++count;
            this.props = { password: hash(password), name };
          }
          get password() {
            return this.props.password;
          }
        }
        model(
          Account,
          { name: String, serial: { decode: false }, password: { type: String, decode: true } },
          { construct: (values) => new Account(values) },
        );
        const copy = rename(new Account({ name: 'Al', password: 'a' }));
        expect([copy.name, copy.serial, copy.password]).to.eql(['Bo', 1, '#a']);
        if (call !== 'clone') expect(copy.props.name).to.equal('Bo');
      });

      it('does not hash a password again, and keeps its salt', () => {
        let salts = 0;
        class Account {
          name = 'Al';
          listeners = [];
          get password() {
            return this._hash;
          }
          set password(text) {
            if (text.startsWith('#')) throw new Error('no hash, please');
            this._salt = ++salts;
            this._hash = hash(text + this._salt);
          }
        }
        class Lenient extends Account {
          get password() {
            return this._hash;
          }
          set password(text) {
            super.password = text.replace('#', '-');
          }
        }
        model(Account, { name: String, password: String });
        for (const owner of [Account, Lenient]) {
          const original = make(owner, { password: 'a', listeners: [1] });
          const listeners = call === 'patch' ? [1] : [];
          expect({ ...rename(original) }).to.eql({ ...original, name: 'Bo', listeners });
        }
      });

      it('keeps a hash that is out of reach by patching in place, and refuses to copy it', () => {
        class Account {
          name = 'Al';
          #hash;
          get password() {
            return this.#hash;
          }
          set password(text) {
            this.#hash = hash(text);
          }
        }
        model(Account, { name: String, password: String });
        expect(rename(new Account()).password).to.equal(undefined);
        const original = make(Account, { password: 'a' });
        if (call === 'patch')
          expect([rename(original), original.name, original.password]).to.have.ordered.members([
            original,
            'Bo',
            '#a',
          ]);
        else
          expectError(() => rename(original), 'BAD_DECLARATION', 'Account.password', 'a setter changes it');
      });

      it("keeps a field that another's setter changes", () => {
        class Note {
          version = 0;
          name = 'Al';
          #text;
          get text() {
            return this.#text;
          }
          set text(value) {
            this.#text = value;
            this.version++;
          }
        }
        model(Note, { version: Number, name: String, text: String });
        const copy = rename(make(Note, { text: 'a' }));
        expect([copy.version, copy.text]).to.eql([1, 'a']);
      });

      it('keeps an id that only a getter shows, or refuses', () => {
        let count = 0;
        class Open {
          name = 'Al';
          _id = ++count;
          get id() {
            return this._id;
          }
        }
        class Closed {
          name = 'Al';
          #id = ++count;
          get id() {
            return this.#id;
          }
        }
        const [open, closed] = [Open, Closed].map(
          (owner) => new (model(owner, { name: String, id: { id: true } }))(),
        );
        expect(rename(open).id).to.equal(1);
        if (call === 'patch') expect(rename(closed).id).to.equal(2);
        else expectError(() => rename(closed), 'BAD_DECLARATION', 'Closed.id', 'it has no setter');
      });

      it('has nothing against getters that give the time, a transient value or ever new objects', () => {
        let ticks = 0;
        class Clock {
          name = 'Al';
          #prefix = 'at ';
          cache;
          get now() {
            return ++ticks;
          }
          get label() {
            return this.#prefix + this.cache;
          }
          get twin() {
            return new Clock();
          }
          get shout() {
            return this.name.toUpperCase();
          }
        }
        model(Clock, { name: String, cache: { transient: true }, now: {}, label: {}, twin: {}, shout: {} });
        expect(rename(make(Clock, { cache: 'noon' })).shout).to.equal('BO');
      });

      it('has nothing against a setter that wraps its value anew', () => {
        class Box {
          constructor(value) {
            this.value = value;
          }
        }
        class Parcel {
          name = 'Al';
          #boxes = [];
          get boxes() {
            return [...this.#boxes];
          }
          set boxes(list) {
            this.#boxes = list.map((box) => new Box(box.value));
          }
        }
        model(Parcel, { name: String, boxes: { decode: false } });
        expect(rename(make(Parcel, { boxes: [new Box(1)] })).boxes).to.eql([new Box(1)]);
      });
    });
  }

describe('what a class derives from a change', () => {
  class Line {
    gift = false;
    constructor({ qty, name }) {
      Object.assign(this, { qty, name: name.trim(), total: qty * 5 });
    }
  }
  model(
    Line,
    { qty: Number, name: String, total: Number, gift: Boolean },
    { construct: (values) => new Line(values) },
  );
  const line = Object.assign(new Line({ qty: 1, name: 'tea' }), { gift: true });

  it('follows it through construct', () => {
    for (const copy of [
      withFields(line, { qty: 2 }),
      patchBehindSetter(line, { qty: 2, total: 5, name: ' tea ' }),
    ])
      expect({ ...copy }).to.eql({ qty: 2, name: 'tea', total: 10, gift: true });
    expect(withFields(Object.assign(clone(line), { total: 1 }), { qty: 3 }).total).to.equal(15);
  });

  it('follows it through a setter, whatever the order of the fields', () => {
    class Page {
      get title() {
        return this._title;
      }
      set title(text) {
        this._title = text;
        this.slug = text.toLowerCase();
        this.version = (this.version ?? 0) + 1;
      }
    }
    const page = make(model(Page, { title: String, slug: String, version: Number }), { title: 'A' });
    expect({ ...withFields(page, { title: 'B' }) }).to.eql({ _title: 'B', slug: 'b', version: 2 });
    expect(equals(withFields(page, { title: 'A' }), page)).to.equal(true);
  });

  it('takes from withFields, but not from a client, a value that construct never reads', () => {
    const plain = new Line({ qty: 1, name: 'tea' });
    expect(withFields(plain, { gift: true }).gift).to.equal(true);
    expect(patchBehindSetter(plain, { total: 0 }).total).to.equal(5);
  });

  it('tells a value that a rest pattern drops from one that is normalised', () => {
    const construct = ({ gift: _, ...rest }) => new Line(rest);
    const Rest = model(
      class extends Line {},
      {},
      { construct: (values) => Object.setPrototypeOf(construct(values), Rest.prototype) },
    );
    expect(withFields(new Rest({ qty: 1, name: 'tea' }), { gift: true, name: ' tea ' })).to.include({
      gift: true,
      name: 'tea',
    });
  });

  it('lets setters check their values against changed ones', () => {
    class Range {
      #min = 0;
      #max = 0;
      get max() {
        return this.#max;
      }
      set max(value) {
        this.#max = value;
      }
      get min() {
        return this.#min;
      }
      set min(value) {
        if (value > this.#max) throw new RangeError('above max');
        this.#min = value;
      }
    }
    const range = make(model(Range, { max: Number, min: Number }), { max: 9, min: 5 });
    const copy = withFields(range, { max: 7 });
    expect([copy.min, copy.max]).to.eql([5, 7]);
    expectError(() => withFields(range, { max: 1 }), 'BAD_TARGET', 'Range.min', 'above max');
  });
});

describe('clone of a cycle', () => {
  it('asks no getter before all is made', () => {
    class Child {
      #path;
      get path() {
        return (this.#path ??= `${this.parent.name}/child`);
      }
    }
    const Parent = model(class {}, { child: {}, name: {} });
    const parent = make(Parent, { name: 'root', child: new (model(Child, { parent: {}, path: {} }))() });
    parent.child.parent = parent;
    expect(clone(parent).child.path).to.equal('root/child');
  });
});

describe('a patch of an object behind a setter', () => {
  it('keeps the state behind setters that are not declared', () => {
    class Address {
      city = 'Oslo';
      #isEditing = false;
      get isEditing() {
        return this.#isEditing;
      }
      set isEditing(value) {
        this.#isEditing = value;
      }
    }
    const patched = patchBehindSetter(make(model(Address, { city: String }), { isEditing: true }), {
      city: 'Bergen',
    });
    expect([patched.city, patched.isEditing]).to.eql(['Bergen', true]);
  });
});
