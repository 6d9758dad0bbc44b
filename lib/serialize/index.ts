export { setCodegen } from './dialect.js';
export { DecodeError, type DecodeIssue } from './errors.js';
export { fromPlain } from './from-plain.js';
export type { SerializeOptions } from './options.js';
export { patch } from './patch.js';
export { schemaOf, type Schema } from './schema-of.js';
export { toPlain } from './to-plain.js';
export { codec, enumOf, mapOf, oneOf, recordOf, setOf, type Codec } from './types.js';
