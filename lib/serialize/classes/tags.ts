import type { Naming } from '../../registry/class-settings.js';
import { parentOf, type Class, type Properties } from '../../registry/classes.js';
import { show, showSome } from '../../registry/messages.js';
import { isRecord } from '../plain-objects.js';
import type { Failed, Run } from '../run.js';
import { loosen, respell } from '../text/naming.js';
import { rejectsUnknown, type Plan } from './plan.js';

/** What tells the classes of a union apart in plain data. */
export type Tag = string | number;

/** The tags of a union: where they stand in plain data, and which class each means. */
export class Tags {
  private byPrototype: Map<unknown, Tag> | undefined;

  /** As it is spelt in plain data. */
  readonly key: string;

  constructor(
    private readonly name: string,
    naming: Naming | undefined,
    readonly variants: ReadonlyMap<Tag, Class>,
  ) {
    this.key = respell(name, naming);
  }

  /** The key under which this input has its tag. */
  findKey(plain: Properties, run: Run): string | undefined {
    if (Object.hasOwn(plain, this.key)) return this.key;
    return run.coerce ? findOnly(Object.keys(plain), (key) => loosen(key) === loosen(this.key)) : undefined;
  }

  /** The listed tag that a value stands for. */
  find(given: unknown, isLoose = false): Tag | undefined {
    if (typeof given !== 'string' && typeof given !== 'number') return undefined;
    // The keys of { 1: Circle } are text by now.
    const text = String(given);
    if (this.variants.has(text)) return text;
    const folded = text.trim().toLowerCase();
    return isLoose
      ? findOnly([...this.variants.keys()], (tag) => String(tag).toLowerCase() === folded)
      : undefined;
  }

  /** The tag of the nearest listed class. Several tags may name one class; the first is the one that is written. */
  findFor(instance: object): Tag | undefined {
    this.byPrototype ??= new Map([...this.variants].reverse().map(([tag, owner]) => [owner.prototype, tag]));
    let prototype = parentOf(instance);
    while (prototype && !this.byPrototype.has(prototype)) prototype = parentOf(prototype);
    return this.byPrototype.get(prototype);
  }

  /** The tag that a stand-in holds: under the key as declared or as spelt, or in the field that is written there. */
  findIn(standIn: Properties, planOf: (owner: Class) => Plan): Tag | undefined {
    const direct = this.find(standIn[this.name] ?? standIn[this.key]);
    if (direct !== undefined) return direct;
    for (const [tag, owner] of this.variants) {
      const field = planOf(owner).byKey.get(this.key)?.field;
      if (field && this.find(standIn[field.key]) === tag) return tag;
    }
    return undefined;
  }

  /** The input as the tag's class should see it: with the tag as listed if that is a field, else with no tag to refuse. */
  inputFor(plan: Plan, plain: Properties, key: string, tag: Tag, run: Run): Properties {
    if (plan.byKey.has(this.key)) return this.find(plain[key]) === tag ? plain : { ...plain, [key]: tag };
    return rejectsUnknown(plan, run)
      ? Object.fromEntries(Object.entries(plain).filter(([each]) => each !== key))
      : plain;
  }

  classOf(tag: Tag | undefined): Class | undefined {
    return tag === undefined ? undefined : this.variants.get(tag);
  }

  refuse(given: unknown, run: Run, depth: number): Failed {
    run.expected(depth + 1, `one of the tags ${showSome(this.variants.keys(), Infinity)}`, given);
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
