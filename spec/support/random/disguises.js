import { defineFields, getFields } from 'declared-fields';
import { rowOf } from '../classes.js';
import { define } from './leaves.js';

/** An instance's values by field name, in a plain object. */
export const valuesOf = (instance) =>
  Object.fromEntries(getFields(instance).map((field) => [field.name.replace('#', ''), field.get(instance)]));

/** An instance of another class, whose fields have no types and hide nothing. */
function entityOf(values) {
  const Entity = defineFields(
    class Entity {},
    Object.fromEntries(Object.keys(values).map((name) => [name, {}])),
  );
  return Object.entries(values).reduce((entity, [name, value]) => define(entity, name, value), new Entity());
}

/** The value in a wrong container, or as a row, an entity or a spread copy; or `undefined` to leave it as it is. */
export function disguise(value, dice) {
  if (dice.oneIn(2)) return undefined;
  if (getFields(value).length > 0) {
    const copy = valuesOf(value);
    const entries = Object.entries(copy);
    return dice.pick(
      copy,
      rowOf(copy),
      entityOf(copy),
      [copy],
      new Set([copy]),
      new Map([['k', copy]]),
      new Map(entries),
    );
  }
  const values = value.values ? [...value.values()] : Object.values(value);
  const keyed = values.map((each, index) => [`k${index}`, each]);
  const copy = Object.fromEntries(keyed);
  const bag = new (class Bag {
    [Symbol.iterator] = () => values.values();
  })();
  return dice.pick(values, new Set(values), new Map(keyed), copy, rowOf(values), rowOf(copy), values[0], bag);
}
