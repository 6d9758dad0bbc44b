/**
 * Declares fields and annotations, and lists, compares and copies by them. Also enums and catalogs of items.
 *
 * @packageDocumentation
 */

export type { AnyFieldDecorator, FieldDecorator } from './decorators/decorator-types.js';
export { defineAnnotation, type Annotation } from './decorators/define-annotation.js';
export { defineClassAnnotation, type ClassAnnotation } from './decorators/define-class-annotation.js';
export { defineMethodAnnotation, type MethodAnnotation } from './decorators/define-method-annotation.js';
export { annotate } from './decorators/annotate.js';
export { defineFields, type FieldDefinition } from './decorators/define-fields.js';
export { Field } from './decorators/field.js';
export { ItemId } from './decorators/item-id.js';
export { itemsOf, type Catalog } from './items/catalog.js';
export { defineItems } from './items/define-items.js';
export { Enum } from './items/enum.js';
export { getItemId } from './items/get-item-id.js';
export { ItemMap } from './items/item-map.js';
export { clone } from './copy/clone.js';
export { compareBy, descending, type SortKey } from './compare/compare-by.js';
export { copyFields } from './copy/copy-fields.js';
export type { Difference } from './compare/diff-walk.js';
export { diff } from './compare/diff.js';
export { equals } from './compare/equals.js';
export { exampleOf, type Example } from './compare/example-of.js';
export { withFields } from './copy/with-fields.js';
export { annotationsOf } from './reflect/annotations-of.js';
export type { MethodRef } from './reflect/method-ref.js';
export { getDeclaredMethods, getMethods, type MethodFilter } from './reflect/methods.js';
export type { Annotated } from './registry/annotated.js';
export { formatFields } from './reflect/format-fields.js';
export { getHierarchy, getSuperclass } from './reflect/hierarchy.js';
export { getDeclaredFields, getFields, type FieldFilter } from './reflect/lists.js';
export { findField, getDeclaredField, getField } from './reflect/lookup.js';
export type { FieldPath } from './paths/path-types.js';
export { getPath } from './paths/get-path.js';
export { fields, staticFields, type Fields, type StaticFields } from './reflect/typed-refs.js';
export { findFieldsByValue, getFieldName, getFieldValue, setFieldValue } from './reflect/values.js';
export type { Class } from './language/classes.js';
export type { Id } from './registry/facts.js';
export { FieldError, type FieldErrorCode } from './registry/field-error.js';
export type { FieldOptions } from './registry/field-options.js';
export type { FieldRef } from './registry/field-ref.js';
export type { CustomType, FieldType } from './registry/field-type.js';
export type { Target } from './registry/targets.js';
export { describeType, type TypeDescription } from './types/describe-type.js';
export { IntersectionClass, OmitClass, PartialClass, PickClass } from './derive/derived-classes.js';
