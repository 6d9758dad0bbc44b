// Random classes that combine every type, setting and option. `draw(dice, mode)` gives a value of a shape:
// with `mode.hasSecrets` its hidden fields hold SECRET, and `mode.disguise` may put each value into something else.
import { defineFields, getFields, OmitClass, PartialClass, PickClass } from 'declared-fields';
import { defineDataClass, mapOf, nullable, oneOf, recordOf, setOf } from 'declared-fields/serialize';
import { KEYS, LEAVES } from './leaves.js';

export const SECRET = 'hush';
const NAMES = ['a', 'bC', 'size', 'x"y', 'userID', 'toString', '__proto__'];
const define = (object, key, value) =>
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });

/** `names` are those that a field may have. */
export function randomModel(dice, { names = NAMES } = {}) {
  let count = 0;

  function shape(depth, isStrict) {
    if (depth <= 0 || dice.oneIn(3)) return dice.pick(...LEAVES);
    const inner = () => shape(depth - 1, isStrict);
    const kinds = [
      () => classShape(depth - 1),
      () => classShape(depth - 1),
      () => derivedShape(depth - 1),
      () => familyShape(depth - 1),
      () => unionShape(depth - 1),
      () => nullableShape(inner()),
      () =>
        collection(
          inner(),
          isStrict,
          (type) => [type],
          (values) => values,
        ),
      () => collection(inner(), isStrict, setOf, (values) => new Set(values)),
      () =>
        collection(inner(), isStrict, recordOf, (values) =>
          Object.fromEntries(values.map((value, index) => [`k${index}`, value])),
        ),
      () => mapShape(inner(), isStrict),
    ];
    return dice.pick(...kinds)();
  }

  const nullableShape = ({ type, draw }) => ({
    type: nullable(type),
    draw: (...args) => (args[0].oneIn(3) ? null : draw(...args)),
  });
  const orNull =
    ({ draw, isSchema }, mayBeNull) =>
    (rolls, mode) =>
      mayBeNull && !isSchema && rolls.oneIn(8) ? null : draw(rolls, mode);

  function collection(element, isStrict, makeType, assemble) {
    const drawOne = orNull(element, !isStrict);
    const draw = (rolls, mode) => {
      const value = assemble(
        rolls.some(2, () => drawOne(rolls, mode)),
        rolls,
      );
      return mode.disguise?.(value, rolls) ?? value;
    };
    return { type: makeType(element.type), draw };
  }

  function mapShape(element, isStrict) {
    const key = dice.pick(...KEYS);
    const assemble = (values, rolls) => new Map(values.slice(0, 1).map((value) => [key.draw(rolls), value]));
    return collection(element, isStrict, (type) => mapOf(type, key.type), assemble);
  }

  function settingsFor({ isFlat }) {
    if (dice.oneIn(3)) return undefined;
    return {
      strict: !dice.oneIn(4),
      naming: dice.pick(undefined, 'snake_case', 'PascalCase'),
      unknown: dice.pick(undefined, 'ignore', 'reject'),
      beforeDecode: !isFlat && dice.oneIn(4) ? (plain) => ({ ...plain }) : undefined,
      check: dice.oneIn(3) ? (instance) => instance.guarded !== -1 : undefined,
      description: dice.pick(undefined, 'A model'),
    };
  }

  /** A field's options and how to draw its value, which is `undefined` to leave it out. */
  function member(depth, isStrict, name) {
    if (depth > 0 && dice.oneIn(7)) {
      const nested = classShape(depth - 1, { isFlat: true });
      const required = dice.oneIn(2);
      const draw = (rolls, mode) => (required || rolls.oneIn(2) ? nested.draw(rolls, mode) : undefined);
      return { name, options: { type: nested.type, flatten: `f${++count}_`, required }, draw };
    }
    const each = shape(depth, isStrict);
    const required = dice.pick(undefined, undefined, true, false);
    const options = {
      type: dice.oneIn(5) ? () => each.type : each.type,
      required,
      wireName: dice.oneIn(4) ? `wire ${++count}` : undefined,
      aliases: dice.oneIn(6) ? [`alias${++count}`] : undefined,
      groups: dice.oneIn(6) ? ['admin'] : undefined,
      description: dice.pick(undefined, 'A field'),
    };
    const drawOne = orNull(each, !isStrict && !required);
    return {
      name,
      options,
      draw: (rolls, mode) => (!(required ?? isStrict) && rolls.oneIn(4) ? undefined : drawOne(rolls, mode)),
    };
  }

  /** A number behind a setter that refuses 13, a getter that is computed from it, and fields that never go out. */
  function addAccessors(owner) {
    const values = new WeakMap();
    Object.defineProperties(owner.prototype, {
      kept: {
        get() {
          return values.get(this);
        },
        set(value) {
          if (value === 13) throw new RangeError('unlucky');
          values.set(this, value);
        },
      },
      computed: {
        get() {
          return String(this.guarded);
        },
      },
    });
    return [
      { name: 'kept', options: { type: Number, required: false }, draw: (rolls) => rolls.pick(undefined, 1) },
      { name: 'computed', options: { type: String }, draw: () => undefined },
    ];
  }

  function classShape(depth, place = {}) {
    const { parent = class {}, tag, isSimple } = place;
    const settings = place.settings ?? settingsFor(place);
    const isStrict = settings?.strict === true;
    const owner = Object.defineProperty(class extends parent {}, 'name', { value: `Model${++count}` });
    const secret = (value) => (_, mode) => (mode.hasSecrets ? value : undefined);
    const members = [
      { name: 'guarded', options: { type: Number, required: true }, draw: (rolls) => rolls.below(3) },
      ...names.filter(() => dice.oneIn(3)).map((name) => member(depth, isStrict, name)),
      ...(dice.oneIn(3) ? addAccessors(owner) : []),
      { name: 'pin', options: { type: String, encode: false, required: false }, draw: secret(SECRET) },
      { name: 'keys', options: { type: [String], encode: false, required: false }, draw: secret([SECRET]) },
      { name: 'role', options: { type: String, decode: false }, draw: () => undefined },
    ];
    defineFields(owner, Object.fromEntries(members.map(({ name, options }) => [name, options])));
    const construct =
      !isSimple && dice.oneIn(3)
        ? (values) => Object.freeze(fill(new owner(), Object.entries(values)))
        : undefined;
    if (settings) defineDataClass(owner, { ...settings, tag, construct });
    return instances(owner, members);
  }

  function fill(instance, entries) {
    for (const [name, value] of entries) {
      if (value === undefined) continue;
      if (name === 'kept') instance.kept = value;
      else define(instance, name, value);
    }
    return instance;
  }

  function instances(owner, members) {
    const draw = (rolls, mode) => {
      const instance = fill(
        new owner(),
        members.map(({ name, draw: drawValue }) => [name, drawValue(rolls, mode)]),
      );
      return mode.disguise?.(instance, rolls) ?? instance;
    };
    return { type: owner, members, draw };
  }

  function derivedShape(depth) {
    const { type, members } = classShape(depth);
    const chosen = members.filter(({ name }) => name === 'guarded' || dice.oneIn(2));
    const namesOf = (list) => list.map(({ name }) => name);
    const narrowed = dice.oneIn(2)
      ? PickClass(type, namesOf(chosen))
      : OmitClass(type, namesOf(members.filter((each) => !chosen.includes(each))));
    if (dice.oneIn(2)) return instances(narrowed, chosen);
    const sometimes = ({ name, draw }) => ({
      name,
      draw: (rolls, mode) => (rolls.oneIn(2) ? draw(rolls, mode) : undefined),
    });
    return instances(PartialClass(narrowed), chosen.map(sometimes));
  }

  const eitherOf = (type, variants) => ({
    type,
    draw: (rolls, mode) => rolls.pick(...variants).draw(rolls, mode),
  });

  function familyShape(depth) {
    const settings = { ...settingsFor({}), strict: dice.oneIn(2) };
    const parent = defineDataClass(class Base {}, { ...settings, tagKey: 'tagKey' });
    const variants = ['one', 2].map((tag) => classShape(depth, { parent, tag, settings }));
    return dice.oneIn(4) ? variants[0] : eitherOf(parent, variants);
  }

  function unionShape(depth) {
    const [one, red] = [classShape(depth), classShape(depth)];
    return eitherOf(oneOf('tagKey', { one: one.type, red: red.type }), [one, red]);
  }

  const { type, draw } = classShape(3, { isSimple: true });
  return { type, draw: (mode = {}) => draw(dice, mode) };
}

/** Options that read and write every field of a random model. */
export function randomOptions(dice) {
  return {
    groups: ['admin'],
    naming: dice.pick(undefined, 'snake_case', 'kebab-case'),
    unknown: dice.pick('ignore', 'reject'),
  };
}

/** The value in a wrong container, or as a row, an entity or a spread copy; or `undefined` to leave it as it is. */
export function disguise(value, dice) {
  if (dice.oneIn(2)) return undefined;
  const row = (json) =>
    new (class Row {
      toJSON = () => json;
    })();
  const isInstance = getFields(value).length > 0;
  const entries = isInstance
    ? getFields(value).map((field) => [field.name, field.get(value)])
    : value.entries
      ? [...value.entries()]
      : Object.entries(value);
  const values = entries.map(([, each]) => each);
  const keyed = entries.map(([key, each], index) => [isInstance ? key : `k${index}`, each]);
  const copy = Object.fromEntries(keyed);
  if (!isInstance)
    return dice.pick(
      values,
      new Set(values),
      new Map(keyed),
      copy,
      row(values),
      row(copy),
      values[0],
      new (class Bag {
        [Symbol.iterator] = () => values.values();
      })(),
    );
  const Entity = defineFields(class Entity {}, Object.fromEntries(keyed.map(([name]) => [name, {}])));
  const entity = keyed.reduce((each, [name, held]) => define(each, name, held), new Entity());
  return dice.pick(copy, row(copy), entity, [copy], new Set([copy]), new Map([['k', copy]]), new Map(keyed));
}
