import type { Class } from '../../language/classes.js';
import { settingsOf } from '../../registry/class-settings.js';
import type { DeclaredField } from '../../registry/declared-field.js';
import { badDeclaration, labelOf, type FieldError } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { describe } from '../../types/describe-type.js';

/** The class of a flattened field, if it can be flattened into these. */
export function flattenedClassOf(field: DeclaredField, around: readonly Layout[]): Class {
  const label = labelOf(field);
  const refuse = (reason: string): FieldError =>
    badDeclaration(`${label} cannot be flattened: ${reason}. Remove one of the two.`);
  const { wireName, aliases } = field.options;
  if (wireName !== undefined || aliases)
    throw refuse('it has a wireName or aliases, but would have no key of its own');
  const described = describe(field.type ?? Object, label);
  if (described.kind === 'nullable') throw refuse('it is nullable, and no key would be left to hold null');
  if (described.kind === 'codec') throw refuse('it has a codec, which makes it one value');
  const layout = described.kind === 'class' ? layoutOf(described.owner) : undefined;
  if (described.kind === 'oneOf' || (layout && settingsOf(layout).tagKey !== undefined))
    throw refuse('it is tagged, so its keys are not known beforehand');
  if (described.kind !== 'class' || !layout?.instanceFields.length) {
    throw badDeclaration(
      `${label} is flattened, but its type is no class with declared fields. Give it one.`,
    );
  }
  if (around.includes(layout)) throw refuse('its class is recursive, so its keys would never end');
  if (settingsOf(layout).beforeDecode)
    throw refuse('its class has a beforeDecode, but would have no record of its own');
  return described.owner;
}
