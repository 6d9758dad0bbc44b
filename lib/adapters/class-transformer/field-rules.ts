// What class-transformer's decorators and options mean for the declared fields, at any depth.
import { instanceToPlain, plainToClassFromExist, TransformationType, Type } from 'class-transformer';
import { perLayout } from '../../registry/caches.js';
import { settingsOf } from '../../registry/class-settings.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { badDeclaration, labelOf } from '../../registry/field-error.js';
import { RULE_OPTIONS, type FieldOptions } from '../../registry/field-options.js';
import type { Layout } from '../../registry/layout.js';
import { HookedSerializer } from '../../serialize/for-adapters.js';
import { ignoredDecorator, probeDecoratedKeys } from '../class-transformer-decorators.js';
import type { Call } from './hooks.js';
import { checkNoLostFields } from './lost-fields.js';

/** With `@SerializeOptions({ type })`, NestJS reads a response into that class in order to write it. */
export type Purpose = 'input' | 'response' | 'output';

export function purposeOf({ direction, options }: Call): Purpose {
  if (direction === TransformationType.CLASS_TO_PLAIN) return 'output';
  return typeof options.type === 'function' ? 'response' : 'input';
}

const LIBRARY = { instanceToPlain, plainToClassFromExist, Type };
export const decoratedKeysOf = perLayout(({ owner }) => probeDecoratedKeys(owner, LIBRARY));

function checkNoForeignDecorator(field: DeclaredField, holder: Layout): void {
  if (decoratedKeysOf(holder).has(field.key)) throw ignoredDecorator(field, holder, '@Expose or @Exclude');
}

/** Refuses a class that class-transformer handles itself, whose transient fields count too. */
export const checkClass = perLayout((layout): true => {
  for (const field of layout.instanceFields) checkNoForeignDecorator(field, layout);
  return checkNoLostFields(layout);
});

const serializers = new Map<string, HookedSerializer>();

export function serializerOf(call: Call): HookedSerializer {
  const purpose = purposeOf(call);
  const given = call.options.excludePrefixes;
  const name = given?.length ? purpose + JSON.stringify(given) : purpose;
  const known = serializers.get(name);
  if (known) return known;

  const prefixes = [...(given ?? [])];
  const isExcluded = (key: string): boolean => prefixes.some((prefix) => key.startsWith(prefix));
  const serializer = new HookedSerializer((field, holder) => {
    checkNoForeignDecorator(field, holder);
    checkNoLostFields(holder);
    const { options } = field;
    if (purpose === 'response') return asInResponse(field, holder);
    // As in class-transformer, a prefix applies to the key in the source.
    if (purpose === 'output') return isExcluded(field.name) ? { ...options, encode: false } : options;
    return isExcluded(options.wireName ?? field.name) ? asUnread(field, holder) : options;
  });
  serializers.set(name, serializer);
  return serializer;
}

function asUnread(field: DeclaredField, holder: Layout): FieldOptions {
  const { options } = field;
  if (options.decode === false || !(options.required ?? settingsOf(holder).isStrict))
    return { ...options, decode: false };
  throw badDeclaration(
    `${labelOf(field)} is required, but excludePrefixes keeps it from being read. Change the prefixes, or declare it with { decode: false }.`,
  );
}

/** A handler's result has its values under field names, has those that no client may send, and needs no secrets. */
function asInResponse(field: DeclaredField, holder: Layout): FieldOptions {
  const { options } = field;
  const { wireName, aliases = [], encode, decode, flatten = false } = options;
  if (flatten !== false) {
    throw badDeclaration(
      `${labelOf(field)} is flattened, so @SerializeOptions({ type }) would lose it. Return an instance, or toPlain(value, { as }).`,
    );
  }
  const isRenamed = wireName !== undefined || settingsOf(holder).naming !== undefined;
  return {
    ...options,
    // Rules are for what clients send.
    ...Object.fromEntries([...RULE_OPTIONS.keys()].map((name) => [name, undefined])),
    ...(isRenamed && { aliases: [...aliases, field.name] }),
    ...((encode === false || decode === false) && { required: false }),
    decode: encode !== false || decode !== false,
  };
}
