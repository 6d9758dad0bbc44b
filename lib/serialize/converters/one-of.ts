import { isObject, isPlainObject, parentOf, type Properties } from '../../registry/classes.js';
import { className, show, showSome } from '../../registry/messages.js';
import type { Model } from '../classes/class-converter.js';
import { isRecord } from '../plain-objects.js';
import { FAILED, type Run } from '../run.js';
import { loosen } from '../text/naming.js';
import type { Converter, Merge } from './converter.js';

/** For `oneOf`. */
export class Union implements Converter {
  /** Several tags may name one class. The first is the one that is written. */
  private readonly tags = new Map<unknown, string>();

  constructor(
    private readonly tagKey: string,
    private readonly variants: ReadonlyMap<string, Model>,
    private readonly modelOf: (prototype: object) => Model,
  ) {
    for (const [tag, { owner }] of variants)
      if (!this.tags.has(owner.prototype)) this.tags.set(owner.prototype, tag);
  }

  decode(plain: unknown, run: Run, depth: number): unknown {
    if (!isRecord(plain)) return run.expected(depth, 'an object', plain);
    const key = this.findKey(plain, run);
    const tag = key === undefined ? undefined : plain[key];
    const model = this.findVariant(tag, run);
    if (model) return model.decodeAfresh(this.fieldsOf(model, plain, key, run), run, depth, 'exact');
    run.expected(depth + 1, `one of the tags ${showSome(this.variants.keys(), Infinity)}`, tag);
    return run.under(depth, this.tagKey);
  }

  encode(value: unknown, run: Run, depth: number): unknown {
    const isPlain = isPlainObject(value);
    const tag = isPlain ? value[this.tagKey] : this.findTag(value);
    const variant = this.variants.get(tag as string);
    if (!variant) {
      const names = [...this.variants.values()].map((model) => className(model.owner)).join(', ');
      return run.fail(
        depth,
        `is none of the classes of its oneOf (${names}); list its class there`,
        `: ${show(value)}`,
      );
    }
    const model = isPlain ? variant : this.modelOf(parentOf(value as object) as object);
    const fields = model.encodeAfresh(value, run, depth, 'exact') as Properties | typeof FAILED;
    if (fields === FAILED) return FAILED;
    // A class may declare the tag as a field of its own.
    const own = Object.hasOwn(fields, this.tagKey) ? fields[this.tagKey] : tag;
    if (this.findVariant(own) !== variant) {
      return run.fail(depth, `has a ${show(this.tagKey)} that contradicts its class; set it to ${show(tag)}`);
    }
    return { [this.tagKey]: tag, ...fields };
  }

  checkDecodable(_label: string, seen: Set<Converter>): void {
    // The tag says all there is to say about a variant without fields, so that is no fault here.
    for (const model of this.variants.values()) model.checkFields(seen);
  }

  findMerge(current: object, plain: unknown, run: Run): Merge | undefined {
    const variant = this.findVariant(this.findTag(current));
    if (!variant || !isRecord(plain)) return undefined;
    const key = this.findKey(plain, run);
    if (key !== undefined && this.findVariant(plain[key], run) !== variant) return undefined;
    return { prototype: parentOf(current) as object, plain: this.fieldsOf(variant, plain, key, run) };
  }

  private findKey(plain: Properties, run: Run): string | undefined {
    if (Object.hasOwn(plain, this.tagKey)) return this.tagKey;
    return run.coerce
      ? findOnly(Object.keys(plain), (key) => loosen(key) === loosen(this.tagKey))
      : undefined;
  }

  private findVariant(tag: unknown, run?: Run): Model | undefined {
    // The keys of { 1: Circle } are text by now.
    const text = typeof tag === 'number' ? String(tag) : tag;
    if (typeof text !== 'string') return undefined;
    if (this.variants.has(text) || run?.coerce !== true) return this.variants.get(text);
    const loose = findOnly(
      [...this.variants.keys()],
      (each) => each.toLowerCase() === text.trim().toLowerCase(),
    );
    return loose === undefined ? undefined : this.variants.get(loose);
  }

  /** The tag of the nearest listed class. */
  private findTag(value: unknown): string | undefined {
    let prototype = isObject(value) ? parentOf(value) : null;
    while (prototype && !this.tags.has(prototype)) prototype = parentOf(prototype);
    return this.tags.get(prototype);
  }

  /** The input without the tag, where that would count as an unknown key. */
  private fieldsOf(model: Model, plain: Properties, key: string | undefined, run: Run): Properties {
    if (!run.rejectsUnknown || model.plan.byKey.has(this.tagKey)) return plain;
    return Object.fromEntries(Object.entries(plain).filter(([each]) => each !== key));
  }
}

function findOnly(texts: string[], test: (text: string) => boolean): string | undefined {
  const found = texts.filter(test);
  return found.length === 1 ? found[0] : undefined;
}
