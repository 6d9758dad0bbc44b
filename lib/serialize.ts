/**
 * Reads and writes plain data, and gives data classes, Standard Schemas and JSON Schemas.
 *
 * @packageDocumentation
 */

export { setCodegen } from './serialize/converters/converter-cache.js';
export { DecodeError } from './serialize/call/errors.js';
export type { CodedIssue, DecodeIssue } from './serialize/call/issues.js';
export { fromPlain } from './serialize/from-plain.js';
export type { SerializeOptions } from './serialize/call/options.js';
export { patch } from './serialize/patch.js';
export type { Plain } from './schema/plain.js';
export { outputSchemaOf, schemaOf, type FieldsSchema, type Schema } from './schema/schema-of.js';
export { toPlain, type WriteOptions } from './serialize/to-plain.js';
export { byId, codec, enumOf, mapOf, nullable, oneOf, recordOf, setOf } from './types/makers.js';
export type { Codec } from './types/made-type.js';
export { wireFieldsOf, type WireFieldDescription } from './serialize/wire-fields-of.js';
export { DataClass, defineDataClass, type DataClassSettings } from './serialize/data-class.js';
export { jsonSchemaOf, type JsonSchemaOptions } from './schema/json-schema-of.js';
