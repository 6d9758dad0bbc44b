import { checkMappedType, isBlind, USE_DERIVED_CLASSES } from '../../derive/nestjs-mapped-types.js';
import { isClass, type Class } from '../../language/classes.js';
import { settingsOf } from '../../registry/class-settings.js';
import { badDeclaration, className } from '../../registry/field-error.js';
import type { TypeSource } from '../../registry/field-type.js';
import { layoutOf } from '../../registry/layout.js';
import { isDerived } from '../../registry/partial-fields.js';
import { describeType } from '../../types/describe-type.js';
import { ENUM_BRAND } from '../../types/value-kind.js';

/** Whether a type that NestJS names is this library's to convert. Throws for one that is only half so. */
export function isOwnClass(type: unknown): type is Class {
  if (!isClass(type)) return false;
  checkMappedType(type);
  const layout = layoutOf(type);
  if (isBlind(layout)) {
    throw badDeclaration(
      `${className(type)} comes from a mapped type of NestJS whose source cannot be built without arguments, so it may have lost declared fields. ` +
        `${USE_DERIVED_CLASSES}; if the source declares none, make its arguments optional.`,
    );
  }
  return (
    layout.instanceFields.length > 0 ||
    ENUM_BRAND in type.prototype ||
    settingsOf(layout).toJSON !== undefined ||
    isDerived(layout)
  );
}

/** Whether a type is a class whose plain form is an object with its fields. */
export function isObjectClass(type: TypeSource): boolean {
  return ['class', 'oneOf'].includes(describeType(type).kind);
}
