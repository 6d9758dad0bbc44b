// Code that a random class has of its own. Each behaviour extends a class, and gives the fields that it adds.
// `isOutOfReach` marks state that no copy can be given, so that a refusal is the right answer.
import { Field } from 'declared-fields';
import { SECRET } from './leaves.js';

const OPTIONAL = { required: false };
const hash = (text) => `#${text}`;
const password = {
  name: 'password',
  options: { type: String, encode: false, ...OPTIONAL },
  draw: (_, mode) => (mode.hasSecrets ? SECRET : undefined),
};
const oneWay = (name, type, draw = () => undefined) => ({ name, options: { type, decode: false }, draw });

/** A number in a WeakMap, behind a setter that refuses 13. */
function validating(parent) {
  const values = new WeakMap();
  return {
    owner: class extends parent {
      get kept() {
        return values.get(this);
      }
      set kept(value) {
        if (value === 13) throw new RangeError('unlucky');
        values.set(this, value);
      }
    },
    members: [
      { name: 'kept', options: { type: Number, ...OPTIONAL }, draw: (rolls) => rolls.pick(undefined, 1) },
    ],
    isPrivate: true,
  };
}

function computing(parent) {
  return {
    owner: class extends parent {
      get computed() {
        return String(this.guarded);
      }
    },
    members: [{ name: 'computed', options: { type: String }, draw: () => undefined }],
  };
}

function hashing(parent, dice) {
  const isOutOfReach = dice.oneIn(4);
  class Open extends parent {
    get password() {
      return this._hash;
    }
    set password(text) {
      this._hash = hash(text);
    }
  }
  class Closed extends parent {
    #hash;
    get password() {
      return this.#hash;
    }
    set password(text) {
      this.#hash = hash(text);
    }
  }
  return { owner: isOutOfReach ? Closed : Open, members: [password], isPrivate: isOutOfReach, isOutOfReach };
}

/** A setter that trims, and raises another field. */
function versioned(parent, dice) {
  const title = {
    name: 'title',
    options: { type: String, ...OPTIONAL },
    draw: (rolls) => rolls.pick(undefined, ' t'),
  };
  const version = oneWay('version', Number);
  return {
    owner: class extends parent {
      version = 0;
      get title() {
        return this._title;
      }
      set title(text) {
        this._title = text?.trim();
        this.version++;
      }
    },
    members: dice.pick([title, version], [version, title]),
  };
}

/** A getter alone, over a counter. */
function counted(parent, dice) {
  let serials = 0;
  const isOutOfReach = dice.oneIn(4);
  class Open extends parent {
    _serial = ++serials;
    get serial() {
      return this._serial;
    }
  }
  class Closed extends parent {
    #serial = ++serials;
    get serial() {
      return this.#serial;
    }
  }
  return {
    owner: isOutOfReach ? Closed : Open,
    members: [oneWay('serial', Number)],
    isPrivate: isOutOfReach,
    isOutOfReach,
  };
}

function banning(parent) {
  return {
    owner: class extends parent {
      banned = false;
    },
    members: [oneWay('banned', Boolean, (rolls, mode) => (mode.hasSecrets && rolls.oneIn(2)) || undefined)],
  };
}

/** A field that is read, and has a default. */
function defaulting(parent) {
  return {
    owner: class extends parent {
      level = 1;
    },
    members: [
      { name: 'level', options: { type: Number, ...OPTIONAL }, draw: (rolls) => rolls.pick(undefined, 4) },
    ],
  };
}

/** A `#private` field, declared as a standard decorator would. */
function withPrivateField(parent) {
  class Owner extends parent {
    #cents;
    static {
      const access = { get: (object) => object.#cents, set: (object, value) => (object.#cents = value) };
      const metadata = {};
      const context = { kind: 'field', name: '#cents', private: true, static: false, addInitializer() {} };
      Field(Number, OPTIONAL)(undefined, { ...context, access, metadata });
      Object.defineProperty(this, Symbol.metadata, { value: metadata });
    }
  }
  return {
    owner: Owner,
    members: [{ name: '#cents', draw: (rolls) => rolls.pick(undefined, 5) }],
    isPrivate: true,
  };
}

export const BEHAVIOURS = [
  validating,
  computing,
  hashing,
  versioned,
  counted,
  banning,
  defaulting,
  withPrivateField,
];

/** A `construct` that may drop `banned`, derive `total` and freeze. `fill` gives an instance some values. */
export function randomConstruct(dice, fill) {
  const [drops, derives, freezes] = [0, 1, 2].map(() => dice.oneIn(2));
  const finish = (instance) => {
    if (derives) instance.total = instance.guarded * 2;
    return freezes ? Object.freeze(instance) : instance;
  };
  return {
    members: derives ? [oneWay('total', Number)] : [],
    finish,
    construct: (values) =>
      finish(fill(Object.entries(values).filter(([name]) => !(drops && name === 'banned')))),
    freezes,
  };
}

/** The endings of the keys that are written and never read. */
export const ONE_WAY_KEY = /(computed|version|serial|banned|total|role)$/i;
