import type { Class } from '../../language/classes.js';
import { isRecord, parentOf, type Properties } from '../../language/objects.js';
import type { Naming, Tag } from '../../registry/class-settings.js';
import { show, showSome } from '../../registry/field-error.js';
import { noChoice } from '../call/issues.js';
import type { Failed, Run } from '../call/run.js';
import { loosen, respell } from '../text/naming.js';

/** The tags of a union: where they stand in plain data, and which class each means. */
export class Tags {
  readonly #name: string;
  readonly #isListedByKeys: boolean;
  #byPrototype: Map<unknown, Tag> | undefined;

  /** As it is spelt in plain data. */
  readonly key: string;

  constructor(
    name: string,
    naming: Naming | undefined,
    readonly variants: ReadonlyMap<Tag, Class>,
    isListedByKeys: boolean,
  ) {
    this.#name = name;
    this.#isListedByKeys = isListedByKeys;
    this.key = respell(name, naming);
  }

  /** What the input has as its tag, and the listed tag that this stands for. */
  read(plain: Properties, run: Run): { key: string | undefined; given: unknown; tag: Tag | undefined } {
    const key = this.#findKey(plain, run);
    const given = key === undefined ? undefined : plain[key];
    return { key, given, tag: this.find(given, run.coerce) };
  }

  #findKey(plain: Properties, run: Run): string | undefined {
    if (Object.hasOwn(plain, this.key)) return this.key;
    return run.coerce ? findOnly(Object.keys(plain), (key) => loosen(key) === loosen(this.key)) : undefined;
  }

  /** The listed tag that a value stands for. */
  find(given: unknown, isLoose = false): Tag | undefined {
    if (typeof given !== 'string' && typeof given !== 'number') return undefined;
    if (this.variants.has(given)) return given;
    // The keys of a oneOf's { 1: Circle } are text by now.
    const text = String(given);
    if (this.#isListedByKeys && this.variants.has(text)) return text;
    const folded = text.trim().toLowerCase();
    return isLoose
      ? findOnly([...this.variants.keys()], (tag) => String(tag).toLowerCase() === folded)
      : undefined;
  }

  /** The tag of the nearest listed class. Several tags may name one class; the first is the one that is written. */
  findFor(instance: object): Tag | undefined {
    this.#byPrototype ??= new Map([...this.variants].reverse().map(([tag, owner]) => [owner.prototype, tag]));
    let prototype = parentOf(instance);
    while (prototype && !this.#byPrototype.has(prototype)) prototype = parentOf(prototype);
    return this.#byPrototype.get(prototype);
  }

  /** The tag that a lookalike holds, whether it is listed or not. */
  givenBy(lookalike: object): unknown {
    return (lookalike as Properties)[this.#name] ?? (lookalike as Properties)[this.key];
  }

  classOf(tag: Tag | undefined): Class | undefined {
    return tag === undefined ? undefined : this.variants.get(tag);
  }

  refuse(given: unknown, run: Run, depth: number): Failed {
    const kind = noChoice(Object.freeze([...this.variants.keys()]));
    if (this.variants.size === 0)
      run.refuse(depth + 1, kind, 'has no known tags', 'import the modules that declare the subclasses');
    else run.expected(depth + 1, kind, `one of the tags ${showSome(this.variants.keys(), Infinity)}`, given);
    return run.under(depth, this.key);
  }

  /** The written fields with the tag in front. A class may declare the tag as a field of its own. */
  join(tag: Tag, fields: unknown, run: Run, depth: number): unknown {
    if (!isRecord(fields)) return fields;
    if (Object.hasOwn(fields, this.key) && this.classOf(this.find(fields[this.key])) !== this.classOf(tag))
      return run.fail(depth, `has a ${show(this.key)} that contradicts its class; set it to ${show(tag)}`);
    return { [this.key]: tag, ...fields };
  }
}

function findOnly<Each>(all: Each[], test: (each: Each) => boolean): Each | undefined {
  const found = all.filter(test);
  return found.length === 1 ? found[0] : undefined;
}
