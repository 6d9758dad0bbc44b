import { isClass, type Class } from '../../language/classes.js';
import { settingsOf, type Naming } from '../../registry/class-settings.js';
import { saysTooLittle, type FieldType } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import type { StandardSchema } from '../../registry/standard-schema.js';
import type { TypeDescription } from '../../types/describe-type.js';
import type { Rule } from './rules.js';
import { Tags } from './tags.js';

/** The JSON primitives, which both directions pass through unchanged. */
export type Primitive = 'string' | 'number' | 'boolean';

/** What is known of a type before any data comes. */
export interface TypeTraits {
  /** What it is, inside any `nullable`. */
  readonly kind: TypeDescription['kind'];
  /** What becomes of `null`: it is part of the type, `decode` judges it, it is an issue, or it stays unless the field is required. */
  readonly nulls: 'declared' | 'checked' | 'refused' | 'kept';
  /** Lets a loop skip the call for a value that is already right. */
  readonly primitive: Primitive | undefined;
  /** A schema also judges a missing value, and is the first to see text under `coerce`. */
  readonly schema: StandardSchema | undefined;
  /** Those of the field, or of its `each`. For a collection they bound its size. */
  readonly rules: readonly Rule[];
  /** The `message` of an `each`. */
  readonly message: string | undefined;
  /** If so, the members below tell of its innermost elements. */
  readonly isCollection: boolean;
  /** The class, or the classes of a `oneOf`. What they declare may change, so that is asked when it is needed. */
  readonly classes: readonly Class[];
  /** Those of a `oneOf`. */
  readonly tags: Tags | undefined;
  readonly isReference: boolean;
  /** Whether it says too little to be decoded. */
  readonly isUntyped: boolean;
}

/** Those of `Object`, which is any JSON and so takes `null` under all rules. */
export const ANY_TRAITS: TypeTraits = {
  kind: 'json',
  nulls: 'kept',
  primitive: undefined,
  schema: undefined,
  rules: [],
  message: undefined,
  isCollection: false,
  classes: [],
  tags: undefined,
  isReference: false,
  isUntyped: false,
};

/** The class's rules under which a type stands. */
interface Surroundings {
  readonly naming: Naming | undefined;
  readonly isStrict: boolean;
}

/** For a type that holds no other. */
export function traitsOf(
  type: FieldType,
  described: TypeDescription,
  { naming, isStrict }: Surroundings,
): TypeTraits {
  const { kind } = described;
  const traits: TypeTraits = { ...ANY_TRAITS, kind, nulls: isStrict ? 'refused' : 'kept' };
  if (kind === 'string' || kind === 'number' || kind === 'boolean') return { ...traits, primitive: kind };
  if (kind === 'schema') return { ...traits, nulls: 'checked', schema: described.schema };
  if (saysTooLittle(type)) return { ...traits, isUntyped: true };
  if (isClass(type) && (kind === 'class' || kind === 'oneOf' || kind === 'codec'))
    return { ...traits, classes: [type] };
  if (kind !== 'oneOf') return { ...traits, isReference: kind === 'byId' };
  const { tagKey, variants } = described;
  return { ...traits, classes: [...variants.values()], tags: new Tags(tagKey, naming, variants, true) };
}

export function collectionTraitsOf(
  kind: TypeTraits['kind'],
  element: TypeTraits,
  { isStrict }: Surroundings,
): TypeTraits {
  return {
    ...element,
    kind,
    nulls: isStrict ? 'refused' : 'kept',
    primitive: undefined,
    schema: undefined,
    rules: [],
    message: undefined,
    isCollection: true,
  };
}

/** Whether it is made of classes that are all strict data classes. */
export function isOfDataClasses({ classes }: TypeTraits): boolean {
  return classes.length > 0 && classes.every((owner) => settingsOf(layoutOf(owner)).isStrict);
}
