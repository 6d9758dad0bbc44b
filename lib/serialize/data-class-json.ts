import { findHolder, isObject, type Properties } from '../language/objects.js';
import { badDeclaration, className, show } from '../registry/field-error.js';
import { layoutOf } from '../registry/layout.js';
import { prototypeOf } from '../registry/targets.js';
import { isWithheldSomewhere } from '../registry/withheld-keys.js';
import { convertersFor } from './converters/converter-cache.js';
import { writeObject } from './to-plain.js';

/** Every data class's `toJSON`. A class can get its fields after its settings, so it is here that one without any is left as it was. */
export function toJSON(this: object): unknown {
  if (convertersFor(undefined).findLoops(this)) return writeObject(this);
  let holder = findHolder(this, 'toJSON');
  while ((holder as Properties | undefined)?.toJSON === toJSON)
    holder = findHolder(prototypeOf(holder), 'toJSON');
  const inherited = (holder as Properties | undefined)?.toJSON;
  const json: unknown = typeof inherited === 'function' ? inherited.call(this) : this;
  refuseWithheld(json, className(layoutOf(this).owner));
  return json;
}

/** The object may be a mix of data classes, which has their values and their `toJSON` but none of their fields. */
function refuseWithheld(json: unknown, label: string): void {
  const reached = new Set([json]);
  // Iteration also visits the objects that it adds.
  for (const object of reached) {
    for (const [key, value] of isObject(object) ? Object.entries(object as Properties) : []) {
      if (value !== undefined && typeof value !== 'function' && isWithheldSomewhere(key)) {
        throw badDeclaration(
          `${label} declares no fields, and JSON.stringify would write its ${show(key)}, which another class keeps back. ` +
            'Declare its fields. A mixin does not copy them.',
        );
      }
      if (isObject(value) && !('toJSON' in value)) reached.add(value);
    }
  }
}
