// What an object holds, found without the library's own comparing, so that the laws do not rest on what they test.
import { Enum, getFields } from 'declared-fields';

/** Each primitive that can be reached, by its path. `isCounted` picks the fields. */
export function stateOf(value, isCounted = () => true, path = '', state = {}) {
  const visit = (step, inner) => stateOf(inner, isCounted, `${path}/${step}`, state);
  if (typeof value !== 'object' || value === null || value instanceof Enum) {
    if (value !== undefined) state[path] = `${typeof value} ${value}`;
  } else if (value instanceof Date || value.constructor.name === 'Sealed') {
    state[path] = value instanceof Date ? value.getTime() : String(value);
  } else if (getFields(value).length > 0) {
    state[path] = value.constructor.name;
    for (const field of getFields(value).filter(isCounted)) visit(field.name, field.get(value));
  } else {
    state[path] = Object.prototype.toString.call(value);
    const entries =
      value instanceof Map || value instanceof Set ? [...value].entries() : Object.entries(value);
    for (const [key, inner] of entries) visit(key, inner);
  }
  return state;
}

/** Every object that can be reached, but for constants and sealed values. */
export function objectsIn(root, isLeftOut = () => false) {
  const objects = new Set([root]);
  for (const object of objects) {
    const held = [
      ...Object.values(object),
      ...(object instanceof Map ? [...object].flat() : object instanceof Set ? object : []),
      ...getFields(object).map((field) => field.get(object)),
    ];
    for (const value of held)
      if (
        typeof value === 'object' &&
        value &&
        !(value instanceof Enum) &&
        value.constructor.name !== 'Sealed' &&
        !isLeftOut(value)
      )
        objects.add(value);
  }
  return objects;
}

/** The paths at which two states differ. */
export const changedPaths = (before, after) =>
  [...new Set([...Object.keys(before), ...Object.keys(after)])].filter(
    (path) => before[path] !== after[path],
  );

export const goesBothWays = ({ options, isWritable }) =>
  isWritable && options.encode !== false && options.decode !== false && !options.groups?.includes('staff');
