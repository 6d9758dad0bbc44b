export { setCodegen } from './serialize/converter-cache.js';
export { DecodeError, type DecodeIssue } from './serialize/errors.js';
export { fromPlain } from './serialize/from-plain.js';
export type { SerializeOptions } from './serialize/options.js';
export { patch } from './serialize/patch.js';
export { schemaOf, type Schema } from './schema/schema-of.js';
export { toPlain } from './serialize/to-plain.js';
export { codec, enumOf, mapOf, oneOf, recordOf, setOf } from './types/makers.js';
export type { Codec } from './types/made-type.js';
