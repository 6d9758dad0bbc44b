import { defineFields } from 'declared-fields';
import { defineDataClass } from 'declared-fields/serialize';

/** Declares fields, each by its type or by its options. With settings, the class becomes a data class. */
export function model(owner, fields, settings) {
  const isOptions = (each) => each.constructor === Object && !('kind' in each) && !('~standard' in each);
  defineFields(
    owner,
    Object.fromEntries(
      Object.entries(fields).map(([name, each]) => [name, isOptions(each) ? each : { type: each }]),
    ),
  );
  return settings ? defineDataClass(owner, settings) : owner;
}

export const make = (owner, values) => Object.assign(new owner(), values);

/** An object that shows its values only through `toJSON`, as an ORM's row does. */
export const rowOf = (json) =>
  new (class Row {
    toJSON() {
      return json;
    }
  })();
