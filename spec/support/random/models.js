// Random classes that combine every type, setting and option. `draw(dice, mode)` gives a value of a shape:
// with `mode.hasSecrets` its hidden fields hold SECRET, and `mode.disguise` may put each value into something else.
import {
  defineAnnotation,
  defineFields,
  getField,
  OmitClass,
  PartialClass,
  PickClass,
} from 'declared-fields';
import { defineDataClass, mapOf, nullable, oneOf, recordOf, setOf } from 'declared-fields/serialize';
import { BEHAVIOURS, randomConstruct } from './behaviours.js';
import { define, KEYS, LEAVES, SECRET, TARGETS } from './leaves.js';
import { objectsIn } from './state.js';

const Column = defineAnnotation('Column', { exposes: false });
const NAMES = ['a', 'bC', 'size', 'x"y', 'userID', 'toString', '__proto__'];

/** For each class: whether it has state that a spread or a `Proxy` cannot show, and state that a copy may be unable to keep. */
const TRAITS = new WeakMap();
export const traitsOf = (object) => TRAITS.get(object.constructor) ?? {};

function fill(owner, entries) {
  const instance = new owner();
  for (const [name, value] of entries) {
    if (value === undefined) continue;
    if (NAMES.includes(name)) define(instance, name, value);
    else getField(owner, name).set(instance, value);
  }
  return instance;
}

/**
 * `names` are those that a field may have. With `isOtherForm`, the same dice give the same model with its flattened
 * classes nested, and its tagged classes in a `oneOf`.
 */
export function randomModel(dice, { names = NAMES, isOtherForm = false } = {}) {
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

  const nullableShape = ({ type, rules, draw }) => ({
    type: nullable(type),
    rules,
    draw: (...args) => (args[0].oneIn(3) ? null : draw(...args)),
  });
  const orNull =
    ({ draw, isSchema }, mayBeNull) =>
    (rolls, mode) =>
      mayBeNull && !isSchema && rolls.oneIn(8) ? null : draw(rolls, mode);

  function collection(element, isStrict, makeType, assemble) {
    const drawOne = orNull(element, !isStrict);
    const rules = { each: element.rules, ...dice.pick({}, {}, { max: 2 }, { min: 1 }) };
    const draw = (rolls, mode) => {
      const value = assemble(
        rules.min ? [drawOne(rolls, mode)] : rolls.some(2, () => drawOne(rolls, mode)),
        rolls,
      );
      return mode.disguise?.(value, rolls) ?? value;
    };
    return { type: makeType(element.type), rules, draw };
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
      const prefix = `f${++count}_`;
      const groups = dice.oneIn(6) ? ['admin'] : undefined;
      return {
        name,
        options: { type: nested.type, flatten: !isOtherForm && prefix, required, groups },
        draw,
      };
    }
    const each = shape(depth, isStrict);
    const required = dice.pick(undefined, undefined, true, false);
    const options = {
      type: dice.oneIn(5) ? () => each.type : each.type,
      ...each.rules,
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

  function classShape(depth, place = {}) {
    const { tag, isSimple } = place;
    const settings = place.settings ?? settingsFor(place);
    const isStrict = settings?.strict === true;
    let parent = place.parent ?? class {};
    const behaviours = BEHAVIOURS.filter(() => dice.oneIn(5)).map((add) => {
      const behaviour = add(parent, dice);
      parent = behaviour.owner;
      return behaviour;
    });
    const owner = Object.defineProperty(class extends parent {}, 'name', { value: `Model${++count}` });
    const hook =
      !isSimple && dice.oneIn(3) && settings
        ? randomConstruct(dice, (entries) => fill(owner, entries))
        : undefined;
    const secret = (value) => (_, mode) => (mode.hasSecrets ? value : undefined);
    const members = [
      { name: 'guarded', options: { type: Number, required: true }, draw: (rolls) => rolls.below(3) },
      ...names.filter(() => dice.oneIn(3)).map((name) => member(depth, isStrict, name)),
      ...behaviours.flatMap((behaviour) => behaviour.members),
      ...(hook?.members ?? []),
      { name: 'pin', options: { type: String, encode: false, required: false }, draw: secret(SECRET) },
      { name: 'keys', options: { type: [String], encode: false, required: false }, draw: secret([SECRET]) },
      { name: 'memo', options: { type: String, groups: ['staff'], required: false }, draw: secret(SECRET) },
      { name: 'role', options: { type: String, decode: false }, draw: secret('boss') },
      { name: 'column', options: { annotations: [Column()] }, draw: secret('boss') },
    ];
    const declared = members.filter(({ options }) => options);
    defineFields(owner, Object.fromEntries(declared.map(({ name, options }) => [name, options])));
    if (settings) defineDataClass(owner, { ...settings, tag, construct: hook?.construct });
    TRAITS.set(owner, {
      hasPrivateState: behaviours.some(({ isPrivate }) => isPrivate),
      isOutOfReach:
        behaviours.some(({ isOutOfReach }) => isOutOfReach) ||
        (hook?.freezes === true && members.some(({ name }) => /password|version|serial|banned/.test(name))),
    });
    return instances(owner, members, hook?.finish);
  }

  function instances(owner, members, finish = (instance) => instance) {
    const draw = (rolls, mode) => {
      const instance = finish(
        fill(
          owner,
          members.map(({ name, draw: drawValue }) => [name, drawValue(rolls, mode)]),
        ),
      );
      return mode.disguise?.(instance, rolls) ?? instance;
    };
    return { type: owner, members, draw };
  }

  function derivedShape(depth) {
    const { type, members: all } = classShape(depth);
    const members = all.filter(({ options }) => options);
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
    const variants = ['one', 2].map((tag) =>
      classShape(depth, isOtherForm ? { settings } : { parent, tag, settings }),
    );
    if (dice.oneIn(4)) return variants[0];
    return eitherOf(
      isOtherForm ? oneOf('tagKey', { one: variants[0].type, 2: variants[1].type }) : parent,
      variants,
    );
  }

  function unionShape(depth) {
    const [one, red] = [classShape(depth), classShape(depth)];
    return eitherOf(oneOf('tagKey', { one: one.type, red: red.type }), [one, red]);
  }

  const { type, draw } = classShape(3, { isSimple: true });
  return { type, draw: (mode = {}) => draw(dice, mode) };
}

/** Options that read and write every field of a random model but those of the group `staff`. */
export function randomOptions(dice) {
  return {
    groups: ['admin'],
    resolve: (_, id) => TARGETS.find((target) => target.id === id),
    naming: dice.pick(undefined, 'snake_case', 'kebab-case'),
    unknown: dice.pick('ignore', 'reject'),
  };
}

/** What a call gives, or `undefined` if it refuses a copy and the object has state that may be out of reach. */
export function unlessOutOfReach(object, call) {
  try {
    return call();
  } catch (error) {
    const isExcused = [...objectsIn(object)].some((each) => traitsOf(each).isOutOfReach);
    if (isExcused && error.message.includes('would be lost in a copy')) return undefined;
    throw error;
  }
}
