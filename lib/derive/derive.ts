import { isStored } from '../instances/building.js';
import { isClass, type Class, type Constructor } from '../language/classes.js';
import { defineValue, isPlainObject } from '../language/objects.js';
import { findInstanceField } from '../reflect/lookup.js';
import { addSettings, settingsOf } from '../registry/class-settings.js';
import { addAll, declarationOf, declarationsOf } from '../registry/declarations.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { noteSources } from '../registry/derived-sources.js';
import { closedForm, isClosedForm, openForm } from '../registry/exposure.js';
import { NO_FACTS, type Facts } from '../registry/facts.js';
import { badDeclaration, className, labelOf, reasonOf, show } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { markPartial, partialFieldsOf } from '../registry/partial-fields.js';
import { shared } from '../registry/shared-state.js';
import { derivedSettings } from './derived-settings.js';
import { checkMappedType } from './nestjs-mapped-types.js';
import { sharesOf, type Share } from './shares.js';

/** What one of the calls asks for. */
export interface Derivation {
  readonly kind: 'Partial' | 'Pick' | 'Omit' | 'Intersection';
  readonly sources: readonly Class[];
  readonly options: unknown;
  readonly isChosen: (field: DeclaredField) => boolean;
}

/** Adapters that pass their marks on to a derived class. */
export const deriveListeners = /* @__PURE__ */ shared(
  'derive-listeners',
  () => new Set<(derived: Class, source: Class) => void>(),
);

/** A new class with the chosen fields of the sources, as they are declared now. */
export function derive({ kind, sources, options, isChosen }: Derivation): Class {
  sources.forEach(checkMappedType);
  const name = kind + sources.map(className).join('');
  const parent = parentFrom(options, name);
  const shares = sharesOf(sources, isChosen, name);
  if (parent) {
    const leftOut = shares.flatMap(({ layout }) => layout.instanceFields.filter((field) => !isChosen(field)));
    checkParent(parent, leftOut, name);
  }
  const settings = derivedSettings(shares, parent, name);

  const partial = new Map(shares.flatMap((share) => partialFieldsIn(share, kind === 'Partial')));
  const defaults = shares
    .filter(({ layout }) => !settingsOf(layout).constructed)
    .map(({ source, layout, chosen }) => ({
      source,
      fields: chosen.filter((field) => !partial.has(field.key) && isStored(layout, field)),
    }))
    .filter(({ fields }) => fields.length > 0);
  const derived = makeClass(name, parent, (instance) => {
    // A parent may have given it defaults.
    for (const key of partial.keys()) Reflect.deleteProperty(instance, key);
    const done = new Set<string | symbol>();
    for (const [field, value] of defaults.flatMap(({ source, fields }) => defaultsOf(source, fields, name))) {
      if (!done.has(field.key)) defineValue(instance, field.key, value);
      done.add(field.key);
    }
  });

  const declarations = shares.flatMap(({ layout, fields }) =>
    fields.map((field) => declarationOf(field.key, false, factsOf(field, layout, partial.has(field.key)))),
  );
  addAll(declarationsOf(derived), declarations, `${name}.`);
  markPartial(derived, partial);
  noteSources(derived, sources);
  if (settings) addSettings(derived, settings);
  for (const listener of deriveListeners) for (const source of sources) listener(derived, source);
  return derived;
}

function partialFieldsIn({ layout, fields }: Share, makesPartial: boolean): [string | symbol, boolean][] {
  const wasPartial = partialFieldsOf(layout);
  return fields
    .filter(({ key }) => makesPartial || wasPartial.has(key))
    .map(({ key, options: { required } }) => [key, required === true || wasPartial.get(key) === true]);
}

function parentFrom(options: unknown, name: string): Constructor | undefined {
  if (options === undefined || (isPlainObject(options) && Object.keys(options).length === 0))
    return undefined;
  if (isPlainObject(options) && Object.keys(options).length === 1 && isClass(options.extends))
    return options.extends as Constructor;
  throw badDeclaration(`${name} has options that name no parent. Write { extends: Base }.`);
}

function checkParent(parent: Class, leftOut: readonly DeclaredField[], name: string): void {
  for (const { key } of leftOut) {
    const back = findInstanceField(layoutOf(parent), key);
    if (!back) continue;
    throw badDeclaration(
      `${name} leaves out ${show(back.name)}, but would inherit ${labelOf(back)}. Extend a class without that field.`,
    );
  }
}

function makeClass(
  name: string,
  parent: Constructor | undefined,
  initialize: (instance: object) => void,
): Class {
  /* eslint-disable @typescript-eslint/no-extraneous-class -- its fields are declared at run time */
  const derived = parent
    ? class extends parent {
        constructor(...args: unknown[]) {
          super(...args);
          initialize(this);
        }
      }
    : class {
        constructor() {
          initialize(this);
        }
      };
  /* eslint-enable @typescript-eslint/no-extraneous-class */
  return Object.defineProperty(derived, 'name', { value: name });
}

function defaultsOf(
  source: Class,
  fields: readonly DeclaredField[],
  name: string,
): [DeclaredField, unknown][] {
  try {
    const defaults = new (source as Constructor)();
    return fields
      .map((field): [DeclaredField, unknown] => [field, field.get(defaults)])
      .filter(([, value]) => value !== undefined);
  } catch (cause) {
    throw badDeclaration(
      `${name} takes its defaults from new ${className(source)}(), which threw (${reasonOf(cause)}). If it needs arguments, give it a construct.`,
      { cause },
    );
  }
}

function factsOf(field: DeclaredField, layout: Layout, isPartial: boolean): Facts {
  // A written type stays uncalled, since its class may not have loaded. An emitted one would not be found again.
  const emitted = field.options.type ? undefined : field.type;
  const options = Object.freeze({
    ...openForm(field.options),
    ...(emitted && { type: emitted }),
    ...(!isStored(layout, field) && { decode: false }),
    ...(isPartial && { required: false }),
  });
  return {
    ...NO_FACTS,
    ...(isClosedForm(field.options) ? { implied: closedForm(options) } : { options }),
    annotations: new Map(field.getAnnotations().map(({ annotation, value }) => [annotation, value])),
    id: field === layout.idField ? true : undefined,
  };
}
