// What a field's Standard Schema says of its values in JSON Schema, for reading and writing them.
import { getOrAdd } from '../../language/maps.js';
import { isPlainObject } from '../../language/objects.js';
import type { Keywords } from '../../registry/field-options.js';
import type { StandardSchema } from '../../registry/standard-schema.js';

/** The part of Standard JSON Schema that a vendor may or may not have. */
interface Exporting {
  readonly jsonSchema?: Record<'input' | 'output', (options: object) => Keywords>;
}

/** One schema inside a document. */
export class SchemaPart {
  constructor(
    readonly keywords: Keywords,
    private readonly document = keywords,
  ) {}

  /** The schemas that a keyword's value holds. `true` and `false` are none. */
  partsIn(value: unknown): SchemaPart[] {
    return [value]
      .flat()
      .filter(isPlainObject)
      .map((each) => new SchemaPart(each, this.document));
  }

  /** The schemas that hold beside this one. */
  conditions(): SchemaPart[] {
    const { $ref, allOf } = this.keywords;
    const steps = typeof $ref === 'string' && /^#(\/|$)/.test($ref) ? $ref.split('/').slice(1) : undefined;
    const target = steps?.reduce<unknown>(
      (at, step) => (at as Keywords | undefined)?.[step.replaceAll('~1', '/').replaceAll('~0', '~')],
      this.document,
    );
    return [...this.partsIn(target), ...this.partsIn(allOf)];
  }

  /** The schemas of which one must hold. */
  choices(): SchemaPart[] {
    return this.partsIn(this.keywords.anyOf ?? this.keywords.oneOf);
  }

  /** This and all the schemas for the same value. */
  withRelatives(): SchemaPart[] {
    const found = new Map<Keywords, SchemaPart>([[this.keywords, this]]);
    // Iteration also visits what it adds.
    for (const part of found.values())
      for (const each of [...part.conditions(), ...part.choices()]) found.set(each.keywords, each);
    return [...found.values()];
  }
}

const exported = {
  input: new WeakMap<object, SchemaPart | null>(),
  output: new WeakMap<object, SchemaPart | null>(),
};

/** `undefined` if the vendor gives none. */
export function findExport(schema: StandardSchema, side: 'input' | 'output'): SchemaPart | undefined {
  const ask = (): SchemaPart | null => {
    try {
      // Without that option, Zod would describe nothing of an object that has one Date or one transform.
      const options = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } };
      const keywords = (schema['~standard'] as Exporting).jsonSchema?.[side](options);
      return keywords ? new SchemaPart(keywords) : null;
    } catch {
      return null;
    }
  };
  return getOrAdd(exported[side], schema, ask) ?? undefined;
}

/** The types that these schemas name, by `type` or by their values. */
export function kindsIn(parts: readonly SchemaPart[]): Set<unknown> {
  return new Set(
    parts
      .flatMap((part) => part.withRelatives())
      .flatMap(({ keywords }) => {
        const values = [keywords.enum ?? keywords.const ?? []].flat();
        return [keywords.type ?? values.map((value: unknown) => typeof value)].flat();
      }),
  );
}

/** Whether a value is text, a number or the like, where the schema's output is always an object. */
export function isPrimitiveForObject(value: unknown, schema: StandardSchema): boolean {
  return typeof value !== 'object' && givesOnly(schema, (type) => type === 'object' || type === 'null');
}

/** Whether the schema's output is known to be of such types alone. */
export function givesOnly(schema: StandardSchema, isSuch: (type: unknown) => boolean): boolean {
  const holds = (part: SchemaPart, way: readonly Keywords[]): boolean => {
    const { keywords } = part;
    if (keywords.type !== undefined) return [keywords.type].flat().every(isSuch);
    const inner = (each: SchemaPart): boolean =>
      !way.includes(each.keywords) && holds(each, [...way, keywords]);
    const choices = part.choices();
    return part.conditions().some(inner) || (choices.length > 0 && choices.every(inner));
  };
  const root = findExport(schema, 'output');
  return root !== undefined && holds(root, []);
}
